"""A named task for each step of the night.

Prefect caches nothing: each job knows from the warehouse whether its input has changed.
"""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

from prefect import Task, task
from prefect.cache_policies import NO_CACHE
from prefect.client.schemas.objects import State

from knockon.errors import MissingInputError, UnavailableError
from knockon.home import Home
from knockon.jobs import dailyize, explain, network, policies, report, risk
from knockon.jobs.ingest import night as intake
from knockon.jobs.run import notify, prune, publish
from knockon.jobs.run.night import Night
from knockon.jobs.train import delay_types, forecast, next_event

TASKS: dict[str, Task[[Night], str]] = {}


def _may_pass(_task: Any, _run: Any, state: State[Any]) -> bool:
    return isinstance(state.result(raise_on_failure=False), UnavailableError)


def _step(work: Callable[[Night], str]) -> Task[[Night], str]:
    name = work.__name__.removesuffix("_task").replace("_", "-")
    TASKS[name] = task(name=name, cache_policy=NO_CACHE, retry_condition_fn=_may_pass)(work)
    return TASKS[name]


@_step
def ingest_task(night: Night) -> str:
    """Load the inbox, and any paths given."""
    return night.attempt("ingest", partial(intake.nightly, paths=night.paths, tz=night.tz))


@_step
def dailyize_task(night: Night) -> str:
    """Group the non-daily trains into daily paths."""
    return night.attempt("dailyize", dailyize.nightly)


@_step
def network_task(night: Night) -> str:
    """Learn what several analyses share: the links between trains, and the delay types."""

    def shared(home: Home) -> str:
        with suppress(MissingInputError):  # The models' own steps say what they need.
            delay_types.nightly(home)
        return network.nightly(home)

    return night.attempt("network", shared)


@_step
def next_event_task(night: Night) -> str:
    """Train the model of the delay at a train's next event."""
    return night.attempt("next-event", next_event.nightly)


@_step
def forecast_task(night: Night) -> str:
    """Train the model of the rest of each train's journey."""
    return night.attempt("forecast", forecast.nightly)


@_step
def risk_task(night: Night) -> str:
    """Train the risk model, and assess the loaded trains."""
    return night.attempt("risk", risk.nightly)


@_step
def explain_task(night: Night) -> str:
    """Trace each delay to where it began."""
    return night.attempt("explain", explain.nightly)


@_step
def policies_task(night: Night) -> str:
    """Rank the mitigation measures."""
    return night.attempt("policies", policies.nightly)


@_step
def report_task(night: Night) -> str:
    """Write the morning report."""
    return night.attempt("report", report.nightly)


@_step
def prune_task(night: Night) -> str:
    """Drop old reports, trials and models."""
    return night.attempt("prune", prune.nightly)


@_step
def publish_task(night: Night) -> str:
    """Write the events and results as Parquet."""
    return night.attempt("publish", publish.nightly)


@_step
def notify_task(night: Night) -> str:
    """Send the alerts and the morning's answers."""
    return night.attempt("notify", notify.nightly)
