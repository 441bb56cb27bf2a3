"""Where the news comes from: an address, a folder, or a day that is played again."""

import time
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta
from pathlib import Path
from typing import Protocol

from knockon.errors import InputError, MissingInputError, UsageError
from knockon.home import Home
from knockon.ingest.accounts import StrayFileError
from knockon.ingest.files.sources import Source, sources_in
from knockon.ingest.realtime.snapshots import Snapshot, is_snapshot, read_snapshot
from knockon.ingest.timetables.finding import gtfs_feeds
from knockon.jobs.ingest import load_files
from knockon.jobs.ingest.storing import in_batches
from knockon.live.address import Address, FeedError
from knockon.progress import log
from knockon.report.words import minutes
from knockon.warehouse.connection import impatient
from knockon.warehouse.events import newest_actual, read_events, service_dates

# A file is read once it has stood unchanged for this long.
_SETTLE_S = 1
# A feed's clock may be this far ahead of ours. A later time would make all after it look old.
_AHEAD_S = 300


@dataclass(frozen=True)
class Loaded:
    """The warehouse holds all that is known up to this time."""

    until: datetime


class Feed(Protocol):
    doing: str
    every_s: float

    def poll(self) -> Iterator[list[Snapshot] | Loaded | datetime]:
        """A bare time moves the clock, and brings nothing else."""
        ...


class Polled:
    def __init__(self, address: Address, home: Home) -> None:
        self._address, self._settings = address, home.settings
        self.every_s = home.settings.live.poll_s
        self.doing = f"Polling {address.name} every {self.every_s:g} s"
        self._last, self._said_s, self._changed = b"", 0, time.monotonic()

    def poll(self) -> Iterator[list[Snapshot]]:
        body = self._address.fetch()
        if not body or body != self._last:
            snapshot = self._snapshot(body)
            if snapshot.said_s > self._said_s:
                self._said_s, self._changed = snapshot.said_s, time.monotonic()
            yield [snapshot]
            self._last = body
        if time.monotonic() - self._changed > self._settings.live.stale_s:
            raise FeedError("its time has stopped")

    def _snapshot(self, body: bytes) -> Snapshot:
        limits = self._settings.ingest.model_copy(
            update={"max_unpacked_mb": 8 * max(1, int(self._settings.live.max_mb))}
        )
        try:
            return _read(Source("answer", lambda: body, limits), int(time.time()))
        except InputError as error:
            raise FeedError(f"its answer cannot be used ({error.cause})") from None


class Folder:
    """Snapshots are heard as a poll's are. Any other file is loaded, as if from the inbox."""

    every_s = 1.0

    def __init__(self, folder: Path, home: Home) -> None:
        self._folder, self._home = folder, home
        self.doing = f"Watching {folder}"
        self._seen: dict[Path, tuple[int, float]] = {}

    def poll(self) -> Iterator[list[Snapshot] | Loaded]:
        files = self._settled()
        new = {path: facts for path, facts in files.items() if self._seen.get(path) != facts}
        snapshots: list[tuple[int, Source]] = []
        others: set[Path] = set()
        for path in new:
            sources = (
                sources_in(path, self._home.settings.ingest, named=False) if path.exists() else []
            )
            found = [(said_s, one) for one in sources if (said_s := _said_s(one)) is not None]
            snapshots += [one for one in found if one[0]]
            if not found and not all(one.is_stray for one in sources):
                others.add(path)
        if others:
            self._load(others)
            self._seen |= {path: new[path] for path in others}
            yield from self._loaded(max(new[path][1] for path in others))
        in_order = sorted(snapshots, key=lambda one: one[0])
        yield from in_batches(read_snapshot(source) for _, source in in_order)
        self._seen = files

    def _settled(self) -> dict[Path, tuple[int, float]]:
        if not self._folder.is_dir():
            raise FeedError("its folder is gone")
        files, now_s, own = {}, time.time(), self._home.outputs
        for path in sorted(self._folder.rglob("*")):
            is_hidden = any(part.startswith(".") for part in path.relative_to(self._folder).parts)
            try:
                facts = path.stat()
            except FileNotFoundError:
                continue  # renamed by its writer just now
            if (
                path.is_file()
                and not is_hidden
                and own.isdisjoint(path.parents)
                and abs(now_s - facts.st_mtime) >= _SETTLE_S
            ):
                files[path] = facts.st_size, facts.st_mtime
        return files

    def _load(self, paths: set[Path]) -> None:
        """A GTFS feed's files are read together."""
        feeds = gtfs_feeds(
            Source(one.as_posix(), one.read_bytes)
            for folder in {path.parent for path in paths}
            for one in folder.iterdir()
        )
        whole = [[Path(one.name) for one in feed.values()] for feed in feeds.values()]
        paths = paths.union(*(feed for feed in whole if paths.intersection(feed)))
        with impatient():
            files = load_files(self._home, sorted(paths), found=True)
        for file, cause in files.filter(outcome="failed")["file", "message"].rows():
            log.warning("%s is not loaded: %s", file, cause)

    def _loaded(self, written_s: float) -> Iterator[Loaded]:
        """A log is as new as its file, unless its newest time shows that it is older."""
        now = datetime.now(UTC).replace(microsecond=0)
        if newest := newest_actual(self._home, now):
            written = min(now, datetime.fromtimestamp(int(written_s), UTC))
            is_current = (written - newest).total_seconds() <= self._home.settings.live.stale_s
            yield Loaded(max(newest, written) if is_current else newest)


def _read(source: Source, fetched_s: int | None = None) -> Snapshot:
    snapshot = read_snapshot(source, fetched_s)
    if (ahead_s := snapshot.said_s - time.time()) > _AHEAD_S:
        raise InputError(source.name, f"its time is {minutes(ahead_s)} ahead of this machine's")
    return snapshot


def _said_s(source: Source) -> int | None:
    """None for a file that is no snapshot, and 0 for one that cannot be used."""
    try:
        if source.is_stray or not is_snapshot(source.name, (source := source.unpacked()).stored()):
            return None
    except InputError:
        return None  # Loading it will say why.
    try:
        return _read(source).said_s
    except InputError as error:
        (log.debug if isinstance(error, StrayFileError) else log.warning)("%s", error)
        return 0


class Replay:
    """It begins once the day is under way, and again when the last train is in."""

    every_s = 1.0

    def __init__(self, home: Home, day: date, speed: float) -> None:
        if speed <= 0:
            raise UsageError("a replay's speed must be above 0")
        times = read_events(home, day, day)["actual"].drop_nulls().sort()
        if times.is_empty():
            known = service_dates(home)
            span = f"; the log runs from {known[0]} to {known[-1]}" if known else ""
            raise MissingInputError(f"no train has an actual time on {day}{span}")
        self._first, self._speed = times[len(times) // 10], speed
        self._length_s = (times[-1] - self._first).total_seconds() + 1
        self.doing = f"Replaying {day} at {speed:g} times its speed"
        self._started: float | None = None

    def poll(self) -> Iterator[datetime]:
        self._started = self._started or time.monotonic()
        played_s = (time.monotonic() - self._started) * self._speed
        yield self._first + timedelta(seconds=int(played_s % self._length_s))
