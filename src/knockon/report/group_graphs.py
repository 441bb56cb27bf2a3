"""Daily paths on a train graph: the groups together, and each group's members."""

import polars as pl

from knockon.report import charts
from knockon.report.blocks import Chart, Figure
from knockon.report.facts import Facts

NAMED_STATIONS = 20
# Paths are drawn from the first day of 1970. Those that last beyond this need their days named.
SECOND_EVENING = "1970-01-02 18:00"


def group_graphs(
    facts: Facts, groups: pl.DataFrame, paths: pl.DataFrame, trains: pl.DataFrame
) -> Chart:
    paths = (
        paths.filter(pl.col("group").is_in(groups["group"].to_list()))
        .join(trains.select("train", "weekdays"), "train")
        .sort("group", ~pl.col("representative"), "train", "sequence")
    )
    views = {"Groups on the busiest route": _together(facts, paths.filter("representative"))}
    for group in groups.iter_rows(named=True):
        ends = " to ".join(facts.station_name(group[end]) for end in ("from_station", "to_station"))
        views[f"{group['group']}: {ends}"] = _members(facts, paths.filter(group=group["group"]))
    note = "Each group's path, by number. Pick a group to see its trains beside it."
    return Chart("The groups on a train graph", note, views, "Show")


def _together(facts: Facts, paths: pl.DataFrame) -> Figure:
    use = paths.with_columns(use=pl.len().over("station")).group_by("group").agg(pl.sum("use"))
    places = _places(facts, paths.filter(group=use.sort("use", "group")["group"][-1]))
    along = pl.col("station").is_in(places["station"].to_list()).mean().over("group") >= 0.5
    traces = []
    drawn = _on(places, paths.filter(along)).sort(pl.min("time_s").over("group"), "sequence")
    for turn, ((group,), path) in enumerate(drawn.group_by("group", maintain_order=True)):
        stroke = {"color": charts.COLOURS[group % len(charts.COLOURS)], "width": 2}
        trace = _path(facts, path, f"Group {group}", stroke)
        # Neighbours are numbered at different heights.
        text = [""] * (path.height * (turn % 6) // 6) + [f"{group} "]
        label = {"mode": "lines+text", "text": text, "textposition": "middle left"}
        traces.append(trace | label | {"showlegend": False, "cliponaxis": False})
    return _graph(facts, traces, places)


def _members(facts: Facts, paths: pl.DataFrame) -> Figure:
    places = _places(facts, paths.filter("representative"))
    paths = _on(places, paths)
    wide = {"color": charts.PALE_GREY, "width": 9}
    traces = [_path(facts, paths.filter("representative"), "The path", wide)]
    members = paths.group_by("train", "weekdays", maintain_order=True)
    for style, ((train, days), path) in enumerate(members):
        colour, dash = charts.COLOURS[style % len(charts.COLOURS)], charts.DASHES[style % 4]
        traces.append(_path(facts, path, f"{train} ({days})", {"color": colour, "dash": dash}))
    return _graph(facts, traces, places)


def _places(facts: Facts, path: pl.DataFrame) -> pl.DataFrame:
    """Stations by km where the line file has them all, else by this path's running time."""
    path = path.unique("station", keep="first")
    if facts.line is not None and set(path["station"]) <= set(facts.line["station"]):
        return (
            path.join(facts.line, "station").select("station", place="km").sort("place", "station")
        )
    return path.select("station", place="time_s").sort("place", "station")


def _on(places: pl.DataFrame, paths: pl.DataFrame) -> pl.DataFrame:
    return paths.join(places, "station", maintain_order="left").filter(pl.len().over("train") > 1)


def _path(facts: Facts, path: pl.DataFrame, name: str, stroke: charts.Trace) -> charts.Trace:
    time = pl.from_epoch("time_s", "s").dt.to_string("%Y-%m-%d %H:%M")
    times, stations = path.select(time, facts.station())
    hover = "%{fullData.name}<br>%{customdata} at %{x}"
    return charts.line(
        times, path["place"], hover, name=name, customdata=stations, mode="lines", line=stroke
    )


def _graph(facts: Facts, traces: list[charts.Trace], places: pl.DataFrame) -> Figure:
    named = _spaced(places)
    names = named.select(facts.station()).to_series()
    y = charts.axis(
        tickvals=named["place"], ticktext=names, lines=1, autorange="reversed", zeroline=False
    )
    x = charts.axis(type="date", tickformat="%H:%M", hoverformat="%H:%M")
    if any(trace["x"][-1] >= SECOND_EVENING for trace in traces):
        x["tickformat"] += "\nday %-d"
    return charts.figure(traces, x, y, height=420)


def _spaced(places: pl.DataFrame) -> pl.DataFrame:
    """Stations far enough apart for their names to fit, with both ends."""
    along = places["place"].to_list()
    gap, kept = (along[-1] - along[0]) / NAMED_STATIONS, [0]
    for row, place in enumerate(along[1:-1], start=1):
        if min(place - along[kept[-1]], along[-1] - place) >= gap:
            kept.append(row)
    return places[[*kept, len(along) - 1]]
