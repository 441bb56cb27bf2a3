"""A row that may be a table's header, and the way to the rows below it."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import polars as pl

# How far down a header is looked for.
TOP_ROWS = 50


@dataclass(frozen=True)
class Header:
    """`below` takes names and column numbers, and gives `line`, `surplus` and those columns.

    `surplus` is a cell beyond the header's last, which shows that the row's cells have slipped.
    """

    names: Sequence[str]
    below: Callable[[Mapping[str, int]], pl.DataFrame]
    line: int = 1
    separator: str | None = None
    open_ended: bool = False  # text whose last line has no line end
    is_tidy: bool = False  # no cell can be padded, or empty without being null

    @cached_property
    def keys(self) -> list[str]:
        return [column_key(name) for name in self.names]

    def has(self, name: str) -> bool:
        return column_key(name) in self.keys

    def has_all(self, names: Iterable[str]) -> bool:
        return all(map(self.has, names))

    def count(self, names: Iterable[str]) -> int:
        return sum(map(self.has, names))


# A service's answer that it has nothing to tell.
NOTHING = Header([], lambda _: pl.DataFrame())


@lru_cache(maxsize=4096)
def column_key(name: str) -> str:
    """Service Date, serviceDate and SERVICE_DATE are one name."""
    return re.sub(r"[\W_]+", "", unicodedata.normalize("NFKC", name).casefold())


def numbered(cells: pl.DataFrame, first_line: int) -> pl.DataFrame:
    """Rows that follow each other in a container where no cell can slip."""
    return cells.with_columns(
        line=pl.int_range(first_line, first_line + cells.height, eager=True),
        surplus=pl.lit(None, pl.String),
    )
