"""Two plans, train by train, on the same simulated days."""

from dataclasses import dataclass

import polars as pl
from scipy.special import stdtrit

from knockon.evaluation.metrics import mean_interval

col = pl.col


@dataclass(frozen=True)
class Comparison:
    """`trains` is a `schemas.risk.PlanComparison`, and `clashes` name their `plan`."""

    trains: pl.DataFrame
    clashes: pl.DataFrame
    notes: list[str]


def side_by_side(
    changes: pl.DataFrame, arrivals: list[pl.DataFrame], clashes: list[pl.DataFrame]
) -> pl.DataFrame:
    """Each list has the plan's table and then the other's. The largest changes come first."""
    ours, theirs = (_by_train(*tables) for tables in zip(arrivals, clashes, strict=True))
    extra_s = col("extra_s")
    paired = (
        _paired(*arrivals)
        .group_by("train")
        .agg(extra_s.mean(), error_s=extra_s.std() / pl.len().sqrt(), days=pl.len())
    )
    reach_s = col("error_s") * stdtrit(paired["days"].to_numpy() - 1.0, 0.975)
    paired = paired.select(
        "train",
        extra_s.round(),
        extra_low_s=(extra_s - reach_s).round(),
        extra_high_s=(extra_s + reach_s).round(),
    )
    return (
        changes.join(ours, on="train", how="left")
        .join(theirs.select("train", pl.exclude("train").name.prefix("against_")), "train", "left")
        .join(paired, on="train", how="left")
        .sort(
            col("change") == "none",
            -pl.coalesce(extra_s.abs(), "mean_s", "against_mean_s"),
            "train",
        )
    )


def verdict(trains: pl.DataFrame, arrivals: list[pl.DataFrame]) -> str:
    counts = dict(trains["change"].value_counts().rows())
    said = ", ".join(f"{counts.get(one, 0):,} {one}" for one in ("added", "withdrawn", "retimed"))
    if (paired := _paired(*arrivals)).is_empty():
        return f"Trains: {said}. No train runs on the same day in both plans."
    extra, low, high = (seconds / 60 for seconds in mean_interval(paired, col("extra_s")))
    worse, better = (trains["extra_low_s"] > 0).sum(), (trains["extra_high_s"] < 0).sum()
    return (
        f"Trains: {said}. Those in both plans arrive {abs(extra):.2f} minutes "
        f"{'less' if extra < 0 else 'more'} late on average under this one (95% interval of the "
        f"change: {low:+.2f} to {high:+.2f}); {worse:,} are clearly worse, and {better:,} better."
    )


def _by_train(arrivals: pl.DataFrame, clashes: pl.DataFrame) -> pl.DataFrame:
    delay_s = col("delay_s")
    involved = pl.concat([clashes["first"], clashes["second"]]).alias("train")
    return (
        arrivals.group_by("train")
        .agg(
            runs=pl.len().cast(pl.Int64),
            mean_s=delay_s.mean().round(),
            p50_s=delay_s.median().round(),
            p90_s=delay_s.quantile(0.9, "linear").round(),
            over_5_min=(delay_s > 300).mean().round(4),
        )
        .join(involved.value_counts(name="clashes"), on="train", how="left")
        .with_columns(col("clashes").fill_null(0).cast(pl.Int64))
    )


def _paired(ours: pl.DataFrame, theirs: pl.DataFrame) -> pl.DataFrame:
    """Each train's `extra_s` on the days when it runs in both."""
    key = ["service_date", "train"]
    ours, theirs = (rows.group_by(key).agg(col("delay_s").mean()) for rows in (ours, theirs))
    both = ours.join(theirs, on=key, suffix="_against").sort(key)
    return both.select(*key, extra_s=col("delay_s") - col("delay_s_against"))
