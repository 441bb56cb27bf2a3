"""One set of error measures for all models. Each is in the unit of its inputs."""

import numpy as np
import polars as pl
from numpy.typing import ArrayLike, NDArray

RESAMPLES = 1000


def errors(observed: ArrayLike, predicted: ArrayLike) -> dict[str, float]:
    """`mad` is `mae` under the name that Shih et al. give it."""
    truth = np.asarray(observed, dtype=float)
    miss = truth - np.asarray(predicted, dtype=float)
    mae, mse, variance = float(np.abs(miss).mean()), float((miss**2).mean()), float(truth.var())
    r2 = 1 - mse / variance if variance else float("nan")
    return {"mae": mae, "mad": mae, "rmse": mse**0.5, "r2": r2}


def pinball(observed: ArrayLike, predicted: ArrayLike, quantile: ArrayLike) -> float:
    return float(pinball_losses(observed, predicted, quantile).mean())


def pinball_losses(
    observed: ArrayLike, predicted: ArrayLike, quantile: ArrayLike
) -> NDArray[np.float64]:
    miss = np.asarray(observed, dtype=float) - np.asarray(predicted, dtype=float)
    level = np.asarray(quantile, dtype=float)
    return np.asarray(np.maximum(level * miss, (level - 1) * miss))


def day_weights(days: int, seed: int = 0, resamples: int = RESAMPLES) -> NDArray[np.int64]:
    """How often each day is drawn, a row a resample. Delays within a day are not independent."""
    return np.random.default_rng(seed).multinomial(days, np.full(days, 1 / days), size=resamples)


def mean_interval(rows: pl.DataFrame, value: pl.Expr, seed: int = 0) -> tuple[float, float, float]:
    """The mean of `value`, and its 95% interval from resampling service dates."""
    daily = rows.group_by("service_date").agg(total=value.cast(pl.Float64).sum(), n=value.count())
    total, n = daily.filter(pl.col("n") > 0).sort("service_date").select("total", "n").to_numpy().T
    weights = day_weights(len(n), seed)
    low, high = np.quantile(weights @ total / (weights @ n), [0.025, 0.975])
    return float(total.sum() / n.sum()), float(low), float(high)
