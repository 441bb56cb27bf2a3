"""Whether a train that has stopped reporting is still running."""

from dataclasses import dataclass

import numpy as np
import polars as pl

from knockon.evaluation.rows import matrix
from knockon.forecast.trees import Trees

col = pl.col

# A late train is listed as running only while it is this likely to be heard from.
LEAST_CHANCE = 0.7
# A train that is listed as due or running, and forecast to end this late, is an alarm.
ALARM_S = 1800
# The simple rule: a train is silent once its next report is this overdue.
OVERDUE_S = 900
BY_RULE = (col("overdue_s") > OVERDUE_S).fill_null(False)
# With no chance to go by, a train that nothing has spoken of may well be outside the feed.
_IS_UNHEARD = ~col("started") & (col("overdue_s") > 180) & col("estimate_horizon_s").is_null()


@dataclass(frozen=True)
class Chance:
    """The chance that a run will report again, from the first row of its path."""

    features: list[str]
    trees: Trees

    def of(self, rows: pl.DataFrame) -> pl.Series:
        odds = self.trees.predict(matrix(rows, self.features))
        return pl.Series(1 / (1 + np.exp(-odds))).round(3)


def with_status(paths: pl.DataFrame, chance: Chance | None) -> pl.DataFrame:
    """Add `status` and `chance_running` to forecasts. With no `chance`, the rule decides."""
    first = paths.filter(step=0)
    ends_late = paths.filter(col("position").is_last_distinct())["p50_s"] >= ALARM_S
    # Nothing is amiss with a train that is neither behind its time nor expected to be.
    is_late = (col("now_s") > col("planned_s")) | ends_late
    learnt = pl.lit(chance.of(first)) if chance else pl.lit(None, pl.Float64)
    runs = first.select(
        chance_running=pl.when("all_cancelled").then(0.0).otherwise(learnt),
        silent=((learnt < LEAST_CHANCE) & is_late).fill_null(BY_RULE | _IS_UNHEARD),
        is_under_way=col("started") | (col("planned_s") > col("start_s")),
    )[paths.select((col("step") == 0).cum_sum() - 1).to_series()]
    return paths.with_columns(
        runs["chance_running"],
        status=pl.when("cancelled")
        .then(pl.lit("cancelled"))
        .when(runs["silent"])
        .then(pl.lit("silent"))
        .when(runs["is_under_way"])
        .then(pl.lit("running"))
        .otherwise(pl.lit("due")),
    )
