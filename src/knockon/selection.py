"""The filters that commands share: a period, operators, classes and stations."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import TypeAlias

import polars as pl

Names: TypeAlias = str | Sequence[str] | None


@dataclass(frozen=True)
class Selection:
    """Both dates are included. No names means all."""

    since: date = date.min
    until: date = date.max
    operators: tuple[str, ...] = ()
    classes: tuple[str, ...] = ()
    stations: tuple[str, ...] = ()

    @property
    def names(self) -> dict[str, tuple[str, ...]]:
        """The names that were given, by their column of the events."""
        given = {"operator": self.operators, "train_class": self.classes, "station": self.stations}
        return {column: names for column, names in given.items() if names}

    def has_day(self, day: date) -> bool:
        return self.since <= day <= self.until

    def events(self) -> pl.Expr:
        """Holds for the chosen trains' events at the chosen stations."""
        named = (pl.col(column).is_in(names) for column, names in self.names.items())
        return pl.all_horizontal(pl.col("service_date").is_between(self.since, self.until), *named)

    def runs(self) -> pl.Expr:
        """Holds for every event of a run that has a chosen one."""
        return self.events().any().over("run_id")

    def in_words(self) -> str:
        """The names, like "class A at Bray". Empty if there are none."""
        leads = {"operator": "operator", "train_class": "class", "station": "at"}
        return " ".join(f"{leads[key]} {' or '.join(names)}" for key, names in self.names.items())


EVERYTHING = Selection()
