"""Taking a call's files in turn: what is new, what each one is, and what became of it."""

import hashlib
import json
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import PurePosixPath
from typing import Any

import polars as pl

from knockon.errors import InputError
from knockon.ingest.accounts import Account
from knockon.ingest.files.sources import Source
from knockon.ingest.layouts import StrayFileError, recognise
from knockon.ingest.line import read_line_file
from knockon.ingest.logs.log import Log
from knockon.ingest.logs.profiles import candidates
from knockon.ingest.names import Names
from knockon.ingest.timetables.finding import gtfs_feeds
from knockon.ingest.timetables.gtfs import read_gtfs
from knockon.ingest.timetables.sections import read_section_table
from knockon.jobs.ingest.storing import BATCH_ROWS, Loading, Stamp
from knockon.warehouse.loads import rejected_lines

Load = Mapping[str, Any]  # a row of the loads table
COUNTS = ("rows_read", "rows_loaded", "rows_repeated", "rows_rejected")
_FILES = pl.Schema(
    dict.fromkeys(("file", "format", "outcome"), pl.String())
    | dict.fromkeys(COUNTS, pl.Int64())
    | {"message": pl.String()}
)


class Loader:
    def __init__(self, loading: Loading, loads: pl.DataFrame, mapping: Mapping[str, str]) -> None:
        self._loading = loading
        self._candidates = candidates(loading.settings, mapping)
        self._mapping = json.dumps(dict(mapping), sort_keys=True) if mapping else None
        self._earlier = {load["fingerprint"]: load for load in loads.iter_rows(named=True)}
        self._profiles = loading.settings.model_dump_json(
            include={"profiles"}, exclude_defaults=True
        )
        self._files: list[dict[str, object]] = []
        self._waiting: list[tuple[int, Log, Stamp]] = []
        self._waiting_rows = 0

    def take(self, sources: Sequence[Source]) -> None:
        """GTFS feeds go first, as they may tell the zone of the logs beside them."""
        feeds = gtfs_feeds(sources)
        for name, feed in feeds.items():
            with self._file(name):
                self._take_feed(name, feed)
        in_feeds = {source.name for feed in feeds.values() for source in feed.values()}
        for source in (source for source in sources if source.name not in in_feeds):
            with self._file(source.name):
                if source.is_stray:
                    raise StrayFileError(source.name, "not a table")
                self._take_file(source.held())

    def refuse(self, file: str, error: InputError) -> None:
        self._files.append({"file": file, **_outcome(file, error)})

    def finish(self) -> pl.DataFrame:
        self._store_logs()
        zeros = pl.col(COUNTS).fill_null(0)
        return pl.DataFrame(self._files, _FILES).with_columns(zeros)

    @contextmanager
    def _file(self, name: str) -> Iterator[None]:
        self._files.append({"file": name})
        try:
            yield
        except InputError as error:
            if error.file == str(self._loading.home.warehouse_file):
                raise
            self._files[-1] |= _outcome(name, error)

    def _take_feed(self, name: str, feed: Mapping[str, Source]) -> None:
        feed = {stem: source.held() for stem, source in feed.items()}
        parts = [stem + source.fingerprint() for stem, source in sorted(feed.items())]
        stamp = Stamp(_digest(*parts, f"all modes: {self._loading.settings.all_modes}"))
        if earlier := self._earlier.get(stamp.fingerprint):
            self._unchanged(earlier)
        else:
            self._loaded(self._loading.timetable(name, read_gtfs(feed), stamp), stamp)

    def _take_file(self, source: Source) -> None:
        stamp = Stamp(source.fingerprint(), self._mapping)
        # A log read by the user's own profile is a new file once the profiles are edited.
        profiled = _digest(stamp.fingerprint, self._profiles)
        layouts = self._candidates
        earlier = self._earlier.get(stamp.fingerprint) or self._earlier.get(profiled)
        if earlier and not self._is_remapped(earlier):
            if not self._has_new_limits(earlier):
                self._unchanged(earlier)
                return
            stamp = replace(stamp, amends=earlier["load_id"])
            layouts = candidates(self._loading.settings, json.loads(earlier["mapping"] or "{}"))
        match recognise(source, layouts):
            case Log() as log:
                if log.layout.format in self._loading.settings.profiles:
                    stamp = replace(stamp, fingerprint=profiled)
                self._queue(log, replace(stamp, limits=self._loading.limits))
            case Names() as names:
                self._loaded(self._loading.names(source.name, names, stamp), stamp)
            case "line":
                self._loaded(self._loading.line(source.name, read_line_file(source), stamp), stamp)
            case "estimates":
                self._loaded(self._loading.estimates(source, stamp), stamp)
            case "sections":
                reading = read_section_table(source)
                self._loaded(self._loading.timetable(source.name, reading, stamp), stamp)

    def _is_remapped(self, load: Load) -> bool:
        """Only a log has limits."""
        return load["limits"] is not None and self._mapping not in (None, load["mapping"])

    def _has_new_limits(self, load: Load) -> bool:
        return load["limits"] not in (None, self._loading.limits) and load["rows_rejected"] > 0

    def _unchanged(self, load: Load) -> None:
        self._files[-1] |= {"format": load["format"], "outcome": "unchanged"}

    def _queue(self, log: Log, stamp: Stamp) -> None:
        if stamp.amends is not None:
            # Only its rejects are read again, so that later corrections of the rest stand.
            lines = rejected_lines(self._loading.home, stamp.amends)
            rows = log.rows.filter(pl.col("line").is_in(lines.implode()))
            log = replace(log, rows=rows, is_part=True)
        if self._waiting and (
            self._waiting[0][1].layout != log.layout
            or self._waiting_rows + log.rows.height > BATCH_ROWS
        ):
            self._store_logs()
        self._waiting.append((len(self._files) - 1, log, stamp))
        self._waiting_rows += log.rows.height

    def _store_logs(self) -> None:
        if not self._waiting:
            return
        places, logs, stamps = zip(*self._waiting, strict=True)
        self._waiting, self._waiting_rows = [], 0
        for place, stamp, account in zip(
            places, stamps, self._loading.logs(logs, stamps), strict=True
        ):
            if isinstance(account, Account):
                self._loaded(account, stamp, place)
            else:
                self._files[place] |= _outcome(account.file, account)
                self._files[place]["format"] = logs[0].layout.format

    def _loaded(self, account: Account, stamp: Stamp, place: int = -1) -> None:
        notes = list(account.notes)
        if account.rejects.height:
            rows = f"{account.rejects.height:,} of {account.rows_read:,} rows"
            notes.append(f"{rows} rejected. {account.commonest_reject()}")
        self._files[place] |= account.counts | {
            "format": account.format,
            "outcome": "loaded",
            "message": "; ".join(notes) or None,
        }
        self._earlier[stamp.fingerprint] = {"format": account.format, "limits": None}


def _digest(*parts: str) -> str:
    return hashlib.sha256("".join(parts).encode()).hexdigest()


def _outcome(file: str, error: InputError) -> dict[str, object]:
    """The message leaves out the file's name, unless the fault is in a part of it."""
    part = None if error.file == file else PurePosixPath(error.file).name
    place = ", ".join(filter(None, [part, error.place]))
    return {
        "outcome": "passed over" if isinstance(error, StrayFileError) else "failed",
        "message": f"{place}: {error.cause}" if place else error.cause,
    }
