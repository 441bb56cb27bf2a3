"""One train's shifts, as a two-stage stochastic linear program.

The shifts are chosen first. Each past run is then a scenario, in which the train takes as long as
it did, but leaves no point before its new time. All times are seconds.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import coo_array

from knockon.errors import KnockonError

Floats = NDArray[np.float64]
Places = NDArray[np.int64]

# A second moved must save this many on each run, so that few times change, and none on a whim.
_MOVING_COST = 0.25
# A train is worth a planner's time if it saves this much on each run, over all its stops.
_LEAST_GAIN_S = 30
_ROUNDINGS = (0.001, 0.35, 0.7)


@dataclass(frozen=True)
class Journey:
    """Tables have a row for each run and a column for each event. Limits are whole ticks."""

    delay_s: Floats
    weight: Floats  # of a second of lateness; 0 where the time is unknown
    leeway_s: Floats  # infinite where the train does not wait for its time
    stood_s: Floats
    # The time from each event of `starts` to that of `ends` may lose at most `spare_s`.
    starts: Places
    ends: Places
    spare_s: Floats
    earliest_s: Floats
    latest_s: Floats
    tick_s: int
    destination_weight: float

    def later_s(self, shift_s: Floats) -> Floats:
        """How much later each event happens. A wait stays until the train would have stood."""
        stood_s = self.stood_s.cumsum(axis=1)
        held_s = shift_s - self.leeway_s + stood_s
        return np.asarray(np.maximum.accumulate(held_s.clip(0), axis=1) - stood_s)

    def cost(self, shift_s: Floats) -> float:
        """The program's objective, for one run."""
        later_s = self.later_s(shift_s)
        late_s = (self.weight * (self.delay_s + later_s - shift_s).clip(0)).sum(axis=1)
        added_s = (later_s[:, -1] + self.delay_s[:, -1].clip(None, 0)).clip(0)
        moved_s = np.diff(shift_s).clip(0).sum()
        return float((late_s + self.destination_weight * added_s).mean() + _MOVING_COST * moved_s)


def best_shifts(journey: Journey) -> Floats:
    """In whole ticks. Rounding at one threshold keeps every limit on the shifts' differences."""
    none = np.zeros_like(journey.latest_s)
    if not (journey.latest_s.any() or journey.earliest_s.any()):
        return none
    ticks = exact_shifts(journey) / journey.tick_s
    best = min((np.floor(ticks + up) * journey.tick_s for up in _ROUNDINGS), key=journey.cost)
    return best if journey.cost(best) <= journey.cost(none) - _LEAST_GAIN_S else none


def exact_shifts(journey: Journey) -> Floats:
    runs, events = journey.delay_s.shape
    program = _Program()
    shift = program.add(np.zeros(events), journey.earliest_s, journey.latest_s)
    program.require([shift[journey.ends]], [shift[journey.starts]], -journey.spare_s)
    moved = program.add(np.full(events - 1, _MOVING_COST * runs))
    program.require([moved, shift[:-1]], [shift[1:]], 0)

    # Most events are as much later as the one before, whatever the shifts, and share its variable.
    soonest_s, last_s = (journey.later_s(s) for s in (journey.earliest_s, journey.latest_s))
    holds = journey.latest_s - journey.leeway_s > soonest_s
    changes = holds | (journey.stood_s > 0)
    later = np.full((runs, events), program.add(np.zeros(1), 0, 0)[0])
    later[changes] = program.add(np.zeros(changes.sum()), soonest_s[changes], last_s[changes])
    later = np.maximum.accumulate(later, axis=1)
    shifts = np.broadcast_to(shift, later.shape)
    before = np.roll(later, 1, axis=1)
    program.require([later[changes]], [before[changes]], -journey.stood_s[changes])
    program.require([later[holds]], [shifts[holds]], -journey.leeway_s[holds])

    # Lateness needs a variable only where it could reach zero.
    weight, delay_s = journey.weight, journey.delay_s
    stays_late = (delay_s + soonest_s >= journey.latest_s) | (journey.leeway_s <= delay_s)
    program.charge(later[stays_late], weight[stays_late])
    program.charge(shifts[stays_late], -weight[stays_late])
    either = ~stays_late & (weight > 0) & (delay_s + last_s > journey.earliest_s)
    late = program.add(weight[either])
    program.require([late, shifts[either]], [later[either]], delay_s[either])
    added = program.add(np.full(runs, journey.destination_weight))
    program.require([added], [later[:, -1]], delay_s[:, -1].clip(None, 0))
    return program.solve()[shift]


class _Program:
    """Least cost, where some variables less some others are at least so much."""

    def __init__(self) -> None:
        self._costs, self._lower, self._upper, self._least = (np.empty(0) for _ in range(4))
        self._cells: list[Places] = []

    def add(self, costs: Floats, lower: ArrayLike = 0, upper: ArrayLike = np.inf) -> Places:
        self._costs = np.append(self._costs, costs)
        self._lower = np.append(self._lower, np.broadcast_to(lower, costs.shape))
        self._upper = np.append(self._upper, np.broadcast_to(upper, costs.shape))
        return np.arange(len(self._costs) - len(costs), len(self._costs))

    def charge(self, variables: Places, costs: Floats) -> None:
        np.add.at(self._costs, variables, costs)

    def require(self, plus: list[Places], minus: list[Places], least: ArrayLike) -> None:
        rows = len(self._least) + np.arange(len(plus[0]))
        for sign, terms in ((1, plus), (-1, minus)):
            self._cells += [np.array([np.full_like(rows, sign), rows, term]) for term in terms]
        self._least = np.append(self._least, np.broadcast_to(least, rows.shape))

    def solve(self) -> Floats:
        signs, rows, columns = np.concatenate(self._cells, axis=1)
        matrix = coo_array((signs, (rows, columns)), (len(self._least), len(self._costs)), float)
        result = milp(
            self._costs,
            constraints=LinearConstraint(matrix, lb=self._least),
            bounds=Bounds(self._lower, self._upper),
            options={"presolve": False},
        )
        if not result.success:
            raise KnockonError(f"HiGHS found no optimum: {result.message}")
        return np.asarray(result.x, dtype=float)
