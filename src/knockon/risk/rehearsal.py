"""Simulated days of a plan, which stand in for the history that it does not have."""

import math
from dataclasses import replace
from datetime import timedelta
from functools import partial
from itertools import pairwise

import numpy as np
import polars as pl

from knockon.parallel import spread
from knockon.simulation.frames import line_of, scenario_from
from knockon.simulation.scenario import Hazard, Hazards, Scenario, Station
from knockon.simulation.simulate import FIRST_DATE, simulate

SIDING_SPACING_KM = 15
MAX_RUNS = 10_000
# Without any, a plan with no flexibility would have the same delays every day.
EVERYDAY = Hazards(late_start=Hazard(0.2, 300), train_fault=Hazard(0.004, 720))
_STREAK_DAYS = 20
_JAMMED_S = 3 * 3600
_JAMMED_DAYS = 8


def rehearse(
    plan: pl.DataFrame,
    line: pl.DataFrame | None,
    days: int,
    seed: int,
    turnarounds: pl.DataFrame | None = None,
) -> tuple[pl.DataFrame, list[str]]:
    """Arrivals on about this many days, fewer for a large plan, and what was assumed."""
    track, track_notes = line_for(plan, line)
    scenario = replace(scenario_from(track, plan), hazards=EVERYDAY)
    if turnarounds is not None:
        scenario = _with_sets(scenario, turnarounds)
    # A queue that never clears is slow to simulate and has no distribution, so try one day first.
    jammed = _streak(scenario, seed, 1, 0)["delay_s"].to_numpy().mean() > _JAMMED_S
    length = 1 if jammed else _STREAK_DAYS
    count = _JAMMED_DAYS if jammed else math.ceil(min(days, MAX_RUNS / plan.height) / length)
    arrivals = pl.concat(spread(partial(_streak, scenario, seed, length), range(count)))
    notes = [
        f"These delays are simulated: {count * length} days of the plan, on which one train in "
        "five is assumed to start late, by 5 minutes on average, and one to fail for about 12 "
        "minutes every 2,500 km.",
        *track_notes,
    ]
    return arrivals, [*notes, *jam_notes(arrivals, jammed)]


def jam_notes(arrivals: pl.DataFrame, jammed: bool = False) -> list[str]:
    if not jammed and np.median(arrivals["delay_s"]) <= _JAMMED_S:
        return []
    return [
        "The line cannot carry this plan: trains queue for hours. These delays begin from an "
        "empty line, and would grow from day to day."
    ]


def simulated_arrivals(scenario: Scenario, days: int, seed: int, after: int = 0) -> pl.DataFrame:
    """Delays at the destination, `after` so many days. A day at each end only fills the line."""
    spare = int(days > 1)
    first = FIRST_DATE + timedelta(days=after)
    calls = simulate(scenario, days + 2 * spare, seed, first_date=first - timedelta(spare)).calls
    return calls.filter(
        pl.col("planned_departure").is_null(),
        pl.col("service_date").is_between(first, first + timedelta(days - 1)),
    ).select(
        "service_date",
        "train",
        delay_s=(pl.col("actual_arrival") - pl.col("planned_arrival")).dt.total_seconds() * 1.0,
    )


def single_line(places_km: list[float]) -> pl.DataFrame:
    """Single track, with room for one train to wait at each place."""
    return line_of(Scenario(tuple(Station(f"km {km:.3f}", km, sidings=1) for km in places_km), ()))


def _streak(scenario: Scenario, seed: int, days: int, number: int) -> pl.DataFrame:
    return simulated_arrivals(scenario, days, seed, number * days)


def _with_sets(scenario: Scenario, turnarounds: pl.DataFrame) -> Scenario:
    trains = {train.name: train for train in scenario.trains}
    for first, second, least_s in turnarounds.select("first", "second", "least_s").iter_rows():
        stock = replace(trains[second].train_class, turnaround_s=least_s)
        trains[second] = replace(trains[second], formed_by=first, train_class=stock)
    return replace(scenario, trains=tuple(trains.values()))


def line_for(plan: pl.DataFrame, line: pl.DataFrame | None) -> tuple[pl.DataFrame, list[str]]:
    """The line, extended to wherever the plan goes."""
    known = [] if line is None else line["km"].to_list()
    apart_km = min(2.0, (plan["to_km"] - plan["from_km"]).abs().to_numpy().min() / 3)
    places = list(known)
    for km in sorted({*plan["from_km"], *plan["to_km"]}):
        on_line = known and known[0] <= km <= known[-1]
        if not on_line and all(abs(km - place) > apart_km for place in places):
            places.append(km)
    for start, end in pairwise(sorted(places)):
        if start not in known or end not in known:
            sections = math.ceil((end - start) / SIDING_SPACING_KM)
            places += np.linspace(start, end, sections + 1)[1:-1].tolist()
    added = single_line(sorted(places[len(known) :]))
    if line is not None and added.is_empty():
        return line, []
    sidings = (
        f"sidings are assumed where trains start or end, and at most {SIDING_SPACING_KM} km apart"
    )
    if line is None:
        return added, [f"On it, {sidings}."]
    tracks = pl.when(pl.col("km") < known[-1]).then("tracks").otherwise(1).alias("tracks")
    whole = pl.concat([line.with_columns(tracks).select(added.columns), added]).sort("km")
    return whole, [f"Beyond the line file, {sidings}."]
