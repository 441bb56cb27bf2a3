"""What `risk` says about some trains."""

from dataclasses import dataclass

import numpy as np
import polars as pl

from knockon.risk.cancellations import cancellation_chances, run_counts
from knockon.risk.conflicts import FEATURES
from knockon.risk.model import RiskModel
from knockon.risk.quantiles import QUANTILES

_DESCRIPTIONS = {
    "lasso": "the lasso quantile regression on conflicts",
    "forest": "the quantile forest",
    "volume": "the regression on traffic volume",
    "weibull": "the Weibull fit",
    "history": "each train's own quantiles",
    "pooled": "each train's own runs pooled with those of trains like it",
}


@dataclass(frozen=True)
class Assessment:
    """The tables of `schemas.risk`."""

    quantiles: pl.DataFrame
    trains: pl.DataFrame
    clashes: pl.DataFrame
    scores: pl.DataFrame
    calibration: pl.DataFrame
    coefficients: pl.DataFrame
    notes: pl.DataFrame


def assess(
    model: RiskModel,
    rival: str,
    trains: pl.DataFrame,
    runs: pl.DataFrame,
    logged: pl.DataFrame,
    clashes: pl.DataFrame,
    notes: list[str],
) -> Assessment:
    """`trains` have their features, and `runs` are the past or simulated ones behind their delays.

    The chances of cancellation rest on the `logged` runs. Both are as in `Running.recorded`.
    """
    quantiles = model.predict(trains, rival)
    predicted = quantiles["delay_s"].to_numpy().reshape(-1, len(QUANTILES))
    low, high = (end.ravel().round() + 0.0 for end in model.pool.interval(trains, predicted))
    quantiles = quantiles.with_columns(low_s=low, high_s=high)
    by_train = _by_train(quantiles, trains, runs)
    by_train = by_train.with_columns(chance_cancelled=cancellation_chances(by_train, logged))
    counts = by_train.select("train", "runs", "chance_cancelled")
    notes = [_served_note(model, rival), *notes, *_lasso_notes(model)]
    return Assessment(
        quantiles.join(counts, on="train", maintain_order="left"),
        by_train,
        clashes,
        model.scores.with_columns(served=pl.col("model") == rival),
        model.calibration,
        model.coefficients,
        pl.DataFrame({"note": notes}),
    )


def _by_train(quantiles: pl.DataFrame, trains: pl.DataFrame, runs: pl.DataFrame) -> pl.DataFrame:
    delay = pl.col("delay_s")
    predicted = quantiles.group_by("train").agg(
        delay.filter(quantile=0.5).first().alias("p50_s"),
        delay.filter(quantile=0.9).first().alias("p90_s"),
        pl.col("over_5_min", "over_15_min").first(),
    )
    intervals = quantiles.filter(quantile=0.9).select(
        "train", pl.col("low_s", "high_s").name.prefix("p90_")
    )
    observed = runs.group_by("train").agg(
        arrivals=pl.col("ended_s").count().cast(pl.Int64),
        observed_p50_s=pl.col("ended_s").median(),
        observed_p90_s=pl.col("ended_s").quantile(0.9, "linear"),
    )
    return (
        trains.select("train", "origin", "destination", "departure_s", *FEATURES)
        .join(predicted, on="train")
        .join(observed, on="train", how="left")
        .join(intervals, on="train")
        .join(run_counts(runs), on="train", how="left")
        .with_columns(pl.col("arrivals", "runs", "cancelled", "cut_short").fill_null(0))
        .sort("p90_s", "p50_s", "train", descending=[True, True, False])
    )


def _served_note(model: RiskModel, rival: str) -> str:
    row = model.scores.row(by_predicate=pl.col("model") == rival, named=True)
    among = "" if rival == model.served else " of those that can judge a plan"
    kind = "simulated " if model.simulated else ""
    why = f"the best{among} on {kind}validation days"
    if not among and row["validation_pinball_s"] > model.scores["validation_pinball_s"].min():
        why = f"it beat the best of the {kind}validation days on the days after them"
        if rival == "pooled":
            why = f"no rival was clearly better, on {kind}days that it had not seen"
    return (
        f"The model served is `{rival}`, {_DESCRIPTIONS[rival]}: {why}. Of {row['arrivals']:,} "
        f"later {kind}arrivals, {row['coverage']:.0%} fell within its 90th percentile."
    )


def _lasso_notes(model: RiskModel) -> list[str]:
    if np.quantile(model.trains["tc"], 0.9) >= 0.25:
        return []
    return ["Past trains hardly ever conflicted, so the lasso's coefficients say little."]
