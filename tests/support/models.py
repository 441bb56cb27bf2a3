"""A model small enough to check by hand, served under the forecast's name."""

from dataclasses import dataclass
from datetime import date, timedelta

import polars as pl

from knockon.evaluation.model import Parts
from knockon.jobs.train.champions import Score, contest
from knockon.tracking import registry
from knockon.tracking.runs import tracked

DAYS = [date(2025, 3, 1) + timedelta(days) for days in range(20)]


@dataclass
class Constant:
    """Always wrong by the same amount."""

    name = "forecast"
    error_s: float

    def to_parts(self):
        return Parts({"error_s": self.error_s})

    @classmethod
    def from_parts(cls, parts):
        return cls(**parts.settings)

    def predict(self, rows):
        return rows.with_columns(delay_s=self.error_s)


def enter(home, error_s, trained_until, scored=None, study=None):
    """Register a model and let it contest the champion."""
    model = Constant(error_s)
    with tracked(home, "forecast", "constant") as run:
        run.log(metrics={"mae": error_s})
        if study:
            run.log_study("constant", study)
        example = pl.DataFrame({"train": ["1"]})
        version = registry.register(run, model, example, trained_until, f"{error_s}{trained_until}")

    def score(model, days):
        if scored is not None:
            scored.append(days)
        return Score(model.error_s, 100)

    return contest(home, model, version, DAYS, score)
