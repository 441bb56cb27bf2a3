"""Benefit against cost for each measure, on a yearly basis."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
import polars as pl
from numpy.typing import NDArray

from knockon.policies.best_set import BestSet, Taken
from knockon.policies.clusters import ON_TIME
from knockon.policies.costs import Costs
from knockon.policies.error import with_model_error
from knockon.policies.estimators import GROUP, Estimator
from knockon.policies.measure import Measure
from knockon.policies.optimisation import operating_cost
from knockon.policies.regression import Floats
from knockon.policies.savings import Saving, Savings
from knockon.policies.sections import ALL

# Multiples of the value of time.
OTHER_VALUES = (0.25, 0.5, 1, 2, 4)
_INTERVAL = {"bc_low": pl.Float64, "bc_high": pl.Float64}


class Appraisal:
    """`rows["hours"]` is the passenger-hours a year that a minute of lateness in a row stands for.

    Without `day_weights`, ratios have no interval.
    """

    def __init__(
        self,
        rows: pl.DataFrame,
        estimator: Estimator,
        measures: Sequence[Measure],
        costs: Costs,
        day_weights: NDArray[np.int64] | None,
    ) -> None:
        self._rows, self._estimator, self._measures, self._costs = rows, estimator, measures, costs
        self._day_weights = day_weights
        self._savings = Savings(rows, estimator, measures)
        self._hours = rows["hours"].to_numpy()
        self._share = rows["weight"].to_numpy() / rows["day"].n_unique()
        self._cost = np.array([measure.cost for measure in measures])
        self._operating = np.array([measure.operating_saved for measure in measures])
        self._timetabled = costs.timetabled_share * np.array([m.timetabled_hours for m in measures])
        self._found: dict[tuple[float | None, float], Taken] = {}

    def saved_minutes(self, taken: Taken) -> float:
        """Train-minutes a day."""
        return float(self._saving(taken).minutes @ self._share)

    def best_set(self, budget: float | None, multiple: float = 1) -> Taken:
        if (budget, multiple) not in self._found:
            value = self._costs.value_of_time * multiple
            besides = value * self._timetabled + self._operating
            self._found[budget, multiple] = self._sets.find(value, besides, budget)
        return self._found[budget, multiple]

    @cached_property
    def singly(self) -> pl.DataFrame:
        """Each measure by itself, in their order."""
        clusters = self._rows["cluster"].unique().sort()
        cluster = clusters.search_sorted(self._rows["cluster"]).to_numpy()
        table = []
        for number, measure in enumerate(self._measures):
            saving = self._saving([number])
            most = np.abs(np.bincount(cluster, saving.minutes * self._share))
            labels = measure.train_class, measure.track, clusters[int(most.argmax())]
            table.append(
                self._line(number, labels, saving.minutes, saving.deviations.sum(axis=0), 1)
            )
        return pl.DataFrame(table, schema_overrides=_INTERVAL)

    def by_cluster(self) -> pl.DataFrame:
        """Tables 4 and 5. Groups share a measure's cost by the late trains that it affects."""
        table, group = [], self._savings.group
        for number, measure in enumerate(self._measures):
            saving = self._saving([number])
            affected = measure.where & (pl.col("cluster") != ON_TIME)
            flags = self._rows.select(affected.fill_null(False)).to_series().to_numpy()
            counts = np.bincount(group[flags], minlength=len(self._estimator.fits))
            for at, labels in enumerate(self._estimator.fits):
                if counts[at]:
                    minutes, share = saving.minutes * (group == at), counts[at] / counts.sum()
                    table.append(self._line(number, labels, minutes, saving.deviations[at], share))
        return pl.DataFrame(table, schema_overrides=_INTERVAL) if table else pl.DataFrame()

    def ranking(self, budget: float | None) -> tuple[pl.DataFrame, pl.DataFrame]:
        """`schemas.policy.Policies` and `Stability`, without currency and basis."""
        stability = pl.concat(self._ranked(multiple, budget) for multiple in OTHER_VALUES)
        ranks = stability.group_by("number").agg(
            best_rank=pl.col("rank").min(), worst_rank=pl.col("rank").max()
        )
        ranked = self._ranked(1, budget).join(ranks, "number", maintain_order="left")
        # In order of rank, each is credited with what it adds to those before it.
        chosen = ranked.filter("chosen")["number"].to_list()
        totals = [self._benefit(tuple(sorted(chosen[:n]))) for n in range(len(chosen) + 1)]
        added = pl.col("number").replace_strict(
            chosen, np.diff(totals), default=None, return_dtype=pl.Float64
        )
        return ranked.with_columns(chosen_benefit=added), stability

    def front(self) -> pl.DataFrame:
        """The whole railway's: no measure, and the best set at each value of time."""
        picked = self.best_set(None)
        sets = {(), *(self.best_set(None, multiple) for multiple in OTHER_VALUES)}
        today = operating_cost(self._rows, self._costs, self._rows["day"].n_unique())
        late_hours = self._rows["delay_min"].clip(0).to_numpy() @ self._hours
        points = [
            {
                **dict.fromkeys(GROUP, ALL),
                "cost": today + (self._cost - self._operating)[list(taken)].sum(),
                "delay_hours": late_hours - self._all_hours(taken),
                "chosen": taken == picked,
            }
            for taken in sets
        ]
        return pl.DataFrame(points).sort("cost", "delay_hours")

    @cached_property
    def _sets(self) -> BestSet:
        return BestSet(self._plane, self.singly["hours"].to_numpy(), self._cost)

    @cached_property
    def _affected_hours(self) -> list[float]:
        """For each measure, the lateness of the runs that it acts on."""
        run = self._rows["run_id"].rle_id().to_numpy()
        late_hours = np.bincount(run, self._rows["delay_min"].clip(0).to_numpy() * self._hours)
        acts = (self._rows.select(m.where.fill_null(False)).to_series() for m in self._measures)
        return [late_hours[np.unique(run[flags.to_numpy()])].sum() for flags in acts]

    def _ranked(self, multiple: float, budget: float | None) -> pl.DataFrame:
        operating = pl.Series(self._operating)
        benefit = (pl.col("benefit") - operating) * multiple + operating
        return (
            self.singly.with_row_index("number")
            .with_columns(
                value_of_time=pl.lit(self._costs.value_of_time * multiple, pl.Float64),
                bc_ratio=benefit / pl.col("cost"),
                chosen=pl.col("number").is_in(self.best_set(budget, multiple)),
            )
            .sort(-pl.col("bc_ratio"), "description")
            .with_columns(rank=pl.int_range(1, pl.len() + 1, dtype=pl.Int32))
        )

    def _line(
        self, number: int, labels: Sequence[str], minutes: Floats, deviations: Floats, share: float
    ) -> dict[str, object]:
        measure, value = self._measures[number], self._costs.value_of_time
        cost = measure.cost * share
        besides = (value * self._timetabled[number] + self._operating[number]) * share
        daily_hours = np.bincount(self._rows["day"].to_numpy(), minutes * self._hours)
        benefit = value * daily_hours.sum() + besides
        low = high = None
        if self._day_weights is not None:
            hours = self._day_weights @ daily_hours + deviations
            affected = self._affected_hours[number] * share
            resampled = value * with_model_error(measure.policy, hours, affected) + besides
            low, high = np.quantile(resampled / cost, [0.025, 0.975])
        return {
            "policy": measure.policy,
            "description": measure.description,
            **dict(zip(GROUP, labels, strict=True)),
            "estimator": self._estimator.name,
            "saved_minutes": minutes @ self._share,
            "hours": daily_hours.sum(),
            "cost": cost,
            "capital": measure.capital * share,
            "benefit": benefit,
            "bc_ratio": benefit / cost,
            "bc_low": low,
            "bc_high": high,
            "illustrative": self._is_illustrative(measure),
        }

    def _is_illustrative(self, measure: Measure) -> bool:
        # A minute saved passes to other trains, so every class's passengers count.
        classes = self._rows["train_class"].unique()
        tables = [measure.priced_by, *(["operating"] if measure.operates else [])]
        return bool(self._costs.as_shipped(tables, classes))

    def _benefit(self, taken: Taken) -> float:
        operating = self._operating[list(taken)].sum()
        return float(self._costs.value_of_time * self._all_hours(taken) + operating)

    def _all_hours(self, taken: Taken) -> float:
        return float(self._sets.hours(taken) + self._timetabled[list(taken)].sum())

    def _saving(self, taken: Sequence[int]) -> Saving:
        return self._savings.of(taken, self._hours, with_slopes=False)

    def _plane(self, taken: Taken) -> tuple[float, Floats]:
        saving = self._savings.of(taken, self._hours)
        return float(saving.minutes @ self._hours), saving.slopes
