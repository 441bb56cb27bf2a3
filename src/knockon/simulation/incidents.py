"""Primary incidents and everyday variation, all drawn before any train moves."""

from collections.abc import Collection, Iterator, Sequence
from datetime import date
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtri

from knockon.clock import DAY_S
from knockon.simulation.draws import Draws, Floats
from knockon.simulation.runs import Loss, Run
from knockon.simulation.scenario import Hazard, Scenario

_CROSSINGS = ("barrier", "lights", "open")
_AT_STATIONS = ("late_start", "dwell", "junction")


class SignalFault(NamedTuple):
    start: int
    end: int
    loss: Loss  # for each train that enters the section meanwhile


def draw_incidents(
    scenario: Scenario, runs: Sequence[Run], seed: int, without: Collection[str]
) -> None:
    """Give the runs of one train their luck."""
    names = [scenario.stations[position].station for position in runs[0].route]
    draws = Draws(seed, [run.service_date for run in runs], runs[0].train.name, names)
    _draw_variation(scenario.hazards.variation_s, runs, draws)
    luck = draws.uniform("cancellation")[:, 0] / _day_factor(scenario, draws)[:, 0]
    for day in np.flatnonzero(luck < scenario.hazards.cancellation).tolist():
        if (incident := f"cancellation:{runs[day].run_id}") not in without:
            runs[day].cancelled = Loss(0, "cancellation", incident=incident)
    for cause, seconds in _incidents(scenario, runs[0], draws):
        for day, call in np.argwhere(seconds >= 1).tolist():
            run = runs[day]
            if (incident := f"{cause}:{run.run_id}:{names[call]}") not in without:
                losses = run.station_losses if cause in _AT_STATIONS else run.section_losses
                loss = Loss(int(seconds[day, call]), cause, incident=incident)
                losses.setdefault(call, []).append(loss)


def draw_signal_faults(
    scenario: Scenario, dates: Sequence[date], seed: int, without: Collection[str]
) -> dict[int, list[SignalFault]]:
    """By section, which has the position of the station before it in km order."""
    names = [station.station for station in scenario.stations[:-1]]
    draws = Draws(seed, dates, "", names)
    seconds = _struck(scenario, draws, "signal_fault", scenario.hazards.signal_fault, 1)
    starts = (np.arange(len(dates))[:, None] + draws.uniform("start")) * DAY_S
    ends = starts + scenario.hazards.signal_fault_lasts_s * draws.exponential("repair")
    faults: dict[int, list[SignalFault]] = {}
    for day, section in np.argwhere(seconds >= 1).tolist():
        if (incident := f"signal_fault:{dates[day]}:{names[section]}") not in without:
            loss = Loss(int(seconds[day, section]), "signal_fault", incident=incident)
            fault = SignalFault(int(starts[day, section]), int(ends[day, section]), loss)
            faults.setdefault(section, []).append(fault)
    return faults


def _draw_variation(mean_s: float, runs: Sequence[Run], draws: Draws) -> None:
    early, sections, stops = (
        (mean_s * draws.exponential(purpose)).astype(int).tolist()
        for purpose in ("early", "section", "stop")
    )
    for run, early_s, section_s, stop_s in zip(runs, early, sections, stops, strict=True):
        run.early_s = early_s
        run.section_losses = {call: [Loss(s, "running")] for call, s in enumerate(section_s) if s}
        run.station_losses = {
            call: [Loss(s, "running")]
            for call, s in enumerate(stop_s)
            if s and (call == 0 or run.dwell_s[call])
        }


def _incidents(scenario: Scenario, run: Run, draws: Draws) -> Iterator[tuple[str, Floats]]:
    """Each cause, with the seconds that it costs on each date at each call."""
    hazards, stock = scenario.hazards, run.train.train_class
    stations = [scenario.stations[position] for position in run.route]
    origin = np.arange(len(stations)) == 0
    junctions = [s.junction and stock.name not in s.junction_priority for s in stations[:-1]]
    lengths_km = np.abs(np.diff([s.km for s in stations], prepend=stations[0].km))
    yield (
        "late_start",
        stock.late_start * _struck(scenario, draws, "late_start", hazards.late_start, origin),
    )
    for cause, hazard, chances in (
        ("dwell", hazards.dwell, np.array(run.dwell_s) > 0),
        ("junction", hazards.junction, np.array([*junctions, False])),
        ("train_fault", hazards.train_fault, lengths_km / 10),
    ):
        yield cause, _struck(scenario, draws, cause, hazard, chances)
    yield from _at_crossings(scenario, run, draws)


def _at_crossings(scenario: Scenario, run: Run, draws: Draws) -> Iterator[tuple[str, Floats]]:
    """A section's crossings share a draw, so an upgrade to a safer type adds no incident."""
    sections = [scenario.stations[min(at, at - run.route.step)] for at in run.route[1:]]
    luck = draws.uniform("crossing") / _day_factor(scenario, draws)
    length = draws.exponential("crossing length")
    below = np.zeros(len(run.route))
    for kind in _CROSSINGS:
        hazard: Hazard = getattr(scenario.hazards, f"crossing_{kind}")
        counts = np.array([0, *(getattr(section, f"crossings_{kind}") for section in sections)])
        above = below + counts * hazard.chance
        yield f"crossing_{kind}", ((below <= luck) & (luck < above)) * hazard.mean_s * length
        below = above


def _struck(
    scenario: Scenario, draws: Draws, cause: str, hazard: Hazard, chances: ArrayLike
) -> Floats:
    if not hazard.chance:
        return np.zeros((len(draws.dates), len(draws.places)))
    chance = hazard.chance * np.asarray(chances, dtype=float) * _day_factor(scenario, draws)
    seconds = hazard.mean_s * draws.exponential(f"{cause} length")
    return np.where(draws.uniform(cause) < chance, seconds, 0.0)


def _day_factor(scenario: Scenario, draws: Draws) -> Floats:
    """Weather, say: the same for all trains, and 1 on average."""
    spread = scenario.hazards.bad_days
    normal = ndtri(Draws(draws.seed, draws.dates, "", [""]).uniform("day"))
    return np.asarray(np.exp(spread * normal - spread**2 / 2))
