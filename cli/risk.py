"""The commands for conflicts and delay distributions."""

import os
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from knockon.cli.common import SUMMARY_ROWS, Out, home_of, show, write

if TYPE_CHECKING:
    import polars as pl

app = typer.Typer()

_LOADED = "the log's newest week"

Plan = Annotated[
    Path | None,
    typer.Argument(
        metavar="[PLAN]",
        help="A GTFS feed, a table of calls or a plan in km. Without it, the loaded trains.",
    ),
]
Line = Annotated[
    Path | None,
    typer.Option(metavar="FILE", help="A line file to use in place of the loaded one."),
]


@app.command()
def conflicts(
    context: typer.Context,
    plan: Plan = None,
    line: Line = None,
    equal_weight: Annotated[
        float | None,
        typer.Option(help="The chance of waiting for an equal train. Else the setting, or 0.5."),
    ] = None,
    out: Out = None,
) -> None:
    """Count each train's expected meets and passes."""
    from knockon.jobs.conflicts import conflicts

    table = conflicts(plan, line=line, equal_weight=equal_weight, home=home_of(context))
    if write(table, out):
        show(
            table.select("train", "priority", "tc", "atp", "sh", "tc_se", "atp_se", "sh_se").sort(
                "tc", descending=True, maintain_order=True
            ),
            "Expected conflicts a run: in all (tc), at which it waits (atp), and passes with a "
            "train of higher priority (sh), with standard errors",
        )


@app.command()
def risk(
    context: typer.Context,
    plan: Plan = None,
    against: Annotated[
        Path | None,
        typer.Option(metavar="PLAN", help="Another plan, to compare with train by train."),
    ] = None,
    line: Line = None,
    simulate: Annotated[
        bool, typer.Option("--simulate", help="Simulate the plan even if the home has a model.")
    ] = False,
    table: Annotated[
        Literal["quantiles", "trains", "scores", "calibration", "coefficients", "clashes"],
        typer.Option(help="The table that --out writes."),
    ] = "quantiles",
    out: Out = None,
) -> None:
    """Give each train's delay quantiles at its destination, and name the clashes."""
    from knockon.jobs.risk import assess_risk, compare_risk

    if against is not None:
        both = compare_risk(home_of(context), plan, against, line, table)
        if summary := write(both.clashes if table == "clashes" else both.trains, out):
            _show_comparison(both.trains, f"{plan} against {against}")
            for (name,), clashes in both.clashes.group_by("plan", maintain_order=True):
                _show_clashes(clashes, str(name), table == "clashes")
        typer.echo("\n".join(both.notes), err=not summary)
        return
    found = assess_risk(home_of(context), plan, line, simulate)
    if summary := write(getattr(found, table), out):
        _show_trains(
            found.trains, "Simulated delay" if found.quantiles["simulated"][0] else "Delay"
        )
        _show_clashes(found.clashes, "the plan" if plan else _LOADED, table == "clashes")
        scores = _in_minutes(found.scores, decimals=2)
        show(scores, "The rivals: ranked on validation days, then scored on later days")
        if table == "calibration":
            shares = found.calibration.pivot("model", index="quantile", values="coverage")
            show(shares, "The share of later arrivals at or below each quantile")
        _show_coefficients(found.coefficients)
    typer.echo("\n".join(found.notes["note"]), err=not summary)


@app.command()
def study(
    context: typer.Context,
    small: Annotated[
        bool, typer.Option("--small", help="24 scenarios of 20 days, not 192 of 60.")
    ] = False,
    days: Annotated[int | None, typer.Option(help="Simulated days for each scenario.")] = None,
    workers: Annotated[
        int | None, typer.Option(help="Processes to use. Else one a core, up to 8.")
    ] = None,
    table: Annotated[
        Literal["accuracy", "rivals", "tail", "coefficients"],
        typer.Option(help="The table that --out writes."),
    ] = "accuracy",
    out: Out = None,
) -> None:
    """Repeat the delay-distribution study of Shih et al. on the simulator."""
    from knockon.jobs.study import study_tables

    workers = min(os.cpu_count() or 1, 8) if workers is None else workers
    tables = study_tables(home_of(context), small, days, workers)
    if summary := write(tables[table], out):
        show(
            tables["accuracy"].with_columns(
                penalty=tables["accuracy"]["penalty"].map_elements("{:.1e}".format)
            ),
            "Table 1, simulated: cross-validated MAD per 100 train-miles, beside the paper's",
        )
        show(tables["rivals"], "The rivals, over all 13 quantiles")
        tail = tables["tail"]
        show(tail, "The change in MAD from added features, with 95% intervals", rows=tail.height)
        _show_coefficients(tables["coefficients"])
    typer.echo(
        "All delays here are simulated. The paper used Rail Traffic Controller on another line: "
        "the simulators differ, so compare shares rather than seconds.",
        err=not summary,
    )


def _show_trains(trains: "pl.DataFrame", kind: str) -> None:
    import polars as pl

    chances = ["over_5_min", "over_15_min"]
    chances += ["chance_cancelled"] * bool(trains["chance_cancelled"].count())
    rows = _in_minutes(trains).select(
        *("train", "destination", "runs", pl.col("tc").round(1), "p50_min", "p90_min"),
        pl.format("{} to {}", "p90_low_min", "p90_high_min").alias("p90_interval"),
        pl.col(chances).round(3),
    )
    title = "at the destination in minutes, the riskiest first, with the chances of being late"
    show(rows, f"{kind} {title}")


def _show_comparison(trains: "pl.DataFrame", title: str) -> None:
    import polars as pl

    rows = _in_minutes(trains).select(
        *(
            "train",
            "change",
            "p50_min",
            "against_p50_min",
            "p90_min",
            "against_p90_min",
            "extra_min",
        ),
        pl.format("{} to {}", "extra_low_min", "extra_high_min").alias("interval"),
        *("clashes", "against_clashes"),
    )
    show(rows, f"{title}: simulated delay at the destination in minutes, and the mean extra delay")


def _show_clashes(clashes: "pl.DataFrame", where: str, whole: bool) -> None:
    """Every new one is named, up to a long screen."""
    from knockon.report.words import clock, count

    new = int(clashes["new"].sum())
    if clashes.is_empty():
        typer.echo(f"No clash of headway, single track or turnaround in {where}.\n")
        return
    rows = _in_minutes(clashes.with_columns(at=clock("time_s"))).select(
        "clash", "first", "second", "station", "toward", "at", "days", "gap_min", "least_min", "new"
    )
    title = f"{count(clashes.height, 'clash', 'clashes')} in {where}, each at its worst place"
    if where == _LOADED:
        rows = rows.drop("new")
    elif new < clashes.height:
        title += f"; today's timetable has {clashes.height - new:,} of them too"
    show(rows, title, rows=rows.height if whole else min(max(new, 5), 2 * SUMMARY_ROWS))


def _show_coefficients(coefficients: "pl.DataFrame") -> None:
    wide = _in_minutes(coefficients, 2).pivot("term", index="quantile", values="coefficient_min")
    show(wide, "The lasso's coefficients: minutes of delay for one unit of each term")


def _in_minutes(table: "pl.DataFrame", decimals: int = 1) -> "pl.DataFrame":
    from knockon.report.words import in_minutes

    seconds = {name: f"{name[:-2]}_min" for name in table.columns if name.endswith("_s")}
    minutes = (in_minutes(name, decimals).replace(-0.0, 0.0) for name in seconds)
    return table.with_columns(minutes).rename(seconds)
