"""Two estimates of what each factor does to delay: the paper's, and a pooled one."""

from dataclasses import dataclass

import numpy as np
import polars as pl
from numpy.typing import NDArray

from knockon.evaluation.metrics import errors
from knockon.policies.clusters import ON_TIME
from knockon.policies.factors import FACTORS
from knockon.policies.regression import Regression, regress
from knockon.policies.sections import ALL
from knockon.settings.policies import PoliciesSettings

GROUP = ("train_class", "track", "cluster")
Group = tuple[str, ...]

# Real speed and incidents are results of delay as much as causes, so the pooled model has neither.
# Crossings with barriers are the reference: a line has too few sections to tell all three types
# from the section's length.
POOLED_TERMS = (
    *("slack_used_min", "opposing_wait_min", "following_wait_min", "stops", "junctions"),
    *("crossings_open", "crossings_lights", "late_before_min", "restart_min", "planned_run_min"),
)
# A check at a station that should have been passed costs up to this much in braking and starting.
_RESTART_MIN = 2.0


@dataclass(frozen=True)
class Estimator:
    """`clustered` explains the delay itself, within each group; `pooled`, the lateness added."""

    name: str
    sizes: dict[Group, int]
    fits: dict[Group, Regression]  # none for a thin group

    @property
    def is_pooled(self) -> bool:
        return self.name == "pooled"

    def coefficients(self) -> pl.DataFrame:
        """`schemas.policy.Coefficients`, without its basis."""
        tables = [
            fit.table().select(*self._labels(group), pl.all()) for group, fit in self.fits.items()
        ]
        return pl.concat(tables) if tables else pl.DataFrame()

    def predictions(self, rows: pl.DataFrame) -> pl.DataFrame:
        """Each row's outcome in seconds, beside the prediction and its group's mean."""
        parts = [
            part.select(
                *self._labels(group),
                observed_s=60 * pl.col(_OUTCOMES[self.name]),
                predicted_s=pl.Series(60 * self.fits[group].predict(part)),
                baseline_s=60 * self.fits[group].mean_outcome,
            )
            for group, part in _groups(self.name, rows).items()
            if group in self.fits
        ]
        return pl.concat(parts) if parts else pl.DataFrame()

    def scores(self, predictions: pl.DataFrame) -> list[dict[str, object]]:
        """Rows of `schemas.policy.Fits`, without its basis."""
        parts = predictions.partition_by(GROUP, as_dict=True) if predictions.height else {}
        return [
            {
                **dict(zip(GROUP, group, strict=True)),
                "estimator": self.name,
                "sections": size,
                "r2": self.fits[group].r2 if group in self.fits else None,
                "note": None if group in self.fits else "too few sections for a regression",
                **_held_out(parts.get(group)),
            }
            for group, size in self.sizes.items()
        ]

    def _labels(self, group: Group) -> list[pl.Expr]:
        labels = zip((*GROUP, "estimator"), (*group, self.name), strict=True)
        return [pl.lit(value).alias(name) for name, value in labels]


_OUTCOMES = {"clustered": "delay_min", "pooled": "added_min"}
_TERMS = {"clustered": tuple(factor.name for factor in FACTORS), "pooled": POOLED_TERMS}


def estimate(
    name: str,
    rows: pl.DataFrame,
    settings: PoliciesSettings,
    day_weights: NDArray[np.int64] | None = None,
) -> Estimator:
    groups = _groups(name, rows.select(*GROUP, "day", _OUTCOMES[name], *_TERMS[name]))
    fits = {
        group: regress(part, _OUTCOMES[name], _TERMS[name], settings.max_inflation, day_weights)
        for group, part in groups.items()
        if part.height >= settings.min_sections
    }
    return Estimator(name, {group: part.height for group, part in groups.items()}, fits)


def with_pooled_terms(rows: pl.DataFrame) -> pl.DataFrame:
    late_before = pl.col("delay_before_min").clip(0)
    slack = pl.col("supplement_min") + pl.col("planned_dwell_min") - pl.col("shortest_dwell_min")
    checked = (pl.col("opposing_wait_min") + pl.col("following_wait_min")) * pl.col("passes")
    return rows.with_columns(
        added_min=pl.col("delay_min").clip(0) - late_before,
        late_before_min=late_before,
        slack_used_min=pl.min_horizontal(slack, late_before),
        restart_min=checked.shift(fill_value=0).clip(0, _RESTART_MIN) * (pl.col("position") > 0),
    )


def _groups(name: str, rows: pl.DataFrame) -> dict[Group, pl.DataFrame]:
    if name == "pooled":
        return {(ALL, ALL, ALL): rows}
    parts = rows.filter(pl.col("cluster") != ON_TIME).partition_by(GROUP, as_dict=True)
    return dict(sorted(parts.items(), key=lambda item: (*item[0][:2], item[1]["delay_min"].min())))


def _held_out(part: pl.DataFrame | None) -> dict[str, float | None]:
    if part is None:
        return {"held_out_sections": 0}
    model, baseline = (errors(part["observed_s"], part[by]) for by in ("predicted_s", "baseline_s"))
    return {
        "held_out_sections": part.height,
        "held_out_r2": model["r2"] if np.isfinite(model["r2"]) else None,
        "mad_s": model["mad"],
        "rmse_s": model["rmse"],
        "baseline_mad_s": baseline["mad"],
        "baseline_rmse_s": baseline["rmse"],
    }
