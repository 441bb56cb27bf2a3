"""Storing what was read. Each method is one transaction, with its account."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import UTC, date, datetime
from functools import partial, reduce
from pathlib import PurePosixPath

import polars as pl

from knockon.errors import InputError
from knockon.home import Home
from knockon.ingest.accounts import REJECTS, Account
from knockon.ingest.estimates import read_estimates_file
from knockon.ingest.files.sources import Source
from knockon.ingest.logs.log import Log, in_parts
from knockon.ingest.names import Names
from knockon.ingest.runs.stored import from_stored, to_stored, with_run_ids, with_train_names
from knockon.progress import log, stage
from knockon.settings.ingest import IngestSettings
from knockon.timetable.model import Reading
from knockon.warehouse import loads, runs
from knockon.warehouse.connection import Connection, append, select, writing
from knockon.warehouse.meta import write_meta
from knockon.warehouse.timetables import select_timetable, store_timetable

_LIMITS = {"earliest_date", "max_days_ahead", "max_run_days", "max_late_hours", "max_early_hours"}
_DAYS_AT_ONCE = 7
# Working on this many rows at once takes about 1.5 GB.
BATCH_ROWS = 1_500_000


@dataclass(frozen=True)
class Stamp:
    """What a file is known by when it comes again."""

    fingerprint: str
    mapping: str | None = None
    limits: str | None = None
    amends: int | None = None  # the load whose rejects are being read again


class Loading:
    def __init__(
        self, home: Home, settings: IngestSettings, zone: str | None, simulated: bool, refuses: bool
    ) -> None:
        """`refuses` is for real files that are given to the demo's home."""
        self.home, self.settings = home, settings
        self.limits = settings.model_dump_json(include=_LIMITS)
        self._zone, self._simulated = zone, simulated
        self._refuses = refuses
        self._started = datetime.now(UTC)

    def logs(self, logs: Sequence[Log], stamps: Sequence[Stamp]) -> list[Account | InputError]:
        """Logs of one layout with at most BATCH_ROWS rows in all, or one larger log."""
        if self._refuses:
            return [self._refusal(one.file) for one in logs]
        layout, rows = logs[0].layout, sum(one.rows.height for one in logs)
        try:
            with stage(f"Loading {rows:,} rows ({layout.format})"), writing(self.home) as db:
                accounts = self._batch(db, logs) if rows <= BATCH_ROWS else self._large(db, logs[0])
                pairs = zip(accounts, stamps, strict=True)
                loaded = [(one, stamp) for one, stamp in pairs if isinstance(one, Account)]
                self._record(db, loaded, layout.profile.zone)
        except InputError as error:
            if error.file != logs[0].file:
                raise
            return [error]
        return accounts

    def timetable(self, file: str, reading: Reading, stamp: Stamp) -> Account:
        account = Account(
            file, reading.format, reading.rows_read, reading.rows_loaded, reading.rejects
        )
        if fault := account.fault(self.settings):
            raise fault
        with self._storing(account, stamp, reading.timetable.zone) as db:
            replaced = store_timetable(db, reading.timetable, PurePosixPath(file).name)
            self._plan_stored_runs(db, *reading.timetable.span)
        notes = [f"it takes over from {', '.join(replaced)}"] if replaced else []
        return replace(account, notes=[*reading.notes, *notes])

    def line(self, file: str, line: pl.DataFrame, stamp: Stamp) -> Account:
        account = Account(file, "line", line.height, line.height)
        with self._storing(account, stamp) as db:
            loads.replace_line(db, line)
        return account

    def names(self, file: str, names: Names, stamp: Stamp) -> Account:
        account = Account(file, "names", names.rows_read, names.rows.height, notes=names.notes)
        with self._storing(account, stamp) as db:
            loads.store_names(db, names.rows)
        return account

    def estimates(self, source: Source, stamp: Stamp) -> Account:
        rows, account = read_estimates_file(source, self._zone)
        if fault := account.fault(self.settings):
            raise fault
        with self._storing(account, stamp) as db:
            load_id = select(db, "SELECT max(load_id) FROM loads").item()
            append(db, "estimates", rows.with_columns(load_id=load_id))
        return account

    def _batch(self, db: Connection, logs: Sequence[Log]) -> list[Account | InputError]:
        from knockon.ingest.runs.batches import read_batch  # Pandera is slow to import.

        zone = logs[0].layout.profile.zone or self._zone
        batch = read_batch(logs, partial(runs.stored_runs, db), zone, self.settings)
        self._store_runs(db, batch.runs, batch.known, zone or "UTC")
        return batch.accounts

    def _large(self, db: Connection, whole: Log) -> list[Account | InputError]:
        """A fault is raised, which takes back the parts already stored."""
        parts = []
        for part in in_parts(whole, whole.rows.height // BATCH_ROWS + 1):
            [account] = self._batch(db, [part])
            if isinstance(account, InputError):
                raise account
            parts.append(account)
        account = reduce(Account.plus, parts)
        if not whole.is_part and (fault := account.fault(self.settings)):
            raise fault
        return [account]

    def _refusal(self, file: str) -> InputError:
        return InputError(file, "this home holds the demo's simulated data; use another --home")

    @contextmanager
    def _storing(
        self, account: Account, stamp: Stamp, zone: str | None = None
    ) -> Iterator[Connection]:
        if self._refuses:
            raise self._refusal(account.file)
        with writing(self.home) as db:
            self._record(db, [(account, stamp)], zone)
            yield db

    def _record(
        self, db: Connection, files: Sequence[tuple[Account, Stamp]], own_zone: str | None
    ) -> None:
        if not files:
            return
        self._zone = self._zone or own_zone
        if self._zone:
            write_meta(db, "zone", self._zone)
        if own_zone not in (None, self._zone):
            log.warning(
                "%s is in %s; times are shown in %s", files[0][0].file, own_zone, self._zone
            )
        if self._simulated:
            write_meta(db, "simulated", "true")
        for account, stamp in files:
            if stamp.amends is not None:
                loads.amend_load(
                    db, stamp.amends, account.rows_loaded, account.rejects, self.limits
                )
        new = [(account, stamp) for account, stamp in files if stamp.amends is None]
        rows = [
            {"load_id": number, "loaded_at": self._started, "file": account.file}
            | {"format": account.format, "fingerprint": stamp.fingerprint}
            | {"mapping": stamp.mapping, "limits": stamp.limits, **account.counts}
            for number, (account, stamp) in enumerate(new)
        ]
        rejects = [
            account.rejects.select(list(REJECTS)).cast(REJECTS).with_columns(load_id=number)
            for number, (account, _) in enumerate(new)
            if account.rejects.height or not number
        ]
        if new:
            loads.record_loads(db, pl.DataFrame(rows, infer_schema_length=None), pl.concat(rejects))

    def _store_runs(
        self, db: Connection, events: pl.DataFrame, known: pl.DataFrame, zone: str
    ) -> None:
        old = events.select("service_date", "run_id").drop_nulls()
        own_ids = events.select(pl.col("source_run_id").filter(pl.col("run_id").is_null()))
        taken = runs.taken_run_ids(db, own_ids.to_series().drop_nulls().unique())
        events = with_run_ids(with_train_names(events, zone), known, taken)
        runs.replace_runs(db, old, to_stored(self._with_plans(db, events, zone)))

    def _plan_stored_runs(self, db: Connection, first: date, last: date) -> None:
        dates = runs.unplanned_dates(db, first, last)
        for start in range(0, len(dates), _DAYS_AT_ONCE):
            days = dates[start : start + _DAYS_AT_ONCE]
            old = runs.unplanned_runs(db, days[0], days[-1])
            events = self._with_plans(db, from_stored(old), self._zone or "UTC")
            runs.replace_runs(db, old, to_stored(events))

    def _with_plans(self, db: Connection, events: pl.DataFrame, zone: str) -> pl.DataFrame:
        from knockon.ingest.runs.timetabled import LACKS_PLAN, with_timetable

        if not events.select(LACKS_PLAN.any()).item():
            return events
        lacking, planned = (events.filter(LACKS_PLAN.any().over("run") == side) for side in (1, 0))
        if loads.has_timetable(db):
            timetable = select_timetable(db, lacking["train"].unique().to_list())
            lacking = with_timetable(lacking, timetable, zone, self.settings)
        unplanned = lacking.filter(pl.col("planned_s").is_null(), pl.col("actual_s").is_not_null())
        for train, day, station in unplanned["train", "service_date", "station"].head(1).rows():
            log.warning(
                "%s actual times have no planned time, and so no delay, until a timetable gives "
                "one; the first is of train %s on %s at %s",
                *(f"{unplanned.height:,}", train, day, station),
            )
        return pl.concat([planned, lacking])
