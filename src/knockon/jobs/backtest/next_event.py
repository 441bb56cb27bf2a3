"""Table 7 of Zhang et al. on the home's own events."""

from dataclasses import dataclass
from datetime import date
from functools import partial

import polars as pl

from knockon.errors import MissingInputError
from knockon.evaluation import plots
from knockon.evaluation.days import before_last_quarter
from knockon.evaluation.study import Params, Study
from knockon.home import Home
from knockon.jobs.train import next_event_runs as runs
from knockon.jobs.train.next_event_window import HAS_FORECASTS, Window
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
from knockon.next_event.regressor import Regressor
from knockon.next_event.usual import UsualRunning
from knockon.parallel import spread
from knockon.progress import stage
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
    days = list(events_a_day(home, HAS_FORECASTS))
    window = Window.read(home, until or before_last_quarter(days, home.settings.training))
    if not window.split.test:
        raise MissingInputError(f"needs service dates after {until} to test on")
    types, types_study = window.delay_types()
    rows = window.rows_to_learn(types)
    test = UsualRunning.fit(rows).described(window.rows(window.split.test, types))
    if test.is_empty():
        raise MissingInputError("needs a test run with an actual time at two events, in order")
    studies = _tuned(window, rows)
    entries = _entries(studies)
    with stage(f"Fitting {len(entries)} next-event models on {rows.height:,} events"):
        fitted = spread(partial(_fit, UsualRunning.out_of_fold(rows), window.seed), entries)
    regressors = dict(zip((entry.name for entry in entries), fitted, strict=True))
    forecasts = scores.forecasts(test, {name: r.predict(test) for name, r in regressors.items()})
    gains = {
        name: scores.gain(forecasts, name, name + WITHOUT, window.seed)
        for name in regressors
        if not name.endswith(WITHOUT)
    }
    runs.log_baselines(home, rows, forecasts, job="backtest")
    for entry in entries:
        name, regressor = entry.name, regressors[entry.name]
        with runs.scored_run(home, name, rows, forecasts, job="backtest", role="rival") as run:
            runs.log_regressor(run, regressor, entry.params)
            run.log(metrics={f"propagation_{key}": s for key, s in gains.get(name, {}).items()})
            run.log_study(name, studies.get(name, Study([])))
            if name in gains:
                misses_s = scores.misses_s(forecasts, [name, name + WITHOUT, *scores.BASELINES])
                run.log_figure("error_distribution", plots.error_distribution(misses_s))
            if name in studies:
                runs.log_importance(run, regressor, test, window.seed)
            if name == BOOSTING.name:
                runs.log_delay_types(run, types, types_study, window.graph)
    return _table(forecasts, gains, window.seed)


def _tuned(window: Window, rows: pl.DataFrame) -> dict[str, Study]:
    trials, most = window.trials(rows), window.home.settings.next_event.trials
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
