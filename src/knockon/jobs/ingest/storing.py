"""What a file that has been read does to the warehouse, whether it is loaded or replayed."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime
from functools import partial, reduce
from pathlib import PurePosixPath

import polars as pl

from knockon.clock import DAY_S
from knockon.errors import InputError
from knockon.ingest.accounts import Account, Listing, Screen
from knockon.ingest.logs.log import Log, in_parts
from knockon.ingest.realtime.listener import Heard, Listener
from knockon.ingest.realtime.plan import Plan
from knockon.ingest.realtime.runs import merge
from knockon.ingest.realtime.snapshots import Snapshot
from knockon.ingest.runs.backwards import without_backward_times
from knockon.ingest.runs.batches import Known, read_batch
from knockon.ingest.runs.stored import (
    STARTS_RUN,
    from_stored,
    to_stored,
    with_cancellation_times,
    with_run_ids,
    with_train_names,
)
from knockon.ingest.runs.timetabled import LACKS_PLAN, with_timetable
from knockon.settings.ingest import IngestSettings
from knockon.timetable.model import Reading
from knockon.warehouse import listings, runs
from knockon.warehouse.connection import Connection, append
from knockon.warehouse.timetables import has_timetable, select_timetable, store_timetable

_DAYS_AT_ONCE = 7
_TRIPS_AT_ONCE = 30_000
# Working on this many rows at once takes about 1.5 GB.
BATCH_ROWS = 1_500_000


@dataclass(frozen=True)
class Stored:
    accounts: list[Account | InputError]  # one for each log
    spoken_of: pl.DataFrame  # `file`, which counts the logs, and the columns of load_runs
    runs: pl.DataFrame  # the events that were written; of a large log, its last part's


@dataclass(frozen=True)
class Storing:
    db: Connection
    settings: IngestSettings
    zone: str | None
    loaded_at: datetime

    def logs(self, logs: Sequence[Log], screen: Screen | None = None) -> Stored:
        """Logs that were `Waiting`, or one large log, whose fault is raised to undo its parts."""
        whole = logs[0]
        if whole.rows.height <= BATCH_ROWS:
            return self._batch(logs, screen)
        accounts: list[Account] = []
        spoken_of = []
        for part in in_parts(whole, whole.rows.height // BATCH_ROWS + 1):
            stored = self._batch([part], None if accounts else screen)
            if isinstance(account := stored.accounts[0], InputError):
                raise account
            accounts.append(account)
            spoken_of.append(stored.spoken_of)
        account = reduce(Account.plus, accounts)
        if not whole.is_part and (fault := account.fault(self.settings)):
            raise fault
        return Stored([account], pl.concat(spoken_of), stored.runs)

    def timetable(self, file: str, reading: Reading) -> list[str]:
        """Gives notes on what that changed."""
        replaced = store_timetable(self.db, reading.timetable, PurePosixPath(file).name)
        notes = [f"it takes over from {', '.join(replaced)}"] if replaced else []
        if backward := self.plan(*reading.timetable.span):
            notes.append(f"set aside actual times that run backwards by its order: {backward:,}")
        return notes

    def listing(self, listing: Listing, load_id: int) -> None:
        match listing.account.format:
            case "line":
                listings.replace_line(self.db, listing.rows)
            case "names":
                listings.store_names(self.db, listing.rows)
            case "estimates":
                append(self.db, "estimates", listing.rows.with_columns(load_id=load_id))

    def heard(self, snapshots: Sequence[Snapshot], previous: Snapshot | None) -> tuple[Heard, Plan]:
        """What these snapshots add to the one before them. Nothing is stored yet."""
        listener = Listener(select_timetable(self.db), self.zone or "UTC", self.settings)
        if previous:
            listener.hear([previous])
        heard = listener.hear(snapshots)
        return heard, listener.cover(set(heard.news["service_date"].unique()))

    def statements(self, news: pl.DataFrame, first_id: int, plan: Plan | None = None) -> None:
        """The load of each statement's `file` is that many after `first_id`."""
        if news.is_empty():
            return
        dates = set(news["service_date"].unique())
        if plan is None or not dates <= plan.dates:
            plan = Plan.of(select_timetable(self.db), dates, self.zone or "UTC")
        merged = merge(news, plan, partial(runs.stored_runs, self.db))
        runs.restamp(self.db, dates)
        runs.delete_runs(self.db, merged.runs)
        runs.add_events(self.db, merged.runs)
        runs.unstamp_empty(self.db, dates)
        estimates = merged.estimates.with_columns(load_id=pl.col("file") + first_id)
        append(self.db, "estimates", estimates.drop("file", "run_id", "sequence"))

    def plan(self, first: date, last: date) -> int:
        """Give the stored runs of these dates the timetable's times, and count those set aside."""
        dates, backward = runs.unplanned_dates(self.db, first, last), 0
        for start in range(0, len(dates), _DAYS_AT_ONCE):
            days = dates[start : start + _DAYS_AT_ONCE]
            old = runs.unplanned_runs(self.db, days[0], days[-1])
            planned = self._with_plans(from_stored(old), self.zone or "UTC")
            events, lost = without_backward_times(planned)
            self._replace(old, events)
            backward += lost.height
        return backward

    def _batch(self, logs: Sequence[Log], screen: Screen | None) -> Stored:
        zone = logs[0].layout.profile.zone or self.zone
        known = Known(
            lambda wanted: from_stored(runs.stored_runs(self.db, wanted)),
            partial(self._with_plans, zone=zone or "UTC"),
        )
        batch = read_batch(logs, known, zone, self.settings, screen)
        events = with_train_names(batch.runs, zone or "UTC")
        self._replace(batch.replaced, with_cancellation_times(events, self.loaded_at))
        return Stored(batch.accounts, batch.spoken_of, events)

    def _replace(self, old: pl.DataFrame, events: pl.DataFrame) -> None:
        runs.restamp(
            self.db, pl.concat(one["service_date"].unique() for one in (old, events)).unique()
        )
        runs.delete_runs(self.db, old)
        new = events.filter(STARTS_RUN, pl.col("run_id").is_null())
        others = runs.run_ids(self.db, new)
        taken = runs.taken_run_ids(self.db, new["source_run_id"].drop_nulls().unique())
        runs.add_events(self.db, to_stored(with_run_ids(events, others, taken)))
        runs.unstamp_empty(
            self.db, set(old["service_date"].unique()) - set(events["service_date"].unique())
        )

    def _with_plans(self, events: pl.DataFrame, zone: str) -> pl.DataFrame:
        lacks_plan, lent = events.select(
            LACKS_PLAN.any(), pl.col("timetabled").any().alias("lent")
        ).row(0)
        if not (lent or (lacks_plan and has_timetable(self.db))):
            return events
        lacking, planned = (events.filter(LACKS_PLAN.any().over("run") == side) for side in (1, 0))
        timetable = select_timetable(self.db, lacking["train"].drop_nulls().unique().to_list())
        return pl.concat([planned, with_timetable(lacking, timetable, zone, self.settings)])


@dataclass
class Waiting:
    """Logs that are to be stored in one batch."""

    logs: list[Log] = field(default_factory=list)
    rows: int = 0

    def takes(self, log: Log) -> bool:
        fits = self.rows + log.rows.height <= BATCH_ROWS
        return not self.logs or (fits and self.logs[0].layout == log.layout)

    def add(self, log: Log) -> None:
        self.logs.append(log)
        self.rows += log.rows.height


def in_batches(snapshots: Iterable[Snapshot]) -> Iterator[list[Snapshot]]:
    """Those that are stored together are few enough, and of one day."""
    batch: list[Snapshot] = []
    trips = 0
    for snapshot in snapshots:
        trips += len(snapshot.message.entity)
        if batch and (trips > _TRIPS_AT_ONCE or abs(snapshot.said_s - batch[0].said_s) > DAY_S):
            yield batch
            batch, trips = [], len(snapshot.message.entity)
        batch.append(snapshot)
    if batch:
        yield batch
