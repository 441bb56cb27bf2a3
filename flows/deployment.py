"""The deployment `nightly/knockon`, and the process that runs its flows."""

import sys
from datetime import UTC, datetime

from prefect.deployments import run_deployment
from prefect.runner import Runner
from prefect.schedules import Cron
from prefect.types.entrypoint import EntrypointType
from prefect.utilities.asyncutils import run_coro_as_sync

from knockon.flows.nightly import nightly
from knockon.home import Home, open_home
from knockon.jobs.status.health import hours_missed
from knockon.warehouse.meta import railway_zone


def run_on_schedule(home: Home) -> None:
    runner = Runner(name="knockon", limit=1, query_seconds=3)
    runner.add_flow(
        nightly,
        name="knockon",
        schedule=Cron(home.settings.nightly.cron, timezone=railway_zone(home)),
        parameters={"home": str(home.folder)},
        entrypoint_type=EntrypointType.MODULE_PATH,
    )
    if hours_missed(home, datetime.now(UTC)):
        run_deployment("nightly/knockon", timeout=0)
    (home.working / "deployed").touch()
    run_coro_as_sync(runner.start())


if __name__ == "__main__":
    run_on_schedule(open_home(sys.argv[1]))
