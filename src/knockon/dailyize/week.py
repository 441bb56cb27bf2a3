"""One week of a timetable, prepared as in section 4.2 of Shahbaz et al."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from functools import cached_property

import polars as pl

from knockon.clock import DAY_S
from knockon.dailyize.route import directions, route_through, stations_named
from knockon.dailyize.variants import as_trains
from knockon.dailyize.weekdays import EVERY_DAY, later
from knockon.errors import MissingInputError
from knockon.settings.dailyize import DailyizeSettings
from knockon.timetable.calendar import weekdays_in
from knockon.timetable.model import ALWAYS, Timetable

ENDS = ["from_station", "to_station"]


@dataclass(frozen=True)
class Week:
    """A train's times and weekdays count from the day on which it enters its first section."""

    monday: date | None
    route: list[str] | None
    names: dict[str, str]  # of the stations that have one
    # section, from_station, to_station, direction, run_s
    sections: pl.DataFrame
    # id, train, daily, single_touch, weekdays, origin_weekdays, and where and when it runs.
    # The trains that can be grouped come first, so that an id is also a row of their matrices.
    trains: pl.DataFrame
    # Every use of a section: id, section, sequence, entry_s, exit_s, weekdays, main, looped
    entries: pl.DataFrame

    @cached_property
    def candidates(self) -> pl.DataFrame:
        return self.trains.filter(~pl.col("daily"), ~pl.col("single_touch"))

    @cached_property
    def journeys(self) -> pl.DataFrame:
        """The candidates' entries, without their loops."""
        return self.entries.filter(pl.col("id") < self.candidates.height, ~pl.col("looped"))

    @cached_property
    def paths(self) -> pl.DataFrame:
        """One journey for each candidate: its main one."""
        return self.journeys.filter("main")


def prepare_week(timetable: Timetable, monday: date | None, settings: DailyizeSettings) -> Week:
    entries, route = _section_entries(timetable, monday), None
    if entries.is_empty():
        first, last = timetable.span
        when = f" in the week of {monday}"
        when += f"; the timetable runs from {first} to {last}" if (first, last) != ALWAYS else ""
        raise MissingInputError(f"needs trains, and none runs{when if monday else ''}")
    if settings.route is not None:
        route = route_through(entries, stations_named(timetable, settings.route))
        entries = entries.filter(pl.col(ENDS[0]).is_in(route), pl.col(ENDS[1]).is_in(route))
    sections = _sections(entries, route)
    entries = _from_first_section(_loops_marked(as_trains(entries, settings.window_s)))
    entries = entries.drop("direction").join(sections, on=ENDS, maintain_order="left")
    trains = _trains(entries)
    entries = entries.join(trains.select("train", "id"), on="train", maintain_order="left").select(
        *("id", "section", "sequence", "entry_s", "weekdays", "main", "looped"),
        exit_s=pl.coalesce("exit_s", pl.col("entry_s") + pl.col("run_s")),
    )
    named = timetable.stops.filter(pl.col("stop_id") == pl.col("station")).drop_nulls("name")
    names = dict(named.select("station", "name").iter_rows())
    return Week(monday, route, names, sections, trains, entries)


def _section_entries(timetable: Timetable, monday: date | None) -> pl.DataFrame:
    following = pl.col("trip_id", "station").shift(-1)
    carries_on = pl.struct(following) == pl.struct("trip_id", station="next_station")
    trips = weekdays_in(timetable, monday).select("trip_id", "train", "weekdays", "stops_only")
    return (
        timetable.calls.select(
            "trip_id",
            "sequence",
            "direction",
            from_station="station",
            to_station="next_station",
            entry_s=pl.coalesce("departure_s", "arrival_s"),
            exit_s=pl.when(carries_on).then(pl.col("arrival_s").shift(-1)),
        )
        .filter(pl.col("from_station") != pl.col("to_station"))
        .join(trips, on="trip_id", maintain_order="left")
    )


def _sections(entries: pl.DataFrame, route: list[str] | None) -> pl.DataFrame:
    run_s = pl.col("run_s")
    sections = (
        entries.group_by(ENDS)
        .agg(_commonest("direction"), run_s=(pl.col("exit_s") - pl.col("entry_s")).median())
        .with_columns(run_s.fill_null(run_s.median()).fill_null(0).cast(pl.Int32))
        .sort(ENDS)
        .with_row_index("section")
    )
    if sections["direction"].has_nulls():
        return sections.with_columns(pl.col("direction").fill_null(directions(entries, route)))
    return sections


def _commonest(name: str) -> pl.Expr:
    return pl.col(name).drop_nulls().mode().min()


def _loops_marked(entries: pl.DataFrame) -> pl.DataFrame:
    """A loop is the part of a journey between two visits to the same station."""
    row = pl.int_range(pl.len())
    looping = (
        entries.with_columns(row=row)
        .with_columns(last_visit=pl.max("row").over("trip_id", "from_station"))
        .filter(pl.col("last_visit") > pl.col("row"))
    )
    looped = list(_within_loops(looping.select("row", "last_visit")))
    return entries.with_columns(looped=row.is_in(looped))


def _within_loops(revisits: pl.DataFrame) -> Iterator[int]:
    resume = 0
    for row, last_visit in revisits.iter_rows():
        if row >= resume:
            yield from range(row, resume := last_visit)


def _from_first_section(entries: pl.DataFrame) -> pl.DataFrame:
    on_path = pl.col("main") & ~pl.col("looped")
    first_day = pl.col("entry_s").filter(on_path).min().over("train") // DAY_S
    days = pl.col("days")
    return entries.with_columns(days=first_day + pl.col("days_on")).with_columns(
        pl.col("entry_s", "exit_s") - days * DAY_S,
        weekdays=later(pl.col("weekdays"), days),
        origin_weekdays="weekdays",
    )


def _trains(entries: pl.DataFrame) -> pl.DataFrame:
    days = entries.group_by("train").agg(pl.col("weekdays", "origin_weekdays").bitwise_or())
    return (
        entries.filter("main", ~pl.col("looped"))
        .group_by("train")
        .agg(
            _commonest("direction"),
            pl.first("from_station", "stops_only"),
            pl.last("to_station"),
            start_s=pl.min("entry_s"),
            sections=pl.len().cast(pl.Int32),
        )
        .join(days, on="train")
        .with_columns(daily=pl.col("weekdays") == EVERY_DAY)
        # Where only stops are listed, a single section is a whole non-stop run.
        .with_columns(
            single_touch=(pl.col("sections") < 2) & ~pl.col("stops_only") & ~pl.col("daily")
        )
        .sort("daily", "single_touch", "train")
        .with_row_index("id")
    )
