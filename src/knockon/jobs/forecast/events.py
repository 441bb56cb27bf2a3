"""The events that the forecast works from: the log, completed by the loaded timetable."""

from collections.abc import Sequence
from datetime import date, datetime

import polars as pl

from knockon import sql
from knockon.forecast.timeline import CANCELLED_AT, inputs
from knockon.forecast.timetabled import completed
from knockon.home import Home
from knockon.timetable.events import timetable_events
from knockon.warehouse.connection import fetch, reading
from knockon.warehouse.events import read_events
from knockon.warehouse.meta import railway_zone
from knockon.warehouse.timetables import loaded_timetables, planned_events, select_timetable


def known_events(home: Home, first: date, last: date, present: datetime) -> pl.DataFrame:
    """A cancellation that no load has dated is known by the `present`, since it has been loaded."""
    known_at = pl.coalesce(CANCELLED_AT, pl.when("cancelled").then(pl.lit(present)))
    logged = inputs(read_events(home, first, last).with_columns(known_at))
    if loaded_timetables(home).is_empty():
        return logged
    return completed(logged, inputs(planned_events(home, first, last)))


def logged_trains(
    home: Home, first: date, last: date, stations: Sequence[str] | None = None
) -> pl.DataFrame:
    """A timetable's other trains have no outcome to learn from, and may be a whole country's.

    With `stations`, only the runs that use one of them.
    """
    logged = inputs(
        read_events(home, first, last) if stations is None else _at(home, first, last, stations)
    )
    if loaded_timetables(home).is_empty():
        return logged
    with reading(home) as db:
        timetable = select_timetable(db, logged["train"].unique().to_list())
    return completed(logged, inputs(timetable_events(timetable, first, last, railway_zone(home))))


def _at(home: Home, first: date, last: date, stations: Sequence[str]) -> pl.DataFrame:
    query = (
        f"FROM ({sql.query('events')}) SEMI JOIN ("
        "FROM events WHERE service_date BETWEEN $first AND $last "
        "AND station IN (SELECT unnest($stations))) USING (service_date, run_id)"
    )
    return fetch(home, query, {"first": first, "last": last, "stations": list(stations)})
