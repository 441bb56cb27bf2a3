"""Where delay grows and recovers along each corridor."""

from collections.abc import Sequence

import polars as pl

from knockon.report import charts
from knockon.report.blocks import Chart, Figure
from knockon.report.corridors import Corridor, route_names
from knockon.report.facts import IS_RARE, Facts, Running
from knockon.report.words import in_minutes


def along_the_line(
    facts: Facts, running: Running, corridors: Sequence[Corridor], span: str
) -> list[Chart]:
    ways = [list(corridor.places)[::step] for corridor in corridors for step in (1, -1)]
    names = route_names([[facts.station_name(station) for station in way] for way in ways])
    profiles = (_profile(facts, running.links, way) for way in ways)
    views = {name: figure for name, figure in zip(names, profiles, strict=True) if figure}
    note = (
        "Read down, as the trains run. A bar to the right is time lost on the way to a station "
        f"and at it; one to the left is time recovered. Mean per train by working times, {span}."
    )
    return (
        [Chart("Where delay grows and recovers", note, views, "Direction", True)] if views else []
    )


def _profile(facts: Facts, links: pl.DataFrame, stations: list[str]) -> Figure | None:
    order = {station: place for place, station in enumerate(stations)}
    before, here = (pl.col(c).replace_strict(order, default=None) for c in ("previous", "station"))
    calls = (
        links.filter(before < here)
        .group_by("station")
        .agg(pl.col("timed", "late_s", "added_s").sum())
        .filter(~IS_RARE)
        .sort(here)
        .select(
            facts.station(),
            mean=in_minutes(pl.col("late_s") / pl.col("timed")),
            added=in_minutes(pl.col("added_s") / pl.col("timed"), 2),
        )
        .with_row_index("row")
    )
    if calls.is_empty():
        return None
    lost, won = calls.filter(pl.col("added") >= 0), calls.filter(pl.col("added") < 0)
    hover = "%{text}<br>%{fullData.name}: %{x} min"
    traces = [
        charts.bars(
            part["added"],
            part["row"],
            hover,
            colour,
            name=name,
            text=part["station"],
            orientation="h",
            width=0.7,
        )
        for part, name, colour in ((lost, "Lost", charts.ORANGE), (won, "Recovered", charts.GREEN))
    ]
    mean = charts.line(calls["mean"], calls["row"], hover, name="Mean delay", text=calls["station"])
    y, height = charts.rows_axis(calls["station"], lines=1), charts.rows_height(calls.height, 17)
    return charts.figure([*traces, mean], "Minutes", y, barmode="overlay", height=height)
