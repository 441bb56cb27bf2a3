"""Tables written out as CSV, Parquet or JSON."""

import sys
from pathlib import Path

import polars as pl
import polars.selectors as cs

from knockon.errors import UsageError
from knockon.files import replacing

TIME_FORMAT = "%Y-%m-%dT%H:%M:%S%:z"
_FORMULA = r"^'*\s*[=+\-@]|^[\t\r]"
_NUMBER = r"^[+-]?\d+([.,]\d+)?$"


def check_destination(out: str) -> None:
    if out != "-" and Path(out).suffix.lower() not in (".csv", ".parquet", ".json"):
        raise UsageError(f"{out}: write to a .csv, .parquet or .json file, or to - for the screen")


def write_table(table: pl.DataFrame, out: str | Path, zone: str = "UTC") -> None:
    """`-` is CSV on standard output. Times are written in the railway's zone."""
    check_destination(str(out))
    table = in_zone(table, zone)
    if out == "-":
        sys.stdout.write(csv_text(table))
        return
    with replacing(Path(out)) as scratch:
        match Path(out).suffix.lower():
            case ".csv":
                _for_csv(table).write_csv(scratch)
            case ".json":
                times_as_text(table).write_json(scratch)
            case _:
                table.write_parquet(scratch)


def in_zone(table: pl.DataFrame, zone: str) -> pl.DataFrame:
    return table.with_columns(cs.datetime().dt.convert_time_zone(zone))


def times_as_text(table: pl.DataFrame) -> pl.DataFrame:
    return table.with_columns(cs.datetime().dt.to_string(TIME_FORMAT))


def csv_text(table: pl.DataFrame) -> str:
    return _for_csv(table).write_csv()


def _for_csv(table: pl.DataFrame) -> pl.DataFrame:
    """A leading apostrophe keeps a spreadsheet from running text as a formula."""
    table = table.with_columns((cs.categorical() | cs.enum()).cast(pl.String))
    text = cs.string().as_expr()
    is_formula = text.str.contains(_FORMULA) & ~text.str.contains(_NUMBER)
    return times_as_text(
        table.with_columns(pl.when(is_formula).then(pl.lit("'") + text).otherwise(text).name.keep())
    )
