"""Table 7 of Zhang et al. on the home's own events."""

from dataclasses import dataclass
from datetime import date
from functools import partial

import polars as pl

from knockon.errors import MissingInputError
from knockon.evaluation import plots
from knockon.evaluation.days import backtest_until
from knockon.evaluation.study import Params, Study
from knockon.home import Home
from knockon.jobs.train import delay_types
from knockon.jobs.train.next_event import HAS_FORECASTS, Window, log_delay_types, log_regressor
from knockon.jobs.train.runs import scored_runs
from knockon.next_event import scores
from knockon.next_event.learners import (
    BOOSTING,
    PAPER_STATUS,
    PROPAGATION,
    RIVALS,
    STATUS,
    Learner,
)
from knockon.next_event.model import NextEventModel
from knockon.next_event.regressor import Regressor, Trials
from knockon.next_event.usual import UsualRunning
from knockon.parallel import spread
from knockon.progress import stage
from knockon.tracking.runs import Run
from knockon.warehouse.events import events_a_day

RIVAL_TRIALS = 3
WITHOUT = " without propagation"


@dataclass(frozen=True)
class _Entry:
    name: str
    learner: Learner
    params: Params
    features: list[str]


def backtest(home: Home, until: date | None) -> pl.DataFrame:
    """Each learner with and without the propagation features, and both baselines.

    `gain_s` is how much those features lower a learner's error, with its 95% interval.
    """
    dates = list(events_a_day(home, HAS_FORECASTS))
    days = Window(home, backtest_until(dates, home.settings.training, until)).days
    types, graph = delay_types.fitted(home, days.split)
    rows = days.rows_to_learn(types)
    test = UsualRunning.fit(rows).described(days.rows(days.split.test, types))
    if test.is_empty():
        raise MissingInputError("needs a test run with an actual time at two events, in order")
    studies = _tuned(days.trials(rows), home.settings.next_event.trials)
    entries = _entries(studies)
    with stage(f"Fitting {len(entries)} next-event models on {rows.height:,} events"):
        fitted = spread(partial(_fit, UsualRunning.out_of_fold(rows), days.seed), entries)
    params = {entry.name: entry.params for entry in entries}
    regressors = dict(zip(params, fitted, strict=True))
    forecasts = scores.forecasts(test, {name: r.predict(test) for name, r in regressors.items()})
    gains = {
        name: scores.gain(forecasts, name, name + WITHOUT, days.seed)
        for name in regressors
        if not name.endswith(WITHOUT)
    }

    def log(name: str, run: Run) -> None:
        if name not in regressors:
            return
        log_regressor(run, regressors[name], params[name])
        run.log(metrics={f"propagation_{key}": s for key, s in gains.get(name, {}).items()})
        if name in gains:
            misses_s = scores.misses_s(forecasts, [name, name + WITHOUT, *scores.BASELINES])
            run.log_figure("error_distribution", plots.error_distribution(misses_s))
        if name in studies:
            run.log_study(name, studies[name])
            run.log_figure(
                "importance", plots.importance(regressors[name].importance(test, days.seed))
            )
        if name == BOOSTING.name:
            log_delay_types(run, types, graph)

    with scored_runs(home, NextEventModel.name, rows, scores.scorecard(forecasts), log, "backtest"):
        return _table(forecasts, gains, days.seed)


def _tuned(trials: Trials, most: int) -> dict[str, Study]:
    studies = {}
    for learner in (BOOSTING, *RIVALS):
        with stage(f"Tuning {learner.name} for the next event"):
            count = most if learner is BOOSTING else min(most, RIVAL_TRIALS)
            studies[learner.name] = trials.tune(learner, count)
    return studies


def _entries(studies: dict[str, Study]) -> list[_Entry]:
    """A pair shares its settings, so that the propagation features are all that differs."""
    pairs = [(learner.name, learner, STATUS) for learner in (BOOSTING, *RIVALS)]
    pairs.append((f"{BOOSTING.name} on the paper's features", BOOSTING, PAPER_STATUS))
    return [
        _Entry(name + suffix, learner, studies[learner.name].best.params, status + added)
        for name, learner, status in pairs
        for suffix, added in (("", PROPAGATION), (WITHOUT, []))
    ]


def _fit(rows: pl.DataFrame, seed: int, entry: _Entry) -> Regressor:
    return Regressor.fit(rows, entry.learner, entry.params, entry.features, seed)


def _table(forecasts: pl.DataFrame, gains: dict[str, dict[str, float]], seed: int) -> pl.DataFrame:
    gained = pl.DataFrame([{"model": name} | gain for name, gain in gains.items()])
    return (
        scores.score_table(forecasts, seed)
        .join(gained, "model", "left", maintain_order="left")
        .select(
            pl.lit(NextEventModel.name).alias("task"),
            "model",
            pl.lit("all").alias("slice"),
            pl.exclude("model"),
        )
    )
