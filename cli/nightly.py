"""`init`, `demo`, `run` and `serve`."""

import shlex
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from knockon.cli.common import Out, Zone, home_of, stopping_at_once, write
from knockon.errors import KnockonError

if TYPE_CHECKING:
    import polars as pl

    from knockon.home import Home

app = typer.Typer()


@app.command()
def init(context: typer.Context, tz: Zone = None) -> None:
    """Write a commented knockon.toml, and make the inbox."""
    from knockon.jobs.init import init

    typer.echo(f"Wrote {init(tz=tz, home=home_of(context))}")


@app.command()
def demo(context: typer.Context) -> None:
    """Simulate a line and run the nightly flow on it."""
    from knockon.flows.launch import demo

    home = home_of(context)
    with stopping_at_once():
        _close_night(home, demo(home=home), None)


@app.command()
def run(
    context: typer.Context,
    paths: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[PATH]...", help="Files or folders to load, beside the inbox."),
    ] = None,
    tz: Zone = None,
    steps: Annotated[
        str | None, typer.Option(metavar="NAME,...", help="Only these steps, and what they need.")
    ] = None,
    out: Out = None,
) -> None:
    """The nightly flow: ingest, the analyses, the report."""
    from knockon.flows.launch import run

    home = home_of(context)
    with stopping_at_once():
        _close_night(home, run(paths or (), tz=tz, steps=steps, home=home), out)


@app.command()
def serve(
    context: typer.Context,
    prefect_port: Annotated[
        int | None, typer.Option(min=1, max=65535, metavar="PORT", help="Default 4200.")
    ] = None,
    mlflow_port: Annotated[
        int | None, typer.Option(min=1, max=65535, metavar="PORT", help="Default 5000.")
    ] = None,
) -> None:
    """Start Prefect, the nightly schedule and the MLflow UI."""
    from knockon.flows.serving import serve

    serve(prefect_port=prefect_port, mlflow_port=mlflow_port, home=home_of(context))


def _close_night(home: "Home", steps: "pl.DataFrame", out: str | None) -> None:
    from knockon.jobs.run.night import failure
    from knockon.redaction import redacted
    from knockon.tracking.store import tracking_uri
    from knockon.warehouse.connection import impatient
    from knockon.warehouse.meta import is_simulated

    if write(steps, out):
        typer.echo()
        for step, outcome, summary, took_s in steps.iter_rows():
            typer.echo(f"{step:<11}{outcome:<8}{took_s:4.0f} s  {summary}")
        with suppress(KnockonError), impatient(0):  # The steps above say what is wrong with it.
            if is_simulated(home):
                typer.echo("\nThe data is simulated: no real railway ran these trains.")
        if steps.filter(step="report", outcome="done").height:
            typer.echo(f"\nReport  {home.reports / 'latest.html'}")
        serve = f"knockon --home {shlex.quote(str(home.folder))} serve"
        typer.echo(f"MLflow  {(uri := redacted(tracking_uri(home)))}")
        if not uri.startswith("http"):
            typer.echo(f"        `{serve}` starts its UI")
    if message := failure(steps):
        raise KnockonError(message)
