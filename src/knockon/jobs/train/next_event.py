"""Training the next-event model, and judging it against the champion."""

from dataclasses import dataclass
from datetime import date

import polars as pl

from knockon.evaluation import plots
from knockon.evaluation.days import on_days
from knockon.evaluation.fingerprint import fingerprint
from knockon.evaluation.study import Params, Study
from knockon.home import Home
from knockon.jobs.train import next_event_runs as runs
from knockon.jobs.train.champions import Score, already_judged, contest
from knockon.jobs.train.next_event_window import Window
from knockon.jobs.train.tunings import keep_params, tuned_params
from knockon.next_event import scores
from knockon.next_event.learners import BOOSTING
from knockon.next_event.model import INPUTS, NextEventModel
from knockon.progress import stage
from knockon.schemas.next_event import DelayClusters, NextEventScores
from knockon.tracking import registry
from knockon.warehouse.results import save_results

NAME = NextEventModel.name


@dataclass(frozen=True)
class _Fit:
    model: NextEventModel
    rows: pl.DataFrame
    params: Params
    types_study: Study
    study: Study


def nightly(home: Home) -> str:
    return train(home, None)


def train(home: Home, until: date | None) -> str:
    """Fit on service dates up to `until`, or on all but the newest few, and hold the contest."""
    window = Window.read(home, until)
    settings = home.settings
    given = fingerprint(window.events, window.split, window.zone, window.seed, settings.next_event)
    if decision := already_judged(home, NAME, given):
        return decision
    fit = _fitted(window)
    rows, forecasts = _tested(window, fit)
    version = _logged(window, fit, rows, forecasts, given)
    # Stored before the decision, which is what marks this input as done.
    _store(window, fit.model, forecasts, version)

    def score(model: NextEventModel, days: list[date]) -> Score:
        theirs = forecasts if model is fit.model else _forecasts(model, _rows(window, model))
        ours, theirs = on_days(forecasts, days), on_days(theirs, days)
        error = scores.metrics(theirs, BOOSTING.name)["mae"]
        return Score(error, scores.metrics(ours, scores.LINK_MEDIAN)["mae"])

    tested = on_days(forecasts, window.split.test)["service_date"].unique().to_list()
    return f"{_summary(window, forecasts)} {contest(home, fit.model, version, tested, score)}"


def _fitted(window: Window) -> _Fit:
    home, split = window.home, window.split
    kept = tuned_params(home, NAME, split)
    types, types_study = window.delay_types(kept["delay_types"] if kept else None)
    rows, study = window.rows_to_learn(types), Study([])
    if kept is None:
        with stage("Tuning the next-event model"):
            study = window.trials(rows).tune(BOOSTING, home.settings.next_event.trials)
        kept = {"delay_types": types.params, "boosting": study.best.params}
        keep_params(home, NAME, split, kept)
    with stage(f"Fitting the next-event model on {rows.height:,} events"):
        model = NextEventModel.fit(rows, types, window.zone, kept["boosting"], window.seed)
    return _Fit(model, rows, kept["boosting"], types_study, study)


def _tested(window: Window, fit: _Fit) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The test rows and their forecasts. With no test day, a stand-in's on the validation days."""
    model, split = fit.model, window.split
    if split.test and (rows := _rows(window, model)).height:
        return rows, _forecasts(model, rows)
    earlier = on_days(fit.rows, split.fit)
    stand_in = NextEventModel.fit(earlier, model.types, model.zone, fit.params, window.seed)
    rows = stand_in.usual.described(on_days(fit.rows, split.validation))
    return rows, _forecasts(stand_in, rows)


def _rows(window: Window, model: NextEventModel) -> pl.DataFrame:
    return model.usual.described(window.rows(window.split.test, model.types))


def _forecasts(model: NextEventModel, rows: pl.DataFrame) -> pl.DataFrame:
    return scores.forecasts(rows, {BOOSTING.name: model.regressor.predict(rows)})


def _scored_on(window: Window, forecasts: pl.DataFrame) -> str:
    return "test" if forecasts["service_date"][0] in window.split.test else "validation"


def _logged(
    window: Window, fit: _Fit, rows: pl.DataFrame, forecasts: pl.DataFrame, given: str
) -> registry.Version:
    home, model, trained_until = window.home, fit.model, window.split.seen[-1]
    tags = {"job": "train", "scored_on": _scored_on(window, forecasts)}
    runs.log_baselines(home, fit.rows, forecasts, **tags)
    with runs.scored_run(home, BOOSTING.name, fit.rows, forecasts, role="served", **tags) as run:
        runs.log_regressor(run, model.regressor, fit.params)
        run.log_study(BOOSTING.name, fit.study)
        runs.log_delay_types(run, model.types, fit.types_study, window.graph)
        runs.log_importance(run, model.regressor, rows, window.seed)
        misses_s = scores.misses_s(forecasts, scores.names(forecasts))
        run.log_figure("error_distribution", plots.error_distribution(misses_s))
        example = window.events.select(INPUTS).head(100)
        return registry.register(run, model, example, trained_until, given)


def _store(
    window: Window, model: NextEventModel, forecasts: pl.DataFrame, version: registry.Version
) -> None:
    clusters: pl.DataFrame = DelayClusters.validate(model.types.clusters(window.graph))
    tables = {"delay_clusters": clusters}
    if _scored_on(window, forecasts) == "test":
        days = forecasts["service_date"]
        table = scores.score_table(forecasts, window.seed).with_columns(
            baseline=pl.col("model") != BOOSTING.name,
            version=pl.when(model=BOOSTING.name).then(pl.lit(version.number, pl.Int64)),
            first_day=days.min(),
            last_day=days.max(),
        )
        tables["next_event_scores"] = NextEventScores.validate(table)
    save_results(window.home, tables)


def _summary(window: Window, forecasts: pl.DataFrame) -> str:
    ours, last, usual = (scores.metrics(forecasts, name)["mae"] for name in scores.names(forecasts))
    return (
        f"On {forecasts['service_date'].n_unique()} {_scored_on(window, forecasts)} days the next "
        f"event is forecast to {ours:.1f} s on average, against {last:.1f} s for the last delay "
        f"and {usual:.1f} s with the link's median change added."
    )
