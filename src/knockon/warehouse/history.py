"""The record of decisions, tunings and nights."""

from collections.abc import Sequence
from datetime import date, datetime
from typing import Literal

import polars as pl

from knockon.home import Home
from knockon.warehouse.connection import append, fetch, writing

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


def begin_night(home: Home, started_at: datetime, steps: Sequence[str]) -> None:
    """Every step starts as unfinished, which is what a killed flow leaves behind."""
    rows = pl.DataFrame({"step": steps}).with_row_index("position", offset=1)
    rows = rows.with_columns(
        started_at=started_at, outcome=pl.lit("unfinished"), summary=pl.lit(""), took_s=0.0
    )
    with writing(home) as db:
        append(db, "nights", rows)


def end_step(
    home: Home, started_at: datetime, step: str, outcome: str, summary: str, took_s: float
) -> None:
    with writing(home) as db:
        db.execute(
            "UPDATE nights SET outcome = ?, summary = ?, took_s = ? "
            "WHERE started_at = ? AND step = ?",
            [outcome, summary, took_s, started_at, step],
        )


def night_starts(home: Home) -> pl.Series:
    """When each nightly flow began, oldest first."""
    return read_history(home, "nights")["started_at"].unique().sort()


def last_night(home: Home) -> pl.DataFrame:
    return read_history(home, "nights").filter(pl.col("started_at") == pl.col("started_at").max())


def read_history(home: Home, table: Record) -> pl.DataFrame:
    """Oldest first."""
    return fetch(home, f"SELECT * FROM {table} ORDER BY 1, 2")


def withdrawals(home: Home) -> pl.DataFrame:
    """The data that was taken back. A file that has no dates bears on every day."""
    everything = pl.col("first_date").fill_null(date.min)
    return read_history(home, "withdrawals").with_columns(everything)
