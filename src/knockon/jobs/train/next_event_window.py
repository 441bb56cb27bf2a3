"""The days that the next-event model learns from and is tested on, at a bounded cost."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from functools import cached_property
from typing import Self

import polars as pl

from knockon.errors import MissingInputError
from knockon.evaluation.days import FEWEST_DAYS, DaySplit, holding, on_days, split_days
from knockon.evaluation.rows import at_most
from knockon.evaluation.study import Params, Study
from knockon.home import Home
from knockon.network.delay_types import DelayTypes
from knockon.network.graph import event_graph
from knockon.next_event.features import forecast_rows
from knockon.next_event.model import INPUTS
from knockon.next_event.regressor import Trials
from knockon.progress import log, stage
from knockon.warehouse.events import events_a_day, read_events, service_dates
from knockon.warehouse.meta import railway_zone

BATCH_EVENTS = 1_200_000
CLUSTERED_EVENTS = 250_000
FEWEST_TEST_DAYS = 2
FEWEST_ROWS = 10
_DAY = timedelta(days=1)
# A day on which no run has two actual times has nothing to forecast.
HAS_FORECASTS = pl.col("timed") > pl.col("timed_runs")


@dataclass(frozen=True)
class Window:
    home: Home
    split: DaySplit
    sizes: dict[date, int]
    events: pl.DataFrame

    @classmethod
    def read(cls, home: Home, until: date | None) -> Self:
        sizes = events_a_day(home, HAS_FORECASTS)
        settings, training = home.settings.next_event, home.settings.training
        if not sizes and service_dates(home):
            raise MissingInputError("needs runs with an actual time at two events or more")
        split = split_days(list(sizes), training, until, settings.window_days)
        seen = holding(split.seen[::-1], sizes, settings.window_events, FEWEST_DAYS)
        # A night is judged on the newest days, and a chosen date on those that follow it.
        nearest = split.test if until else split.test[::-1]
        test = sorted(holding(nearest, sizes, settings.window_events, FEWEST_TEST_DAYS))
        if len(test) < len(split.test):
            log.info("next_event.window_events keeps the test to %s to %s", test[0], test[-1])
        split = replace(split_days(list(sizes), training, until, len(seen)), test=test)
        spans = [(split.fit[0], split.seen[-1])]
        if test:
            spans.append((max(test[0] - _DAY, split.seen[-1] + _DAY), test[-1]))
        events = (read_events(home, *span).select(*INPUTS, "delay_s") for span in spans)
        return cls(home, split, sizes, pl.concat(events))

    @property
    def seed(self) -> int:
        return self.home.settings.training.seed

    @cached_property
    def zone(self) -> str:
        return railway_zone(self.home)

    @cached_property
    def graph(self) -> pl.DataFrame:
        """Of the newest days before the test, which are plenty for clustering."""
        days = holding(self.split.seen[::-1], self.sizes, CLUSTERED_EVENTS, 1)
        return event_graph(on_days(self.events, days))

    def delay_types(self, params: Params | None = None) -> tuple[DelayTypes, Study]:
        """Fitted with these settings, or else tuned, with the study that chose them."""
        settings = self.home.settings.next_event
        with stage("Clustering the delay types"):
            study = Study([]) if params else DelayTypes.tune(self.graph, settings, self.seed)
            params = study.best.params if study.trials else params
            return DelayTypes.fit(self.graph, settings, params, self.seed), study

    def rows(self, days: Sequence[date], types: DelayTypes) -> pl.DataFrame:
        """A seeded sample of these days' forecasts that have an outcome, built in batches."""
        quota = self.home.settings.next_event.max_rows / sum(self.sizes[day] for day in days)
        batches, left = [], list(days)
        while batch := holding(left, self.sizes, BATCH_EVENTS, 1):
            # The day before holds the trains ahead of the first ones, and the recent running.
            span = pl.col("service_date").is_between(batch[0] - _DAY, batch[-1])
            rows = on_days(forecast_rows(self.events.filter(span), types, self.zone), batch)
            most = math.ceil(quota * sum(self.sizes[day] for day in batch))
            batches.append(at_most(rows.drop_nulls("delay_s"), most, self.seed))
            left = left[len(batch) :]
        return pl.concat(batches)

    def rows_to_learn(self, types: DelayTypes) -> pl.DataFrame:
        rows = self.rows(self.split.seen, types)
        fit, validation = on_days(rows, self.split.fit), on_days(rows, self.split.validation)
        if fit.height < FEWEST_ROWS or validation.is_empty():
            raise MissingInputError(
                f"needs more runs with an actual time at two events or more: it has {fit.height} "
                f"events to learn from ({FEWEST_ROWS} needed) and {validation.height} to tune on"
            )
        return rows

    def trials(self, rows: pl.DataFrame) -> Trials:
        fit, validation = on_days(rows, self.split.fit), on_days(rows, self.split.validation)
        return Trials.of(fit, validation, self.seed)
