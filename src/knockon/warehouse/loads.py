"""The record of loads and their rejects, and the small tables that a load replaces."""

from datetime import date

import polars as pl

from knockon import sql
from knockon.home import Home
from knockon.warehouse.connection import Connection, append, fetch, reading, select


def read_loaded(home: Home) -> tuple[pl.DataFrame, dict[str, str]]:
    """The loads so far, oldest first, and the facts about the home that they have settled."""
    with reading(home) as db:
        return select(db, "FROM loads ORDER BY load_id"), dict(select(db, "FROM meta").rows())


def record_loads(db: Connection, loads: pl.DataFrame, rejects: pl.DataFrame) -> int:
    """In both, `load_id` counts from 0. Gives the id that 0 becomes."""
    [(first,)] = db.execute("SELECT coalesce(max(load_id), 0) + 1 FROM loads").fetchall()
    for table, rows in (("loads", loads), ("rejects", rejects)):
        append(db, table, rows.with_columns(pl.col("load_id") + first))
    return int(first)


def amend_load(
    db: Connection, load_id: int, loaded: int, rejects: pl.DataFrame, limits: str
) -> None:
    """Account for a load's rejects having been read again under other limits."""
    db.execute("DELETE FROM rejects WHERE load_id = ?", [load_id])
    append(db, "rejects", rejects.with_columns(load_id=load_id))
    db.execute(
        "UPDATE loads SET rows_loaded = rows_loaded + $loaded, rows_rejected = $rejected, "
        "rows_repeated = rows_read - rows_loaded - $loaded - $rejected, limits = $limits "
        "WHERE load_id = $id",
        {"loaded": loaded, "rejected": rejects.height, "limits": limits, "id": load_id},
    )


def rejected_lines(home: Home, load_id: int) -> pl.Series:
    return fetch(home, "SELECT line FROM rejects WHERE load_id = ?", [load_id])["line"]


def read_rejects(home: Home) -> pl.DataFrame:
    return fetch(
        home, 'SELECT file, line, rule, "column", value FROM rejects ORDER BY load_id, 1, 2'
    )


def read_logged_events(home: Home, first: date | None, last: date | None) -> pl.DataFrame:
    dates = {"first": first or date.min, "last": last or date.max}
    return fetch(home, sql.query("logged_events"), dates)


def replace_line(db: Connection, line: pl.DataFrame) -> None:
    db.execute("DELETE FROM line")
    append(db, "line", line)
    # Events take their km from the line.
    db.execute("UPDATE day_stamps SET stamp = split_part(stamp, '+', 1) || '+' || uuid()")


def store_names(db: Connection, names: pl.DataFrame) -> None:
    """`of` is station or cause. A name that only repeats its code replaces no real one."""
    for of, kept in (("station", ("latitude", "longitude")), ("cause", ())):
        is_told = (pl.col("name") != pl.col("code")) | pl.col("latitude").is_not_null()
        rows = names.filter(pl.col("of") == of, is_told).select("code", "name", *kept)
        db.register("new_names", rows.to_arrow())
        db.execute(
            f"INSERT INTO {of}_names FROM new_names ON CONFLICT DO UPDATE SET "
            f"name = if(excluded.name = {of}, name, excluded.name)"
            + "".join(f", {place} = coalesce(excluded.{place}, {place})" for place in kept)
        )


def has_timetable(db: Connection) -> bool:
    return not select(db, "FROM timetables LIMIT 1").is_empty()
