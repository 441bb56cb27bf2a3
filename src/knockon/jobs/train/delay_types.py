"""The delay types that the next-event and forecast models share, tuned once for both."""

from collections.abc import Sequence
from datetime import date

import polars as pl

from knockon.evaluation.days import DaySplit, holding, window_split
from knockon.evaluation.study import Params
from knockon.home import Home
from knockon.jobs.train.tunings import keep_params, tuned_params
from knockon.network.delay_types import DelayTypes
from knockon.network.graph import event_graph
from knockon.parallel import one_thread
from knockon.progress import stage
from knockon.tracking.runs import tracked
from knockon.warehouse.events import events_a_day, read_events

NAME = "delay-types"
CLUSTERED_EVENTS = 100_000


def nightly(home: Home, until: date | None = None) -> None:
    """Tune them if that is due, before the two models start side by side."""
    split = window_split(events_a_day(home), home.settings.training, until)
    if tuned_params(home, NAME, split) is None:
        fitted(home, split)


def fitted(home: Home, split: DaySplit) -> tuple[DelayTypes, pl.DataFrame]:
    """From the newest days before the test, which are plenty; and those days' event graph."""
    graph, settings = _graph(home, split.seen), home.settings
    with stage("Clustering the delay types"), one_thread():
        kept = tuned_params(home, NAME, split)
        params = kept or _tuned(home, graph, split.seen[-1])
        types = DelayTypes.fit(graph, settings.next_event, params, settings.training.seed)
    if not kept and types.params:
        keep_params(home, NAME, split, types.params)
    return types, graph


def _graph(home: Home, days: Sequence[date]) -> pl.DataFrame:
    newest = holding(days[::-1], events_a_day(home), CLUSTERED_EVENTS, 1)
    return event_graph(read_events(home, newest[-1], newest[0]))


def _tuned(home: Home, graph: pl.DataFrame, last_day: date) -> Params | None:
    study = DelayTypes.tune(graph, home.settings.next_event, home.settings.training.seed)
    if not study.trials:
        return None
    with tracked(home, NAME, f"delay types {last_day}", graph.select("service_date")) as run:
        run.log(study.best.params, study.best.metrics)
        run.log_study("delay types", study)
    return study.best.params
