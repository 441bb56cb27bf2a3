"""The record of loads: their accounts, their rejects, and what each of them said."""

from collections.abc import Collection, Mapping
from datetime import date, datetime
from typing import Any

import polars as pl

from knockon import sql
from knockon.home import Home
from knockon.warehouse.connection import Connection, append, fetch, select

Load = Mapping[str, Any]  # a row of the table loads
TIMETABLE_FORMATS = ("gtfs", "sections")
# What a load leaves beside its row in loads, and takes with it when it is taken back.
_RECORDS = ("rejects", "estimates", "load_contents", "load_runs", "replacements")


def select_loads(db: Connection) -> list[Load]:
    """Oldest first, with those taken back. One of format 1 has no `name`."""
    return list(select(db, "FROM loads ORDER BY load_id").iter_rows(named=True))


def is_log(load: Load) -> bool:
    return load["limits"] is not None


def next_load_id(db: Connection) -> int:
    return int(select(db, "SELECT coalesce(max(load_id), 0) + 1 FROM loads").item())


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
    db.execute(
        "UPDATE load_contents SET settings = json_merge_patch(settings, ?) WHERE load_id = ?",
        [limits, load_id],
    )


def forget_load(db: Connection, load_id: int, fingerprint: str, at: datetime) -> None:
    """Its row stays, so that the inbox knows the file by `fingerprint` and leaves it alone."""
    for table in _RECORDS:
        db.execute(f"DELETE FROM {table} WHERE load_id = ?", [load_id])
    db.execute(
        "UPDATE loads SET unloaded_at = ?, fingerprint = ? WHERE load_id = ?",
        [at, fingerprint, load_id],
    )


def load_contents(db: Connection, load_id: int) -> pl.DataFrame:
    return select(db, "FROM load_contents WHERE load_id = ? ORDER BY file", [load_id])


def load_dates(db: Connection, load_id: int) -> list[date]:
    """The service dates that a log or a table of estimates spoke of."""
    query = " UNION ".join(
        f"SELECT service_date FROM {table} WHERE load_id = $1"
        for table in ("load_runs", "estimates")
    )
    return sorted(select(db, query, [load_id])["service_date"])


def add_feed_dates(db: Connection, dates: pl.DataFrame) -> None:
    """A feed speaks of the same runs again and again, so only its `load_id`s' dates are kept."""
    texts = dict.fromkeys(("run", "first_event", "last_event"), pl.lit(""))
    rows = dates.with_columns(**texts, reports=0, first_s=0, last_s=0)
    known = select(db, "FROM load_runs WHERE load_id >= ?", [dates["load_id"].min()])
    append(db, "load_runs", rows.join(known, on=["load_id", "service_date"], how="anti"))


def share_runs(db: Connection, load_id: int, others: Collection[int]) -> bool:
    """Whether any of the other logs spoke of one of this log's runs."""
    query = (
        "FROM (FROM load_runs WHERE load_id = ?) SEMI JOIN "
        "(FROM load_runs WHERE load_id IN (SELECT unnest(?))) USING (service_date, run) LIMIT 1"
    )
    return not select(db, query, [load_id, list(others)]).is_empty()


def corrected_by(db: Connection, runs: pl.DataFrame, namesakes: Collection[int]) -> pl.DataFrame:
    """`replaced_id` and `service_date` that a log with these runs shares, and if `is_corrected`."""
    db.register("new_runs", runs.to_arrow())
    return select(db, sql.query("corrected_loads"), {"namesakes": list(namesakes)})


def rejected_lines(db: Connection, load_id: int) -> pl.Series:
    return select(db, "SELECT line FROM rejects WHERE load_id = ?", [load_id])["line"]


def read_rejects(home: Home) -> pl.DataFrame:
    return fetch(
        home, 'SELECT file, line, rule, "column", value FROM rejects ORDER BY load_id, 1, 2'
    )


def read_loads(home: Home) -> pl.DataFrame:
    """Every load's account, oldest first, and whether it has been replaced or taken back."""
    return fetch(home, sql.query("loads"))


def known_stations(db: Connection, stations: pl.Series) -> set[str]:
    """Those of these that an event, a timetable, the line or a list of names has."""
    db.register("asked", stations.unique().to_frame("station").to_arrow())
    return set(select(db, sql.query("known_stations"))["station"])


def read_held_files(home: Home) -> pl.DataFrame:
    """`file`, from the inbox on, and `reason`."""
    return fetch(home, "FROM held_files ORDER BY file")


def release_held_files(db: Connection, first_id: int) -> None:
    """Those that the loads from this id on have loaded on purpose."""
    db.execute(
        "DELETE FROM held_files AS held USING loads "
        "WHERE load_id >= ? AND ends_with('/' || loads.file, '/' || held.file)",
        [first_id],
    )


def replace_held_files(db: Connection, files: pl.DataFrame) -> None:
    db.execute("DELETE FROM held_files")
    append(db, "held_files", files)


def forget_zone_if_empty(db: Connection) -> None:
    """A home takes its zone from its first load, which may be the one that was a mistake."""
    db.execute(
        "DELETE FROM meta WHERE key IN ('zone', 'simulated') "
        "AND NOT EXISTS (FROM loads WHERE unloaded_at IS NULL)"
    )
