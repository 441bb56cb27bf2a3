"""The nightly flow: ingest, every analysis that the data allows, then the report."""

import logging
import time
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from functools import partial
from typing import Any

from prefect import flow
from prefect.artifacts import create_markdown_artifact
from prefect.client.schemas.objects import State
from prefect.logging import get_run_logger
from prefect.states import Completed, Failed

from knockon.errors import KnockonError
from knockon.home import Home, open_home
from knockon.jobs import dailyize, explain, policies, report, risk
from knockon.jobs.ingest import night
from knockon.jobs.run import prune
from knockon.jobs.run.turn import taking_turn
from knockon.jobs.status.health import Alert, alerts
from knockon.jobs.train import forecast, next_event
from knockon.progress import log
from knockon.tasks.cluster import on_cluster
from knockon.tasks.steps import Job, step_task
from knockon.warehouse.history import begin_night, end_step, last_night

_AFTER_INGEST: dict[str, Job] = {
    "next-event": next_event.nightly,
    "forecast": forecast.nightly,
    "explain": explain.nightly,
    "risk": risk.nightly,
    "dailyize": dailyize.nightly,
    "policies": policies.nightly,
    "prune": prune.nightly,
    "report": report.nightly,
}


@flow(name="nightly")
def nightly(
    home: str | None = None, paths: list[str] | None = None, tz: str | None = None
) -> State[Any]:
    """Load the inbox and `paths`, run every analysis that the data allows, write the report."""
    folder = open_home(home)
    steps: dict[str, Job] = {
        "ingest": partial(night.nightly, paths=paths or [], tz=tz),
        **_AFTER_INGEST,
    }
    with _logging_to_prefect(), taking_turn(folder, "the nightly flow"), on_cluster(folder):
        started_at = datetime.now(UTC)
        begin_night(folder, started_at, list(steps))
        failed = [name for name, job in steps.items() if not _step(folder, started_at, name, job)]
        raised = alerts(folder)
        create_markdown_artifact(_summary(folder, raised), "nightly-summary", "The night's outcome")
        for alert in raised:
            if alert.kind != "failed":
                log.warning("%s", alert.message)
    if failed:
        return Failed(message=f"These steps failed: {', '.join(failed)}")
    if raised:
        return Completed(name="Alert", message=" ".join(alert.message for alert in raised))
    return Completed()


def _step(home: Home, started_at: datetime, name: str, job: Job) -> bool:
    """Run and record one step. Its failure must not stop the others."""
    log.info("== %s", name)
    started = time.monotonic()
    try:
        outcome, summary = step_task(name, job, home.settings.nightly.retry_s)(home)
    except Exception as error:
        outcome, summary = "failed", _explained(home, name, error)
    log.log(logging.ERROR if outcome == "failed" else logging.INFO, "%s: %s", outcome, summary)
    end_step(home, started_at, name, outcome, summary, time.monotonic() - started)
    return outcome != "failed"


def _explained(home: Home, step: str, error: Exception) -> str:
    if isinstance(error, KnockonError | OSError):
        return str(error)
    details = home.working / f"{step}-error.log"
    details.write_text("".join(traceback.format_exception(error)), encoding="utf-8")
    first_line = str(error).partition("\n")[0]
    return f"unexpected {type(error).__name__}: {first_line} (details in {details})"


def _summary(home: Home, raised: list[Alert]) -> str:
    steps = last_night(home).select("step", "outcome", "took_s", "summary")
    return "\n".join(
        [
            *(f"**Alert.** {_plain(alert.message)}\n" for alert in raised),
            "| Step | Outcome | Seconds | Summary |\n|---|---|---|---|",
            *(f"| {a} | {b} | {took:.0f} | {_plain(text)} |" for a, b, took, text in steps.rows()),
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
