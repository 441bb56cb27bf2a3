"""`knockon retime`."""

from typing import TYPE_CHECKING, Annotated, Literal

import typer

from knockon.cli.common import Out, home_of, show, write
from knockon.cli.filters import Classes, Operators, Since, Stations, Until

if TYPE_CHECKING:
    from knockon.retime.retiming import Retiming

app = typer.Typer()

_TOP = 10
_Table = Literal["shifts", "moves", "running", "trains", "summary"]


@app.command()
def retime(
    context: typer.Context,
    since: Since = None,
    until: Until = None,
    operator: Operators = None,
    train_class: Classes = None,
    station: Stations = None,
    table: Annotated[
        _Table | None,
        typer.Option(help="Show and write this table. Without it, --out writes the shifts."),
    ] = None,
    out: Out = None,
) -> None:
    """Find small moves of planned times that would cut lateness."""
    from knockon.jobs.retime import retiming
    from knockon.jobs.selection import select
    from knockon.retime.words import held_out_in_words
    from knockon.warehouse.events import station_names
    from knockon.warehouse.meta import is_simulated

    home = home_of(context)
    chosen = select(home, since, until, operator, train_class, station)
    found = retiming(home, chosen)
    rows = getattr(found, table or "shifts")
    if not write(rows, out, found.zone):
        return
    summary = found.summary.row(0, named=True)
    notes = ["This data is simulated."] * is_simulated(home)
    notes += [f"Only trains: {chosen.in_words()}."] * bool(chosen.names)
    notes.append(
        f"From {summary['first_day']} to {summary['last_day']}, {summary['retimed']:,} of "
        f"{summary['trains']:,} regular trains gain by moving time within their journeys."
    )
    notes += [held_out_in_words(summary)] * bool(summary["retimed"])
    typer.echo("\n".join(notes) + "\n")
    if table:
        show(rows, table.capitalize(), found.zone)
    elif summary["retimed"]:
        _show_overview(found, station_names(home))


def _show_overview(found: "Retiming", names: dict[str, str]) -> None:
    import polars as pl

    def minutes(seconds: pl.Expr) -> pl.Expr:
        return (seconds / 60).round(1).replace(-0.0, 0.0)

    trains = found.trains.select(
        "train",
        pl.col("leaves").dt.convert_time_zone(found.zone).dt.strftime("%H:%M"),
        pl.col("origin", "destination").replace(names),
        "weekdays",
        "runs",
        late_at_stops=minutes(pl.col("stops_before_s")),
        retimed=minutes(pl.col("stops_after_s")),
        added_at_end=minutes(pl.col("destinations_after_s") - pl.col("destinations_before_s")),
    )
    show(trains, "The trains that gain most, in mean minutes on these days", rows=_TOP)
    moves = found.moves.filter(train=(first := trains["train"][0])).select(
        pl.col("start", "station").replace(names),
        "activity",
        minutes(pl.col("^.*_s$")).name.map(lambda name: name.removesuffix("_s")),
    )
    show(moves, f"The minutes to move for train {first}", rows=moves.height)
    typer.echo(
        "No journey starts or ends at another time. `--table moves` has every train's moves."
    )
