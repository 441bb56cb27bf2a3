"""The deployment `nightly/knockon`, and the process that runs its flows."""

import sys
import threading
import time
from datetime import UTC, datetime
from typing import Any
from uuid import UUID

from prefect.client.orchestration import get_client
from prefect.client.schemas.filters import FlowRunFilter
from prefect.deployments import run_deployment
from prefect.runner import Runner
from prefect.schedules import Cron
from prefect.types.entrypoint import EntrypointType
from prefect.utilities.asyncutils import run_coro_as_sync

from knockon.flows.nightly import nightly
from knockon.home import Home, open_home
from knockon.jobs.run.night import freed_since
from knockon.jobs.run.turn import is_busy
from knockon.jobs.status.health import hours_missed
from knockon.warehouse.meta import railway_zone

NAME = "nightly/knockon"
LOOK_S = 20


def run_on_schedule(home: Home) -> None:
    runner = Runner(name="knockon", limit=1, query_seconds=3)
    deployment_id: Any = runner.add_flow(
        nightly,
        name="knockon",
        schedule=Cron(home.settings.nightly.cron, timezone=railway_zone(home)),
        parameters={"home": str(home.folder)},
        entrypoint_type=EntrypointType.MODULE_PATH,
    )
    _drop_runs_of_other_homes(home, deployment_id)
    if hours_missed(home, datetime.now(UTC)):
        run_deployment(NAME, timeout=0)
    threading.Thread(target=_retry_once_freed, args=[home], daemon=True).start()
    (home.working / "deployed").touch()
    run_coro_as_sync(runner.start())


def _drop_runs_of_other_homes(home: Home, deployment_id: UUID) -> None:
    """A copied home brings the original's waiting runs along, in Prefect's database."""
    waiting = FlowRunFilter.model_validate(
        {"deployment_id": {"any_": [deployment_id]}, "state": {"type": {"any_": ["SCHEDULED"]}}}
    )
    with get_client(sync_client=True) as client:
        for run in client.read_flow_runs(flow_run_filter=waiting):
            if run.parameters.get("home") != str(home.folder):
                client.delete_flow_run(run.id)


def _retry_once_freed(home: Home) -> None:
    """Run a night again that failed on a held warehouse, as soon as that is let go."""
    retried = None
    while True:
        time.sleep(LOOK_S)
        if not is_busy(home) and (night := freed_since(home)) not in (None, retried):
            run_deployment(NAME, timeout=0)
            retried = night


if __name__ == "__main__":
    run_on_schedule(open_home(sys.argv[1]))
