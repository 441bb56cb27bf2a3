from datetime import UTC, datetime

import pytest
from support.report import run, store, words

from knockon.errors import UnavailableError
from knockon.home import open_home
from knockon.jobs import report as job
from knockon.tracking import store as tracking_store
from knockon.warehouse.journal import begin_night, end_step

# Already 5 March in Stockholm.
NIGHT = datetime(2025, 3, 4, 23, 30, tzinfo=UTC)


@pytest.fixture
def loaded(home):
    home.settings_file.write_text('zone = "Europe/Stockholm"')
    store(home, run("1", "AB", [0, 60]), run("2", "AB", [0, 600], start_min=60))
    begin_night(home, NIGHT, ["risk", "policies", "report"])
    return open_home(home.folder)


def test_an_empty_home_gets_a_report_that_says_what_to_load(knockon, home):
    call = knockon("report")
    assert (call.status, call.out.strip()) == (0, str(home.reports / "latest.html"))
    assert "knockon ingest" in words((home.reports / "latest.html").read_text("utf-8"), "top")


def test_out_and_date_leave_the_latest_report_alone(knockon, loaded, tmp_path):
    assert knockon("report", "--out", tmp_path / "mail" / "today.html").status == 0
    assert knockon("report", "--date", "2025-03-03").status == 0
    assert (tmp_path / "mail" / "today.html").is_file()
    assert [path.name for path in loaded.reports.iterdir()] == ["day-2025-03-03.html"]


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (("--out", "log.csv"), 2, "write the report to a .html file"),
        (("--date", "yesterday"), 2, "is not a date"),
        (("--date", "2025-04-01"), 1, "the log runs from 2025-03-03 to 2025-03-03"),
    ],
)
def test_wrong_calls_say_why(knockon, loaded, arguments, status, message):
    call = knockon("report", *arguments)
    assert call.status == status
    assert message in call.err


def test_a_night_leaves_two_files_and_one_run_however_often_it_is_repeated(loaded):
    store(loaded, run("3", "AB", [None, None], cancelled=True))
    job.nightly(loaded)
    job.nightly(loaded)
    dated, latest = sorted(loaded.reports.iterdir())
    assert (dated.name, latest.name) == ("2025-03-05.html", "latest.html")
    assert dated.read_bytes() == latest.read_bytes()
    with tracking_store.connected(loaded) as client:
        [night] = client.search_runs([client.get_experiment_by_name("nightly").experiment_id])
        assert [file.path for file in client.list_artifacts(night.info.run_id)] == [dated.name]
    assert night.data.metrics["punctual_share"] == 0.5
    assert night.data.metrics["public_punctual_share"] == pytest.approx(1 / 3)


def test_the_report_is_written_when_mlflow_does_not_answer(loaded, monkeypatch):
    def unreachable(*_):
        raise UnavailableError("the MLflow server does not answer")

    monkeypatch.setattr(tracking_store, "_client", unreachable)
    assert "not attached to an MLflow run: the MLflow server does not" in job.nightly(loaded)
    assert "50% of trains" in words((loaded.reports / "latest.html").read_text("utf-8"), "top")


def test_the_nights_skips_and_failures_show_where_they_matter(loaded):
    end_step(loaded, NIGHT, "risk", "skipped", "needs 7 service dates", 0)
    end_step(loaded, NIGHT, "policies", "failed", "the disk is full", 1)
    page = job.report(home=loaded).read_text("utf-8")
    assert "needs 7 service dates" in words(page, "risk")
    assert "failed: the disk is full" in words(page, "measures")
    assert "With care" in words(page, "top")
    assert "policies failed: the disk is full" in words(page, "top")
