"""The forecast model's window, fit, scores and plots."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date, timedelta
from functools import cached_property

import polars as pl

from knockon.evaluation import plots
from knockon.evaluation.days import DaySplit, on_days, window_split
from knockon.evaluation.rows import at_most
from knockon.evaluation.scorecard import Scorecard
from knockon.evaluation.study import Params, Study
from knockon.forecast import scores
from knockon.forecast.habits import Habits
from knockon.forecast.learners import with_lean
from knockon.forecast.model import ForecastModel
from knockon.forecast.plots import by_horizon
from knockon.forecast.timeline import timeline
from knockon.forecast.training import Lessons, importance
from knockon.home import Home
from knockon.jobs.forecast.events import logged_trains
from knockon.jobs.train import delay_types, outline
from knockon.network.plots import delay_types_figure
from knockon.progress import stage
from knockon.schemas.forecast import ForecastErrors
from knockon.tracking.runs import Run
from knockon.warehouse.events import events_a_day
from knockon.warehouse.meta import railway_zone

NAME = ForecastModel.name
Scored = Mapping[str, pl.DataFrame]


def nightly(home: Home) -> str:
    return train(home, None)


def train(home: Home, until: date | None) -> str:
    return outline.train(home, Window(home, until), replayed=True)


class Window:
    kind = ForecastModel

    def __init__(self, home: Home, until: date | None) -> None:
        own, training = home.settings.forecast, home.settings.training
        self.home, self.zone = home, railway_zone(home)
        self.split = window_split(
            events_a_day(home), training, until, own.window_days, own.window_events
        )
        self.events = logged_trains(home, self.split.fit[0], self.split.test[-1])
        self.data, self.settings = [self.events, self.zone], [own, home.settings.next_event]
        self.example = self.events.head(100).with_columns(issued_at=pl.col("planned").min())

    def fit(self, tuned: Params | None) -> "Fit":
        settings, split, study = self.home.settings, self.split, Study([])
        types, _ = delay_types.fitted(self.home, split)
        with stage(f"Replaying {len(split.seen)} days for the forecast to learn from"):
            seed = settings.training.seed
            lessons = Lessons.draw(self.events, split, types, self.zone, settings.forecast, seed)
        if tuned is None:
            with stage("Tuning the forecast model"):
                study = lessons.tune(settings.forecast.trials)
        # Format 1 kept the delay types' settings among these.
        params = {k: v for k, v in (tuned or study.best.params).items() if k != "delay_types"}
        with stage(f"Fitting the forecast model on {lessons.rows.height:,} past forecasts"):
            model = lessons.fit(params)
        with stage("Replaying the test days"):
            return Fit(self, model, params, lessons, self.paths(model, split.test), study)

    def score(self, model: ForecastModel, days: Sequence[date]) -> Scorecard:
        outcomes = scores.outcomes(model, self.paths(model, days))
        return scorecard(scores.with_baselines({NAME: outcomes}))

    def paths(self, model: ForecastModel, days: Sequence[date]) -> pl.DataFrame:
        """With the day before in view, whose running the first forecasts look back on."""
        events = self.events.filter(pl.col("service_date") >= days[0] - timedelta(days=1))
        return scores.replayed(model, events, days)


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
        return self.lessons.rows

    @cached_property
    def scored(self) -> Scored:
        return scores.with_baselines({NAME: scores.outcomes(self.model, self.paths)})

    @cached_property
    def scores(self) -> Scorecard:
        return scorecard(self.scored)

    @cached_property
    def table(self) -> pl.DataFrame:
        return scores.score_table(self.scored, self.lessons.seed)

    def refit(self) -> ForecastModel:
        """The test days' rows join the sample, and the band is calibrated on them."""
        lessons, split = self.lessons, self.window.split
        share = len(split.test) / len(split.seen + split.test)
        tested = with_lean(self.paths.drop_nulls("actual_delay_s"), lessons.blank.lean)
        parts = [(lessons.rows, 1 - share), (tested.select(lessons.rows.columns), share)]
        rows = (
            at_most(some, round(part * lessons.rows.height), lessons.seed) for some, part in parts
        )
        habits = Habits.learn(timeline(on_days(self.window.events, split.seen + split.test)))
        with stage("Fitting the forecast model again, with the test days"):
            return replace(
                lessons,
                rows=pl.concat(rows, how="vertical_relaxed"),
                recent=self.paths,
                split=DaySplit(split.seen, split.test, []),
                blank=replace(lessons.blank, habits=habits),
            ).fit(self.params)

    def log(self, entrant: str, run: Run) -> None:
        if entrant != NAME:
            return
        model, rows = self.model, scores.running(self.scored[NAME])
        run.log(self.params | {"features": len(model.features), "resolution_s": model.resolution_s})
        run.log_study(NAME, self.study)
        run.log_table("errors", self.table)
        run.log_figure("error_by_horizon", by_horizon(self.table))
        run.log_figure("importance", plots.importance(importance(model, rows, self.lessons.seed)))
        run.log_figure("error_distribution", plots.error_distribution(scores.misses_s(self.scored)))
        run.log_figure("delay_types", delay_types_figure(self.lessons.typed))

    def results(self, version: int) -> Mapping[str, pl.DataFrame]:
        return {"forecast_errors": ForecastErrors.validate(self.table)}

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
    return Scorecard(
        NAME, list(scores.BASELINES), running[NAME].select("service_date", **losses), metrics
    )
