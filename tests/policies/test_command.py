import io

import polars as pl
import pytest
from support.policies import advice_on, demo_advice
from support.simulation import store

from knockon.errors import MissingInputError
from knockon.jobs import policies as job
from knockon.policies.costs import shipped_costs
from knockon.policies.tables import TABLES, Tables
from knockon.tracking.store import connected
from knockon.warehouse.connection import writing
from knockon.warehouse.meta import write_meta


def load(home, days, simulated=False):
    store(home, first_days(days), demo_advice().line if simulated else None)
    with writing(home) as db:
        write_meta(db, "simulated", str(simulated).lower())


def first_days(days):
    return demo_advice().events.filter(pl.col("service_date").rank("dense") <= days)


def test_a_log_without_a_line_file(knockon, home, tmp_path):
    load(home, 8)
    call = knockon("policies", "--budget", 150_000, "--out", tmp_path / "out.csv")
    ranking = pl.read_csv(tmp_path / "out.csv")
    assert call.status == 0
    for said in ("associations", "illustrative", "double track, for want of a line file"):
        assert said in call.out
    assert ranking["illustrative"].all()
    assert "EUR saves" in call.out.replace(" a year", ""), "no sum of money is claimed for the set"
    assert set(ranking["basis"]) == {"associations"}
    assert 0 < ranking.filter("chosen")["cost"].sum() <= 150_000

    (home.folder / "costs.toml").write_text(shipped_costs().replace("= false", "= true"))
    said = job.nightly(home)
    assert said.startswith("It is too early to recommend a measure.")
    assert said.split() == call.out.split()[: len(said.split())], "the command says the same"
    assert not job.stored(home, "ranking")["illustrative"].any()
    assert job.stored(home, "ranking")["bc_ratio"].to_numpy() == pytest.approx(ranking["bc_ratio"])
    with connected(home) as client:
        runs = client.search_runs([client.get_experiment_by_name("policies").experiment_id])
    metrics = {run.info.run_name.rpartition(" ")[0]: run.data.metrics for run in runs}
    assert len(runs) == len(metrics) == 4, "the same fits are logged once"
    assert all({"mad", "mae", "rmse"} <= set(logged) for logged in metrics.values())
    assert metrics["pooled"]["rmse"] < metrics["pooled baseline"]["rmse"]


def test_the_trial_is_stored_and_decides_which_estimator_ranks(knockon, home):
    load(home, 2, simulated=True)
    call = knockon("policies", "--table", "trial", "--out", "-")
    trial = pl.read_csv(io.StringIO(call.out))
    assert "simulated" in call.err
    assert set(trial["description"]) == set(job.stored(home, "ranking")["description"])
    assert job.stored(home, "summary")["estimator"].item() == job.closer_estimator(trial)
    for name in ("pooled", "clustered"):
        exact = trial.with_columns(pl.col("simulated_minutes").alias(f"{name}_minutes"))
        assert job.closer_estimator(exact) == name


def test_a_real_railway_has_no_trial(knockon, home):
    load(home, 2)
    call = knockon("policies", "--table", "trial")
    assert (call.status, "needs the demo's home" in call.err) == (1, True)


def test_an_empty_home_says_what_it_needs(home):
    with pytest.raises(MissingInputError, match="needs a running log"):
        job.nightly(home)


@pytest.mark.parametrize("flags", [("--budget", -1), ("--budget", "nan"), ("--table", "best")])
def test_a_wrong_call(knockon, flags):
    assert knockon("policies", *flags).status == 2


def test_the_window_keeps_the_newest_days(home):
    load(home, 5)
    home.settings_file.write_text("[policies]\nwindow_days = 2")
    summary = job.policies(table="summary", home=home).row(0, named=True)
    assert (summary["days"], summary["last_day"]) == (2, first_days(5)["service_date"].max())


ODD = {
    "two days": lambda events: events.filter(pl.col("service_date").rank("dense") <= 2),
    "one train": lambda events: events.filter(train="R201"),
    "arrivals only": lambda events: events.filter(kind="arrival"),
    "nothing optional": lambda events: events.with_columns(
        pl.when(False).then(pl.col("km", "priority", "train_class")).name.keep()
    ),
    "half unreported": lambda events: events.with_columns(
        delay_s=pl.when(pl.int_range(pl.len()).shuffle(0) % 2 == 0).then("delay_s")
    ),
    "clocks that run backwards": lambda events: events.with_columns(pl.col("delay_s").shuffle(0)),
    "loops": lambda events: events.with_columns(pl.col("station").replace("Otterby", "Elderwick")),
    "another line": lambda events: events.with_columns(pl.col("station").str.to_uppercase()),
}


@pytest.mark.parametrize("oddity", ODD)
def test_thin_or_odd_logs_give_every_table(oddity):
    events = ODD[oddity](first_days(14 if oddity == "one train" else 3))
    tables = Tables(advice_on(events, demo_advice().line), "pooled", None, simulated=False)
    made = {name: tables.table(name) for name in TABLES}
    assert made["ranking"]["bc_ratio"].is_finite().all()
    assert made["ranking"].height >= 3
    has_intervals = made["ranking"]["bc_low"].count() > 0
    assert has_intervals == ("Intervals" not in made["summary"]["notes"].item())


def test_too_few_sections_say_how_many_are_needed():
    with pytest.raises(MissingInputError, match="needs 100 runs over a section"):
        _ = advice_on(demo_advice().events.head(40)).rows
    with pytest.raises(MissingInputError, match="and has 0"):
        _ = advice_on(demo_advice().events.filter(sequence=1)).rows


@pytest.mark.real_data
def test_a_month_of_the_uk_logs(knockon, home, shared):
    files = sorted((shared / "data/uk-geml/2017-summer").iterdir())
    assert knockon("ingest", files[0], "--tz", "Europe/London").status == 0
    fit = job.policies(table="fits", home=home).row(0, named=True)
    assert fit["estimator"] == "pooled"
    assert fit["rmse_s"] < fit["baseline_rmse_s"]


def test_a_factor_whose_effect_cannot_be_told_is_named():
    line = demo_advice().line.with_columns(crossings_lights=pl.col("crossings_open"))
    notes = advice_on(first_days(3), line).notes()
    assert "No saving is credited through crossings_lights: collinear with crossings_open." in notes
