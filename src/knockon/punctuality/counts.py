"""Trains and stops counted against each limit of lateness, and the shares that follow."""

from collections.abc import Sequence

import polars as pl

from knockon.settings.report import Measure

col = pl.col

DESTINATION, STOPS = "destination", "stops"
_THRESHOLDS_MIN = (1, 3, 5, 15)
_OUTCOMES = ("booked", "cancelled", "part_cancelled", "unreported", "judged_short", "judged")


def limits(punctual_s: int) -> dict[str, int]:
    """The most seconds late that each share allows."""
    return {"punctual": punctual_s} | {f"within_{m}_min": 60 * m for m in _THRESHOLDS_MIN}


def at_destination(runs: pl.DataFrame, measure: Measure, punctual_s: int) -> pl.DataFrame:
    """The rows of sql/punctuality_runs.sql, with their counts."""
    counted = runs.with_columns(
        col("cancelled", "part_cancelled", "judged_short").cast(pl.Int64),
        booked=pl.lit(1, pl.Int64),
        arrived=col("delay_s").is_not_null().cast(pl.Int64),
        late_s=col("delay_s").clip(0).fill_null(0).cast(pl.Int64),
    )
    return _judged(counted, col("delay_s"), measure, punctual_s)


def at_stops(stops: pl.DataFrame, measure: Measure, punctual_s: int) -> pl.DataFrame:
    """The rows of sql/punctuality_stops.sql, with the same counts."""
    none = pl.lit(0, pl.Int64)
    counted = stops.with_columns(
        cancelled=col("booked") * col("cancelled"), part_cancelled=none, judged_short=none
    )
    return _judged(counted, col("kept_s"), measure, punctual_s)


def shares(counts: pl.DataFrame, keys: Sequence[str], punctual_s: int) -> pl.DataFrame:
    """`schemas.punctuality.Punctuality`, less its `at`, for each value of the keys."""
    names = list(limits(punctual_s))
    sums = counts.group_by(keys).agg(col(*_OUTCOMES, *names, "arrived", "late_s").sum())
    return sums.select(
        *keys,
        *_OUTCOMES,
        "punctual",
        punctual_share=col("punctual") / col("judged"),
        share_of_booked=col("punctual") / col("booked"),
        **{name: col(name) / col("judged") for name in names[1:]},
        mean_delay_s=col("late_s") / col("arrived"),
    ).fill_nan(None)


def _judged(
    counts: pl.DataFrame, delay_s: pl.Expr, measure: Measure, punctual_s: int
) -> pl.DataFrame:
    off = col("cancelled") + col("part_cancelled")
    return counts.with_columns(
        unreported=col("booked") - col("arrived") - off,
        judged=col("arrived") + (0 if measure == "timed" else off),
        **{
            name: col("arrived") * (delay_s <= limit_s).fill_null(False)
            for name, limit_s in limits(punctual_s).items()
        },
    )
