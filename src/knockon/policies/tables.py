"""The method's tables, each by its name and checked against its schema."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import pandera.polars as pa
import polars as pl

from knockon.policies.advice import Advice
from knockon.policies.factors import factor_table
from knockon.policies.meets import meets_of
from knockon.policies.optimisation import optimise
from knockon.schemas import policies as schemas
from knockon.schemas.shaping import schema_of

TABLES = (
    *("ranking", "summary", "stability", "factors", "elbow", "clusters", "fits", "coefficients"),
    *("front", "optimum", "by_cluster", "meets"),
)
_LEADING = ("rank", "policy", "description")


@dataclass(frozen=True)
class Tables:
    advice: Advice
    estimator: str  # the one that ranks
    budget: float | None
    simulated: bool

    def table(self, name: str) -> pl.DataFrame:
        advice = self.advice
        makers: dict[str, tuple[type[pa.DataFrameModel], Callable[[], pl.DataFrame]]] = {
            "ranking": (schemas.Policies, lambda: self._ranking[0]),
            "summary": (schemas.Summary, self._summary),
            "stability": (schemas.Stability, lambda: self._ranking[1]),
            "factors": (schemas.Factors, lambda: factor_table(advice.rows)),
            "elbow": (schemas.Elbow, lambda: advice.clusters.elbow),
            "clusters": (schemas.Clusters, lambda: advice.clusters.ranges),
            "fits": (schemas.Fits, self._fits),
            "coefficients": (schemas.Coefficients, self._coefficients),
            "front": (schemas.Front, self._front),
            "optimum": (schemas.Optimum, lambda: self._optimised[1]),
            "by_cluster": (schemas.ByCluster, lambda: advice.appraisals["clustered"].by_cluster()),
            "meets": (schemas.Meets, self._meets),
        }
        model, make = makers[name]
        return self._conformed(make(), model)

    def _conformed(self, table: pl.DataFrame, model: type[pa.DataFrameModel]) -> pl.DataFrame:
        schema = schema_of(model)
        marks = {
            "currency": self.advice.costs.currency,
            "illustrative": self.advice.illustrative,
            "basis": "simulated" if self.simulated else "associations",
        }
        if table.is_empty():
            return schema.to_frame()
        absent = {name: pl.lit(marks.get(name)) for name in schema if name not in table}
        order = sorted(
            schema, key=lambda name: (name not in _LEADING, name in marks, name != "rank")
        )
        return model.validate(table.with_columns(**absent).cast(schema).select(order))

    @cached_property
    def _ranking(self) -> tuple[pl.DataFrame, pl.DataFrame]:
        return self.advice.appraisals[self.estimator].ranking(self.budget)

    @cached_property
    def _optimised(self) -> tuple[pl.DataFrame, pl.DataFrame]:
        advice = self.advice
        return optimise(advice.rows, advice.estimators["clustered"], advice.measures, advice.costs)

    def _summary(self) -> pl.DataFrame:
        advice, chosen = self.advice, self._ranking[0].filter("chosen")
        return advice.rows.select(
            first_day=pl.col("service_date").min(),
            last_day=pl.col("service_date").max(),
            days=advice.days,
            sections=pl.len(),
            estimator=pl.lit(self.estimator),
            value_of_time=advice.costs.value_of_time,
            late_minutes=pl.col("delay_min").clip(0).dot("weight") / advice.days,
            budget=self.budget,
            chosen_cost=chosen["cost"].sum(),
            chosen_benefit=chosen["chosen_benefit"].sum(),
            chosen_minutes=advice.appraisals[self.estimator].saved_minutes(tuple(chosen["number"])),
            notes=pl.lit("\n".join(advice.notes())),
        )

    def _fits(self) -> pl.DataFrame:
        held_out = self.advice.held_out
        scores = [
            score
            for name, estimator in self.advice.estimators.items()
            for score in estimator.scores(held_out[name])
        ]
        return pl.DataFrame(scores, infer_schema_length=None)

    def _coefficients(self) -> pl.DataFrame:
        tables = (estimator.coefficients() for estimator in self.advice.estimators.values())
        return pl.concat(tables, how="diagonal")

    def _front(self) -> pl.DataFrame:
        whole = self.advice.appraisals[self.estimator].front()
        return pl.concat([whole, self._optimised[0]], how="diagonal")

    def _meets(self) -> pl.DataFrame:
        rows, line = self.advice.rows, self.advice.line
        return pl.DataFrame() if line is None else meets_of(rows, line)
