"""The account of one file: rows read = loaded + repeated + rejected."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import polars as pl

from knockon.errors import InputError
from knockon.settings.ingest import IngestSettings

REJECTS = pl.Schema(
    {
        "file": pl.String,
        "line": pl.Int64,
        "rule": pl.String,
        "column": pl.String,
        "value": pl.String,
    }
)
# What a row that is cut short breaks.
_UNREADABLE = "_is_readable$|_is_filled$|_is_known$"
_SET_ASIDE = {
    "midnight_is_real": "times of 00:00 that stand for no time",
    "times_run_forward": "actual times that run backwards",
}


# Takes each `file`'s service dates and stations, and gives the reason for each that is foreign.
Screen = Callable[[pl.DataFrame], dict[int, str]]


class StrayFileError(InputError):
    """The file is nothing to load, and nothing is wrong with it."""


class ForeignFileError(InputError):
    """The file seems to be about another railway or another time."""


@dataclass(frozen=True)
class Account:
    file: str
    format: str
    rows_read: int
    rows_loaded: int
    rejects: pl.DataFrame = field(default_factory=REJECTS.to_frame)
    notes: list[str] = field(default_factory=list)
    unsure_line: int | None = None  # a last line that has no line end
    # For rows that loaded without one of their cells; the columns are those of `rejects`.
    set_aside: pl.DataFrame = field(default_factory=REJECTS.to_frame)

    @property
    def counts(self) -> dict[str, int]:
        return {
            "rows_read": self.rows_read,
            "rows_loaded": self.rows_loaded,
            "rows_repeated": self.rows_read - self.rows_loaded - self.rejects.height,
            "rows_rejected": self.rejects.height,
        }

    def plus(self, part: "Account") -> "Account":
        return replace(
            self,
            rows_read=self.rows_read + part.rows_read,
            rows_loaded=self.rows_loaded + part.rows_loaded,
            rejects=pl.concat([self.rejects, part.rejects]).sort("line"),
            set_aside=pl.concat([self.set_aside, part.set_aside]).sort("line"),
            unsure_line=max(self.unsure_line or 0, part.unsure_line or 0) or None,
        )

    def fault(self, limits: IngestSettings) -> InputError | None:
        """Why the file fails whole, if it does."""
        if self.rejects.is_empty():
            return None
        if self.rejects.height > limits.max_rejected_share * self.rows_read:
            share = f"{self.rejects.height:,} of its {self.rows_read:,} rows are rejected"
            return InputError(self.file, f"{share}, so none was loaded. {self.commonest_reject()}")
        last = self.rejects.filter(pl.col("rule").str.contains(_UNREADABLE)).tail(1)
        if self.unsure_line in last["line"].to_list():
            cause = "cut off: the last row is unreadable and has no line end"
            return InputError(self.file, cause, f"line {self.unsure_line}")
        return None

    def commonest_reject(self) -> str:
        alike = self.rejects.with_columns(alike=pl.len().over("rule"))
        first = alike.sort("alike", descending=True, maintain_order=True).row(0, named=True)
        return f"Most break the rule {first['rule']}, first at {_place(first)}"

    def message(self) -> str | None:
        notes = list(self.notes)
        for rule in dict.fromkeys(self.set_aside["rule"]):
            cells = self.set_aside.filter(rule=pl.lit(rule))
            what = _SET_ASIDE.get(rule, "optional cells that cannot be read")
            notes.append(
                f"set aside {what}: {cells.height:,}, first at {_place(cells.row(0, named=True))}"
            )
        if self.rejects.height:
            rows = f"{self.rejects.height:,} of {self.rows_read:,} rows"
            notes.append(f"{rows} rejected. {self.commonest_reject()}")
        return "; ".join(notes) or None


@dataclass(frozen=True)
class Listing:
    """A file whose rows are stored as they are. Its account's format tells which table."""

    rows: pl.DataFrame
    account: Account


def _place(fault: Mapping[str, Any]) -> str:
    place = f"line {fault['line']}" + (f", column {fault['column']}" if fault["column"] else "")
    return f"{place}: {'empty' if fault['value'] is None else repr(fault['value'])}"
