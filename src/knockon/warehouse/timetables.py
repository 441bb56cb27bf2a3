"""The loaded timetables, which read back as one."""

from collections.abc import Collection
from datetime import date

import polars as pl

from knockon import sql
from knockon.evaluation.fingerprint import fingerprint
from knockon.home import Home
from knockon.timetable.events import timetable_events
from knockon.timetable.model import TABLES, Timetable
from knockon.warehouse.connection import Connection, append, fetch, reading, select
from knockon.warehouse.events import read_line
from knockon.warehouse.meta import railway_zone


def store_timetable(db: Connection, timetable: Timetable, name: str) -> list[str]:
    """On the dates that it covers, it replaces its earlier versions, whose names are returned."""
    from knockon.schemas import timetable as schemas  # Pandera is slow to import.
    from knockon.schemas.enforcing import enforced

    if timetable.trips.is_empty():
        return []
    [(new,)] = db.execute("SELECT coalesce(max(timetable_id), 0) + 1 FROM timetables").fetchall()
    db.execute(
        "INSERT INTO timetables VALUES (?, ?, ?, ?, ?)",
        [new, name, fingerprint(*timetable.tables.values()), *timetable.span],
    )
    for table, rows in timetable.tables.items():
        with enforced():
            valid = schemas.TABLES[table].validate(rows, lazy=True)
        append(db, f"timetable_{table}", valid.with_columns(timetable_id=new))
    db.execute(
        "INSERT INTO station_names (station, name) SELECT station, min(name) FROM timetable_stops "
        "WHERE timetable_id = ? AND stop_id = station AND name IS NOT NULL GROUP BY station "
        "ON CONFLICT DO UPDATE SET name = excluded.name",
        [new],
    )
    versions = select(db, sql.query("timetable_versions"), {"new": new, "name": name})
    for old in versions["timetable_id"]:
        _withdraw(db, old, *timetable.span)
    return versions["name"].to_list()


def has_timetable(db: Connection) -> bool:
    return not select(db, "FROM timetables LIMIT 1").is_empty()


def select_timetable(db: Connection, trains: Collection[str] | None = None) -> Timetable:
    """All stored timetables as one, or only some trains of it. Its tables may be empty."""
    trips, calls, *others = (_select_table(db, table) for table in TABLES)
    if trains is not None:
        # A train may go on under another number, in the same block.
        is_wanted, block = pl.col("train").is_in(list(trains)), pl.col("vehicle")
        trips = trips.filter(is_wanted | (block.is_not_null() & is_wanted.any().over(block)))
        calls = calls.join(trips, on="trip_id", how="semi")
    return Timetable(trips, calls.sort("trip_id", "sequence"), *others)


def read_timetable(home: Home) -> Timetable:
    with reading(home) as db:
        return select_timetable(db)


def loaded_timetables(home: Home) -> pl.DataFrame:
    """`timetable_id`, `name`, `fingerprint`, `first_date`, `last_date`; oldest load first."""
    return fetch(home, "SELECT * FROM timetables ORDER BY timetable_id")


def planned_events(home: Home, first: date, last: date) -> pl.DataFrame:
    """`schemas.events.StoredEvents` without actual times for these service dates, both included."""
    events = timetable_events(read_timetable(home), first, last, railway_zone(home))
    if (line := read_line(home)) is None:
        return events
    km = pl.col("station").replace_strict(line["station"], line["km"], default=None)
    return events.with_columns(km=km)


def _select_table(db: Connection, table: str) -> pl.DataFrame:
    """Ids are unique only within a timetable, so they take its number."""
    rows = select(db, f"SELECT * FROM timetable_{table}")
    if table == "trips":  # Format 1 kept no other id, and GTFS's are the same but for frequencies.
        rows = rows.with_columns(pl.col("feed_trip_id").fill_null(pl.col("trip_id")))
    ids = [name for name in ("trip_id", "calendar_id") if name in rows.columns]
    numbered = (pl.format("{}:{}", "timetable_id", name).alias(name) for name in ids)
    return rows.with_columns(numbered).drop("timetable_id")


def _withdraw(db: Connection, old: int, first: date, last: date) -> None:
    """Take these dates from a timetable, and delete it if it has no others."""
    dates = {"old": old, "first": first, "last": last}
    remainder = select(db, sql.query("timetable_remainder"), dates)
    db.execute("DELETE FROM timetable_calendars WHERE timetable_id = ?", [old])
    append(db, "timetable_calendars", remainder)
    db.execute(
        "DELETE FROM timetable_exceptions "
        "WHERE timetable_id = $old AND service_date BETWEEN $first AND $last",
        dates,
    )
    added = select(db, "FROM timetable_exceptions WHERE timetable_id = ? AND runs LIMIT 1", [old])
    if remainder.is_empty() and added.is_empty():
        for table in ("timetables", *(f"timetable_{table}" for table in TABLES)):
            db.execute(f"DELETE FROM {table} WHERE timetable_id = ?", [old])
