"""A simulation laid out as the ordinary input files that a railway would have."""

from itertools import pairwise

import polars as pl

from knockon.clock import DAY_S
from knockon.simulation.frames import plan_of
from knockon.simulation.outcome import Outcome
from knockon.simulation.runs import planned_timings
from knockon.simulation.scenario import Scenario

_SUNDAY_FIRST = (6, 0, 1, 2, 3, 4, 5)
_TABLE_2 = ("TRNNUM", "WEEKDAYS", "STN CODE", "ARVL", "BLCKSCTN", "DAY", "Direction")


def running_log(outcome: Outcome) -> pl.DataFrame:
    """A train that was held where it should have passed keeps both of its actual times."""
    return outcome.calls.select(
        *("service_date", "train", "station"),
        *("planned_arrival", "actual_arrival", "planned_departure", "actual_departure"),
        *("run_id", "operator", "train_class", "priority", "km"),
        passing=pl.col("planned_arrival").eq_missing(pl.col("planned_departure")),
        cancelled="cancelled",
    )


def train_plan(scenario: Scenario) -> pl.DataFrame:
    clock = (pl.col("departure_s").cast(pl.Int64) % DAY_S * 10**9).cast(pl.Time)
    return plan_of(scenario).select(
        *("train", "priority", "from_km", "to_km"),
        departure=clock.dt.to_string("%H:%M:%S"),
        run_minutes=pl.col("run_s") / 60,
        departure_flex_minutes=pl.col("departure_flex_s") / 60,
        run_flex_minutes=pl.col("run_flex_s") / 60,
    )


def section_timetable(scenario: Scenario) -> pl.DataFrame:
    """A row for each train and section, as Indian Railways lays out its working times."""
    rows = []
    for train in scenario.trains:
        route = scenario.route(train)
        names = [scenario.stations[position].station for position in route]
        weekdays = ",".join(str(int(day in train.weekdays)) for day in _SUNDAY_FIRST)
        direction = "down" if route.step > 0 else "up"
        timings = planned_timings(scenario, train)[:-1]
        for (start, end), (arrival_s, _) in zip(pairwise(names), timings, strict=True):
            at_s = round(train.departure_s + arrival_s)
            day = at_s // DAY_S + 1
            rows.append((train.name, weekdays, start, at_s, f"{start}-{end}", day, direction))
    return pl.DataFrame(rows, schema=_TABLE_2, orient="row")
