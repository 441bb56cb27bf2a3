"""GTFS feeds."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import date

import polars as pl

from knockon.errors import InputError
from knockon.ingest.files import values
from knockon.ingest.files.sources import Source
from knockon.ingest.timetables.account import is_among, is_read, is_unique
from knockon.ingest.timetables.feed import (
    Feed,
    identifiers,
    read_agencies,
    read_calendars,
    read_exceptions,
    read_validity,
)
from knockon.ingest.timetables.stop_times import read_calls, read_departures
from knockon.ingest.timetables.stops import read_stops
from knockon.timetable.model import Reading, Timetable

# Type 2, and the extended types for railway and suburban railway services.
_RAIL = [2, *range(100, 200), 300]
_CLASSES = {
    0: "tram",
    1: "metro",
    3: "bus",
    4: "ferry",
    101: "high speed",
    102: "long distance",
    103: "inter-regional",
    105: "sleeper",
    106: "regional",
    109: "suburban",
    300: "suburban",
}


def read_gtfs(sources: Mapping[str, Source]) -> Reading:
    """One feed's files by stem. Only rail is read, unless their settings ask for `all_modes`."""
    feed = Feed(sources)
    stops, calendars, exceptions = read_stops(feed), read_calendars(feed), read_exceptions(feed)
    calendar_ids = pl.concat([calendars["calendar_id"], exceptions["calendar_id"]]).unique()
    trips, calls = _read_trips(feed, calendar_ids, stops)
    used = pl.col("calendar_id").is_in(trips["calendar_id"].implode())
    timetable = Timetable(
        trips, calls, calendars.filter(used), exceptions.filter(used), stops.drop("platform")
    )
    timetable = _within(timetable, *read_validity(feed), feed.account.notes)
    reading = feed.account.close(timetable, "gtfs")
    if not trips.is_empty():
        return reading
    if reading.rejects.height:
        raise InputError(feed.name, f"no trip is usable: {reading.rejects_in_brief()}")
    return replace(reading, rows_read=0, rows_repeated=0)


def _within(timetable: Timetable, first: date, last: date, notes: list[str]) -> Timetable:
    """Calendars often reach back before their feed, where they would rewrite history."""
    begins, ends = timetable.span
    if timetable.trips.is_empty() or (first <= begins and ends <= last):
        return timetable
    calendars = timetable.calendars.with_columns(
        pl.col("first_date").clip(lower_bound=first), pl.col("last_date").clip(upper_bound=last)
    ).filter(pl.col("first_date") <= pl.col("last_date"))
    exceptions = timetable.exceptions.filter(pl.col("service_date").is_between(first, last))
    if calendars.is_empty() and not exceptions["runs"].any():
        notes.append("No train runs between the dates in feed_info, so they were not applied")
        return timetable
    notes.append(f"By feed_info, it holds only from {max(first, begins)} to {min(last, ends)}")
    return replace(timetable, calendars=calendars, exceptions=exceptions)


def _read_trips(
    feed: Feed, calendar_ids: pl.Series, stops: pl.DataFrame
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """`schemas.timetable.Trips` and their calls."""
    table, account = feed.table("trips"), feed.account
    routes, other_routes = _read_routes(feed)
    rows = account.open(table, *identifiers(table, *table.rows.drop("line").columns))
    is_other = pl.col("route_id").is_in(other_routes.implode())
    if len(others := rows.filter(is_other)["trip_id"]):
        account.notes.append(
            f"{len(others):,} trips are not by rail, and were left out; --all-modes keeps them"
        )
    # GTFS allows this, but it is also how a mistyped id shows.
    if unused := sorted(set(calendar_ids) - set(rows["service_id"])):
        account.notes.append(f"No trip uses {len(unused):,} of the service_ids, like {unused[0]!r}")
    rows = account.screen(
        table,
        account.pass_over(rows, is_other),
        is_read("id_is_given", "trip_id"),
        is_unique("trip_id"),
        is_among("route_is_known", "route_id", routes["route_id"]),
        is_among("calendar_is_known", "service_id", calendar_ids),
    )
    calls = read_calls(feed, rows["trip_id"], others, stops)
    rows = account.screen(
        table, rows, is_among("trip_has_two_stops", "trip_id", calls["trip_id"].unique())
    )
    return _repeated(_trips(rows, routes), calls, read_departures(feed, calls, others))


def _read_routes(feed: Feed) -> tuple[pl.DataFrame, pl.Series]:
    """The routes wanted, with their operator and zone, and the ids of the others."""
    table, agencies = feed.table("routes"), read_agencies(feed)
    rows = feed.account.open(
        table,
        *identifiers(table, "route_id", "agency_id", "route_short_name"),
        values.integers(table.rows["route_type"]),
    )
    rows = feed.account.screen(
        table,
        rows,
        is_read("id_is_given", "route_id"),
        is_unique("route_id"),
        is_read("route_type_is_a_number", "route_type"),
    )
    unwanted = ~pl.col("route_type").is_in(_RAIL) & (not feed.settings.all_modes)
    sole_operator = agencies["operator"][0] if agencies.height == 1 else None
    routes = (
        feed.account.pass_over(rows, unwanted)
        .join(agencies, on="agency_id", how="left")
        .with_columns(
            pl.col("operator").fill_null(pl.lit(sole_operator, pl.String)),
            pl.col("zone").fill_null(agencies["zone"][0]),
        )
    )
    return routes, rows.filter(unwanted)["route_id"]


def _trips(rows: pl.DataFrame, routes: pl.DataFrame) -> pl.DataFrame:
    """GTFS has a column for the train number, but feeds also keep it in two others."""
    headsign, route = pl.col("trip_headsign"), pl.col("route_short_name")
    numbered = headsign.str.contains(r"^\d+$")
    number = pl.coalesce(
        "trip_short_name",
        pl.when(numbered, numbered.mean() > 0.5).then(headsign),
        pl.when(route.str.contains(r"^\d{3,}$"), route.is_unique()).then(route),
        "trip_id",
    )
    return (
        rows.join(routes, on="route_id")
        .sort("trip_id")
        .select(
            "trip_id",
            train=number,
            calendar_id="service_id",
            operator="operator",
            train_class=pl.col("route_type").replace_strict(
                _CLASSES, default=None, return_dtype=pl.String
            ),
            zone="zone",
            stops_only=True,
            vehicle="block_id",
            feed_trip_id="trip_id",
            route_id="route_id",
            direction_id=pl.col("direction_id").cast(pl.Int32, strict=False),
        )
    )


def _repeated(
    trips: pl.DataFrame, calls: pl.DataFrame, departures: pl.DataFrame
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """A trip that runs at a frequency becomes one for each departure, named like 554@07:30."""
    if departures.is_empty():
        return trips, calls
    start_s = pl.col("start_s")
    parts = (start_s // 3600, start_s // 60 % 60, start_s % 60)
    clock = pl.format("@{}:{}:{}", *(part.cast(pl.String).str.zfill(2) for part in parts))
    suffix = clock.str.strip_suffix(":00").fill_null("")
    shift_s = (start_s - pl.col("departure_s").min().over("trip_id")).fill_null(0).cast(pl.Int32)
    trips = trips.join(departures, on="trip_id", how="left")
    calls = calls.join(departures, on="trip_id", how="left")
    return (
        trips.with_columns(pl.col("trip_id", "train") + suffix).drop("start_s").sort("trip_id"),
        calls.with_columns(pl.col("trip_id") + suffix, pl.col("arrival_s", "departure_s") + shift_s)
        .drop("start_s")
        .sort("trip_id", "sequence"),
    )
