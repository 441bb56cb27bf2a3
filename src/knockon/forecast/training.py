"""Learning the forecast from the past."""

import operator
from collections.abc import Callable, Collection
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Self

import numpy as np
import polars as pl

from knockon.errors import MissingInputError
from knockon.evaluation.days import DaySplit, on_days
from knockon.evaluation.metrics import errors
from knockon.evaluation.rows import at_most, matrix
from knockon.evaluation.study import Params, Study, tune
from knockon.forecast import learners
from knockon.forecast.band import GROUPS, calibrate, log_clock
from knockon.forecast.columns import FEATURES
from knockon.forecast.corrector import KINDS, Band, Corrector, with_lean
from knockon.forecast.features import Railway
from knockon.forecast.habits import Habits, on_paths
from knockon.forecast.learners import left_s, varied
from knockon.forecast.model import ForecastModel
from knockon.forecast.replay import Sample, annotate_out_of_fold, drifting_times
from knockon.forecast.timeline import timeline
from knockon.forecast.totals import Totals
from knockon.forecast.trees import Array
from knockon.forecast.waits import with_inbound_forecast
from knockon.network.delay_types import DelayTypes
from knockon.network.links import Network
from knockon.parallel import spread
from knockon.settings.forecast import ForecastSettings

col = pl.col

FEWEST_ROWS, SMALL_SAMPLE = 20, 20_000
LEAN_ROWS, BAND_ROWS, TUNING_ROWS, IMPORTANCE_ROWS = 60_000, 30_000, 30_000, 2000
MEDIAN_TREES, TUNING_TREES = {"running": 200, "starting": 80, "waiting": 50}, 50
REFIT_ROWS, REFIT_TREES = 40_000, 12
CLOCK_EVENTS = 50_000

FitBand = Callable[[Array, Array, int], Band]


@dataclass(frozen=True)
class Past:
    """What a fit learns from. `events` may be a sample of runs, but the `totals` are of them all.

    Those are summed by `replay.folds` of the days.
    """

    events: pl.DataFrame
    estimates: pl.DataFrame
    totals: Totals
    timings: pl.DataFrame
    network: Network
    types: DelayTypes
    zone: str


@dataclass(frozen=True)
class Lessons:
    """The past as a `sample` of forecasts. `typed` has each event's delay type."""

    past: Past
    habits: Habits
    sample: Sample
    typed: pl.DataFrame
    clock: tuple[int, int]
    most_rows: int
    silent_s: int
    seed: int

    @classmethod
    def draw(cls, past: Past, settings: ForecastSettings, seed: int = 0) -> Self:
        line, silent_s = timeline(past.events, past.zone), settings.silent_minutes * 60
        totals = on_paths(past.totals, past.timings)
        annotated = annotate_out_of_fold(line, totals, past.timings)
        railway = Railway.of(annotated, past.estimates, past.network, past.types)
        most = min(settings.max_rows, max(line.height, SMALL_SAMPLE))
        sample = Sample.draw(railway.rows(drifting_times(line, most), silent_s), most, seed)
        if (rows := sample.rows.height) < FEWEST_ROWS:
            raise MissingInputError(
                f"needs more runs with actual times: it has {rows} forecasts to learn from"
            )
        typed = railway.line.select("delay_s", "type", "previous_delay_s", "ahead_delay_s")
        clock = log_clock(line["actual_s"].drop_nulls().tail(CLOCK_EVENTS))
        habits = Habits.learn(totals, past.timings)
        return cls(past, habits, sample, typed, clock, most, silent_s, seed)

    def tune(self, split: DaySplit, trials: int) -> Study:
        rows = _of_kind(self.sample, "running")
        rows = with_lean(rows, learners.fit_lean(at_most(rows, LEAN_ROWS, self.seed)))
        fit, validation = (
            at_most(_or_else(on_days(rows, days), rows), TUNING_ROWS, self.seed)
            for days in (split.fit, split.validation)
        )
        features = varied(fit, [*FEATURES, "lean_s"])
        arrays = [(matrix(rows, features), left_s(rows)) for rows in (fit, validation)]
        trial = partial(_trial, arrays[0], arrays[1], self.seed)
        return tune(trial, learners.SPACE, trials, self.seed, [learners.START])

    def fit(
        self, params: Params, without: Collection[str] = (), band: FitBand = learners.boosted_band
    ) -> ForecastModel:
        sample, past = self.sample, self.past
        corrector = partial(_corrector, params, without, band, self.seed)
        correctors = {"running": corrector(_of_kind(sample, "running"), MEDIAN_TREES["running"])}
        inbound = correctors["running"].corrected(sample.inbound)
        for kind in ("starting", "waiting"):
            rows = with_inbound_forecast(_of_kind(sample, kind), inbound)
            correctors[kind] = corrector(rows, MEDIAN_TREES[kind])
        model = ForecastModel(
            habits=self.habits,
            network=past.network,
            types=past.types,
            correctors=correctors,
            chance=learners.fit_chance(sample.positions, self.seed),
            widening=[[0.0] * GROUPS] * 2,
            resolution_s=self.clock[0],
            phase_s=self.clock[1],
            silent_s=self.silent_s,
            run_days=_run_days(past.events),
            zone=past.zone,
        )
        return _calibrated(model, with_inbound_forecast(sample.paths, inbound))

    def refit(
        self, model: ForecastModel, params: Params, paths: pl.DataFrame, past: Past
    ) -> ForecastModel:
        """The model once it has learnt later days too, which it has replayed as `paths`.

        Its trees stay, and more are grown on what they miss. All else is learnt anew, from a `past`
        that reaches to the end of those days.
        """
        later = Sample.draw([paths], self.most_rows // 4, self.seed)
        sample = Sample.joined([self.sample, later], self.most_rows, self.seed)
        inbound = model.correctors["running"].corrected(sample.inbound)
        correctors = dict(model.correctors)
        for kind, corrector in model.correctors.items():
            rows = at_most(_of_kind(sample, kind), REFIT_ROWS, self.seed)
            rows = with_lean(with_inbound_forecast(rows, inbound), corrector.lean)
            X = matrix(rows, corrector.features)
            missed_s = left_s(rows) - corrector.median.predict(X)
            more = learners.boost(X, missed_s, params, REFIT_TREES, self.seed)
            correctors[kind] = replace(corrector, median=corrector.median.plus(more))
        model = replace(
            model,
            habits=Habits.learn(on_paths(past.totals, past.timings), past.timings),
            network=past.network,
            correctors=correctors,
            chance=learners.fit_chance(sample.positions, self.seed),
        )
        return _calibrated(model, with_inbound_forecast(sample.paths, inbound))


def importance(corrector: Corrector, rows: pl.DataFrame, seed: int) -> dict[str, float]:
    """The rise in the trees' error when a feature is shuffled. `lean_s` is shuffled as one."""
    rows = with_lean(at_most(rows, IMPORTANCE_ROWS, seed), corrector.lean)
    X, y, random = matrix(rows, corrector.features), left_s(rows), np.random.default_rng(seed)

    def error(shuffled: str | None) -> float:
        is_shuffled = np.array(corrector.features) == shuffled
        mixed = np.where(is_shuffled, random.permutation(X), X)
        return errors(y, corrector.median.predict(mixed))["mae"]

    usual = error(None)
    return {name: error(name) - usual for name in corrector.features}


def _corrector(
    params: Params,
    without: Collection[str],
    band: FitBand,
    seed: int,
    rows: pl.DataFrame,
    trees: int,
) -> Corrector:
    """The median learns from every run. The band spares those that it is to be calibrated on."""
    rows = rows.with_columns(pl.lit(None, pl.Float64).alias(name) for name in without)
    lean = learners.fit_lean(at_most(rows, LEAN_ROWS, seed))
    rows = with_lean(rows, lean)
    spared = at_most(_or_else(rows.filter(~col("held")), rows), BAND_ROWS, seed)
    features = varied(spared, [*FEATURES, "lean_s"])
    fits: list[Callable[[], Any]] = [
        partial(learners.boost, matrix(rows, features), left_s(rows), params, trees, seed),
        partial(band, matrix(spared, features), left_s(spared), seed),
    ]
    return Corrector(features, lean, *spread(operator.call, fits))


def _of_kind(sample: Sample, kind: str) -> pl.DataFrame:
    """A log of one event a run has no running trains, and another may have no starts."""
    return _or_else(sample.rows.filter(KINDS[kind]), sample.rows)


def _calibrated(model: ForecastModel, paths: pl.DataFrame) -> ForecastModel:
    return replace(model, widening=calibrate(model.quantiles(paths)))


def _or_else(rows: pl.DataFrame, others: pl.DataFrame) -> pl.DataFrame:
    return rows if rows.height >= FEWEST_ROWS else others


def _trial(
    fit: tuple[Array, Array], validation: tuple[Array, Array], seed: int, params: Params
) -> dict[str, float]:
    # Fewer trees at a quicker pace rank settings in less time.
    pace = params["learning_rate"] * MEDIAN_TREES["running"] / TUNING_TREES
    trees = learners.boost(*fit, params | {"learning_rate": pace}, TUNING_TREES, seed)
    found = errors(validation[1], trees.predict(validation[0]))
    return {"loss": found["mae"], "validation_rmse": found["rmse"]}


def _run_days(events: pl.DataFrame) -> int:
    """How many dates after its service date a run may still be going."""
    days = (col("planned").dt.date() - col("service_date")).dt.total_days()
    return int(events.select(days.max().clip(1, 14)).item())
