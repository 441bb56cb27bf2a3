"""Whole runs, read and replaced within a load's transaction."""

from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from datetime import date

import polars as pl
import pyarrow as arrow

from knockon import sql
from knockon.warehouse.connection import Connection, select

_ROW_GROUP = 122_880
# The dates whose events are still as format 1 left them.
UNTOUCHED = "SELECT service_date FROM day_stamps WHERE starts_with(stamp, 'format 1')"


def stored_runs(db: Connection, wanted: pl.DataFrame) -> pl.DataFrame:
    """`wanted` has service_date, train and source_run_id. Only their dates are scanned."""
    with _as_table(db, "wanted_runs", wanted):
        return select(db, sql.query("stored_runs"), _span(wanted))


def unplanned_dates(db: Connection, first: date, last: date) -> list[date]:
    """With the day on either side, whose runs may turn out to belong to these dates."""
    lacking = "service_date BETWEEN $1 - 1 AND $2 + 1 AND (planned IS NULL OR timetabled)"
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


def run_ids(db: Connection, wanted: pl.DataFrame) -> pl.DataFrame:
    """`service_date`, `train` and `run_id` of the stored runs of these trains on these dates."""
    query = (
        "SELECT DISTINCT service_date, train, run_id FROM events SEMI JOIN wanted_runs "
        "USING (service_date, train) WHERE service_date BETWEEN $first AND $last"
    )
    with _as_table(db, "wanted_runs", wanted.select("service_date", "train")):
        return select(db, query, _span(wanted))


def delete_runs(db: Connection, old: pl.DataFrame) -> None:
    """`old` has service_date and run_id."""
    if not old.is_empty():
        with _as_table(db, "old_runs", old.select("run_id").unique()):
            db.execute(
                "DELETE FROM events WHERE service_date BETWEEN $first AND $last "
                "AND run_id IN (FROM old_runs)",
                _span(old),
            )


def add_events(db: Connection, events: pl.DataFrame) -> None:
    """DuckDB writes a row group on each core, if it is handed them one by one."""
    table = events.rechunk().to_arrow(compat_level=pl.CompatLevel.newest())
    db.register("new_events", arrow.Table.from_batches(table.to_batches(_ROW_GROUP), table.schema))
    db.execute("INSERT INTO events BY NAME FROM new_events")
    db.unregister("new_events")


def restamp(db: Connection, dates: Iterable[date]) -> None:
    """Call this before these dates' events change."""
    with _as_table(db, "dates", pl.Series("service_date", list(dates), pl.Date).to_frame()):
        inherited = f"FROM dates INTERSECT {UNTOUCHED}"
        if not select(db, inherited).is_empty():
            db.execute(
                f"INSERT INTO inherited.events FROM events WHERE service_date IN ({inherited})"
            )
        db.execute("DELETE FROM day_stamps WHERE service_date IN (FROM dates)")
        db.execute("INSERT INTO day_stamps SELECT service_date, uuid() FROM dates")


def unstamp_empty(db: Connection, dates: Collection[date]) -> None:
    """Those of these dates that have lost all their events lose their stamp."""
    if dates:
        db.execute(
            "DELETE FROM day_stamps WHERE service_date BETWEEN $1 AND $2 AND service_date NOT IN "
            "(SELECT service_date FROM events WHERE service_date BETWEEN $1 AND $2)",
            [min(dates), max(dates)],
        )


def stamped_dates(db: Connection) -> list[date]:
    return select(db, "SELECT service_date FROM day_stamps")["service_date"].to_list()


def _span(runs: pl.DataFrame) -> dict[str, object]:
    return {"first": runs["service_date"].min(), "last": runs["service_date"].max()}


@contextmanager
def _as_table(db: Connection, name: str, rows: pl.DataFrame) -> Iterator[None]:
    db.register(name, rows.to_arrow())
    yield
    db.unregister(name)
