"""Each train's chance of not reaching its destination."""

import numpy as np
import polars as pl
from scipy.special import softmax
from scipy.stats import betabinom

# The rate of all trains counts as so many runs of each. The data weighs these.
_PRIOR_RUNS = np.geomspace(2, 2000, 13)


def run_counts(runs: pl.DataFrame) -> pl.DataFrame:
    """Each train's `runs` of `Running.recorded`, and how many were `cancelled` or `cut_short`."""
    cancelled, moved = pl.col("cancelled"), pl.col("ended_s").is_not_null()
    counts = runs.group_by("train").agg(
        runs=pl.len(), cancelled=(cancelled & ~moved).sum(), cut_short=(cancelled & moved).sum()
    )
    return counts.with_columns(pl.exclude("train").cast(pl.Int64)).sort("train")


def cancellation_chances(trains: pl.DataFrame, runs: pl.DataFrame) -> pl.Series:
    """Of either. Null if no run is marked cancelled, since many logs cannot say."""
    if not runs["cancelled"].any():
        return pl.Series(dtype=pl.Float64).clear(trains.height)
    counts = run_counts(runs).select(
        "train", "runs", lost=pl.col("cancelled") + pl.col("cut_short")
    )
    booked, lost = counts.drop("train").to_numpy().T[:, :, None]
    prior = _PRIOR_RUNS * (lost.sum() + 0.5) / (booked.sum() + 1)
    weights = softmax(betabinom.logpmf(lost, booked, prior, _PRIOR_RUNS - prior).sum(axis=0))
    own = trains.select("train").join(counts, on="train", how="left", maintain_order="left")
    booked, lost = own.drop("train").fill_null(0).to_numpy().T[:, :, None]
    return pl.Series(((lost + prior) / (booked + _PRIOR_RUNS) @ weights).round(4))
