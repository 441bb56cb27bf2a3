"""A model small enough to check by hand, trained the one way under the forecast's name."""

from dataclasses import dataclass, field
from datetime import date, timedelta

import polars as pl

from knockon.evaluation.days import window_split
from knockon.evaluation.model import Parts
from knockon.evaluation.scorecard import Scorecard
from knockon.evaluation.study import Study
from knockon.jobs.train import outline
from knockon.settings.operations import TrainingSettings

DAYS = [date(2025, 3, 1) + timedelta(days) for days in range(30)]
RULES = {"weak rule": 130.0, "strong rule": 100.0}


@dataclass
class Constant:
    """Always wrong by the same amount."""

    name = "forecast"
    error_s: float
    learnt_until: str

    def to_parts(self):
        return Parts(vars(self), {"days": pl.DataFrame({"day": [1]})})

    @classmethod
    def from_parts(cls, parts):
        return cls(**parts.settings)

    def predict(self, rows):
        return rows.with_columns(delay_s=self.error_s)


@dataclass
class Window:
    """It is its own fit. `scored` lists the days on which each model was scored."""

    error_s: float
    sizes: dict
    until: date | None
    study: Study
    scored: list = field(default_factory=list)
    kind = Constant
    example = rows = pl.DataFrame({"train": ["1"]})

    def __post_init__(self):
        self.split = window_split(self.sizes, TrainingSettings(), self.until)
        self.data, self.settings, self.params = [self.sizes], [self.error_s], {}
        self.model = Constant(self.error_s, str(self.split.seen[-1]))
        self.scores = self.score(self.model, self.split.test)

    def fit(self, tuned):
        return self

    def refit(self):
        return Constant(self.error_s, str(self.split.test[-1]))

    def score(self, model, days):
        self.scored.append((model.error_s, list(days)))
        errors = {"constant": float(model.error_s), **RULES}
        outcomes = [day for day in days for _ in range(self.sizes[day])]
        losses = pl.DataFrame({"service_date": outcomes}).with_columns(**errors)
        return Scorecard(
            "constant", list(RULES), losses, {k: {"mae": v} for k, v in errors.items()}
        )

    def log(self, entrant, run):
        if entrant == "constant":
            run.log_study(entrant, self.study)

    def results(self, version):
        return {}

    def in_words(self):
        return f"it is out by {self.error_s} s"


def enter(home, error_s, last, until=None, trials=(), last_size=20):
    """Train on the days up to the number `last`, and return the summary."""
    sizes = dict.fromkeys(DAYS[:last], 20) | {DAYS[last]: last_size}
    window = Window(error_s, sizes, until and DAYS[until], Study(list(trials)))
    return outline.train(home, window, replayed=True)
