import re
import shutil
import subprocess
import sys
from datetime import UTC, datetime, timedelta

import mlflow
import polars as pl
import pytest
from polars.testing import assert_frame_equal
from support.forecast import QUICK, day, known_at, moment, railway, write_log

from knockon.errors import MissingInputError
from knockon.forecast import learners, training
from knockon.forecast.timeline import INPUTS
from knockon.home import open_home
from knockon.jobs.backtest.forecast import backtest
from knockon.jobs.forecast import forecast, replay
from knockon.jobs.ingest import ingest
from knockon.jobs.train.forecast import nightly, train
from knockon.tracking.flavor import to_pandas
from knockon.tracking.serving import aliased
from knockon.tracking.store import connected
from knockon.tracking.versions import versions
from knockon.warehouse.events import read_events
from knockon.warehouse.history import read_history
from knockon.warehouse.results import read_result

NOW = moment(10, "15:00")
LOG = railway(days=14)


def load(home, events, name):
    ingest([write_log(events, home.folder / name)], tz="UTC", home=home)


@pytest.fixture(scope="module")
def few_trees():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(training, "MEDIAN_TREES", dict.fromkeys(training.MEDIAN_TREES, 20))
        patch.setattr(learners, "BAND_TREES", 10)
        yield


@pytest.fixture(scope="module")
def first_night(tmp_path_factory, few_trees):
    """A home whose log stops at NOW, after its first night. It was judged on days 9 and 10."""
    home = open_home(tmp_path_factory.mktemp("forecast"))
    home.settings_file.write_text(QUICK)
    load(home, known_at(LOG, NOW).filter(pl.col("service_date") <= day(10)), "so-far.csv")
    return home, nightly(home)


@pytest.fixture
def trained(first_night, home):
    shutil.copytree(first_night[0].folder, home.folder, dirs_exist_ok=True)
    return home


def logged_runs(home):
    with connected(home) as client:
        experiment = client.get_experiment_by_name("forecast").experiment_id
        return client, {
            run.data.tags.get("entrant", run.info.run_name): run
            for run in client.search_runs([experiment])
        }


def test_the_first_night_leaves_a_champion_beside_its_baselines(first_night):
    home, summary = first_night
    assert "Version 1 became champion" in summary
    client, runs = logged_runs(home)
    assert set(runs) == {
        "forecast",
        "forecast trial 1",
        "last delay",
        "overdue rule",
        "usual change",
    }
    errors = read_result(home, "forecast_errors").filter(by="all")
    for name, mae_s in errors.select("model", "mae_s").iter_rows():
        assert runs[name].data.metrics["mae"] == pytest.approx(mae_s)
    assert errors["first_day"].unique().to_list() == [day(9)]
    files = {file.path for file in client.list_artifacts(runs["forecast"].info.run_id)}
    assert {"error_distribution.png", "importance.png", "chance_running.png", "model"} <= files
    assert {"alarms", "chance_brier"} <= set(runs["forecast"].data.metrics)
    assert read_result(home, "forecast_silence").filter(by="alarms").height == 3


def test_a_repeated_night_fits_nothing(trained):
    assert nightly(trained).startswith("No new data.")
    assert len(versions(trained, "forecast")) == 1


def test_later_data_and_later_models_change_no_forecast(trained):
    before = forecast(NOW, home=trained)
    assert before["last_delay_s"].count()
    load(trained, LOG, "all.csv")
    assert "for version 1" in nightly(trained)
    assert read_history(trained, "tunings").filter(study="forecast").height == 1
    assert aliased(trained, "forecast").trained_until == day(13)
    assert_frame_equal(forecast(NOW, home=trained), before)

    later = NOW + timedelta(days=1)
    both = forecast(NOW, until=later, every="12h", home=trained)
    assert_frame_equal(both.filter(issued_at=NOW), before)
    assert_frame_equal(both.filter(issued_at=later), forecast(later, home=trained))


def test_the_mlflow_model_gives_the_command_s_numbers(trained, knockon, tmp_path):
    load(trained, LOG, "all.csv")
    now = NOW + timedelta(days=1)
    assert knockon("forecast", "--at", now.isoformat(), "--out", tmp_path / "f.csv").status == 0
    with connected(trained):
        served = mlflow.pyfunc.load_model("models:/forecast@champion")
    events = read_events(trained).select(INPUTS).with_columns(issued_at=now)
    numbers = pl.col("delay_s", "p10_s", "p50_s", "p90_s").cast(pl.Int64)
    theirs = pl.from_pandas(served.predict(to_pandas(events))).select("run_id", numbers)
    assert theirs.height
    assert_frame_equal(theirs, pl.read_csv(tmp_path / "f.csv").select("run_id", numbers))


def test_the_replay_is_what_was_forecast_that_day(trained):
    replayed, noon = replay(trained, day(9)), moment(9, "13:30")
    assert replayed["run_id"].n_unique() == 24
    assert_frame_equal(replayed.filter(issued_at=noon), forecast(noon, home=trained))


def test_the_backtest_compares_both_bands_and_registers_nothing(trained):
    table = backtest(trained, day(8))
    overall = table.filter(slice="all")
    forest = "forecast with a quantile forest's band"
    assert overall.drop_nulls("coverage")["model"].to_list()[:2] == ["forecast", forest]
    assert overall["pinball_s"][0] != overall["pinball_s"][1]
    assert {"horizon 5-15 min", "delay 1-5 min", "about to start", "alarms"} <= set(table["slice"])
    without = table.filter(model="forecast without inbound trains", slice="about to start")
    assert without["extra_low_s"].item() < without["extra_high_s"].item()
    assert "coverage" in logged_runs(trained)[1][forest].data.metrics
    assert len(versions(trained, "forecast")) == 1


def test_training_to_the_last_day_is_what_a_night_does(trained):
    assert train(trained, day(10)).startswith("No new data.")
    assert aliased(trained, "forecast").trained_until == day(10)


def test_the_summary_lists_trains_or_says_that_there_are_none(trained, knockon):
    assert "A14" in knockon("forecast", "--at", NOW.isoformat()).out
    assert "No train is running" in knockon("forecast", "--at", "2024-03-14T06:00").out


def test_the_present_forecast_lists_silent_and_cancelled_trains_apart(trained, knockon):
    now = datetime.now(UTC).replace(second=0, microsecond=0)
    rows = [
        f"{now - timedelta(minutes=left):%F},{train},{station},"
        f"{now + timedelta(minutes=minute - left):%FT%T},{train == 'OFF'},"
        + (f"{now - timedelta(minutes=left):%FT%T}" if station == "A" and left > 0 else "")
        for train, left in (("ON", 2), ("LOST", 100), ("OFF", -10))
        for station, minute in zip("ABCD", (0, 11, 26, 37), strict=True)
    ]
    header = "service_date,train,station,planned_departure,cancelled,actual_departure"
    (log := trained.folder / "now.csv").write_text("\n".join([header, *rows]))
    ingest([log], home=trained)
    running, silent, cancelled = re.split("Silent|Cancelled", knockon("forecast").out)
    assert ("ON" in running, "LOST" in silent, "OFF" in cancelled) == (True, True, True)
    assert "LOST" not in running
    earlier = forecast(now - timedelta(minutes=5), home=trained)
    assert set(earlier.filter(train="OFF")["status"]) == {"due"}


@pytest.mark.processes
def test_a_forecast_loads_no_slow_library(first_night):
    script = (
        "import sys; from knockon.jobs.forecast import forecast; "
        "assert forecast(sys.argv[1], home=sys.argv[2]).height; "
        "print(*{'sklearn', 'scipy', 'skops', 'mlflow', 'pandera', 'optuna'} & set(sys.modules))"
    )
    call = [sys.executable, "-c", script, NOW.isoformat(), first_night[0].folder]
    assert not subprocess.check_output(call).strip()


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["--at", "soon"], 2, "is not a time"),
        (["--at", "2024-03-14T09:00", "--until", "2024-03-13"], 2, "is before the first"),
        (["--at", "2024-03-14", "--until", "2025-03-14", "--every", "1s"], 2, "at most 100,000"),
        (["--at", "2024-03-14T09:00"], 1, "run `knockon train`"),
    ],
)
def test_a_call_that_cannot_work_says_why(knockon, arguments, status, message):
    call = knockon("forecast", *arguments)
    assert (call.status, message in call.err) == (status, True)


def test_too_few_days_skip_the_night(home):
    load(home, railway(days=2), "two.csv")
    with pytest.raises(MissingInputError, match="at least 7 service dates"):
        nightly(home)
