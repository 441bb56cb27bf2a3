"""The network's holds, on the rows of sections."""

import polars as pl

from knockon.network.holds import holds_of
from knockon.network.links import Network
from knockon.network.sides import with_sides
from knockon.network.single_track import comings, last_opposing
from knockon.network.steps import timed_steps
from knockon.policies.sections import either_way
from knockon.settings.explain import ExplainSettings

# The closest that two trains are planned to follow each other is taken as what signals allow.
CLOSEST_SHARE = 0.02


def with_holds(
    rows: pl.DataFrame, events: pl.DataFrame, network: Network, settings: ExplainSettings
) -> pl.DataFrame:
    """Adds `row`, the waits, the row that each wait was for (`held_by`), `meets` and the buffer."""
    rows, sided = rows.with_row_index("row"), with_sides(events)
    steps = timed_steps(sided)
    steps = steps.with_columns(row=_rows_of(steps, rows))
    waits = _waits(steps, holds_of(sided, steps, network, settings))
    quickest = pl.col("started") + pl.col("fastest_run_min") + pl.col("shortest_dwell_min")
    due, left = pl.col("planned_departure"), pl.col("departure")
    met = (pl.col("single_onward") & (pl.col("opposing_came") >= pl.col("came"))).fill_null(False)
    return (
        rows.join(waits, on="row", how="left", maintain_order="left")
        .join(_last_opposing(steps), on="row", how="left", maintain_order="left")
        .with_columns(
            pl.col("opposing_wait_min", "following_wait_min").fill_null(0),
            lost_min=(left - pl.max_horizontal(quickest, due)).clip(0),
            in_hand_min=(left - quickest).clip(0) * (left <= due),
            buffer_min=_buffer_min(settings.headway_s / 60),
        )
        # A pass is timed on leaving, which may be after a wait.
        .with_columns(came=pl.col("arrival") - pl.col("opposing_wait_min") * pl.col("passes"))
        .with_columns(meets=pl.when(pl.col("track") != "unknown").then(met.cast(pl.Int32)))
        .drop("opposing_came")
    )


def _rows_of(steps: pl.DataFrame, rows: pl.DataFrame) -> pl.Series:
    """Null at a run's first call, to which no section leads."""
    calls = rows.select("run_id", "sequence", "row").sort("sequence")
    asked = steps.select("event", "run_id", "sequence").sort("sequence")
    found = asked.join_asof(calls, on="sequence", by="run_id", check_sortedness=False)
    return found.sort("event")["row"]


def _waits(steps: pl.DataFrame, holds: pl.DataFrame) -> pl.DataFrame:
    """A wait for a set or a connection is left out, since no measure changes it."""
    holds = holds.filter(~pl.col("link").is_in(["turnaround", "connection"]))
    is_meet, held_min = pl.col("link") == "meet", pl.col("held_s") / 60
    # A meet that shows only in the next section still belongs to its station.
    elsewhere = steps["station"].gather(holds["event"]) != steps["station"].gather(holds["by"])
    waited = holds["event"] - (elsewhere & (holds["link"] == "meet")).cast(pl.UInt32)
    return (
        holds.with_columns(row=steps["row"].gather(waited), by=steps["row"].gather(holds["by"]))
        .sort("held_s", "event")
        .group_by("row")
        .agg(
            opposing_wait_min=(held_min * is_meet).sum(),
            following_wait_min=(held_min * ~is_meet).sum(),
            held_by=pl.col("by").last(),
        )
    )


def _last_opposing(steps: pl.DataFrame) -> pl.DataFrame:
    """When the last train came off the section that each train was about to enter."""
    leaving = steps.filter(pl.col("row").is_last_distinct()).rename({"side_out": "side"})
    found = last_opposing(leaving, comings(steps), pl.col("at_s"))
    return found.select("row", opposing_came=pl.col("came_s") / 60)


def _buffer_min(longest_headway_min: float) -> pl.Expr:
    """Planned time to spare behind the train before, which on single track may be opposing."""
    ends = ["start", "station"]

    def before(name: str) -> pl.Expr:
        return pl.col(name).shift().over(either_way(*ends), order_by=["planned_start", "row"])

    headway_min = pl.col("headway_min")
    closest_min = headway_min.quantile(CLOSEST_SHARE).over(ends).clip(0, longest_headway_min)
    return (
        pl.when((pl.col("track") == "single") & (before("start") != pl.col("start")))
        .then(pl.col("planned_start") - before("planned_arrival"))
        .otherwise(headway_min - closest_min)
    )
