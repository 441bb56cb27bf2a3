"""The files of one GTFS feed, and the small tables that its trips refer to."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import partial

import polars as pl

from knockon.clock import zone_named
from knockon.errors import InputError, UsageError
from knockon.ingest.files import values
from knockon.ingest.files.header import Header
from knockon.ingest.files.sources import Source
from knockon.ingest.files.tables import Table, read_table
from knockon.ingest.timetables.account import Account, Rule, is_read, is_unique
from knockon.settings.ingest import DateOrder, IngestSettings

_DAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
# Each file's required columns, then its optional ones.
_COLUMNS: dict[str, tuple[Sequence[str], Sequence[str]]] = {
    "agency": (["agency_timezone"], ["agency_id", "agency_name"]),
    "stops": (
        ["stop_id"],
        ["stop_code", "stop_name", "stop_lat", "stop_lon", "parent_station", "platform_code"],
    ),
    "routes": (["route_id", "route_type"], ["agency_id", "route_short_name"]),
    "trips": (
        ["route_id", "service_id", "trip_id"],
        ["trip_short_name", "trip_headsign", "block_id", "direction_id"],
    ),
    "stop_times": (
        ["trip_id", "arrival_time", "departure_time", "stop_id", "stop_sequence"],
        ["shape_dist_traveled", "pickup_type", "drop_off_type"],
    ),
    "calendar": (["service_id", *_DAYS, "start_date", "end_date"], []),
    "calendar_dates": (["service_id", "date", "exception_type"], []),
    "frequencies": (["trip_id", "start_time", "end_time", "headway_secs"], []),
    "feed_info": ([], ["feed_start_date", "feed_end_date"]),
}
_REQUIRED = ("agency", "stops", "routes", "trips", "stop_times")


@dataclass
class Feed:
    sources: Mapping[str, Source]  # by stem
    account: Account = field(default_factory=Account)

    def __post_init__(self) -> None:
        missing = [f"{stem}.txt" for stem in _REQUIRED if stem not in self.sources]
        if not {"calendar", "calendar_dates"} & set(self.sources):
            missing.append("calendar.txt or calendar_dates.txt")
        if missing:
            raise InputError(self.name, f"the GTFS feed has no {', '.join(missing)}")

    @property
    def name(self) -> str:
        return next(iter(self.sources.values())).folder

    @property
    def settings(self) -> IngestSettings:
        return next(iter(self.sources.values())).settings

    def table(self, stem: str) -> Table:
        """A file that the feed may leave out, or leave empty, has no rows."""
        required, optional = _COLUMNS[stem]
        source = self.sources.get(stem)
        if source and (stem in _REQUIRED or source.read().strip()):
            return read_table(source, required, optional, source.settings)
        rows = pl.DataFrame(
            schema={"line": pl.Int64} | dict.fromkeys([*required, *optional], pl.String)
        )
        return Table(f"{self.name}/{stem}.txt", rows, Header(required, lambda _: rows))


def identifiers(table: Table, *columns: str) -> list[pl.Series]:
    return [values.identifiers(table.rows[column]) for column in columns]


def read_agencies(feed: Feed) -> pl.DataFrame:
    """`agency_id`, `operator`, `zone`. Every time depends on the zone, so a bad one is fatal."""
    table = feed.table("agency")
    if table.rows.is_empty():
        raise InputError(table.file, "names no agency, so the feed's time zone is unknown")
    zone = table.parsed("agency_timezone", _zones, "a time zone like Europe/Paris")
    rows = feed.account.open(
        table, *identifiers(table, "agency_id"), operator=table.rows["agency_name"], zone=zone
    )
    return feed.account.screen(table, rows, is_unique("agency_id")).drop("line")


def _zones(text: pl.Series) -> pl.Series:
    def known(name: str | None) -> str | None:
        try:
            return zone_named(name or "").key
        except UsageError:
            return None

    return pl.Series([known(name) for name in text], dtype=pl.String)


def read_calendars(feed: Feed) -> pl.DataFrame:
    """`schemas.timetable.Calendars`."""
    table = feed.table("calendar")
    order = _date_order(feed, table, "start_date", "end_date")
    rows = feed.account.open(
        table,
        *identifiers(table, "service_id"),
        *(values.flags(table.rows[day]) for day in _DAYS),
        *(values.dates(table.rows[end], order) for end in ("start_date", "end_date")),
    )
    rows = feed.account.screen(
        table,
        rows,
        is_read("id_is_given", "service_id"),
        *(is_read("weekdays_are_seven_flags", day) for day in _DAYS),
        *(is_read("date_is_readable", end) for end in ("start_date", "end_date")),
        Rule("dates_are_in_order", "end_date", pl.col("start_date") <= pl.col("end_date")),
        is_unique("service_id"),
    )
    bits = (pl.col(day).cast(pl.Int32) * 2**place for place, day in enumerate(_DAYS))
    return rows.select(
        calendar_id="service_id",
        weekdays=pl.sum_horizontal(bits),
        first_date="start_date",
        last_date="end_date",
    )


def read_exceptions(feed: Feed) -> pl.DataFrame:
    """`schemas.timetable.Exceptions`."""
    table = feed.table("calendar_dates")
    rows = feed.account.open(
        table,
        *identifiers(table, "service_id"),
        values.dates(table.rows["date"], _date_order(feed, table, "date")),
        values.integers(table.rows["exception_type"]),
    )
    rows = feed.account.screen(
        table,
        rows,
        is_read("id_is_given", "service_id"),
        is_read("date_is_readable", "date"),
        Rule("exception_adds_or_removes", "exception_type", pl.col("exception_type").is_in([1, 2])),
        is_unique("date", ["service_id", "date"]),
    )
    return rows.select(
        calendar_id="service_id", service_date="date", runs=pl.col("exception_type") == 1
    )


def read_validity(feed: Feed) -> tuple[date, date]:
    """The first and the last date for which feed_info says that the feed holds."""
    table, ends = feed.table("feed_info"), ("feed_start_date", "feed_end_date")
    order = _date_order(feed, table, *ends)
    read = partial(values.dates, order=order)
    firsts, lasts = (table.parsed(end, read, "a date", required=False).drop_nulls() for end in ends)
    return min(firsts, default=date.min), max(lasts, default=date.max)


def _date_order(feed: Feed, table: Table, *columns: str) -> DateOrder:
    """GTFS writes 20250102, but a feed that has been through a spreadsheet may not."""
    counts = values.date_orders(pl.concat(table.rows[column] for column in columns))
    shown = [order for order, count in (counts or {"day-first": 1}).items() if count]
    if order := shown[0] if len(shown) == 1 else feed.settings.date_order:
        return order
    cause = "the dates may be day-first or month-first; set ingest.date_order in knockon.toml"
    raise InputError(table.file, cause, f"column {columns[0]}")
