import json
import os
import signal
import subprocess
import urllib.request

import pytest
from support.processes import BIN, PATIENCE_S, finish, read_until, start

from knockon.flows import servers
from knockon.loopback import address
from knockon.warehouse.history import last_night

pytestmark = pytest.mark.processes


def test_the_deployment_runs_on_request_and_ctrl_c_stops_everything(home, knockon):
    board = address(board_port := servers.free_port())
    (home.folder / "feed").mkdir()
    home.settings_file.write_text(
        f"zone = 'Europe/Rome'\nlive = {{feed = 'feed', port = {board_port}}}"
    )
    ports = servers.free_port(), servers.free_port()
    prefect, mlflow = map(address, ports)
    serve = start(home, "serve", "--prefect-port", ports[0], "--mlflow-port", ports[1])
    try:
        said = read_until(serve, "Ctrl-C")
        assert prefect in said
        assert f"{mlflow}/#/experiments/" in said
        assert servers.answers(prefect)
        assert servers.answers(mlflow)
        assert board in said
        assert servers.answers(board)
        with urllib.request.urlopen(f"{prefect}/api/deployments/name/nightly/knockon") as answer:
            [schedule] = [entry["schedule"] for entry in json.load(answer)["schedules"]]
        assert (schedule["cron"], schedule["timezone"]) == ("0 3 * * *", "Europe/Rome")
        assert "served already" in knockon("serve").err

        (home.inbox / "log.csv").write_text(
            "service_date,train,station,planned_departure,actual_departure\n"
            "2025-03-03,1,A,08:00,08:02\n"
        )
        subprocess.run(
            [BIN / "prefect", "deployment", "run", "nightly/knockon", "--watch"],
            env={**os.environ, **servers.prefect_environment(home, ports[0])},
            check=True,
            timeout=PATIENCE_S,
        )
        assert "1 loaded" in last_night(home)["summary"][0]
        assert (home.reports / "latest.html").exists()
    finally:
        serve.send_signal(signal.SIGINT)
        finish(serve)
    assert not servers.answers(prefect)
    assert not servers.answers(mlflow)
    assert not servers.answers(board)
