"""Planned times from the loaded timetable, for the events whose log gave none."""

from datetime import timedelta

import polars as pl

from knockon.clock import DAY_S
from knockon.ingest.logs.zones import to_wall
from knockon.ingest.runs.days import within_a_day
from knockon.ingest.runs.instants import with_actual_instants
from knockon.ingest.runs.matching import one_to_one
from knockon.ingest.runs.stored import WORKING, with_stated_delays, with_walls
from knockon.settings.ingest import IngestSettings
from knockon.timetable.events import through_events
from knockon.timetable.model import Timetable

_DAY = timedelta(days=1)
# How near its times must be for a run to be the trip of another day.
_MOVED_S = 6 * 3600
_LENT = ("operator", "train_class", "platform", "vehicle")
col = pl.col
LACKS_PLAN = col("planned_s").is_null() | col("timetabled")


def with_timetable(
    events: pl.DataFrame, timetable: Timetable, zone: str, limits: IngestSettings
) -> pl.DataFrame:
    """A run also gets its trip's events after the last one logged, which can then be forecast."""
    first, last = events.select(
        first=col("service_date").min(), last=col("service_date").max()
    ).row(0)
    planned = through_events(timetable, first - _DAY, last + _DAY, zone).select(
        *("service_date", "train", "station", "kind", "through", *_LENT),
        trip="run_id",
        planned_s=col("planned").dt.epoch("s"),
        public_s=col("public").dt.epoch("s"),
    )
    events = events.with_columns(pl.when(~col("timetabled")).then(col("planned_s", "public_s")))
    events, planned = events.with_row_index(), planned.with_row_index("known")
    matches = one_to_one(_pairs(events, planned, timetable.aliases()))
    events = events.join(matches, on="index", how="left", maintain_order="left")
    events = with_stated_delays(_with_plans(_as_planned(events, planned), planned, zone, limits))
    due_s = col("planned_s").forward_fill().backward_fill().over("run")
    return (
        pl.concat([events, _remaining(events, planned)], how="diagonal_relaxed")
        .sort("run", due_s, maintain_order=True)
        .select(WORKING)
    )


def _pairs(events: pl.DataFrame, planned: pl.DataFrame, aliases: pl.DataFrame) -> pl.DataFrame:
    """Each event with the events of its run's trip that it may be, the likeliest first."""
    apart_s = col("actual_s") - col("planned_s")
    miss_s = pl.when("undated").then(within_a_day(apart_s, pl.lit(-DAY_S // 2))).otherwise(apart_s)
    trains = planned.select("service_date", "train", "through").unique()
    # A late start after midnight is logged on the next day, and an early one on the day before.
    nearby = pl.concat(
        trains.with_columns(col("service_date") + days * _DAY, is_moved=days != 0)
        for days in (0, 1, -1)
    )
    pairs = (
        events.filter(col("planned_s").is_null())
        .select(
            *("index", "run", "service_date", "train", "actual_s", "undated"),
            logged="kind",
            alias=col("station").str.to_lowercase(),
        )
        .join(aliases, on="alias")
        .join(nearby, on=["service_date", "train"])
        .join(
            planned.select("known", "through", "station", "kind", "planned_s"),
            on=["through", "station"],
        )
        .filter(
            (col("kind") == col("logged")) | (col("logged") == "pass") | (col("kind") == "pass")
        )
        .with_columns(miss_s=miss_s.abs())
    )
    is_timed = col("miss_s") >= 0
    trips = (
        pairs.group_by("run", "through", "is_moved")
        .agg(
            col("miss_s").median(),
            col("undated").filter(is_timed).any(),
            shared=col("index").filter(is_timed).n_unique(),
        )
        .filter(~col("is_moved") | (~col("undated") & (col("miss_s") <= _MOVED_S)))
        .sort(
            [col("miss_s") > DAY_S // 2, "shared", "miss_s", "through"],
            descending=[False, True, False, False],
            nulls_last=True,
        )
        .unique("run", keep="first")
    )
    pairs = pairs.join(trips, on=["run", "through"], how="semi")
    is_spare = (col("kind") == "pass") & (col("logged") == "arrival")
    return pairs.sort(is_spare, "miss_s", "index", "known", nulls_last=True)


def _as_planned(events: pl.DataFrame, planned: pl.DataFrame) -> pl.DataFrame:
    """A run takes its trip's service date, and a call that the trip only passes is one event."""
    day = _theirs(planned, "service_date").drop_nulls().first().over("run")
    has_own_plan = col("planned_s").is_not_null().any().over("run")
    is_moved = ((day != col("service_date")) & ~has_own_plan).fill_null(False)
    is_pass = (_theirs(planned, "kind") == "pass").fill_null(False)
    is_spare = (
        col("known").is_null() & col("planned_s").is_null() & is_pass.any().over("run", "station")
    )
    return events.with_columns(
        service_date=pl.when(is_moved).then(day).otherwise("service_date"),
        run_id=pl.when(~is_moved).then("run_id"),
        kind=pl.when(is_pass).then(pl.lit("pass")).otherwise("kind"),
    ).remove(is_spare)


def _theirs(planned: pl.DataFrame, name: str) -> pl.Expr:
    return pl.lit(planned[name]).gather("known")


def _with_plans(
    events: pl.DataFrame, planned: pl.DataFrame, zone: str, limits: IngestSettings
) -> pl.DataFrame:
    events = events.with_columns(
        col(name).fill_null(_theirs(planned, name)) for name in ("planned_s", "public_s", *_LENT)
    )
    dated = _on_their_days(events, zone)
    delay_h = (dated - col("planned_s")) / 3600
    fits = delay_h.is_between(-limits.max_early_hours, limits.max_late_hours).fill_null(True)
    events = events.with_columns(is_lent=col("known").is_not_null() & fits)
    is_logged = ~col("timetabled") | col("actual_s").is_not_null() | col("cancelled")
    return (
        events.with_columns(
            pl.when(col("is_lent") | col("known").is_null()).then(col("planned_s", "public_s")),
            actual_s=pl.when("is_lent").then(dated).otherwise("actual_s"),
        )
        .filter(col("is_lent") | is_logged)
        .with_columns(timetabled="is_lent")
    )


def _on_their_days(events: pl.DataFrame, zone: str) -> pl.Series:
    """The actual times, now that a planned time shows which day a clock time meant."""
    offset_s = to_wall(events["actual_s"], zone) - events["actual_s"]
    reports = with_walls(events, zone).with_columns(
        piece="run",
        lead_s="due_s",
        actual_dated=~col("undated"),
        actual_offset_s=pl.when(~col("undated")).then(offset_s),
    )
    return with_actual_instants(reports, zone)["actual_s"]


def _remaining(events: pl.DataFrame, planned: pl.DataFrame) -> pl.DataFrame:
    """For the runs whose whole plan is the timetable's."""
    runs = (
        events.filter(~(col("planned_s").is_not_null() & ~col("timetabled")).any().over("run"))
        .drop_nulls("known")
        .sort("known")
        .unique("run", keep="last")
        .select(
            *("run", "run_id", "source_run_id", "service_date", "train", "priority"),
            *(col(name).alias(f"{name}_logged") for name in ("operator", "train_class")),
            last="known",
            trip=pl.lit(planned["trip"]).gather("known"),
        )
    )
    return (
        planned.drop("service_date", "train")
        .join(runs, on="trip")
        .filter(col("known") > col("last"))
        .sort("run", "known")
        .with_columns(operator="operator_logged", train_class="train_class_logged")
        .with_columns(cancelled=False, timetabled=True, undated=False, inferred=False)
    )
