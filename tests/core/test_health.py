import threading
import time
from datetime import UTC, date, datetime, timedelta

from knockon.jobs.ingest.inbox import settled
from knockon.jobs.run.turn import taking_turn
from knockon.jobs.status.health import alerts
from knockon.warehouse.history import record
from knockon.warehouse.journal import begin_night, end_step

NOW = datetime.now(UTC)


def night(home, hours_ago, rejected=0, error=80.0, baseline=100.0, outcome="done"):
    at = NOW - timedelta(hours=hours_ago)
    begin_night(home, at, ["ingest"])
    if outcome:
        end_step(home, at, "ingest", outcome, "log.csv is cut off", 1)
    rows = {"rows_read": 100, "rows_loaded": 100 - rejected, "rows_rejected": rejected}
    file = {"load_id": 1000 - hours_ago, "file": "log.csv", "fingerprint": "", "format": "plain"}
    record(home, "loads", loaded_at=at, rows_repeated=0, **rows, **file)
    model = {"model": "sample", "version": 1, "trained_until": date(2025, 1, 1), "reason": ""}
    scores = {"error": error, "baseline_error": baseline, "promoted": True}
    record(home, "decisions", decided_at=at, **model, **scores)


def kinds(home):
    return [alert.kind for alert in alerts(home)]


def test_a_stormy_night_is_no_drift(home, knockon):
    night(home, 25)
    night(home, 1, rejected=2, error=240, baseline=300)
    assert kinds(home) == []
    assert knockon("status", "--check").status == 0


def test_rejects_and_drift_fail_the_check(home, knockon):
    night(home, 25)
    night(home, 1, rejected=20, error=120)
    assert kinds(home) == ["rejects", "drift"]
    assert knockon("status").status == 0
    call = knockon("status", "--check")
    assert call.status == 1
    assert "Rejects jumped to 20.0%" in call.out


def test_stale_input_and_a_missed_night(home):
    night(home, 72)
    assert kinds(home) == ["stale", "missed"]


def test_a_failed_step_is_quoted(home):
    night(home, 1, outcome="failed")
    assert [alert.message for alert in alerts(home)] == [
        "The step ingest failed: log.csv is cut off"
    ]


def test_an_unfinished_night_alerts_only_once_nothing_runs(home):
    night(home, 1, outcome=None)
    with taking_turn(home, "the nightly flow"):
        assert kinds(home) == []
    assert kinds(home) == ["failed"]


def test_a_file_still_being_written_is_left_for_later(home):
    home.settings_file.write_text("[nightly]\nsettle_s = 1")
    home.inbox.mkdir()
    whole, growing, part = (home.inbox / name for name in ("a.csv", "b.csv", "c.csv.part"))
    for file in (whole, growing, part):
        file.write_text("row\n")
    done = threading.Event()

    def upload():
        with growing.open("ab", buffering=0) as file:
            while not done.is_set():
                file.write(b"row\n")
                time.sleep(0.05)

    (writer := threading.Thread(target=upload)).start()
    try:
        assert settled(home) == ([whole], [growing, part])
    finally:
        done.set()
        writer.join()
    assert settled(home) == ([whole, growing], [part])
