"""The command that ranks mitigation measures."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from knockon.cli import retime
from knockon.cli.common import Out, home_of, show, write

if TYPE_CHECKING:
    import polars as pl

app = typer.Typer()
app.add_typer(retime.app)

_MARKS = ("currency", "illustrative", "basis")
_MOST_ROWS = 40


@app.command()
def policies(
    context: typer.Context,
    costs: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            help="A cost file. Else the home's costs.toml, else illustrative values.",
        ),
    ] = None,
    budget: Annotated[
        float | None,
        typer.Option(
            metavar="AMOUNT",
            help="Choose the best set that costs at most this a year, with capital as an annuity.",
        ),
    ] = None,
    table: Annotated[
        str,
        typer.Option(
            metavar="NAME",
            help="ranking, summary, stability, factors, elbow, clusters, fits, coefficients, "
            "front, optimum, by_cluster or meets; on the demo, trial tests each measure in the "
            "simulator.",
        ),
    ] = "ranking",
    write_costs: Annotated[
        bool,
        typer.Option("--write-costs", help="Only write a commented costs.toml to edit."),
    ] = False,
    out: Out = None,
) -> None:
    """Rank delay mitigation measures by benefit and cost."""
    home = home_of(context)
    if write_costs:
        from knockon.jobs.policies import costs as policies_costs

        path = policies_costs.write_costs(home=home)
        typer.echo(f"Wrote {path}. Its values are illustrative: put in your own.")
        return
    from knockon.jobs import policies as job
    from knockon.warehouse.meta import railway_zone

    result = job.policies(costs=costs, budget=budget, table=table, home=home)
    zone, summaries = railway_zone(home), job.stored(home, "summary")
    assert summaries is not None
    summary = summaries.row(0, named=True)
    on_screen = write(result, out, zone)
    if on_screen and table == "ranking":
        _show_ranking(result, summary)
    elif on_screen:
        show(result.drop(*_MARKS, "notes", strict=False), table.capitalize(), zone, _MOST_ROWS)
    if on_screen and table == "trial":
        _show_agreement(result, summary)
    for caveat in _caveats(summary, priced="illustrative" in result):
        typer.echo(caveat, err=not on_screen)


def _show_ranking(ranking: "pl.DataFrame", summary: dict[str, Any]) -> None:
    import polars as pl

    from knockon.policies.headline import headline

    said = headline(ranking, summary)
    typer.echo(f"{said.verdict}\n{said.detail}\n")
    currency, budget = summary["currency"], summary["budget"]
    shown = ranking.select(
        rank=pl.format("{}{}", "rank", pl.when("chosen").then(pl.lit(" *")).otherwise(pl.lit(""))),
        measure="description",
        saved=pl.col("saved_minutes").round(1).replace(-0.0, 0.0),
        cost="cost",
        benefit="benefit",
        ratio=pl.col("bc_ratio").round(2),
        interval=pl.format("{} to {}", pl.col("bc_low").round(2), pl.col("bc_high").round(2)),
        ranks=pl.concat_list("best_rank", "worst_rank")
        .list.unique(maintain_order=True)
        .cast(pl.List(pl.String))
        .list.join("-"),
    )
    title = f"Measures by benefit/cost, from {summary['first_day']} to {summary['last_day']}"
    show(shown, title, rows=max(_MOST_ROWS, *ranking.filter("chosen")["rank"], 0))
    typer.echo(
        f"Saved: train-minutes of lateness a day, of {summary['late_minutes']:,.0f} now. "
        f"Cost and benefit: {'illustrative ' * summary['illustrative']}{currency} a year.\n"
        "Interval: 95%, from resampling days and the model's error. "
        "Ranks: at a quarter to four times the value of time."
    )
    within = "" if budget is None else f" within {budget:,.0f} {currency} a year"
    if not ranking["chosen"].any():
        typer.echo(f"No measure{within} returns more than it costs.")
        return
    money = f" costs {summary['chosen_cost']:,.0f}, returns {summary['chosen_benefit']:,.0f} and"
    typer.echo(
        f"* The best set{within}{money * (said.names_a_measure and not summary['illustrative'])} "
        f"saves {summary['chosen_minutes']:,.1f} train-minutes a day, with no minute counted twice."
    )


def _show_agreement(trial: "pl.DataFrame", summary: dict[str, Any]) -> None:
    from knockon.policies.trial import agreement

    for estimator, name in (("pooled", "The pooled"), ("clustered", "The paper's clustered")):
        close = agreement(trial, estimator)
        typer.echo(
            f"{name} estimator misses by {close['error_minutes']:.2f} train-minutes a day on "
            f"average, with a rank correlation of {close['rank_correlation']:.2f}."
        )
    typer.echo(f"The {summary['estimator']} estimator is closer, and ranks the measures.")


def _caveats(summary: dict[str, Any], priced: bool) -> list[str]:
    caveats = ["", *summary["notes"].splitlines()]
    if summary["basis"] == "simulated":
        caveats.append("The data is simulated, so `--table trial` can test the advice.")
    else:
        caveats.append("These are associations in the log, not proven effects.")
    if priced and summary["illustrative"]:
        caveats.append("Costs are illustrative where left as shipped: see --write-costs.")
    return caveats
