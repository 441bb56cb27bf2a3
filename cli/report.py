"""The report command."""

from pathlib import Path
from typing import Annotated

import typer

from knockon.cli import punctuality
from knockon.cli.common import home_of
from knockon.cli.filters import Classes, Operators, Since, Stations, Until

app = typer.Typer()
app.add_typer(punctuality.app)


@app.command()
def report(
    context: typer.Context,
    out: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="The .html file to write. Else reports/latest.html."),
    ] = None,
    date: Annotated[
        str | None,
        typer.Option("--date", metavar="DATE", help="Report on this service date, not the newest."),
    ] = None,
    since: Since = None,
    until: Until = None,
    operator: Operators = None,
    train_class: Classes = None,
    station: Stations = None,
    measure: punctuality.Measures = None,
) -> None:
    """Write the morning report: one HTML file that works offline."""
    from knockon.jobs.report import report

    names = {"operator": operator, "train_class": train_class, "station": station}
    home = home_of(context)
    typer.echo(
        report(out, date=date, since=since, until=until, **names, measure=measure, home=home)
    )
