"""The events that the forecast learns from: the log, completed by the loaded timetable."""

from collections.abc import Sequence
from datetime import date

import polars as pl

from knockon import sql
from knockon.forecast.timeline import inputs
from knockon.forecast.timetabled import completed
from knockon.home import Home
from knockon.timetable.events import timetable_events
from knockon.warehouse.connection import fetch, reading
from knockon.warehouse.events import read_events
from knockon.warehouse.meta import railway_zone
from knockon.warehouse.timetables import loaded_timetables, select_timetable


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
