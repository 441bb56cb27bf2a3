"""Whole runs, read and replaced within a load's transaction."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from datetime import date

import polars as pl

from knockon import sql
from knockon.warehouse.connection import Connection, append, select


def stored_runs(db: Connection, wanted: pl.DataFrame) -> pl.DataFrame:
    """`wanted` has service_date, train and source_run_id. Only their dates are scanned."""
    with _as_table(db, "wanted_runs", wanted):
        return select(db, sql.query("stored_runs"), _span(wanted))


def unplanned_dates(db: Connection, first: date, last: date) -> list[date]:
    lacking = "service_date BETWEEN ? AND ? AND (planned IS NULL OR timetabled)"
    dates = select(db, f"SELECT DISTINCT service_date FROM events WHERE {lacking}", [first, last])
    return dates["service_date"].sort().to_list()


def unplanned_runs(db: Connection, first: date, last: date) -> pl.DataFrame:
    return select(db, sql.query("unplanned_runs"), {"first": first, "last": last})


def taken_run_ids(db: Connection, ids: pl.Series) -> list[str]:
    """Those of these ids that a stored run has, on any day."""
    if ids.is_empty():
        return []
    # Ids that grow with the date let the bounds skip all older days.
    query = (
        "SELECT DISTINCT run_id FROM events WHERE run_id BETWEEN ? AND ? AND run_id IN (FROM ids)"
    )
    with _as_table(db, "ids", ids.to_frame("run_id")):
        return select(db, query, [ids.min(), ids.max()])["run_id"].to_list()


def replace_runs(db: Connection, old: pl.DataFrame, events: pl.DataFrame) -> None:
    """Delete the runs in `old`, which has service_date and run_id, and add these events."""
    restamp(db, pl.concat([old["service_date"], events["service_date"]]).unique().to_list())
    if not old.is_empty():
        with _as_table(db, "old_runs", old.select("run_id").unique()):
            db.execute(
                "DELETE FROM events WHERE service_date BETWEEN $first AND $last "
                "AND run_id IN (FROM old_runs)",
                _span(old),
            )
    append(db, "events", events)


def restamp(db: Connection, dates: Collection[date]) -> None:
    """Call this before these dates' events change."""
    with _as_table(db, "dates", pl.Series("day", list(dates), pl.Date).to_frame()):
        untouched = "FROM dates SEMI JOIN day_stamps ON day = service_date AND stamp ^@ 'format 1'"
        if not select(db, untouched).is_empty():
            db.execute(
                f"INSERT INTO inherited.events FROM events WHERE service_date IN ({untouched})"
            )
        db.execute("DELETE FROM day_stamps WHERE service_date IN (FROM dates)")
        db.execute("INSERT INTO day_stamps SELECT day, uuid() FROM dates")


def _span(runs: pl.DataFrame) -> dict[str, object]:
    return {"first": runs["service_date"].min(), "last": runs["service_date"].max()}


@contextmanager
def _as_table(db: Connection, name: str, rows: pl.DataFrame) -> Iterator[None]:
    db.register(name, rows.to_arrow())
    yield
    db.unregister(name)
