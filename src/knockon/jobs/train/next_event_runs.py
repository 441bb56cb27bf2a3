"""What the next-event jobs log to MLflow."""

from collections.abc import Iterator
from contextlib import contextmanager

import polars as pl

from knockon.evaluation import plots
from knockon.evaluation.study import Params, Study
from knockon.home import Home
from knockon.network.delay_types import DelayTypes
from knockon.network.plots import delay_types_figure
from knockon.next_event import scores
from knockon.next_event.model import NextEventModel
from knockon.next_event.regressor import Regressor
from knockon.tracking.runs import Run, tracked


@contextmanager
def scored_run(
    home: Home, name: str, fitted_on: pl.DataFrame, forecasts: pl.DataFrame, **tags: str
) -> Iterator[Run]:
    """A run with the errors of the column `name`: models and baselines all log the same."""
    with tracked(home, NextEventModel.name, name, fitted_on, **tags) as run:
        days = forecasts["service_date"]
        scored = {"test_first_day": days.min(), "test_last_day": days.max(), "test_rows": len(days)}
        run.log(scored, scores.metrics(forecasts, name))
        yield run


def log_baselines(
    home: Home, fitted_on: pl.DataFrame, forecasts: pl.DataFrame, **tags: str
) -> None:
    for name in scores.BASELINES:
        with scored_run(home, name, fitted_on, forecasts, role="baseline", **tags):
            pass


def log_regressor(run: Run, regressor: Regressor, params: Params) -> None:
    described = {"features": len(regressor.features), "resolution_s": regressor.resolution_s}
    run.log(params | described)


def log_importance(run: Run, regressor: Regressor, rows: pl.DataFrame, seed: int) -> None:
    run.log_figure("importance", plots.importance(regressor.importance(rows, seed)))


def log_delay_types(run: Run, types: DelayTypes, study: Study, graph: pl.DataFrame) -> None:
    run.log({f"delay_types_{key}": value for key, value in types.params.items()})
    run.log_study("delay types", study)
    run.log_table("delay_clusters", types.clusters(graph))
    run.log_figure("delay_types", delay_types_figure(types.typed(graph)))
