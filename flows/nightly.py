"""The nightly flow: the graph of `jobs.run.graph`, as Prefect tasks."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import polars as pl
from prefect import allow_failure, flow
from prefect.artifacts import create_markdown_artifact
from prefect.client.schemas.objects import State
from prefect.futures import PrefectFuture
from prefect.logging import get_run_logger
from prefect.states import Completed, Failed
from prefect.task_runners import ThreadPoolTaskRunner

from knockon.errors import KnockonError
from knockon.home import open_home
from knockon.jobs.run.graph import chosen_steps
from knockon.jobs.run.night import Night, failure
from knockon.jobs.run.turn import taking_turn
from knockon.jobs.status.health import Alert, known_alerts
from knockon.parallel import CORES, MOST_AT_ONCE, one_thread
from knockon.progress import log
from knockon.tasks.cluster import on_cluster
from knockon.tasks.steps import TASKS

_THREADS: Any = ThreadPoolTaskRunner(max(2, min(CORES, MOST_AT_ONCE)))


@flow(name="nightly", task_runner=_THREADS)
def nightly(
    home: str | None = None,
    paths: list[str] | None = None,
    tz: str | None = None,
    steps: list[str] | str | None = None,
) -> State[Any]:
    """Load the inbox and `paths`, run every analysis that the data allows, write the report.

    `steps` keeps to these steps, and what they need.
    """
    folder, graph = open_home(home), chosen_steps(steps)
    with _logging_to_prefect(), taking_turn(folder, "the nightly flow"):
        night = Night(folder, list(graph), paths or [], tz)
        try:
            with one_thread(), on_cluster(folder):
                _run(night, graph)
        except KnockonError as error:
            night.fail(next(iter(graph)), error)
        night.close()
        with night.patience():
            raised = known_alerts(folder)
        create_markdown_artifact(
            _summary(night.steps, raised), "nightly-summary", "The night's outcome"
        )
        for alert in raised:
            if alert.kind != "failed":
                log.warning("%s", alert.message)
    if message := failure(night.steps):
        return Failed(message=message)
    if raised:
        return Completed(name="Alert", message=" ".join(alert.message for alert in raised))
    return Completed()


def _run(night: Night, graph: dict[str, list[str]]) -> None:
    """Each step starts once those before it have ended. One that fails stops no other."""
    retry_s = list(night.home.settings.nightly.retry_s)
    started: dict[str, PrefectFuture[str]] = {}
    for name, before in graph.items():
        step = TASKS[name].with_options(retries=len(retry_s), retry_delay_seconds=retry_s)
        edges: list[Any] = [allow_failure(started[other]) for other in before]
        started[name] = step.submit(night, wait_for=edges, return_state=False)
    for future in started.values():
        future.wait()


def _summary(steps: pl.DataFrame, raised: list[Alert]) -> str:
    rows = steps.select("step", "outcome", "took_s", "summary").rows()
    return "\n".join(
        [
            *(f"**Alert.** {_plain(alert.message)}\n" for alert in raised),
            "| Step | Outcome | Seconds | Summary |\n|---|---|---|---|",
            *(f"| {a} | {b} | {took:.0f} | {_plain(text)} |" for a, b, took, text in rows),
        ]
    )


def _plain(text: str) -> str:
    """Summaries quote names from users' files, which must not become markup."""
    return " ".join(text.split()).translate({ord(sign): f"&#{ord(sign)};" for sign in "&<>|[]*_"})


class _ToPrefect(logging.Handler):
    def __init__(self) -> None:
        super().__init__()
        self.run_logger = get_run_logger()

    def emit(self, record: logging.LogRecord) -> None:
        self.run_logger.log(record.levelno, record.getMessage())


@contextmanager
def _logging_to_prefect() -> Iterator[None]:
    handler, level, propagates = _ToPrefect(), log.level, log.propagate
    log.addHandler(handler)
    log.setLevel(logging.INFO)
    log.propagate = False
    try:
        yield
    finally:
        log.removeHandler(handler)
        log.setLevel(level)
        log.propagate = propagates
