"""The map of where delay begins and where it spreads. It is drawn from the log alone."""

import math

import polars as pl

from knockon.network.sides import with_sides
from knockon.report import charts
from knockon.report.blocks import Chart, Figure
from knockon.report.facts import Facts

col = pl.col

NAMED = 10
LARGEST_PX = 36
# A station this many times further from its neighbours than they are from each other is misplaced.
MISPLACED = 3


def delay_map(facts: Facts, trees: pl.DataFrame) -> Chart | None:
    if facts.running is None or facts.places.is_empty():
        return None
    squeeze = math.cos(math.radians(facts.places.select(col("latitude").mean()).item()))
    places = facts.places.select("station", x=col("longitude") * squeeze, y="latitude")
    # One run of each train shows the lines.
    events = facts.running.events.filter(col("run_id") == col("run_id").first().over("train"))
    places = _believable(places, _track(events, places))
    track = _track(events, places)
    if track.is_empty():
        return None
    began = col("link").is_null()
    minutes = trees.group_by("station").agg(
        began=(col("unusual_s") * began).sum() / 60, spread=(col("unusual_s") * ~began).sum() / 60
    )
    located = minutes.join(places, on="station").with_columns(name=facts.station())
    if located.is_empty():
        return None
    views = {"All": _figure(track, located)}
    # A city's stations would hide each other on the map of a whole country.
    centre = located.sort(col("began") + col("spread")).row(-1, named=True)
    reach = places.select(pl.max_horizontal(col("x", "y").max() - col("x", "y").min())).item() / 10
    is_near = pl.all_horizontal((col(axis) - centre[axis]).abs() <= reach for axis in "xy")
    if (near := located.filter(is_near)).height > NAMED:
        views[f"Around {centre['name']}"] = _figure(_track(events, places.filter(is_near)), near)
    unplaced = 1 - float(located["began"].sum()) / max(float(minutes["began"].sum()), 1)
    note = "Areas are the minutes that incidents cost. Those of a section are at its end."
    if unplaced >= 0.005:
        note += f" {unplaced:.0%} of them began at points whose place is not known."
    return Chart("Where delay begins, and where it spreads", note, views, "Show", wide=True)


def _track(events: pl.DataFrame, places: pl.DataFrame) -> pl.DataFrame:
    """Each located station beside its located neighbours."""
    sided = with_sides(events.join(places, on="station", how="semi"))
    pairs = sided.select("station", to="side_out").drop_nulls()
    return (
        pl.concat([pairs, pairs.select(station="to", to="station")])
        .unique()
        .join(places, on="station")
        .join(places, left_on="to", right_on="station", suffix="_to")
        .sort("station", "to")
    )


def _believable(places: pl.DataFrame, track: pl.DataFrame) -> pl.DataFrame:
    nearest = ((col("x") - col("x_to")) ** 2 + (col("y") - col("y_to")) ** 2).sqrt().min()
    across = pl.max_horizontal(col("x_to", "y_to").max() - col("x_to", "y_to").min())
    strays = track.filter(((pl.len() > 1) & (nearest > MISPLACED * across)).over("station"))
    return places.join(strays, on="station", how="anti")


def _figure(track: pl.DataFrame, located: pl.DataFrame) -> Figure:
    lines = track.select(pl.concat_list(axis, f"{axis}_to", None).explode() for axis in "xy")
    look: charts.Trace = {"mode": "lines", "line": {"color": "#b9c1ca", "width": 1.5}}
    look["showlegend"] = False
    traces = [charts.line(lines["x"], lines["y"], "", **look)]
    most = located.select(pl.max_horizontal("began", "spread").max()).item()
    ring = {"symbol": "circle-open", "color": charts.ORANGE, "line": {"width": 2}}
    for column, name, marker in (
        ("began", "Began here", {"color": charts.BLUE, "opacity": 0.5}),
        ("spread", "Lost here waiting for other trains", ring),
    ):
        rows = located.filter(col(column) > 0).sort(-col(column), "station")
        sized = marker | {"size": (LARGEST_PX * (rows[column] / most).sqrt()).round(1).to_list()}
        hover = f"%{{text}}<br>{name}: %{{customdata:,.0f}} min"
        more: charts.Trace = {
            "name": name,
            "marker": sized,
            "text": rows["name"],
            "customdata": rows[column],
        }
        traces.append(charts.dots(rows["x"], rows["y"], hover, **more))
    names = [
        {"x": x, "y": y, "text": name, "xshift": 3 + LARGEST_PX / 2 * (max(lost) / most) ** 0.5}
        | {"xanchor": "left", "showarrow": False, "bgcolor": "#ffffffb0", "borderpad": 0}
        for x, y, name, *lost in _apart(located).select("x", "y", "name", "began", "spread").rows()
    ]
    x, y = charts.axis(visible=False), charts.axis(visible=False, scaleanchor="x")
    return charts.figure(traces, x, y, height=680, annotations=names)


def _apart(located: pl.DataFrame) -> pl.DataFrame:
    """The costliest stations whose names do not run into each other."""
    line = located.select(pl.max_horizontal(col("x", "y").max() - col("x", "y").min())).item() / 25
    kept = located.clear()
    for row in located.sort(-col("began") - col("spread"), "station").iter_slices(1):
        close = ((col("y") - row["y"][0]).abs() < line) & (
            (col("x") - row["x"][0]).abs() < 7 * line
        )
        if kept.height < NAMED and kept.filter(close).is_empty():
            kept = kept.vstack(row)
    return kept
