"""What the board's page draws: the trains, a station's departures, and one train's calls."""

from typing import Any

import polars as pl

from knockon.clock import zone_named
from knockon.export import in_zone
from knockon.live.state import AWAITED, State

col = pl.col

# A train needs attention from this delay on, now or at its destination.
ATTENTION_S = 300
MOST_DEPARTURES = 40
_IS_CANCELLED = col("status") == "cancelled"
_BAND = ("p10_s", "p50_s", "p90_s")


def board(state: State, station: str | None, run_id: str | None) -> dict[str, Any]:
    shown = {"health": state.health(), "stale_s": state.stale_s}
    if (issue := state.issue) is None:
        return shown
    rows = issue.ahead.with_columns(
        code="station", station=col("station").replace(dict(state.station_names))
    )
    # So that the two clocks differ by the minutes that are shown beside them.
    expected = col("planned") + pl.duration(minutes=(col("p50_s") + 30) // 60)
    rows = in_zone(rows.with_columns(expected=expected), state.zone)
    leaving = rows.filter(col("kind") != "pass").unique("code").sort("station", "code")
    now = issue.issued_at.astimezone(zone_named(state.zone))
    return shown | {
        "day": f"{now:%A} {now.day} {now:%B %Y}",
        "time": f"{now:%H:%M}",
        "is_rule": issue.is_rule,
        "trains": _as_text(_trains(rows)),
        "stations": leaving.select("code", "station").rows(),
        "departures": _as_text(_departures(rows, station)),
        "calls": _as_text(_calls(rows.filter(col("run_id") == pl.lit(run_id, pl.String)))),
    }


def _trains(rows: pl.DataFrame) -> pl.DataFrame:
    """Each in its `group`, the latest first. One that is cut short ends at its last call."""
    runs, waits = ~_IS_CANCELLED | _IS_CANCELLED.all(), col("by_train").is_not_null()
    calls = _IS_CANCELLED & (col("kind") != "pass")
    trains = rows.group_by("service_date", "run_id").agg(
        col("train", "last_delay_s", "silent_s", "chance_running").first(),
        col("status", "planned", "expected", *_BAND).filter(runs).last(),
        col(AWAITED).filter(waits).first(),
        waits_at=col("station").filter(waits).first(),
        next=col("station").filter(runs).first(),
        next_planned=col("planned").filter(runs).first(),
        to=col("station").filter(runs).last(),
        is_at_origin=col("sequence").first() == 1,
        calls_cancelled=col("code").filter(calls).n_unique(),
    )
    worst_s = pl.max_horizontal("p50_s", "last_delay_s")
    group = (
        pl.when(_IS_CANCELLED | (col("status") == "silent"))
        .then("status")
        .when((worst_s >= ATTENTION_S) | (col("calls_cancelled") > 0))
        .then(pl.lit("attention"))
        .otherwise(pl.lit("usual"))
    )
    lateness_s = pl.when(~_IS_CANCELLED).then(-worst_s)
    return trains.with_columns(group=group).sort(lateness_s, "next_planned", "run_id")


def _departures(rows: pl.DataFrame, station: str | None) -> pl.DataFrame:
    """With the arrivals of the trains that end there."""
    run = ("service_date", "run_id")
    ends = col("sequence") == col("sequence").max().over(run)
    to = pl.coalesce(col("station").filter(~_IS_CANCELLED).last(), col("station").last())
    return (
        rows.with_columns(to=to.over(run), ends=ends & (col("kind") == "arrival"))
        .filter(
            col("code") == pl.lit(station, pl.String), (col("kind") == "departure") | col("ends")
        )
        .sort(pl.when(_IS_CANCELLED).then("planned").otherwise("expected"), "run_id")
        .head(MOST_DEPARTURES)
        .select("run_id", "train", "to", "ends", "status", "planned", "expected", *_BAND, *AWAITED)
    )


def _calls(run: pl.DataFrame) -> pl.DataFrame:
    """A call's departure stands for it, unless it waits to arrive."""
    goes_on = (col("code") == col("code").shift(-1)).fill_null(False)
    return run.filter(~goes_on | col("by_train").is_not_null()).select(
        "station", "kind", "status", "planned", "expected", *_BAND, *AWAITED
    )


def _as_text(rows: pl.DataFrame) -> list[dict[str, Any]]:
    clocks = pl.selectors.datetime().dt.to_string("%H:%M")
    return rows.drop("service_date", strict=False).with_columns(clocks).to_dicts()
