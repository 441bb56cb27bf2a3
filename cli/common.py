"""The options and printing that commands share. Nothing slow is imported until it is used."""

import signal
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Annotated

import typer

from knockon.progress import log

if TYPE_CHECKING:
    import polars as pl

    from knockon.home import Home

SUMMARY_ROWS = 20


def _checked(out: str | None) -> str | None:
    # Checked at the start, so that a typing slip does not cost a long job.
    if out is not None:
        from knockon.export import check_destination

        check_destination(out)
    return out


Out = Annotated[
    str | None,
    typer.Option(
        "--out",
        metavar="FILE",
        callback=_checked,
        help="Write the whole table: .csv, .parquet or .json, or - for CSV on standard output.",
    ),
]
Zone = Annotated[
    str | None,
    typer.Option("--tz", metavar="ZONE", help="The railway's time zone, like Europe/London."),
]


def home_of(context: typer.Context) -> "Home":
    from knockon.home import open_home

    home = open_home(context.find_root().params["home"])

    def warn_of_a_slip() -> None:
        if not home.folder.exists():
            log.warning("There is no home at %s", home.folder)

    context.call_on_close(warn_of_a_slip)
    return home


@contextmanager
def stopping_at_once() -> Iterator[None]:
    """Ctrl-C would otherwise wait for the fits in other threads. A kill loses nothing."""
    before = signal.signal(signal.SIGINT, signal.SIG_DFL)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, before)


def write(table: "pl.DataFrame", out: str | None, zone: str = "UTC") -> bool:
    """Write the table if asked. True if standard output is still free for a summary."""
    if out is not None:
        from knockon.export import write_table

        write_table(table, out, zone)
        if out != "-":
            log.info("Wrote %s rows to %s", f"{table.height:,}", out)
    return out != "-"


def show(table: "pl.DataFrame", title: str, zone: str = "UTC", rows: int = SUMMARY_ROWS) -> None:
    """Print the first rows for a person to read."""
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    from knockon.export import in_zone, times_as_text

    grid = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False, collapse_padding=True)
    for name, dtype in table.schema.items():
        grid.add_column(
            Text(name), justify="right" if dtype.is_numeric() else "left", overflow="fold"
        )
    for row in times_as_text(in_zone(table.head(rows), zone)).iter_rows():
        grid.add_row(*(Text(_cell(value)) for value in row))
    console = Console(markup=False, highlight=False)
    if not console.is_terminal:
        console.width = 200
    console.print(title, style="bold")
    console.print(grid)
    if table.height > rows:
        console.print(f"... and {table.height - rows:,} more rows")
    console.print()


def _cell(value: object) -> str:
    if isinstance(value, float):
        return (
            f"{value:,.0f}"
            if abs(value) >= 1000
            else f"{value:.4g}"
            if abs(value) >= 1
            else f"{round(value, 3):g}"
        )
    return "" if value is None else str(value)
