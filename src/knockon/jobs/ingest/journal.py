"""What `live` hears: a file for each poll at once, and a load when the warehouse is free."""

import io
from datetime import UTC, datetime
from pathlib import Path

import polars as pl
from filelock import FileLock

from knockon.errors import InputError
from knockon.files import replacing
from knockon.home import Home
from knockon.ingest.files.sources import Source
from knockon.ingest.realtime.plan import Plan
from knockon.ingest.realtime.statements import STATEMENTS
from knockon.jobs.ingest.contents import packed
from knockon.jobs.ingest.storing import Storing
from knockon.progress import log
from knockon.warehouse import loads
from knockon.warehouse.connection import Connection, append, select, writing
from knockon.warehouse.meta import railway_zone, read_meta, write_meta

FORMAT = "live"
# The time of the newest snapshot whose statements are in the warehouse.
_STORED_UNTIL = "live_until_s"


def note(home: Home, news: pl.DataFrame, said_s: int) -> None:
    """Two snapshots may have one time, so each file has a turn too."""
    turn = len(list(home.live.glob(f"{said_s}-*.parquet")))
    with replacing(home.live / f"{said_s}-{turn:03}.parquet") as scratch:
        news.select(list(STATEMENTS)).write_parquet(scratch)


def waiting(home: Home) -> pl.DataFrame:
    """The statements that the warehouse lacks. Read these first, as they may move there."""
    return _together(_polls(home))


def heard_until_s(home: Home) -> int:
    stored_s = int(read_meta(home, _STORED_UNTIL) or 0)
    return max([stored_s, *map(_said_s, _polls(home))])


def store(home: Home, plan: Plan | None = None) -> None:
    """After a kill, some statements may be stored twice, which changes nothing."""
    if not _polls(home):
        return
    zone = railway_zone(home)
    with FileLock(home.live / ".lock"):
        if not (polls := _polls(home)):
            return
        news, packing = _together(polls), io.BytesIO()
        news.drop("file").write_parquet(packing)
        said = datetime.fromtimestamp(_said_s(polls[-1]), UTC)
        part = Source(f"{said:%Y-%m-%d/%H%M%S}.parquet", packing.getvalue, home.settings.ingest)
        with writing(home) as db:
            if news.height:
                load_id = _record(db, part, news, zone)
                Storing(db, part.settings, zone, said).statements(news, load_id, plan)
            write_meta(db, _STORED_UNTIL, str(_said_s(polls[-1])))
        for poll in polls:
            poll.unlink()


def statements_in(part: Source) -> pl.DataFrame:
    try:
        news = pl.read_parquet(part.stored())
        return news.select(list(STATEMENTS)).with_columns(file=pl.lit(0, pl.Int64))
    except pl.exceptions.PolarsError as error:
        raise InputError(part.name, f"damaged: {str(error).splitlines()[0]}") from None


def _record(db: Connection, part: Source, news: pl.DataFrame, zone: str) -> int:
    """A day's parts are one load, for as long as no other comes between them."""
    file, load_id = f"{FORMAT}/{part.folder}", loads.next_load_id(db)
    same = "FROM loads WHERE load_id = ? AND starts_with(file, ?) AND unloaded_at IS NULL"
    if select(db, same, [load_id - 1, file]).height:
        load_id -= 1
    else:
        name = f"{file}/{part.stem}"
        row = {"load_id": load_id, "file": name, "name": name, "format": FORMAT}
        counts = dict.fromkeys(("rows_read", "rows_loaded", "rows_repeated", "rows_rejected"), 0)
        told = {"fingerprint": part.fingerprint(), "limits": "{}", "times": "actual"}
        append(db, "loads", pl.DataFrame([row | counts | told | {"loaded_at": datetime.now(UTC)}]))
    db.execute(
        "UPDATE loads SET rows_read = rows_read + $1, rows_loaded = rows_loaded + $1 "
        "WHERE load_id = $2",
        [news.height, load_id],
    )
    append(
        db,
        "load_contents",
        pl.DataFrame(packed([part])).with_columns(load_id=load_id, zone=pl.lit(zone)),
    )
    loads.add_feed_dates(db, news.select("service_date", load_id=load_id).unique())
    return load_id


def _polls(home: Home) -> list[Path]:
    return sorted(home.live.glob("[0-9]*-*.parquet"), key=lambda poll: (_said_s(poll), poll.name))


def _said_s(poll: Path) -> int:
    return int(poll.name.partition("-")[0])


def _together(polls: list[Path]) -> pl.DataFrame:
    parts = [STATEMENTS.to_frame().with_columns(file=pl.lit(0, pl.Int64))]
    for poll in polls:
        try:
            parts.append(statements_in(Source(str(poll), poll.read_bytes)))
        except FileNotFoundError:
            continue  # stored just now
        except InputError as error:  # A power cut can leave the last one empty.
            log.warning("One poll is lost: %s", error)
    return pl.concat(parts)
