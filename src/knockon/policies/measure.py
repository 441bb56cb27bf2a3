"""One thing that a railway could do: what it changes, and what it costs."""

from collections.abc import Mapping
from dataclasses import dataclass

import polars as pl

from knockon.policies.sections import ALL


@dataclass(frozen=True, eq=False)
class Measure:
    """Amounts are a year's, except `capital`."""

    policy: str
    description: str
    # What it adds to each factor, on the rows that `where` selects.
    where: pl.Expr
    changes: Mapping[str, pl.Expr]
    cost: float
    capital: float = 0.0
    operating_saved: float = 0.0
    # Passenger-hours that the timetable itself gains, or loses if negative.
    timetabled_hours: float = 0.0
    train_class: str = ALL
    track: str = ALL
    stations: tuple[str, ...] = ()
    # For a crossing upgrade, the type that it replaces.
    crossings: str = ""
    # Whether it is priced with the cost file's operating costs.
    operates: bool = False
    # For a retiming, its `schemas.retime.Shifts`.
    shifts: pl.DataFrame | None = None

    @property
    def priced_by(self) -> str:
        """Its table of the cost file."""
        return "timetable_change" if self.policy == "retiming" else self.policy

    def change(self, factor: str) -> pl.Expr:
        """In every row: zero where the measure does not act or the data cannot say."""
        change = self.changes[factor].cast(pl.Float64)
        return pl.when(self.where & change.is_finite()).then(change).otherwise(0.0)
