"""`train`, `backtest` and `rollback`."""

from typing import Annotated

import typer

from knockon.cli.common import Out, home_of, show, stopping_at_once, write

app = typer.Typer()

Until = Annotated[
    str | None, typer.Option(metavar="DATE", help="The last service date to train on.")
]


@app.command()
def train(context: typer.Context, until: Until = None, out: Out = None) -> None:
    """Fit the next-event and forecast models."""
    from knockon.jobs.train import train
    from knockon.tasks.cluster import on_cluster

    home = home_of(context)
    with stopping_at_once(), on_cluster(home):
        trained = train(until=until, home=home)
    if write(trained, out):
        for model, summary in trained.iter_rows():
            typer.echo(f"{model}: {summary}")


@app.command()
def backtest(
    context: typer.Context,
    until: Until = None,
    task: Annotated[
        str | None, typer.Option(metavar="NAME", help="Only next-event, or only forecast.")
    ] = None,
    out: Out = None,
) -> None:
    """Compare models and baselines on days they never saw."""
    from knockon.jobs.backtest import backtest
    from knockon.tasks.cluster import on_cluster

    home = home_of(context)
    with stopping_at_once(), on_cluster(home):
        scores = backtest(until=until, task=task, home=home)
    if write(scores, out):
        for (name,), rows in scores.group_by("task", maintain_order=True):
            filled = [column.name for column in rows.drop("task") if column.count()]
            show(rows.select(filled), f"{name}: errors on the test days", rows=rows.height)


@app.command()
def rollback(
    context: typer.Context,
    model: Annotated[str, typer.Argument(help="next-event, forecast or risk.")],
) -> None:
    """Return a model to its previous champion."""
    from knockon.jobs.rollback import rollback

    typer.echo(rollback(model, home=home_of(context))["reason"][0])
