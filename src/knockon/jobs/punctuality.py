"""Punctuality as the railway reports it, for a period or beside another."""

from dataclasses import dataclass, replace
from datetime import date, timedelta
from functools import cached_property
from typing import Literal, get_args

import polars as pl

from knockon.errors import MissingInputError, UsageError, check_choice
from knockon.home import Home, HomeLike, open_home
from knockon.jobs.selection import select
from knockon.punctuality import counts
from knockon.punctuality.comparison import compared, figures, journey_figures
from knockon.punctuality.counts import DESTINATION, STOPS
from knockon.punctuality.matching import FURTHEST_S, matched
from knockon.schemas.punctuality import Comparison, Punctuality
from knockon.schemas.shaping import typed
from knockon.selection import Names, Selection
from knockon.settings.report import Measure
from knockon.warehouse import summaries
from knockon.warehouse.events import events_a_day
from knockon.warehouse.meta import railway_zone

col = pl.col

By = Literal["day", "station", "train", "class", "operator"]
_KEYS = {"day": "service_date", "class": "train_class"}
_RUN = ("service_date", "run_id")
_DAY = timedelta(days=1)


def punctuality(
    *,
    by: By | None = None,
    against: str | tuple[str | date, str | date] | None = None,
    measure: Measure | None = None,
    since: str | date | None = None,
    until: str | date | None = None,
    operator: Names = None,
    train_class: Names = None,
    station: Names = None,
    home: HomeLike = None,
) -> pl.DataFrame:
    """The shares of trains within 1, 3, 5 and 15 minutes, at the destination and at every stop.

    The `measure` is `report.measure` unless given: `public` times with cancellations as failures,
    the same by `working` times, or only the trains that were `timed`. With `against`, a period
    like "2025-01-06..2025-01-31", each row is a figure's change since then, like for like.
    """
    home = open_home(home)
    chosen = select(home, since, until, operator, train_class, station)
    period, other = periods(home, chosen, against, measure)
    return period.table(by) if other is None else comparison(period, other, by)


@dataclass(frozen=True)
class Period:
    """The chosen trains of some dates, as a measure counts them."""

    home: Home
    chosen: Selection
    measure: Measure

    @property
    def punctual_s(self) -> int:
        return self.home.settings.report.punctual_s

    @cached_property
    def runs(self) -> pl.DataFrame:
        runs = summaries.judged_runs(self.home, self.measure, self.chosen)
        if runs.is_empty():
            days = list(events_a_day(self.home, col("events") > 0))
            if not days:
                raise MissingInputError("needs a running log; load one with knockon ingest")
            ends = (("from", self.chosen.since, date.min), ("until", self.chosen.until, date.max))
            asked = [self.chosen.in_words(), *(f"{a} {day}" for a, day, no in ends if day != no)]
            raise MissingInputError(
                f"the log has no train {' '.join(filter(None, asked))}; "
                f"it runs from {days[0]} to {days[-1]}"
            )
        return counts.at_destination(runs, self.measure, self.punctual_s)

    def counts(self, by: By | None) -> dict[str, pl.DataFrame]:
        """By station, a train counts where it ends."""
        if by != "station":
            return {DESTINATION: self.runs, STOPS: self._stops_of_runs}
        ending = self.runs.with_columns(station="destination")
        if self.chosen.stations:
            ending = ending.filter(col("station").is_in(self.chosen.stations))
        return {DESTINATION: ending, STOPS: self._stops("station")}

    def table(self, by: By | None = None) -> pl.DataFrame:
        keys = _keys(by)
        table = pl.concat(
            counts.shares(rows.with_columns(at=pl.lit(at)), [*keys, "at"], self.punctual_s)
            for at, rows in self.counts(by).items()
        )
        table = table.sort(*keys, "at").with_columns(measure=pl.lit(self.measure))
        return typed(Punctuality, table).select(*table.select(keys), pl.all())

    @cached_property
    def _stops_of_runs(self) -> pl.DataFrame:
        names = self.runs.select(*_RUN, "train", "train_class", "operator")
        return self._stops("run_id").join(names, on=_RUN)

    def _stops(self, key: str) -> pl.DataFrame:
        limits_s = counts.limits(self.punctual_s).values()
        stops = summaries.judged_stops(self.home, self.measure, self.chosen, key, limits_s)
        return counts.at_stops(stops, self.measure, self.punctual_s)


def periods(
    home: Home,
    chosen: Selection,
    against: str | tuple[str | date, str | date] | None,
    measure: Measure | None,
) -> tuple[Period, Period | None]:
    """The period, and the one to compare it with. Unless told, it begins where that one ends."""
    check_choice("measure", measure := measure or home.settings.report.measure, get_args(Measure))
    if against is None:
        return Period(home, chosen, measure), None
    ends = against.split("..") if isinstance(against, str) else against
    if len(ends) != 2:
        raise UsageError(f"{against!r} is not a period; write it like 2025-01-06..2025-01-31")
    other = select(home, ends[0], ends[1])
    other = replace(chosen, since=other.since, until=other.until)
    if chosen.since == date.min and other.until < chosen.until:
        chosen = replace(chosen, since=other.until + _DAY)
    if chosen.since <= other.until and other.since <= chosen.until:
        raise UsageError(
            f"the period overlaps {other.since}..{other.until}; choose it with since and until"
        )
    return Period(home, chosen, measure), Period(home, other, measure)


def comparison(period: Period, other: Period, by: By | None = None) -> pl.DataFrame:
    """Stations are compared with themselves on the same weekday, and all else by service."""
    now, then = period.counts(by), other.counts(by)
    both = {
        at: pl.concat(
            [now[at].with_columns(is_against=False), then[at].with_columns(is_against=True)]
        )
        for at in now
    }
    ratios = dict.fromkeys(both, figures(period.punctual_s))
    keys = ["weekday"] if by == "day" else _keys(by)
    if by == "station":
        cells = {"key": col("station"), "service": col("service_date").dt.weekday()}
        both = {at: rows.with_columns(**cells) for at, rows in both.items()}
    else:
        runs = _keyed(matched(both[DESTINATION], railway_zone(period.home)), keys)
        stops = both[STOPS].join(runs.select(*_RUN, "key", "service"), on=_RUN)
        both = {DESTINATION: runs, STOPS: stops}
        ratios[DESTINATION] = ratios[DESTINATION] | journey_figures(period.punctual_s)
    seed = period.home.settings.training.seed
    table = pl.concat(
        compared(rows, ratios[at], seed).with_columns(at=pl.lit(at)) for at, rows in both.items()
    )
    if table.is_empty():
        raise MissingInputError(
            "the two periods have nothing to compare: that takes the same weekday, and trains "
            f"between the same stations that leave within {FURTHEST_S // 60} minutes of each other"
        )
    table = table.sort("key", "at", maintain_order=True)
    rows = typed(Comparison, table.with_columns(measure=pl.lit(period.measure)))
    return rows.select(*(table["key"].replace("", None).alias(key) for key in keys), pl.all())


def _keys(by: By | None) -> list[str]:
    if by is None:
        return []
    check_choice("grouping", by, get_args(By))
    return [_KEYS.get(by, by)]


def _keyed(runs: pl.DataFrame, keys: list[str]) -> pl.DataFrame:
    """In both periods, a service goes by the number, class and operator that it has now."""
    weekday = col("service_date").dt.to_string("%u %A")
    key = weekday if keys == ["weekday"] else pl.coalesce(*keys, pl.lit(""))
    names = runs.filter(~col("is_against")).with_columns(key=key)
    return runs.join(names.group_by("service").agg(col("key").mode().min()), on="service")
