"""A call's files, taken in turn, and the table of what became of each."""

import json
from collections import deque
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import PurePosixPath

import polars as pl

from knockon.errors import InputError
from knockon.ingest.accounts import Account, ForeignFileError, Listing, StrayFileError
from knockon.ingest.files.sources import Source
from knockon.ingest.layouts import recognise
from knockon.ingest.logs.log import Log
from knockon.ingest.logs.profiles import candidates
from knockon.ingest.realtime.listener import FORMAT
from knockon.ingest.realtime.snapshots import Snapshot, read_snapshot
from knockon.ingest.timetables.finding import gtfs_feeds
from knockon.ingest.timetables.gtfs import read_gtfs
from knockon.jobs.ingest.contents import digest, feed_fingerprint, packed
from knockon.jobs.ingest.recording import Recorder, Stamp
from knockon.jobs.ingest.seen import Seen, is_overwritten
from knockon.jobs.ingest.storing import Waiting, in_batches
from knockon.warehouse.loads import Load, is_log, rejected_lines

COUNTS = ("rows_read", "rows_loaded", "rows_repeated", "rows_rejected")
_FILES = pl.Schema(
    dict.fromkeys(("file", "format", "outcome"), pl.String())
    | dict.fromkeys(COUNTS, pl.Int64())
    | {"message": pl.String(), "cells_set_aside": pl.Int64()}
)
_OUTCOMES = {StrayFileError: "passed over", ForeignFileError: "held back"}


class Files:
    def __init__(self, recorder: Recorder, seen: Seen, mapping: Mapping[str, str]) -> None:
        self._recorder, self._seen = recorder, seen
        self._candidates = candidates(recorder.settings, mapping)
        self._mapping = json.dumps(dict(mapping), sort_keys=True) if mapping else None
        self._profiles = recorder.settings.model_dump_json(
            include={"profiles"}, exclude_defaults=True
        )
        self._files: list[dict[str, object]] = []
        self._waiting = Waiting()
        self._stamps: dict[int, Stamp] = {}  # of the waiting logs, by their place in the table
        self._snapshots: list[tuple[int, int, Source]] = []  # each one's time and place

    def take(self, sources: Sequence[Source], unopened: Mapping[str, InputError]) -> pl.DataFrame:
        """GTFS feeds go first, as they may tell the zone of the logs beside them."""
        self._files += [{"file": file, **_outcome(file, error)} for file, error in unopened.items()]
        feeds = gtfs_feeds(sources)
        for name, feed in feeds.items():
            with self._file(name):
                self._take_feed(name, feed)
        in_feeds = {source.name for feed in feeds.values() for source in feed.values()}
        for source in (source for source in sources if source.name not in in_feeds):
            with self._file(source.name):
                if source.is_stray:
                    raise StrayFileError(source.name, "not a table")
                self._take_file(source)
        self._store_logs()
        self._store_snapshots()
        zeros = pl.col(*COUNTS, "cells_set_aside").fill_null(0)
        return pl.DataFrame(self._files, _FILES).with_columns(zeros)

    @contextmanager
    def _file(self, name: str) -> Iterator[None]:
        self._files.append({"file": name})
        try:
            yield
        except InputError as error:
            self._files[-1] |= _outcome(name, error)

    def _take_feed(self, file: str, feed: Mapping[str, Source]) -> None:
        feed = {stem: source.held() for stem, source in feed.items()}
        fingerprint = feed_fingerprint(feed, self._recorder.settings.all_modes)
        name = PurePosixPath(file).name
        if (earlier := self._seen.load_of(fingerprint)) and not self._is_due(earlier, file, name):
            self._left_alone(earlier)
            return
        stamp = Stamp(name, fingerprint, packed(feed.values()))
        self._loaded(self._recorder.timetable(file, read_gtfs(feed), stamp), stamp)

    def _take_file(self, unread: Source) -> None:
        source = unread.held()
        recorder, layouts, mapping = self._recorder, self._candidates, self._mapping
        fingerprint = source.fingerprint()
        # A log read by the user's own profile is a new file once the profiles are edited.
        profiled = digest(fingerprint, self._profiles)
        earlier, amends, repeats = self._seen.load_of(fingerprint, profiled), None, False
        if earlier and earlier["format"] == FORMAT:
            if not (earlier["unloaded_at"] and self._seen.is_asked_for(source.name)):
                self._left_alone(earlier)
                return
        elif earlier and not self._is_remapped(earlier):
            if self._has_new_limits(earlier):
                amends = earlier["load_id"]
            elif self._is_due(earlier, source.name, source.short_name):
                repeats = not earlier["unloaded_at"]
            else:
                self._left_alone(earlier)
                return
            if not earlier["unloaded_at"]:
                mapping = earlier["mapping"]
                layouts = candidates(recorder.settings, json.loads(mapping or "{}"))
        found = recognise(source, layouts, recorder.zone)
        if isinstance(found, Snapshot):
            self._snapshots.append((found.said_s, len(self._files) - 1, unread))
            self._seen.add(fingerprint, FORMAT)
            return
        stamp = Stamp(source.short_name, fingerprint, packed([source]), mapping, amends, repeats)
        if isinstance(found, Log):
            is_profiled = found.layout.format in recorder.settings.profiles
            self._queue(found, replace(stamp, fingerprint=profiled) if is_profiled else stamp)
        elif isinstance(found, Listing):
            self._loaded(recorder.listing(found, stamp), stamp)
        else:
            self._loaded(recorder.timetable(source.name, found, stamp), stamp)

    def _is_due(self, load: Load, file: str, name: str) -> bool:
        """Whether a file that came before is to be loaded again."""
        # Format 1 did not keep the ids by which GTFS-Realtime names a feed's stops.
        if load["unloaded_at"] or (
            load["format"] == "gtfs" and load["load_id"] and not load["name"]
        ):
            return self._seen.is_asked_for(file)
        if not (rivals := self._seen.rivals(load, file, name)):
            return False
        with self._recorder.transaction() as db:
            return is_overwritten(db, load, rivals)

    def _is_remapped(self, load: Load) -> bool:
        return is_log(load) and self._mapping not in (None, load["mapping"])

    def _has_new_limits(self, load: Load) -> bool:
        is_new = load["limits"] not in (None, self._recorder.limits)
        return is_new and load["rows_rejected"] > 0 and not load["unloaded_at"]

    def _left_alone(self, load: Load) -> None:
        self._files[-1] |= {"format": load["format"], "outcome": "unchanged"}
        if load["unloaded_at"]:
            why = "it was taken back; name it to `knockon ingest` to load it again"
            self._files[-1] |= {"outcome": "passed over", "message": why}

    def _queue(self, log: Log, stamp: Stamp) -> None:
        if stamp.amends is not None:
            # Only its rejects are read again, so that later corrections of the rest stand.
            with self._recorder.transaction() as db:
                lines = rejected_lines(db, stamp.amends)
            rows = log.rows.filter(pl.col("line").is_in(lines.implode()))
            log = replace(log, rows=rows, is_part=True)
        if not self._waiting.takes(log):
            self._store_logs()
        self._waiting.add(log)
        self._stamps[len(self._files) - 1] = stamp

    def _store_logs(self) -> None:
        logs, stamps = self._waiting.logs, self._stamps
        self._waiting, self._stamps = Waiting(), {}
        if logs:
            accounts = self._recorder.logs(logs, list(stamps.values()))
            self._stored(stamps, accounts, logs[0].layout.format)

    def _store_snapshots(self) -> None:
        """In order of time. They are read a second time, since a folder may hold a week of them."""
        stamps: deque[tuple[int, Stamp]] = deque()

        def read() -> Iterator[Snapshot]:
            for _, place, unread in sorted(self._snapshots):
                try:
                    snapshot = read_snapshot(source := unread.held())
                except InputError as error:
                    self._files[place] |= _outcome(unread.name, error)
                    continue
                stamps.append(
                    (place, Stamp(source.short_name, source.fingerprint(), packed([source])))
                )
                yield snapshot

        for batch in in_batches(read()):
            own = dict(stamps.popleft() for _ in batch)
            self._stored(own, self._recorder.snapshots(batch, list(own.values())), FORMAT)

    def _stored(
        self,
        stamps: Mapping[int, Stamp],
        accounts: Sequence[Account | InputError | None],
        format: str,
    ) -> None:
        for (place, stamp), account in zip(stamps.items(), accounts, strict=True):
            self._files[place] |= {"format": format, "outcome": "unchanged"}
            if isinstance(account, Account):
                self._loaded(account, stamp, place)
            elif account:
                self._files[place] |= _outcome(account.file, account)

    def _loaded(self, account: Account, stamp: Stamp, place: int = -1) -> None:
        self._files[place] |= account.counts | {
            "format": account.format,
            "outcome": "loaded",
            "message": account.message(),
            "cells_set_aside": account.set_aside.height,
        }
        self._seen.add(stamp.fingerprint, account.format)


def _outcome(file: str, error: InputError) -> dict[str, object]:
    """The message leaves out the file's name, unless the fault is in a part of it."""
    part = None if error.file == file else PurePosixPath(error.file).name
    place = ", ".join(filter(None, [part, error.place]))
    return {
        "outcome": _OUTCOMES.get(type(error), "failed"),
        "message": f"{place}: {error.cause}" if place else error.cause,
    }
