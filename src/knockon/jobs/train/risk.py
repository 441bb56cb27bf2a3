"""The risk model's window, fit, scores and plots."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property

import polars as pl

from knockon.evaluation.days import on_days, window_split
from knockon.evaluation.scorecard import Scorecard
from knockon.evaluation.study import Params, Study
from knockon.home import Home
from knockon.jobs.dailyize import timings_until
from knockon.jobs.train import outline
from knockon.progress import log, stage
from knockon.risk.conflicts import expected_conflicts
from knockon.risk.figures import calibration_figure, conflicts_figure
from knockon.risk.model import INPUTS, RiskModel, choose_model
from knockon.risk.penalties import search_penalties
from knockon.risk.quantiles import QUANTILES
from knockon.risk.rules import outright_winner, scorecard
from knockon.risk.runs import Running, with_paths
from knockon.risk.services import service_traffic
from knockon.tracking.runs import Run
from knockon.tracking.serving import Standing, serving
from knockon.warehouse.events import read_line
from knockon.warehouse.meta import is_simulated


def train_risk(home: Home, running: Running) -> str:
    return outline.train(home, Window(home, running))


def champion(home: Home, running: Running) -> RiskModel:
    """It is trained first if there is none."""
    if Standing(home, RiskModel.name).champion is None:
        log.info("%s", train_risk(home, running))
    return serving(home, RiskModel)


class Window:
    kind = RiskModel

    def __init__(self, home: Home, running: Running) -> None:
        self.home, self.running, self.arrivals = home, running, running.arrivals
        sizes = dict(self.arrivals.group_by("service_date").len().rows())
        self.split = window_split(sizes, home.settings.training)
        self.data, self.settings = [running.runs, read_line(home)], [home.settings.risk]

    @cached_property
    def trains(self) -> pl.DataFrame:
        """With their features as they were known before the test days."""
        return self.trains_known(self.split.seen)

    @cached_property
    def timings(self) -> pl.DataFrame:
        return timings_until(self.home, self.split.seen[-1])

    def trains_known(self, days: Sequence[date]) -> pl.DataFrame:
        trains, _ = loaded_trains(self.home, self.running, days)
        return with_paths(trains, self.running, self.timings)

    @property
    def example(self) -> pl.DataFrame:
        return self.trains.select(INPUTS).head()

    def fit(self, tuned: Params | None) -> "Fit":
        split, seed = self.split, self.home.settings.training.seed
        trains_at_fit = self.trains_known(split.fit)
        studies: list[Study] = []
        if tuned:
            penalties = tuned["penalties"]
        else:
            with stage("Tuning the lasso's penalties"):
                fit = on_days(self.arrivals, split.fit)
                penalties, studies = search_penalties(fit, trains_at_fit, seed)
        with stage("Comparing the risk models"):
            model = choose_model(self.arrivals, split, trains_at_fit, self.trains, penalties, seed)
        model = replace(outright_winner(model), simulated=is_simulated(self.home))
        return Fit(self, model, {"penalties": penalties}, studies)

    def score(self, model: RiskModel, days: Sequence[date]) -> Scorecard:
        return scorecard(model, self.trains, on_days(self.arrivals, days))


@dataclass(frozen=True)
class Fit:
    window: Window
    model: RiskModel
    params: Params
    studies: Sequence[Study]

    @property
    def rows(self) -> pl.DataFrame:
        return on_days(self.window.arrivals, self.window.split.seen)

    @cached_property
    def scores(self) -> Scorecard:
        scores = self.window.score(self.model, self.window.split.test)
        rivals = {
            row["model"]: {name[:-2]: value for name, value in row.items() if name.endswith("_s")}
            | {"mae": row["mad_s"], "coverage": row["coverage"]}
            for row in self.model.scores.iter_rows(named=True)
        }
        return replace(scores, metrics={**scores.metrics, **rivals})

    def refit(self) -> RiskModel:
        window = self.window
        trains = window.trains_known(window.split.seen + window.split.test)
        return self.model.refitted(window.arrivals, trains, self.params["penalties"])

    def log(self, entrant: str, run: Run) -> None:
        model = self.model
        run.log({"model": entrant, "served": entrant == model.served, "seed": model.seed})
        if (calibration := model.calibration.filter(model=entrant)).height:
            run.log_table("calibration", calibration)
        if entrant == "lasso":
            penalties = model.coefficients.select("quantile", "penalty").unique()
            run.log({f"penalty_{quantile}": penalty for quantile, penalty in penalties.iter_rows()})
            run.log_table("coefficients", model.coefficients)
            if self.studies:
                log_penalties(run, self.studies)
        if entrant == model.served:
            run.log_figure("calibration", calibration_figure(model.calibration))
            run.log_figure("conflicts", conflicts_figure(model))

    def results(self, version: int) -> Mapping[str, pl.DataFrame]:
        """None: the step stores what the champion says, whichever version that is."""
        return {}

    def in_words(self) -> str:
        return f"each train's quantiles have a pinball loss of {self.scores.error:.1f} s"


def loaded_trains(
    home: Home, running: Running, known_days: Sequence[date] | None = None
) -> tuple[pl.DataFrame, list[str]]:
    """The trains with their features, and what was assumed."""
    settings = home.settings.risk
    traffic = service_traffic(running, read_line(home), settings.single_track, known_days)
    trains = expected_conflicts(traffic, settings.equal_weight, home.settings.training.seed)
    return trains, list(traffic.notes)


def log_penalties(run: Run, studies: Sequence[Study]) -> None:
    """All trials as a table. Only the median's become child runs: 250 would bury the rivals."""
    trials = [
        {"quantile": quantile, **trial.params, **trial.metrics}
        for quantile, study in zip(QUANTILES, studies, strict=True)
        for trial in study.trials
    ]
    run.log_table("trials", pl.DataFrame(trials).drop("loss"))
    run.log_study("median's penalty", studies[QUANTILES.index(0.5)])
