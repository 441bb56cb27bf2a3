"""The whole method, from a log to its tables."""

from dataclasses import dataclass, replace
from functools import cached_property

import polars as pl

from knockon.errors import MissingInputError
from knockon.network.links import Network
from knockon.retime.replay import lateness, replay
from knockon.retime.shifts import POINT, shifts_of
from knockon.retime.workings import usual_runs, with_workings
from knockon.schemas import retime as schemas
from knockon.schemas.shaping import typed
from knockon.selection import EVERYTHING, Selection
from knockon.settings import Settings

col = pl.col

_HELD_OUT_SHARE = 0.25


@dataclass(frozen=True)
class Retiming:
    """Each step is worked out when it is first asked for.

    `log` has every train. Of those `chosen`, only the `most_trains` with most lateness are tried.
    """

    log: pl.DataFrame
    network: Network
    settings: Settings
    zone: str
    chosen: Selection = EVERYTHING
    most_trains: int | None = None

    @cached_property
    def events(self) -> pl.DataFrame:
        return with_workings(self.log, self.zone)

    @cached_property
    def runs(self) -> pl.DataFrame:
        """Those that are learnt from. There may be none."""
        events, fewest = self.events, self.settings.policies.retime_min_runs
        runs = usual_runs(events, fewest)
        workings = (
            events.filter(self.chosen.runs())
            .join(runs, on="run", how="semi")
            .group_by("working", "train")
            .agg(late_s=(col("delay_s").clip(0) * (col("kind") != "pass")).sum())
            .sort(-col("late_s"), "train")
        )
        return runs.join(workings[: self.most_trains], on="working", how="semi")

    @cached_property
    def points(self) -> pl.DataFrame:
        """The shifts, by `working` and `position`."""
        return shifts_of(self.events, self.runs, self.network, self.settings)

    @cached_property
    def replayed(self) -> pl.DataFrame:
        return replay(self.events, self.points, self.network, self.settings)

    def replayed_on(self, log: pl.DataFrame) -> pl.DataFrame:
        """Other days, run to these shifts."""
        events = with_workings(log, self.zone)
        return replay(events, self.points, self.network, self.settings)

    def check(self) -> None:
        if self.runs.is_empty():
            raise MissingInputError(
                f"needs a train with {self.settings.policies.retime_min_runs} timed runs to one "
                f"plan, and the {self.log['service_date'].n_unique()} service dates have none"
                + (f" for {self.chosen.in_words()}" if self.chosen.names else "")
            )

    @cached_property
    def shifts(self) -> pl.DataFrame:
        retimed = col("planned") + pl.duration(seconds="shift_s")
        return typed(schemas.Shifts, self._plans.with_columns(retimed=retimed))

    @cached_property
    def running(self) -> pl.DataFrame:
        usual = self._retimed.group_by(POINT).agg(
            usual_s=col("took_s").median(), late_s=col("delay_s").median()
        )
        steps = self._plans.join(usual, on=POINT, maintain_order="left").with_columns(
            start="from_station",
            activity=pl.when("is_dwell").then(pl.lit("dwell")).otherwise(pl.lit("running")),
            planned_s="allowed_s",
            change_s=col("shift_s").diff(),
        )
        return typed(schemas.Running, steps.filter(col("position") > 0))

    @cached_property
    def moves(self) -> pl.DataFrame:
        return typed(schemas.Moves, self.running.filter(col("change_s") != 0))

    @cached_property
    def trains(self) -> pl.DataFrame:
        shift_s = col("shift_s")
        trains = self._retimed.group_by("train").agg(
            *lateness(),
            origin=col("station").first(),
            destination=col("station").last(),
            leaves=col("planned").filter(col("position") == 0).last(),
            weekdays=_weekdays(),
            runs=col("run").n_unique(),
            largest_shift_s=shift_s.get(shift_s.abs().arg_max()),
            saved_s=(col("before_s") - col("after_s")).filter(col("kind") != "pass").sum(),
        )
        return typed(schemas.Trains, trains.sort(-col("saved_s"), "train"))

    @cached_property
    def summary(self) -> pl.DataFrame:
        day = col("service_date")
        held_out = self._held_out().select(*lateness(), held_out_days=day.n_unique())
        period = self.log.select(first_day=day.min(), last_day=day.max())
        counts = {"trains": self.runs["train"].n_unique(), "retimed": self.trains.height}
        return typed(schemas.Summary, period.hstack(held_out).with_columns(**counts))

    def _held_out(self) -> pl.DataFrame:
        """The newest days, replayed to shifts that owe them nothing. Empty if none would apply."""
        days = self.log["service_date"].unique().sort()
        is_late = col("service_date") > days[-1 - round(len(days) * _HELD_OUT_SHARE)]
        tried = replace(self, log=self.log.filter(~is_late))
        replayed = tried.replayed_on(self.log.filter(is_late)).filter(self.chosen.runs())
        return replayed if replayed["shift_s"].count() else replayed.clear()

    @cached_property
    def _retimed(self) -> pl.DataFrame:
        return self.replayed.drop_nulls("shift_s")

    @cached_property
    def _plans(self) -> pl.DataFrame:
        """Each retimed train's newest run, in the order of `trains`."""
        newest = self._retimed.filter(col("run") == col("run").max().over("working"))
        return self.trains.select("train", "weekdays").join(
            newest, on="train", maintain_order="left_right"
        )


def _weekdays() -> pl.Expr:
    day = col("service_date")
    return day.sort_by(day.dt.weekday()).dt.strftime("%a").unique(maintain_order=True).str.join(" ")
