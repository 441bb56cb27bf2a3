"""The events that the forecast works from: the log, completed by the loaded timetable."""

from dataclasses import dataclass, replace
from datetime import date, timedelta
from typing import Self

import polars as pl

from knockon.evaluation.days import FEWEST_DAYS, DaySplit, holding, split_days
from knockon.forecast.timeline import INPUTS
from knockon.forecast.timetabled import completed
from knockon.home import Home
from knockon.progress import log
from knockon.timetable.events import timetable_events
from knockon.warehouse.connection import reading
from knockon.warehouse.events import events_a_day, read_events
from knockon.warehouse.meta import railway_zone
from knockon.warehouse.timetables import loaded_timetables, planned_events, select_timetable


def known_events(home: Home, first: date, last: date) -> pl.DataFrame:
    logged = read_events(home, first, last).select(INPUTS)
    if loaded_timetables(home).is_empty():
        return logged
    return completed(logged, planned_events(home, first, last).select(INPUTS))


@dataclass(frozen=True)
class Window:
    """The days to learn from and to test on, cut to a bounded number of events."""

    split: DaySplit
    events: pl.DataFrame

    @classmethod
    def read(cls, home: Home, until: date | None) -> Self:
        sizes, settings = events_a_day(home), home.settings.forecast
        training = home.settings.training
        split = split_days(list(sizes), training, until, settings.window_days)
        test = holding(split.test, sizes, settings.window_events, training.holdout_days)
        if test != split.test:
            log.info("The forecast's test stops at %s: see forecast.window_events", test[-1])
        seen = len(holding(split.seen[::-1], sizes, settings.window_events, FEWEST_DAYS))
        split = replace(split_days(list(sizes), training, until, seen), test=test)
        return cls(split, _logged_trains(home, split.fit[0], (split.seen + test)[-1]))

    def for_test(self) -> pl.DataFrame:
        """With the day before, whose running the first forecasts look back on."""
        return self.events.filter(pl.col("service_date") >= self.split.test[0] - timedelta(days=1))


def _logged_trains(home: Home, first: date, last: date) -> pl.DataFrame:
    """A timetable's other trains have no outcome to learn from, and may be a whole country's."""
    logged = read_events(home, first, last).select(INPUTS)
    if loaded_timetables(home).is_empty():
        return logged
    with reading(home) as db:
        timetable = select_timetable(db, logged["train"].unique().to_list())
    planned = timetable_events(timetable, first, last, railway_zone(home))
    return completed(logged, planned.select(INPUTS))
