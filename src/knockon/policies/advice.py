"""The whole method, from a log, a line and costs to its tables."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import polars as pl
from numpy.typing import NDArray

from knockon.errors import MissingInputError
from knockon.evaluation.days import on_days, split_days
from knockon.evaluation.metrics import day_weights
from knockon.network.links import Network
from knockon.policies.appraisal import Appraisal
from knockon.policies.clusters import DelayClusters, cluster_delays
from knockon.policies.costs import Costs, plain_key
from knockon.policies.estimators import Estimator, estimate, with_pooled_terms
from knockon.policies.factors import factor_table, factors_of
from knockon.policies.line_measures import line_measures
from knockon.policies.measure import Measure
from knockon.policies.retimed import retiming_measures
from knockon.policies.service_measures import service_measures
from knockon.policies.trial import simulated_savings
from knockon.retime.retiming import Retiming
from knockon.schemas.policies import ESTIMATORS
from knockon.settings import Settings
from knockon.simulation.scenario import Scenario

_NEEDS = {
    "retiming": "shifts that cut lateness on held-out days",
    "fewer_stops": "a short stop that other trains run through",
    "junction_priority": "a line file with a junction",
    "crossing_upgrade": "a line file with a level crossing that has no barriers",
    "more_sidings": "a line file with a station on single track that has no siding",
    "double_track": "a line file with single track",
}


@dataclass(frozen=True)
class Advice:
    """Each step is worked out when it is first asked for."""

    events: pl.DataFrame
    line: pl.DataFrame | None
    network: Network
    costs: Costs
    settings: Settings
    names: Mapping[str, str]
    retiming: Retiming | None = None  # of the same events

    @cached_property
    def rows(self) -> pl.DataFrame:
        """The factors, with each row's `day`, `cluster` and `hours`."""
        rows = self._factors
        passengers = self.costs.of_class("passengers", rows["train_class"].unique())
        yearly = self.costs.days_per_year / rows["service_date"].n_unique()
        return rows.with_columns(
            day=pl.col("service_date").rank("dense").cast(pl.Int64) - 1,
            cluster=self.clusters.label(pl.col("delay_min")),
            hours=pl.col("weight") * passengers * yearly / 60,
        )

    @cached_property
    def clusters(self) -> DelayClusters:
        most, seed = self.settings.policies.max_clusters, self.settings.training.seed
        return cluster_delays(self._factors["delay_min"], most, seed)

    @cached_property
    def days(self) -> int:
        return self.rows["day"].n_unique()

    @cached_property
    def estimators(self) -> dict[str, Estimator]:
        """Fitted on all the days."""
        settings = self.settings.policies
        return {name: estimate(name, self.rows, settings, self._resamples) for name in ESTIMATORS}

    @cached_property
    def held_out(self) -> dict[str, pl.DataFrame]:
        """Each estimator's predictions for the newest days, when fitted without them."""
        if self._resamples is None:
            return {name: pl.DataFrame() for name in ESTIMATORS}
        split = split_days(self.rows["service_date"].unique().to_list(), self.settings.training)
        seen, test = on_days(self.rows, split.seen), on_days(self.rows, split.test)
        settings = self.settings.policies
        return {name: estimate(name, seen, settings).predictions(test) for name in ESTIMATORS}

    @cached_property
    def measures(self) -> list[Measure]:
        measures = service_measures(self.rows, self.costs, self.names)
        if self.line is not None and self.rows["station_at"].count():
            measures += line_measures(self.rows, self.line, self.costs, self.names)
        if self.retiming is not None:
            measures += retiming_measures(self.rows, self.retiming, self.costs)
        return measures

    @cached_property
    def appraisals(self) -> dict[str, Appraisal]:
        return {
            name: Appraisal(self.rows, estimator, self.measures, self.costs, self._resamples)
            for name, estimator in self.estimators.items()
        }

    @cached_property
    def illustrative(self) -> bool:
        """Whether any measure uses a value that was left as shipped."""
        tables = {"operating", *(measure.priced_by for measure in self.measures)}
        return bool(self.costs.as_shipped(tables, self.rows["train_class"].unique()))

    def trial(self, scenario: Scenario, days: int, seed: int) -> pl.DataFrame:
        """`schemas.policy.Trial`. Only the simulated savings come from the scenario."""
        first = self.rows["service_date"][0]
        simulated = simulated_savings(scenario, self.measures, self.costs, first, days, seed)
        pooled = self.appraisals["pooled"].singly
        missed = self.costs.value_of_time * (simulated["hours"] - pooled["hours"])
        return pl.DataFrame(
            {
                "policy": [measure.policy for measure in self.measures],
                "description": [measure.description for measure in self.measures],
                "simulated_minutes": simulated["minutes"],
                "simulated_ratio": pooled["bc_ratio"] + missed / pooled["cost"],
                "bc_low": pooled["bc_low"],
                "bc_high": pooled["bc_high"],
                "illustrative": self.illustrative,
            }
            | {
                f"{name}_minutes": appraisal.singly["saved_minutes"]
                for name, appraisal in self.appraisals.items()
            }
        ).sort(-pl.col("simulated_minutes"), "description")

    def notes(self) -> list[str]:
        """What is missing, and what was assumed."""
        lacking = factor_table(self.rows).drop_nulls("needs").group_by("needs", maintain_order=True)
        notes = [
            f"Factors missing without {needs}: {', '.join(part['factor'])}."
            for (needs,), part in lacking
        ]
        for kind, needs in _NEEDS.items():
            if all(measure.policy != kind for measure in self.measures):
                notes.append(f"Not appraised: {kind.replace('_', ' ')}, for want of {needs}.")
        if self.line is not None and (off := self.rows["station_at"].null_count()):
            notes.append(f"{off / self.rows.height:.0%} of the sections are not in the line file.")
        if self._resamples is None:
            notes.append(
                f"Intervals and held-out scores need {self.settings.training.min_days} service "
                f"dates, and there are {self.days}."
            )
        changed = {factor for measure in self.measures for factor in measure.changes}
        notes += [
            f"No saving is credited through {factor}: {why}."
            for fit in self.estimators["pooled"].fits.values()
            for factor, why in fit.left_out.items()
            if factor in changed and self.rows[factor].sum()
        ]
        clustered = self.estimators["clustered"]
        if thin := len(clustered.sizes) - len(clustered.fits):
            notes.append(f"{thin} of {len(clustered.sizes)} groups are too thin for a regression.")
        known = {plain_key(name) for name in self.rows["train_class"].unique()}
        if unused := sorted(self.costs.own_classes - known):
            notes.append(f"The log has no class {', '.join(unused)}, which the cost file names.")
        return notes

    @cached_property
    def _factors(self) -> pl.DataFrame:
        rows = factors_of(self.events, self.line, self.network, self.settings.explain)
        if rows.height < (fewest := self.settings.policies.min_sections):
            raise MissingInputError(
                f"needs {fewest} runs over a section with an actual time at both ends, "
                f"and has {rows.height}"
            )
        return with_pooled_terms(rows)

    @cached_property
    def _resamples(self) -> NDArray[np.int64] | None:
        training = self.settings.training
        return day_weights(self.days, training.seed) if self.days >= training.min_days else None
