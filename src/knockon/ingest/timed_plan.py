"""A plan that times each call: a GTFS feed, or a table of calls."""

import os
from collections.abc import Mapping
from datetime import timedelta

import polars as pl

from knockon.clock import DAY_S
from knockon.errors import InputError
from knockon.ingest.files import values
from knockon.ingest.files.sources import Source, sources_in
from knockon.ingest.files.tables import Table, find_header, is_blank, read_table
from knockon.ingest.logs.log import date_order
from knockon.ingest.plan import PLAN_COLUMNS
from knockon.ingest.timetables.finding import gtfs_feeds
from knockon.ingest.timetables.reading import read_timetable_file
from knockon.progress import log
from knockon.risk.schedule import ANY_MONDAY, local_time_s
from knockon.settings.ingest import IngestSettings
from knockon.timetable.calendar import representative_week
from knockon.timetable.events import timetable_events

col = pl.col

_CALL = ("train", "station")
# The plain log's names are read too, so that a past day can be edited into a plan.
_TIMES = {
    "arrival": ("arrival", "planned_arrival", "arrival_time"),
    "pass": ("pass", "planned_pass"),
    "departure": ("departure", "planned_departure", "departure_time"),
}
_TIME_COLUMNS = (*(name for names in _TIMES.values() for name in names), "planned")
_DETAILS = ("kind", "service_date", "run_id", "sequence", "priority", "train_class", "vehicle")
_RUN = ("service_date", "train", "run_id")


def is_timed(path: str | os.PathLike[str], settings: IngestSettings) -> bool:
    """Else it is a plan in km, which `read_plan` reads."""
    sources = _sources(path, settings)
    if gtfs_feeds(sources):
        return True
    headers = [
        header for source in sources if (header := find_header(source, _CALL + PLAN_COLUMNS))
    ]
    if any(header.has("from_km") or header.has("run_minutes") for header in headers) or not headers:
        return False
    if any(header.has("station") for header in headers):
        return True
    raise InputError(
        path,
        "is no plan: give a GTFS feed, a table with the columns train, station, arrival and "
        f"departure, or one with {', '.join(PLAN_COLUMNS)}",
    )


def read_timed_plan(
    path: str | os.PathLike[str], settings: IngestSettings, zone: str, stations: Mapping[str, str]
) -> pl.DataFrame:
    """The plan's events, with `time_s` after the local midnight of their service date.

    `stations` gives the home's station for each spelling in lower case.
    """
    if gtfs_feeds(sources := _sources(path, settings)):
        return _from_feed(path, settings, zone, stations)
    table = read_table(path, _CALL, (*_TIME_COLUMNS, *_DETAILS), settings)
    events = _from_table(table, next(one for one in sources if one.name == table.file), zone)
    known = col("station").str.to_lowercase().replace_strict(stations, default=col("station"))
    return events.with_columns(station=known)


def _sources(path: str | os.PathLike[str], settings: IngestSettings) -> list[Source]:
    return [source for source in sources_in(path, settings) if not source.is_stray]


def _from_feed(
    path: str | os.PathLike[str], settings: IngestSettings, zone: str, stations: Mapping[str, str]
) -> pl.DataFrame:
    reading = read_timetable_file(path, settings)
    timetable = reading.timetable
    for note in [*reading.notes, *([reading.rejects_in_brief()] if reading.rejects.height else [])]:
        log.warning("%s: %s", path, note)
    if timetable.trips.is_empty():
        raise InputError(path, "the plan has no trains")
    monday, zone = representative_week(timetable, timetable.span), timetable.zone or zone
    if monday:
        log.info("%s: the plan is its ordinary week from %s", path, monday)
    first = monday or ANY_MONDAY
    events = timetable_events(timetable, first, first + timedelta(days=6), zone)
    if events.is_empty():
        raise InputError(path, "no train runs on any date of its calendars")
    ours = col("alias").replace_strict(stations, default=None, return_dtype=pl.String)
    # A station that the home does not know goes by its name, since ids are often bare numbers.
    names = timetable.stops.filter(col("stop_id") == col("station")).filter(col("name").is_unique())
    known = timetable.aliases().select("station", ours=ours)
    named = pl.concat([names.select("station", ours="name"), known]).drop_nulls()
    return events.select(
        *_RUN,
        col("station").replace(dict(named.rows())),
        *("kind", "priority", "train_class", "vehicle"),
        time_s=local_time_s(zone),
    )


def _from_table(table: Table, source: Source, zone: str) -> pl.DataFrame:
    """One bad cell refuses the whole plan."""
    if table.rows.is_empty():
        raise InputError(table.file, "the plan has no trains")
    if not (given := [name for name in _TIME_COLUMNS if table.has(name)]):
        raise InputError(
            table.file, "has no column arrival or departure", f"line {table.header.line}"
        )
    if not any(name.startswith("planned") for name in given):
        table.warn_of_unread()
    order = date_order(
        source, pl.concat(table.rows[n] for n in ("service_date", *given)).drop_nulls()
    )
    calls = pl.DataFrame(
        [
            table.rows["line"],
            *(table.parsed(name, values.identifiers, f"a {name}'s name") for name in _CALL),
            *(values.identifiers(table.rows[n]) for n in ("run_id", "train_class", "vehicle")),
            *(
                table.parsed(n, values.integers, "a whole number", False)
                for n in ("sequence", "priority")
            ),
            table.parsed("kind", values.kinds, "arrival, pass or departure", "planned" in given),
            table.parsed(
                "service_date",
                lambda text: values.dates(text, order),
                "a date like 2025-03-17",
                table.has("service_date"),
            ),
        ]
    )
    table.refuse(calls["priority"] < 1, "priority", "is below 1, the highest priority")
    timed = []
    for name in given:
        moments = values.moments(table.rows[name], order)
        unread = moments["clock_s"].is_null() & ~is_blank(table.rows[name])
        table.refuse(unread, name, "is not a time like 08:15")
        kind = next((pl.lit(kind) for kind, names in _TIMES.items() if name in names), col("kind"))
        timed.append(
            calls.hstack(_local(moments, zone)).with_columns(kind=kind, column=pl.lit(name))
        )
    events = pl.concat(timed).drop_nulls("clock_s")
    if events.is_empty():
        raise InputError(table.file, "the plan has no times")
    events = _in_running_order(events)
    _check_runs(table, calls, events)
    return events.select(
        "service_date",
        "train",
        pl.format("{}/{}/{}", "service_date", "train", col("run_id").fill_null("")).alias("run_id"),
        *("station", "kind", "priority", "train_class", "vehicle", "time_s"),
    )


def _local(moments: pl.DataFrame, zone: str) -> pl.DataFrame:
    """`date` and `clock_s` by the railway's clocks, where a time states its offset."""
    instant = col("date").cast(pl.Datetime) + pl.duration(seconds=col("clock_s") - col("offset_s"))
    clock = instant.dt.replace_time_zone("UTC").dt.convert_time_zone(zone)
    return moments.select(
        date=pl.coalesce(clock.dt.date(), "date"),
        clock_s=pl.coalesce(clock.dt.time().cast(pl.Int64) // 10**9, "clock_s").cast(pl.Int64),
    )


def _in_running_order(events: pl.DataFrame) -> pl.DataFrame:
    """A bare clock that goes far back has passed midnight."""
    first_date = col("date").min().over("train", "run_id")
    events = events.with_columns(
        col("service_date").fill_null(first_date).fill_null(ANY_MONDAY),
        turn=col("kind").replace_strict(list(_TIMES), range(len(_TIMES))),
    ).sort(*_RUN, "sequence", "line", "turn")
    days = (col("date") - col("service_date")).dt.total_days()
    midnights = (col("clock_s").diff() < -DAY_S / 2).fill_null(False).cum_sum().over(_RUN)
    return events.with_columns(time_s=col("clock_s") + DAY_S * days.fill_null(midnights))


def _check_runs(table: Table, calls: pl.DataFrame, events: pl.DataFrame) -> None:
    for line, name in (
        events.filter(col("time_s").diff().over(_RUN) < 0)["line", "column"].head(1).rows()
    ):
        cause = "is before the train's time at its last call; give each train a name of its own"
        table.refuse(col("line") == line, name, cause)
    whole = events.filter(col("station").n_unique().over(_RUN) > 1)
    table.refuse(
        ~calls["train"].is_in(whole["train"].implode()), "train", "needs times at two stations"
    )
