"""Statements merged into runs: their actual times, their cancellations and the estimates."""

from collections.abc import Callable
from dataclasses import dataclass

import polars as pl

from knockon.ingest.realtime.plan import Plan
from knockon.ingest.runs.backwards import without_backward_times
from knockon.ingest.runs.matching import one_to_one
from knockon.ingest.runs.stored import NO_EVENTS, WORKING, from_stored, to_stored
from knockon.instants import instant

col = pl.col

_EVENT = ["run_id", "station", "kind", "planned_s"]
_TRAIN = ["service_date", "train"]
# A log's working time and the feed's public one are the same event within this.
_SAME_EVENT_S = 1800


@dataclass(frozen=True)
class Merged:
    runs: pl.DataFrame  # whole, and as they are stored
    estimates: pl.DataFrame  # `schemas.events.Estimates`, with `file` and `source_run_id`


def merge(news: pl.DataFrame, plan: Plan, lookup: Callable[[pl.DataFrame], pl.DataFrame]) -> Merged:
    """`lookup` gives the stored runs of some trains on some dates. Others begin as the plan's."""
    spoken = news.unique(_EVENT, keep="first", maintain_order=True).select(*_EVENT, *_TRAIN)
    trains = spoken.select(*_TRAIN, source_run_id=pl.lit(None, pl.String)).unique()
    known = from_stored(lookup(trains)) if trains.height else NO_EVENTS
    # With their namesakes, since the portions of a train that divides share many of their times.
    namesakes = plan.trips.join(trains, on=_TRAIN, how="semi")["run_id"]
    planned = plan.events.filter(col("run_id").is_in(namesakes.implode()))
    names = _stored_names(spoken, planned, known)
    news = news.with_columns(col("run_id").replace(names["run_id"], names["stored_id"]))
    fresh = from_stored(
        planned.join(names.filter(~col("is_known")), on="run_id", maintain_order="left")
        .with_columns(run_id="stored_id", timetabled=False, undated=False)
        .with_columns(source_run_id=pl.lit(None, pl.String), source_sequence=pl.lit(None, pl.Int32))
    )
    events = pl.concat([known.filter(col("run_id").is_in(names["stored_id"].implode())), fresh])
    events, news = _located(events, news)
    events = _in_order(_with_verdicts(events, news))
    runs = to_stored(without_backward_times(events.select(WORKING))[0])
    told = runs.select(*_TRAIN, "run_id", "source_run_id", "sequence", "station", "kind", "planned")
    estimates = (
        news.filter(col("word").is_in(["estimate", "carried"]))
        .select("file", "known", issued_at=instant(col("said_s")), forecast=instant(col("time_s")))
        .join(told.with_columns(events["known"]), on="known", maintain_order="left")
    )
    return Merged(runs, estimates.drop_nulls("planned").drop("known"))


def _stored_names(spoken: pl.DataFrame, planned: pl.DataFrame, known: pl.DataFrame) -> pl.DataFrame:
    """Each run's `stored_id`: that of the known run with which it shares most planned times."""
    same = [*_TRAIN, "station", "planned_s"]
    ours = pl.concat(one.select("run_id", *same) for one in (planned, spoken)).unique()
    shared = (
        ours.join(known.select(*same, stored_id="run_id"), on=same)
        .group_by("run_id", "stored_id")
        .len()
    )
    # A retimed train shares no time, and one that was added may have none.
    is_alone = ~col("run_id").str.contains("#") & (col("run_id").n_unique().over(_TRAIN) == 1)
    alone = ours.filter(is_alone).join(known, on=["run_id", "station"], how="semi").unique("run_id")
    pairs = (
        pl.concat([shared, alone.select("run_id", stored_id="run_id", len=pl.lit(0, pl.UInt32))])
        .sort(-col("len").cast(pl.Int64), col("run_id") != col("stored_id"), "run_id", "stored_id")
        .select(index="run_id", known="stored_id")
    )
    pairs = one_to_one(pairs).select(run_id="index", stored_id="known")
    known_ids = known["run_id"].unique().implode()
    free_id = pl.when(col("run_id").is_in(known_ids)).then(col("run_id") + "/feed")
    return (
        spoken.select("run_id")
        .unique()
        .join(pairs, on="run_id", how="left")
        .with_columns(stored_id=pl.coalesce("stored_id", free_id, "run_id"))
        .with_columns(is_known=col("stored_id").is_in(known_ids))
    )


def _located(events: pl.DataFrame, news: pl.DataFrame) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Both get `known`, which numbers the events. Those that no run has are added."""
    events = events.with_columns(known=pl.int_range(pl.len()))
    spoken = news.unique(_EVENT, keep="first", maintain_order=True).select(*_EVENT, *_TRAIN)
    miss_s = (col("planned_s") - col("planned_s_right")).abs()
    found = (
        spoken.join(events.select(*_EVENT, "known"), on=_EVENT[:3])
        .filter((miss_s <= _SAME_EVENT_S).fill_null(True))
        .sort(miss_s, "known", nulls_last=True)
        .filter(pl.struct(_EVENT).is_first_distinct(), col("known").is_first_distinct())
        .select(*_EVENT, "known")
    )
    added = spoken.join(
        found, _EVENT, "anti", nulls_equal=True, maintain_order="left"
    ).with_columns(
        known=events.height + pl.int_range(pl.len()),
        cancelled=False,
        timetabled=False,
        undated=False,
    )
    numbers = pl.concat([found, added.select(found.columns)])
    return (
        pl.concat([events, added], how="diagonal"),
        news.join(numbers, on=_EVENT, nulls_equal=True, maintain_order="left"),
    )


def _with_verdicts(events: pl.DataFrame, news: pl.DataFrame) -> pl.DataFrame:
    """The last word stands, except that what is only implied never replaces a stated time."""
    news = news.with_columns(turn=pl.int_range(pl.len()))

    def last(name: str, *words: str) -> pl.DataFrame:
        said = news.filter(col("word").is_in(words)).unique("known", keep="last")
        return said.select("known", col("turn", "word", "said_s", "time_s").name.prefix(f"{name}_"))

    lasts = (
        last("firm", "actual", "estimate", "skipped"),
        last("weak", "inferred"),
        last("runs", "actual", "inferred", "estimate", "carried", "unknown"),
    )
    for one in lasts:
        events = events.join(one, on="known", how="left", maintain_order="left")
    struck = (
        news.filter(col("word").is_in(["skipped", "cancelled"]))
        .join(lasts[-1], on="known", how="left")
        .filter(col("turn") > col("runs_turn").fill_null(-1))
        .group_by("known")
        .agg(struck_s=col("said_s").min())
    )
    vehicles = (
        news.select("run_id", told_vehicle="vehicle").drop_nulls().unique("run_id", keep="last")
    )
    events = events.join(struck, on="known", how="left", maintain_order="left").join(
        vehicles, on="run_id", how="left", maintain_order="left"
    )
    is_stated = col("firm_word").eq_missing("actual")
    # A snapshot from before the time itself, which is loaded late, does not contradict it.
    is_withdrawn = (col("firm_said_s") >= col("actual_s")).fill_null(False)
    events = events.with_columns(
        actual_s=pl.when(is_stated).then("firm_time_s").when(~is_withdrawn).then("actual_s"),
        inferred=~is_stated & col("inferred").fill_null(False),
    )
    is_inferred = (col("weak_turn") > col("firm_turn").fill_null(-1)).fill_null(False) & (
        col("actual_s").is_null() | col("inferred")
    )
    stays_cancelled = col("cancelled") & col("runs_turn").is_null()
    return events.with_columns(
        actual_s=pl.when(is_inferred).then("weak_time_s").otherwise("actual_s"),
        inferred=is_inferred | col("inferred"),
        cancelled_at_s=pl.min_horizontal(
            pl.when(stays_cancelled).then("cancelled_at_s"), "struck_s"
        ),
        cancelled=stays_cancelled | col("struck_s").is_not_null(),
        vehicle=pl.coalesce("told_vehicle", "vehicle"),
    ).with_columns(
        # A train that is cancelled on its way did make the calls that were seen.
        cancelled=col("cancelled") & col("actual_s").is_null(),
        cancelled_at_s=pl.when(col("actual_s").is_null()).then("cancelled_at_s"),
    )


def _in_order(events: pl.DataFrame) -> pl.DataFrame:
    """Each run's events together. Only a run that has gained some is put in order again."""
    events = events.filter(pl.coalesce("planned_s", "actual_s").is_not_null())
    if events["run"].has_nulls():
        has_gained = col("run").has_nulls().over("run_id")
        time_s = pl.when(has_gained).then(pl.coalesce("planned_s", "actual_s"))
        events = events.sort("run_id", time_s, "known")
    return events.with_columns(run=col("run_id").rle_id().cast(pl.Int64))
