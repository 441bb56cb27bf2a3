"""A line, its trains and what can go wrong. All frozen: vary them with `dataclasses.replace`."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import Any

DAILY = frozenset(range(7))


@dataclass(frozen=True)
class Station:
    """Tracks and crossings describe the section to the next station, as in a line file."""

    station: str
    km: float
    tracks: int = 1
    sidings: int = 0
    junction: bool = False
    crossings_barrier: int = 0
    crossings_lights: int = 0
    crossings_open: int = 0
    junction_priority: frozenset[str] = frozenset()  # classes that never wait at the junction


@dataclass(frozen=True)
class TrainClass:
    name: str
    priority: int  # 1 is the highest
    speed_kmh: float
    acceleration_ms2: float = 0.4
    braking_ms2: float = 0.5
    dwell_s: int = 60  # the shortest stop
    supplement: float = 0.0  # planned running time over the fastest, as a share of it
    late_start: float = 1.0  # scales the length of its late starts
    turnaround_s: int = 600  # the least from a set's arrival to its next departure

    @property
    def starting_loss_s(self) -> float:
        """Time lost reaching full speed, against passing at it."""
        return self.speed_kmh / 3.6 / (2 * self.acceleration_ms2)

    @property
    def braking_loss_s(self) -> float:
        return self.speed_kmh / 3.6 / (2 * self.braking_ms2)


@dataclass(frozen=True)
class Train:
    """Flexibility moves the day's planned times, so it is not delay.

    `timings` are the planned arrival and departure at each station on the way, in seconds after
    `departure_s`. Without them, the plan is the train's unhindered run with its supplement.
    """

    name: str
    train_class: TrainClass
    origin: str
    destination: str
    departure_s: float
    stops: frozenset[str] = frozenset()
    weekdays: frozenset[int] = DAILY  # Monday is 0
    departure_flex_s: float = 0.0
    run_flex_s: float = 0.0
    timings: tuple[tuple[int, int], ...] | None = None
    formed_by: str | None = None  # the train that brings its set, on days when that one runs
    waits_for: frozenset[str] = frozenset()  # trains that end at one of its stops, and feed it


@dataclass(frozen=True)
class Hazard:
    """Strikes with this chance at each opportunity, for an exponentially distributed time."""

    chance: float = 0.0
    mean_s: float = 0.0


@dataclass(frozen=True)
class Hazards:
    """The sources of primary delay. By default there are none."""

    late_start: Hazard = Hazard()  # a run
    dwell: Hazard = Hazard()  # a stop
    junction: Hazard = Hazard()  # a junction passed, for traffic that is not simulated
    train_fault: Hazard = Hazard()  # 10 km run
    signal_fault: Hazard = Hazard()  # a section and day; slows every train while it lasts
    crossing_barrier: Hazard = Hazard()  # a crossing passed
    crossing_lights: Hazard = Hazard()
    crossing_open: Hazard = Hazard()
    cancellation: float = 0.0  # the chance that a run does not go at all
    signal_fault_lasts_s: float = 7200
    variation_s: float = 0.0  # mean everyday loss in each section and at each stop
    bad_days: float = 0.0  # spread of the logarithm of a daily factor on every chance


@dataclass(frozen=True)
class Rules:
    """How the line is signalled and dispatched."""

    headway_s: int = 150  # between trains that follow each other
    clearing_s: int = 45  # until track that a train has left can be given to another
    priority_weight: float = 4.0  # a minute counts this many times one of the next priority down
    longest_hold_s: int = 2400  # after this, a train no longer gives way at a station
    connection_s: int = 240  # for passengers to change trains
    longest_connection_s: int = 600  # how long after its time a train waits for its feeder
    spare_set_s: int = 2700  # how long after its time a train gets another set


@dataclass(frozen=True)
class Scenario:
    stations: tuple[Station, ...]  # in km order
    trains: tuple[Train, ...]
    hazards: Hazards = Hazards()
    rules: Rules = Rules()

    def route(self, train: Train) -> range:
        """The positions in `stations` that a train goes through, in its order."""
        names = [station.station for station in self.stations]
        first, last = names.index(train.origin), names.index(train.destination)
        step = 1 if last > first else -1
        return range(first, last + step, step)

    def with_stations(self, names: Collection[str], **changes: Any) -> "Scenario":
        changed = (replace(s, **changes) if s.station in names else s for s in self.stations)
        return replace(self, stations=tuple(changed))

    def with_class(self, name: str, **changes: Any) -> "Scenario":
        changed = (
            replace(train, train_class=replace(train.train_class, **changes))
            if train.train_class.name == name
            else train
            for train in self.trains
        )
        return replace(self, trains=tuple(changed))
