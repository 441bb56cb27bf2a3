"""Which train was in the way of each event, how, and for how long.

A train was held if it lost time, and then moved as soon as one of the network's links let it, or
if the train ahead was stuck meanwhile.
"""

import polars as pl

from knockon.network.links import Network
from knockon.network.moves import MOVES, in_conflict, is_platform, last_before, moves_of
from knockon.network.pairs import as_timed
from knockon.network.queues import behind_stuck
from knockon.network.single_track import WAY, comings, last_opposing, traverses
from knockon.network.steps import FEWEST_STEPS, LATE_S, before, is_at_station
from knockon.settings.explain import ExplainSettings

col = pl.col

# A smaller loss is within the everyday scatter of running times.
_SHORTEST_HOLD_S = 15
# A train that waited for a link moves within this time of the least that the link needs.
_PROMPT_S = 60
# Rounding can put the two trains' times this far out of order.
_ROUNDING_S = 30
# A train is held for one that outranks it about this long before the other takes the track.
_GIVING_WAY_S = 900
# The most that braking and starting cost a train that was stopped where it should have passed.
_RESTART_S = 120
# A wait for the same train on this share of days is built into the timetable.
_MOST_DAYS = 0.75


def with_holds(
    sided: pl.DataFrame, steps: pl.DataFrame, network: Network, settings: ExplainSettings
) -> pl.DataFrame:
    """Add `held_s`, `link`, and `by`: the other train's event that ended the wait, or null.

    `held_s` is only what goes beyond the train's usual loss there. Where that usual loss is
    itself a wait for the same train on most days, it is `recurring_s`.
    """
    found = holds_of(sided, steps, network, settings)
    held = steps.join(found, on="event", how="left", maintain_order="left")
    return _beyond_habit(_with_restarts(held))


def holds_of(
    sided: pl.DataFrame, steps: pl.DataFrame, network: Network, settings: ExplainSettings
) -> pl.DataFrame:
    """Each `event` that was held, with its whole wait as `held_s`, whoever is to blame for it."""
    moves = moves_of(steps)
    near = [
        _opposing(sided, steps, network, settings),
        _following(steps, moves, network, settings),
        _conflicting(moves, network),
    ]
    found = [
        _for_arrivals(sided, steps, network),
        _measured(steps, pl.concat(near, how="vertical_relaxed")),
        behind_stuck(steps, settings).with_columns(link=pl.lit("queue")),
    ]
    return (
        pl.concat(found, how="diagonal_relaxed")
        .filter(col("held_s") >= _SHORTEST_HOLD_S)
        .sort("event", -col("held_s"), maintain_order=True)
        .unique("event", keep="first")
    )


def _for_arrivals(sided: pl.DataFrame, steps: pl.DataFrame, network: Network) -> pl.DataFrame:
    """A train that left well before the arrival could have let it had another set, or went."""
    pairs = network.pairs(sided).with_columns(layover_s=col("slack_s") + col("least_s"))
    wait_s = col("behind_s") + col("least_s")
    return (
        as_timed(pairs, steps)
        .filter(wait_s > -_PROMPT_S, col("lost_s") >= 0.9 * col("behind_s") - 2 * _PROMPT_S)
        .sort("behind_s", "by", descending=True)
        .select("event", "by", "link", held_s=pl.min_horizontal("lost_s", wait_s + 2 * _PROMPT_S))
    )


def _opposing(
    sided: pl.DataFrame, steps: pl.DataFrame, network: Network, settings: ExplainSettings
) -> pl.DataFrame:
    """A wait shows as a late leaving, or in the section after one that was logged too soon."""
    facts = ("event", "run", "station", "lost_s")
    logged = steps.filter(col("kind") != "arrival").select(
        *facts, side="side_out", left_s="at_s", starts=col("from_s").is_null()
    )
    left = pl.concat(
        [logged, traverses(steps).select(*facts, "side", "left_s", "logged_s")], how="diagonal"
    ).join(network.single_sides(sided), on=WAY)
    within_s = (col("clearing_s") + _PROMPT_S).clip(settings.clearing_s)
    spare_s = col("left_s") - col("came_s") - within_s
    # A train that starts late may not have been ready, unless it then goes at once.
    blocked = (col("came_s") > col("left_s") - col("lost_s")) & ~col("starts").fill_null(False)
    return (
        last_opposing(left, comings(steps), col("left_s") + _ROUNDING_S)
        .filter((spare_s <= 0) | blocked, (col("came_s") > col("logged_s")).fill_null(True))
        .select("event", "by", "left_s", link=pl.lit("meet"), spare_s=spare_s)
    )


def _following(
    steps: pl.DataFrame, moves: pl.DataFrame, network: Network, settings: ExplainSettings
) -> pl.DataFrame:
    """Close behind the train ahead, or queued behind it in a section that it was slow to leave."""
    along = (
        moves.filter(~is_platform(), col("lost_s") >= _SHORTEST_HOLD_S)
        .with_columns(first="second")
        .join(network.of("headway").select(*MOVES, "least_s"), on=MOVES, how="left")
        .filter(col("least_s").ne_missing(0))
    )
    pairs = last_before(along, moves, col("at_s"))
    entered = steps.select("from_station", "from_s", in_section=~is_at_station())
    own, other = entered[pairs["event"]], entered[pairs["by"]]
    entered_behind = (own["from_station"] == other["from_station"]) & (
        own["from_s"] > other["from_s"]
    )
    queued = own["in_section"] & entered_behind & (pairs["by_at_s"] > pairs["free_s"])
    within_s = (col("least_s") + _PROMPT_S).fill_null(settings.headway_s)
    return _spare(pairs, "following", within_s).filter((col("spare_s") <= 0) | queued)


def _conflicting(moves: pl.DataFrame, network: Network) -> pl.DataFrame:
    rivals = network.of("conflict").select(*MOVES, "least_s")
    pairs = last_before(moves.join(rivals, on=["station", "second"]), moves, col("at_s"))
    found = _spare(pairs.filter(in_conflict()), "conflict", col("least_s") + _PROMPT_S)
    return found.filter(col("spare_s") <= 0)


def _spare(pairs: pl.DataFrame, link: str, within_s: pl.Expr) -> pl.DataFrame:
    spare_s = col("at_s") - col("by_at_s") - within_s
    return pairs.select("event", "by", left_s="at_s", link=pl.lit(link), spare_s=spare_s)


def _measured(steps: pl.DataFrame, candidates: pl.DataFrame) -> pl.DataFrame:
    """Time lost before the other train can have mattered, or after it had gone, is not its doing.

    `spare_s` is how long the way had been clear when the train moved.
    """
    facts = steps.select(
        *("priority", "lost_s", "at_s"),
        entered_s=pl.when(is_at_station()).then(before("from_s")).otherwise("from_s"),
    )
    own, other = facts[candidates["event"]], facts[candidates["by"]]
    pairs = candidates.hstack(own).hstack(other.select(pl.all().name.prefix("other_")))
    yields = (col("priority") >= col("other_priority")).fill_null(True)
    since_s = pl.coalesce("other_entered_s", "other_at_s") - yields * _GIVING_WAY_S
    held_s = pl.min_horizontal("lost_s", col("left_s") - since_s) - col("spare_s").clip(0)
    return (
        pairs.filter(held_s >= _SHORTEST_HOLD_S)
        .sort("event", col("link") == "conflict", "spare_s", "by", "link")
        .unique("event", keep="first")
        .select("event", "by", "link", held_s=held_s)
    )


def _with_restarts(steps: pl.DataFrame) -> pl.DataFrame:
    restart_s = pl.min_horizontal("lost_s", before("held_s"), _RESTART_S)
    restarts = (
        col("by").is_null()
        & before("by").is_not_null()
        & (col("from_kind") == "pass")
        & (restart_s >= _SHORTEST_HOLD_S)
    )
    return steps.with_columns(
        *(
            pl.when(restarts).then(before(name)).otherwise(name).alias(name)
            for name in ("by", "link")
        ),
        held_s=pl.when(restarts).then(restart_s).otherwise("held_s").fill_null(0),
    )


def _beyond_habit(steps: pl.DataFrame) -> pl.DataFrame:
    """Nobody is to blame for what a train loses anyway, or while both keep to their paths."""
    own, by, held_s = "own_step", col("by"), col("held_s")
    days = by.count().over(own, "by_service")
    recurs = (days >= FEWEST_STEPS) & (days >= _MOST_DAYS * pl.len().over(own))
    unheld_s = pl.when(by.is_null()).then("lost_s").median().over(own).cast(pl.Int64)
    anyway_s = pl.min_horizontal("usual_s", pl.when(~recurs).then(unheld_s))
    astray = (col("delay_s").gather(by) >= LATE_S) | col("was_late") | (col("link") == "meet")
    beyond_s = pl.min_horizontal(held_s, col("lost_s") - anyway_s)
    blamed_s = pl.when(astray & (beyond_s >= _SHORTEST_HOLD_S)).then(beyond_s).otherwise(0)
    return steps.with_columns(by_service=col("train").hash().gather(by)).with_columns(
        held_s=blamed_s, recurring_s=pl.when(recurs).then(held_s - blamed_s).otherwise(0)
    )
