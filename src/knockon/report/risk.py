"""Risk: each train's delay quantiles, and delay against conflicts."""

import polars as pl

from knockon.report import charts
from knockon.report.blocks import Block, Chart, Note, Section, Table, headed
from knockon.report.facts import Facts
from knockon.report.words import clock, count, in_minutes, per_cent, period

RISKIEST = 15
# Below this spread in expected conflicts, a scatter would be one vertical line.
LEAST_SPREAD = 0.25
LEAST_ARRIVALS = 5
CONFLICTS = {
    "tc": "All conflicts (TC)",
    "atp": "Conflicts where it waits (ATP)",
    "sh": "Passes by a higher priority (SH)",
}
RIVALS = {
    "lasso": "Lasso on conflicts",
    "forest": "Quantile forest",
    "volume": "Traffic volume alone",
    "weibull": "Weibull fit",
    "history": "The train's own past",
    "pooled": "Its past, pooled with like trains",
}


def section(facts: Facts) -> Section:
    trains, quantiles = (facts.results.get(f"risk_{name}") for name in ("trains", "quantiles"))
    if trains is None or quantiles is None:
        usually = "It needs a week or more of running, and then a nightly run: `knockon run`."
        return Section("Risk", facts.needs("risk", usually))
    spread = quantiles.with_columns(
        percentile=(pl.col("quantile") * 100).round().cast(int), delay=in_minutes("delay_s")
    ).pivot("percentile", index="train", values="delay")
    trains = trains.join(spread, "train", maintain_order="left")
    blocks: list[Block] = [
        _riskiest(trains.head(RISKIEST)),
        _against_conflicts(trains),
        _trains(facts, trains, spread.columns[1:]),
    ]
    if (clashes := facts.results.get("risk_clashes")) is not None:
        blocks.append(_clashes(facts, clashes))
    if (calibration := facts.results.get("risk_calibration")) is not None:
        blocks.append(_calibration(calibration.filter(model=quantiles["model"][0])))
    if (scores := facts.results.get("risk_scores")) is not None:
        blocks.append(_rivals(scores))
    if (coefficients := facts.results.get("risk_coefficients")) is not None:
        blocks.append(_coefficients(coefficients))
    if (notes := facts.results.get("risk_notes")) is not None:
        blocks.append(Note(" ".join(notes["note"])))
    worst = trains.row(0, named=True)
    lead = (
        f"How late each train is likely to be at its destination. The riskiest is {worst['train']}"
        f", with a {worst['over_5_min']:.0%} chance of being over 5 minutes late and "
        f"{worst['over_15_min']:.0%} of over 15."
    )
    if "runs" in worst:
        lead += (
            f" It has {count(worst['runs'], 'run')} on record, and its worst day in 10 is "
            f"{worst['p90_low_s'] / 60:.0f} to {worst['p90_high_s'] / 60:.0f} minutes late."
        )
    return Section("Risk", lead, blocks)


def _riskiest(trains: pl.DataFrame) -> Chart:
    rows, names = range(trains.height), trains["train"]
    band = charts.bars(
        (trains["90"] - trains["10"]).round(1),
        rows,
        "%{text}<br>%{base} to %{customdata} min",
        charts.PALE_BLUE,
        name="8 days in 10",
        base=trains["10"],
        customdata=trains["90"],
        text=names,
        orientation="h",
        width=0.6,
    )
    traces = [band] + [
        charts.dots(trains[column], rows, "%{text}<br>%{x} min", style, name=name, text=names)
        for style, (column, name) in enumerate((("50", "Median"), ("95", "Worst day in 20")))
    ]
    y, height = charts.rows_axis(names), max(300, charts.rows_height(trains.height, 21))
    figure = charts.figure(traces, "Delay at destination (min)", y, height=height)
    return Chart("The riskiest trains", "Predicted. The table below has every train.", {"": figure})


def _against_conflicts(trains: pl.DataFrame) -> Block:
    delays = {"Median": "observed_p50_s", "90th percentile": "observed_p90_s"}
    seen = trains.filter(pl.col("arrivals") >= LEAST_ARRIVALS)
    if seen.is_empty():
        seen, delays = trains, {name: c.removeprefix("observed_") for name, c in delays.items()}
    views = {}
    for column, label in CONFLICTS.items():
        if seen.select(pl.col(column).max() - pl.col(column).min()).item() < LEAST_SPREAD:
            continue
        x, hover = seen[column].round(2), "%{text}<br>%{x} conflicts, %{y} min"
        traces = [
            charts.dots(x, (seen[c] / 60).round(1), hover, style, 7, name=name, text=seen["train"])
            for style, (name, c) in enumerate(delays.items())
        ]
        views[label] = charts.figure(
            traces, "Conflicts expected on a run", "Delay (min)", height=380
        )
    if not views:
        return Note(
            "All trains expect about as many conflicts, so conflicts explain no delay here."
        )
    kind = "Observed" if "observed" in delays["Median"] else "Predicted"
    return Chart("Delay against conflicts", f"{kind} delay of each regular train.", views, "Count")


def _trains(facts: Facts, trains: pl.DataFrame, percentiles: list[str]) -> Table:
    note = (
        "P90 is the delay, in minutes, that a train stays within on 90 days in 100. TC counts its "
        "meets and passes, ATP those where it waits, and SH its passes by a higher priority."
    )
    evidence = {}
    # Tables of the first release lack these.
    if "runs" in trains.columns:
        ends = (in_minutes(f"p90_{end}_s", 0).cast(int) for end in ("low", "high"))
        evidence = {"Runs": pl.col("runs"), "P90 lies in": pl.format("{} to {}", *ends)}
        note += (
            " A train with few runs borrows from trains like it, and its true P90 lies in the "
            "range about 9 times in 10. A run that was cut short counts with its last delay."
        )
        if trains["chance_cancelled"].count():
            evidence["Cancelled or cut short (%)"] = per_cent("chance_cancelled")
    columns = {
        "Train": pl.col("train"),
        "Over 5 min (%)": per_cent("over_5_min", 0),
        "Over 15 min (%)": per_cent("over_15_min", 0),
        **evidence,
        "From": facts.station("origin"),
        "To": facts.station("destination"),
        "Leaves": clock("departure_s"),
        **{f"P{percentile}": pl.col(percentile) for percentile in percentiles},
        **{name.upper(): pl.col(name).round(2) for name in CONFLICTS},
        "Arrivals seen": pl.col("arrivals"),
    }
    return Table("Each train's quantiles", note, headed(trains, columns))


def _clashes(facts: Facts, clashes: pl.DataFrame) -> Table:
    columns = {
        "Clash": pl.col("clash"),
        "Train": pl.col("second"),
        "Must wait for": pl.col("first"),
        "At": facts.station(),
        "Towards": facts.station("toward"),
        "Leaves": clock("time_s"),
        "Days": pl.col("days"),
        "Planned gap (min)": in_minutes("gap_s"),
        "Needed (min)": in_minutes("least_s"),
    }
    note = (
        "Trains that the newest week's timetable gives less room than the line file or the log "
        "says they need. Where they do run as booked, there is a loop, a track or a set that "
        "neither shows, and links.csv can say so."
    )
    return Table("Clashes in the timetable", note, headed(clashes, columns))


def _calibration(served: pl.DataFrame) -> Chart:
    x, y = served.select(per_cent("quantile"), per_cent("coverage"))
    hover = "%{y}% of arrivals were within their P%{x}"
    traces = [charts.line(x, y, hover, name="Measured"), charts.guide([0, 100], [0, 100], "Aim")]
    figure = charts.figure(
        traces, "Predicted percentile", charts.axis("Arrivals within it", ticksuffix="%")
    )
    note = "On days that the model never saw. The nearer the dotted line, the better."
    return Chart("Calibration of the quantiles", note, {"": figure})


def _rivals(scores: pl.DataFrame) -> Table:
    name = pl.col("model").replace(RIVALS)
    columns = {
        "Model": pl.when("served").then(name + " (in use)").otherwise(name),
        "Pinball loss (s)": pl.col("pinball_s").round(1),
        "MAD (s)": pl.col("mad_s").round(),
        "RMSE (s)": pl.col("rmse_s").round(),
        "Within P90 (%)": per_cent("coverage", 0),
    }
    tested = period(scores["first_day"][0], scores["last_day"][0])
    note = f"Lower is better. Chosen on earlier days, and tested on {tested}."
    return Table("The rival models", note, headed(scores, columns), wide=False)


def _coefficients(coefficients: pl.DataFrame) -> Table:
    rows = coefficients.select(
        pl.col("term").alias("Term"),
        pl.col("coefficient_s").round(),
        percentile=pl.format("P{}", (pl.col("quantile") * 100).round().cast(int)),
    ).pivot("percentile", index="Term", values="coefficient_s")
    note = "Seconds of delay for one unit of each term, at each percentile."
    return Table("The lasso's coefficients", note, rows, shown=0)
