"""Training the forecast model, judging it against the champion, and backtesting it."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import date

import polars as pl

from knockon.errors import MissingInputError
from knockon.evaluation import plots
from knockon.evaluation.days import before_last_quarter, on_days
from knockon.evaluation.fingerprint import fingerprint
from knockon.evaluation.study import Params, Study
from knockon.forecast import scores
from knockon.forecast.features import PROPAGATION
from knockon.forecast.learners import ForestBand
from knockon.forecast.model import ForecastModel
from knockon.forecast.plots import by_horizon
from knockon.forecast.training import Lessons, delay_types, importance
from knockon.home import Home
from knockon.jobs.forecast.events import Window
from knockon.jobs.train.champions import Score, already_judged, contest
from knockon.jobs.train.tunings import keep_params, tuned_params
from knockon.network.plots import delay_types_figure
from knockon.progress import stage
from knockon.schemas.forecast import ForecastErrors
from knockon.tracking import registry
from knockon.tracking.runs import Run, tracked
from knockon.warehouse.events import service_dates
from knockon.warehouse.meta import railway_zone
from knockon.warehouse.results import save_results

NAME = ForecastModel.name
Scored = Mapping[str, pl.DataFrame]


@dataclass(frozen=True)
class _Fit:
    lessons: Lessons
    params: Params
    study: Study
    model: ForecastModel


def nightly(home: Home) -> str:
    return train(home, None)


def train(home: Home, until: date | None) -> str:
    """Fit on service dates up to `until`, or on all but the newest few, and hold the contest."""
    window, settings = Window.read(home, until), home.settings
    split, seed = window.split, settings.training.seed
    chosen = (settings.forecast, settings.next_event, seed, railway_zone(home))
    given = fingerprint(window.events, split, *chosen)
    if decision := already_judged(home, NAME, given):
        return decision
    kept = tuned_params(home, NAME, split)
    fit = _fitted(home, window, kept)
    if kept is None:
        keep_params(home, NAME, split, {"delay_types": fit.model.types.params} | fit.params)
    ours = _tested(window, fit.model)
    on = "test" if ours.height else "validation"
    scored = scores.with_baselines({NAME: ours if ours.height else _validated(fit)})
    table = scores.score_table(scored, seed)
    with _runs(home, fit, scored, table, job="train", scored_on=on) as run:
        example = window.events.head(100).with_columns(issued_at=pl.col("planned").min())
        version = registry.register(run, fit.model, example, split.seen[-1], given)
    if ours.height:
        # Stored before the decision, which is what marks this input as done.
        save_results(home, {"forecast_errors": ForecastErrors.validate(table)})

    def score(model: ForecastModel, days: list[date]) -> Score:
        rows = on_days(ours if model is fit.model else _tested(window, model), days)
        both = scores.with_baselines({NAME: scores.running(rows)})
        return Score(*(scores.metrics(both[name])["mae"] for name in (NAME, scores.OVERDUE_RULE)))

    tested = ours["service_date"].unique().to_list() if ours.height else []
    return f"{_summary(table, on)} {contest(home, fit.model, version, tested, score)}"


def backtest(home: Home, until: date | None) -> pl.DataFrame:
    """The forecast and its rivals beside the baselines, by horizon and by size of delay."""
    until = until or before_last_quarter(service_dates(home), home.settings.training)
    window = Window.read(home, until)
    if not window.split.test:
        raise MissingInputError(f"needs service dates after {until} to test on")
    fit = _fitted(home, window, tuned_params(home, NAME, window.split))
    with stage("Fitting the forecast's rivals"):
        models = {
            NAME: fit.model,
            f"{NAME} with a quantile forest's band": fit.lessons.banded(fit.model, ForestBand),
            f"{NAME} without propagation": fit.lessons.fit(fit.params, without=PROPAGATION),
        }
    with stage("Replaying the test days"):
        paths = scores.replayed(fit.model, window.for_test(), window.split.test)
        if not paths["actual_delay_s"].count():
            raise MissingInputError("needs a test run that reports after a forecast is issued")
        ours = {name: scores.outcomes(model, paths) for name, model in models.items()}
    scored = scores.with_baselines(ours)
    table = scores.score_table(scored, home.settings.training.seed)
    with _runs(home, fit, scored, table, job="backtest", scored_on="test"):
        hidden = ("by", "from_min", "to_min", "first_day", "last_day")
        return table.select(pl.lit(NAME).alias("task"), pl.exclude(hidden))


def _fitted(home: Home, window: Window, kept: Params | None) -> _Fit:
    settings, params = home.settings, dict(kept or {})
    seed, events = settings.training.seed, on_days(window.events, window.split.seen)
    with stage(f"Replaying {len(window.split.seen)} days for the forecast to learn from"):
        types = delay_types(events, settings.next_event, params.pop("delay_types", None), seed)
        zone = railway_zone(home)
        lessons = Lessons.draw(events, window.split, types, zone, settings.forecast, seed)
    study = Study([])
    if kept is None:
        with stage("Tuning the forecast model"):
            study = lessons.tune(settings.forecast.trials)
        params = study.best.params
    with stage(f"Fitting the forecast model on {lessons.rows.height:,} past forecasts"):
        return _Fit(lessons, params, study, lessons.fit(params))


def _tested(window: Window, model: ForecastModel) -> pl.DataFrame:
    if not window.split.test:
        return pl.DataFrame()
    with stage("Replaying the test days"):
        return scores.outcomes(model, scores.replayed(model, window.for_test(), window.split.test))


def _validated(fit: _Fit) -> pl.DataFrame:
    """With no test day, a stand-in that has not learnt the validation days is scored on them."""
    lessons = fit.lessons
    stand_in = replace(lessons, rows=on_days(lessons.rows, lessons.split.fit)).fit(fit.params)
    return scores.outcomes(stand_in, lessons.recent)


@contextmanager
def _runs(home: Home, fit: _Fit, scored: Scored, table: pl.DataFrame, **tags: str) -> Iterator[Run]:
    """A run for each baseline and rival, then the model's own, which is left open."""
    for name, rows in scored.items():
        if name != NAME:
            role = "baseline" if name in scores.BASELINES else "rival"
            with tracked(home, NAME, name, fit.lessons.rows, role=role, **tags) as run:
                _log_errors(run, rows)
    model, rows = fit.model, scores.running(scored[NAME])
    with tracked(home, NAME, NAME, fit.lessons.rows, role="served", **tags) as run:
        _log_errors(run, rows)
        run.log(fit.params | {"features": len(model.features), "resolution_s": model.resolution_s})
        run.log_study(NAME, fit.study)
        run.log_table("errors", table)
        run.log_figure("error_by_horizon", by_horizon(table))
        run.log_figure("importance", plots.importance(importance(model, rows, fit.lessons.seed)))
        run.log_figure("error_distribution", plots.error_distribution(scores.misses_s(scored)))
        run.log_figure("delay_types", delay_types_figure(fit.lessons.typed))
        yield run


def _log_errors(run: Run, rows: pl.DataFrame) -> None:
    rows = scores.running(rows)
    days = rows["service_date"]
    tested = {"test_first_day": days.min(), "test_last_day": days.max(), "test_rows": rows.height}
    run.log(tested, scores.metrics(rows))


def _summary(table: pl.DataFrame, on: str) -> str:
    ours, rule = (
        table.filter(model=name, by="all").row(0, named=True)
        for name in (NAME, scores.OVERDUE_RULE)
    )
    return (
        f"On the {on} days {ours['first_day']} to {ours['last_day']} the rest of a journey is "
        f"forecast to {ours['mae_s']:.1f} s on average, against {rule['mae_s']:.1f} s for the last "
        f"delay raised when overdue, and the band holds {ours['coverage']:.0%}."
    )
