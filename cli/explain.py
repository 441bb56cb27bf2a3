"""`knockon explain`."""

from typing import TYPE_CHECKING, Annotated, Literal

import typer

from knockon.cli.common import Out, home_of, show, write
from knockon.cli.filters import Classes, Operators, Since, Stations, Until

if TYPE_CHECKING:
    import polars as pl

    from knockon.explain.ranking import Explanation

app = typer.Typer()

_TOP = 5
_Table = Literal[
    "events",
    "incidents",
    "trees",
    "rankings",
    "timetable",
    "recovery",
    "causes",
    "summary",
    "chance",
    "links",
]


@app.command()
def explain(
    context: typer.Context,
    date: Annotated[
        str | None,
        typer.Option("--date", metavar="DATE", help="One service date, instead of all."),
    ] = None,
    since: Since = None,
    until: Until = None,
    operator: Operators = None,
    train_class: Classes = None,
    station: Stations = None,
    table: Annotated[
        _Table | None,
        typer.Option(help="Show and write this table. Without it, --out writes the events."),
    ] = None,
    out: Out = None,
) -> None:
    """Give each delay its type and the event where it began, and rank what cost most."""
    from knockon.jobs import explain as job
    from knockon.warehouse.events import station_names
    from knockon.warehouse.meta import is_simulated, railway_zone

    home, found = home_of(context), None
    chosen = job.selection_of(home, date, since, until, operator, train_class, station)
    notes = ["This data is simulated."] * is_simulated(home)
    notes += [f"Only losses: {chosen.in_words()}."] * bool(chosen.names and table != "links")
    if table == "links":
        rows = job.links(home, chosen)
        notes += ["A links.csv in the home, in this layout, corrects these."]
    elif table == "chance":
        rows = job.chance(home, chosen)
        notes += [job.chance_in_words(rows)]
    else:
        found = job.explanation(home, chosen)
        rows = getattr(found, table or "events")
        notes += [job.in_words(found, station_names(home)), found.summary["assumed"].item()]
    if not write(rows, out, zone := railway_zone(home)):
        return
    typer.echo("\n".join(notes) + "\n")
    if table:
        show(rows, table.capitalize(), zone)
    elif found and found.incidents.height:
        _show_overview(found, zone)


def _show_overview(found: "Explanation", zone: str) -> None:
    import polars as pl

    kinds = ("incident_s", "everyday_s", "offset_s", "timetable_s")
    show(_in_minutes(found.summary.select("incidents", *kinds)), "What the time was lost to")
    incidents = found.incidents.filter("is_incident").select(
        "train",
        "place",
        "actual",
        "incident_s",
        "others_s",
        "trains_struck",
        "trains_hit",
        "cancelled",
    )
    tables = {"The costliest incidents": incidents.head(2 * _TOP)}
    for by in ("station", "section", "train"):
        ranking = found.rankings.filter(by=by).select(pl.col("name").alias(by), "incidents", *kinds)
        tables[f"The {by}s where incidents cost most"] = ranking.head(_TOP)
    waits = found.events.drop_nulls("link").group_by("link").agg(pl.col("knock_on_s").sum())
    types = found.events.group_by("type").agg(events=pl.len(), share=pl.len() / found.events.height)
    recovery = found.recovery.drop("by").rename({"name": "place"})
    tables |= {
        "How other trains were in the way": waits.sort("knock_on_s", "link", descending=True),
        "Waits that the timetable builds in": found.timetable.head(_TOP),
        "Delayed events": types.sort("events", "type", descending=True),
        "Where most time was made up": recovery.head(_TOP),
    }
    for title, table in tables.items():
        if table.height:
            show(_in_minutes(table), title, zone)


def _in_minutes(table: "pl.DataFrame") -> "pl.DataFrame":
    import polars as pl

    seconds = [name for name in table.columns if name.endswith("_s")]
    minutes = table.with_columns((pl.col(seconds) / 60).round(1))
    return minutes.rename({name: f"{name[:-2]}_min" for name in seconds})
