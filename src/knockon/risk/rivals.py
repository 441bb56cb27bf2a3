"""Five ways to turn a train's features into its delay quantiles.

Each is fitted on arrivals (a row a run, with its train's features and `delay_s`), and gives a
function from trains to a row of quantiles each.
"""

from collections.abc import Callable, Sequence

import numpy as np
import polars as pl
from quantile_forest import RandomForestQuantileRegressor
from scipy.optimize import minimize
from sklearn.preprocessing import StandardScaler

from knockon.risk.conflicts import FEATURES
from knockon.risk.lasso import LassoQuantileRegressor
from knockon.risk.quantiles import QUANTILES, Floats, observed_quantiles

# All that a plan says about a train, so that a forest fitted on a log can judge a plan.
TRAIN_FEATURES = (*FEATURES, "volume", "priority", "departure_s", "run_s", "departure_flex_s")
MIN_OWN_ARRIVALS = 10
# A path with this many arrivals is trusted half way, since its trains run on different days.
PATH_PRIOR_ARRIVALS = 30
NO_PATHS = pl.DataFrame(schema={"train": pl.String, "path": pl.String})
ARRIVALS_A_TREE = 6000
SLIGHT_PENALTIES = (1e-3,) * len(QUANTILES)

Predictor = Callable[[pl.DataFrame], Floats]


def lasso_coefficients(
    arrivals: pl.DataFrame, penalties: Sequence[float], features: Sequence[str] = FEATURES
) -> pl.DataFrame:
    """The fitted lasso, as `schemas.risk.RiskCoefficients`."""
    distinct = arrivals.group_by(*features, "delay_s").len().sort(pl.all())
    lasso = LassoQuantileRegressor(QUANTILES, alpha=penalties)
    lasso.fit(distinct.select(features), distinct["delay_s"], distinct["len"].to_numpy())
    terms = ["intercept", *lasso.terms_]
    return pl.DataFrame(
        {
            "quantile": np.repeat(QUANTILES, len(terms)),
            "term": terms * len(QUANTILES),
            "coefficient_s": np.c_[lasso.intercept_, lasso.coef_].ravel().round(6) + 0.0,
            "penalty": np.repeat(penalties, len(terms)),
        }
    )


def polynomial(coefficients: pl.DataFrame) -> Predictor:
    """The lasso, from its table: what is shown is what is served."""
    terms = coefficients["term"].unique(maintain_order=True)
    matrix = coefficients["coefficient_s"].to_numpy().reshape(len(QUANTILES), len(terms))

    def predict(trains: pl.DataFrame) -> Floats:
        values = np.ones((trains.height, len(terms)))
        for column, term in enumerate(terms[1:], start=1):
            for name, _, power in (factor.partition("^") for factor in term.split()):
                values[:, column] *= trains[name].to_numpy() ** int(power or 1)
        return np.sort(values @ matrix.T, axis=1)

    return predict


def fit(rival: str, arrivals: pl.DataFrame, seed: int) -> Predictor:
    """One of the rivals that need neither tuning nor a train's own past."""
    if rival == "forest":
        return forest(arrivals, seed)
    return {"volume": volume, "weibull": weibull}[rival](arrivals)


def volume(arrivals: pl.DataFrame) -> Predictor:
    """The delay-volume curve that the paper sets out to improve on."""
    return polynomial(lasso_coefficients(arrivals, SLIGHT_PENALTIES, ["volume"]))


def forest(arrivals: pl.DataFrame, seed: int) -> Predictor:
    fitted = RandomForestQuantileRegressor(
        60,
        min_samples_leaf=40,  # Enough arrivals to show a tail.
        max_samples_leaf=None,
        max_samples=min(arrivals.height, ARRIVALS_A_TREE),
        max_features=0.4,
        random_state=seed,
    ).fit(arrivals.select(TRAIN_FEATURES).to_numpy(), arrivals["delay_s"].to_numpy())
    return lambda trains: fitted.predict(trains.select(TRAIN_FEATURES).to_numpy(), list(QUANTILES))


def weibull(arrivals: pl.DataFrame) -> Predictor:
    """After Sogin et al.: log scale and log shape are linear in the conflicts.

    A Weibull delay is positive, so it counts from just before the earliest usual arrival.
    """
    delays = arrivals["delay_s"].to_numpy()
    earliest = np.quantile(delays, 0.005)
    unit = float(np.abs(delays - earliest).mean()) or 1.0
    zero = earliest - 0.02 * unit
    logged = np.log(np.maximum((delays - zero) / unit, 0.02))
    scaler = StandardScaler().fit(arrivals.select(FEATURES))

    def design(rows: pl.DataFrame) -> Floats:
        return np.column_stack([np.ones(rows.height), scaler.transform(rows.select(FEATURES))])

    start = np.zeros(2 * (len(FEATURES) + 1))
    bounds = [(-3, 3)] * len(start)
    fit = minimize(_weibull_loss, start, (design(arrivals), logged), jac=True, bounds=bounds)

    def predict(trains: pl.DataFrame) -> Floats:
        scale, shape = np.exp(np.clip(fit.x.reshape(2, -1) @ design(trains).T, -2, 5))[:, :, None]
        return np.asarray(zero + unit * scale * (-np.log1p(-np.array(QUANTILES))) ** (1 / shape))

    return predict


def _weibull_loss(weights: Floats, design: Floats, logged: Floats) -> tuple[float, Floats]:
    """The mean negative log-likelihood, and its gradient."""
    log_scale, log_shape = weights.reshape(2, -1) @ design.T
    shape = np.exp(np.minimum(log_shape, 30))
    power = shape * (logged - log_scale)
    hazard = np.exp(np.minimum(power, 30))
    slopes = np.array([shape * (1 - hazard), power * (hazard - 1) - 1])
    return float((hazard - power - log_shape).mean()), (slopes @ design).ravel() / len(logged)


def history(arrivals: pl.DataFrame, paths: pl.DataFrame = NO_PATHS) -> Predictor:
    """A train's own past quantiles. With few arrivals, its daily path's, or else all trains'."""
    shared = arrivals.join(paths, on="train").select("delay_s", train="path")
    own, path = _well_known(arrivals), dict(paths.iter_rows())
    pooled = np.quantile(arrivals["delay_s"].to_numpy(), QUANTILES)
    trust = dict(shared.group_by("train").agg(pl.len() / (pl.len() + PATH_PRIOR_ARRIVALS)).rows())
    of_path = {name: pooled + trust[name] * (q - pooled) for name, q in _well_known(shared).items()}
    return lambda trains: np.array(
        [own.get(name, of_path.get(path.get(name, ""), pooled)) for name in trains["train"]]
    )


def _well_known(arrivals: pl.DataFrame) -> dict[str, Floats]:
    enough = arrivals.filter(pl.len().over("train") >= MIN_OWN_ARRIVALS)
    if enough.is_empty():
        return {}
    names, quantiles, _ = observed_quantiles(enough, unbiased_coverage=True)
    return dict(zip(names, quantiles, strict=True))
