"""The test of the advice: each measure applied in the simulator, on the same random draws."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from functools import partial
from itertools import pairwise

import numpy as np
import polars as pl
from scipy.stats import spearmanr

from knockon.parallel import spread
from knockon.policies.costs import Costs
from knockon.policies.measure import Measure
from knockon.policies.regression import Floats
from knockon.policies.sections import late_minutes
from knockon.retime.scenario import retimed
from knockon.simulation.runs import planned_timings
from knockon.simulation.scenario import DAILY, Scenario, Train
from knockon.simulation.simulate import simulate

# No engine takes away more than this share of the time that a start costs.
_MOST_GAINED = 0.9


def simulated_savings(
    scenario: Scenario, measures: Sequence[Measure], costs: Costs, first: date, days: int, seed: int
) -> pl.DataFrame:
    """What each measure saves today's trains: train-`minutes` a day, passenger-`hours` a year."""
    variants = [scenario, *(applied(scenario, measure, costs) for measure in measures)]
    trains = [train.name for train in scenario.trains]
    before, *after = spread(partial(_lateness, trains, costs, first, days, seed), variants)
    return pl.DataFrame((before - np.array(after)) / days, ["minutes", "hours"], orient="row")


def agreement(trial: pl.DataFrame, estimator: str) -> dict[str, float]:
    """How close an estimator came, in a `schemas.policy.Trial`."""
    predicted, simulated = trial[f"{estimator}_minutes"], trial["simulated_minutes"]
    varied = predicted.n_unique() > 1 and simulated.n_unique() > 1
    return {
        "error_minutes": float(np.abs((predicted - simulated).to_numpy()).mean()),
        "rank_correlation": float(spearmanr(predicted, simulated)[0]) if varied else float("nan"),
    }


def applied(scenario: Scenario, measure: Measure, costs: Costs) -> Scenario:
    if measure.shifts is not None:
        return retimed(scenario, measure.shifts)
    trains = [train for train in scenario.trains if train.train_class.name == measure.train_class]
    others = tuple(train for train in scenario.trains if train not in trains)
    match measure.policy:
        case "faster_acceleration":
            stock = trains[0].train_class
            gained = min(
                costs.faster_acceleration.seconds_per_start / stock.starting_loss_s, _MOST_GAINED
            )
            return scenario.with_class(
                stock.name, acceleration_ms2=stock.acceleration_ms2 / (1 - gained)
            )
        case "fewer_stops":
            trains = [replace(train, stops=train.stops - set(measure.stations)) for train in trains]
        case "timetable_change":
            share = costs.timetable_change.supplement_percent / 100
            trains = [_stretched(scenario, train, share) for train in trains]
        case "added_trains":
            for number in range(costs.added_trains.trains_per_day):
                trains.append(_in_longest_gap(trains, f"added {number}"))
        case _:
            return _rebuilt(scenario, measure)
    return replace(scenario, trains=(*others, *trains))


def _rebuilt(scenario: Scenario, measure: Measure) -> Scenario:
    for station in scenario.stations:
        if station.station in measure.stations:
            upgraded = getattr(station, measure.crossings, 0)
            changes: dict[str, dict[str, object]] = {
                "junction_priority": {"junction_priority": frozenset({measure.train_class})},
                "crossing_upgrade": {
                    measure.crossings: 0,
                    "crossings_barrier": station.crossings_barrier + upgraded,
                },
                "more_sidings": {"sidings": station.sidings + 1},
                "double_track": {"tracks": 2},
            }
            scenario = scenario.with_stations([station.station], **changes[measure.policy])
    return scenario


def _stretched(scenario: Scenario, train: Train, share: float) -> Train:
    timings = np.array(planned_timings(scenario, train))
    running_s = np.append(0, timings[1:, 0] - timings[:-1, 1])
    later = timings + np.rint(np.cumsum(running_s) * share).astype(int)[:, None]
    return replace(train, timings=tuple((arrive, leave) for arrive, leave in later.tolist()))


def _in_longest_gap(trains: Sequence[Train], name: str) -> Train:
    """A daily copy of the train before the longest gap on its route, halfway through that gap."""
    in_turn = sorted(trains, key=lambda train: (train.origin, train.destination, train.departure_s))
    gaps = [
        (after.departure_s - train.departure_s, train)
        for train, after in pairwise(in_turn)
        if (train.origin, train.destination) == (after.origin, after.destination)
    ]
    gap_s, train = max(gaps, key=lambda gap: gap[0], default=(7200.0, trains[0]))
    departure_s = train.departure_s + gap_s / 2
    added = replace(train, name=name, departure_s=departure_s, weekdays=DAILY, timings=None)
    return replace(added, formed_by=None, waits_for=frozenset())


def _lateness(
    trains: list[str], costs: Costs, first: date, days: int, seed: int, scenario: Scenario
) -> Floats:
    events = simulate(scenario, days, seed, first_date=first).events
    classes = events.filter(pl.col("train").is_in(trains)).partition_by("train_class")
    minutes = np.array([late_minutes(rows) for rows in classes])
    passengers = np.array([costs.train(rows["train_class"][0]).passengers for rows in classes])
    return np.array([minutes.sum(), minutes @ passengers * costs.days_per_year / 60])
