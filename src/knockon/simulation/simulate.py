"""Running a scenario."""

from collections.abc import Collection
from datetime import date, timedelta

from knockon.simulation.dispatcher import Dispatcher
from knockon.simulation.incidents import draw_incidents, draw_signal_faults
from knockon.simulation.outcome import Outcome
from knockon.simulation.runs import Run, link_runs, runs_of
from knockon.simulation.scenario import Scenario

FIRST_DATE = date(2025, 1, 6)  # a Monday


def simulate(
    scenario: Scenario,
    days: int,
    seed: int = 0,
    *,
    first_date: date = FIRST_DATE,
    without: Collection[str] = (),
) -> Outcome:
    """Run the trains for some days on end, starting from an empty line.

    `without` names incidents to leave out, as the `incident` column of an outcome gives them.
    """
    dates = [first_date + timedelta(days=day) for day in range(days)]
    runs: list[Run] = []
    for train in sorted(scenario.trains, key=lambda train: train.name):
        if train_runs := runs_of(scenario, train, dates, seed):
            draw_incidents(scenario, train_runs, seed, without)
            runs += train_runs
    faults = draw_signal_faults(scenario, dates, seed, without)
    link_runs(scenario, runs)
    records = Dispatcher(scenario, faults).dispatch([run for run in runs if not run.cancelled])
    return Outcome(scenario, first_date, runs, records)
