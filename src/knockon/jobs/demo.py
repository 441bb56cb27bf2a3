"""Giving a home the demo's simulated files."""

from pathlib import Path

from knockon.errors import KnockonError
from knockon.home import Home
from knockon.jobs.simulate import simulate
from knockon.progress import stage
from knockon.redaction import redacted
from knockon.tracking.store import is_own, tracking_uri
from knockon.tracking.versions import versions
from knockon.warehouse.connection import writing
from knockon.warehouse.history import read_history
from knockon.warehouse.meta import is_simulated, write_meta

INPUTS = ("line.csv", "timetable.csv", "log.csv")


def write_inputs(home: Home) -> list[Path]:
    """Mark the home as simulated, for good, and return the files to load."""
    if not is_simulated(home):
        _check_nothing_is_real(home)
    with stage("Simulating a fictional line"):
        simulate(home.simulated)
    with writing(home) as db:
        write_meta(db, "simulated", "true")
        write_meta(db, "zone", "UTC")
    return [home.simulated / name for name in INPUTS]


def _check_nothing_is_real(home: Home) -> None:
    if read_history(home, "loads").height or any(home.inbox.glob("*")):
        raise KnockonError(
            f"{home.folder} is a real railway's home; give the demo its own, "
            "like `knockon --home knockon-demo demo`"
        )
    if not is_own(home) and versions(home, "next-event"):
        uri = redacted(tracking_uri(home))
        raise KnockonError(f"{uri} holds another home's models; unset MLFLOW_TRACKING_URI")
