"""The forecast and its rivals beside the simple rules, and what each of its sources adds."""

from dataclasses import replace
from datetime import date

import polars as pl

from knockon.errors import MissingInputError
from knockon.evaluation.days import backtest_until
from knockon.forecast import columns, scores
from knockon.forecast.learners import forest_band
from knockon.home import Home
from knockon.jobs.train.forecast import NAME, Fit, Window, scorecard
from knockon.jobs.train.runs import scored_runs
from knockon.jobs.train.tunings import tuned_params
from knockon.network.daily_paths import NO_TIMINGS
from knockon.progress import stage
from knockon.warehouse.events import service_dates

SOURCES = {
    "propagation": columns.PROPAGATION,
    "inbound trains": columns.INBOUND,
    "meets": columns.MEETS,
    "estimates": columns.ESTIMATES,
}


def backtest(home: Home, until: date | None) -> pl.DataFrame:
    window = Window(home, backtest_until(service_dates(home), home.settings.training, until))
    fit = window.fit(tuned_params(home, NAME, window.split))
    if not fit.paths["actual_delay_s"].count():
        raise MissingInputError("needs a test run that reports after a forecast is issued")
    with stage("Fitting the forecast's rivals"):
        scored = scores.with_baselines({NAME: fit.answers} | _rivals(fit))
    errors = scores.score_table(scored, home.settings.training.seed)
    with scored_runs(home, NAME, fit.rows, scorecard(scored), fit.log, job="backtest"):
        table = pl.concat([errors, fit.silence], how="diagonal")
        hidden = ("by", "from_min", "to_min", "first_day", "last_day")
        return table.select(pl.lit(NAME).alias("task"), pl.exclude(hidden))


def _rivals(fit: Fit) -> dict[str, pl.DataFrame]:
    """Each is fitted anew. A source that this railway does not have is not left out."""
    used = {name for corrector in fit.model.correctors.values() for name in corrector.features}
    models = {"with a quantile forest's band": fit.lessons.fit(fit.params, band=forest_band)}
    for source, names in SOURCES.items():
        if used & set(names):
            models[f"without {source}"] = fit.lessons.fit(fit.params, without=names)
    found = {name: model.quantiles(fit.paths) for name, model in models.items()}
    if (past := fit.lessons.past).timings.height:
        alone = fit.window.fit(fit.params, replace(past, timings=NO_TIMINGS))
        found["without daily paths"] = alone.answers
    return {f"{NAME} {name}": rows for name, rows in found.items()}
