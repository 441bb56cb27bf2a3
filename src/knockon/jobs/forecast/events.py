"""The events that the forecast works from: the log, completed by the loaded timetable."""

from datetime import date

import polars as pl

from knockon.forecast.timeline import INPUTS
from knockon.forecast.timetabled import completed
from knockon.home import Home
from knockon.timetable.events import timetable_events
from knockon.warehouse.connection import reading
from knockon.warehouse.events import read_events
from knockon.warehouse.meta import railway_zone
from knockon.warehouse.timetables import loaded_timetables, planned_events, select_timetable


def known_events(home: Home, first: date, last: date) -> pl.DataFrame:
    logged = read_events(home, first, last).select(INPUTS)
    if loaded_timetables(home).is_empty():
        return logged
    return completed(logged, planned_events(home, first, last).select(INPUTS))


def logged_trains(home: Home, first: date, last: date) -> pl.DataFrame:
    """A timetable's other trains have no outcome to learn from, and may be a whole country's."""
    logged = read_events(home, first, last).select(INPUTS)
    if loaded_timetables(home).is_empty():
        return logged
    with reading(home) as db:
        timetable = select_timetable(db, logged["train"].unique().to_list())
    planned = timetable_events(timetable, first, last, railway_zone(home))
    return completed(logged, planned.select(INPUTS))
