"""Spreadsheets. Cells become text, as they would be typed."""

import re
import zipfile
from collections.abc import Iterator, Mapping
from functools import partial

import fastexcel
import polars as pl

from knockon.errors import InputError
from knockon.ingest.files.header import TOP_ROWS, Header, numbered

_MOST_CELLS = 100_000_000
_LAST_CELL = re.compile(rb'<dimension ref="[A-Z]+\d+:([A-Z]{1,3})(\d{1,8})"')


def sheet_names(file: str, data: bytes, archive: zipfile.ZipFile) -> list[str]:
    for name in archive.namelist():
        # The reader sets memory aside for a sheet's whole rectangle, however empty it is.
        with archive.open(name) as part:
            if last := _LAST_CELL.search(part.read(4096)):
                width = sum((letter - 64) * 26**place for place, letter in enumerate(last[1][::-1]))
                if width * int(last[2]) > _MOST_CELLS:
                    raise InputError(file, f"a sheet spans over {_MOST_CELLS:,} cells")
    try:
        return fastexcel.read_excel(data).sheet_names
    except fastexcel.FastExcelError as error:
        raise _damaged(file, error) from None


def sheet_headers(file: str, data: bytes, sheet: str | None) -> Iterator[Header]:
    cells = _cells(file, data, sheet)
    for index, row in enumerate(cells.head(TOP_ROWS).iter_rows()):
        if any(row):
            names = [(name or "").strip() for name in row]
            yield Header(names, partial(_below, cells, index + 1), index + 1)


def _cells(file: str, data: bytes, sheet_name: str | None) -> pl.DataFrame:
    try:
        book = fastexcel.read_excel(data)
        sheet = book.load_sheet(sheet_name or 0, header_row=None, skip_rows=0, dtypes="string")
        if not sheet.width:
            return pl.DataFrame()
        batch, errors = sheet.to_arrow_with_errors()
    except fastexcel.FastExcelError as error:
        raise _damaged(file, error) from None
    cells = pl.DataFrame(batch)
    # A formula that failed is not an empty cell.
    for fault in errors.errors if errors else ():
        cells[fault.offset_position] = "#VALUE!"
    return cells


def _below(cells: pl.DataFrame, skipped: int, columns: Mapping[str, int]) -> pl.DataFrame:
    chosen = {name: _with_clocks(pl.nth(number)) for name, number in columns.items()}
    return numbered(cells.slice(skipped).select(**chosen), skipped + 1)


def _with_clocks(cell: pl.Expr) -> pl.Expr:
    """A time of day, or one past 24:00, is stored as a moment in the calendar's first days."""
    parts = cell.str.extract_groups(r"^(1899-12|1900-01|1904-01)-(\d\d) (\d\d)(:.+)$").struct
    month, day, hours = parts[0], parts[1].cast(pl.Int32), parts[2].cast(pl.Int32)
    days = pl.when(month == "1899-12").then(0).when(month == "1900-01").then(day).otherwise(day - 1)
    return pl.coalesce((days * 24 + hours).cast(pl.String).str.zfill(2) + parts[3], cell)


def _damaged(file: str, error: Exception) -> InputError:
    return InputError(file, f"cut off or damaged: {str(error).splitlines()[0]}")
