"""Cost against passengers' delay in each group of the paper's regressions: equations 3 to 10."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl

from knockon.policies.costs import Costs
from knockon.policies.estimators import GROUP, Estimator
from knockon.policies.measure import Measure
from knockon.policies.regression import Floats, Regression
from knockon.policies.solver import Limit, minimise

FRONT_POINTS = 7
# The range that the data has seen leaves out this share at each end, where its errors lie.
RARE_SHARE = 0.05


@dataclass(frozen=True)
class Lever:
    """A factor that one kind of measure moves, upwards (1) or downwards (-1)."""

    factor: str
    policy: str
    direction: int
    whole: bool


LEVERS = (
    Lever("real_speed_kmh", "faster_acceleration", 1, whole=False),
    Lever("stops", "fewer_stops", -1, whole=True),
    Lever("supplement_min", "timetable_change", 1, whole=False),
    Lever("trains", "added_trains", 1, whole=True),
    Lever("junctions", "junction_priority", -1, whole=True),
    Lever("crossings_open", "crossing_upgrade", -1, whole=True),
    Lever("crossings_lights", "crossing_upgrade", -1, whole=True),
    Lever("sidings", "more_sidings", 1, whole=True),
    Lever("single_km", "double_track", -1, whole=False),
)
# The other factors add up over a run's sections.
_AVERAGED = (
    "real_speed_kmh",
    "planned_speed_kmh",
    "trains",
    "headway_min",
    "buffer_min",
    "priority",
)


@dataclass(frozen=True)
class Problem:
    """A variable for each lever: how far it moves from today. Amounts are a year's."""

    cost: float
    delay_hours: float
    unit_costs: Floats
    unit_hours: Floats
    most: Floats  # equation 7
    whole: list[bool]  # equation 10
    limits: list[Limit]

    def point(self, moves: Floats) -> tuple[float, float]:
        cost, hours = (
            self.cost + self.unit_costs @ moves,
            self.delay_hours + self.unit_hours @ moves,
        )
        return round(float(cost), 2), round(float(hours), 2)

    def picked(self, value_of_time: float) -> Floats:
        return self._least(self.unit_costs + value_of_time * self.unit_hours)

    def front(self) -> list[Floats]:
        """The least cost for each of some evenly spaced delays."""
        first, last = (
            float(self.unit_hours @ self._least(aim)) for aim in (self.unit_costs, self.unit_hours)
        )
        # The slack keeps the last delay within reach of the solver's tolerance.
        hours = np.unique(np.linspace(first, last, FRONT_POINTS)) + 1e-6 * abs(last)
        return [self._least(self.unit_costs, (self.unit_hours, most)) for most in hours]

    def _least(self, objective: Floats, *limits: Limit) -> Floats:
        if not len(objective):
            return objective
        return minimise(objective, [*self.limits, *limits], 0, self.most, self.whole)


def operating_cost(rows: pl.DataFrame, costs: Costs, days: int) -> float:
    """Equations 3 to 5, for a year of rows like these."""
    planned_min = (pl.col("planned_departure") - pl.col("planned_start")).clip(0)
    amounts = rows.group_by("train_class").agg(
        pl.col("stops", "starts", "length_km").sum(), minutes=planned_min.sum()
    )
    total = sum(
        stops * costs.operating.stop
        + costs.running(km, minutes)
        + starts * costs.start_energy(name, costs.train(name).acceleration_ms2)
        for name, stops, starts, km, minutes in amounts.sort("train_class").iter_rows()
    )
    return total / days * costs.days_per_year


def optimise(
    rows: pl.DataFrame, estimator: Estimator, measures: Sequence[Measure], costs: Costs
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """`schemas.policy.Front` and `Optimum`, without currency and basis."""
    days, prices = rows["day"].n_unique(), _prices(rows, measures, costs)
    stations = pl.len() / pl.col("run_id").n_unique()
    parts = rows.with_columns(stations=stations.over("train_class", "track")).partition_by(
        GROUP, as_dict=True
    )
    fronts, optima = [], []
    for group, fit in estimator.fits.items():
        part, labels = parts[group], dict(zip(GROUP, group, strict=True))
        priced = {lever: price for (lever, name), price in prices.items() if name == group[0]}
        levers = [lever for lever in priced if lever.factor in fit.factors]
        seen = _seen(part, fit.factors)
        problem = _problem(part, fit, seen, {lever: priced[lever] for lever in levers}, costs, days)
        picked = problem.picked(costs.value_of_time)
        fronts += [labels | point for point in _front(problem, picked)]
        moves = {v.factor: v.direction * move for v, move in zip(levers, picked, strict=True)}
        for factor, (average, low, high) in seen.items():
            optimum = _today(factor, average) + moves.get(factor, 0)
            values = {"average": average, "optimum": optimum, "low": low, "high": high}
            optima.append(labels | {"factor": factor} | values)
    return pl.DataFrame(fronts), pl.DataFrame(optima)


def _problem(
    part: pl.DataFrame,
    fit: Regression,
    seen: dict[str, tuple[float, float, float]],
    prices: dict[Lever, Floats],
    costs: Costs,
    days: int,
) -> Problem:
    stations, delay_min = part["stations"][0], part["delay_min"].to_numpy()
    hours = part["hours"].to_numpy()
    # What a unit of each variable moves its factor by in one row, and so the delay.
    steps = np.array([1 / _per_run(lever.factor, stations) for lever in prices])
    minutes = steps * [lever.direction * fit.coefficient(lever.factor) for lever in prices]
    money, lost_hours = np.reshape([*prices.values()], (-1, 2)).T * steps * part.height
    most = []
    for lever in prices:
        average, low, high = seen[lever.factor]
        room = lever.direction * (
            (high if lever.direction > 0 else low) - _today(lever.factor, average)
        )
        most.append(max(np.floor(room + 1e-9) if lever.whole else room, 0))
    # Equation 9: stops and new sidings together need a station each. It implies equation 8.
    places = np.array(
        [lever.direction * (lever.factor in ("stops", "sidings")) for lever in prices]
    )
    stops = round(stations * part["stops"].to_numpy().mean())
    return Problem(
        operating_cost(part, costs, days),
        float(delay_min @ hours),
        money,
        minutes * hours.sum() + lost_hours,  # equation 6
        np.array(most),
        [lever.whole for lever in prices],
        [
            (places.astype(float), max(round(stations) - stops, 0)),
            # The regression knows nothing of delays below its cluster.
            (-minutes, delay_min.mean() - delay_min.min()),
        ],
    )


def _front(problem: Problem, picked: Floats) -> list[dict[str, object]]:
    chosen = problem.point(picked)
    points = {chosen, *map(problem.point, problem.front())}
    front: list[dict[str, object]] = []
    least = np.inf
    for cost, hours in sorted(points):
        if hours < least or (cost, hours) == chosen:
            front.append({"cost": cost, "delay_hours": hours, "chosen": (cost, hours) == chosen})
            least = hours
    return front


def _prices(
    rows: pl.DataFrame, measures: Sequence[Measure], costs: Costs
) -> dict[tuple[Lever, str], Floats]:
    """For each lever and class: the money and hours that moving it one unit in one row costs."""
    prices = {}
    for lever in LEVERS:
        own = [m for m in measures if m.policy == lever.policy and lever.factor in m.changes]
        moved = {m: rows.select(m.change(lever.factor).sum()).item() for m in own}
        for name in rows["train_class"].unique().sort():
            apt = [m for m in own if m.train_class == name or not m.operates]
            if units := abs(sum(moved[m] for m in apt)):
                money = sum(m.cost - m.operating_saved for m in apt)
                hours = -costs.timetabled_share * sum(m.timetabled_hours for m in apt)
                prices[lever, name] = np.array([money, hours]) / units
    return prices


def _seen(part: pl.DataFrame, factors: Sequence[str]) -> dict[str, tuple[float, float, float]]:
    """Each factor's average, low and high, for a run."""
    seen = {}
    for factor in factors:
        values = part[factor].drop_nulls().to_numpy() * _per_run(factor, part["stations"][0])
        low, high = np.quantile(values, [RARE_SHARE, 1 - RARE_SHARE])
        average = float(values.mean())
        ends = [low, high, average, _today(factor, average)]
        seen[factor] = average, float(min(ends)), float(max(ends))
    return seen


def _per_run(factor: str, stations: float) -> float:
    return 1 if factor in _AVERAGED else stations


def _today(factor: str, average: float) -> float:
    whole = any(lever.whole for lever in LEVERS if lever.factor == factor)
    return float(round(average)) if whole else average
