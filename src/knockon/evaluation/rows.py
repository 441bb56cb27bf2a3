"""Rows made ready for an estimator."""

from collections.abc import Sequence

import numpy as np
import polars as pl
from numpy.typing import NDArray


def log_resolution_s(actual: pl.Series) -> int:
    """Whether a log gives its times to the minute, the half minute or the second."""
    seconds = actual.drop_nulls().dt.second().to_numpy()
    return next(step for step in (60, 30, 1) if np.mean(seconds % step == 0) >= 0.95)


def matrix(rows: pl.DataFrame, features: Sequence[str]) -> NDArray[np.float64]:
    return rows.select(features).cast(pl.Float64).to_numpy()


def at_most(rows: pl.DataFrame, most: int, seed: int) -> pl.DataFrame:
    return rows.sample(most, seed=seed) if rows.height > most else rows
