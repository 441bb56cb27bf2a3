"""Cases that can be worked by hand: `FAST` takes 10 minutes a section and `SLOW` 20."""

from dataclasses import replace

import polars as pl
import pytest
from support.simulation import FAST, SLOW, abc

from knockon.errors import KnockonError
from knockon.simulation.frames import line_of, plan_of, scenario_from
from knockon.simulation.scenario import Hazards, Train, TrainClass
from knockon.simulation.simulate import simulate


def final_delays(scenario):
    last = simulate(scenario, 1).events.group_by("train").last()
    return dict(last.select("train", "delay_s").iter_rows())


def waits(scenario):
    return simulate(scenario, 1).losses.select("station", "cause", "by_run_id", "lost_s").rows()


def test_the_first_train_at_a_loop_waits_for_the_other():
    line = abc(Train("down", FAST, "A", "C", 0), Train("up", FAST, "C", "A", 300))
    assert final_delays(line) == {"down": 360, "up": 0}
    assert waits(line) == [("B", "meet", "2025-01-06_up", 360)]


def test_without_a_loop_it_waits_at_the_end_and_on_double_track_not_at_all():
    trains = Train("down", FAST, "A", "C", 0), Train("up", FAST, "C", "A", 300)
    assert final_delays(abc(*trains, sidings=0)) == {"down": 0, "up": 960}
    assert final_delays(abc(*trains, tracks=2, sidings=0)) == {"down": 0, "up": 0}


@pytest.mark.parametrize(
    ("priority", "expected"), [(3, {"first": 1560, "second": 0}), (1, {"first": 0, "second": 960})]
)
def test_a_train_gives_way_only_to_a_higher_priority(priority, expected):
    first = Train("first", replace(FAST, priority=priority), "A", "C", 0)
    assert final_delays(abc(first, Train("second", FAST, "C", "A", 300), sidings=0)) == expected


def test_a_slow_train_is_overtaken_only_where_there_is_a_siding():
    trains = Train("slow", SLOW, "A", "C", 0), Train("fast", FAST, "A", "C", 900)
    assert waits(abc(*trains, tracks=2)) == [
        ("B", "overtake", "2025-01-06_fast", 300),
        ("B", "headway", "2025-01-06_fast", 120),
    ]
    equals = abc(*trains, tracks=2, sidings=0).with_class("slow", priority=1)
    assert waits(equals) == [("C", "headway", "2025-01-06_slow", 420)]


def test_an_unplanned_stop_costs_braking_and_starting():
    heavy = TrainClass("heavy", 1, 72, acceleration_ms2=0.1, braking_ms2=0.5)
    line = abc(Train("down", heavy, "A", "C", 0), Train("up", heavy, "C", "A", 300))
    assert waits(line) == [("B", "meet", "2025-01-06_up", 360), ("C", "meet", "2025-01-06_up", 120)]


def test_a_supplement_absorbs_delay():
    line = abc(Train("down", FAST, "A", "C", 0), Train("up", FAST, "C", "A", 300))
    assert final_delays(line.with_class("fast", supplement=0.1))["down"] == 360 - 60


def test_flexibility_moves_the_plan_and_is_not_delay():
    train = Train("t", FAST, "A", "C", 7200, departure_flex_s=1800, run_flex_s=300)
    events = simulate(abc(train), 200).events
    planned = pl.col("planned").dt.epoch("s")
    runs = events.group_by("run_id").agg(start=planned.first() % 86400, run=planned.diff().sum())
    assert 5400 <= runs["start"].min() < 5600 < 8800 < runs["start"].max() <= 9000
    assert 900 <= runs["run"].min() < 950 < 1450 < runs["run"].max() <= 1500
    assert events["delay_s"].abs().max() == 0


def test_a_train_runs_only_on_its_weekdays():
    train = Train("t", FAST, "A", "C", 0, weekdays=frozenset({1, 6}))
    assert simulate(abc(train), 14).events["service_date"].dt.weekday().unique().to_list() == [2, 7]
    assert simulate(abc(train), 1).truth.is_empty()


def test_a_plan_keeps_its_running_times():
    given = abc(Train("t", SLOW, "C", "A", 600, departure_flex_s=60))
    line, plan = line_of(given), plan_of(given)
    assert plan_of(scenario_from(line, plan)).equals(plan)
    with pytest.raises(KnockonError, match="train t cannot run 20 km in 60 s"):
        scenario_from(line, plan.with_columns(run_s=60.0))
    with pytest.raises(KnockonError, match="train t begins and ends nearest to C"):
        scenario_from(line, plan.with_columns(to_km=19.0))


@pytest.mark.parametrize(("leaves_s", "delay_s"), [(1500, 300), (1900, 0), (-2400, 2700)])
def test_a_train_waits_for_its_set_until_a_spare_one_comes(leaves_s, delay_s):
    inbound = Train("in", FAST, "A", "C", 3600)
    out = Train("out", FAST, "C", "A", 3600 + leaves_s, formed_by="in")
    line = abc(inbound, out, tracks=2)
    assert final_delays(line) == {"in": 0, "out": delay_s}
    assert waits(line) == [("C", "turnaround", "2025-01-06_in", delay_s)] * (delay_s > 0)


@pytest.mark.parametrize(("feeder_s", "delay_s"), [(0, 180), (1800, 600)])
def test_a_connection_is_held_but_not_for_ever(feeder_s, delay_s):
    main = Train("main", FAST, "A", "C", 0, frozenset("B"), waits_for=frozenset({"feeder"}))
    line = abc(main, Train("feeder", FAST, "C", "B", feeder_s), tracks=2)
    assert waits(line) == [("B", "connection", "2025-01-06_feeder", delay_s)]


def test_a_cancellation_takes_the_next_working_with_it():
    trains = Train("in", FAST, "A", "C", 0), Train("out", FAST, "C", "A", 1800, formed_by="in")
    line = replace(abc(*trains), hazards=Hazards(cancellation=1))
    outcome = simulate(line, 1, without=["cancellation:2025-01-06_out"])
    assert outcome.events.select("cancelled", "actual").unique().rows() == [(True, None)]
    assert outcome.cancellations["by_run_id"].to_list() == [None, "2025-01-06_in"]
    assert outcome.cancellations["incident"].n_unique() == 1
