"""The set of measures with the most net benefit, when their savings overlap."""

from collections.abc import Callable

import numpy as np

from knockon.policies.regression import Floats
from knockon.policies.replay import Rows
from knockon.policies.solver import Limit, minimise
from knockon.progress import log

MOST_ROUNDS = 60

Taken = tuple[int, ...]


class BestSet:
    """Cutting planes. The hours that a set saves are concave in it, so its hours and slopes bound
    those of every other set. HiGHS picks the best set under the bounds so far, which is then
    replayed; once it picks a set that has been replayed, no other can be better.
    """

    def __init__(
        self, saves: Callable[[Taken], tuple[float, Floats]], alone: Floats, costs: Floats
    ) -> None:
        """`saves` gives a set's hours and their slopes; `alone` is each measure's hours."""
        self._saves, self._alone, self._costs = saves, alone, costs
        self._hours: dict[Taken, float] = {}
        self._planes: list[tuple[Floats, float]] = []

    def hours(self, taken: Taken) -> float:
        if taken not in self._hours:
            self._hours[taken], slopes = self._saves(taken)
            self._planes.append((slopes, self._hours[taken] - slopes[list(taken)].sum()))
        return self._hours[taken]

    def find(self, value_of_time: float, besides: Floats, budget: float | None = None) -> Taken:
        """Of the measures that pay by themselves. `besides` is their benefit apart from delay."""
        net = besides - self._costs
        limit = np.inf if budget is None else budget
        eligible = np.flatnonzero((value_of_time * self._alone + net > 0) & (self._costs <= limit))
        taken: Taken = tuple(eligible.tolist())
        tried: set[Taken] = {()}
        self.hours(())
        while taken not in tried and len(tried) <= MOST_ROUNDS:
            self.hours(taken)
            tried.add(taken)
            taken = self._most_promising(eligible, value_of_time, net, limit)
        if taken not in tried:
            log.warning("The set of measures is the best of %s tried, not proven best", len(tried))
        return max(
            sorted(known for known in tried if self._costs[list(known)].sum() <= limit),
            key=lambda known: value_of_time * self.hours(known) + net[list(known)].sum(),
        )

    def _most_promising(
        self, eligible: Rows, value_of_time: float, net: Floats, budget: float
    ) -> Taken:
        # The last variable is the hours saved, in a unit that keeps it near 1 like the others.
        count, unit = len(eligible), np.abs(self._alone[eligible]).max() or 1
        limits: list[Limit] = [
            (np.append(-slopes[eligible], unit), rest) for slopes, rest in self._planes
        ]
        if np.isfinite(budget):
            limits.append((np.append(self._costs[eligible], 0), budget))
        while True:
            amounts = minimise(
                -np.append(net[eligible], value_of_time * unit),
                limits,
                np.append(np.zeros(count), -np.inf),
                np.append(np.ones(count), np.inf),
                np.arange(count + 1) < count,
            )[:count]
            if self._costs[taken := eligible[amounts > 0]].sum() <= budget:
                return tuple(taken.tolist())
            # Over the budget by less than the solver's tolerance.
            limits.append((np.append(amounts, 0), len(taken) - 1))
