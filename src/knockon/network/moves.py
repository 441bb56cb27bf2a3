"""Moves into and out of a station that cannot follow each other at once.

Trains that make the same move keep a headway. Different moves may conflict at a junction or a
platform.
"""

import polars as pl

from knockon.network.evidence import STEP_FACTS, Hypothesis, weigh

col = pl.col

_LEAST_S = [30, 60, 90, 120, 150, 180, 240, 300, 420]
# One train cannot run through another, so a headway is believed until the log speaks against it.
_HEADWAY = Hypothesis(_LEAST_S, prior=0.8, lapses=0.3)
_CONFLICT = Hypothesis(_LEAST_S[:-2], prior=0.01, lapses=0.3)
_FEWEST_WAITS = 5
# A headway is no longer than the gap that this share of trains undercut.
_CLOSEST_SHARE = 0.05

MOVES = ["station", "first", "second"]


def moves_of(steps: pl.DataFrame) -> pl.DataFrame:
    """Each event as the moves that it makes, like "from Bray" or "out of platform 2"."""
    comes, goes = col("kind") != "departure", col("kind") != "arrival"
    stood = (col("kind") == "departure") & (col("from_station") == col("station"))
    named = [(comes, "from {}", "side_in"), (goes, "to {}", "side_out")]
    if "platform" in steps.columns:
        named += [(comes, "into platform {}", "platform"), (goes, "out of platform {}", "platform")]
    return pl.concat(
        steps.filter(makes, col(where).is_not_null()).select(
            *("event", "run", "station", "at_s", "free_s", *STEP_FACTS),
            taken_s=pl.when(stood & pl.lit(words.startswith("out")))
            .then("from_s")
            .otherwise("at_s"),
            route=pl.struct("side_in", "side_out").hash(),
            stops=col("kind") != "pass",
            second=pl.format(words, where),
        )
        for makes, words, where in named
    )


def last_before(
    asking: pl.DataFrame, moves: pl.DataFrame, until_s: pl.Expr, timed_by: str = "at_s"
) -> pl.DataFrame:
    """Each move beside another train's last move of the kind `first` before `until_s`."""
    others = moves.select(
        "station",
        first="second",
        by="event",
        by_run="run",
        by_at_s="at_s",
        by_route="route",
        turn_s=timed_by,
    )
    return (
        asking.with_columns(until_s=until_s)
        .sort("until_s")
        .join_asof(
            others.sort("turn_s", "by"),
            left_on="until_s",
            right_on="turn_s",
            by=["station", "first"],
            allow_exact_matches=False,
            check_sortedness=False,
        )
        .filter(col("run") != col("by_run"))
    )


def learn_headways(moves: pl.DataFrame) -> pl.DataFrame:
    """A `least_s` of 0 marks a place where trains do not hold each other."""
    along = moves.filter(~is_platform()).with_columns(first="second")
    gap_s = col("at_s").sort().diff()
    closest = along.group_by(MOVES).agg(closest_s=gap_s.filter(gap_s > 0).quantile(_CLOSEST_SHARE))
    found = weigh(_cases(along, moves), MOVES, _HEADWAY).join(closest, on=MOVES)
    return found.filter((col("odds") < 0) | (col("waits") >= _FEWEST_WAITS)).with_columns(
        least_s=pl.min_horizontal("least_s", "closest_s") * (col("odds") >= 0),
        odds=col("odds").abs(),
    )


def learn_conflicts(moves: pl.DataFrame, steps: pl.DataFrame) -> pl.DataFrame:
    """At each platform, and between the moves of a junction or of a station where runs end."""
    ends = col("side_in").is_null() | col("side_out").is_null()
    branching = steps.group_by("station").agg(
        is_node=(col("side_out").drop_nulls().n_unique() > 2) | (ends.sum() >= _FEWEST_WAITS)
    )
    made = moves.group_by("station", "second").len().filter(col("len") >= _FEWEST_WAITS).drop("len")
    lines = made.filter(~is_platform()).join(branching.filter("is_node"), on="station", how="semi")
    crossing = lines.rename({"second": "first"}).join(lines, on="station")
    platforms = made.filter(col("second").str.starts_with("into ")).select(
        "station", first=col("second").str.replace("into", "out of"), second="second"
    )
    rivals = pl.concat([crossing.filter(col("first") != col("second")), platforms])
    asking = moves.join(rivals, on=["station", "second"])
    found = weigh(_cases(asking, moves).filter(in_conflict()), MOVES, _CONFLICT)
    return found.filter(col("odds") > 0, col("waits") >= _FEWEST_WAITS)


def is_platform() -> pl.Expr:
    return col("second").str.contains("^(into|out of) ")


def in_conflict() -> pl.Expr:
    """Trains on one route only keep a headway, unless one needs the other's platform."""
    takes_its_place = col("first").str.starts_with("to ") & col("second").str.starts_with("from ")
    return (col("route") != col("by_route")) | is_platform() | (takes_its_place & col("stops"))


def _cases(asking: pl.DataFrame, moves: pl.DataFrame) -> pl.DataFrame:
    """The last train to move, or take the platform, before this one was free.

    That choice owes nothing to the loss.
    """
    return (
        last_before(asking, moves, col("free_s"), "taken_s")
        .with_columns(behind_s=col("by_at_s") - col("free_s"))
        .filter(col("behind_s") >= -max(_LEAST_S))
    )
