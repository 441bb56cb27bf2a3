"""A feed's snapshots in turn: what is new in each, and which stops it has dropped."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import UTC, date, datetime, timedelta

import polars as pl

from knockon.clock import DAY_S
from knockon.ingest.accounts import REJECTS, Account
from knockon.ingest.realtime.matching import with_dates
from knockon.ingest.realtime.plan import Plan
from knockon.ingest.realtime.snapshots import Snapshot, updates_of
from knockon.ingest.realtime.statements import STATEMENTS, WORD, stated
from knockon.settings.ingest import IngestSettings
from knockon.timetable.model import Timetable

col = pl.col

FORMAT = "gtfs-realtime"
NO_TIMETABLE = "GTFS-Realtime needs its static GTFS feed: load that with `knockon ingest`"
# Feeds move their estimates by seconds at every poll, so only a step of this size is news.
ESTIMATE_STEP_S = 30
# A stop that is dropped this much before its time was passed early. Sooner, the feed lost it.
_EARLY_S = 60
_IS_ESTIMATE = col("word").is_in(["estimate", "carried"])
_COLUMN_OF = {
    "date_is_readable": "start_date",
    "stop_is_known": "stop_id",
    "stop_is_on_trip": "stop_id",
    "delay_is_plausible": "time",
}


@dataclass(frozen=True)
class Heard:
    news: pl.DataFrame  # `STATEMENTS` in the order said, with the `file` that said each
    accounts: list[Account]
    dates: pl.DataFrame  # each `file`'s service dates


class Listener:
    """Snapshots give the same news whether they come one by one or together."""

    def __init__(self, timetable: Timetable, zone: str, limits: IngestSettings) -> None:
        self.timetable, self._zone, self._limits = timetable, zone, limits
        self.plan = Plan.of(timetable, [], zone)
        self._last: Snapshot | None = None
        self._standing: pl.DataFrame | None = None
        longest_s = timetable.calls.select(col("arrival_s").max().fill_null(0)).item()
        self.run_days = longest_s // DAY_S + 1

    def hear(self, snapshots: Sequence[Snapshot]) -> Heard:
        updates = updates_of(snapshots)
        updates = replace(updates, trips=with_dates(updates.trips))
        self._cover_snapshots(snapshots, updates.trips)
        found = stated(updates, self.plan, self._zone, self._limits)
        event = pl.struct("run_id", "station", "kind", "planned_s").hash()
        now = found.statements.with_columns(event=event)
        # Each snapshot's statements, numbered as the one that follows it.
        before = pl.concat([now.clear() if self._standing is None else self._standing, now])
        before = before.with_columns(col("file") + 1).join(self._steps(snapshots), on="file")
        changed = now.with_columns(step=_step()).join(
            before.with_columns(step=_step()), ["file", "event", "word", "step"], "anti"
        )
        news = pl.concat(
            one.select("file", *STATEMENTS) for one in (self._dropped(before, now), changed)
        ).sort("file", maintain_order=True)
        self._last = snapshots[-1]
        self._standing = now.filter(file=len(snapshots) - 1).with_columns(file=pl.lit(-1, pl.Int64))
        accounts = _accounts(snapshots, found.rows, changed["index"])
        return Heard(news, accounts, _dates(snapshots, now, news))

    def with_timetable(self, timetable: Timetable, zone: str) -> "Listener":
        listener = Listener(timetable, zone, self._limits)
        if self._last:
            listener.hear([self._last])
        return listener

    def cover(self, dates: set[date]) -> Plan:
        if not dates <= self.plan.dates:
            reach = timedelta(days=self.run_days + 2)
            kept = {
                day for day in self.plan.dates if min(dates) - reach <= day <= max(dates) + reach
            }
            self.plan = Plan.of(self.timetable, dates | kept, self._zone)
        return self.plan

    def _cover_snapshots(self, snapshots: Sequence[Snapshot], trips: pl.DataFrame) -> None:
        days = set(map(_day, snapshots))
        near = {day + timedelta(days=n) for day in days for n in range(-self.run_days - 1, 2)}
        reach = timedelta(days=self._limits.max_run_days)
        named = trips["day"].drop_nulls().unique()
        self.cover(near | set(named.filter(named.is_between(min(days) - reach, max(days) + reach))))

    def _steps(self, snapshots: Sequence[Snapshot]) -> pl.DataFrame:
        """The snapshots that are no older than the one before them."""
        steps = [
            (file, one.said_s, one.is_whole)
            for file, (last, one) in enumerate(
                zip([self._last, *snapshots], snapshots, strict=False)
            )
            if last and last.said_s <= one.said_s
        ]
        schema = {"file": pl.Int64, "next_s": pl.Int64, "is_whole": pl.Boolean}
        return pl.DataFrame(steps, schema, orient="row")

    def _dropped(self, before: pl.DataFrame, now: pl.DataFrame) -> pl.DataFrame:
        """A dropped stop's last estimate is its actual time, if it was made shortly before."""
        due = before.filter(
            _IS_ESTIMATE,
            col("time_s") - col("made_s") <= self._limits.infer_within_s,
            col("time_s") <= col("next_s") + _EARLY_S,
        ).join(now.select("file", "event"), on=["file", "event"], how="anti")
        run = pl.struct("file", "run_id").hash()
        is_told = col("is_whole") | run.is_in(now.select(run).to_series().implode())
        return due.filter(is_told).with_columns(
            said_s="next_s",
            word=pl.lit("inferred", WORD),
            time_s=pl.min_horizontal("time_s", "next_s"),
        )


def _step() -> pl.Expr:
    late_s = col("time_s") - col("planned_s").fill_null(0) + ESTIMATE_STEP_S // 2
    return pl.when(_IS_ESTIMATE).then(late_s // ESTIMATE_STEP_S).otherwise("time_s").fill_null(0)


def _dates(snapshots: Sequence[Snapshot], *statements: pl.DataFrame) -> pl.DataFrame:
    """One that says nothing still shows what had been dropped by then, so it has its own date."""
    spoken = pl.concat(one.select("file", "service_date").unique() for one in statements).unique()
    own = pl.DataFrame({"service_date": [_day(one) for one in snapshots]}).select(
        file=pl.int_range(pl.len()), service_date="service_date"
    )
    return pl.concat([spoken, own.join(spoken, on="file", how="anti")])


def _day(snapshot: Snapshot) -> date:
    return datetime.fromtimestamp(snapshot.said_s, UTC).date()


def _accounts(snapshots: Sequence[Snapshot], rows: pl.DataFrame, news: pl.Series) -> list[Account]:
    """An update is loaded if it says something new. A reject's `line` is its entity's number."""
    counts = rows.group_by("file").agg(
        read=pl.len(),
        loaded=(col("index").is_in(news.implode()) & col("rule").is_null()).sum(),
        trips=col("update").n_unique(),
        lost=col("update")
        .filter(col("rule").is_in(["trip_is_known", "trip_runs_on_date"]))
        .n_unique(),
    )
    counted = {file: rest for file, *rest in counts.rows()}
    column = col("rule").replace_strict(_COLUMN_OF, default="trip_id", return_dtype=pl.String)
    cells = {
        "start_date": col("start_date"),
        "stop_id": pl.coalesce("stop_id", pl.format("stop_sequence {}", "stop_sequence")),
        "time": pl.coalesce("arrival_s", "departure_s", "arrival_delay_s", "departure_delay_s"),
        "trip_id": col("trip_id"),
    }
    value = pl.coalesce(
        pl.when(column == name).then(cell.cast(str)) for name, cell in cells.items()
    )
    refused = rows.drop_nulls("rule").select("file", "line", "rule", column=column, value=value)
    rejects = refused.partition_by("file", as_dict=True)
    accounts = []
    for file, snapshot in enumerate(snapshots):
        read, loaded, trips, lost = counted.get(file, (0, 0, 0, 0))
        own = rejects.get((file,), refused.clear()).with_columns(file=pl.lit(snapshot.file))
        notes = [f"{lost:,} of its {trips:,} trips do not match the timetable"] if lost else []
        accounts.append(Account(snapshot.file, FORMAT, read, loaded, own.cast(REJECTS), notes))
    return accounts
