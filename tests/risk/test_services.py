from datetime import timedelta

import polars as pl
import pytest
from polars.testing import assert_frame_equal
from support.risk import MONDAY, events, line, log_of, run

from knockon.risk.conflicts import expected_conflicts
from knockon.risk.plans import plan_traffic
from knockon.risk.runs import combine, summarise
from knockon.risk.services import service_traffic
from knockon.simulation.demo import demo_scenario
from knockon.simulation.frames import line_of, plan_of, scenario_from
from knockon.simulation.simulate import simulate

OUT = run("out", "A 8, B 8.5 8.6, C 9")
BACK = run("back", "C 8.1, B 8.55, A 9")


def traffic(*runs, **options):
    return service_traffic(summarise(events(*runs), "UTC"), **options)


def total(*runs, **options):
    return dict(expected_conflicts(traffic(*runs, **options)).select("train", "tc").rows())


def test_without_a_line_file_track_is_double_and_the_output_says_so():
    assert total(OUT, BACK) == {"out": 0, "back": 0}
    assert "assumed to be double" in traffic(OUT, BACK).notes[0]


def test_a_meet_at_a_siding_counts_once():
    assert total(OUT, BACK, single_track=True) == {"out": 1, "back": 1}


@pytest.mark.parametrize(("leaves", "meets"), [(7.3, 0), (8.7, 1)])
def test_the_line_file_places_a_meet_between_trains_that_stop_nowhere(leaves, meets):
    track = line(A=(0, 2), B=(50, 1), C=(100, 1))
    back = run("back", f"C {leaves}, A {leaves + 1}")
    assert total(run("out", "A 8, C 9"), back, line=track)["out"] == meets


def test_an_express_passes_a_stopper_whose_stations_it_skips():
    stopper = run("stopper", "A 23.5, B 24 24.1, C 25", priority=2)
    found = expected_conflicts(traffic(stopper, run("express", "A 23.8, C 24.4", priority=1)))
    assert found.select("train", "tc", "sh").rows() == [("express", 1, 0), ("stopper", 1, 1)]


def test_a_conflict_counts_only_on_days_when_both_run():
    daily = [run("out", "A 8, C 9", day) for day in range(4)]
    assert total(*daily, run("back", "C 8, A 9", 2), single_track=True) == {"out": 0.25, "back": 1}


@pytest.mark.parametrize(("day", "meets"), [(0, 0), (1, 1)])
def test_a_night_train_meets_the_trains_of_the_next_service_date(day, meets):
    others = [run("other", "X 8, Y 9", day) for day in range(3)]
    night, early = run("night", "A 23, C 26"), run("early", "C 0.5, A 1.5", day)
    assert total(night, early, *others, single_track=True)["night"] == meets


def test_loops_and_single_calls_are_no_trouble():
    ring = run("ring", "A 8, B 8.5, C 9, B 9.5, A 10")
    assert total(ring, run("stub", "B 8.5"), BACK, single_track=True)["stub"] == 0


def test_flexibility_comes_only_from_the_known_days():
    steady = [run("out", "A 8, C 9", day, late_s=(day * 60, day * 60)) for day in range(11)]
    wild = [run("out", "A 8, C 9", day, late_s=(9000, 0)) for day in range(11, 20)]
    known = [MONDAY + timedelta(day) for day in range(11)]
    trains = traffic(*steady, *wild, known_days=known).trains
    assert trains.select("departure_flex_s", "run_flex_s").row(0) == pytest.approx((300, 0))


def test_a_run_that_ends_cancelled_keeps_its_last_delay():
    cut_short = events(OUT, BACK).with_columns(cancelled=pl.col("station") == "C")
    assert summarise(cut_short, "UTC").recorded.rows() == [("out", 0, True), ("back", 0, False)]


def test_reading_in_parts_changes_nothing():
    whole = summarise(log_of(8), "UTC")
    parts = combine([summarise(log_of(4, first_day=day), "UTC") for day in (4, 0)])
    assert_frame_equal(parts.runs, whole.runs)
    assert_frame_equal(parts.calls, whole.calls)


def test_a_log_gives_the_conflicts_of_the_plan_that_it_ran_to():
    track, planned = line_of(demo_scenario()), plan_of(demo_scenario()).head(20)
    planned = planned.with_columns(departure_flex_s=1800.0).sort("train")
    logged = summarise(simulate(scenario_from(track, planned), 40).events, "UTC")
    from_log = expected_conflicts(service_traffic(logged, track))
    from_plan = expected_conflicts(plan_traffic(planned, track))
    assert from_plan["tc"].mean() > 1
    assert (from_log["tc"] - from_plan["tc"]).abs().mean() < 0.15
