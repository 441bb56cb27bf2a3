"""The tables of schemas/dailyize.py for one grouping, each made when it is asked for."""

from dataclasses import dataclass
from functools import cached_property

import polars as pl

from knockon.clock import DAY_S
from knockon.dailyize.exact import Grouping
from knockon.dailyize.freed import time_freed
from knockon.dailyize.groups import member_paths, place_trains, weekday_grid
from knockon.dailyize.shifts import suggest_shifts
from knockon.dailyize.usage import entries_after, section_table, window_table
from knockon.dailyize.week import ENDS, Week
from knockon.dailyize.weekdays import as_text
from knockon.settings.dailyize import DailyizeSettings


@dataclass(frozen=True)
class DailyPaths:
    week: Week
    pairs: pl.DataFrame
    grouping: Grouping
    method: str
    settings: DailyizeSettings

    @property
    def summary(self) -> pl.DataFrame:
        trains, route, groups = self.week.trains, self.week.route, self.grouping.groups
        return pl.select(
            method=pl.lit(self.method),
            route=pl.lit(route and f"{route[0]} to {route[-1]}", pl.String),
            week=pl.lit(self.week.monday, pl.Date),
            window_s=self.settings.window_s,
            daily_trains=trains["daily"].sum(),
            single_touch_trains=trains["single_touch"].sum(),
            trains=self.week.candidates.height,
            grouped_trains=sum(map(len, groups)),
            groups=len(groups),
            paths_saved=self.grouping.paths_saved,
            proven=self.grouping.gap == 0,
            gap=pl.lit(self.grouping.gap, pl.Int32),
            stops_only=trains["stops_only"].any(),
        ).hstack(time_freed(self.sections))

    @property
    def trains(self) -> pl.DataFrame:
        return self._placed.join(self._free, on="path", maintain_order="left").select(
            "train",
            "group",
            as_text(pl.col("weekdays", "free_weekdays", "origin_weekdays")),
            *("direction", *ENDS, "start_s", "sections"),
        )

    @property
    def groups(self) -> pl.DataFrame:
        members = self._placed.group_by("path").agg(
            pl.col("weekdays").bitwise_or(),
            members=pl.col("train").str.join(", "),
            trains=pl.len().cast(pl.Int32),
        )
        return (
            self._representatives.drop("weekdays")
            .join(members.join(self._free, on="path"), on="path", maintain_order="left")
            .select(
                "group",
                pl.col("train").alias("representative"),
                *("members", "trains", "direction", *ENDS, "start_s", "similarity"),
                as_text(pl.col("weekdays", "free_weekdays")),
            )
        )

    @property
    def days(self) -> pl.DataFrame:
        return (
            self._representatives.select("group", "path")
            .join(self._grid, on="path")
            .drop("path", "bit")
            .sort("group", "weekday")
        )

    @property
    def paths(self) -> pl.DataFrame:
        return member_paths(self.week, self._placed)

    @property
    def timings(self) -> pl.DataFrame:
        week, name = self.week, pl.lit(self.week.trains["train"]).gather
        entries = (
            week.entries.filter("main", ~pl.col("looped"))
            .join(week.sections.select("section", *ENDS), on="section")
            .sort("id", "sequence")
        )
        ends = entries.unique("id", keep="last").select("id", station=ENDS[1], time_s="exit_s")
        return (
            pl.concat([entries.select("id", station=ENDS[0], time_s="entry_s"), ends])
            .join(self._placed.select("id", "path"), on="id", how="left", maintain_order="left")
            .sort("id", maintain_order=True)
            .select(
                path=name(pl.coalesce("path", "id")),
                train=name(pl.col("id")),
                station="station",
                time_s=(pl.col("time_s") % DAY_S).cast(pl.Int32),
            )
        )

    @cached_property
    def shifts(self) -> pl.DataFrame:
        return suggest_shifts(self.week, self._placed, self.settings)

    @cached_property
    def sections(self) -> pl.DataFrame:
        return section_table(self.week, self._stages, self.settings.min_free_s)

    @property
    def windows(self) -> pl.DataFrame:
        return window_table(self.week, self._stages, self.settings.min_free_s)

    @cached_property
    def _placed(self) -> pl.DataFrame:
        return place_trains(self.week, self.grouping.groups, self.pairs)

    @property
    def _representatives(self) -> pl.DataFrame:
        return self._placed.drop_nulls("group").filter(pl.col("id") == pl.col("path"))

    @cached_property
    def _grid(self) -> pl.DataFrame:
        return weekday_grid(self.week, self._placed, self.settings)

    @property
    def _free(self) -> pl.DataFrame:
        free = pl.col("bit").filter(pl.col("state") == "free").sum()
        return self._grid.group_by("path").agg(free_weekdays=free)

    @cached_property
    def _stages(self) -> dict[str, pl.DataFrame]:
        after = entries_after(self.week, self._placed, self.settings.window_s)
        return {"before": self.week.entries, "after": after}
