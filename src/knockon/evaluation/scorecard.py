"""A model beside the simple rules, on the same outcomes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Self

import polars as pl

from knockon.evaluation.days import on_days

# An error this little above a rule's is a tie: the two would print alike.
TIE = 0.005


@dataclass(frozen=True)
class Scorecard:
    """`losses` has a row an outcome: its `service_date`, and a column for each of the entrants.

    Those are `model` and the `rules`. `metrics` may also name rivals, and each holds `measure`,
    the mean of such a loss in seconds.
    """

    model: str
    rules: Sequence[str]
    losses: pl.DataFrame
    metrics: Mapping[str, Mapping[str, float]] = field(default_factory=dict)
    measure: str = "mae"

    @property
    def days(self) -> list[date]:
        return self.losses["service_date"].unique().sort().to_list()

    @property
    def error(self) -> float:
        return self._mean(self.model)

    @property
    def baseline(self) -> str:
        """The strongest rule."""
        return min(self.rules, key=self._mean)

    @property
    def baseline_error(self) -> float:
        return self._mean(self.baseline)

    def gain(self, error: float) -> float:
        """The share by which an error is under the strongest rule's."""
        return 1 - error / self.baseline_error if self.baseline_error else -float(error > 0)

    def on(self, days: Sequence[date]) -> Self:
        return replace(self, losses=on_days(self.losses, days), metrics={})

    def _mean(self, name: str) -> float:
        return float(self.losses[name].to_numpy().mean())
