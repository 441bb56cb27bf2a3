"""The days that the next-event model learns from and is tested on, as rows, at a bounded cost."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, timedelta

import polars as pl

from knockon.errors import MissingInputError
from knockon.evaluation.days import DaySplit, holding, on_days
from knockon.evaluation.rows import at_most
from knockon.network.delay_types import DelayTypes
from knockon.next_event.features import forecast_rows
from knockon.next_event.regressor import Trials

BATCH_EVENTS = 1_200_000
FEWEST_ROWS = 10


@dataclass(frozen=True)
class Days:
    """`sizes` are each date's number of events."""

    split: DaySplit
    sizes: dict[date, int]
    events: pl.DataFrame
    zone: str
    max_rows: int
    seed: int

    def rows(self, days: Sequence[date], types: DelayTypes) -> pl.DataFrame:
        """A seeded sample of these days' forecasts that have an outcome, built in batches."""
        quota = self.max_rows / sum(self.sizes[day] for day in days)
        batches, left = [], list(days)
        while batch := holding(left, self.sizes, BATCH_EVENTS, 1):
            # The day before holds the trains ahead of the first ones, and the recent running.
            span = pl.col("service_date").is_between(batch[0] - timedelta(days=1), batch[-1])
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

    def together(self, seen: pl.DataFrame, test: pl.DataFrame) -> pl.DataFrame:
        """One sample from those of the seen days and of the test days, as dense on each day."""
        parts = [(seen, self.split.seen), (test, self.split.test)]
        events = [sum(self.sizes[day] for day in days) for _, days in parts]
        most = [math.ceil(self.max_rows * some / sum(events)) for some in events]
        return pl.concat(
            at_most(rows, n, self.seed) for (rows, _), n in zip(parts, most, strict=True)
        )
