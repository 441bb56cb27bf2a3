"""A table in any container and spelling, as text with line numbers."""

import os
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import polars as pl

from knockon.errors import InputError
from knockon.ingest.files import values
from knockon.ingest.files.decoding import as_utf8
from knockon.ingest.files.delimited import delimited_headers
from knockon.ingest.files.header import Header, column_key
from knockon.ingest.files.markup import declared_encoding, xml_headers
from knockon.ingest.files.records import json_headers, parquet_headers
from knockon.ingest.files.sources import DEFAULTS, ZIP, Source, sources_in
from knockon.progress import log
from knockon.settings.ingest import IngestSettings

_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_JSON = re.compile(rb'\s*(\{\s*["}]|\[\s*([\[\]{"]|$))')
_XML = re.compile(rb"\s*<(\?xml|!|[\w:]+[^>]*>\s*(<|$))")
_SPACES = " \t\n\xa0\u2007\u200b\u202f\u3000\ufeff\x1a"


@dataclass(frozen=True)
class Table:
    """`rows` has `line` and the columns asked for: trimmed text, null where empty or absent."""

    file: str
    rows: pl.DataFrame
    header: Header

    def has(self, column: str) -> bool:
        return self.header.has(column)

    def parsed(
        self,
        column: str,
        parse: Callable[[pl.Series], pl.Series],
        expected: str,
        required: bool = True,
    ) -> pl.Series:
        """The column's values. `expected` is what a cell must be, like "a number"."""
        text = self.rows[column]
        values = parse(text)
        unread = values.is_null() if required else values.is_null() & ~is_blank(text)
        self.refuse(unread, column, f"is not {expected}")
        return values.alias(column)

    def numbers(self, column: str, unit: str = "", required: bool = True) -> pl.Series:
        parse = partial(values.numbers, decimal_comma=self.header.separator == ";", unit=unit)
        return self.parsed(column, parse, "a number like 1234.5", required)

    def warn_of_unread(self) -> None:
        """In a table typed by hand, a misspelt optional column would pass for an empty one."""
        read = set(map(column_key, self.rows.columns))
        if unread := [name for name in self.header.names if column_key(name) not in {"", *read}]:
            known = ", ".join(self.rows.columns[1:])
            log.warning("%s: not read: %s. The columns are %s", self.file, ", ".join(unread), known)

    def refuse(self, faulty: pl.Series | pl.Expr, column: str, cause: str) -> None:
        """Stop at the first faulty row. `cause` follows the cell's text in the message."""
        for line, text in self.rows.filter(faulty).select("line", column).head(1).iter_rows():
            said = "the cell is empty" if text is None else f"{text[:80]!r} {cause}"
            raise InputError(self.file, said, f"line {line}, column {column}")


def is_blank(text: pl.Series) -> pl.Series:
    return text.is_null() | text.is_in(values.BLANKS)


def read_table(
    source: Source | str | os.PathLike[str],
    required: Sequence[str],
    optional: Sequence[str] = (),
    settings: IngestSettings = DEFAULTS,
) -> Table:
    """The table with these columns. A path may be an archive or workbook that holds one."""
    sources = [source] if isinstance(source, Source) else sources_in(source, settings)
    best = [(one, find_header(one, required or optional)) for one in sources if not one.is_stray]
    found = [(one, header) for one, header in best if header]
    whole = [(one, header) for one, header in found if header.has_all(required)]
    name = source.name if isinstance(source, Source) else source
    if not found:
        raise InputError(name, f"holds no table; it needs the columns {', '.join(required)}")
    if len(whole) > 1:
        listed = ", ".join(one.basename for one, _ in whole[:5])
        raise InputError(name, f"holds several such tables ({listed}); give just one")
    one, header = max(found, key=lambda pair: pair[1].count(required))
    if missing := [column for column in required if not header.has(column)]:
        cause = f"has no column {', '.join(missing)}; it has {listed_names(header)}"
        raise InputError(one.name, cause, f"line {header.line}")
    rows = rows_below(one, header, {name: name for name in (*required, *optional)})
    for line in rows.filter(pl.col("surplus").is_not_null())["line"].head(1):
        raise InputError(one.name, "the row has more cells than the header", f"line {line}")
    return Table(one.name, rows.drop("surplus"), header)


def headers(source: Source) -> Iterator[Header]:
    """Every row that may be the header, from the top."""
    data = source.read()
    if data.startswith((*ZIP, _OLD_EXCEL)):
        from knockon.ingest.files.workbooks import sheet_headers

        return sheet_headers(source.name, data, source.sheet)
    if data.startswith(b"PAR1"):
        return parquet_headers(source, data)
    text = as_utf8(data, source.name, declared_encoding(data) or source.settings.encoding)
    if _XML.match(text):
        return xml_headers(source, text)
    return (json_headers if _JSON.match(text) else delimited_headers)(source, text)


def find_header(source: Source, names: Sequence[str]) -> Header | None:
    """The first row with all these names, else the likeliest."""
    seen = []
    for header in headers(source):
        if header.has_all(names):
            return header
        seen.append(header)
    return likeliest(seen, names)


def likeliest(candidates: Iterable[Header], names: Sequence[str]) -> Header | None:
    def score(header: Header) -> tuple[int, int]:
        return header.count(names), sum(any(map(str.isalpha, key[:1])) for key in header.keys)

    return max(candidates, key=score, default=None)


def listed_names(header: Header) -> str:
    names = [name[:200] for name in header.names if name]
    return ", ".join(names[:60]) + (", ..." if len(names) > 60 else "")


def rows_below(source: Source, header: Header, columns: Mapping[str, str]) -> pl.DataFrame:
    """`line`, `surplus` and the columns under new names, without empty rows or header repeats."""
    places = {name: _place(source, header, own) for name, own in columns.items() if header.has(own)}
    text = pl.col(*places, "surplus")
    rows = header.below(places)
    if not header.is_tidy:
        rows = rows.with_columns(text.str.strip_chars(_SPACES).replace("", None))
    is_header = [pl.col(name).eq_missing(header.names[place]) for name, place in places.items()]
    first = next(iter(places), None)
    # The first column alone shows most tables to have neither.
    if not first or rows[first].has_nulls() or header.names[places[first]] in rows[first]:
        rows = rows.filter(
            pl.any_horizontal(text.is_not_null()) & ~pl.all_horizontal(*is_header[:3], bool(places))
        )
    absent = pl.Series(dtype=pl.String).clear(rows.height)
    names = ("line", "surplus", *columns)
    return pl.DataFrame({name: rows.get_column(name, default=absent) for name in names})


def _place(source: Source, header: Header, name: str) -> int:
    if header.keys.count(key := column_key(name)) > 1:
        raise InputError(source.name, f"two columns are named {name}", f"line {header.line}")
    return header.keys.index(key)
