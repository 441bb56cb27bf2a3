"""The `dailyize` command."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, get_args

import typer

from knockon.cli.common import Out, home_of, show, write
from knockon.errors import check_choice

if TYPE_CHECKING:
    import polars as pl

    from knockon.dailyize.tables import DailyPaths

app = typer.Typer()


@app.command()
def dailyize(
    context: typer.Context,
    timetable: Annotated[
        Path | None,
        typer.Argument(
            help="A GTFS feed or a table of sections. Else the loaded timetable or log."
        ),
    ] = None,
    route: Annotated[
        str | None,
        typer.Option(metavar="A,B,...", help="A route's two ends, or its stations in order."),
    ] = None,
    week: Annotated[
        str | None,
        typer.Option(metavar="DATE", help="A date in the week to study. Else an ordinary week."),
    ] = None,
    method: Annotated[
        str,
        typer.Option(metavar="NAME", help="exact, hac, tuned, dbscan, kmeans, birch or spectral."),
    ] = "exact",
    window: Annotated[
        int | None,
        typer.Option(metavar="SECONDS", help="How close similar trains are. Usually 900."),
    ] = None,
    all_modes: Annotated[
        bool, typer.Option("--all-modes", help="Read a feed's buses, trams and ferries too.")
    ] = False,
    table: Annotated[
        str,
        typer.Option(
            metavar="NAME",
            help="trains, groups, days, paths, timings, shifts, sections, windows, summary, or "
            "methods, which compares all methods and logs them to MLflow.",
        ),
    ] = "trains",
    out: Out = None,
) -> None:
    """Group non-daily trains that can share a daily path."""
    from knockon.jobs import dailyize as job
    from knockon.progress import log

    home = home_of(context)
    check_choice("table", table, get_args(job.Table))
    settings = job.chosen_settings(home, route, week, window)
    paths = job.daily_paths(home, timetable, settings, method, all_modes)
    rows = job.table_of(paths, table, home)
    if paths.summary["stops_only"].item():
        log.warning(job.STOPS_ONLY)
    if not write(rows, out):
        log.info(job.headline(paths.summary))
        return
    typer.echo(f"{_scope(paths)}\n{job.headline(paths.summary)}\n")
    if table == "trains":
        _show_findings(paths)
    else:
        show(_readable(rows, paths), table.capitalize())


def _scope(paths: "DailyPaths") -> str:
    week, names = paths.week, paths.week.names
    where = "The whole network"
    if stations := [names.get(station, station) for station in week.route or []]:
        where = f"{stations[0]} to {stations[-1]}, {len(stations):,} stations"
    left_out = "{daily_trains:,} daily and {single_touch_trains:,} single-touch trains left out"
    when = f", week of {week.monday}" if week.monday else ""
    return f"{where}{when}; {left_out.format_map(paths.summary.row(0, named=True))}."


def _show_findings(paths: "DailyPaths") -> None:
    if not (groups := paths.groups).is_empty():
        show(_readable(groups.drop("trains", "direction"), paths), "Groups", rows=10)
    if not (shifts := paths.shifts.drop_nulls("shift_s")).is_empty():
        title = (
            f"Shifts that find a path for {shifts.height:,} of {paths.shifts.height:,} lone trains"
        )
        show(shifts.drop("reason"), title, rows=5)
    sections = _readable(paths.sections, paths)
    if (freed := sections.filter(sections["freed_s"] > 0)).height:
        show(freed.sort("freed_s", descending=True, maintain_order=True).head(3), "Most time freed")
    show(sections.head(3), "Most used sections")
    show(sections.tail(3).reverse(), "Least used sections")
    typer.echo("--table shows each of these in full, and --out writes it.")


def _readable(table: "pl.DataFrame", paths: "DailyPaths") -> "pl.DataFrame":
    """Names for stations, and the clock for times of day."""
    import polars as pl
    import polars.selectors as cs

    stations = cs.ends_with("station").as_expr()
    start = cs.by_name("start_s", require_all=False).as_expr().cast(pl.Int64)
    return table.with_columns(
        stations.replace(paths.week.names), (start * 10**9).cast(pl.Time).dt.to_string("%H:%M")
    ).rename({"start_s": "start"}, strict=False)
