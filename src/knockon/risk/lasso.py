"""Lasso quantile regression: equation 4 of Shih et al., solved through its dual."""

from collections.abc import Sequence
from typing import Any, Self

import highspy
import numpy as np
from numpy.typing import ArrayLike
from sklearn.base import BaseEstimator, RegressorMixin
from sklearn.preprocessing import PolynomialFeatures, StandardScaler
from sklearn.utils.validation import _check_sample_weight, check_is_fitted, validate_data

from knockon.risk.quantiles import Floats

# A cold start takes more than linear time, so a large problem starts from a sample's optimum.
_COLD_ROWS = 1500


class LassoQuantileRegressor(RegressorMixin, BaseEstimator):  # type: ignore[misc]
    """Quantiles as polynomials of the features, with an L1 penalty on each term.

    For each quantile it minimises the mean pinball loss plus `alpha` times the sum of the absolute
    coefficients. With `degree=1, standardize=False` that is `QuantileRegressor`'s problem.

    Parameters
    ----------
    quantiles : One level, or several in rising order. With several, `predict` gives a column
        each, sorted within a row so that they never cross.
    alpha : The penalty: one for all quantiles, or one each.
    degree : 2 adds every square and every product of two features.
    standardize : Penalise terms as if each had unit variance, so that units do not matter.

    Attributes
    ----------
    terms_ : The names of the terms.
    coef_, intercept_ : In the terms' own units; a row a quantile if there are several.
    """

    def __init__(
        self,
        quantiles: float | Sequence[float] = 0.5,
        *,
        alpha: float | Sequence[float] = 1e-3,
        degree: int = 2,
        standardize: bool = True,
    ) -> None:
        self.quantiles = quantiles
        self.alpha = alpha
        self.degree = degree
        self.standardize = standardize

    def fit(self, X: Any, y: ArrayLike, sample_weight: ArrayLike | None = None) -> Self:
        levels, penalties = self._checked_settings()
        X, y = validate_data(self, X, y, dtype=np.float64, y_numeric=True)
        weights = _check_sample_weight(sample_weight, X, ensure_non_negative=True)
        self.polynomial_ = PolynomialFeatures(self.degree, include_bias=False).fit(X)
        self.terms_ = self.polynomial_.get_feature_names_out(
            getattr(self, "feature_names_in_", None)
        )
        problem = QuantileProblem(
            self.polynomial_.transform(X), np.asarray(y, float), weights, self.standardize
        )
        fitted = np.array([problem.solve(*pair) for pair in zip(levels, penalties, strict=True)])
        fitted = fitted if np.ndim(self.quantiles) else fitted[0]
        self.intercept_, self.coef_ = fitted.T[0], fitted[..., 1:]
        return self

    def predict(self, X: Any) -> Floats:
        check_is_fitted(self)
        X = validate_data(self, X, dtype=np.float64, reset=False)
        predicted: Floats = self.polynomial_.transform(X) @ self.coef_.T + self.intercept_
        return np.sort(predicted, axis=1) if predicted.ndim == 2 else predicted

    def _checked_settings(self) -> tuple[Floats, Floats]:
        levels = np.atleast_1d(np.asarray(self.quantiles, float))
        if not (levels.size and np.all(np.diff([0, *levels, 1]) > 0)):
            raise ValueError(f"quantiles must rise, between 0 and 1, not {self.quantiles}")
        penalties = np.asarray(self.alpha, float)
        if penalties.shape not in ((), levels.shape) or not np.all(penalties >= 0):
            raise ValueError(f"alpha must be 0 or more, one or one a quantile, not {self.alpha}")
        return levels, np.broadcast_to(penalties, levels.shape)


class QuantileProblem:
    """The dual: a variable a row, but only a constraint a term, whose prices are the coefficients.

    The quantile, the penalty and the rows held out are all bounds, so each solve after the first
    starts from the last optimum and takes a few steps.
    """

    def __init__(self, terms: Floats, y: Floats, weights: Floats, standardize: bool = True) -> None:
        scaler = StandardScaler().fit(terms, sample_weight=weights)
        self._mean, self._scale = scaler.mean_, scaler.scale_
        # HiGHS's tolerances are absolute, so it always sees terms and delays of about unit size.
        self._unit = float(np.abs(y - np.median(y)).mean()) or 1.0
        self._centre = float(np.median(y))
        self._limits = np.r_[0.0, np.ones_like(self._scale) if standardize else 1 / self._scale]
        self._weights = weights / weights.mean()
        self._cold = True
        design = np.c_[np.ones(len(y)), scaler.transform(terms)]
        self._highs = _linear_program(design, (self._centre - y) / self._unit)

    def solve(self, quantile: float, penalty: float, use: ArrayLike = True) -> Floats:
        """The intercept and the coefficients, fitted on the rows where `use` is true."""
        weights = self._weights * np.asarray(use)
        if self._cold and (step := len(weights) // _COLD_ROWS) > 1:
            self._run(quantile, penalty, weights * (np.arange(len(weights)) % step == 0))
        self._cold = False
        prices = -self._unit * self._run(quantile, penalty, weights)
        coefficients = prices[1:] / self._scale + 0.0
        return np.append(self._centre + prices[0] - coefficients @ self._mean, coefficients)

    def _run(self, quantile: float, penalty: float, weights: Floats) -> Floats:
        rows = np.arange(len(weights), dtype=np.int32)
        self._highs.changeColsBounds(len(rows), rows, (quantile - 1) * weights, quantile * weights)
        for term, limit in enumerate(penalty * weights.sum() * self._limits):
            self._highs.changeRowBounds(term, -limit, limit)
        for _ in range(2):
            self._highs.run()
            if self._highs.getModelStatus() == highspy.HighsModelStatus.kOptimal:
                return np.array(self._highs.getSolution().row_dual)
            self._highs.clearSolver()  # Nearly equal terms can spoil a reused basis.
        raise ArithmeticError(f"HiGHS found no optimum for the quantile {quantile}")


def _linear_program(design: Floats, costs: Floats) -> highspy.Highs:
    rows, terms = design.shape
    highs = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("presolve", "off")
    for _ in range(terms):
        highs.addRow(0, 0, 0, np.empty(0, np.int32), np.empty(0))
    starts = np.arange(rows, dtype=np.int32) * terms
    places = np.tile(np.arange(terms, dtype=np.int32), rows)
    closed = np.zeros(rows)
    highs.addCols(rows, costs, closed, closed, design.size, starts, places, design.ravel())
    return highs
