"""The whole-journey forecast."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields
from datetime import UTC, date, datetime, timedelta
from typing import ClassVar, Self

import numpy as np
import polars as pl
from numpy.typing import NDArray

from knockon.evaluation.model import Parts
from knockon.forecast import format_1
from knockon.forecast.band import settled
from knockon.forecast.corrector import KINDS, Corrector
from knockon.forecast.estimates import NO_ESTIMATES
from knockon.forecast.features import Railway
from knockon.forecast.habits import Habits
from knockon.forecast.positions import STARTING_WITHIN_S
from knockon.forecast.silence import Chance, with_status
from knockon.forecast.timeline import CANCELLED_AT, at, inputs, timeline
from knockon.forecast.trees import Trees
from knockon.forecast.waits import with_inbound_forecast
from knockon.instants import instant
from knockon.network.delay_types import DelayTypes
from knockon.network.links import Network

col = pl.col

# Issue times are taken in fixed blocks, and a block sets which runs are looked at. So a forecast
# is the same whichever others are asked for with it, and however much history is passed in.
BLOCK_S = 6 * 3600
HISTORY_S = 24 * 3600
TYPED_HISTORY_S = 2 * 3600
_SETTINGS = ("widening", "resolution_s", "phase_s", "silent_s", "run_days", "zone")


@dataclass(frozen=True)
class ForecastModel:
    """Forecasts every remaining event of the trains that are running or start within the hour."""

    name: ClassVar[str] = "forecast"
    optional_inputs: ClassVar[tuple[str, ...]] = (CANCELLED_AT,)

    habits: Habits
    network: Network
    types: DelayTypes
    correctors: Mapping[str, Corrector]
    chance: Chance | None
    widening: list[list[float]]
    resolution_s: int
    phase_s: int
    silent_s: int
    run_days: int
    zone: str
    format_1_sections: pl.DataFrame | None = None

    def predict(self, rows: pl.DataFrame) -> pl.DataFrame:
        """Forecast from events with a column `issued_at`, at each distinct time in that column."""
        return self.forecast(rows, rows["issued_at"].drop_nulls().unique().to_list())

    def forecast(
        self,
        events: pl.DataFrame,
        times: Sequence[datetime],
        estimates: pl.DataFrame = NO_ESTIMATES,
    ) -> pl.DataFrame:
        """`schemas.forecast.Forecast`. Nothing learnt after an issue time has any effect on it."""
        times_s = np.unique(np.array([time.timestamp() for time in times], dtype=np.int64))
        blocks = np.split(times_s, np.flatnonzero(np.diff(times_s // BLOCK_S)) + 1)
        return pl.concat(self._issue(inputs(events), estimates, block) for block in blocks)

    def railway(
        self, events: pl.DataFrame, estimates: pl.DataFrame = NO_ESTIMATES, typed_from_s: int = 0
    ) -> Railway:
        line = self.habits.annotate(timeline(events, self.zone))
        railway = Railway.of(line, estimates, self.network, self.types, typed_from_s)
        if self.format_1_sections is None:
            return railway
        return format_1.GuessingRailway.like(railway, self.format_1_sections)

    def railway_at(self, events: pl.DataFrame, estimates: pl.DataFrame, last_s: int) -> Railway:
        """What the block of this issue time sees, up to that time."""
        start_s = last_s // BLOCK_S * BLOCK_S
        return self.railway(_as_of(events, start_s, last_s), estimates, start_s - TYPED_HISTORY_S)

    def quantiles(self, rows: pl.DataFrame) -> pl.DataFrame:
        """Add `p10_s`, `p50_s` and `p90_s` to whole paths from `Railway.rows`.

        Running trains come first, since a start rests on the forecast of its inbound train.
        """
        rows = rows.with_row_index("row")
        raw = self.correctors["running"].corrected(rows.filter("started"))
        others = with_inbound_forecast(rows.filter(~col("started")), raw)
        for kind in ("starting", "waiting"):
            raw = raw.merge_sorted(
                self.correctors[kind].corrected(others.filter(KINDS[kind])), "row"
            )
        return settled(raw.drop("row"), self.widening, self.resolution_s, self.phase_s)

    def answers(self, rows: pl.DataFrame) -> pl.DataFrame:
        """`quantiles`, with each train's `status` and `chance_running`."""
        return with_status(self.quantiles(rows), self.chance)

    def to_parts(self) -> Parts:
        assert self.chance, "a model of format 1 is never stored again"
        settings = {name: getattr(self, name) for name in _SETTINGS}
        settings["chance"] = self.chance.features
        tables = {"network": self.network.links, "chance": self.chance.trees.nodes}
        for parts in (self.types.to_parts(), *(self.correctors[k].to_parts(k) for k in KINDS)):
            settings, tables = settings | parts.settings, tables | parts.tables
        return Parts(settings, self.habits.tables() | tables)

    @classmethod
    def from_parts(cls, parts: Parts) -> Self:
        if (sections := parts.tables.get("sections")) is not None:
            parts, chance = format_1.upgraded(parts), None
        else:
            chance = Chance(parts.settings["chance"], Trees(parts.tables["chance"]))
        return cls(
            habits=Habits(*(parts.tables[table.name] for table in fields(Habits))),
            network=Network(parts.tables["network"]),
            types=DelayTypes.from_parts(parts),
            correctors={kind: Corrector.from_parts(parts, kind) for kind in KINDS},
            chance=chance,
            format_1_sections=sections,
            **{name: parts.settings[name] for name in _SETTINGS},
        )

    def _issue(
        self, events: pl.DataFrame, estimates: pl.DataFrame, times_s: NDArray[np.int64]
    ) -> pl.DataFrame:
        railway = self.railway_at(events, estimates, int(times_s.max(initial=0)))
        batches = railway.rows(times_s, self.silent_s)
        return pl.concat(published(railway.line, self.answers(rows)) for rows in batches)


def dates_needed(first: datetime, last: datetime, run_days: int) -> tuple[date, date]:
    """The service dates whose runs can bear on forecasts issued between these times."""
    start = first.astimezone(UTC) - timedelta(days=run_days, seconds=BLOCK_S + HISTORY_S)
    return start.date(), (last.astimezone(UTC) + timedelta(days=1)).date()


def _as_of(events: pl.DataFrame, start_s: int, last_s: int) -> pl.DataFrame:
    """The runs that a block can see, without the actual times that came after it."""
    planned, known = col("planned").dt.epoch("s"), col("actual").dt.epoch("s") <= last_s
    begun = (planned <= start_s + BLOCK_S + STARTING_WITHIN_S) | known.fill_null(False)
    recent = planned >= start_s - HISTORY_S
    return events.filter(begun.any().over("run_id"), recent.any().over("run_id")).with_columns(
        actual=pl.when(known).then("actual")
    )


def published(line: pl.DataFrame, rows: pl.DataFrame) -> pl.DataFrame:
    named = ("run_id", "service_date", "train", "sequence", "station", "kind", "planned")
    return rows.select(
        instant(col("now_s")).alias("issued_at"),
        *(at(line, name, "event") for name in named),
        instant(col("planned_s") + col("p50_s")).alias("expected"),
        col("p50_s").cast(pl.Int32).alias("delay_s"),
        col("p10_s", "p50_s", "p90_s", "last_delay_s", "silent_s").cast(pl.Int32),
        *("status", "chance_running"),
    )
