from dataclasses import replace

import polars as pl
import pytest

from knockon.ingest.line import read_line_file
from knockon.ingest.plan import read_plan
from knockon.simulation.demo import demo_scenario
from knockon.simulation.frames import line_of, plan_of
from knockon.simulation.scenario import DAILY, Hazards
from knockon.simulation.simulate import simulate
from knockon.warehouse.events import read_events

FILES = ("log.csv", "plan.csv", "line.csv", "truth.csv", "timetable.csv", "README.txt")


def test_the_demo_is_a_believable_railway():
    events = simulate(demo_scenario(), 28).events
    ends = events.group_by("run_id").last()
    assert 25 <= ends.height / 28 <= 27
    assert ends["train_class"].n_unique() == 3
    assert 0.75 < (ends["delay_s"] < 300).mean() < 0.92
    assert {train.weekdays == DAILY for train in demo_scenario().trains} == {True, False}


def test_the_demos_timetable_works_on_every_weekday():
    firm = [replace(t, departure_flex_s=0, run_flex_s=0) for t in demo_scenario().trains]
    calm = replace(demo_scenario(), trains=tuple(firm), hazards=Hazards())
    assert simulate(calm, 8).events["delay_s"].max() == 0


def test_the_files_load_as_what_was_simulated(knockon, home, tmp_path):
    out = tmp_path / "new" / "folder"
    call = knockon("simulate", "--days", 3, "--seed", 5, "--out", out)
    assert (call.status, "Simulated" in call.out) == (0, True)
    assert knockon("ingest", out, "--tz", "UTC").status == 0
    outcome = simulate(demo_scenario(), 3, seed=5)
    assert read_events(home).select(outcome.events.columns).equals(outcome.events)
    assert read_line_file(out / "line.csv").equals(line_of(demo_scenario()))
    plan = read_plan(out / "plan.csv", home.settings.ingest)
    assert plan.rows() == plan_of(demo_scenario()).rows()
    assert pl.read_csv(out / "truth.csv")["type"].equals(outcome.truth["type"])


def test_the_same_seed_writes_the_same_files(knockon, tmp_path):
    def written(seed):
        assert knockon("simulate", "--days", 2, "--seed", seed, "--out", tmp_path).status == 0
        return [(tmp_path / name).read_bytes() for name in FILES]

    first = written(1)
    assert written(2)[0] != first[0]
    assert written(1) == first


def test_a_users_own_file_is_not_overwritten(knockon, tmp_path):
    (tmp_path / "log.csv").write_text("mine")
    call = knockon("simulate", "--out", tmp_path)
    assert (call.status, "log.csv: is not from an earlier simulation" in call.err) == (1, True)
    assert (tmp_path / "log.csv").read_text() == "mine"


@pytest.mark.parametrize("days", [0, -3, 10**6])
def test_an_absurd_number_of_days_is_a_wrong_call(knockon, tmp_path, days):
    call = knockon("simulate", "--days", days, "--out", tmp_path / "out")
    assert (call.status, "give from 1 to" in call.err) == (2, True)
