"""Planned times from the loaded timetable, for the events whose log gave none."""

import polars as pl

from knockon.clock import DAY_S
from knockon.ingest.logs.zones import to_wall
from knockon.ingest.runs.days import within_a_day
from knockon.ingest.runs.instants import with_actual_instants
from knockon.ingest.runs.matching import one_to_one
from knockon.ingest.runs.stored import WORKING, with_walls
from knockon.settings.ingest import IngestSettings
from knockon.timetable.events import timetable_events
from knockon.timetable.model import Timetable

col = pl.col
LACKS_PLAN = col("planned_s").is_null() | col("timetabled")


def with_timetable(
    events: pl.DataFrame, timetable: Timetable, zone: str, limits: IngestSettings
) -> pl.DataFrame:
    """A run also gets its trip's events after the last one logged, which can then be forecast."""
    first, last = events.select(
        first=col("service_date").min(), last=col("service_date").max()
    ).row(0)
    planned = timetable_events(timetable, first, last, zone).select(
        *("service_date", "train", "station", "kind", "operator", "train_class"),
        *("platform", "vehicle"),
        trip="run_id",
        public_s=col("public").dt.epoch("s"),
        planned_s=col("planned").dt.epoch("s"),
    )
    events = events.with_columns(pl.when(~col("timetabled")).then("planned_s")).with_row_index()
    planned = planned.with_row_index("known")
    matches = one_to_one(_pairs(events, planned, timetable.aliases()))
    events = events.join(matches, on="index", how="left", maintain_order="left")
    events = _with_plans(events, planned, zone, limits)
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
    pairs = (
        events.filter(col("planned_s").is_null())
        .select(
            *("index", "run", "service_date", "train", "actual_s", "undated"),
            logged="kind",
            alias=col("station").str.to_lowercase(),
        )
        .join(aliases, on="alias")
        .join(planned, on=["service_date", "train", "station"])
        .filter((col("kind") == col("logged")) | (col("logged") == "pass"))
        .with_columns(miss_s=miss_s.abs())
    )
    trips = (
        pairs.group_by("run", "trip")
        .agg(col("miss_s").median(), shared=col("index").filter(col("miss_s") >= 0).n_unique())
        .sort("shared", "miss_s", "trip", descending=[True, False, False], nulls_last=True)
        .unique("run", keep="first")
    )
    pairs = pairs.join(trips, on=["run", "trip"], how="semi")
    return pairs.sort("miss_s", "index", "known", nulls_last=True)


def _with_plans(
    events: pl.DataFrame, planned: pl.DataFrame, zone: str, limits: IngestSettings
) -> pl.DataFrame:
    def theirs(name: str) -> pl.Expr:
        return pl.lit(planned[name]).gather("known")

    events = events.with_columns(
        col(name).fill_null(theirs(name))
        for name in ("planned_s", "operator", "train_class", "platform", "vehicle")
    )
    dated = _on_their_days(events, zone)
    delay_h = (dated - col("planned_s")) / 3600
    fits = delay_h.is_between(-limits.max_early_hours, limits.max_late_hours).fill_null(True)
    events = events.with_columns(is_lent=col("known").is_not_null() & fits)
    is_logged = ~col("timetabled") | col("actual_s").is_not_null() | col("cancelled")
    return (
        events.with_columns(
            pl.when(col("is_lent") | col("known").is_null()).then("planned_s"),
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
            *("run", "run_id", "source_run_id", "priority"),
            *(col(name).alias(f"{name}_logged") for name in ("operator", "train_class")),
            last="known",
            trip=pl.lit(planned["trip"]).gather("known"),
        )
    )
    return (
        planned.join(runs, on="trip")
        .filter(col("known") > col("last"))
        .sort("run", "known")
        .with_columns(operator="operator_logged", train_class="train_class_logged")
        .with_columns(cancelled=False, timetabled=True, undated=False)
    )
