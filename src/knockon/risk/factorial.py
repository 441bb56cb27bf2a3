"""The paper's factorial experiment: its scenarios, and their simulated delays."""

from dataclasses import dataclass
from itertools import product

import numpy as np
import polars as pl

from knockon.clock import DAY_S
from knockon.risk.conflicts import expected_conflicts
from knockon.risk.fleets import tail_features
from knockon.risk.plans import plan_traffic
from knockon.risk.rehearsal import simulated_arrivals, single_line
from knockon.simulation.frames import plan_of
from knockon.simulation.scenario import Scenario, Station, Train, TrainClass

VOLUMES = (8, 14, 20, 26)
# Quarters of the traffic at high, medium and low priority: 25 to 75% of each that is present.
MIXES = tuple(mix for mix in product(range(4), repeat=3) if sum(mix) == 4)
SCHEDULES = 3
# Our copy of the paper has lost its line. 240 miles with sidings 15 miles apart give about its
# mean delays, which are taken, as in its Figure 3, to be per 100 train-miles.
LENGTH_KM = 386.4
PER_KM = 161.0
SECTIONS = 16
# Each class with its departure flexibility in hours. The paper gives no speeds.
_CLASSES = (
    (TrainClass("high", 1, 96, acceleration_ms2=0.2, braking_ms2=0.35), 0.5),
    (TrainClass("medium", 2, 80, acceleration_ms2=0.15, braking_ms2=0.3), 1.5),
    (TrainClass("low", 3, 64, acceleration_ms2=0.1, braking_ms2=0.25), 3.0),
)


@dataclass(frozen=True)
class Cell:
    """One scenario. An `uneven` one has a line of its own, with 12 to 22 unequal sections."""

    number: int
    volume: int
    mix: tuple[int, ...]
    uneven: bool
    days: int
    seed: int


def design(days: int, seed: int, small: bool = False) -> list[Cell]:
    """Each volume and mix on three schedules, and once more on an uneven line."""
    mixes = [mix for mix in MIXES if all(mix)] if small else MIXES
    lines = [False] * (1 if small else SCHEDULES) + [True]
    return [
        Cell(number, volume, mix, uneven, days, seed)
        for number, (uneven, volume, mix) in enumerate(product(lines, VOLUMES, mixes))
    ]


def run_cell(cell: Cell) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The scenario's trains with their features, and their delays per 100 train-miles."""
    scenario = cell_scenario(cell)
    plan, sidings_km = plan_of(scenario), np.array([station.km for station in scenario.stations])
    trains = expected_conflicts(plan_traffic(plan), seed=cell.seed)
    trains = trains.hstack(tail_features(plan, sidings_km, seed=cell.seed))
    arrivals = simulated_arrivals(scenario, cell.days, cell.seed).select(
        "train", pl.col("delay_s") * PER_KM / LENGTH_KM
    )
    return trains.with_columns(scenario=cell.number, uneven=cell.uneven), arrivals


def cell_scenario(cell: Cell) -> Scenario:
    """Half the trains run each way, each in its own slot of the day, with classes shuffled."""
    random = np.random.default_rng([cell.seed, cell.number])
    gaps = random.uniform(1, 3, random.integers(12, 23)) if cell.uneven else np.ones(SECTIONS)
    places = single_line((np.r_[0, gaps.cumsum()] / gaps.sum() * LENGTH_KM).tolist())
    stations = tuple(Station(**row) for row in places.iter_rows(named=True))
    ends = (stations[0].station, stations[-1].station)
    quarters = (np.arange(cell.volume) + 0.5) / cell.volume * 4
    classes = random.permutation(np.searchsorted(np.cumsum(cell.mix), quarters))
    trains = []
    for number, kind in enumerate(classes):
        stock, flex_h = _CLASSES[kind]
        slot, back = divmod(number, 2)
        departure_s = round((slot + random.random()) * DAY_S / (cell.volume / 2))
        name, origin, destination = f"{cell.number}-{number}", ends[back], ends[1 - back]
        trains.append(
            Train(name, stock, origin, destination, departure_s, departure_flex_s=flex_h * 3600)
        )
    return Scenario(stations, tuple(trains))
