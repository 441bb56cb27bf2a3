"""A plan as the calls of each run, in a cycle of days that repeats."""

from dataclasses import dataclass
from datetime import date, timedelta
from typing import Self

import polars as pl

from knockon.clock import DAY_S
from knockon.risk.runs import Running, summarise

col = pl.col

WEEK = 7
ANY_MONDAY = date(2024, 1, 8)
_OF_RUN = ("train", "day", "priority", "train_class", "vehicle")


@dataclass(frozen=True)
class Schedule:
    """`calls` has each `run` together, in running order, with its `day` of the cycle from 0.

    `arrival_s` and `departure_s` count from that day's midnight, and are equal at a pass and at
    either end. They are `estimated` where the plan does not state them. Day 0 of a week is
    Monday.
    """

    calls: pl.DataFrame
    days: int

    @classmethod
    def of_events(cls, events: pl.DataFrame) -> Self:
        """The newest week of events in running order, with `time_s` after their local midnight."""
        last = events.select(col("service_date").max()).item()
        events = events.filter(col("service_date") > last - timedelta(WEEK))
        first = events.select(col("service_date").min()).item()
        # Two days or more are part of a week, and trains of other days never meet them.
        days = 1 if first == last else WEEK
        calls = (
            events.with_columns(
                day=(col("service_date").dt.weekday().cast(pl.Int64) - 1) % days,
                run=pl.struct("service_date", "run_id").rle_id(),
                call=pl.struct("service_date", "run_id", "station").rle_id(),
            )
            .with_columns(col("time_s").cum_max().over("run"))
            .group_by("call", maintain_order=True)
            .agg(
                col("run", "station", *_OF_RUN).first(),
                arrival_s=col("time_s").first(),
                departure_s=col("time_s").last(),
            )
            .filter(pl.len().over("run") > 1)
        )
        starts, ends = col("run").is_first_distinct(), col("run").is_last_distinct()
        return cls(
            calls.select(
                col("run").rle_id(),
                col(_OF_RUN).drop_nulls().first().over("run"),
                "station",
                arrival_s=pl.when(starts).then("departure_s").otherwise("arrival_s"),
                departure_s=pl.when(ends).then("arrival_s").otherwise("departure_s"),
                estimated=False,
            ),
            days,
        )

    @classmethod
    def of_log(cls, events: pl.DataFrame, zone: str) -> Self:
        """The planned times of `schemas.events.StoredEvents`."""
        return cls.of_events(events.with_columns(time_s=local_time_s(zone)))

    @classmethod
    def of_lines(cls, plan: pl.DataFrame, line: pl.DataFrame) -> Self:
        """`schemas.events.Plan`, at an even speed between the stations nearest its ends."""
        km = col("km")
        start, end = (
            km.get((km - col(f"{n}_km")).abs().arg_min()).over("run") for n in ("from", "to")
        )
        time_s = (col("departure_s") + col("done") * col("run_s")).round().cast(pl.Int64)
        return cls(
            plan.with_row_index("run")
            .join(line.select("station", "km"), how="cross")
            .with_columns(done=(km - start) / (end - start))
            .filter(col("done").is_between(0, 1))
            .sort("run", "done")
            .select(
                *("run", "train", "priority", "station"),
                day=pl.lit(0, pl.Int64),
                train_class=pl.lit(None, pl.String),
                vehicle=pl.lit(None, pl.String),
                arrival_s=time_s,
                departure_s=time_s,
                estimated=False,
            ),
            1,
        )

    @property
    def runs(self) -> pl.DataFrame:
        """A row a run, with its ends and the stations next to them."""
        station = col("station")
        return self.calls.group_by("run", maintain_order=True).agg(
            col(*_OF_RUN, "departure_s").first(),
            col("arrival_s").last(),
            origin=station.first(),
            toward=station.head(2).last(),
            came_from=station.tail(2).first(),
            destination=station.last(),
        )

    def running(self) -> Running:
        """As a timetable's week, for counting conflicts."""
        service_date = pl.lit(ANY_MONDAY) + pl.duration(days="day")
        events = (
            self.calls.with_columns(time_s=pl.concat_list("arrival_s", "departure_s"))
            .explode("time_s")
            .select(
                *("train", "station", "priority"),
                service_date=service_date,
                run_id=col("run").cast(pl.String),
                planned=service_date.cast(pl.Datetime("us", "UTC")) + pl.duration(seconds="time_s"),
                delay_s=pl.lit(None, pl.Int32),
                cancelled=False,
            )
        )
        return summarise(events, "UTC")


def local_time_s(zone: str) -> pl.Expr:
    """An event's planned time by the clock, counted from the midnight of its service date."""
    clock = col("planned").dt.convert_time_zone(zone).dt.replace_time_zone(None)
    return (clock - col("service_date").cast(pl.Datetime)).dt.total_seconds()


def in_cycle(time_s: str) -> pl.Expr:
    """A run's time, counted from the first midnight of the cycle."""
    return col(time_s) + col("day") * DAY_S


def changes(plan: Schedule, before: Schedule) -> pl.DataFrame:
    """Each `train` of either, and its `change`: `added`, `withdrawn`, `retimed` or `none`.

    A train is as it was if each of its runs has the times of one of the old ones, to the minute,
    at its ends and at every other station that both name.
    """
    new, old = (patterns(schedule) for schedule in (plan, before))
    apart_s = pl.max_horizontal(
        (col(n) - col(f"{n}_old")).abs() for n in ("arrival_s", "departure_s")
    )
    matched = (
        new.join(old, on=["train", "station", "visit"], suffix="_old")
        .group_by("run", "run_old")
        .agg(same=(apart_s.max() < 60) & ((col("is_end") & col("is_end_old")).sum() == 2))
        .filter("same")
    )
    kept = new.group_by("train").agg(kept=col("run").is_in(matched["run"].implode()).all())
    change = (
        pl.when(col("kept").is_null())
        .then(pl.lit("withdrawn"))
        .when(~col("train").is_in(old["train"].implode()))
        .then(pl.lit("added"))
        .when("kept")
        .then(pl.lit("none"))
        .otherwise(pl.lit("retimed"))
    )
    trains = kept.join(old.select("train").unique(), on="train", how="full", coalesce=True)
    return trains.select("train", change=change).sort("train")


def strangers(plan: Schedule, present: Schedule) -> pl.Series:
    """The trains that go between their ends in a time that no train takes today, to the minute."""
    ours, theirs = (
        schedule.runs.select(
            "train", "origin", "destination", run_s=col("arrival_s") - col("departure_s")
        )
        .unique()
        .sort("run_s")
        for schedule in (plan, present)
    )
    alike = ours.join_asof(
        theirs,
        on="run_s",
        by=["origin", "destination"],
        strategy="nearest",
        tolerance=59,
        check_sortedness=False,
    )
    return alike.filter(col("train_right").is_null())["train"]


def patterns(schedule: Schedule) -> pl.DataFrame:
    """The calls of one run for each set of times that a train keeps."""
    pattern = pl.struct("train", "station", "arrival_s", "departure_s").hash() // 2**16
    runs = schedule.calls.group_by("run", maintain_order=True).agg(pattern=pattern.sum())
    return schedule.calls.join(
        runs.unique("pattern"), on="run", how="semi", maintain_order="left"
    ).with_columns(
        visit=pl.int_range(pl.len()).over("run", "station"),
        is_end=col("run").is_first_distinct() | col("run").is_last_distinct(),
    )
