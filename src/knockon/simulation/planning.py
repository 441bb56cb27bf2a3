"""A workable timetable, with its meets and overtakes planned."""

from dataclasses import replace
from datetime import timedelta

from knockon.simulation.dispatcher import Dispatcher
from knockon.simulation.runs import Run, runs_of
from knockon.simulation.scenario import Scenario, Train
from knockon.simulation.simulate import FIRST_DATE

_TICK_S = 30


def timetabled(scenario: Scenario, buffer_s: int = 90) -> Scenario:
    """Give every train the timings of a day without incidents, with a buffer between trains.

    Trains that differ only in name and weekdays get one path. A departure may move later.
    """
    rules = scenario.rules
    roomy = replace(
        rules, headway_s=rules.headway_s + buffer_s, clearing_s=rules.clearing_s + buffer_s
    )
    # The middle day of three meets the trains that run through midnight.
    dates = [FIRST_DATE + timedelta(days=day) for day in range(3)]
    paths = dict.fromkeys(_path(train) for train in scenario.trains)
    runs = {path: runs_of(scenario, _at_planned_speed(path), dates, seed=0) for path in paths}
    every_run = [run for path_runs in runs.values() for run in path_runs]
    for run in every_run:
        run.early_s = [0] * len(run.route)
    Dispatcher(replace(scenario, rules=roomy), {}, _TICK_S).dispatch(every_run)
    trains = (_timed_as(train, runs[_path(train)][1]) for train in scenario.trains)
    return replace(scenario, trains=tuple(trains))


def _path(train: Train) -> Train:
    same = (train.train_class, train.origin, train.destination, train.departure_s, train.stops)
    return Train("", *same)


def _at_planned_speed(train: Train) -> Train:
    """So that a train keeps its supplement after a planned wait, instead of catching up."""
    stock, slower = train.train_class, 1 + train.train_class.supplement
    padded = replace(
        stock,
        speed_kmh=stock.speed_kmh / slower,
        acceleration_ms2=stock.acceleration_ms2 / slower**2,
        braking_ms2=stock.braking_ms2 / slower**2,
        supplement=0,
    )
    return replace(train, train_class=padded)


def _timed_as(train: Train, run: Run) -> Train:
    start = run.departures[0]
    calls = zip(run.arrivals[1:], run.departures[1:], strict=True)
    return replace(
        train,
        departure_s=train.departure_s + start - run.planned_departure[0],
        timings=((0, 0), *((arrival - start, departure - start) for arrival, departure in calls)),
    )
