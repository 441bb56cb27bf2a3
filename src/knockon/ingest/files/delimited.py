"""CSV and its relatives."""

import csv
import io
import re
from collections.abc import Iterator, Mapping
from functools import partial

import polars as pl

from knockon.errors import InputError
from knockon.ingest.files.header import TOP_ROWS, Header
from knockon.ingest.files.sources import Source

_SEPARATORS = ",;\t|"
# The apostrophe that keeps a spreadsheet from running text as a formula, as `export` writes it.
_GUARDED = r"^'('*\s*[=+\-@])"


def delimited_headers(source: Source, text: bytes) -> Iterator[Header]:
    _check_line_length(source, text)
    is_tidy = text.isascii() and not any(mark in text for mark in (b" ", b"\t", b'"', b"\x1a"))
    start = 0
    for line in range(1, TOP_ROWS + 1):
        end = text.find(b"\n", start) + 1 or len(text)
        row = text[start:end].decode().rstrip("\n")
        for separator in sorted(_SEPARATORS, key=row.count, reverse=True):
            if row.strip() and (separator in row or separator == ","):
                names = [name.strip() for name in _cells(row, separator)]
                below = partial(_below, source, text, end, line + 1, separator, names)
                yield Header(names, below, line, separator, not text.endswith(b"\n"), is_tidy)
        start = end


def _check_line_length(source: Source, text: bytes) -> None:
    limit, start = source.settings.max_line_kb * 1024, 0
    while len(text) - start > limit:
        if (end := text.rfind(b"\n", start, start + limit + 1)) < 0:
            cause = f"longer than {source.settings.max_line_kb:,} kB (ingest.max_line_kb)"
            raise InputError(source.name, cause, f"line {text.count(10, 0, start) + 1}")
        start = end + 1


def _cells(row: str, separator: str) -> list[str]:
    try:
        return next(csv.reader([row], delimiter=separator, skipinitialspace=True), [])
    except csv.Error:
        return []


def _below(
    source: Source,
    text: bytes,
    start: int,
    first_line: int,
    separator: str,
    names: list[str],
    columns: Mapping[str, int],
) -> pl.DataFrame:
    body = text[start:]
    _check_last_line(source, body, first_line, separator, len(names))
    wanted = {**columns, "surplus": len(names)}
    rows = _read_quickly(body, first_line, separator, wanted)
    if rows is None:
        rows = _read_carefully(source, body, first_line, separator, wanted)
    if b"'" in body and re.search(rb"'\s*[=+@-]", body):
        rows = rows.with_columns(pl.col(*columns).str.replace(_GUARDED, "$1"))
    return rows


def _check_last_line(
    source: Source, body: bytes, first_line: int, separator: str, width: int
) -> None:
    """Some programs leave out a row's last empty cells, so only a lone short row is a cut."""
    if body.endswith(b"\n"):
        return
    *earlier, last = body[-(2**16) :].decode(errors="ignore").split("\n")
    widths = [len(_cells(row, separator)) for row in earlier[len(body) > 2**16 :] if row.strip()]
    if last.strip(f"{separator} \x1a") and len(_cells(last, separator)) < min([*widths, width]):
        place = f"line {first_line + body.count(10)}"
        raise InputError(source.name, "cut off in the middle of a row", place)


def _read_quickly(
    body: bytes, first_line: int, separator: str, columns: Mapping[str, int]
) -> pl.DataFrame | None:
    """None unless every line is one row, whose number is then known."""
    if body.isspace() or not body or (b'"' in body and _has_loose_quotes(body, separator)):
        return None
    try:
        cells = pl.read_csv(
            body,
            has_header=False,
            separator=separator,
            schema={str(number): pl.String for number in range(columns["surplus"] + 1)},
            columns=sorted(set(columns.values())),
            truncate_ragged_lines=True,
            missing_columns="insert",
            extra_columns="ignore",
        )
    except pl.exceptions.PolarsError:
        return None
    if cells.height != body.count(10) + (not body.endswith(b"\n")):
        return None
    return pl.DataFrame(
        {name: cells[str(number)] for name, number in columns.items()}
        | {"line": pl.int_range(first_line, first_line + cells.height, eager=True)}
    )


def _has_loose_quotes(body: bytes, separator: str) -> bool:
    """One that is never closed, or that follows a space and does not end its cell."""
    after_space = rb' "(?![%b\n]|$)' % re.escape(separator.encode())
    return body.count(b'"') % 2 == 1 or re.search(after_space, body) is not None


def _read_carefully(
    source: Source, body: bytes, first_line: int, separator: str, columns: Mapping[str, int]
) -> pl.DataFrame:
    """For cells that hold line ends or loose quotes."""
    text = body.decode()
    reader = csv.reader(io.StringIO(text + "\n\0"), delimiter=separator, skipinitialspace=True)
    rows, line, cells = [], first_line, []
    try:
        for cells in reader:
            padded = cells + [""] * (columns["surplus"] + 1 - len(cells))
            rows.append([line, *(padded[number] or None for number in columns.values())])
            line = first_line + reader.line_num
    except csv.Error:
        rows.append([line])
        cells = []
    # The closing zero is a row of its own unless an open quote has swallowed it.
    if cells != ["\0"]:
        cause = "cut off, or a quotation mark is never closed"
        raise InputError(source.name, cause, f"line {rows[-1][0]}")
    schema = {"line": pl.Int64} | dict.fromkeys(columns, pl.String)
    return pl.DataFrame(rows[:-1], schema=schema, orient="row")
