"""Loading what was read, together with the record of it. Each method is one transaction."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, field, replace
from datetime import UTC, date, datetime
from functools import partial

import polars as pl

from knockon.errors import InputError
from knockon.ingest.accounts import REJECTS, Account, ForeignFileError, Listing, Screen
from knockon.ingest.logs.log import Log
from knockon.ingest.realtime.listener import NO_TIMETABLE
from knockon.ingest.realtime.snapshots import Snapshot
from knockon.ingest.runs.preview import first_run
from knockon.jobs.ingest.contents import Kept, last_snapshot
from knockon.jobs.ingest.foreign import foreign_logs, foreign_stations
from knockon.jobs.ingest.replay import rebuild
from knockon.jobs.ingest.storing import Storing
from knockon.progress import log, stage
from knockon.report.words import count
from knockon.settings.ingest import DELAY_FIELDS, TIME_FIELDS, IngestSettings
from knockon.timetable.model import Reading
from knockon.warehouse import loads
from knockon.warehouse.connection import Connection, append
from knockon.warehouse.meta import write_meta
from knockon.warehouse.timetables import has_timetable

_LIMITS = {"earliest_date", "max_days_ahead", "max_run_days", "max_late_hours", "max_early_hours"}


@dataclass(frozen=True)
class Stamp:
    """What is kept of a file, and what it is known by when it comes again."""

    name: str
    fingerprint: str
    contents: list[Kept]
    mapping: str | None = None
    amends: int | None = None  # the load whose rejects are being read again
    repeats: bool = False  # it was loaded before, and is read again in case it was overwritten


@dataclass
class Recorder:
    transaction: Callable[[], AbstractContextManager[Connection]]
    settings: IngestSettings
    zone: str | None
    simulated: bool = False
    refuses: bool = False  # real files are being given to the demo's home
    own_dates: Sequence[date] = ()  # if given, files that are foreign to the home are held back
    shows_runs: bool = False
    started: datetime = field(default_factory=lambda: datetime.now(UTC))

    @property
    def limits(self) -> str:
        return self.settings.model_dump_json(include=_LIMITS)

    def logs(
        self, logs: Sequence[Log], stamps: Sequence[Stamp]
    ) -> list[Account | InputError | None]:
        """None is for a log that `repeats`, and changes nothing."""
        layout, rows = logs[0].layout, sum(one.rows.height for one in logs)
        if self.refuses:
            return [_refusal(one.file) for one in logs]
        try:
            with stage(f"Loading {rows:,} rows ({layout.format})"), self.transaction() as db:
                stored = self._storing(db).logs(logs, self._screen(db))
                if self.shows_runs and stored.runs.height:
                    zone = self.zone or layout.profile.zone or "UTC"
                    log.info("%s", first_run(stored.runs, zone))
                return self._record_logs(db, logs[0], stamps, stored.accounts, stored.spoken_of)
        except InputError as error:
            if error.file != logs[0].file:
                raise
            return [error]

    def timetable(self, file: str, reading: Reading, stamp: Stamp) -> Account:
        account = Account(
            file, reading.format, reading.rows_read, reading.rows_loaded, reading.rejects
        )
        with self._checked(account) as db:
            if self.own_dates:
                _hold_back(file, foreign_stations(db, reading.timetable.aliases()["alias"]))
            self._record(db, [(loads.next_load_id(db), account, stamp)], reading.timetable.zone)
            notes = self._storing(db).timetable(file, reading)
        return replace(account, notes=[*reading.notes, *notes])

    def listing(self, listing: Listing, stamp: Stamp) -> Account:
        account, rows = listing.account, listing.rows
        with self._checked(account) as db:
            if (screen := self._screen(db)) and account.format == "estimates":
                calls = rows.select("service_date", "station", file=0)
                _hold_back(account.file, screen(calls).get(0))
            if self.own_dates and account.format == "line":
                _hold_back(account.file, foreign_stations(db, rows["station"]))
            self._record(db, [(load_id := loads.next_load_id(db), account, stamp)])
            self._storing(db).listing(listing, load_id)
        return account

    def snapshots(
        self, snapshots: Sequence[Snapshot], stamps: Sequence[Stamp]
    ) -> Sequence[Account | InputError]:
        """A feed may speak of buses too, so they fail only if nothing in them can be used."""
        if self.refuses:
            return [_refusal(one.file) for one in snapshots]
        with stage(f"Loading {count(len(snapshots), 'snapshot')}"), self.transaction() as db:
            if not has_timetable(db):
                return [InputError(one.file, NO_TIMETABLE) for one in snapshots]
            storing = self._storing(db)
            heard, plan = storing.heard(snapshots, last_snapshot(db))
            rejected = sum(one.rejects.height for one in heard.accounts)
            if rejected and rejected == sum(one.rows_read for one in heard.accounts):
                return [_mismatch(one) for one in heard.accounts]
            first_id = loads.next_load_id(db)
            storing.statements(heard.news, first_id, plan)
            new = list(
                zip(range(first_id, first_id + len(stamps)), heard.accounts, stamps, strict=True)
            )
            self._record(db, new, shared={"limits": self.limits, "times": "actual"})
            loads.add_feed_dates(
                db, heard.dates.select("service_date", load_id=pl.col("file") + first_id)
            )
        return heard.accounts

    def _storing(self, db: Connection) -> Storing:
        return Storing(db, self.settings, self.zone, self.started)

    def _screen(self, db: Connection) -> Screen | None:
        return partial(foreign_logs, db, self.own_dates, self.settings) if self.own_dates else None

    @contextmanager
    def _checked(self, account: Account) -> Iterator[Connection]:
        if fault := _refusal(account.file) if self.refuses else account.fault(self.settings):
            raise fault
        with self.transaction() as db:
            yield db

    def _record_logs(
        self,
        db: Connection,
        first: Log,
        stamps: Sequence[Stamp],
        accounts: Sequence[Account | InputError],
        spoken_of: pl.DataFrame,
    ) -> list[Account | InputError | None]:
        profile = first.layout.profile
        times = " ".join(one for one in (*TIME_FIELDS, *DELAY_FIELDS) if one in profile.columns)
        namesakes: dict[str, list[int]] = {}
        for load in loads.select_loads(db):
            if (
                load["times"] == times
                and not load["unloaded_at"]
                and load["loaded_at"] != self.started
            ):
                namesakes.setdefault(load["name"], []).append(load["load_id"])
        outcomes: list[Account | InputError | None] = [*accounts]
        new: list[tuple[int, Account, Stamp]] = []
        first_id, ids, corrected = loads.next_load_id(db), {}, set[date]()
        for file, (account, stamp) in enumerate(zip(accounts, stamps, strict=True)):
            if isinstance(account, InputError):
                continue
            if stamp.amends is not None:
                loads.amend_load(
                    db, stamp.amends, account.rows_loaded, account.rejects, self.limits
                )
                ids[file] = stamp.amends
                continue
            load_id, dates = first_id + len(new), set[date]()
            if earlier := namesakes.get(stamp.name):
                shared = loads.corrected_by(db, spoken_of.filter(file=file), earlier)
                replaced = shared.filter("is_corrected").drop("is_corrected")
                append(db, "replacements", replaced.with_columns(load_id=load_id))
                dates = set(replaced["service_date"])
                outcomes[file] = replace(account, notes=[*account.notes, *_standing(shared)])
            if stamp.repeats and not account.rows_loaded and not dates:
                outcomes[file] = None
                continue
            ids[file] = load_id
            new.append((load_id, account, stamp))
            corrected |= dates
        self._record(db, new, profile.zone, {"limits": self.limits, "times": times})
        runs = spoken_of.with_columns(
            load_id=pl.col("file").replace_strict(ids, default=None, return_dtype=pl.Int32)
        )
        append(db, "load_runs", runs.drop("file").drop_nulls("load_id"))
        if corrected:
            rebuild(db, corrected, self.settings, self.zone)
        return outcomes

    def _record(
        self,
        db: Connection,
        files: Sequence[tuple[int, Account, Stamp]],
        own_zone: str | None = None,
        shared: dict[str, str] | None = None,
    ) -> None:
        if not files:
            return
        self.zone = self.zone or own_zone
        if self.zone:
            write_meta(db, "zone", self.zone)
        if own_zone not in (None, self.zone):
            log.warning("%s is in %s; times are shown in %s", files[0][1].file, own_zone, self.zone)
        if self.simulated:
            write_meta(db, "simulated", "true")
        rows = [
            {"load_id": load_id, "loaded_at": self.started, "file": account.file}
            | {"name": stamp.name, "format": account.format, "fingerprint": stamp.fingerprint}
            | {"mapping": stamp.mapping, **account.counts, **(shared or {})}
            for load_id, account, stamp in files
        ]
        append(db, "loads", pl.DataFrame(rows, infer_schema_length=None))
        loads.release_held_files(db, files[0][0])
        rejects = [
            account.rejects.select(list(REJECTS)).cast(REJECTS).with_columns(load_id=load_id)
            for load_id, account, _ in files
            if account.rejects.height
        ]
        if rejects:
            append(db, "rejects", pl.concat(rejects))
        contents = [
            kept | {"load_id": load_id, "zone": self.zone}
            for load_id, _, stamp in files
            for kept in stamp.contents
        ]
        append(db, "load_contents", pl.DataFrame(contents, infer_schema_length=None))


def _standing(shared: pl.DataFrame) -> list[str]:
    """How a log stands to the newest of its namesakes that shares a date with it."""
    newest = shared.filter(replaced_id=pl.col("replaced_id").max())
    if newest.is_empty():
        return []
    load_id, dates = newest["replaced_id"][0], newest.filter("is_corrected")["service_date"]
    if dates.is_empty():
        return [
            f"it adds to load {load_id}, of the same name; `knockon unload {load_id}` drops that"
        ]
    on = dates[0] if len(dates) == 1 else f"{len(dates):,} service dates from {dates[0]}"
    return [f"it replaces load {load_id} on {on}"]


def _hold_back(file: str, reason: str | None) -> None:
    if reason:
        raise ForeignFileError(file, reason)


def _mismatch(account: Account) -> InputError:
    said = account.message() or "it holds no update"
    return InputError(account.file, f"{said}. Load the static GTFS feed that goes with it")


def _refusal(file: str) -> InputError:
    return InputError(file, "this home holds the demo's simulated data; use another --home")
