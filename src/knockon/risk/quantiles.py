"""The 13 quantiles of the paper's Table 1: observing them, scoring them and reading chances off."""

import numpy as np
import polars as pl
from numpy.typing import NDArray

from knockon.evaluation.metrics import errors, pinball, pinball_losses

QUANTILES = (0.01, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99)

Floats = NDArray[np.float64]


def observed_quantiles(
    arrivals: pl.DataFrame, unbiased_coverage: bool = False
) -> tuple[pl.Series, Floats, NDArray[np.int64]]:
    """The trains in order of name, a row of quantiles for each, and how many arrivals each has.

    A new arrival falls below the k-th of n old ones k times in n + 1. `unbiased_coverage` places
    the quantiles so; otherwise each is as often above the true one as below it.
    """
    ordered = arrivals.sort("train", "delay_s")
    trains = ordered.group_by("train", maintain_order=True).len()
    counts = trains["len"].to_numpy().astype(np.int64)
    n, offset = counts[:, None], 0 if unbiased_coverage else 1 / 3
    rank = np.clip(np.array(QUANTILES) * (n + 1 - 2 * offset) + offset - 1, 0, n - 1)
    places = (counts.cumsum() - counts)[:, None] + rank
    delays = ordered["delay_s"].to_numpy()
    return trains["train"], np.interp(places, np.arange(len(delays)), delays), counts


def score(
    arrivals: pl.DataFrame, trains: pl.Series, predicted: Floats
) -> tuple[dict[str, float], pl.DataFrame]:
    """Metrics over all quantiles, and coverage and MAD (equation 5) at each.

    `predicted` has a row for each of `trains`. A train counts once for each of its arrivals.
    """
    rows = {name: row for row, name in enumerate(trains)}
    names, observed, counts = observed_quantiles(arrivals)
    delays = arrivals.sort("train")["delay_s"].to_numpy()[:, None]
    predicted = predicted[[rows[name] for name in names]].repeat(counts, axis=0)
    observed = observed.repeat(counts, axis=0)
    coverage = (delays <= predicted + 1e-6).mean(axis=0)
    distance = errors(observed, predicted)
    metrics = {
        **{name: distance[name] for name in ("mae", "mad", "rmse")},
        "pinball": pinball(delays, predicted, QUANTILES),
        "coverage": float(coverage[QUANTILES.index(0.9)]),
    }
    mad = np.abs(observed - predicted).mean(axis=0)
    return metrics, pl.DataFrame({"quantile": QUANTILES, "coverage": coverage, "mad_s": mad})


def losses(arrivals: pl.DataFrame, trains: pl.Series, predicted: Floats) -> Floats:
    """Each arrival's mean pinball loss. `predicted` has a row for each of `trains`."""
    rows = arrivals["train"].replace_strict(trains, range(len(trains))).to_numpy()
    each = pinball_losses(arrivals.select("delay_s"), predicted[rows], QUANTILES)
    return np.asarray(each.mean(axis=1))


def chance_over(predicted: Floats, delay_s: float) -> Floats:
    """Each row's chance of a greater delay. Between and beyond quantiles it falls exponentially."""
    log_chance = np.log1p(-np.array(QUANTILES))
    above = np.clip((predicted <= delay_s + 1e-6).sum(axis=1), 1, len(QUANTILES) - 1)
    rows = np.arange(len(predicted))
    low, high = predicted[rows, above - 1], predicted[rows, above]
    way = (delay_s - low + 1e-6) / np.maximum(high - low, 1e-9)
    logged = log_chance[above - 1] + way * (log_chance[above] - log_chance[above - 1])
    return np.asarray(np.exp(np.minimum(logged, 0)).round(4))
