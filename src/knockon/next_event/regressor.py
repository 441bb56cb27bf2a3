"""Learning how far the next delay will be from the last delay plus the usual change."""

import warnings
from dataclasses import dataclass
from functools import partial
from typing import Any, Self

import numpy as np
import polars as pl
from sklearn.exceptions import ConvergenceWarning
from sklearn.inspection import permutation_importance

from knockon.evaluation.metrics import errors
from knockon.evaluation.rows import at_most, log_resolution_s, matrix
from knockon.evaluation.study import Params, Study, tune
from knockon.next_event.learners import FEATURES, Learner
from knockon.next_event.usual import EXCESS, UsualRunning

TUNING_ROWS = 30_000
IMPORTANCE_ROWS = 2500

# The rivals' passes over the rows are capped on purpose, and few rows are allowed. Fits run side by
# side, where `catch_warnings` is not safe.
warnings.filterwarnings("ignore", "Liblinear failed|Stochastic Optimizer", ConvergenceWarning)
warnings.filterwarnings("ignore", "n_quantiles|Got `batch_size`|Using the fractional")


@dataclass(frozen=True)
class Regressor:
    """It takes rows that `UsualRunning` has described. Logs give times to `resolution_s`."""

    estimator: Any
    features: list[str]
    resolution_s: int

    @classmethod
    def fit(
        cls, rows: pl.DataFrame, learner: Learner, params: Params, features: list[str], seed: int
    ) -> Self:
        resolution_s = log_resolution_s(rows["actual"])
        excess = rows.select(EXCESS).to_series().to_numpy()
        if learner.squared:
            limit = max(float(np.quantile(np.abs(excess), 0.9)), resolution_s)
            excess = excess.clip(-limit, limit)
        else:
            # Most whole-minute excesses are exactly 0, and absolute loss stalls on such ties.
            excess = (
                excess + np.random.default_rng(seed).uniform(-0.5, 0.5, len(excess)) * resolution_s
            )
        # A feature with no value at all cannot be binned.
        features = [name for name in features if rows[name].count()]
        estimator = learner.build(params, seed).fit(matrix(rows, features), excess)
        return cls(estimator, features, resolution_s)

    def predict(self, rows: pl.DataFrame) -> pl.Series:
        """Each delay in seconds, at a time that the log could show, and not before `issued_at`."""
        excess = self.estimator.predict(matrix(rows, self.features)) if rows.height else []
        planned_s, issued_s = (pl.col(name).dt.epoch("s") for name in ("planned", "issued_at"))
        actual_s = planned_s + pl.col("usual_delay_s") + pl.Series(excess, dtype=pl.Float64)
        shown_s = (actual_s / self.resolution_s).round() * self.resolution_s
        return rows.select(delay_s=pl.max_horizontal(shown_s, issued_s) - planned_s).to_series()

    def importance(self, rows: pl.DataFrame, seed: int) -> dict[str, float]:
        """The rise in mean absolute error when a feature is shuffled, in seconds."""
        rows = at_most(rows, IMPORTANCE_ROWS, seed)
        excess, X = rows.select(EXCESS).to_series().to_numpy(), matrix(rows, self.features)
        found = permutation_importance(
            self.estimator,
            X,
            excess,
            scoring="neg_mean_absolute_error",
            n_repeats=1,
            random_state=seed,
        )
        return dict(zip(self.features, found.importances_mean.tolist(), strict=True))


@dataclass(frozen=True)
class Trials:
    """Samples of the fit and validation days, on which a learner's settings are tried."""

    fit: pl.DataFrame
    validation: pl.DataFrame
    seed: int

    @classmethod
    def of(cls, fit: pl.DataFrame, validation: pl.DataFrame, seed: int) -> Self:
        learnt = UsualRunning.out_of_fold(fit)
        judged = UsualRunning.fit(fit).described(at_most(validation, TUNING_ROWS, seed))
        return cls(at_most(learnt, TUNING_ROWS, seed), judged, seed)

    def tune(self, learner: Learner, trials: int) -> Study:
        return tune(
            partial(self._score, learner), learner.space, trials, self.seed, [learner.start]
        )

    def _score(self, learner: Learner, params: Params) -> dict[str, float]:
        regressor = Regressor.fit(self.fit, learner, params, FEATURES, self.seed)
        found = errors(self.validation["delay_s"], regressor.predict(self.validation))
        # Named apart from `mae`, so that sorting runs by it never mixes in validation days.
        return {"loss": found["mae"], "validation_rmse": found["rmse"]}
