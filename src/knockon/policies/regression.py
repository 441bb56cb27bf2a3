"""Least squares that says which factors it left out, with intervals from resampling days."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl
from numpy.typing import NDArray

Floats = NDArray[np.float64]

MIN_KNOWN_SHARE = 0.5
MIN_DAYS_FOR_INTERVAL = 5
# Keeps a resample solvable when it has missed every day on which a factor varied.
_RIDGE = 1e-8


@dataclass(frozen=True)
class Regression:
    factors: list[str]
    means: Floats
    mean_outcome: float
    coefficients: Floats
    resampled: Floats | None  # a row of coefficients for each resample of days
    r2: float | None
    left_out: dict[str, str]

    def predict(self, rows: pl.DataFrame) -> Floats:
        return self.mean_outcome + _centred(rows, self.factors, self.means) @ self.coefficients

    def coefficient(self, factor: str) -> float:
        """Zero for a factor that was left out."""
        kept = factor in self.factors
        return float(self.coefficients[self.factors.index(factor)]) if kept else 0.0

    def deviations(self, factor: str) -> Floats:
        """How far each resample's coefficient is from the fit's."""
        if self.resampled is None or factor not in self.factors:
            return np.zeros(1)
        return self.resampled[:, self.factors.index(factor)] - self.coefficient(factor)

    def table(self) -> pl.DataFrame:
        low = high = [None] * len(self.factors)
        if self.resampled is not None:
            low, high = np.quantile(self.resampled, [0.025, 0.975], axis=0).tolist()
        numbers = dict.fromkeys(("coefficient", "low", "high"), pl.Float64)
        return pl.DataFrame(
            [
                *(
                    (*row, None)
                    for row in zip(self.factors, self.coefficients, low, high, strict=True)
                ),
                *((factor, None, None, None, why) for factor, why in self.left_out.items()),
            ],
            {"factor": pl.String, **numbers, "left_out": pl.String},
            orient="row",
        )


def regress(
    rows: pl.DataFrame,
    outcome: str,
    factors: Sequence[str],
    max_inflation: float,
    day_weights: NDArray[np.int64] | None = None,
) -> Regression:
    """Of collinear factors, the earlier one stays. `rows["day"]` indexes `day_weights`' columns."""
    kept, left_out = _usable(rows, factors, max_inflation)
    means = np.array([rows[factor].mean() for factor in kept], dtype=float)
    X, y = _centred(rows, kept, means), rows[outcome].to_numpy()
    scale = X.std(axis=0)
    design = np.column_stack([np.ones(len(y)), X / scale, y - y.mean()])
    coefficients = _solve(design.T @ design)[1:] / scale
    resampled = None
    if day_weights is not None and rows["day"].n_unique() >= MIN_DAYS_FOR_INTERVAL:
        resampled = _resampled(design, rows["day"].to_numpy(), day_weights)[:, 1:] / scale
    r2 = float(1 - (y - X @ coefficients).var() / y.var()) if y.var() else None
    return Regression(kept, means, float(y.mean()), coefficients, resampled, r2, left_out)


def _centred(rows: pl.DataFrame, factors: Sequence[str], means: Floats) -> Floats:
    """An unknown value counts as the mean."""
    if not factors:
        return np.zeros((rows.height, 0))
    values: Floats = rows.select(pl.col(factors).cast(pl.Float64)).to_numpy()
    return np.nan_to_num(values - means)


def _usable(
    rows: pl.DataFrame, factors: Sequence[str], max_inflation: float
) -> tuple[list[str], dict[str, str]]:
    left_out = {factor: why for factor in factors if (why := _unusable(rows[factor]))}
    varied = [factor for factor in factors if factor not in left_out]
    X = _centred(rows, varied, np.array([rows[factor].mean() for factor in varied], dtype=float))
    X /= np.linalg.norm(X, axis=0)
    correlation = X.T @ X
    kept: list[int] = []
    for i, factor in enumerate(varied):
        weights = np.linalg.solve(correlation[np.ix_(kept, kept)], correlation[kept, i])
        if 1 - weights @ correlation[kept, i] < 1 / max_inflation:
            left_out[factor] = f"collinear with {varied[kept[np.abs(weights).argmax()]]}"
        else:
            kept.append(i)
    return [varied[i] for i in kept], left_out


def _unusable(values: pl.Series) -> str | None:
    if values.count() < MIN_KNOWN_SHARE * len(values):
        return "not in the data"
    return "does not vary" if np.ptp(values.drop_nulls().to_numpy()) < 1e-9 else None


def _resampled(design: Floats, day: NDArray[np.int64], day_weights: NDArray[np.int64]) -> Floats:
    # A fit needs only sums of products, so each resample is a weighted sum of the days' sums.
    order = np.argsort(day, kind="stable")
    days, starts = np.unique(day[order], return_index=True)
    sums = np.array([part.T @ part for part in np.split(design[order], starts[1:])])
    return _solve(np.tensordot(day_weights[:, days], sums, axes=1))


def _solve(sums: Floats) -> Floats:
    """Coefficients from sums of products whose last row and column are the outcome's."""
    ridge = _RIDGE * np.eye(sums.shape[-1] - 1)
    solved = np.linalg.solve(sums[..., :-1, :-1] + ridge, sums[..., :-1, -1:])
    return np.asarray(solved[..., 0], dtype=float)
