"""The record of decisions, tunings and nights."""

from datetime import date
from typing import Literal

import polars as pl

from knockon.home import Home
from knockon.warehouse.connection import append, fetch, writing
from knockon.warehouse.journal import newest, read_journal

Record = Literal["decisions", "tunings", "nights", "loads", "track_record", "withdrawals"]


def record(home: Home, table: Record, **row: object) -> None:
    with writing(home) as db:
        append(db, table, pl.DataFrame([row]))


def add_to_track_record(home: Home, rows: pl.DataFrame) -> None:
    """One model's days. A day that is scored again has been corrected since."""
    with writing(home) as db:
        again = "DELETE FROM track_record WHERE model = ? AND list_contains(?, service_date)"
        db.execute(again, [rows["model"][0], rows["service_date"].to_list()])
        append(db, "track_record", rows)


def night_starts(home: Home) -> pl.Series:
    """When each nightly flow began, oldest first."""
    return read_history(home, "nights")["started_at"].unique().sort()


def last_night(home: Home) -> pl.DataFrame:
    return newest(read_history(home, "nights"))


def read_history(home: Home, table: Record) -> pl.DataFrame:
    """Oldest first. Loads that were taken back are left out."""
    standing = "WHERE unloaded_at IS NULL" if table == "loads" else ""
    rows = fetch(home, f"SELECT * FROM {table} {standing} ORDER BY 1, 2")
    if table != "nights":
        return rows
    key = ["started_at", "position"]
    return pl.concat([rows, read_journal(home)]).unique(key, keep="last").sort(key)


def withdrawals(home: Home) -> pl.DataFrame:
    """The data that was taken back. A file that has no dates bears on every day."""
    everything = pl.col("first_date").fill_null(date.min)
    return read_history(home, "withdrawals").with_columns(everything)
