"""The lateness that measures save, alone or together, according to one estimator."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl
from scipy.sparse import csc_array

from knockon.policies.estimators import GROUP, Estimator
from knockon.policies.measure import Measure
from knockon.policies.regression import Floats
from knockon.policies.replay import PLANNED_LATER, QUICKER, WAITS_LESS, WAYS, Replay, Rows

# Lateness is measured from the plan, so this needs no coefficient.
LATER_PLAN = "later_plan_min"
_WAYS = {
    "opposing_wait_min": WAITS_LESS,
    "following_wait_min": WAITS_LESS,
    LATER_PLAN: PLANNED_LATER,
}


@dataclass(frozen=True)
class Saving:
    minutes: Floats  # of lateness, in each row
    slopes: Floats  # of the total's value, for more of each measure
    deviations: Floats  # of each group's value, with each resample's coefficients


@dataclass(frozen=True)
class _Effect:
    """What the measures do through one factor, on the rows that any of them touches."""

    way: int
    rows: Rows
    changes: csc_array  # a column for each measure
    lowest: Floats  # a change cannot take away more than is there
    group: Rows
    coefficients: Floats  # for each group
    deviations: Floats  # for each group and resample


class Savings:
    def __init__(
        self, rows: pl.DataFrame, estimator: Estimator, measures: Sequence[Measure]
    ) -> None:
        self._measures, self._groups = len(measures), len(estimator.fits) + 1
        self._replay = (Replay.of_trains if estimator.is_pooled else Replay.of_sections)(rows)
        factors = {factor for fit in estimator.fits.values() for factor in fit.factors}
        factors |= {LATER_PLAN} if estimator.is_pooled else set()
        changed = sorted(factors & {factor for measure in measures for factor in measure.changes})
        self.group = group = _group_numbers(rows, estimator)
        self._effects = [_effect(rows, estimator, group, measures, factor) for factor in changed]

    def of(self, taken: Sequence[int], value: Floats, with_slopes: bool = True) -> Saving:
        """Of these measures together. `value` is the worth of a minute saved in each row.

        It is quicker without the slopes of the other measures.
        """
        amounts = np.isin(np.arange(self._measures), taken).astype(float)
        gains = np.zeros((len(WAYS), len(value)))
        effects = [e for e in self._effects if with_slopes or e.changes[:, list(taken)].nnz]
        wanted = [effect.changes @ amounts for effect in effects]
        for effect, change in zip(effects, wanted, strict=True):
            made = np.maximum(change, effect.lowest)
            gains[effect.way, effect.rows] -= made * effect.coefficients[effect.group]
        minutes, worth = self._replay.run(gains, value)
        slopes, deviations = np.zeros(self._measures), np.zeros((self._groups, 1))
        for effect, change in zip(effects, wanted, strict=True):
            unit_worth = -worth[effect.way, effect.rows]
            free = change >= effect.lowest
            slopes += effect.changes.T @ (unit_worth * effect.coefficients[effect.group] * free)
            exposure = unit_worth * np.maximum(change, effect.lowest)
            by_group = np.bincount(effect.group, exposure, self._groups)
            deviations = deviations + by_group[:, None] * effect.deviations
        return Saving(minutes, slopes, deviations)


def _group_numbers(rows: pl.DataFrame, estimator: Estimator) -> Rows:
    """Each row's place among the fits; one past them if its group has none."""
    if estimator.is_pooled:
        return np.zeros(rows.height, dtype=np.int64)
    fitted = pl.DataFrame(list(estimator.fits), dict.fromkeys(GROUP, pl.String), orient="row")
    numbered = rows.select(GROUP).join(
        fitted.with_row_index(), GROUP, "left", maintain_order="left"
    )
    return numbered["index"].fill_null(fitted.height).cast(pl.Int64).to_numpy()


def _effect(
    rows: pl.DataFrame, estimator: Estimator, group: Rows, measures: Sequence[Measure], factor: str
) -> _Effect:
    cells = pl.concat(
        rows.lazy()
        .select("row", change=measure.change(factor), measure=number)
        .filter(pl.col("change") != 0)
        for number, measure in enumerate(measures)
        if factor in measure.changes
    ).collect()
    touched, place = np.unique(cells["row"].to_numpy().astype(np.int64), return_inverse=True)
    changes = csc_array(
        (cells["change"].to_numpy(), (place, cells["measure"].to_numpy())),
        shape=(len(touched), len(measures)),
    )
    way = _WAYS.get(factor, QUICKER)
    if factor == LATER_PLAN:
        lowest = np.zeros(len(touched))
        return _Effect(way, touched, changes, lowest, group[touched], -np.ones(1), np.zeros((1, 1)))
    fits = estimator.fits.values()
    coefficients = np.array([*(fit.coefficient(factor) for fit in fits), 0])
    deviations = np.array(np.broadcast_arrays(*(fit.deviations(factor) for fit in fits), [0.0]))
    present = rows[factor].fill_null(0).clip(0).to_numpy()[touched]
    # Only where less is better: so the total stays concave, and the best set can be proven.
    lowest = np.where(coefficients[group[touched]] > 0, -present.astype(float), -np.inf)
    return _Effect(way, touched, changes, lowest, group[touched], coefficients, deviations)
