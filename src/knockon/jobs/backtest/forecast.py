"""The forecast and its rivals beside the simple rules, by horizon and by size of delay."""

from datetime import date

import polars as pl

from knockon.errors import MissingInputError
from knockon.evaluation.days import backtest_until
from knockon.forecast import scores
from knockon.forecast.features import PROPAGATION
from knockon.forecast.learners import ForestBand
from knockon.home import Home
from knockon.jobs.train.forecast import NAME, Window, scorecard
from knockon.jobs.train.runs import scored_runs
from knockon.jobs.train.tunings import tuned_params
from knockon.progress import stage
from knockon.warehouse.events import service_dates


def backtest(home: Home, until: date | None) -> pl.DataFrame:
    window = Window(home, backtest_until(service_dates(home), home.settings.training, until))
    fit = window.fit(tuned_params(home, NAME, window.split))
    if not fit.paths["actual_delay_s"].count():
        raise MissingInputError("needs a test run that reports after a forecast is issued")
    with stage("Fitting the forecast's rivals"):
        models = {
            NAME: fit.model,
            f"{NAME} with a quantile forest's band": fit.lessons.banded(fit.model, ForestBand),
            f"{NAME} without propagation": fit.lessons.fit(fit.params, without=PROPAGATION),
        }
        ours = {name: scores.outcomes(model, fit.paths) for name, model in models.items()}
    scored = scores.with_baselines(ours)
    table = scores.score_table(scored, home.settings.training.seed)
    with scored_runs(home, NAME, fit.rows, scorecard(scored), fit.log, job="backtest"):
        hidden = ("by", "from_min", "to_min", "first_day", "last_day")
        return table.select(pl.lit(NAME).alias("task"), pl.exclude(hidden))
