"""A scorecard in MLflow: a run for each entrant, alike for every model."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

import polars as pl

from knockon.evaluation.scorecard import Scorecard
from knockon.home import Home
from knockon.tracking.runs import Run, tracked


@contextmanager
def scored_runs(
    home: Home,
    experiment: str,
    learnt: pl.DataFrame,
    scores: Scorecard,
    log_more: Callable[[str, Run], None],
    job: str,
) -> Iterator[Run]:
    """The rules' and rivals' runs, then the model's own, which is left open.

    A bad day raises every error, so nights are compared by `gain`.
    """
    days = scores.days
    tested = {
        "test_first_day": days[0],
        "test_last_day": days[-1],
        "test_rows": scores.losses.height,
        "baseline": scores.baseline,
    }
    for name in sorted(scores.metrics, key=lambda name: name == scores.model):
        role = "served" if name == scores.model else "baseline" if name in scores.rules else "rival"
        tags = {"entrant": name, "role": role, "job": job, "scored_on": "test"}
        with tracked(home, experiment, f"{name} {days[-1]}", learnt, **tags) as run:
            metrics = scores.metrics[name]
            run.log(tested, {**metrics, "gain": scores.gain(metrics[scores.measure])})
            log_more(name, run)
            if name == scores.model:
                yield run
