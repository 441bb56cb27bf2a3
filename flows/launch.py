"""Running the nightly flow once, now."""

import logging
import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import polars as pl

from knockon.clock import zone_named
from knockon.errors import InputError, KnockonError, UnavailableError
from knockon.flows import servers
from knockon.home import Home, HomeLike, open_home
from knockon.jobs.run.turn import taking_turn
from knockon.progress import log
from knockon.warehouse.history import last_night


def run(
    paths: Sequence[str | os.PathLike[str]] | str | os.PathLike[str] = (),
    *,
    tz: str | None = None,
    home: HomeLike = None,
) -> pl.DataFrame:
    """The nightly flow on the inbox and `paths`.

    Returns one row a step: `step`, `outcome` (done, skipped or failed), `summary` and `took_s`.
    """
    home = open_home(home)
    given = [Path(path) for path in ([paths] if isinstance(paths, str | os.PathLike) else paths)]
    # Slips are found before the slow start of Prefect.
    zone_named(tz or home.settings.zone or "UTC")
    for path in given:
        if not path.exists():
            raise InputError(path, "there is no such file or folder")
    with taking_turn(home, "the nightly flow"):
        last_night(home)  # A warehouse that cannot be opened is refused here, too.
        with _prefect(home):
            from knockon.flows.nightly import nightly

            absolute = [str(path.absolute()) for path in given]
            state = nightly(str(home.folder), absolute, tz, return_state=True)
            if not state.is_completed() and isinstance(state.data, BaseException):
                raise KnockonError(f"the nightly flow stopped: {state.data}") from state.data
        return last_night(home).select("step", "outcome", "summary", "took_s")


def demo(*, home: HomeLike = None) -> pl.DataFrame:
    """Simulate a line, and `run` the nightly flow on it. A home with real data is refused."""
    from knockon.jobs.demo import write_inputs

    home = open_home(home)
    return run(write_inputs(home), home=home)


@contextmanager
def _prefect(home: Home) -> Iterator[None]:
    """The user's server, else the one that `serve` keeps for this home, else one of our own."""
    served = home.working / "prefect-url"
    if url := os.environ.get("PREFECT_API_URL"):
        with _talking_to(url):
            yield
    elif served.exists() and servers.answers(f"{served.read_text()}/health"):
        with _talking_to(served.read_text()):
            yield
    else:
        log.info("Starting Prefect ...")
        port = servers.free_port()
        with servers.prefect_server(home, port, serving=False) as server:
            # The slow imports overlap with the server's start.
            import knockon.flows.nightly  # noqa: F401

            server.wait_for(f"{(url := f'{servers.address(port)}/api')}/health")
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
                raise UnavailableError(f"the Prefect server at {url} does not answer")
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
