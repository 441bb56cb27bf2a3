"""Each quantile's penalty: a grid, then Optuna, on cross-validated MAD (the paper's Figure 10)."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
import polars as pl
from numpy.typing import NDArray
from optuna.distributions import FloatDistribution
from sklearn.model_selection import GroupKFold
from sklearn.preprocessing import PolynomialFeatures

from knockon.evaluation.metrics import errors
from knockon.evaluation.study import Params, Study, tune
from knockon.parallel import spread
from knockon.risk.conflicts import FEATURES
from knockon.risk.lasso import QuantileProblem
from knockon.risk.quantiles import QUANTILES, Floats, observed_quantiles
from knockon.risk.rivals import SLIGHT_PENALTIES

FOLDS = 10
# A penalty of 0.5 removes every scaled term, whatever the data.
GRID = (1e-5, 1e-4, 1e-3, 1e-2, 1e-1, 0.5)
PATIENCE = 10
MAX_TRIALS = 60
MAX_TRAINS = 1000


@dataclass(frozen=True)
class Folds:
    """One quantile's data. `terms`, `observed`, `counts` and `fold` have a row a train."""

    quantile: float
    terms: Floats
    observed: Floats
    counts: NDArray[np.int64]
    fold: NDArray[np.int64]
    bins: pl.DataFrame

    def held_out(self, penalty: float) -> Floats:
        """Each train's quantile, from the fit that never saw its fold."""
        rows = self.bins["row"].to_numpy()
        delays, weights = self.bins.select("delay_s", "weight").to_numpy().T
        problem = QuantileProblem(self.terms[rows], delays, weights)
        predicted = np.empty(len(self.fold))
        for fold in np.unique(self.fold):
            held = self.fold == fold
            fitted = problem.solve(self.quantile, penalty, ~held[rows])
            predicted[held] = fitted[0] + self.terms[held] @ fitted[1:]
        return predicted

    def score(self, params: Params) -> dict[str, float]:
        predicted = self.held_out(params["penalty"])
        metrics = errors(self.observed.repeat(self.counts), predicted.repeat(self.counts))
        # Rounded, so that the solver's last digits never count as a gain.
        return {"loss": round(metrics["mad"], 3), "mad": metrics["mad"], "rmse": metrics["rmse"]}


def make_folds(
    arrivals: pl.DataFrame, features: Sequence[str] = FEATURES, group: str = "train", seed: int = 0
) -> list[Folds]:
    """A `Folds` for each quantile. Arrivals of one `group`, two at least, stay together."""
    _, observed, counts = observed_quantiles(arrivals)
    trains = arrivals.unique("train").sort("train")
    groups = trains[group].rank("dense").to_numpy()
    splitter = GroupKFold(min(FOLDS, int(groups.max())), shuffle=True, random_state=seed)
    fold = np.empty(trains.height, np.int64)
    for number, (_, held) in enumerate(splitter.split(groups, groups=groups)):
        fold[held] = number
    terms = PolynomialFeatures(2, include_bias=False).fit_transform(trains.select(features))
    return [
        Folds(quantile, terms, observed[:, column], counts, fold, _binned(arrivals, quantile))
        for column, quantile in enumerate(QUANTILES)
    ]


def search_penalties(
    arrivals: pl.DataFrame, trains: pl.DataFrame, seed: int
) -> tuple[Sequence[float], list[Study]]:
    """The best penalty for each quantile, with folds that keep a service together."""
    trains = trains.join(arrivals, on="train", how="semi", maintain_order="left")
    if trains.height < 2:
        return SLIGHT_PENALTIES, []
    trains = trains.sample(min(trains.height, MAX_TRAINS), seed=seed)
    studies = tune_penalties(make_folds(arrivals.join(trains, on="train"), seed=seed), seed)
    return [study.best.params["penalty"] for study in studies], studies


def tune_penalties(folds: Sequence[Folds], seed: int = 0) -> list[Study]:
    return spread(partial(_tune_one, seed=seed), folds)


def _tune_one(folds: Folds, seed: int) -> Study:
    space = {"penalty": FloatDistribution(GRID[0], GRID[-1], log=True)}
    # Strongest first: of equal scores, the simplest model wins.
    grid = [{"penalty": penalty} for penalty in reversed(GRID)]
    return tune(folds.score, space, MAX_TRIALS, seed, grid, PATIENCE)


def _binned(arrivals: pl.DataFrame, quantile: float) -> pl.DataFrame:
    """Each train's delays in about ten bins, which are narrowest around the quantile.

    Pinball loss is linear on either side of a prediction, so a bin's mean stands for its delays
    exactly unless the prediction falls inside it.
    """
    level = (pl.col("delay_s").rank().over("train") - 0.5) / pl.len().over("train")
    distance = (level / (1 - level)).log() - np.log(quantile / (1 - quantile))
    return (
        arrivals.sort("train", "delay_s")
        .group_by(
            row=pl.col("train").rank("dense") - 1,
            bin=(2.5 * distance.arcsinh()).round().cast(pl.Int32),
            maintain_order=True,
        )
        .agg(pl.col("delay_s").mean(), weight=pl.len().cast(pl.Float64))
    )
