"""What corrects the anchor: a linear lean, then trees for the median and the band."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol, Self

import numpy as np
import polars as pl

from knockon.evaluation.model import Parts
from knockon.evaluation.rows import matrix
from knockon.forecast.trees import Array, Trees
from knockon.parallel import side_by_side

col = pl.col

LEVELS = (0.1, 0.9)
# More rows than this are worth sharing out among the cores.
_ROWS_APART = 6000
# Each kind of row has its own corrector: the first event of a run is unlike any further on.
KINDS = {
    "running": col("started"),
    "starting": ~col("started") & (col("step") == 0),
    "waiting": ~col("started") & (col("step") > 0),
}
_PLAIN_TERMS = (
    *("rebound_s", "incidents_s", "last_train_s", "last_train_quick_s", "last_2_trains_s"),
    *("last_5_trains_s", "last_8_trains_s", "last_day_s", "stuck_ahead_s", "opposing_s"),
    *("habit_gap_s", "service_gain_s", "path_spread_s", "meet_waits_s"),
)


def lean_terms() -> list[pl.Expr]:
    """A stored model has a weight for each, in this order, so new ones go at the end."""
    held, later, links = col("held_s"), col("ahead_later_s"), col("links")
    inbound, estimate = col("to_inbound_s"), col("to_estimate_s")
    return [
        *(col(name) for name in _PLAIN_TERMS),
        *(held.clip(0, limit_s) for limit_s in (120, 600, 1800)),
        *((col("overdue_s") + margin_s).clip(0, 60) for margin_s in (0, 60)),
        *(later.clip(0, limit_s) for limit_s in (300, 1800)),
        *(col(name).clip(90, 900) - 90 for name in ("last_loss_s", "loss_of_3_s")),
        *(col(name) * links for name in ("mean_loss_s", "mean_running_loss_s")),
        col("to_best_s").clip(-120, 120),
        col("to_usual_s").clip(-300, 300),
        col("to_last_trains_s").clip(-300, 600),
        col("line_delay_s") * links / 10,
        (240 - col("least_gap_s")).clip(0, 900),
        *((inbound + 120).clip(0, limit_s) for limit_s in (120, 720, 1920)),
        *((col("to_meet_s") + 60).clip(0, limit_s) for limit_s in (120, 900)),
        *((col("most_behind_s") + 180).clip(0, limit_s) for limit_s in (180, 480, 1200)),
        col("to_connection_s").clip(0, 600),
        *(estimate, estimate.clip(-120, 120), col("to_near_estimate_s")),
    ]


def with_lean(rows: pl.DataFrame, weights: Sequence[float]) -> pl.DataFrame:
    # Summed term by term, since a matrix product's rounding depends on the rows around.
    terms = zip(lean_terms(), weights, strict=False)
    lean = pl.sum_horizontal(pl.lit(0.0), *(term.cast(pl.Float64) * w for term, w in terms if w))
    return rows.with_columns(lean_s=lean.round())


def base_s(rows: pl.DataFrame) -> Array:
    """The delay that the trees correct."""
    return (rows["anchor_s"] + rows["lean_s"]).to_numpy()


class Band(Protocol):
    def predict(self, X: Array) -> Array:
        """A row for each of `LEVELS`."""
        ...


@dataclass(frozen=True)
class BoostedBand:
    low: Trees
    high: Trees

    def predict(self, X: Array) -> Array:
        return np.stack([self.low.predict(X), self.high.predict(X)])


@dataclass(frozen=True)
class Corrector:
    features: list[str]
    lean: list[float]
    median: Trees
    band: Band

    def corrected(self, rows: pl.DataFrame) -> pl.DataFrame:
        """Add `low_s`, `middle_s` and `high_s`."""
        leaning = with_lean(rows, self.lean)
        base, X = base_s(leaning), matrix(leaning, self.features)
        parts = np.array_split(X, len(X) // _ROWS_APART + 1)
        found = side_by_side(self._quantiles, parts) if parts[1:] else [self._quantiles(X)]
        low, high, middle = base + np.hstack(found)
        return rows.with_columns(low_s=low, middle_s=middle, high_s=high)

    def to_parts(self, name: str) -> Parts:
        assert isinstance(self.band, BoostedBand), "the forest is only a rival"
        trees = {"median": self.median, "low": self.band.low, "high": self.band.high}
        return Parts(
            {name: {"features": self.features, "lean": self.lean}},
            {f"{name}_{level}": found.nodes for level, found in trees.items()},
        )

    def _quantiles(self, X: Array) -> Array:
        return np.vstack([self.band.predict(X), self.median.predict(X)])

    @classmethod
    def from_parts(cls, parts: Parts, name: str) -> Self:
        median, low, high = (Trees(parts.tables[f"{name}_{n}"]) for n in ("median", "low", "high"))
        return cls(**parts.settings[name], median=median, band=BoostedBand(low, high))
