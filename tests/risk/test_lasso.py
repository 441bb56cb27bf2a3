import numpy as np
import polars as pl
import pytest
from sklearn.linear_model import QuantileRegressor
from sklearn.preprocessing import PolynomialFeatures, StandardScaler
from sklearn.utils.estimator_checks import parametrize_with_checks

from knockon.evaluation.metrics import pinball
from knockon.risk.lasso import LassoQuantileRegressor, QuantileProblem
from knockon.risk.quantiles import QUANTILES


def sample(rows, seed=0):
    random = np.random.default_rng(seed)
    X = random.gamma(2, 1, (rows, 3))
    return X, 60 * X[:, 0] + 30 * X[:, 0] * X[:, 1] + random.gamma(2, 40 + 20 * X[:, 0])


@parametrize_with_checks([LassoQuantileRegressor()])
def test_it_is_a_scikit_learn_estimator(estimator, check):
    check(estimator)


@pytest.mark.parametrize("quantile", [0.01, 0.5, 0.95])
@pytest.mark.parametrize("alpha", [0, 1e-3, 0.1, 50])
@pytest.mark.parametrize("standardize", [False, True])
def test_it_reaches_the_objective_of_quantile_regressor(quantile, alpha, standardize):
    X, y = sample(250)
    terms = PolynomialFeatures(2, include_bias=False).fit_transform(X)
    scale = StandardScaler().fit(terms).scale_ if standardize else 1
    oracle = QuantileRegressor(quantile=quantile, alpha=alpha).fit(terms / scale, y)
    ours = LassoQuantileRegressor(quantile, alpha=alpha, standardize=standardize).fit(X, y)

    best = pinball(y, oracle.predict(terms / scale), quantile) + alpha * np.abs(oracle.coef_).sum()
    reached = pinball(y, ours.predict(X), quantile) + alpha * np.abs(ours.coef_ * scale).sum()
    assert reached == pytest.approx(best, abs=1e-6)


def test_a_solve_from_the_last_optimum_equals_a_fresh_one():
    X, y = sample(4000)
    use = np.arange(4000) % 10 > 0
    problem = QuantileProblem(X, y, np.ones(4000), standardize=False)
    problem.solve(0.1, 0.5, ~use)
    fresh = QuantileProblem(X[use], y[use], np.ones(use.sum()), standardize=False)
    assert problem.solve(0.9, 0.01, use) == pytest.approx(fresh.solve(0.9, 0.01), abs=1e-6)


def test_the_penalty_keeps_only_the_true_terms():
    X, y = sample(3000)
    lasso = LassoQuantileRegressor(alpha=0.03).fit(pl.DataFrame(X, ["tc", "atp", "sh"]), y)
    kept = set(lasso.terms_[lasso.coef_ != 0])
    assert {"tc", "tc atp"} <= kept
    assert not kept & {"sh", "sh^2", "atp sh"}


def test_quantiles_never_cross_even_far_from_the_data():
    lasso = LassoQuantileRegressor(QUANTILES, alpha=0).fit(*sample(60))
    far = np.random.default_rng(1).uniform(-20, 20, (200, 3))
    raw = lasso.polynomial_.transform(far) @ lasso.coef_.T + lasso.intercept_
    assert (np.diff(raw) < 0).any()
    assert (np.diff(lasso.predict(far)) >= 0).all()


@pytest.mark.parametrize(
    "settings",
    [{"quantiles": 1}, {"quantiles": (0.9, 0.1)}, {"alpha": -1}, {"alpha": (1, 2)}],
    ids=str,
)
def test_wrong_settings_are_named(settings):
    with pytest.raises(ValueError, match=next(iter(settings))):
        LassoQuantileRegressor(**settings).fit(*sample(20))
