"""Scoring the command's forecasts against the exported events, without the product's scores."""

from datetime import date

import polars as pl

col = pl.col

EVERY_S, NEXT_EVENTS, HALF_HOUR_S = 900, 15, 1800
_EVENT = ["run_id", "sequence"]


def scores(events: pl.DataFrame, forecasts: pl.DataFrame, first: date) -> list[dict[str, object]]:
    """Of each running train's next events, and of first departures due within half an hour.

    Only events that were reported in the end count. One not forecast gets the overdue rule.
    """
    reports, issued = _in_seconds(events).drop_nulls("actual"), _in_seconds(forecasts)
    found = []
    for name, asked in (("running", _running(reports)), ("about to start", _starts(reports))):
        hop, is_past = ["came", "station", "kind"], col("service_date") < first
        gain_s = (col("delay_s") - col("known_s")).median().alias("usual_s")
        overdue_s = (col("issued_at") - col("planned").min()).over("run_id", "issued_at")
        rows = (
            asked.filter(~is_past)
            .join(issued, on="issued_at", how="semi")
            .join(asked.filter(is_past).group_by(hop).agg(gain_s), on=hop, how="left")
            .join(
                issued.select("issued_at", *_EVENT, col(r"^p\d0_s$")),
                ["issued_at", *_EVENT],
                "left",
            )
            .with_columns(rule_s=pl.max_horizontal("known_s", overdue_s))
        )
        errors = {
            "forecast": pl.coalesce("p50_s", "rule_s"),
            "usual change": col("known_s") + col("usual_s").fill_null(0),
            "overdue rule": col("rule_s"),
            "last delay": col("known_s"),
        }
        figures = rows.select(
            events=pl.len(),
            **{rule: (guess - col("delay_s")).abs().mean() for rule, guess in errors.items()},
            answered=col("p50_s").is_not_null().mean(),
            band=col("delay_s").is_between("p10_s", "p90_s").mean(),
        )
        found.append({"trains": name} | figures.row(0, named=True))
    return found


def alarms(events: pl.DataFrame, forecasts: pl.DataFrame) -> list[dict[str, object]]:
    """Trains forecast to end half an hour late or more. It is real if they report again."""
    heard = events.group_by("run_id").agg(heard=col("actual").max())
    late = (
        forecasts.filter(col("sequence") == col("sequence").max().over("issued_at", "run_id"))
        .filter(col("delay_s") >= HALF_HOUR_S)
        .join(heard, on="run_id", how="left")
        .with_columns(real=(col("heard") > col("issued_at")).fill_null(False))
    )
    listed = {
        "forecast": col("status").is_in(["due", "running"]),
        "at most 15 min above the last delay": col("delay_s") - col("last_delay_s").fill_null(0)
        <= 900,
        "every train": pl.lit(True),
    }
    return [
        {"alarms of": name, "real": real.sum(), "false": (~real).sum(), "share": (~real).mean()}
        for name, real in ((name, late.filter(rule)["real"]) for name, rule in listed.items())
    ]


def against_operator(
    events: pl.DataFrame, forecasts: pl.DataFrame, estimates: pl.DataFrame
) -> list[dict[str, object]]:
    """On each estimate of an event that was still to come, and was forecast at the same moment."""
    return (
        estimates.join(events.select(*_EVENT, "actual"), on=_EVENT)
        .filter(col("actual") > col("issued_at"))
        .join(forecasts, on=["issued_at", *_EVENT])
        .group_by(reported=col("last_delay_s").is_not_null())
        .agg(
            events=pl.len(),
            forecast=(col("expected") - col("actual")).dt.total_seconds().abs().mean(),
            operator=(col("forecast") - col("actual")).dt.total_seconds().abs().mean(),
        )
        .sort("reported", descending=True)
        .to_dicts()
    )


def _in_seconds(rows: pl.DataFrame) -> pl.DataFrame:
    return rows.with_columns(pl.selectors.datetime().dt.epoch("s"))


def _issued_while(rows: pl.DataFrame, since: pl.Expr, until: pl.Expr) -> pl.DataFrame:
    quarters = pl.int_ranges((since + EVERY_S - 1) // EVERY_S, (until + EVERY_S - 1) // EVERY_S)
    rows = rows.with_columns(issued_at=quarters).explode("issued_at").drop_nulls("issued_at")
    return rows.with_columns(col("issued_at") * EVERY_S)


def _running(reports: pl.DataFrame) -> pl.DataFrame:
    """A report is its run's latest until the next one, in running order, has come."""
    reports = reports.sort(_EVENT).with_columns(since=col("actual").cum_max().over("run_id"))
    latest = _issued_while(reports, col("since"), col("since").shift(-1).over("run_id")).select(
        *("run_id", "issued_at"),
        at="sequence",
        known_s="delay_s",
        came=pl.concat_str("station", "kind"),
    )
    return latest.join(reports, on="run_id").filter(
        (col("sequence") - col("at")).is_between(1, NEXT_EVENTS), col("actual") > col("issued_at")
    )


def _starts(reports: pl.DataFrame) -> pl.DataFrame:
    starts = reports.filter(sequence=1, kind="departure").with_columns(known_s=0, came="train")
    until = pl.min_horizontal("planned", "actual")
    return _issued_while(starts, col("planned") - HALF_HOUR_S, until)
