"""The options that narrow an answer to some dates, trains or stations."""

from typing import Annotated

import typer

Since = Annotated[str | None, typer.Option(metavar="DATE", help="From this service date on.")]
Until = Annotated[str | None, typer.Option(metavar="DATE", help="Up to this service date.")]
Operators = Annotated[
    list[str] | None,
    typer.Option("--operator", metavar="NAME", help="Only this operator. May be repeated."),
]
Classes = Annotated[
    list[str] | None,
    typer.Option("--class", metavar="NAME", help="Only this class of train. May be repeated."),
]
Stations = Annotated[
    list[str] | None,
    typer.Option("--station", metavar="NAME", help="Only this station. May be repeated."),
]
