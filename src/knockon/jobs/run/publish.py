"""The events and results as Parquet in `tables/`, so that nobody need open the warehouse."""

import json
import os
import shutil
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path

import polars as pl

from knockon import sql
from knockon.errors import KnockonError
from knockon.evaluation.fingerprint import fingerprint
from knockon.home import Home
from knockon.jobs.export import export
from knockon.report.words import count
from knockon.warehouse.events import day_stamps
from knockon.warehouse.results import read_result
from knockon.warehouse.summaries import result_names

# What each file held when it was written, and its size.
_STAMPS = ".stamps.json"


def nightly(home: Home) -> str:
    """The new set is made beside the old, of links to the files that are unchanged."""
    tables, new, old = home.tables, home.working / "tables-new", home.working / "tables-old"
    try:
        if old.exists() and not tables.exists():
            old.rename(tables)  # A kill came between the two renames.
        for leftover in (new, old):
            shutil.rmtree(leftover, ignore_errors=True)
        written, files = _build(home, new)
        if tables.exists():
            tables.rename(old)
        new.rename(tables)
    except (OSError, pl.exceptions.ComputeError) as error:
        raise KnockonError(f"{tables}: cannot be written, and is left as it was: {error}") from None
    finally:
        for leftover in (new, old) if tables.exists() else (new,):
            shutil.rmtree(leftover, ignore_errors=True)
    return f"Published {count(files, 'file')} in {tables}, of which {written:,} changed."


def _build(home: Home, new: Path) -> tuple[int, int]:
    """How many files had to be written, and how many there are."""
    before: dict[str, list[object]] = {}
    if home.tables.exists():
        shutil.copytree(home.tables, new, symlinks=True, copy_function=_link)
        with suppress(FileNotFoundError, ValueError):
            before = json.loads((new / _STAMPS).read_text())
    (new / "events").mkdir(parents=True, exist_ok=True)
    stamps, written = {}, 0
    for name, stamp, rows in _contents(home):
        file = new / name
        if not file.exists() or before.get(name) != [stamp, file.stat().st_size]:
            file.unlink(missing_ok=True)  # Writing through the link would change the old set.
            with file.open("wb") as opened:
                rows().write_parquet(opened)
            written += 1
        stamps[name] = [stamp, file.stat().st_size]
    ours = (*new.glob("*.parquet"), *new.glob("events/*.parquet"))
    for file in ours:
        name = file.relative_to(new).as_posix()
        if name not in stamps and (name in before or file.parent != new):
            file.unlink()
    (new / _STAMPS).unlink(missing_ok=True)
    (new / _STAMPS).write_text(json.dumps(stamps))
    return written, len(stamps)


def _contents(home: Home) -> Iterator[tuple[str, str, Callable[[], pl.DataFrame]]]:
    """Each file's name, a stamp that changes with its rows, and the way to them."""
    format_version = len(sql.migrations())
    for day, stamp in day_stamps(home).items():
        events = partial(export, "events", since=day, until=day, home=home)
        yield f"events/{day}.parquet", f"{format_version} {stamp}", events
    for name in result_names(home):
        if (rows := read_result(home, name)) is not None:
            yield f"{name}.parquet", fingerprint(rows), rows.clone


def _link(source: str, target: str) -> None:
    try:
        os.link(source, target)
    except OSError:  # Not every file system has links.
        shutil.copy2(source, target)
