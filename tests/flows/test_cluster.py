import os
import signal
from contextlib import ExitStack

import pytest
from distributed import Client
from support.processes import (
    assert_same_results,
    champions,
    finish,
    small_home,
    start,
    wait_until,
)

from knockon.flows import servers
from knockon.home import open_home
from knockon.loopback import HOST, address
from knockon.tracking.store import tracking_uri

pytestmark = pytest.mark.processes
QUIET = ["--host", HOST, "--no-dashboard", "--dashboard-address", f"{HOST}:0"]


def test_a_cluster_that_loses_a_worker_gives_the_local_results(
    tmp_path, inputs, prefect, clean, monkeypatch
):
    local_champions = champions(clean)
    elsewhere = open_home(tmp_path / "elsewhere")
    elsewhere.make(elsewhere.mlruns)
    dask_port, mlflow_port = servers.free_port(), servers.free_port()
    scheduler = f"tcp://{HOST}:{dask_port}"
    home = small_home(tmp_path / "home", inputs, f"dask_scheduler = '{scheduler}'")
    with ExitStack() as stack:
        mlflow = stack.enter_context(
            servers.mlflow_server(elsewhere, tracking_uri(elsewhere), mlflow_port)
        )
        for name, call in {
            "scheduler": ["scheduler", "--port", str(dask_port)],
            "worker-1": ["worker", scheduler, "--nthreads", "1", "--no-nanny"],
            "worker-2": ["worker", scheduler, "--nthreads", "1", "--no-nanny"],
        }.items():
            stack.enter_context(servers.child(elsewhere, name, ["dask", *call, *QUIET], {}))
        mlflow.wait_for(f"{address(mlflow_port)}/health")
        cluster = stack.enter_context(Client(scheduler, timeout=120, set_as_default=False))
        cluster.wait_for_workers(2, timeout=120)
        process_ids = cluster.run(os.getpid)
        monkeypatch.setenv("MLFLOW_TRACKING_URI", address(mlflow_port))

        run = start(home, "run", env=prefect)
        busy = []

        def a_worker_is_busy():
            assert run.poll() is None, "no work reached the cluster"
            busy.extend(worker for worker, tasks in cluster.processing().items() if tasks)
            return busy

        wait_until(a_worker_is_busy)
        os.kill(process_ids[busy[0]], signal.SIGKILL)

        assert "working on this machine" not in finish(run)
        [done] = cluster.run(lambda dask_worker: dask_worker.state.executed_count).values()
        assert done > 5
        assert champions(home) == local_champions
    assert not (home.mlruns / "mlflow.db").exists()
    assert_same_results(home, clean)
