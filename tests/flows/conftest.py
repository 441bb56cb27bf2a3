import os

import pytest
from filelock import FileLock
from support.processes import finish, small_home, start

from knockon.flows import servers
from knockon.home import open_home
from knockon.jobs.simulate import simulate
from knockon.loopback import address


@pytest.fixture(scope="session")
def inputs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("inputs")
    simulate(folder, days=12, seed=1)
    return folder


@pytest.fixture(scope="session")
def prefect(tmp_path_factory):
    """The environment that points a run at one shared Prefect server, to spare each a start."""
    home, port = open_home(tmp_path_factory.mktemp("prefect")), servers.free_port()
    with servers.prefect_server(home, port, serving=False) as server:
        server.wait_for(f"{address(port)}/api/health")
        yield servers.prefect_environment(home, port)


@pytest.fixture(scope="session")
def clean(tmp_path_factory, inputs, prefect):
    """A home after one undisturbed night. The first test worker to ask makes it for both."""
    base = tmp_path_factory.getbasetemp()
    folder = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "clean"
    with FileLock(folder.with_suffix(".lock")):
        if not folder.exists():
            finish(start(small_home(folder, inputs), "run", env=prefect))
    return open_home(folder)
