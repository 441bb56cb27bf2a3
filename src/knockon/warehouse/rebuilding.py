"""Warehouses in which loads are replayed or rehearsed, and the way back from them."""

import tempfile
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from datetime import date

import duckdb
import polars as pl

from knockon import sql
from knockon.home import Home
from knockon.timetable.model import TABLES
from knockon.warehouse.connection import Connection, append, select, writing
from knockon.warehouse.listings import replace_line
from knockon.warehouse.runs import UNTOUCHED, restamp, unstamp_empty

_TIMETABLES = ("timetables", *(f"timetable_{table}" for table in TABLES))
_UNDATED = ("station_names", "cause_names", *_TIMETABLES)
_ON_DATES = "service_date IN (SELECT unnest($1::DATE[]))"
_DAYS_AT_ONCE = 7


class _RehearsalEndError(Exception):
    """Rolls a transaction back."""


@contextmanager
def scratch_warehouse() -> Iterator[Connection]:
    with (
        tempfile.TemporaryDirectory(prefix="knockon-") as spill,
        duckdb.connect(
            config={"temp_directory": spill, "autoinstall_known_extensions": False}
        ) as scratch,
    ):
        scratch.execute("SET TimeZone = 'UTC'; SET enable_progress_bar = false")
        for script in sql.migrations():
            scratch.execute(script)
        yield scratch


@contextmanager
def rehearsing(home: Home) -> Iterator[Connection]:
    """The warehouse, in a transaction that is never committed."""
    if not home.warehouse_file.exists():
        with scratch_warehouse() as scratch:
            yield scratch
        return
    with suppress(_RehearsalEndError), writing(home) as db:
        yield db
        raise _RehearsalEndError


def inherit(db: Connection, scratch: Connection, dates: Collection[date]) -> None:
    """Begin with what the loads of format 1 made, for these dates."""
    for table in ("line", *_UNDATED):
        append(scratch, table, select(db, f"FROM inherited.{table}"))
    for days in _in_weeks(dates):
        events = (
            f"FROM inherited.events WHERE {_ON_DATES} UNION ALL "
            f"FROM events SEMI JOIN ({UNTOUCHED}) USING (service_date) WHERE {_ON_DATES}"
        )
        append(scratch, "events", select(db, events, [days]))


def logs_on(db: Connection, dates: Collection[date]) -> dict[int, list[date]]:
    """The logs that hold on any of these dates, each with the dates on which it is replaced."""
    return dict(select(db, sql.query("logs_in_force"), [sorted(dates)]).iter_rows())


def dates_sharing_ids(db: Connection, dates: Collection[date]) -> list[date]:
    """A source's id that recurs takes the date, so the runs that share it depend on each other."""
    query = (
        "SELECT DISTINCT service_date FROM events "
        f"WHERE source_run_id IN (SELECT source_run_id FROM events WHERE {_ON_DATES})"
    )
    return select(db, query, [sorted(dates)])["service_date"].to_list()


def take_events(db: Connection, scratch: Connection, dates: Collection[date]) -> None:
    """Put the scratch's events of these dates in place of the stored ones, where they differ."""
    order = ("service_date", "run_id", "place", "sequence")
    for days in _in_weeks(dates):
        old, new = (select(one, f"FROM events WHERE {_ON_DATES}", [days]) for one in (db, scratch))
        new = _with_free_ids(db, new, old, dates)
        before, after = (
            events.sort(order).partition_by("service_date", as_dict=True) for events in (old, new)
        )
        nothing = new.clear()
        changed = [
            day
            for day in days
            if not before.get((day,), nothing).equals(after.get((day,), nothing))
        ]
        restamp(db, changed)
        db.execute(f"DELETE FROM events WHERE {_ON_DATES}", [changed])
        append(db, "events", new.filter(pl.col("service_date").is_in(changed)).sort(order))
    unstamp_empty(db, dates)


def take_references(db: Connection, scratch: Connection) -> None:
    """Put the scratch's line, names and timetables in place of the stored ones."""
    if not (line := select(scratch, "FROM line")).equals(select(db, "FROM line")):
        replace_line(db, line)
    for table in _UNDATED:
        db.execute(f"DELETE FROM {table}")
        append(db, table, select(scratch, f"FROM {table}"))


def inherited_dates(db: Connection) -> list[date]:
    query = f"SELECT service_date FROM inherited.events UNION {UNTOUCHED}"
    return sorted(select(db, query)["service_date"])


def disinherit_dates(db: Connection, dates: Collection[date]) -> None:
    restamp(db, dates)
    db.execute(f"DELETE FROM inherited.events WHERE {_ON_DATES}", [sorted(dates)])


def disinherit_timetable(db: Connection, name: str) -> None:
    [(newest,)] = db.execute(
        "SELECT max(timetable_id) FROM inherited.timetables WHERE name = ?", [name]
    ).fetchall()
    for table in _TIMETABLES:
        db.execute(f"DELETE FROM inherited.{table} WHERE timetable_id = ?", [newest])


def disinherit_line(db: Connection) -> None:
    db.execute("DELETE FROM inherited.line")


def _with_free_ids(
    db: Connection, new: pl.DataFrame, old: pl.DataFrame, dates: Collection[date]
) -> pl.DataFrame:
    """The scratch has not seen the other dates, on which a source's id may recur."""
    run_id = pl.col("run_id")
    own = new.filter(run_id == pl.col("source_run_id")).join(old, on="run_id", how="anti")
    if own.is_empty():
        return new
    db.register("own_ids", own.select("source_run_id").unique().to_arrow())
    query = f"FROM own_ids SEMI JOIN (FROM events WHERE NOT {_ON_DATES}) USING (source_run_id)"
    recurs = run_id.is_in(select(db, query, [sorted(dates)])["source_run_id"].implode())
    dated = pl.format("{}@{}", run_id, "service_date")
    return new.with_columns(run_id=pl.when(recurs).then(dated).otherwise(run_id))


def _in_weeks(dates: Collection[date]) -> Iterator[list[date]]:
    days = sorted(dates)
    for start in range(0, len(days), _DAYS_AT_ONCE):
        yield days[start : start + _DAYS_AT_ONCE]
