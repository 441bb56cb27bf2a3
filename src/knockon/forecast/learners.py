"""Fitting the estimators: the lean, the median's trees, two rival bands, and the chance."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import polars as pl
from optuna.distributions import BaseDistribution, FloatDistribution, IntDistribution
from sklearn.ensemble import HistGradientBoostingClassifier, HistGradientBoostingRegressor
from sklearn.linear_model import Ridge

from knockon.evaluation.rows import matrix
from knockon.evaluation.study import Params
from knockon.forecast.columns import SIGNS_OF_LIFE
from knockon.forecast.corrector import LEVELS, Band, BoostedBand, base_s, lean_terms
from knockon.forecast.silence import OVERDUE_S, Chance
from knockon.forecast.trees import Array, Trees

col = pl.col

SPACE: dict[str, BaseDistribution] = {
    "learning_rate": FloatDistribution(0.08, 0.13, log=True),
    "max_leaf_nodes": IntDistribution(28, 48, log=True),
    "min_samples_leaf": IntDistribution(60, 300, log=True),
    "max_features": FloatDistribution(0.2, 0.5),
}
START: Params = {
    "learning_rate": 0.1,
    "max_leaf_nodes": 40,
    "min_samples_leaf": 150,
    "max_features": 0.3,
}
BAND_TREES, CHANCE_TREES, FOREST_TREES = 40, 60, 60
FEWEST_LOST_RUNS = 50


def fit_lean(rows: pl.DataFrame) -> list[float]:
    """A median regression on the signs of trouble. Unlike a tree, it reaches beyond the past.

    Reweighted least squares comes within a second of the exact answer, far sooner.
    """
    named = (term.alias(str(n)) for n, term in enumerate(lean_terms()))
    X = rows.select(named).cast(pl.Float64).fill_null(0).to_numpy()
    miss_s, weights = (rows["actual_delay_s"] - rows["anchor_s"]).to_numpy(), np.zeros(X.shape[1])
    for _ in range(8):
        trust = 1 / np.maximum(np.abs(miss_s - X @ weights), 20)
        weights = Ridge(2e4, fit_intercept=False).fit(X, miss_s, trust).coef_
    return [round(float(weight), 6) for weight in weights]


def left_s(rows: pl.DataFrame) -> Array:
    left: Array = rows["actual_delay_s"].to_numpy() - base_s(rows)
    return left


def varied(rows: pl.DataFrame, features: list[str]) -> list[str]:
    """Without those that this railway never gives, like single track on a double line."""
    counts = rows.select(pl.col(features).n_unique()).row(0, named=True)
    return [name for name in features if counts[name] > 1] or ["anchor_s"]


def boost(X: Array, y: Array, params: Params, trees: int, seed: int, level: float = 0.5) -> Trees:
    """Few rows get fewer and smaller leaves than `params` say."""
    # A tenth of a leaf lies beyond an edge of the band, so those leaves must be larger.
    leaf = min(params["min_samples_leaf"], max(5, len(y) // (200 if level == 0.5 else 40)))
    leaves = min(params["max_leaf_nodes"], max(8, len(y) // 500))
    boosting = HistGradientBoostingRegressor(
        loss="quantile",
        quantile=level,
        max_iter=trees,
        max_bins=63,
        early_stopping=False,
        random_state=seed,
        **params | {"min_samples_leaf": leaf, "max_leaf_nodes": leaves},
    )
    return Trees.of(boosting.fit(X, y))


def boosted_band(X: Array, y: Array, seed: int) -> Band:
    params = START | {"learning_rate": 0.18, "max_leaf_nodes": 12, "min_samples_leaf": 250}
    return BoostedBand(*(boost(X, y, params, BAND_TREES, seed, level) for level in LEVELS))


def forest_band(X: Array, y: Array, seed: int) -> Band:
    from quantile_forest import RandomForestQuantileRegressor

    forest = RandomForestQuantileRegressor(
        FOREST_TREES,
        min_samples_leaf=20,
        max_samples_leaf=8,
        max_features=0.2,
        max_samples=0.4,
        random_state=seed,
    )
    return _ForestBand(forest.fit(np.nan_to_num(X), y))


@dataclass(frozen=True)
class _ForestBand:
    forest: Any

    def predict(self, X: Array) -> Array:
        if not len(X):
            return np.empty((len(LEVELS), 0))
        found: Array = self.forest.predict(np.nan_to_num(X), quantiles=list(LEVELS))
        return found.T


def fit_chance(positions: pl.DataFrame, seed: int) -> Chance:
    """It never rises as a train grows more overdue.

    Trees cannot reach beyond the past, so a few runs are added that are more overdue than any that
    reported again, and never do. Otherwise a spotless log would never call a train silent.
    """
    longest_s = col("overdue_s").filter("reports_again").max().fill_null(0).clip(OVERDUE_S)
    count = max(FEWEST_LOST_RUNS, positions.height // 100)
    overdue_s = positions.select(longest_s).item() + pl.int_range(1, count + 1) * OVERDUE_S // count
    lost = positions.sample(count, with_replacement=True, seed=seed).with_columns(
        overdue_s=overdue_s, silent_s=col("silent_s") + overdue_s, reports_again=False
    )
    rows = pl.concat([positions, lost])
    features = list(dict.fromkeys(["overdue_s", *varied(rows, SIGNS_OF_LIFE)]))
    boosting = HistGradientBoostingClassifier(
        learning_rate=0.12,
        max_iter=CHANCE_TREES,
        max_leaf_nodes=16,
        l2_regularization=2,
        monotonic_cst=[-1, *[0] * (len(features) - 1)],
        early_stopping=False,
        random_state=seed,
    )
    return Chance(features, Trees.of(boosting.fit(matrix(rows, features), rows["reports_again"])))
