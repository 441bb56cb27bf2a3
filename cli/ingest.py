"""Commands that put files into the warehouse, and take tables out."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from knockon.cli.common import Out, Zone, home_of, show, write
from knockon.errors import KnockonError, UsageError

if TYPE_CHECKING:
    import polars as pl

app = typer.Typer()
# What only --out shows, so that the rest fits a screen.
_DETAILS = {
    "events": (
        *("service_date", "operator", "train_class", "priority", "km", "cause"),
        *("public", "platform", "vehicle", "cancelled_at", "inferred"),
    ),
    "loads": ("rows_repeated", "corrected_by", "unloaded_at", "fingerprint", "mapping", "limits"),
    "rejects": (),
}


@app.command()
def ingest(
    context: typer.Context,
    paths: Annotated[list[Path], typer.Argument(metavar="PATH...", help="What to load.")],
    tz: Zone = None,
    pairs: Annotated[
        list[str] | None,
        typer.Option(
            "--map",
            metavar="FIELD=COLUMN",
            help="The column that holds a field of the log, like train=Zugnummer. Repeat it.",
        ),
    ] = None,
    all_modes: Annotated[
        bool, typer.Option("--all-modes", help="Take buses, trams and ferries too.")
    ] = False,
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help="Show what would load, and change nothing.")
    ] = False,
    out: Out = None,
) -> None:
    """Load logs, feeds, timetables, line files, names and estimates; the format is detected."""
    from knockon.jobs.ingest import ingest as load

    mapping = _mapping(pairs or [])
    files = load(
        paths, tz=tz, mapping=mapping, all_modes=all_modes, dry_run=dry_run, home=home_of(context)
    )
    if write(files, out):
        _summarise(files, dry_run)
    if failed := files.filter(outcome="failed").select("file", "message").rows():
        if len(failed) == 1:
            raise KnockonError(": ".join(failed[0]))
        for file, message in failed:
            typer.echo(f"{file}: {message}", err=True)
        raise KnockonError(f"these {len(failed):,} files were not loaded")


@app.command()
def unload(
    context: typer.Context,
    files: Annotated[
        list[str],
        typer.Argument(metavar="FILE...", help="A file's name, or its id in `export loads`."),
    ],
    drop_dates: Annotated[
        bool,
        typer.Option("--drop-dates", help="For a log of storage format 1: drop its service dates."),
    ] = False,
    since: Annotated[
        str | None,
        typer.Option(metavar="DATE", help="The first date to drop, if its file is gone."),
    ] = None,
    until: Annotated[
        str | None, typer.Option(metavar="DATE", help="The last date to drop, if its file is gone.")
    ] = None,
    out: Out = None,
) -> None:
    """Take loads back, leaving what the other loads would have made."""
    from knockon.jobs.unload import unload as take_back
    from knockon.warehouse.meta import railway_zone

    zone = railway_zone(home := home_of(context))
    loads = take_back(files, drop_dates=drop_dates, since=since, until=until, home=home)
    if write(loads, out, zone):
        show(loads, f"Loads taken back: {loads.height:,}. The next night renews the results", zone)


@app.command()
def export(
    context: typer.Context,
    table: Annotated[
        str,
        typer.Argument(
            help="events, rejects, loads, estimates, nights, decisions, track_record, or a table "
            "of results. An unknown name lists them all."
        ),
    ],
    since: Annotated[
        str | None, typer.Option(metavar="DATE", help="The first service date.")
    ] = None,
    until: Annotated[
        str | None, typer.Option(metavar="DATE", help="The last service date.")
    ] = None,
    out: Out = None,
) -> None:
    """Write any table of the warehouse."""
    from knockon.jobs.export import export as read
    from knockon.warehouse.meta import railway_zone

    home = home_of(context)
    rows = read(table, since=since, until=until, home=home)
    if write(rows, out, zone := railway_zone(home)):
        title = (
            f"{rows.height:,} {table}" if table in _DETAILS else f"{table}: {rows.height:,} rows"
        )
        show(rows.drop(_DETAILS.get(table, ())), title, zone)


def _mapping(pairs: list[str]) -> dict[str, str]:
    mapping = {}
    for pair in pairs:
        field, equals, column = pair.partition("=")
        if not equals or field in mapping:
            raise UsageError(f"--map {pair}: give each field once, as FIELD=COLUMN")
        mapping[field] = column
    return mapping


def _summarise(files: "pl.DataFrame", dry_run: bool) -> None:
    import polars as pl

    counts = pl.col("^rows_.*$", "cells_set_aside")
    summary = files.drop("message")
    if files.height > 10:
        summary = files.group_by("format", "outcome", maintain_order=True).agg(
            pl.len().alias("files"), counts.sum()
        )
    *rows, set_aside = files.select(counts.sum()).row(0)
    title = "{:,} rows read = {:,} loaded + {:,} repeated + {:,} rejected".format(*rows)
    show(
        summary if set_aside else summary.drop("cells_set_aside"),
        f"Dry run, which stores nothing: {title}" if dry_run else title,
    )
