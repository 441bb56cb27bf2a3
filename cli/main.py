"""The `knockon` command."""

import logging
import os
import sys
from pathlib import Path
from typing import Annotated

import typer

from knockon import __version__
from knockon.cli import (
    dailyize,
    explain,
    forecast,
    ingest,
    models,
    nightly,
    policies,
    report,
    risk,
    simulate,
    status,
)
from knockon.errors import KnockonError, UsageError
from knockon.progress import log
from knockon.redaction import redacted

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for _commands in (
    *(nightly, ingest, status, models, forecast, explain),
    *(risk, dailyize, policies, simulate, report),
):
    app.add_typer(_commands.app)


def _print_version(asked: bool) -> None:
    if asked:
        typer.echo(f"knockon {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    home: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="The railway's folder. Else KNOCKON_HOME, else here."),
    ] = None,
    version: Annotated[
        bool,
        typer.Option(
            "--version", callback=_print_version, is_eager=True, help="Print the version."
        ),
    ] = False,
) -> None:
    """Forecast, explain and reduce train delays, from a railway's timetables and running logs."""


class _Messages(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        prefix = "warning: " if record.levelno == logging.WARNING else ""
        typer.echo(prefix + record.getMessage(), err=True)


def main(arguments: list[str] | None = None) -> None:
    log.handlers, log.propagate = [_Messages()], False
    log.setLevel(logging.INFO)
    try:
        app(arguments, prog_name="knockon")
    except (KnockonError, OSError) as error:
        if os.environ.get("KNOCKON_DEBUG"):
            raise
        typer.echo(f"error: {redacted(str(error))}", err=True)
        sys.exit(2 if isinstance(error, UsageError) else 1)


if __name__ == "__main__":
    main()
