"""Learning the forecast from the past, replayed at many issue times."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
from typing import Self

import numpy as np
import polars as pl
from numpy.typing import NDArray
from sklearn.inspection import permutation_importance

from knockon.clock import DAY_S
from knockon.errors import MissingInputError
from knockon.evaluation.days import DaySplit, on_days
from knockon.evaluation.metrics import errors
from knockon.evaluation.rows import at_most, log_resolution_s, matrix
from knockon.evaluation.study import Params, Study, tune
from knockon.forecast import learners
from knockon.forecast.band import GROUPS, calibrate
from knockon.forecast.features import FEATURES, Railway
from knockon.forecast.habits import Habits, annotate_out_of_fold
from knockon.forecast.learners import Array, Band, BoostedBand, left_s, with_lean
from knockon.forecast.model import ForecastModel
from knockon.forecast.positions import STARTING_WITHIN_S
from knockon.forecast.timeline import timeline
from knockon.network.delay_types import DelayTypes
from knockon.network.graph import event_graph
from knockon.settings.forecast import ForecastSettings
from knockon.settings.next_event import NextEventSettings

col = pl.col

FEWEST_ROWS, SMALL_SAMPLE = 20, 20_000
# The events of one path are much alike, so a few from each of many paths teach the most.
ROWS_BUILT_PER_ROW_KEPT = 7
BAND_ROWS, TUNING_ROWS, CALIBRATION_ROWS, IMPORTANCE_ROWS = 50_000, 35_000, 90_000, 2000
TUNING_TREES = 100
CLUSTERED_EVENTS = 60_000


@dataclass(frozen=True)
class Lessons:
    """Past forecasts with their outcomes: `rows` are a sample, and `recent` are whole paths.

    `typed` has each event's delay type. `blank` is the model so far, without its trees.
    """

    rows: pl.DataFrame
    recent: pl.DataFrame
    typed: pl.DataFrame
    split: DaySplit
    blank: ForecastModel
    seed: int

    @classmethod
    def draw(
        cls,
        events: pl.DataFrame,
        split: DaySplit,
        types: DelayTypes,
        zone: str,
        settings: ForecastSettings,
        seed: int = 0,
    ) -> Self:
        line, silent_s = timeline(on_days(events, split.seen)), settings.silent_minutes * 60
        railway = Railway.of(annotate_out_of_fold(line), types, zone)
        most = min(settings.max_rows, max(line.height, SMALL_SAMPLE))
        rows, recent = _sample(railway, split.validation, most, silent_s, seed)
        if on_days(rows, split.fit).height < FEWEST_ROWS or not recent["actual_delay_s"].count():
            raise MissingInputError(
                f"needs more runs with actual times: it has {rows.height} forecasts to learn from"
            )
        lean = learners.fit_lean(rows)
        blank = ForecastModel(
            habits=Habits.learn(line),
            types=types,
            features=[*FEATURES, "lean_s"],
            lean=lean,
            median=None,
            band=BoostedBand(None, None),
            widening=[[0.0] * GROUPS] * 2,
            resolution_s=log_resolution_s(line["actual"]),
            silent_s=silent_s,
            run_days=_run_days(line),
            zone=zone,
        )
        typed = railway.line.select("delay_s", "type", "previous_delay_s", "ahead_delay_s")
        return cls(with_lean(rows, lean), recent, typed, split, blank, seed)

    def tune(self, trials: int) -> Study:
        fit, validation = (
            at_most(on_days(self.rows, days), TUNING_ROWS, self.seed)
            for days in (self.split.fit, self.split.validation)
        )
        features = _varied(fit, self.blank.features)
        arrays = [(matrix(rows, features), left_s(rows)) for rows in (fit, validation)]
        trial = partial(_trial, arrays[0], arrays[1], self.seed)
        return tune(trial, learners.SPACE, trials, self.seed, [learners.START])

    def fit(self, params: Params, without: Sequence[str] = ()) -> ForecastModel:
        """The median learns from every day. The band spares the newest, to be calibrated on."""
        wanted = [name for name in self.blank.features if name not in without]
        features = _varied(self._band_rows(), wanted)
        X, y = matrix(self.rows, features), left_s(self.rows)
        median = learners.boost(X, y, params, learners.MEDIAN_TREES, self.seed)
        return self.banded(replace(self.blank, features=features, median=median), BoostedBand)

    def banded(self, model: ForecastModel, kind: type[Band]) -> ForecastModel:
        rows = self._band_rows()
        model = replace(model, band=kind.fit(matrix(rows, model.features), left_s(rows), self.seed))
        return replace(model, widening=calibrate(model.quantiles(self.recent), model.resolution_s))

    def _band_rows(self) -> pl.DataFrame:
        return at_most(on_days(self.rows, self.split.fit), BAND_ROWS, self.seed)


def delay_types(
    events: pl.DataFrame, settings: NextEventSettings, params: Params | None, seed: int
) -> DelayTypes:
    """Clustered from the newest events, which are plenty. Without `params` they are tuned."""
    newest = events.sort("service_date", "run_id", "sequence").tail(CLUSTERED_EVENTS)
    delay_s = (col("actual") - col("planned")).dt.total_seconds()
    return DelayTypes.fit(event_graph(newest.with_columns(delay_s=delay_s)), settings, params, seed)


def importance(model: ForecastModel, rows: pl.DataFrame, seed: int) -> dict[str, float]:
    """The rise in the trees' error when a feature is shuffled. `lean_s` is shuffled as one."""
    rows = at_most(rows, IMPORTANCE_ROWS, seed)
    found = permutation_importance(
        model.median,
        matrix(rows, model.features),
        left_s(rows),
        scoring="neg_mean_absolute_error",
        n_repeats=1,
        random_state=seed,
    )
    return dict(zip(model.features, found.importances_mean.tolist(), strict=True))


def rows_a_minute(line: pl.DataFrame) -> float:
    """About how many rows these runs give if a forecast is issued every minute."""
    start_s = col("planned_s").min().over("run") - STARTING_WITHIN_S
    return float(line.select((col("planned_s") - start_s).sum()).item()) / 60


def issue_times(line: pl.DataFrame, every_min: int) -> NDArray[np.int64]:
    """Every so many minutes, from an hour before the first run until well after the last."""
    first_s, last_s = (int(time) for time in np.quantile(line["planned_s"].to_numpy(), [0, 1]))
    every_s = every_min * 60
    return np.arange((first_s - STARTING_WITHIN_S) // every_s * every_s, last_s + DAY_S, every_s)


def _sample(
    railway: Railway, recent_days: list[date], most: int, silent_s: int, seed: int
) -> tuple[pl.DataFrame, pl.DataFrame]:
    every_min = math.ceil(rows_a_minute(railway.line) / (most * ROWS_BUILT_PER_ROW_KEPT))
    # Times that drift against the clock meet each train at another place every day.
    while math.gcd(every_min, 1440) > 1:
        every_min += 1
    random = np.random.default_rng(seed)
    # The next events of running trains matter most, but the rest must be learnt too.
    share = pl.when(~col("started")).then(0.1).when(col("step") < 15).then(0.5).otherwise(0.2)
    kept, recent = [], []
    for rows in railway.rows(issue_times(railway.line, every_min), silent_s):
        drawn = pl.Series(random.random(rows.height)) < share
        kept.append(rows.filter(drawn, col("actual_delay_s").is_not_null()))
        recent.append(on_days(rows, recent_days))
    return at_most(pl.concat(kept), most, seed), _some_paths(pl.concat(recent))


def _some_paths(rows: pl.DataFrame) -> pl.DataFrame:
    rows = rows.with_columns(position=(col("step") == 0).cum_sum())
    stride = max(1, math.ceil(rows.filter("started").height / CALIBRATION_ROWS))
    return rows.filter(col("position") % pl.when("started").then(stride).otherwise(4 * stride) == 0)


def _trial(
    fit: tuple[Array, Array], validation: tuple[Array, Array], seed: int, params: Params
) -> dict[str, float]:
    # Half the trees at twice the pace rank settings in half the time.
    pace = params["learning_rate"] * learners.MEDIAN_TREES / TUNING_TREES
    trees = learners.boost(*fit, params | {"learning_rate": pace}, TUNING_TREES, seed)
    found = errors(validation[1], trees.predict(validation[0]))
    return {"loss": found["mae"], "validation_rmse": found["rmse"]}


def _varied(rows: pl.DataFrame, features: list[str]) -> list[str]:
    """Without those that this railway never gives, like single track on a double line."""
    return [name for name in features if rows[name].n_unique() > 1 or name == "anchor_s"]


def _run_days(line: pl.DataFrame) -> int:
    """How many dates after its service date a run may still be going."""
    days = (col("planned").dt.date() - col("service_date")).dt.total_days()
    return int(line.select(days.max().clip(1, 14)).item())
