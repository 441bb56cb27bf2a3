"""The one way to train. A model plugs in a `Window`, whose `fit` gives a `Fit`."""

from collections.abc import Mapping, Sequence
from datetime import date
from typing import Protocol, TypeVar

import polars as pl

from knockon.errors import MissingInputError
from knockon.evaluation.days import DaySplit
from knockon.evaluation.fingerprint import fingerprint
from knockon.evaluation.model import Model
from knockon.evaluation.scorecard import Scorecard
from knockon.evaluation.study import Params
from knockon.home import Home
from knockon.jobs.train import champions
from knockon.jobs.train.contest import WHOLE_UNTIL, Verdict, evidence, hold_contest
from knockon.jobs.train.runs import scored_runs
from knockon.jobs.train.tunings import keep_params, tuned_params
from knockon.parallel import one_thread
from knockon.tracking import registry
from knockon.tracking.runs import Run
from knockon.tracking.serving import JUDGED_UNTIL, Served
from knockon.tracking.versions import TRAINED_UNTIL, Version
from knockon.warehouse.results import save_results

Fitted = TypeVar("Fitted", bound=Model, covariant=True)


class Fit(Protocol[Fitted]):
    """A model that has learnt the days before the test days."""

    @property
    def model(self) -> Fitted: ...

    @property
    def params(self) -> Params:
        """The settings to use again until a retune is due."""

    @property
    def rows(self) -> pl.DataFrame:
        """What it learnt from."""

    @property
    def scores(self) -> Scorecard:
        """On the test days."""

    def refit(self) -> Fitted:
        """With the same settings, on the test days too."""

    def log(self, entrant: str, run: Run) -> None:
        """The settings, tables and plots of one of the scorecard's entrants."""

    def results(self, version: int) -> Mapping[str, pl.DataFrame]:
        """The tables to store for the report."""

    def in_words(self) -> str:
        """What the error measures, like "the next event is forecast to 22.0 s on average"."""


class Window(Protocol[Served]):
    """The days that a model learns from and is tested on."""

    @property
    def kind(self) -> type[Served]: ...

    @property
    def split(self) -> DaySplit: ...

    @property
    def data(self) -> Sequence[object]:
        """All that a fit reads from the warehouse."""

    @property
    def settings(self) -> Sequence[object]: ...

    @property
    def example(self) -> pl.DataFrame:
        """A few rows of what `predict` takes."""

    def fit(self, tuned: Params | None) -> Fit[Served]:
        """Without settings, it tunes them on the validation days."""

    def score(self, model: Served, days: Sequence[date]) -> Scorecard:
        """Any version on some of the test days. The same days give the same outcomes."""


def train(home: Home, window: Window[Served], replayed: bool = False) -> str:
    """Fit, judge on days unseen, and if the fit wins, serve one that has learnt those days too.

    A `replayed` model is also asked about past days, which needs a fit that has not seen them.
    """
    name, split = window.kind.name, window.split
    data = fingerprint(*window.data, split)
    given = fingerprint(data, *window.settings, home.settings.training.seed)
    said = champions.settle(home, window.kind)
    if not said and (decision := champions.already_judged(home, name, given)):
        return decision
    with one_thread():
        tuned = tuned_params(home, name, split)
        fit = window.fit(tuned)
        if tuned is None:
            keep_params(home, name, split, fit.params)
        if fit.scores.losses.is_empty():
            raise MissingInputError(f"needs outcomes to test on, from {split.test[0]} on")
        verdict = hold_contest(home, window.kind, fit.model, fit.scores, split, data, window.score)
        tags = {"fingerprint": given, **evidence(fit.scores, data)}
        version = _registered(home, window, fit, verdict, tags, replayed)
    # Stored before the decision, which is what marks this input as done.
    save_results(home, fit.results(version.number))
    return " ".join([_summary(fit), *said, champions.decide(home, version, verdict)])


def _registered(
    home: Home,
    window: Window[Served],
    fit: Fit[Served],
    verdict: Verdict,
    tags: dict[str, object],
    replayed: bool,
) -> Version:
    split, model, judged = window.split, fit.model, None
    tags |= {TRAINED_UNTIL: split.seen[-1]}
    if verdict.won and split.held_back:
        model = fit.refit()
        tags |= {TRAINED_UNTIL: split.test[-1], WHOLE_UNTIL: split.whole_until}
        if replayed and not champions.has_winner_before(home, model.name, split.test[0]):
            judged, tags[JUDGED_UNTIL] = fit.model, split.seen[-1]
    with scored_runs(home, model.name, fit.rows, fit.scores, fit.log, job="train") as run:
        run.log({TRAINED_UNTIL: tags[TRAINED_UNTIL]})
        return registry.register(home, run, model, window.example, tags, judged)


def _summary(fit: Fit[Model]) -> str:
    scores = fit.scores
    first, last = scores.days[0], scores.days[-1]
    return (
        f"On the test {f'day {first}' if first == last else f'days {first} to {last}'} "
        f"{fit.in_words()}, against {scores.baseline_error:.1f} s for the best simple rule "
        f"({scores.baseline})."
    )
