"""Two periods like for like, with an interval from resampling days."""

from collections.abc import Mapping
from typing import TypeAlias

import numpy as np
import polars as pl
from numpy.typing import NDArray

from knockon.evaluation.metrics import day_weights
from knockon.punctuality.counts import limits

col = pl.col

FEWEST_DAYS = 5
_PERIODS = (col("is_against"), ~col("is_against"))
# A figure is one sum over another.
Ratio: TypeAlias = tuple[pl.Expr, pl.Expr]


def figures(punctual_s: int) -> dict[str, Ratio]:
    """Those of any counts."""
    shares = {name: (col(name), col("judged")) for name in limits(punctual_s)}
    return {
        "punctual_share": shares.pop("punctual"),
        **shares,
        "cancelled_share": (col("cancelled") + col("part_cancelled"), col("booked")),
        "mean_delay_s": (col("late_s"), col("arrived")),
    }


def journey_figures(punctual_s: int) -> dict[str, Ratio]:
    """Those of matched runs, which tell better running from a longer allowance."""
    taken_s = col("journey_s") + col("delay_s")
    return {
        "planned_journey_s": (col("journey_s"), col("booked")),
        "actual_journey_s": (taken_s, col("arrived")),
        "punctual_share_unpadded": (taken_s - col("against_s") <= punctual_s, col("judged")),
    }


def compared(counts: pl.DataFrame, ratios: Mapping[str, Ratio], seed: int) -> pl.DataFrame:
    """Each figure of each `key`, in both periods. A `service` is compared only with itself."""
    return pl.concat(
        _change(_weighted_days(counts, *ratio), not name.endswith("_s"), seed).with_columns(
            figure=pl.lit(name)
        )
        for name, ratio in ratios.items()
    )


def _weighted_days(counts: pl.DataFrame, total: pl.Expr, size: pl.Expr) -> pl.DataFrame:
    """Each day's sums, weighted so that a service counts for the same in both periods.

    That weight is Mantel and Haenszel's, which is small where either period saw little of it.
    """
    service = ("key", "service")
    then, now = ((col("size") * is_in).sum().over(service) for is_in in _PERIODS)
    weight = pl.when("is_against").then(now).otherwise(then) / (then + now)
    return (
        counts.select(*service, "is_against", "service_date", total=total.cast(float), size=size)
        .with_columns(weight=weight)
        .filter(col("size") > 0, col("weight") > 0)
        .group_by("key", "is_against", "service_date")
        .agg((col("total", "size") * col("weight")).sum(), compared=col("size").sum())
    )


def _change(days: pl.DataFrame, is_share: bool, seed: int) -> pl.DataFrame:
    from scipy.special import stdtrit

    then, now = (_level(days.filter(is_in), is_share, seed) for is_in in _PERIODS)
    both = now.join(then.select("key", pl.exclude("key").name.prefix("against_")), on="key")
    fewest = pl.min_horizontal("days", "against_days")
    # Resampling few days understates the spread, which Student's t makes up for.
    reach = pl.Series(stdtrit(both.select(fewest - 1).to_series().to_numpy(), 0.975))
    spread = (col("variance") + col("against_variance")).sqrt()
    margin = pl.when(fewest >= FEWEST_DAYS).then(reach * spread)
    change = col("value") - col("against_value")
    most = 1 if is_share else np.inf
    low, high = ((change + side * margin).clip(-most, most) for side in (-1, 1))
    return both.with_columns(change=change, low=low, high=high)


def _level(days: pl.DataFrame, is_share: bool, seed: int) -> pl.DataFrame:
    """One period's figure for each key, and its variance over resampled days."""
    levels = days.group_by("key").agg(
        value=col("total").sum() / col("size").sum(), days=pl.len(), compared=col("compared").sum()
    )
    if days.is_empty():
        return levels.with_columns(variance=pl.lit(None, pl.Float64))
    levels = levels.sort("key")
    rows, columns = (days[name].rank("dense").to_numpy() - 1 for name in ("key", "service_date"))
    draws = day_weights(int(columns.max()) + 1, seed).T

    def resampled(name: str) -> NDArray[np.float64]:
        sums = np.zeros((levels.height, len(draws)))
        sums[rows, columns] = days[name].to_numpy()
        return sums @ draws

    size = resampled("size")
    values = resampled("total") / np.where(size > 0, size, np.nan)
    variance = pl.Series(np.nanvar(values, axis=1)) * (col("days") / (col("days") - 1))
    if is_share:
        # A train that was punctual on all of its few days is not certain to be.
        trials = col("compared") + 2
        share = (col("value") * col("compared") + 1) / trials
        variance = pl.max_horizontal(variance, share * (1 - share) / trials)
    return levels.with_columns(variance=variance)
