"""Waits further back, behind a train that is stuck. An event's two neighbours do not show them."""

import polars as pl

from knockon.network.steps import is_at_station
from knockon.settings.explain import ExplainSettings

_POINT = ["station", "is_exit", "side"]
# A train this far beyond its plan in one step is stuck.
_STUCK_S = 600
# Without a close headway as evidence, a shorter overlap may be chance.
_SHORTEST_WAIT_S = 180
# Bounds the work for each wait, however dense the timing points.
_MOST_EVENTS_AHEAD = 30


def behind_stuck(steps: pl.DataFrame, settings: ExplainSettings) -> pl.DataFrame:
    """Events that lost `held_s` while a train ahead was stuck. `by` ends that train's stand.

    `by` can be later than the event: a train may be let forward before the one ahead has moved.
    """
    stands = _at_points(_stands(steps, settings.reach_s)).select(
        *_POINT, "came_s", "due_s", "length_s", by="event", by_run_id="run_id", moved_s="at_s"
    )
    pairs = (
        _at_points(_paths(steps, 2 * settings.reach_s))
        .sort("there_by_s")
        .join_asof(
            stands.sort("came_s", "by"),
            left_on="there_by_s",
            right_on="came_s",
            by=_POINT,
            allow_exact_matches=False,
            check_sortedness=False,
        )
    )
    overlap_s = pl.min_horizontal("at_s", "moved_s") - pl.max_horizontal("free_s", "due_s")
    return (
        pairs.with_columns(held_s=overlap_s)
        .filter(
            pl.col("run_id") != pl.col("by_run_id"),
            pl.col("reached_s") >= pl.col("moved_s"),
            pl.col("away_s") - pl.col("length_s") <= settings.reach_s,
            pl.col("held_s") >= _SHORTEST_WAIT_S,
        )
        .sort("event", -pl.col("held_s"), "away_s", "by")
        .unique("event", keep="first", maintain_order=True)
        .select("event", "by", "held_s")
    )


def _stands(steps: pl.DataFrame, reach_s: int) -> pl.DataFrame:
    """Steps far longer than planned, in a known place, in which no train got past.

    A late start is not one, as the train may not have been there.
    """
    stands = steps.select(
        *("event", "run_id", "station", "kind", "side_in", "side_out", "at_s", "from_station"),
        came_s="from_s",
        due_s=pl.max_horizontal(pl.col("from_s") + pl.col("allowed_s"), "planned_s"),
        length_s=pl.when(is_at_station()).then(0).otherwise("allowed_s"),
    ).filter(
        pl.col("came_s").is_not_null(),
        pl.col("at_s") - pl.col("due_s") >= _STUCK_S,
        pl.col("length_s") <= reach_s,
    )
    return stands.join(_overtaken(stands, steps), on="event", how="anti")


def _overtaken(stands: pl.DataFrame, steps: pl.DataFrame) -> pl.DataFrame:
    """The last train through a stand's end was still at its start after the stand had begun."""
    times = steps.select("station", "kind", "side_in", "side_out", other="run_id", other_s="at_s")
    last_through = (
        _at_points(stands)
        .sort("at_s")
        .join_asof(
            _at_points(times).select(*_POINT, "other", "other_s").sort("other_s", "other"),
            left_on="at_s",
            right_on="other_s",
            by=_POINT,
            allow_exact_matches=False,
            check_sortedness=False,
        )
    )
    visits = times.select("other", from_station="station", seen_s="other_s")
    return last_through.join(visits, on=["other", "from_station"]).filter(
        pl.col("seen_s").is_between("came_s", "other_s", closed="right")
    )


def _paths(steps: pl.DataFrame, within_s: int) -> pl.DataFrame:
    """Each sizeable loss, beside its own event and those that the run soon comes to.

    A train in the way was in its place by `there_by_s`: before the wait, and before this train.
    """
    event, onward = pl.col("event"), pl.col("onward")
    waits = (
        steps.filter(pl.col("lost_s") >= _SHORTEST_WAIT_S)
        .select("event", "run_id", "from_s", "free_s", "at_s", "planned_s")
        .with_columns(onward=pl.int_ranges(event, event + _MOST_EVENTS_AHEAD + 1))
        .explode("onward")
        .filter(onward < steps.height)
    )
    points = steps.select(
        *("station", "kind", "side_in", "side_out"),
        onward_run_id="run_id",
        onward_planned_s="planned_s",
        reached_s="at_s",
    )
    return (
        waits.hstack(points[waits["onward"]])
        .with_columns(
            away_s=pl.col("onward_planned_s") - pl.col("planned_s"),
            there_by_s=pl.coalesce(pl.when(onward == event).then("from_s"), "free_s"),
        )
        .filter(pl.col("run_id") == pl.col("onward_run_id"), pl.col("away_s") <= within_s)
    )


def _at_points(rows: pl.DataFrame) -> pl.DataFrame:
    """An arrival is at a station's entrance, a departure at its exit, and a pass at both."""
    return pl.concat(
        rows.filter(pl.col("kind") != other).with_columns(is_exit=is_exit, side=side)
        for is_exit, side, other in ((False, "side_in", "departure"), (True, "side_out", "arrival"))
    ).drop_nulls("side")
