"""A simulation's tables: the log that a railway would keep, and what its dispatcher knows."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime, time
from functools import cached_property

import polars as pl

from knockon.network.type_rule import type_from_parts
from knockon.schemas.events import Events
from knockon.schemas.simulation import Cancellations, Losses, Truth
from knockon.simulation.dispatcher import Record
from knockon.simulation.runs import Run
from knockon.simulation.scenario import Scenario

OPERATOR = "Simulated"
LATE_S = 60
_EVENT = ["run_id", "sequence"]


@dataclass(frozen=True)
class Outcome:
    """Each table is built when it is first asked for. The line's clocks show UTC."""

    scenario: Scenario
    first_date: date
    _runs: Sequence[Run]
    _records: Sequence[Record]

    @cached_property
    def calls(self) -> pl.DataFrame:
        """A row for each run and station, with both times even where the train did not stop."""
        stations = self.scenario.stations
        midnight = datetime.combine(self.first_date, time(), UTC)
        runs = pl.DataFrame(
            [_describe(run) for run in self._runs], schema=_RUN_COLUMNS, orient="row"
        )

        def column(name: str, of: Callable[[Run], Iterable[int | None]]) -> pl.Series:
            return pl.Series(name, [item for run in self._runs for item in of(run)], pl.Int64)

        times = pl.DataFrame(
            [
                column("planned_arrival", lambda run: run.planned_arrival),
                column("actual_arrival", lambda run: run.arrivals or [None] * len(run.route)),
                column("planned_departure", lambda run: run.planned_departure),
                column("actual_departure", lambda run: run.departures or [None] * len(run.route)),
            ]
        ).select(pl.from_epoch(pl.all() + int(midnight.timestamp())).dt.replace_time_zone("UTC"))
        places = pl.DataFrame(
            {"station": [s.station for s in stations], "km": [float(s.km) for s in stations]}
        )
        call = pl.col("call")
        return (
            runs.with_columns(call=pl.int_ranges("calls"))
            .explode("call", empty_as_null=False)
            .hstack(places[column("at", lambda run: run.route)])
            .hstack(times)
            .with_columns(
                pl.when(call > 0).then(pl.col("^.*_arrival$")).name.keep(),
                pl.when(call < pl.col("calls") - 1).then(pl.col("^.*_departure$")).name.keep(),
            )
            .drop("calls")
            .sort("service_date", "run_id", "call")
        )

    @cached_property
    def events(self) -> pl.DataFrame:
        """`schemas.events.Events`. A pass is timed when the train leaves the station."""
        return self._events.select(*Events.to_schema().columns)

    @cached_property
    def losses(self) -> pl.DataFrame:
        """`schemas.simulation.Losses`."""
        records = pl.DataFrame(
            [(r.run.run_id, r.call, r.on_arrival, *r.loss) for r in self._records],
            schema=_RECORD_COLUMNS,
            orient="row",
        )
        lost_s, all_lost_s = pl.col("lost_s"), pl.col("lost_s").sum().over(_EVENT)
        return (
            records.join(self._events, on=["run_id", "call"], suffix="_logged")
            .filter(
                (pl.col("kind") == "pass") | (pl.col("on_arrival") == (pl.col("kind") == "arrival"))
            )
            .group_by(*_EVENT, "station", "cause", "by_run_id", "incident", "delay_s")
            .agg(lost_s.sum())
            .with_columns(delay_s=pl.col("delay_s").clip(0, all_lost_s) * (lost_s / all_lost_s))
            .sort(*_EVENT, -lost_s, "cause", "by_run_id", "incident")
            .select(*Losses.to_schema().columns)
        )

    @cached_property
    def truth(self) -> pl.DataFrame:
        """`schemas.simulation.Truth`."""
        delay_s, by = pl.col("delay_s"), pl.col("by_run_id")
        new = self.losses.group_by(_EVENT).agg(
            pl.col("cause").first(),
            pl.col("by_run_id", "incident").drop_nulls().first(),
            new_s=delay_s.sum().round().cast(pl.Int32),
            knock_on_s=delay_s.filter(by.is_not_null()).sum().round().cast(pl.Int32),
        )
        return (
            self.events.filter(delay_s >= LATE_S)
            .drop("cause")
            .join(new, on=_EVENT, how="left", maintain_order="left")
            .with_columns(pl.col("new_s", "knock_on_s").fill_null(0))
            .with_columns(
                carried_s=delay_s - pl.col("new_s"),
                primary_s=pl.col("new_s") - pl.col("knock_on_s"),
            )
            .with_columns(type_from_parts())
            .select(*Truth.to_schema().columns)
        )

    @cached_property
    def cancellations(self) -> pl.DataFrame:
        """`schemas.simulation.Cancellations`."""
        rows = [(run.run_id, *run.cancelled[1:]) for run in self._runs if run.cancelled]
        schema = dict.fromkeys(Cancellations.to_schema().columns, pl.String)
        return pl.DataFrame(rows, schema, orient="row").sort("run_id")

    @cached_property
    def _events(self) -> pl.DataFrame:
        passes = pl.col("planned_arrival").eq_missing(pl.col("planned_departure"))
        arrivals = self.calls.filter(~passes).with_columns(
            kind=pl.lit("arrival"), planned="planned_arrival", actual="actual_arrival"
        )
        departures = self.calls.with_columns(
            kind=pl.when(passes).then(pl.lit("pass")).otherwise(pl.lit("departure")),
            planned="planned_departure",
            actual="actual_departure",
        )
        return (
            pl.concat([arrivals, departures])
            .drop_nulls("planned")
            .sort("service_date", "run_id", "call", "kind")
            .with_columns(
                sequence=pl.int_range(1, pl.len() + 1, dtype=pl.Int32).over("run_id"),
                delay_s=(pl.col("actual") - pl.col("planned")).dt.total_seconds().cast(pl.Int32),
                cause=pl.lit(None, pl.String),
            )
        )


_RUN_COLUMNS = pl.Schema(
    {
        "run_id": pl.String,
        "service_date": pl.Date,
        "train": pl.String,
        "operator": pl.String,
        "train_class": pl.String,
        "priority": pl.Int32,
        "cancelled": pl.Boolean,
        "calls": pl.Int64,
    }
)
_RECORD_COLUMNS = pl.Schema(
    {
        "run_id": pl.String,
        "call": pl.Int64,
        "on_arrival": pl.Boolean,
        "lost_s": pl.Int32,
        "cause": pl.String,
        "by_run_id": pl.String,
        "incident": pl.String,
    }
)


def _describe(run: Run) -> tuple[object, ...]:
    train = (run.train.name, OPERATOR, run.train.train_class.name, run.priority)
    return run.run_id, run.service_date, *train, run.cancelled is not None, len(run.route)
