"""Thin histories pooled: a train's own quantiles, drawn towards those of trains like it.

At each quantile, a train's true value is a smooth function of its features plus a part of its
own, and its runs measure that with an error which shrinks as they grow in number.
"""

from dataclasses import dataclass
from itertools import product
from typing import NamedTuple, Self

import numpy as np
import polars as pl
from scipy.special import betainc, softmax
from sklearn.kernel_approximation import Nystroem
from sklearn.pipeline import FeatureUnion, Pipeline, make_pipeline
from sklearn.preprocessing import FunctionTransformer, StandardScaler

from knockon.clock import DAY_S
from knockon.parallel import one_thread
from knockon.risk.conflicts import FEATURES
from knockon.risk.quantiles import QUANTILES, Floats

# How much trains may differ by themselves, and by their features. The data weighs each pair.
_OWN_SPREADS, _SHARED_SPREADS = np.geomspace(0.03, 1.5, 9), np.geomspace(0.05, 1.5, 5)
_LEAST_WEIGHT = 0.005
_LANDMARKS = 80
_RESAMPLES = 400
_STANDARD_ERRORS = 2


class _Belief(NamedTuple):
    weight: float
    own_variance: float
    coefficients: Floats
    covariance: Floats


@dataclass(frozen=True)
class Pool:
    """Delays are squeezed by asinh first, so that one disrupted run does not make a train risky."""

    median_s: float
    unit_s: float
    trains: pl.Series
    terms: Pipeline
    common: Floats  # the quantiles of all trains together
    measured: Floats  # each train's, less those
    noise: Floats  # the variance of that
    beliefs: list[list[_Belief]]  # for each quantile

    @classmethod
    @one_thread()
    def fit(cls, arrivals: pl.DataFrame, trains: pl.DataFrame, seed: int) -> Self:
        delays = arrivals["delay_s"].to_numpy()
        median_s = float(np.median(delays))
        unit_s = max(0.7 * float(np.abs(delays - median_s).mean()), 1)
        squeezed = np.arcsinh((delays - median_s) / unit_s)
        runs = arrivals.select("train", delay=squeezed).sort(pl.all())
        past = runs.group_by("train", maintain_order=True).agg("delay")
        measured, noise = _measured(past["delay"], _scatter(runs), seed)
        common = np.quantile(squeezed, QUANTILES)
        measured -= common
        features = _features(past.join(trains, on="train", maintain_order="left"))
        terms = _terms(past.height, seed).fit(features)
        design = terms.transform(features)
        beliefs = [_beliefs(design, *pair) for pair in zip(measured.T, noise.T, strict=True)]
        return cls(median_s, unit_s, past["train"], terms, common, measured, noise, beliefs)

    def quantiles(self, trains: pl.DataFrame) -> Floats:
        return self._in_seconds(np.sort(self._estimate(trains)[0], axis=1))

    def interval(self, trains: pl.DataFrame, quantiles: Floats) -> tuple[Floats, Floats]:
        """Where the true quantiles lie about 9 times in 10, around any rival's."""
        reach = _STANDARD_ERRORS * self._estimate(trains)[1]
        middle = np.arcsinh((quantiles - self.median_s) / self.unit_s)
        return self._in_seconds(middle - reach), self._in_seconds(middle + reach)

    def _in_seconds(self, squeezed: Floats) -> Floats:
        return np.asarray(self.median_s + self.unit_s * np.sinh(squeezed))

    @one_thread()
    def _estimate(self, trains: pl.DataFrame) -> tuple[Floats, Floats]:
        """Means and standard errors. A train that a plan has `changed` has no past of its own."""
        rows = trains["train"].replace_strict(self.trains, range(len(self.trains)), default=-1)
        row, design = rows.to_numpy(), self.terms.transform(_features(trains))
        has_past = row >= 0
        if "changed" in trains.columns:
            has_past &= ~trains["changed"].to_numpy()
        means, squares = np.zeros((2, trains.height, len(QUANTILES)))
        for at, beliefs in enumerate(self.beliefs):
            for weight, own_variance, coefficients, covariance in beliefs:
                trust = has_past * own_variance / (own_variance + self.noise[row, at])
                mean = trust * self.measured[row, at] + (1 - trust) * (design @ coefficients)
                unsure = ((design @ covariance) * design).sum(axis=1)
                variance = (1 - trust) * own_variance + (1 - trust) ** 2 * unsure
                means[:, at] += weight * mean
                squares[:, at] += weight * (variance + mean**2)
        return self.common + means, np.sqrt(np.maximum(squares - means**2, 0))


def _features(trains: pl.DataFrame) -> Floats:
    hour = pl.col("departure_s") * 2 * np.pi / DAY_S
    return trains.select(
        pl.col(*FEATURES, "volume", "priority", "run_s").clip(0).log1p(),
        (pl.col("departure_flex_s") + 60).log(),
        sine=hour.sin(),
        cosine=hour.cos(),
    ).to_numpy()


def _terms(trains: int, seed: int) -> Pipeline:
    """A constant, the features, and how near a train is to each of some others."""
    near = Nystroem(gamma=2, n_components=min(trains, _LANDMARKS), random_state=seed)
    constant = FunctionTransformer(lambda rows: np.ones((len(rows), 1)))
    return make_pipeline(
        StandardScaler(),
        FunctionTransformer(lambda rows: np.clip(rows / 3, -1, 1)),
        FeatureUnion([("constant", constant), ("linear", "passthrough"), ("near", near)]),
    )


def _scatter(runs: pl.DataFrame) -> Floats:
    """How a train's delays spread about its median, which a few runs tell only in part."""
    usual = pl.col("delay").median() * pl.len() / (pl.len() + 5)
    return runs.select(pl.col("delay") - usual.over("train")).to_series().to_numpy()


def _measured(delays: pl.Series, scatter: Floats, seed: int) -> tuple[Floats, Floats]:
    """Each train's quantiles and their variances. Resampling shows what so few runs miss."""
    random, counts = np.random.default_rng(seed), delays.list.len().to_numpy()
    whole = np.quantile(scatter, QUANTILES)
    measured, noise = np.zeros((2, len(delays), len(QUANTILES)))
    for count in np.unique(counts).tolist():
        these, weights = counts == count, _rank_weights(count)
        drawn = np.sort(random.choice(scatter, (_RESAMPLES, count)), axis=1) @ weights
        bias = drawn.mean(axis=0) - whole
        measured[these] = delays.filter(these).list.to_array(count).to_numpy() @ weights - bias
        noise[these] = drawn.var(axis=0) + (bias / 2) ** 2 + 1e-6
    return measured, noise


def _rank_weights(count: int) -> Floats:
    """Harrell and Davis's, by which every run has some say in each quantile."""
    below = (count + 1) * np.array(QUANTILES)
    shares = np.linspace(0, 1, count + 1)[:, None]
    return np.diff(np.asarray(betainc(below, count + 1 - below, shares)), axis=0)


def _beliefs(design: Floats, measured: Floats, noise: Floats) -> list[_Belief]:
    """A ridge regression for each pair of spreads, weighted by how likely it makes the data."""
    fits, logged = [], []
    weighted = {own: design / (noise + own**2)[:, None] for own in _OWN_SPREADS}
    sums = {own: (rows.T @ design, rows.T @ measured) for own, rows in weighted.items()}
    for own, shared in product(_OWN_SPREADS, _SHARED_SPREADS):
        (squares, pull), variance = sums[own], noise + own**2
        prior = np.r_[1, np.full(design.shape[1] - 1, shared**2)]
        precision = squares + np.diag(1 / prior)
        coefficients = np.linalg.solve(precision, pull)
        misfit = measured @ (measured / variance) - pull @ coefficients
        size = np.log(variance).sum() + np.log(prior).sum() + np.linalg.slogdet(precision)[1]
        logged.append(-(misfit + size) / 2)
        fits.append((own**2, coefficients, precision))
    weights = softmax(logged)
    weights[weights < _LEAST_WEIGHT] = 0
    return [
        _Belief(weight, own_variance, coefficients, np.linalg.inv(precision))
        for weight, (own_variance, coefficients, precision) in zip(
            weights / weights.sum(), fits, strict=True
        )
        if weight
    ]
