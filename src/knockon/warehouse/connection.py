"""Short connections. DuckDB admits one writer or many readers, so nobody holds the file long."""

import re
import shutil
import threading
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path

import duckdb
import polars as pl
from filelock import FileLock

from knockon import sql
from knockon.errors import InputError, KnockonError, WarehouseHeldError
from knockon.files import replacing, scratch_folder
from knockon.home import Home
from knockon.progress import log

Connection = duckdb.DuckDBPyConnection
Parameters = Sequence[object] | Mapping[str, object]

PATIENCE_S = 60.0
_patience_s: ContextVar[float | None] = ContextVar("patience_s", default=None)
# Within one process DuckDB refuses to mix read-only and writing connections.
_turn = threading.RLock()
_HELD = re.compile(r"Could not set lock on file|File is already open in")


@contextmanager
def reading(home: Home) -> Iterator[Connection]:
    """A home that has no warehouse reads as an empty one, and gets none."""
    path = home.warehouse_file
    with _turn, _explained(path):
        if not path.exists():
            with _open(":memory:", read_only=False) as db:
                _migrate(db, 0)
                yield db
            return
        with _connect(path, read_only=True) as db:
            if _version(db, path) == len(sql.migrations()):
                yield db
                return
        with writing(home if home.is_writable else _copy(path, path.stat().st_mtime_ns)) as db:
            yield db


@contextmanager
def writing(home: Home) -> Iterator[Connection]:
    """One transaction: all of the block is stored, or none of it."""
    path = home.warehouse_file
    home.make(home.folder)
    with _turn, _explained(path):
        if not path.exists():
            _create(path)
        with _connect(path, read_only=False) as db:
            db.begin()
            _migrate(db, _version(db, path))
            yield db
            db.commit()


def check_writable(home: Home) -> None:
    with writing(home):
        pass


@contextmanager
def impatient(patience_s: float = 2) -> Iterator[None]:
    """Within the block, wait only this long for another program to let go."""
    token = _patience_s.set(patience_s)
    try:
        yield
    finally:
        _patience_s.reset(token)


def fetch(home: Home, query: str, parameters: Parameters = ()) -> pl.DataFrame:
    with reading(home) as db:
        return select(db, query, parameters)


def select(db: Connection, query: str, parameters: Parameters = ()) -> pl.DataFrame:
    return pl.DataFrame(db.sql(query, params=parameters or None).to_arrow_table())


def append(db: Connection, table: str, rows: pl.DataFrame) -> None:
    """Add rows to one of the migrations' tables, matching columns by name."""
    db.register("new_rows", rows.to_arrow())
    db.execute(f"INSERT INTO {table} BY NAME SELECT * FROM new_rows")
    db.unregister("new_rows")


@cache
def _copy(path: Path, _changed_ns: int) -> Home:
    """Where a read-only warehouse of an older format can be migrated."""
    copy = Home(scratch_folder())
    for file in path.parent.glob(f"{path.name}*"):
        shutil.copyfile(file, copy.folder / file.name)
    return copy


def _connect(path: Path, read_only: bool) -> Connection:
    started, told = time.monotonic(), False
    patience_s = PATIENCE_S if (asked_s := _patience_s.get()) is None else asked_s
    while True:
        try:
            return _open(path, read_only)
        except duckdb.IOException as error:
            # Without the path, which may hold any word.
            if not _HELD.search(said := str(error).replace(str(path), "")):
                raise
            holder = said.partition("is held in ")[2].partition(". ")[0] or "another program"
            if (waited_s := time.monotonic() - started) > patience_s:
                raise WarehouseHeldError(
                    f"{path} is held by {holder}; {WarehouseHeldError.SIGN}"
                ) from None
            if not told and waited_s > 3:
                log.warning("Waiting for the warehouse, which is held by %s", holder)
                told = True
            time.sleep(0.1)


def _open(path: Path | str, read_only: bool) -> Connection:
    db = duckdb.connect(path, read_only, config={"autoinstall_known_extensions": False})
    db.execute("SET TimeZone = 'UTC'; SET enable_progress_bar = false")
    return db


def _create(path: Path) -> None:
    # Built aside, so that a kill never leaves half a warehouse.
    with FileLock(path.with_name(f"{path.name}.lock")):
        if not path.exists():
            with replacing(path) as scratch, _open(scratch, read_only=False) as db:
                _migrate(db, 0)


def _version(db: Connection, path: Path) -> int:
    try:
        [(stored,)] = db.execute("SELECT value FROM meta WHERE key = 'format_version'").fetchall()
    except (duckdb.CatalogException, duckdb.BinderException, ValueError):
        raise InputError(path, "not a Knockon warehouse: it has no format version") from None
    if int(stored) > (known := len(sql.migrations())):
        raise InputError(
            path, f"format {stored} is newer than this Knockon's format {known}; upgrade Knockon"
        )
    return int(stored)


def _migrate(db: Connection, version: int) -> None:
    for number, script in enumerate(sql.migrations()[version:], start=version + 1):
        db.execute(script)
        db.execute("INSERT OR REPLACE INTO meta VALUES ('format_version', ?)", [str(number)])


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except (duckdb.IOException, duckdb.TransactionException, duckdb.FatalException) as error:
        raise KnockonError(f"{path}: {str(error).splitlines()[0]}") from error
