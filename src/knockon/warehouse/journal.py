"""A night is written down outside the warehouse first, since the warehouse may be what failed."""

import threading
from collections.abc import Sequence
from datetime import datetime

import polars as pl

from knockon.files import replacing
from knockon.home import Home
from knockon.warehouse.connection import append, writing

_FILE = "nights.parquet"
_NIGHTS = pl.Schema(
    {
        "started_at": pl.Datetime("us", "UTC"),
        "position": pl.Int32(),
        **dict.fromkeys(("step", "outcome", "summary"), pl.String()),
        "took_s": pl.Float64(),
    }
)
_changing = threading.Lock()


def read_journal(home: Home) -> pl.DataFrame:
    """The newest night, and any earlier ones that the warehouse lacks."""
    try:
        return pl.read_parquet((home.working / _FILE).read_bytes())
    except FileNotFoundError:
        return _NIGHTS.to_frame()


def newest(nights: pl.DataFrame) -> pl.DataFrame:
    return nights.filter(pl.col("started_at") == pl.col("started_at").max())


def begin_night(home: Home, started_at: datetime, steps: Sequence[str]) -> None:
    """Every step starts as unfinished, which is what a killed flow leaves behind."""
    rows = [(started_at, n, step, "unfinished", "", 0.0) for n, step in enumerate(steps, start=1)]
    with _changing:
        _write(home, pl.concat([read_journal(home), pl.DataFrame(rows, _NIGHTS, orient="row")]))


def end_step(
    home: Home, started_at: datetime, step: str, outcome: str, summary: str, took_s: float
) -> None:
    ended = {"outcome": outcome, "summary": summary, "took_s": float(took_s)}
    is_it = pl.when(started_at=started_at, step=step)
    changes = {name: is_it.then(pl.lit(value)).otherwise(name) for name, value in ended.items()}
    with _changing:
        _write(home, read_journal(home).with_columns(**changes))


def file_nights(home: Home) -> None:
    """Copy the journal into the warehouse."""
    with _changing:
        nights = read_journal(home)
        with writing(home) as db:
            starts = nights["started_at"].unique().dt.epoch("us").to_list()
            db.execute("DELETE FROM nights WHERE list_contains(?, epoch_us(started_at))", [starts])
            append(db, "nights", nights)
        _write(home, newest(nights))


def _write(home: Home, nights: pl.DataFrame) -> None:
    with replacing(home.working / _FILE) as scratch, scratch.open("wb") as file:
        nights.write_parquet(file)
