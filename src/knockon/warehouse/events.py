"""What the analyses read: events, the line, and readable names."""

from datetime import date, datetime

import polars as pl

from knockon import sql
from knockon.home import Home
from knockon.warehouse.connection import fetch

HAS_DELAYS = pl.col("timed") > 0


def read_events(home: Home, first: date | None = None, last: date | None = None) -> pl.DataFrame:
    """`schemas.events.StoredEvents` for these service dates, both included."""
    return fetch(home, sql.query("events"), {"first": first or date.min, "last": last or date.max})


def read_logged_events(home: Home, first: date | None, last: date | None) -> pl.DataFrame:
    """With the events that have an actual time and no planned one."""
    dates = {"first": first or date.min, "last": last or date.max}
    return fetch(home, sql.query("logged_events"), dates)


def read_stored_events(home: Home, first: date, last: date) -> pl.DataFrame:
    """With all that a later load needs to find and correct them."""
    order = "ORDER BY service_date, run_id, place, sequence"
    return fetch(home, f"FROM events WHERE service_date BETWEEN ? AND ? {order}", [first, last])


def newest_actual(home: Home, until: datetime) -> datetime | None:
    found: datetime | None = fetch(
        home, "SELECT max(actual) FROM events WHERE actual <= ?", [until]
    ).item()
    return found


def read_estimates(
    home: Home, first: date | None = None, last: date | None = None, trains: list[str] | None = None
) -> pl.DataFrame:
    """`schemas.events.Estimates` for these service dates, where their events are loaded."""
    chosen = {"first": first or date.min, "last": last or date.max, "trains": trains}
    return fetch(home, sql.query("estimates"), chosen)


def estimates_a_day(home: Home) -> dict[date, int]:
    return dict(fetch(home, "SELECT service_date, count(*) FROM estimates GROUP BY 1").rows())


def day_stamps(home: Home) -> dict[date, str]:
    """For each service date with events, oldest first, a text that changes whenever they do."""
    return dict(fetch(home, "FROM day_stamps ORDER BY service_date").iter_rows())


def events_a_day(
    home: Home, having: pl.Expr = HAS_DELAYS, count: str = "events"
) -> dict[date, int]:
    """A count for each service date that `having` holds for, oldest first. See sql/days.sql."""
    return dict(fetch(home, sql.query("days")).filter(having).select("service_date", count).rows())


def service_dates(home: Home) -> list[date]:
    """The dates that have a known delay, oldest first."""
    return list(events_a_day(home))


def read_line(home: Home) -> pl.DataFrame | None:
    """`schemas.events.Line`, if a line file has been loaded."""
    line = fetch(home, "SELECT * FROM line ORDER BY km")
    return None if line.is_empty() else line


def station_names(home: Home) -> dict[str, str]:
    return dict(fetch(home, "SELECT station, name FROM station_names WHERE name <> station").rows())


def station_places(home: Home) -> pl.DataFrame:
    """`station`, `latitude` and `longitude`, for the stations whose place is known."""
    return fetch(home, sql.query("station_places"))


def cause_names(home: Home) -> dict[str, str]:
    return dict(fetch(home, "SELECT cause, name FROM cause_names").iter_rows())
