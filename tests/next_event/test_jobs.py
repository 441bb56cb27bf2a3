import subprocess
import sys
from datetime import timedelta

import polars as pl
import pytest
from polars.testing import assert_frame_equal
from support.lines import FIRST_DAY, QUICK, line_log, load, types_by_rule

from knockon.errors import MissingInputError
from knockon.home import open_home
from knockon.jobs.backtest.next_event import backtest
from knockon.jobs.train import next_event
from knockon.jobs.train.next_event import Window
from knockon.next_event import scores
from knockon.next_event.model import INPUTS, NextEventModel
from knockon.tracking import flavor
from knockon.tracking.serving import aliased, serving
from knockon.tracking.store import connected, tracking_uri
from knockon.tracking.versions import versions
from knockon.warehouse.history import read_history
from knockon.warehouse.results import read_result

LOG = line_log(13)
LAST_DAY = FIRST_DAY + timedelta(12)


def logged_runs(home):
    with connected(home) as client:
        experiment = client.get_experiment_by_name("next-event").experiment_id
        return client.search_runs([experiment], order_by=["attributes.start_time"])


def fits(home):
    return [run for run in logged_runs(home) if "study" not in run.data.tags]


@pytest.fixture(scope="module")
def two_nights(tmp_path_factory):
    home = open_home(tmp_path_factory.mktemp("home"))
    load(home, LOG.filter(pl.col("service_date") < LAST_DAY))
    next_event.nightly(home)
    load(home, LOG.filter(service_date=LAST_DAY))
    next_event.nightly(home)
    return home


def test_a_night_logs_the_model_beside_both_baselines(two_nights):
    *baselines, served = fits(two_nights)[:3]
    assert [run.data.tags.get("entrant", run.info.run_name) for run in baselines] == list(
        scores.BASELINES
    )
    for run in baselines:
        assert set(run.data.metrics) == {"mae", "mad", "mae_min", "rmse", "r2", "gain"}
        assert served.data.metrics["mae"] < run.data.metrics["mae"]
    assert served.data.metrics["mae"] == pytest.approx(60 * served.data.metrics["mae_min"])
    best = min(run.data.metrics["mae"] for run in baselines)
    assert served.data.metrics["gain"] == pytest.approx(1 - served.data.metrics["mae"] / best)
    assert served.info.run_name == f"gradient boosting {LAST_DAY - timedelta(1)}"
    assert served.data.params["data_last_day"] < served.data.params["test_first_day"]
    with connected(two_nights) as client:
        files = {file.path for file in client.list_artifacts(served.info.run_id)}
    assert {"model", "delay_types.png", "importance.png", "error_distribution.png"} <= files


def test_only_the_first_night_tunes(two_nights):
    trials = [run.data.tags for run in logged_runs(two_nights) if "study" in run.data.tags]
    assert [tags["study"] for tags in trials] == ["gradient boosting"]
    assert read_history(two_nights, "tunings")["study"].to_list() == ["delay-types", "next-event"]
    assert {tags["mlflow.parentRunId"] for tags in trials} == {fits(two_nights)[2].info.run_id}


def test_the_champion_is_scored_on_the_new_day_and_its_heir_learns_it(two_nights):
    decision = read_history(two_nights, "decisions").row(-1, named=True)
    [record] = read_history(two_nights, "track_record").rows(named=True)
    assert (record["service_date"], record["version"]) == (LAST_DAY, 1)
    assert record["error"] == pytest.approx(decision["champion_error"])
    assert aliased(two_nights, "next-event").trained_until == LAST_DAY
    stored = read_result(two_nights, "next_event_scores")
    ours = stored.row(by_predicate=~pl.col("baseline"), named=True)
    assert (ours["version"], ours["last_day"]) == (2, LAST_DAY)
    assert 1 - ours["mae_s"] / stored.filter("baseline")["mae_s"].min() == pytest.approx(
        decision["gain"]
    )
    assert read_result(two_nights, "delay_clusters")["share"].sum() == pytest.approx(1)


def test_a_night_without_new_data_fits_nothing(two_nights):
    before = len(logged_runs(two_nights))
    assert next_event.nightly(two_nights).startswith("No new data.")
    assert len(logged_runs(two_nights)) == before


@pytest.mark.processes
def test_the_champion_gives_the_same_forecasts_in_another_process(two_nights, tmp_path):
    events = LOG.filter(service_date=LAST_DAY).select(INPUTS)
    flavor.to_pandas(events).to_parquet(file := tmp_path / "rows.parquet")
    script = (
        "import sys, mlflow, pandas; mlflow.set_tracking_uri(sys.argv[1]);"
        "model = mlflow.pyfunc.load_model('models:/next-event@champion');"
        "model.predict(pandas.read_parquet(sys.argv[2])).to_parquet(sys.argv[2])"
    )
    subprocess.run([sys.executable, "-c", script, tracking_uri(two_nights), file], check=True)
    ours = serving(two_nights, NextEventModel).predict(events)["delay_s"]
    assert ours.count() > 60
    assert pl.read_parquet(file)["delay_s"].to_list() == ours.to_list()


def test_one_punctual_train_trained_to_its_last_day(home):
    load(home, line_log(7, trains=1).with_columns(actual="planned", delay_s=0))
    summary = next_event.train(home, FIRST_DAY + timedelta(6))
    assert "2025-03-09 the next event is forecast to 0.0 s" in summary
    assert "Version 1 became champion" in summary


def test_a_backtest_gives_table_7_and_registers_nothing(home):
    load(home, LOG.filter(pl.col("service_date") < LAST_DAY, pl.col("train").cast(int) < 8))
    table = backtest(home, None)
    mae_s = dict(table.select("model", "mae_s").iter_rows())
    assert {
        run.data.tags.get("entrant", run.info.run_name): run.data.metrics["mae"]
        for run in fits(home)
    } == pytest.approx(mae_s)
    assert {run.data.params["test_first_day"] for run in fits(home)} == {"2025-03-12"}
    for learner in ("gradient boosting", "random forest", "SVR", "MLP"):
        row = table.row(by_predicate=pl.col("model") == learner, named=True)
        gain_s = mae_s[f"{learner} without propagation"] - row["mae_s"]
        assert row["gain_s"] == pytest.approx(gain_s)
        assert row["gain_low_s"] <= row["gain_s"] <= row["gain_high_s"]
        assert row["mae_s"] < mae_s[scores.LAST_DELAY]
    assert versions(home, "next-event") == []


@pytest.mark.parametrize(
    ("events", "need"),
    [
        (line_log(2), "at least 7 service dates"),
        (line_log(9, stations="A"), "two events or more"),
        (
            line_log(7, trains=1, stations="AB").with_columns(actual="planned", delay_s=0),
            "more runs",
        ),
    ],
)
def test_thin_data_is_told_what_it_needs(home, events, need):
    load(home, events)
    with pytest.raises(MissingInputError, match=need):
        next_event.nightly(home)


def test_a_backtest_needs_days_to_test_on(home):
    load(home, LOG)
    with pytest.raises(MissingInputError, match="after 2025-03-15"):
        backtest(home, LAST_DAY)


def test_the_window_and_the_sample_are_capped(home):
    load(home, line_log(30, trains=50), f"{QUICK}window_events = 1300\nmax_rows = 1000\n")
    window = Window(home, None).days
    days = [FIRST_DAY + timedelta(day) for day in range(30)]
    assert (window.split.seen, window.split.test) == (days[22:26], days[26:])
    assert window.events["service_date"].min() == days[22]
    assert Window(home, days[10]).split.test == days[11:15]
    assert window.rows(days[22:], types_by_rule()).height == 1000


def test_batches_give_the_rows_of_one_pass(home, monkeypatch):
    load(home, LOG)
    window, types = Window(home, None).days, types_by_rule()
    whole = window.rows(window.split.seen, types)
    monkeypatch.setattr("knockon.next_event.window.BATCH_EVENTS", 300)
    assert_frame_equal(window.rows(window.split.seen, types), whole)
