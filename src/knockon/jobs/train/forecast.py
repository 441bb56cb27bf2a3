"""The forecast model's window, fit, scores and plots."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from functools import cached_property

import polars as pl

from knockon.evaluation import plots
from knockon.evaluation.days import window_split
from knockon.evaluation.scorecard import Scorecard
from knockon.evaluation.study import Params, Study
from knockon.forecast import scores
from knockon.forecast.model import ForecastModel
from knockon.forecast.plots import by_horizon, chance_calibration
from knockon.forecast.replay import folds, replayed
from knockon.forecast.silence_scores import silence_metrics, silence_table
from knockon.forecast.training import Lessons, Past, importance
from knockon.home import Home
from knockon.jobs.dailyize import timings_until
from knockon.jobs.forecast.past import estimates_of, sampled_runs, totals_of
from knockon.jobs.network import network_of
from knockon.jobs.network.corrections import read_corrections
from knockon.jobs.train import delay_types, outline
from knockon.network.plots import delay_types_figure
from knockon.progress import stage
from knockon.schemas.forecast import ForecastErrors, ForecastSilence
from knockon.tracking.runs import Run
from knockon.warehouse.events import events_a_day, read_line
from knockon.warehouse.meta import railway_zone

NAME = ForecastModel.name
Scored = Mapping[str, pl.DataFrame]


def nightly(home: Home) -> str:
    return train(home, None)


def train(home: Home, until: date | None) -> str:
    return outline.train(home, Window(home, until), replayed=True)


class Window:
    """The test days are read with the day before, on which their first forecasts look back."""

    kind = ForecastModel

    def __init__(self, home: Home, until: date | None) -> None:
        own, sizes = home.settings.forecast, events_a_day(home)
        self.home, self.zone = home, railway_zone(home)
        self.split = split = window_split(sizes, home.settings.training, until, own.window_days)
        learnt_later = [split.test] if split.held_back else []
        self.totals = totals_of(home, folds(split.seen) + learnt_later, sizes)
        self.seen_totals = self.totals.where(pl.col("service_date") <= split.seen[-1])
        self.seen, self.tested = (
            sampled_runs(home, days, sizes, self.seen_totals)
            for days in (split.seen, [split.seen[-1], *split.test])
        )
        self.estimates = estimates_of(home, pl.concat([self.seen, self.tested]))
        self.data = [
            *(self.seen, self.tested, self.estimates, *self.totals.tables().values()),
            *(self.zone, read_line(home), read_corrections(home)),
        ]
        self.settings = [own, home.settings.next_event]
        self.example = self.seen.head(100).with_columns(issued_at=pl.col("planned").min())

    @cached_property
    def past(self) -> Past:
        home, last = self.home, self.split.seen[-1]
        types, _ = delay_types.fitted(home, self.split)
        timings, network = timings_until(home, last), network_of(home, last)
        return Past(self.seen, self.estimates, self.seen_totals, timings, network, types, self.zone)

    def fit(self, tuned: Params | None, past: Past | None = None) -> "Fit":
        settings, split, study = self.home.settings, self.split, Study([])
        past = past or self.past
        with stage(f"Replaying {len(split.seen)} days for the forecast to learn from"):
            lessons = Lessons.draw(past, settings.forecast, settings.training.seed)
        if tuned is None:
            with stage("Tuning the forecast model"):
                study = lessons.tune(split, settings.forecast.trials)
        # Format 1 kept the delay types' settings among these.
        params = {k: v for k, v in (tuned or study.best.params).items() if k != "delay_types"}
        with stage(f"Fitting the forecast model on {lessons.sample.rows.height:,} past forecasts"):
            model = lessons.fit(params)
        with stage("Replaying the test days"):
            return Fit(self, model, params, lessons, self.paths(model, split.test), study)

    def score(self, model: ForecastModel, days: Sequence[date]) -> Scorecard:
        running = scores.running(self.paths(model, days))
        return scorecard(scores.with_baselines({NAME: model.quantiles(running)}))

    def paths(self, model: ForecastModel, days: Sequence[date]) -> pl.DataFrame:
        events = self.tested.filter(pl.col("service_date") >= days[0] - timedelta(days=1))
        return replayed(model.railway(events, self.estimates), days, model.silent_s)


@dataclass(frozen=True)
class Fit:
    window: Window
    model: ForecastModel
    params: Params
    lessons: Lessons
    paths: pl.DataFrame
    study: Study

    @property
    def rows(self) -> pl.DataFrame:
        return self.lessons.sample.rows

    @cached_property
    def answers(self) -> pl.DataFrame:
        return self.model.answers(self.paths)

    @cached_property
    def scored(self) -> Scored:
        return scores.with_baselines({NAME: self.answers})

    @cached_property
    def scores(self) -> Scorecard:
        return scorecard(self.scored)

    @cached_property
    def table(self) -> pl.DataFrame:
        return scores.score_table(self.scored, self.lessons.seed)

    @cached_property
    def silence(self) -> pl.DataFrame:
        return silence_table(self.answers, NAME)

    def refit(self) -> ForecastModel:
        network = network_of(self.window.home, self.window.split.test[-1])
        past = replace(self.lessons.past, totals=self.window.totals, network=network)
        with stage("Fitting the forecast model again, with the test days"):
            return self.lessons.refit(self.model, self.params, self.paths, past)

    def log(self, entrant: str, run: Run) -> None:
        if entrant != NAME:
            return
        model, rows, seed = self.model, scores.running(self.scored[NAME]), self.lessons.seed
        running = model.correctors["running"]
        told = {"features": len(running.features), "resolution_s": model.resolution_s}
        run.log(self.params | told, silence_metrics(self.silence, NAME))
        run.log_study(NAME, self.study)
        run.log_table("errors", self.table)
        run.log_table("silence", self.silence)
        run.log_figure("error_by_horizon", by_horizon(self.table))
        run.log_figure("chance_running", chance_calibration(self.silence))
        run.log_figure("importance", plots.importance(importance(running, rows, seed)))
        run.log_figure("error_distribution", plots.error_distribution(scores.misses_s(self.scored)))
        run.log_figure("delay_types", delay_types_figure(self.lessons.typed))

    def results(self, version: int) -> Mapping[str, pl.DataFrame]:
        return {
            "forecast_errors": ForecastErrors.validate(self.table),
            "forecast_silence": ForecastSilence.validate(self.silence),
        }

    def in_words(self) -> str:
        return (
            f"the band holds {self.scores.metrics[NAME]['coverage']:.0%}, and the rest of a "
            f"journey is forecast to {self.scores.error:.1f} s on average"
        )


def scorecard(scored: Scored) -> Scorecard:
    """Of the running trains."""
    running = {name: scores.running(rows) for name, rows in scored.items()}
    losses = {
        name: (rows["p50_s"] - rows["actual_delay_s"]).abs() for name, rows in running.items()
    }
    metrics = {name: scores.metrics(rows) for name, rows in running.items() if rows.height}
    rules = [name for name in scores.BASELINES if name in scored]
    return Scorecard(NAME, rules, running[NAME].select("service_date", **losses), metrics)
