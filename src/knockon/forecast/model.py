"""The whole-journey forecast."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from datetime import UTC, date, datetime, timedelta
from typing import Any, ClassVar, Self

import numpy as np
import polars as pl
from numpy.typing import NDArray

from knockon.evaluation.model import Parts
from knockon.evaluation.rows import matrix
from knockon.forecast.band import settled
from knockon.forecast.features import Railway
from knockon.forecast.habits import Habits
from knockon.forecast.learners import Band, BoostedBand, base_s, with_lean
from knockon.forecast.positions import STARTING_WITHIN_S
from knockon.forecast.timeline import INPUTS, at, timeline
from knockon.network.delay_types import DelayTypes

col = pl.col

# Issue times are taken in fixed blocks, and a block sets which runs are looked at. So a forecast
# is the same whichever others are asked for with it, and however much history is passed in.
BLOCK_S = 6 * 3600
HISTORY_S = 24 * 3600
TYPED_HISTORY_S = 2 * 3600
_SETTINGS = ("features", "lean", "widening", "resolution_s", "silent_s", "run_days", "zone")


@dataclass(frozen=True)
class ForecastModel:
    """Forecasts every remaining event of the trains that are running or start within the hour."""

    name: ClassVar[str] = "forecast"

    habits: Habits
    types: DelayTypes
    features: list[str]
    lean: list[float]
    median: Any
    band: Band
    widening: list[list[float]]
    resolution_s: int
    silent_s: int
    run_days: int
    zone: str

    def predict(self, rows: pl.DataFrame) -> pl.DataFrame:
        """Forecast from events with a column `issued_at`, at each distinct time in that column."""
        return self.forecast(rows, rows["issued_at"].drop_nulls().unique().to_list())

    def forecast(self, events: pl.DataFrame, times: Sequence[datetime]) -> pl.DataFrame:
        """`schemas.forecast.Forecast`. An actual time after an issue time has no effect on it."""
        times_s = np.unique(np.array([time.timestamp() for time in times], dtype=np.int64))
        blocks = np.split(times_s, np.flatnonzero(np.diff(times_s // BLOCK_S)) + 1)
        return pl.concat(self._issue(events.select(INPUTS), block) for block in blocks)

    def dates_needed(self, first: datetime, last: datetime) -> tuple[date, date]:
        """The service dates whose runs can bear on forecasts issued between these times."""
        start = first.astimezone(UTC) - timedelta(days=self.run_days, seconds=BLOCK_S + HISTORY_S)
        return start.date(), (last.astimezone(UTC) + timedelta(days=1)).date()

    def railway(self, events: pl.DataFrame, typed_from_s: int = 0) -> Railway:
        line = self.habits.annotate(timeline(events))
        return Railway.of(line, self.types, self.zone, typed_from_s)

    def quantiles(self, rows: pl.DataFrame) -> pl.DataFrame:
        """Add `p10_s`, `p50_s` and `p90_s` to whole paths from `Railway.rows`."""
        rows = with_lean(rows, self.lean)
        low = middle = high = base = base_s(rows)
        if rows.height:
            X = matrix(rows, self.features)
            middle, (low, high) = base + self.median.predict(X), base + self.band.predict(X)
        raw = rows.with_columns(low_s=low, middle_s=middle, high_s=high)
        return settled(raw, self.widening, self.resolution_s)

    def to_parts(self) -> Parts:
        assert isinstance(self.band, BoostedBand), "the forest is only a rival"
        types = self.types.to_parts()
        return Parts(
            {name: getattr(self, name) for name in _SETTINGS} | types.settings,
            self.habits.tables() | types.tables,
            {"median": self.median, "low": self.band.low, "high": self.band.high},
        )

    @classmethod
    def from_parts(cls, parts: Parts) -> Self:
        return cls(
            habits=Habits(*(parts.tables[table.name] for table in fields(Habits))),
            types=DelayTypes.from_parts(parts),
            median=parts.estimators["median"],
            band=BoostedBand(parts.estimators["low"], parts.estimators["high"]),
            **{name: parts.settings[name] for name in _SETTINGS},
        )

    def _issue(self, events: pl.DataFrame, times_s: NDArray[np.int64]) -> pl.DataFrame:
        last_s = int(times_s.max(initial=0))
        start_s = last_s // BLOCK_S * BLOCK_S
        railway = self.railway(_as_of(events, start_s, last_s), start_s - TYPED_HISTORY_S)
        batches = railway.rows(times_s, self.silent_s)
        return pl.concat(_published(railway.line, self.quantiles(rows)) for rows in batches)


def _as_of(events: pl.DataFrame, start_s: int, last_s: int) -> pl.DataFrame:
    """The runs that a block can see, without the actual times that came after it."""
    planned, known = col("planned").dt.epoch("s"), col("actual").dt.epoch("s") <= last_s
    begun = (planned <= last_s + STARTING_WITHIN_S) | known.fill_null(False)
    recent = planned >= start_s - HISTORY_S
    return events.filter(begun.any().over("run_id"), recent.any().over("run_id")).with_columns(
        actual=pl.when(known).then("actual")
    )


def _published(line: pl.DataFrame, rows: pl.DataFrame) -> pl.DataFrame:
    def instant(seconds: pl.Expr) -> pl.Expr:
        return (seconds * 1_000_000).cast(pl.Datetime("us", "UTC"))

    named = ("run_id", "service_date", "train", "sequence", "station", "kind", "planned")
    return rows.select(
        instant(col("now_s")).alias("issued_at"),
        *(at(line, name, "event") for name in named),
        instant(col("planned_s") + col("p50_s")).alias("expected"),
        col("p50_s").cast(pl.Int32).alias("delay_s"),
        col("p10_s", "p50_s", "p90_s", "last_delay_s", "silent_s").cast(pl.Int32),
    )
