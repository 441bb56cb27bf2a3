"""Running the nightly flow once, now."""

import logging
import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from pathlib import Path

import polars as pl

from knockon.clock import zone_named
from knockon.errors import InputError, KnockonError, UnavailableError, WarehouseHeldError
from knockon.flows import servers
from knockon.home import Home, HomeLike, open_home
from knockon.jobs.run.graph import chosen_steps
from knockon.jobs.run.night import Night, failure
from knockon.jobs.run.turn import taking_turn
from knockon.loopback import address
from knockon.progress import log
from knockon.redaction import redacted
from knockon.warehouse.connection import check_writable, impatient
from knockon.warehouse.journal import newest, read_journal


def run(
    paths: Sequence[str | os.PathLike[str]] | str | os.PathLike[str] = (),
    *,
    tz: str | None = None,
    steps: str | Sequence[str] | None = None,
    home: HomeLike = None,
) -> pl.DataFrame:
    """The nightly flow on the inbox and `paths`; with `steps`, only those and what they need.

    Returns one row a step: `step`, `outcome` (done, skipped or failed), `summary` and `took_s`.
    """
    home = open_home(home)
    given = [Path(path) for path in ([paths] if isinstance(paths, str | os.PathLike) else paths)]
    # Slips are found before the slow start of Prefect.
    zone_named(tz or home.settings.zone or "UTC")
    names = list(chosen_steps(steps))
    for path in given:
        if not path.exists():
            raise InputError(path, "there is no such file or folder")
    with taking_turn(home, "the nightly flow"):
        began = datetime.now(UTC)
        try:
            _flow(home, [str(path.absolute()) for path in given], tz, names)
        except Exception as error:
            if _steps_since(home, began).is_empty():
                Night(home, names[:1]).fail(names[0], error)
            raise
        return _steps_since(home, began).select("step", "outcome", "summary", "took_s")


def demo(*, home: HomeLike = None) -> pl.DataFrame:
    """Simulate a line, and `run` the nightly flow on it. A home with real data is refused."""
    from knockon.jobs.demo import write_inputs

    home = open_home(home)
    return run(write_inputs(home), home=home)


def _flow(home: Home, paths: list[str], tz: str | None, steps: list[str]) -> None:
    # A warehouse that can never be opened is refused at once. One that is held may be let go.
    with suppress(WarehouseHeldError), impatient(0):
        check_writable(home)
    with _prefect(home):
        from knockon.flows.nightly import nightly

        state = nightly(str(home.folder), paths, tz, steps, return_state=True)
        if not state.is_completed() and state.message != failure(newest(read_journal(home))):
            raise KnockonError(f"the nightly flow stopped: {redacted(str(state.message))}")


def _steps_since(home: Home, began: datetime) -> pl.DataFrame:
    """Never those of an earlier night."""
    return read_journal(home).filter(pl.col("started_at") >= began)


@contextmanager
def _prefect(home: Home) -> Iterator[None]:
    """The user's server, else the one that `serve` keeps for this home, else one of our own."""
    if (url := os.environ.get("PREFECT_API_URL")) or (url := servers.served_url(home)):
        with _talking_to(url):
            yield
    else:
        log.info("Starting Prefect ...")
        port = servers.free_port()
        with servers.prefect_server(home, port, serving=False) as server:
            # The slow imports overlap with the server's start.
            import knockon.flows.nightly  # noqa: F401

            server.wait_for(f"{(url := f'{address(port)}/api')}/health")
            with _talking_to(url):
                yield


@contextmanager
def _talking_to(url: str) -> Iterator[None]:
    from prefect.client.orchestration import get_client
    from prefect.events.worker import EventsWorker
    from prefect.logging.handlers import APILogHandler
    from prefect.settings import PREFECT_API_URL, temporary_settings

    with temporary_settings({PREFECT_API_URL: url}), _quiet_console():
        with get_client(sync_client=True) as client:
            if client.api_healthcheck() is not None:
                raise UnavailableError(f"the Prefect server at {redacted(url)} does not answer")
        try:
            yield
        finally:
            APILogHandler().flush()
            EventsWorker.drain_all()


@contextmanager
def _quiet_console() -> Iterator[None]:
    """Prefect's own lines and tracebacks go to its server; the terminal gets ours."""
    from prefect.logging.configuration import ensure_logging_setup
    from prefect.logging.handlers import PrefectConsoleHandler

    ensure_logging_setup()
    consoles = [
        one for one in logging.getLogger().handlers if isinstance(one, PrefectConsoleHandler)
    ]
    for console in consoles:
        console.addFilter(_never)
    try:
        yield
    finally:
        for console in consoles:
            console.removeFilter(_never)


def _never(record: logging.LogRecord) -> bool:
    return False
