import resource
import signal
import socket
import time
from datetime import UTC, datetime, timedelta

import pytest
from support.processes import (
    ask,
    assert_same_results,
    champions,
    copied,
    finish,
    holding_open,
    read_until,
    small_home,
    start,
)

from knockon.jobs.run.night import freed_since
from knockon.loopback import HOST, address
from knockon.warehouse.connection import fetch, impatient
from knockon.warehouse.events import read_events, service_dates
from knockon.warehouse.history import last_night
from knockon.warehouse.journal import begin_night

pytestmark = pytest.mark.processes


def test_killed_at_any_stage_the_next_run_ends_as_a_clean_one(
    tmp_path, inputs, prefect, clean, knockon
):
    home = small_home(tmp_path, inputs)
    for moment in ("Loading", "Fitting the forecast", "== report"):
        with start(home, "run", env=prefect) as run:
            read_until(run, moment)
            time.sleep(0.2)
            run.kill()
        assert "The last flow was stopped" in knockon("status", home=home).out
    assert not (home.reports / "latest.html").exists()

    finish(start(home, "run", env=prefect))
    assert champions(home) == champions(clean)
    assert_same_results(home, clean)


def test_a_second_run_waits_while_status_and_forecast_answer(tmp_path, inputs, prefect, knockon):
    home = small_home(tmp_path, inputs)
    assert knockon("ingest", home.inbox, home=home).status == 0
    days = service_dates(home)
    assert knockon("train", "--until", days[6], home=home).status == 0

    first = start(home, "run", "--steps", "forecast", env=prefect)
    read_until(first, "Fitting the forecast")
    # Held still, the first run is sure to be in the middle of its training.
    first.send_signal(signal.SIGSTOP)
    try:
        second = start(home, "run", "--steps", "forecast", env=prefect)
        read_until(second, f"held by the nightly flow (process {first.pid},")
        assert "still to finish" in knockon("status", home=home).out
        forecast = knockon("forecast", "--at", f"{days[-1]}T12:00", "--out", "-", home=home)
        assert len(forecast.out.splitlines()) > 10
    finally:
        first.send_signal(signal.SIGCONT)
    finish(first)
    assert "No new data" in finish(second)


def test_a_full_disk_loses_nothing(tmp_path, inputs, clean, knockon):
    def no_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))

    home = small_home(tmp_path)
    assert knockon("ingest", inputs / "line.csv", home=home).status == 0
    said = finish(start(home, "ingest", inputs / "log.csv", preexec_fn=no_room), status=1)
    assert "File too large" in said
    assert read_events(home).is_empty()
    assert knockon("ingest", inputs, home=home).status == 0
    assert read_events(home).equals(read_events(clean))

    (report := tmp_path / "report.html").write_text("yesterday's")
    said = finish(start(home, "report", "--out", report, preexec_fn=no_room), status=1)
    assert "File too large" in said
    assert report.read_text() == "yesterday's"


def test_a_missed_night_and_a_dead_mlflow_lose_nothing(tmp_path, inputs, prefect, clean):
    home = small_home(tmp_path, inputs)
    begin_night(home, datetime.now(UTC) - timedelta(days=2), ["ingest"])
    with socket.socket() as dead:
        dead.bind((HOST, 0))
        url = address(dead.getsockname()[1]).replace("//", "//anna:s3cr%40t-word@")
        env = {**prefect, "MLFLOW_TRACKING_URI": url, "MLFLOW_HTTP_REQUEST_MAX_RETRIES": "0"}
        said = finish(start(home, "run", env=env), status=1)
    assert "A night was missed" in said
    assert f"the MLflow server at http://***@{url.partition('word@')[2]} does not answer" in said
    told = [
        said,
        str(ask(prefect, "logs", limit=200, sort="TIMESTAMP_DESC")),
        str(ask(prefect, "artifacts")),
    ]
    told += [file.read_text(errors="replace") for file in home.folder.rglob("*") if file.is_file()]
    assert not [text for text in told if "t-word" in text]
    done = last_night(home).filter(outcome="done")["step"]
    assert {"ingest", "explain", "report", "publish"} <= set(done)
    assert read_events(home).equals(read_events(clean))


@pytest.mark.parametrize("read_only", [True, False])
def test_a_night_that_an_analyst_keeps_out_says_so_and_is_filed_later(
    tmp_path, prefect, clean, knockon, monkeypatch, read_only
):
    home = copied(clean, tmp_path / "copy")
    (home.inbox / "new.csv").write_text(
        "service_date,train,station,planned_departure,actual_departure\n"
        f"2025-01-18,1,{read_events(home)['station'][0]},08:00,08:02\n"
    )
    monkeypatch.setenv("PREFECT_API_URL", prefect["PREFECT_API_URL"])
    monkeypatch.setattr("knockon.warehouse.connection.PATIENCE_S", 0.2)
    monkeypatch.setattr("knockon.jobs.run.night.impatient", lambda *_: impatient(0))
    with holding_open(home, read_only):
        call = knockon("run", "--steps", "explain", home=home)
        assert freed_since(home) is None
    assert call.status == 1
    assert "done" not in call.out
    assert call.err.count("warning: " + str(home.warehouse_file)) == 1  # one step's one retry
    assert freed_since(home)

    check = knockon("status", "--check", home=home)
    assert (check.status, "is held by" in check.out) == (1, True)
    assert knockon("run", "--steps", "ingest", home=home).status == 0
    assert "The steps dailyize, network, explain failed" in knockon("status", home=home).out
    assert fetch(home, "SELECT DISTINCT started_at FROM nights").height == 3
