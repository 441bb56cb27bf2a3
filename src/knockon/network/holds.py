"""Which train was in the way of each event, and for how long.

A train was held if it took longer than it needed, and then moved as soon as another let it, or if
the train ahead was stuck meanwhile.
"""

import polars as pl

from knockon.network import meets
from knockon.network.queues import behind_stuck
from knockon.network.steps import before, is_at_station
from knockon.settings.explain import ExplainSettings

# A smaller loss is within the everyday scatter of running times.
_SHORTEST_HOLD_S = 15
# A train is held for one that outranks it about this long before the other takes the track.
_GIVING_WAY_S = 900
# The most that braking and starting cost a train that was stopped where it should have passed.
_RESTART_S = 120


def with_holds(
    steps: pl.DataFrame, single: pl.DataFrame, settings: ExplainSettings
) -> pl.DataFrame:
    """Add `held_s`, and `by`: the event of the other train that ended the wait, or null.

    `by_stuck` tells that the other train was stuck, and `by` is then the end of its stand.
    """
    steps = steps.with_columns(
        lost_s=(pl.col("at_s") - pl.col("free_s")).clip(0),
        entered_s=pl.when(is_at_station()).then(before("from_s")).otherwise("from_s"),
    )
    candidates = pl.concat([_opposing(steps, single, settings), _following(steps, settings)])
    holds = (
        _measured(steps, candidates)
        .filter(pl.col("held_s") >= _SHORTEST_HOLD_S)
        .sort("event", "spare_s", "by")
        .unique("event", keep="first")
        .select("event", "by", "held_s", by_stuck=False)
    )
    queued = behind_stuck(steps, settings).with_columns(by_stuck=True)
    holds = (
        pl.concat([holds, queued])
        .sort("event", -pl.col("held_s"), "by_stuck")
        .unique("event", keep="first")
    )
    return _with_restarts(steps.join(holds, on="event", how="left", maintain_order="left"))


def _opposing(steps: pl.DataFrame, single: pl.DataFrame, settings: ExplainSettings) -> pl.DataFrame:
    left = meets.leavings(steps).join(single, single.columns, "semi", maintain_order="left")
    return meets.last_opposing(left, meets.comings(steps), settings.clearing_s).select(
        "event", "by", "left_s", spare_s=pl.col("left_s") - pl.col("came_s") - settings.clearing_s
    )


def _following(steps: pl.DataFrame, settings: ExplainSettings) -> pl.DataFrame:
    """Close behind the train ahead, or queued behind it in a section that it was slow to leave."""
    spare_s = pl.col("headway_s") - settings.headway_s
    queued = (
        ~is_at_station()
        & (pl.col("from_station").gather("ahead") == pl.col("from_station"))
        & (pl.col("from_s").gather("ahead") < pl.col("from_s"))
        & (pl.col("at_s").gather("ahead") > pl.col("free_s"))
    )
    return steps.filter((spare_s <= 0) | queued).select(
        "event", by="ahead", left_s="at_s", spare_s=spare_s
    )


def _measured(steps: pl.DataFrame, candidates: pl.DataFrame) -> pl.DataFrame:
    """Time lost before the other train can have mattered, or after it had gone, is not its doing.

    `spare_s` is how long the way had been clear when the train moved.
    """
    facts = steps.select("run_id", "priority", "lost_s", "entered_s", "at_s")
    own, other = facts[candidates["event"]], facts[candidates["by"]]
    pairs = candidates.hstack(own).hstack(other.select(pl.all().name.prefix("other_")))
    yields = (pl.col("priority") >= pl.col("other_priority")).fill_null(True)
    since_s = pl.coalesce("other_entered_s", "other_at_s") - yields * _GIVING_WAY_S
    return pairs.filter(pl.col("run_id") != pl.col("other_run_id")).with_columns(
        held_s=pl.min_horizontal("lost_s", pl.col("left_s") - since_s) - pl.col("spare_s").clip(0)
    )


def _with_restarts(steps: pl.DataFrame) -> pl.DataFrame:
    restart_s = pl.min_horizontal("lost_s", before("held_s"), _RESTART_S)
    restarts = (
        pl.col("by").is_null()
        & before("by").is_not_null()
        & (pl.col("from_kind") == "pass")
        & (restart_s >= _SHORTEST_HOLD_S)
    )
    return steps.with_columns(
        by=pl.when(restarts).then(before("by")).otherwise("by"),
        by_stuck=pl.when(restarts).then(before("by_stuck")).otherwise("by_stuck").fill_null(False),
        held_s=pl.when(restarts).then(restart_s).otherwise("held_s").fill_null(0),
    )
