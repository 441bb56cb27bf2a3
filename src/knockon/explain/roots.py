"""Following each loss of time back to the event where its chain began."""

import numpy as np
import polars as pl

from knockon.network.steps import before

# So small a surviving share that any new loss outweighs what came before it.
_NOTHING = 1e-12
_STEADY_WEIGHT = 0.2


def with_roots(parts: pl.DataFrame, late_s: int) -> pl.DataFrame:
    """Add event numbers: `root` for the event's delay, and `knock_on_root` for its new wait, which
    came from the other train's event `passed_by` unless this train had itself to blame.

    A wait goes back to the later of the two trains, since its lateness made the conflict. If both
    were on time, the plan did, and the chain begins here. A wait behind a stuck train goes back to
    its stand, however late either was before.
    """
    event, knock_on_s = pl.col("event"), pl.col("knock_on_s")
    other_s, own_s = pl.col("late_s").gather("by"), pl.col("was_late_s")
    by_stuck = (knock_on_s > 0) & pl.col("link").eq_missing("queue")
    passed = (knock_on_s > 0) & (other_s >= late_s) & ((other_s >= own_s) | _is_its_loss())
    linked = parts.with_columns(
        largest=_largest_loss_left(),
        passed_by=pl.when(passed | by_stuck).then("by"),
        parent=pl.when(passed)
        .then("by")
        .when((knock_on_s > 0) & (own_s >= late_s))
        .then(before(event)),
    ).with_columns(
        earlier=pl.when(by_stuck).then("by").otherwise(pl.col("largest").gather("parent"))
    )
    # A stand can end after the wait that it caused, so such a link can close a circle.
    closes_circle = by_stuck & _in_circle(_links(linked))
    linked = linked.with_columns(pl.when(~closes_circle).then(pl.col("earlier", "passed_by")))
    origins = chain_ends(_links(linked))
    return linked.with_columns(
        root=origins.gather(linked["largest"]),
        knock_on_root=pl.coalesce(origins.gather(linked["earlier"]), event),
    ).drop("largest", "parent", "earlier")


def _is_its_loss() -> pl.Expr:
    """The other train had just lost as much as this one waited, or was the one that it needed."""
    just_lost_s = (pl.col("unusual_s") + pl.col("knock_on_s")).gather("by")
    return (just_lost_s >= pl.col("knock_on_s")) | pl.col("link").is_in(
        ["turnaround", "connection"]
    )


def _largest_loss_left() -> pl.Expr:
    """The run's event whose loss is the largest part of this delay. Recovery shrinks all alike.

    A steady loss counts for little, since the plan of the other trains allows for it.
    """
    steady_s = pl.col("primary_s") - pl.col("unusual_s")
    new_s = pl.col("unusual_s") + pl.col("knock_on_s") + _STEADY_WEIGHT * steady_s
    surviving = (pl.col("carried_s") / pl.col("was_late_s").clip(1)).clip(_NOTHING)
    size = new_s.log() - surviving.log().cum_sum()
    return pl.when((new_s > 0) & (size == size.cum_max())).then("event").forward_fill()


def _links(linked: pl.DataFrame) -> pl.Series:
    """The loss that each event's own goes back to, or the event itself."""
    follows = pl.when(pl.col("knock_on_s") >= pl.col("unusual_s")).then("earlier")
    return linked.select(pl.coalesce(follows, "event")).to_series()


def _in_circle(parents: pl.Series) -> pl.Series:
    """A chain ends at an event that is its own parent, unless it goes round."""
    ends = chain_ends(parents).to_numpy()
    circling = np.zeros(len(ends), dtype=bool)
    circling[ends] = parents.to_numpy()[ends] != ends
    return pl.Series(circling)


def chain_ends(parents: pl.Series) -> pl.Series:
    """Each round doubles the reach, so it ends even where times that contradict make a circle."""
    ends = parents.to_numpy()
    for _ in range(len(ends).bit_length()):
        further = ends[ends]
        if np.array_equal(further, ends):
            break
        ends = further
    return pl.Series(ends)
