"""What a section is made of. All text here is plain: the page escapes it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

import polars as pl

Figure: TypeAlias = dict[str, Any]


@dataclass(frozen=True)
class Chart:
    """One figure, or several under their names for the reader to choose from."""

    title: str
    note: str
    views: Mapping[str, Figure]
    choose: str = ""
    wide: bool = False


@dataclass(frozen=True)
class Table:
    """The frame's column names are the headings."""

    title: str
    note: str
    rows: pl.DataFrame
    wide: bool = True
    shown: int = 8  # rows open at first; none for a table that few will want


@dataclass(frozen=True)
class Branch:
    name: str
    lost_s: int
    told: Sequence[str]
    below: Sequence["Branch"] = ()


@dataclass(frozen=True)
class Trees:
    """The first tree is open, and the others open on a click."""

    title: str
    note: str
    tops: Sequence[Branch]


@dataclass(frozen=True)
class Note:
    text: str
    caution: bool = False


@dataclass(frozen=True)
class Viewer:
    """A part that the page's scripts draw from the days' events, named for its template."""

    name: str


Block: TypeAlias = Chart | Table | Trees | Note | Viewer


@dataclass(frozen=True)
class Section:
    """Without blocks, `lead` says what would fill it."""

    title: str
    lead: str
    blocks: Sequence[Block] = ()

    @property
    def anchor(self) -> str:
        return self.title.lower().replace(" ", "-")


@dataclass(frozen=True)
class Answer:
    """One of the first screen's four cards, which links to a section."""

    question: str
    anchor: str
    verdict: str
    details: list[str]
    caution: bool = False


def headed(rows: pl.DataFrame, columns: Mapping[str, str | pl.Expr]) -> pl.DataFrame:
    """Columns or expressions under their headings, for a `Table`."""
    return rows.select(**columns)
