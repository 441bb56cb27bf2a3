"""One train on one day: its plan, how fast it can go, and how far it has got."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from knockon.clock import DAY_S
from knockon.simulation.draws import Draws
from knockon.simulation.scenario import Scenario, Train

# However wide its trip flexibility, a train needs this share of its usual time.
_QUICKEST_TRIP = 0.25


class Loss(NamedTuple):
    seconds: int
    cause: str
    by_run_id: str | None = None
    incident: str | None = None


class Awaited(NamedTuple):
    """A run whose end another waits for at a call, but not beyond `longest_s` after its time."""

    cause: str
    run: "Run"
    call: int
    least_s: int
    longest_s: int


@dataclass(eq=False, slots=True)
class Run:
    """Lists have an item for each call, and a section goes with the call that it leads to.

    Times are whole seconds since the first simulated midnight.
    """

    run_id: str
    service_date: date
    train: Train
    route: range
    planned_arrival: list[int]
    planned_departure: list[int]
    running_s: list[int]  # at the fastest
    dwell_s: list[int]  # at the shortest; 0 where it need not stop
    elapsed_s: list[int]  # from the origin to each departure, at the fastest

    # What chance has in store, which the dispatcher does not look at.
    early_s: list[int] = field(default_factory=list)
    section_losses: dict[int, list[Loss]] = field(default_factory=dict)
    station_losses: dict[int, list[Loss]] = field(default_factory=dict)
    cancelled: Loss | None = None  # and why
    awaits: list["Awaited"] = field(default_factory=list)

    call: int = 0  # where it stands, or is heading
    moving: bool = False
    due: int = 0  # when its next move is expected, if nothing goes wrong
    arrivals: list[int] = field(default_factory=list)
    departures: list[int] = field(default_factory=list)

    @property
    def last_call(self) -> int:
        return len(self.route) - 1

    @property
    def priority(self) -> int:
        return self.train.train_class.priority

    def call_at(self, station: int) -> int:
        """The call at a station, or at the end of the route that is nearest to it."""
        return min(max((station - self.route.start) * self.route.step, 0), self.last_call)

    def is_booked_to_stop(self, call: int) -> bool:
        return self.planned_departure[call] > self.planned_arrival[call]

    def expected_departure(self, call: int, now: int) -> int:
        leaves = max(now, self.due) + (self.dwell_s[self.call] if self.moving else 0)
        fastest = leaves + self.elapsed_s[call] - self.elapsed_s[self.call]
        return max(fastest, self.planned_departure[call])

    def expected_arrival(self, call: int, now: int) -> int:
        """At a call beyond the present one."""
        fastest = self.expected_departure(call - 1, now) + self.running_s[call]
        return max(fastest, self.planned_arrival[call])


def runs_of(scenario: Scenario, train: Train, dates: Sequence[date], seed: int) -> list[Run]:
    """The train's runs on those of the dates that are its weekdays."""
    running_s, dwell_s = _fastest(scenario, train)
    timings = np.array(planned_timings(scenario, train))
    days = [day for day in dates if day.weekday() in train.weekdays]
    draws = Draws(seed, days, train.name, [""])
    midnights = np.array([(day - dates[0]).days * DAY_S for day in days]).reshape(-1, 1)
    starts = midnights + np.rint(
        train.departure_s + train.departure_flex_s * draws.either_way("departure")
    )
    pace = np.maximum(
        1 + train.run_flex_s * draws.either_way("trip") / timings[-1, 0], _QUICKEST_TRIP
    )
    # Only running times follow the day's pace. Rounding their sums keeps the trip's length.
    standing_s = timings[:, 1] - timings[:, 0]
    stood_s = np.cumsum(standing_s) - standing_s
    arrivals = (starts + np.rint(pace * (timings[:, 0] - stood_s)) + stood_s).astype(int)
    sections = np.diff(np.rint(pace * np.cumsum(running_s)), prepend=0).astype(int)
    columns = (arrivals, arrivals + standing_s, sections, np.cumsum(sections + dwell_s, axis=1))
    route = scenario.route(train)
    return [
        Run(f"{day}_{train.name}", day, train, route, arrive, depart, running, dwell_s, elapsed)
        for day, arrive, depart, running, elapsed in zip(
            days, *(column.tolist() for column in columns), strict=True
        )
    ]


def link_runs(scenario: Scenario, runs: Sequence[Run]) -> None:
    """Tell each run what it waits for. One whose set never comes is cancelled too."""
    rules, by_name = scenario.rules, {(run.service_date, run.train.name): run for run in runs}
    for run in sorted(runs, key=lambda run: run.planned_departure[0]):
        train = run.train
        inbound = by_name.get((run.service_date, train.formed_by or ""))
        if inbound and inbound.cancelled:
            run.cancelled = Loss(0, "turnaround", inbound.run_id, inbound.cancelled.incident)
        elif inbound:
            least_s = train.train_class.turnaround_s
            run.awaits.append(Awaited("turnaround", inbound, 0, least_s, rules.spare_set_s))
        for name in sorted(train.waits_for):
            if (feeder := by_name.get((run.service_date, name))) and not feeder.cancelled:
                times_s = rules.connection_s, rules.longest_connection_s
                call = run.call_at(feeder.route[-1])
                run.awaits.append(Awaited("connection", feeder, call, *times_s))


def planned_timings(scenario: Scenario, train: Train) -> tuple[tuple[int, int], ...]:
    """The train's own timings, else its unhindered run with its class's supplement."""
    if train.timings is not None:
        return train.timings
    running_s, dwell_s = _fastest(scenario, train)
    padded_s = [round(seconds * (1 + train.train_class.supplement)) for seconds in running_s]
    departures = accumulate(run + dwell for run, dwell in zip(padded_s, dwell_s, strict=True))
    return tuple((time - dwell, time) for time, dwell in zip(departures, dwell_s, strict=True))


def _fastest(scenario: Scenario, train: Train) -> tuple[list[int], list[int]]:
    """The shortest running time to each call, and the shortest stop there."""
    stock = train.train_class
    stations = [scenario.stations[position] for position in scenario.route(train)]
    halts = {train.origin, train.destination, *train.stops}
    running_s = [
        abs(to.km - start.km) / stock.speed_kmh * 3600
        + stock.starting_loss_s * (start.station in halts)
        + stock.braking_loss_s * (to.station in halts)
        for start, to in pairwise(stations)
    ]
    dwell_s = [stock.dwell_s * (station.station in train.stops) for station in stations[1:-1]]
    return [0, *(max(1, round(seconds)) for seconds in running_s)], [0, *dwell_s, 0]
