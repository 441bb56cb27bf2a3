"""The recent days' runs, packed small for the train graph and the replay to draw in the page."""

from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from typing import Any
from zoneinfo import ZoneInfo

import polars as pl

from knockon.report.blocks import Section, Viewer
from knockon.report.corridors import Corridor, find_corridors, route_names
from knockon.report.facts import Facts, Running
from knockon.report.punctuality import NEEDS_LOG

INCIDENTS_A_DAY = 25
NEAR = timedelta(minutes=30)
_EVENT = ["run_id", "sequence"]
_ROOT = ["root_run_id", "root_sequence"]


@dataclass(frozen=True)
class Shown:
    corridors: list[Corridor] = field(default_factory=list)
    network: dict[str, Any] = field(default_factory=dict)  # stations, corridors and days
    days: dict[date, dict[str, Any]] = field(default_factory=dict)
    left_out: int = 0  # stations on no corridor


def sections(facts: Facts, shown: Shown) -> list[Section]:
    if not shown.corridors:
        needs = "Nothing here yet. It needs trains timed at two stations or more."
        return [
            Section(t, needs if facts.running else NEEDS_LOG) for t in ("Train graph", "Replay")
        ]
    rest = (
        f" {shown.left_out:,} of the stations lie on none of these corridors."
        if shown.left_out
        else ""
    )
    graph = (
        "Each line is a train: thin grey as planned, and thicker the later it ran. Pick an "
        f"incident to light up the delay that it spread.{rest}"
    )
    replay = (
        "Play or scrub through the day. Each train shows its last report, in minutes late, and "
        "the forecast as it stood then. Trains that had fallen silent are listed apart."
    )
    return [
        Section("Train graph", graph, [Viewer("graph")]),
        Section("Replay", replay, [Viewer("replay")]),
    ]


def shown(facts: Facts) -> Shown:
    if (running := facts.running) is None:
        return Shown()
    found = find_corridors(running.events, facts.line, facts.settings.corridors)
    corridors, events = _within_budget(found, running.events, facts.settings.max_events)
    if not corridors:
        return Shown()
    on_corridors = {station for corridor in corridors for station in corridor.places}
    stations = sorted(on_corridors | set(events["station"]))
    numbers = {station: number for number, station in enumerate(stations)}
    events = events.with_columns(stop=pl.col("station").replace_strict(numbers))
    dates = running.events["service_date"].unique().sort(descending=True)
    names = route_names(
        [[facts.station_name(s) for s in corridor.places] for corridor in corridors]
    )
    network = {
        "zone": facts.zone,
        "day": running.day,
        "days": [{"date": day, "name": f"{day:%a} {day.day} {day:%b %Y}"} for day in dates],
        "stations": [facts.station_name(station) for station in stations],
        "corridors": [
            {
                "name": name,
                "stations": [numbers[station] for station in corridor.places],
                "places": [round(place, 2) for place in corridor.places.values()],
                "in_km": corridor.in_km,
            }
            for corridor, name in zip(corridors, names, strict=True)
        ],
    }
    days = {day: _day(facts, running, day, events.filter(service_date=day)) for day in dates}
    return Shown(corridors, network, days, len(set(running.events["station"]) - on_corridors))


def _within_budget(
    corridors: list[Corridor], events: pl.DataFrame, most: int
) -> tuple[list[Corridor], pl.DataFrame]:
    """As many corridors as fit, and the runs that use them."""
    wanted = pl.repeat(False, events.height, eager=True)
    for number, corridor in enumerate(corridors):
        calls = pl.col("station").is_in(list(corridor.places)).sum().over("service_date", "run_id")
        more = wanted | events.select(calls > 1).to_series()
        if number and more.sum() > most:
            return corridors[:number], events.filter(wanted)
        wanted = more
    return corridors, events.filter(wanted)


def _day(facts: Facts, running: Running, day: date, events: pl.DataFrame) -> dict[str, Any]:
    start = int(datetime.combine(day, time(), ZoneInfo(facts.zone)).timestamp())
    events = events.with_columns(
        pl.col("planned").dt.epoch("s") - start, index=pl.int_range(pl.len()).over("run_id")
    )
    incidents, chains = _incidents(facts, day, events)
    letter = pl.col("kind").str.head(1)
    runs = (
        events.join(chains, _EVENT, "left", maintain_order="left")
        .group_by("run_id", maintain_order=True)
        .agg(
            pl.col("train").first(),
            "planned",
            "incident",
            station="stop",
            delay="delay_s",
            # A letter an event, in capitals if it was cancelled.
            kind=pl.when("cancelled").then(letter.str.to_uppercase()).otherwise(letter).str.join(),
        )
        .with_columns(pl.when(pl.col("incident").list.max().is_not_null()).then("incident"))
    )
    if (forecasts := running.forecasts.get(day)) is not None:
        runs = runs.join(_issues(forecasts, events, start), "run_id", "left", maintain_order="left")
    return {
        "start": start,
        "runs": runs.drop("run_id").to_dicts(),
        "incidents": incidents,
        "has_forecasts": forecasts is not None,
        "issued": []
        if forecasts is None
        else _since(forecasts["issued_at"].unique().sort(), start),
        "forecast_note": running.forecast_notes[day],
    }


def _since(times: pl.Series, start: int) -> list[int]:
    return (times.dt.epoch("s") - start).to_list()


def _incidents(
    facts: Facts, day: date, events: pl.DataFrame
) -> tuple[list[dict[str, Any]], pl.DataFrame]:
    """The day's costliest incidents, and the events in each one's chain."""
    incidents, explained = (facts.results.get(f"explain_{t}") for t in ("incidents", "events"))
    if incidents is None or explained is None:
        return [], events.select(*_EVENT, incident=pl.lit(None, pl.UInt32)).clear()
    roots = events.select(
        station="stop",
        root_run_id="run_id",
        root_sequence="sequence",
        time=pl.col("planned") + pl.col("delay_s"),
    ).drop_nulls()
    top = (
        incidents.filter(pl.col("is_incident"), service_date=day)
        .drop("station")
        .join(roots, _ROOT, maintain_order="left")
        .head(INCIDENTS_A_DAY)
        .with_row_index("number")
    )
    chains = explained.filter(service_date=day).join(top.select(*_ROOT, incident="number"), _ROOT)
    told = top.select(
        "number",
        "train",
        "station",
        "time",
        "own_s",
        "total_s",
        facts.cause(),
        facts.place(),
        trains="trains_hit",
        struck="trains_struck",
    )
    return told.to_dicts(), chains.select(*_EVENT, "incident")


def _issues(forecasts: pl.DataFrame, events: pl.DataFrame, start: int) -> pl.DataFrame:
    """Each run's forecasts, an issue at a time: of the stops soon to come, and of its last."""
    is_stop = pl.struct("run_id", "station").is_first_distinct() & (pl.col("kind") != "pass")
    is_near = pl.col("expected") <= pl.col("expected").min().over("run_id", "issued_at") + NEAR
    # A forecast may number a run's events differently, since a timetable can add to them.
    call = ["run_id", "station", "kind", "planned"]
    targets = (
        events.with_columns(is_last=pl.col("index") == pl.col("index").max().over("run_id"))
        .filter(is_stop | pl.col("is_last"))
        .select(*call, "index", "is_last")
    )
    return (
        forecasts.with_columns(pl.col("planned").dt.epoch("s") - start)
        .join(targets, call)
        .filter(is_near | pl.col("is_last"))
        .sort("run_id", "issued_at", "index")
        .group_by("run_id", issued=pl.col("issued_at").dt.epoch("s") - start, maintain_order=True)
        .agg(
            event="index",
            delay="delay_s",
            p10="p10_s",
            p90="p90_s",
            # A letter an event: due, running, silent or cancelled.
            status=pl.col("status").str.head(1).str.join(),
            chance=(100 * pl.col("chance_running").first()).round().cast(pl.Int8),
        )
        .group_by("run_id", maintain_order=True)
        .agg(forecasts=pl.struct("issued", "event", "delay", "p10", "p90", "status", "chance"))
    )
