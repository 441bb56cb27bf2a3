"""Shifts put into a simulated railway's timetable."""

from dataclasses import replace

import polars as pl

from knockon.simulation.runs import planned_timings
from knockon.simulation.scenario import Scenario, Train


def retimed(scenario: Scenario, shifts: pl.DataFrame) -> Scenario:
    """`shifts` is a `schemas.retime.Shifts`."""
    calls = shifts.group_by("train", "station").agg(
        comes_s=pl.col("shift_s").first(), leaves_s=pl.col("shift_s").last()
    )
    moved = {(train, station): times_s for train, station, *times_s in calls.iter_rows()}

    def with_shifts(train: Train) -> Train:
        names = (scenario.stations[place].station for place in scenario.route(train))
        times = zip(planned_timings(scenario, train), names, strict=True)
        timings = tuple(
            (arrive + comes_s, leave + leaves_s)
            for (arrive, leave), name in times
            for comes_s, leaves_s in [moved.get((train.name, name), [0, 0])]
        )
        return replace(train, timings=timings)

    return replace(scenario, trains=tuple(map(with_shifts, scenario.trains)))
