"""Scenarios from, and as, the line and plan tables."""

import math
from dataclasses import asdict, replace

import polars as pl

from knockon.errors import KnockonError
from knockon.schemas.events import Line, Plan
from knockon.schemas.shaping import schema_of
from knockon.simulation.runs import planned_timings
from knockon.simulation.scenario import Scenario, Station, Train, TrainClass


def scenario_from(line: pl.DataFrame, plan: pl.DataFrame) -> Scenario:
    """Each train runs non-stop between the stations nearest its ends, in `run_s` if unhindered."""
    rows = line.sort("km").select(*Line.to_schema().columns).iter_rows(named=True)
    stations = tuple(Station(**row) for row in rows)
    trains = plan.select(*Plan.to_schema().columns).iter_rows()
    return Scenario(stations, tuple(_train(stations, *row) for row in trains))


def line_of(scenario: Scenario) -> pl.DataFrame:
    """`schemas.events.Line`."""
    return pl.DataFrame([asdict(s) for s in scenario.stations], schema=schema_of(Line))


def plan_of(scenario: Scenario) -> pl.DataFrame:
    """`schemas.events.Plan`. A plan has no weekdays, so every train is in it."""
    km = {station.station: station.km for station in scenario.stations}
    rows = [
        (
            *(train.name, train.train_class.priority, km[train.origin], km[train.destination]),
            *(train.departure_s, planned_timings(scenario, train)[-1][0]),
            *(train.departure_flex_s, train.run_flex_s),
        )
        for train in scenario.trains
    ]
    return pl.DataFrame(rows, schema=schema_of(Plan), orient="row")


def _train(
    stations: tuple[Station, ...],
    name: str,
    priority: int,
    from_km: float,
    to_km: float,
    departure_s: float,
    run_s: float,
    departure_flex_s: float,
    run_flex_s: float,
) -> Train:
    origin, destination = (min(stations, key=lambda s: abs(s.km - km)) for km in (from_km, to_km))
    if origin.km == destination.km:
        raise KnockonError(f"train {name} begins and ends nearest to {origin.station}")
    stock = TrainClass(f"priority {priority}", priority, speed_kmh=3.6)
    # run_s = length / speed + loss * speed, where loss is that of a train at 1 m/s.
    length_m = abs(destination.km - origin.km) * 1000
    loss = stock.starting_loss_s + stock.braking_loss_s
    if (room := run_s**2 - 4 * loss * length_m) < 0:
        raise KnockonError(f"train {name} cannot run {length_m / 1000:g} km in {run_s:g} s")
    stock = replace(stock, speed_kmh=3.6 * (run_s - math.sqrt(room)) / (2 * loss))
    return Train(
        *(name, stock, origin.station, destination.station, departure_s),
        departure_flex_s=departure_flex_s,
        run_flex_s=run_flex_s,
    )
