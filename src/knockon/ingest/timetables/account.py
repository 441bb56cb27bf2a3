"""The account of a timetable's rows: read = loaded + repeated + rejected."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import polars as pl

from knockon.ingest.accounts import REJECTS
from knockon.ingest.files.tables import Table
from knockon.timetable.model import Reading, Timetable


class Rule(NamedTuple):
    name: str
    column: str  # of the file
    holds: pl.Expr


@dataclass
class Account:
    read: int = 0
    repeated: int = 0
    rejects: list[pl.DataFrame] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    def open(self, table: Table, *values: pl.Series, **named: pl.Series) -> pl.DataFrame:
        """`line` and the values read from a table, without the rows that repeat an earlier one."""
        rows = table.rows.select("line", *values, **named)
        first = table.rows.select(pl.struct(pl.exclude("line")).is_first_distinct()).to_series()
        self.read += rows.height
        self.repeated += rows.height - int(first.sum())
        return rows.filter(first)

    def screen(self, table: Table, rows: pl.DataFrame, *rules: Rule) -> pl.DataFrame:
        """The rows that keep every rule. Each rule sees only the rows that kept those before it."""
        for rule in rules:
            holds = rows.select(rule.holds.fill_null(False)).to_series()
            if not holds.all():
                broken = table.rows.join(rows.filter(~holds), on="line", how="semi")
                self.rejects.append(
                    broken.select(
                        file=pl.lit(table.file),
                        line="line",
                        rule=pl.lit(rule.name),
                        column=pl.lit(rule.column),
                        value=rule.column,
                    ).cast(REJECTS)
                )
                rows = rows.filter(holds)
        return rows

    def pass_over(self, rows: pl.DataFrame, unwanted: pl.Expr) -> pl.DataFrame:
        """Rows that were not asked for are no part of the account."""
        wanted = rows.remove(unwanted)
        self.read -= rows.height - wanted.height
        return wanted

    @property
    def rejected(self) -> pl.DataFrame:
        return pl.concat([REJECTS.to_frame(), *self.rejects])

    def close(self, timetable: Timetable, format: str) -> Reading:
        return Reading(timetable, format, self.read, self.repeated, self.rejected, self.notes)


def is_read(name: str, column: str, value: str | None = None) -> Rule:
    return Rule(name, column, pl.col(value or column).is_not_null())


def is_among(name: str, column: str, known: pl.Series, value: str | None = None) -> Rule:
    return Rule(name, column, pl.col(value or column).is_in(known.implode()))


def is_unique(column: str, key: Sequence[str] = ()) -> Rule:
    return Rule("id_is_unique", column, pl.struct(key or column).is_first_distinct())
