"""`knockon explain`."""

from typing import TYPE_CHECKING, Annotated, Literal

import typer

from knockon.cli.common import Out, home_of, show, write

if TYPE_CHECKING:
    import polars as pl

    from knockon.explain.ranking import Explanation

app = typer.Typer()

_TOP = 5


@app.command()
def explain(
    context: typer.Context,
    date: Annotated[
        str | None,
        typer.Option("--date", metavar="DATE", help="One service date, instead of all."),
    ] = None,
    table: Annotated[
        Literal["events", "incidents", "rankings", "recovery", "causes", "summary"] | None,
        typer.Option(help="Show and write this table. Without it, --out writes the events."),
    ] = None,
    out: Out = None,
) -> None:
    """Give each delay its type and the event where it began, and rank what cost most."""
    from knockon.clock import to_date
    from knockon.jobs.explain import explanation, in_words
    from knockon.warehouse.meta import is_simulated, railway_zone

    home, day = home_of(context), None if date is None else to_date(date)
    found, zone = explanation(home, day, day), railway_zone(home)
    if not write(getattr(found, table or "events"), out, zone):
        return
    notes = [in_words(found), found.summary["assumed"].item()]
    typer.echo("\n".join(["This data is simulated."] * is_simulated(home) + notes) + "\n")
    if table:
        show(getattr(found, table), table.capitalize(), zone)
    elif found.incidents.height:
        _show_overview(found, zone)


def _show_overview(found: "Explanation", zone: str) -> None:
    import polars as pl

    types = found.events.group_by("type").agg(events=pl.len(), share=pl.len() / found.events.height)
    show(types.sort("events", "type", descending=True), "Delayed events")
    incidents = found.incidents.select(
        "train", "place", "actual", "own_s", "others_s", "total_s", "trains_hit"
    )
    show(_in_minutes(incidents.head(2 * _TOP)), "The costliest incidents", zone)
    for by in ("station", "section", "train"):
        ranking = found.rankings.filter(by=by).drop("by").rename({"name": by})
        if ranking.height:
            show(_in_minutes(ranking.head(_TOP)), f"The {by}s where most lost time began")
    recovery = found.recovery.drop("by").rename({"name": "place"})
    show(_in_minutes(recovery.head(_TOP)), "Where most time was made up")


def _in_minutes(table: "pl.DataFrame") -> "pl.DataFrame":
    import polars as pl

    seconds = [name for name in table.columns if name.endswith("_s")]
    minutes = table.with_columns((pl.col(seconds) / 60).round(1))
    return minutes.rename({name: f"{name[:-2]}_min" for name in seconds})
