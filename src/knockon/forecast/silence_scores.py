"""How often an alarm was false, and whether the chance of running meant what it said."""

import polars as pl

from knockon.forecast.silence import ALARM_S, BY_RULE

col = pl.col

CHANCE_EDGES = (10, 30, 50, 70, 90)
RIVALS = {"silent when 15 min overdue": ~BY_RULE, "never silent": pl.lit(True)}


def silence_table(answers: pl.DataFrame, name: str) -> pl.DataFrame:
    """`schemas.forecast.ForecastSilence`, from whole paths with their answers."""
    trains = (
        answers.filter(col("position").is_last_distinct(), ~col("cancelled"))
        .drop_nulls("reports_again")
        .with_columns(again=col("reports_again").cast(pl.Float64))
    )
    entrants = {name: (col("status") != "silent", col("chance_running"))} | {
        rival: (listed, listed.cast(pl.Float64)) for rival, listed in RIVALS.items()
    }
    found = []
    for entrant, (listed, chance) in entrants.items():
        rows = trains.with_columns(chance=chance)
        found += [
            _row(rows, entrant, "all", "all trains"),
            _row(rows.filter(listed & (col("p50_s") >= ALARM_S)), entrant, "alarms", "alarms"),
        ]
    place = pl.sum_horizontal(col("chance") >= edge / 100 for edge in CHANCE_EDGES)
    for n, (low, high) in enumerate(zip((0, *CHANCE_EDGES), (*CHANCE_EDGES, 100), strict=True)):
        rows = trains.with_columns(chance="chance_running").filter(place == n)
        found.append(_row(rows, name, "chance", f"chance {low}-{high}%"))
    return pl.concat(found).filter((col("trains") > 0) | (col("by") == "alarms"))


def silence_metrics(table: pl.DataFrame, name: str) -> dict[str, float]:
    alarms, every = (table.filter(model=name, by=by) for by in ("alarms", "all"))
    found = {
        "alarms": alarms["trains"].item(),
        "false_alarm_share": alarms["never_heard"].item(),
        "chance_brier": every["brier"].first(),
    }
    return {metric: value for metric, value in found.items() if isinstance(value, int | float)}


def _row(rows: pl.DataFrame, entrant: str, by: str, name: str) -> pl.DataFrame:
    return rows.select(
        model=pl.lit(entrant),
        by=pl.lit(by),
        slice=pl.lit(name),
        trains=pl.len().cast(pl.Int64),
        chance=col("chance").mean(),
        never_heard=1 - col("again").mean(),
        brier=((col("chance") - col("again")) ** 2).mean(),
    )
