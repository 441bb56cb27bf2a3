"""One fault that slows several trains, or one train several times, is one incident."""

import numpy as np
import polars as pl
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from knockon.network.steps import is_at_station

col = pl.col

# With no train through for longer, the next one's loss may have a new cause.
LONGEST_GAP_S = 2 * 3600
# Where more trains than this lose time anyway, two in a row say nothing.
_MOST_STRUCK = 0.1
_FEWEST_TO_TELL = 50
# Trains that stand this long at once, beside one station, stand for the same reason.
_STANDING_S = 600
# So do those beside neighbouring stations, if they move again within this of each other.
_RELEASED_S = 120


def with_faults(steps: pl.DataFrame, incident_s: int) -> pl.DataFrame:
    """Add `fault`: the event at which the same fault first struck, else the event itself."""
    marked = steps.filter(col("from_station").is_not_null()).select(
        *("event", "run", "step", "station", "from_station", "from_s", "free_s", "at_s"),
        *("unusual_s", "lost_s"),
        struck=col("unusual_s") >= incident_s,
        in_section=~is_at_station(),
    )
    struck = marked.filter("struck")
    stands = struck.filter(col("unusual_s") >= _STANDING_S)
    stands = pl.concat([stands, stands.with_columns(station="from_station")])
    section = [f(["station", "from_station"]) for f in (pl.min_horizontal, pl.max_horizontal)]
    both_ways = marked.filter("in_section").with_columns(step=pl.struct(a=section[0], b=section[1]))
    in_a_row = (col("run") == col("run").shift()) & (col("event") == col("event").shift() + 1)
    pairs = pl.concat(
        [
            _one_after_another(marked, incident_s),
            _one_after_another(both_ways, incident_s),
            struck.select("event", other=pl.when(in_a_row).then(col("event").shift())),
            _standing_together(stands),
            _released_together(stands, marked.filter("in_section")),
            _kept_from_starting(steps, stands),
        ]
    ).drop_nulls()
    ends = pairs["event"].to_numpy(), pairs["other"].to_numpy()
    graph = coo_array((np.ones(pairs.height), ends), shape=(steps.height, steps.height))
    group = pl.Series(connected_components(graph, directed=False)[1])
    first = steps.select("event", "free_s", group=group).sort("free_s", "event")
    return steps.with_columns(
        first.with_columns(fault=col("event").first().over("group")).sort("event")["fault"]
    )


def _one_after_another(marked: pl.DataFrame, incident_s: int) -> pl.DataFrame:
    """Trains that lose time at one place, with none that got through freely between them."""
    seldom = (col("struck").mean() <= _MOST_STRUCK) | (pl.len() < _FEWEST_TO_TELL)
    turns = (
        marked.filter(seldom.over("step"))
        # One that was held there for another train, or lost a little, tells nothing.
        .filter(col("struck") | (2 * col("lost_s") < incident_s))
        .sort("step", "at_s", "event")
    )
    follows = (
        (col("step") == col("step").shift())
        & col("struck").shift()
        & (col("from_s") - col("at_s").shift() <= LONGEST_GAP_S)
    )
    return turns.select("event", other=pl.when(col("struck") & follows).then(col("event").shift()))


def _standing_together(stands: pl.DataFrame) -> pl.DataFrame:
    overlaps = col("free_s") < col("at_s").cum_max().shift().over("station")
    return stands.sort("station", "free_s", "event").select(
        "event", other=pl.when(overlaps).then(col("event").shift())
    )


def _released_together(stands: pl.DataFrame, crossings: pl.DataFrame) -> pl.DataFrame:
    """Trains that a closed line held a station apart, until it opened."""
    others = stands.select("station", other="event", other_s="at_s").sort("other_s", "other")
    sections = crossings.select("station", beside="from_station").unique()
    return (
        stands.join(sections, on="station")
        .sort("at_s", "event")
        .join_asof(
            others,
            left_on="at_s",
            right_on="other_s",
            by_left="beside",
            by_right="station",
            strategy="nearest",
            tolerance=_RELEASED_S,
            check_sortedness=False,
        )
        .select("event", "other")
    )


def _kept_from_starting(steps: pl.DataFrame, stands: pl.DataFrame) -> pl.DataFrame:
    """Late starts that were due while a train stood at their station, or just outside it."""
    starts = steps.filter(
        col("from_station").is_null(),
        col("station") == col("origin"),
        col("unusual_s") >= _STANDING_S,
    )
    stood = stands.select("station", "free_s", other="event", until_s="at_s")
    return (
        starts.sort("free_s")
        .join_asof(stood.sort("free_s", "other"), on="free_s", by="station", check_sortedness=False)
        .filter(col("free_s") < col("until_s"))
        .select("event", "other")
    )
