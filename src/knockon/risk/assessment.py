"""What `risk` says about some trains."""

from dataclasses import dataclass

import numpy as np
import polars as pl

from knockon.risk.conflicts import FEATURES
from knockon.risk.model import RiskModel

_DESCRIPTIONS = {
    "lasso": "the lasso quantile regression on conflicts",
    "forest": "the quantile forest",
    "volume": "the regression on traffic volume",
    "weibull": "the Weibull fit",
    "history": "each train's own quantiles",
}


@dataclass(frozen=True)
class Assessment:
    """The tables of `schemas.risk`."""

    quantiles: pl.DataFrame
    trains: pl.DataFrame
    scores: pl.DataFrame
    calibration: pl.DataFrame
    coefficients: pl.DataFrame
    notes: pl.DataFrame


def assess(
    model: RiskModel, rival: str, trains: pl.DataFrame, arrivals: pl.DataFrame, notes: list[str]
) -> Assessment:
    """`trains` have their features, and `arrivals` are what has been observed of them."""
    quantiles = model.predict(trains, rival)
    scores = model.scores.with_columns(served=pl.col("model") == rival)
    return Assessment(
        quantiles,
        _by_train(quantiles, trains, arrivals),
        scores,
        model.calibration,
        model.coefficients,
        pl.DataFrame({"note": [_served_note(model, rival), *notes, *_lasso_notes(model)]}),
    )


def _by_train(
    quantiles: pl.DataFrame, trains: pl.DataFrame, arrivals: pl.DataFrame
) -> pl.DataFrame:
    delay = pl.col("delay_s")
    predicted = quantiles.group_by("train").agg(
        delay.filter(quantile=0.5).first().alias("p50_s"),
        delay.filter(quantile=0.9).first().alias("p90_s"),
        pl.col("over_5_min", "over_15_min").first(),
    )
    observed = arrivals.group_by("train").agg(
        arrivals=pl.len().cast(pl.Int64),
        observed_p50_s=delay.median(),
        observed_p90_s=delay.quantile(0.9, "linear"),
    )
    return (
        trains.select("train", "origin", "destination", "departure_s", *FEATURES)
        .join(predicted, on="train")
        .join(observed, on="train", how="left")
        .with_columns(pl.col("arrivals").fill_null(0))
        .sort("p90_s", "p50_s", "train", descending=[True, True, False])
    )


def _served_note(model: RiskModel, rival: str) -> str:
    row = model.scores.row(by_predicate=pl.col("model") == rival, named=True)
    among = "" if rival == model.served else " of those that can judge a plan"
    kind = "simulated " if model.simulated else ""
    why = f"the best{among} on {kind}validation days"
    if not among and row["validation_pinball_s"] > model.scores["validation_pinball_s"].min():
        why = f"it beat the best of the {kind}validation days on the days after them"
    return (
        f"The model served is `{rival}`, {_DESCRIPTIONS[rival]}: {why}. Of {row['arrivals']:,} "
        f"later {kind}arrivals, {row['coverage']:.0%} fell within its 90th percentile."
    )


def _lasso_notes(model: RiskModel) -> list[str]:
    if np.quantile(model.trains["tc"], 0.9) >= 0.25:
        return []
    return ["Past trains hardly ever conflicted, so the lasso's coefficients say little."]
