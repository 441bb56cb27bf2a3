"""The next-event model's window, fit, scores and plots."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property

import polars as pl

from knockon.errors import MissingInputError
from knockon.evaluation import plots
from knockon.evaluation.days import window_split
from knockon.evaluation.scorecard import Scorecard
from knockon.evaluation.study import Params, Study
from knockon.home import Home
from knockon.jobs.train import delay_types, outline
from knockon.network.delay_types import DelayTypes
from knockon.network.plots import delay_types_figure
from knockon.next_event import scores
from knockon.next_event.learners import BOOSTING
from knockon.next_event.model import INPUTS, NextEventModel
from knockon.next_event.regressor import Regressor
from knockon.next_event.window import Days
from knockon.progress import stage
from knockon.schemas.next_event import DelayClusters, NextEventScores
from knockon.tracking.runs import Run
from knockon.warehouse.events import events_a_day, read_events, service_dates
from knockon.warehouse.meta import railway_zone

# A day on which no run has two actual times has nothing to forecast.
HAS_FORECASTS = pl.col("timed") > pl.col("timed_runs")


def nightly(home: Home) -> str:
    return train(home, None)


def train(home: Home, until: date | None) -> str:
    return outline.train(home, Window(home, until))


class Window:
    kind = NextEventModel

    def __init__(self, home: Home, until: date | None) -> None:
        sizes, own, training = (
            events_a_day(home, HAS_FORECASTS),
            home.settings.next_event,
            home.settings.training,
        )
        if not sizes and service_dates(home):
            raise MissingInputError("needs runs with an actual time at two events or more")
        self.home = home
        self.split = split = window_split(
            sizes, training, until, own.window_days, own.window_events
        )
        events = read_events(home, split.fit[0], split.test[-1]).select(*INPUTS, "delay_s")
        self.days = Days(split, sizes, events, railway_zone(home), own.max_rows, training.seed)
        self.data, self.settings = [events, self.days.zone], [own]
        self.example = events.select(INPUTS).head(100)

    def fit(self, tuned: Params | None) -> "Fit":
        days, study = self.days, Study([])
        types, graph = delay_types.fitted(self.home, self.split)
        rows = days.rows_to_learn(types)
        if tuned is None:
            with stage("Tuning the next-event model"):
                study = days.trials(rows).tune(BOOSTING, self.home.settings.next_event.trials)
        boosting = tuned["boosting"] if tuned else study.best.params
        with stage(f"Fitting the next-event model on {rows.height:,} events"):
            model = NextEventModel.fit(rows, types, days.zone, boosting, days.seed)
        test = days.rows(self.split.test, types)
        return Fit(days, model, {"boosting": boosting}, rows, test, graph, study)

    def score(self, model: NextEventModel, days: Sequence[date]) -> Scorecard:
        return scores.scorecard(_forecasts(model, self.days.rows(days, model.types)))


@dataclass(frozen=True)
class Fit:
    days: Days
    model: NextEventModel
    params: Params
    rows: pl.DataFrame
    test: pl.DataFrame
    graph: pl.DataFrame
    study: Study

    @cached_property
    def forecasts(self) -> pl.DataFrame:
        return _forecasts(self.model, self.test)

    @cached_property
    def scores(self) -> Scorecard:
        return scores.scorecard(self.forecasts)

    def refit(self) -> NextEventModel:
        rows, model = self.days.together(self.rows, self.test), self.model
        with stage("Fitting the next-event model again, with the test days"):
            return model.fit(rows, model.types, model.zone, self.params["boosting"], self.days.seed)

    def log(self, entrant: str, run: Run) -> None:
        if entrant != BOOSTING.name:
            return
        regressor, test = self.model.regressor, self.model.usual.described(self.test)
        log_regressor(run, regressor, self.params["boosting"])
        log_delay_types(run, self.model.types, self.graph)
        run.log_study(entrant, self.study)
        run.log_figure("importance", plots.importance(regressor.importance(test, self.days.seed)))
        misses_s = scores.misses_s(self.forecasts, scores.names(self.forecasts))
        run.log_figure("error_distribution", plots.error_distribution(misses_s))

    def results(self, version: int) -> Mapping[str, pl.DataFrame]:
        table = scores.score_table(self.forecasts, self.days.seed).with_columns(
            baseline=pl.col("model") != BOOSTING.name,
            version=pl.when(model=BOOSTING.name).then(pl.lit(version, pl.Int64)),
            first_day=self.scores.days[0],
            last_day=self.scores.days[-1],
        )
        return {
            "delay_clusters": DelayClusters.validate(self.model.types.clusters(self.graph)),
            "next_event_scores": NextEventScores.validate(table),
        }

    def in_words(self) -> str:
        return f"the next event is forecast to {self.scores.error:.1f} s on average"


def log_regressor(run: Run, regressor: Regressor, params: Params) -> None:
    run.log(params | {"features": len(regressor.features), "resolution_s": regressor.resolution_s})


def log_delay_types(run: Run, types: DelayTypes, graph: pl.DataFrame) -> None:
    run.log({f"delay_types_{key}": value for key, value in types.params.items()})
    run.log_table("delay_clusters", types.clusters(graph))
    run.log_figure("delay_types", delay_types_figure(types.typed(graph)))


def _forecasts(model: NextEventModel, rows: pl.DataFrame) -> pl.DataFrame:
    rows = model.usual.described(rows)
    return scores.forecasts(rows, {BOOSTING.name: model.regressor.predict(rows)})
