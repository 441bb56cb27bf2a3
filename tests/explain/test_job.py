import io
from datetime import date, timedelta

import polars as pl
import pytest
from support.simulation import events_of, store

from knockon.errors import MissingInputError, UnavailableError, UsageError
from knockon.home import open_home
from knockon.jobs.explain import explain, nightly
from knockon.jobs.network import learn
from knockon.simulation.demo import demo_scenario
from knockon.simulation.frames import line_of
from knockon.simulation.simulate import simulate
from knockon.tracking.store import connected
from knockon.warehouse.events import read_events
from knockon.warehouse.results import read_result


@pytest.fixture(scope="module")
def events():
    return simulate(demo_scenario(), 6, seed=3).events


@pytest.fixture
def loaded(home, events):
    store(home, events, line_of(demo_scenario()))
    return home


def with_settings(home, text):
    home.settings_file.write_text(f"[explain]\n{text}")
    return open_home(home.folder)


def test_the_command_summarises_and_writes_every_delayed_event(knockon, loaded, events):
    summary = knockon("explain").out
    for heading in ("costliest incidents", "stations where", "sections where", "was made up"):
        assert heading in summary
    written = pl.read_csv(io.StringIO(knockon("explain", "--out", "-").out))
    assert written.height == (events["delay_s"] >= 60).sum()
    assert {"station", "kind", "delay_s", "root_run_id", "root_station"} < set(written.columns)
    assert set(written["type"]) == {"primary", "own", "other_train", "both"}


def test_one_date_and_another_table(knockon, loaded):
    call = knockon("explain", "--date", "2025-01-08", "--table", "summary", "--out", "-")
    assert call.out.splitlines()[1].startswith("2025-01-08,2025-01-08,")
    assert explain("2025-01-08", home=loaded)["service_date"].unique().to_list() == [
        date(2025, 1, 8)
    ]
    with pytest.raises(UsageError, match="choose from events, incidents"):
        explain(table="trains", home=loaded)


def test_a_wrong_date_says_what_there_is(knockon, loaded):
    call = knockon("explain", "--date", "2024-01-01")
    assert (call.status, "from 2025-01-06 to 2025-01-11" in call.err) == (1, True)
    assert knockon("explain", "--date", "soon").status == 2


def test_batches_leave_no_event_out_and_count_none_twice(loaded):
    whole = explain(home=loaded).select("run_id", "sequence", "delay_s")
    batched = explain(home=with_settings(loaded, "window_events = 1000"))
    assert batched.select(whole.columns).equals(whole)


def test_a_chain_is_followed_back_over_midnight(home):
    events = events_of(night="A dep 950 965, B arr 960 975", dawn="A dep 962 968, B arr 972 978")
    next_day = pl.col("service_date") + timedelta(days=1)
    is_dawn = pl.col("run_id") == "dawn"
    store(home, events.with_columns(pl.when(is_dawn).then(next_day).otherwise("service_date")))
    assert explain("2025-01-07", home=home)["root_run_id"].to_list() == ["night", "night"]


def test_reason_codes_are_reported_and_change_nothing(home, tmp_path):
    events = events_of(one="A dep 0 9, B arr 10 19", two="A dep 5 12, B arr 15 22")
    store(home, events)
    coded = open_home(tmp_path / "coded")
    store(coded, events.with_columns(cause=pl.when(kind="arrival").then("run_id")))
    assert explain(home=coded).equals(explain(home=home))
    causes = explain(table="causes", home=coded).select("cause", "lost_s", "knock_on_share")
    assert causes.rows() == [("one", 540, 0), ("two", 420, 1)]
    assert explain(table="incidents", home=coded)["cause"].to_list() == ["one"]


def test_the_night_stores_its_window_and_can_be_repeated(loaded):
    home = with_settings(loaded, "window_days = 2")
    words = nightly(home)
    stored = read_result(home, "explain_incidents")
    assert words.startswith("From 2025-01-10 to 2025-01-11")
    assert nightly(home) == words
    assert read_result(home, "explain_incidents").equals(stored)
    assert read_result(home, "explain_events")["service_date"].n_unique() == 2


def test_the_night_measures_chance_and_logs_each_input_once(loaded):
    words = nightly(loaded)
    chance = read_result(loaded, "explain_chance")
    assert chance.equals(explain(table="chance", home=loaded))
    assert chance["placebo_s"].sum() < chance["knock_on_s"].sum()
    assert "is beyond chance" in words
    nightly(loaded)
    nightly(with_settings(loaded, "incident_s = 600"))
    with connected(loaded) as client:
        runs = client.search_runs([client.get_experiment_by_name("explain").experiment_id])
    assert [run.info.run_name for run in runs] == ["explain 2025-01-11"] * 2
    assert runs[0].data.metrics["placebo_s"] == chance["placebo_s"].sum()
    assert runs[0].data.metrics["incidents"] < runs[1].data.metrics["incidents"]


def test_filters_choose_whose_losses_count_and_still_see_every_train(knockon, loaded):
    whole = explain(home=loaded)
    chosen = ["--since", "2025-01-07", "--until", "2025-01-10", "--class", "REGIONAL"]
    chosen += ["--station", "Harrowmere", "--station", "Elderwick", "--operator", "Simulated"]
    written = pl.read_csv(io.StringIO(knockon("explain", *chosen, "--out", "-").out))
    expected = whole.filter(
        pl.col("service_date").is_between(date(2025, 1, 7), date(2025, 1, 10)),
        pl.col("train").str.starts_with("R"),
        pl.col("station").is_in(["Harrowmere", "Elderwick"]),
    )
    columns = ["run_id", "sequence", "knock_on_s", "by_run_id", "root_run_id"]
    assert written.select(columns).rows() == expected.select(columns).rows()
    assert explain(train_class="regional", home=loaded)["by_run_id"].str.contains("_[EF]").any()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--station", "Harowmere"], "no station 'Harowmere'; try Harrowmere"),
        (["--class", "tram"], "try express, freight, regional"),
        (["--since", "2025-01-09", "--until", "2025-01-08"], "before it begins"),
        (["--date", "2025-01-09", "--since", "2025-01-08"], "either one date"),
        (["--table", "chance", "--class", "express"], "whole network"),
    ],
)
def test_a_wrong_filter_is_a_wrong_call(knockon, loaded, arguments, message):
    call = knockon("explain", *arguments)
    assert (call.status, message in call.err) == (2, True)


def test_without_actual_times_the_night_says_what_it_needs(home):
    store(home, events_of(run="A dep 0 -, B arr 10 -"))
    with pytest.raises(MissingInputError, match="needs a running log"):
        nightly(home)


def test_the_night_explains_when_mlflow_does_not_answer(home, monkeypatch):
    def unreachable(*_):
        raise UnavailableError("the MLflow server does not answer")

    monkeypatch.setattr("knockon.tracking.store._client", unreachable)
    store(home, events_of(run="A dep 0 9"))
    assert "not logged to MLflow: the MLflow server does not answer" in nightly(home)
    assert read_result(home, "explain_incidents").height == 1


def test_a_punctual_railway_has_nothing_to_explain(knockon, home):
    store(home, events_of(run="A dep 0 0"))
    assert nightly(home) == "On 2025-01-06, no train was late."
    assert "no train was late" in knockon("explain").out


@pytest.mark.real_data
def test_a_real_double_track_line_is_sure_only_of_its_bottleneck(knockon, home, shared):
    knockon("ingest", shared / "data/uk-geml/2017-summer", "--tz", "Europe/London")
    summary = explain(table="summary", home=home).row(0, named=True)
    assert summary["events"] == 165_732
    single = learn(home, read_events(home)).of("single_track")
    # From Norwich station to the far side of the single-track bridge at Trowse.
    sure = single.filter(pl.col("confidence") >= 0.9)
    assert single.height <= sure.height + 1  # Gidea Park to Ilford, wrongly, on two chance waits
    assert {*sure["station"], *sure["toward"]} == {"NRCH", "NRCHTPJ", "TRWSSBJ", "TROWSEJ"}
    assert 0 < summary["knock_on_s"] < summary["primary_s"]
