from itertools import product

import numpy as np
import polars as pl
import pytest
from support.retime import PADDED, daily, retiming, shifts

from knockon.retime.program import Journey, exact_shifts

# Other trains run too seldom to be retimed.
ONCE = [3]


def test_time_moves_from_where_it_is_spare_to_where_it_is_lost():
    found = retiming(daily(up=PADDED))
    assert shifts(found, "up") == [0, 120, 120, 0]
    moves = found.moves.select("start", "station", "planned_s", "usual_s", "change_s").rows()
    assert moves == [("A", "B", 600, 720, 120), ("B", "C", 840, 600, -120)]
    summary = found.summary.row(0, named=True)
    assert (summary["stops_before_s"], summary["stops_after_s"]) == (80, 0)
    assert (summary["held_out_days"], summary["destinations_after_s"]) == (2, 0)


@pytest.mark.parametrize(
    ("punctual", "hurried"),
    [
        ("B arr 12 10, B dep 13 13, C arr 23 25", "B arr 12 13, B dep 13 14, C arr 23 26"),
        ("B arr 12 12, B dep 13 13, C arr 23 25", "B arr 12 13, B dep 13 14, C arr 23 26"),
    ],
    ids=["it stands waiting", "its driver eases off"],
)
def test_a_train_with_time_in_hand_leaves_earlier(punctual, hurried):
    late = daily(range(10, 15), other=f"A dep 0 3, {hurried}")
    found = retiming(pl.concat([daily(up=f"A dep 0 0, {punctual}"), late]))
    assert shifts(found, "up") == [0, -120, -120, 0]
    ends = found.trains.filter(train="up").select("^destinations_.*$")
    assert ends.row(0) == (120, 0)


def test_without_spare_time_nothing_moves():
    assert retiming(daily(up="A dep 0 0, B arr 10 12, B dep 11 13, C arr 25 27")).shifts.is_empty()


def test_no_time_moves_beyond_the_limit():
    assert shifts(retiming(daily(up=PADDED), retime_most_s=90), "up") == [0, 60, 60, 0]


def test_a_timetable_with_half_minutes_is_moved_by_them():
    found = retiming(daily(up="A dep 0 0, B arr 10.5 12, B dep 11.5 13, C arr 25 23"))
    assert shifts(found, "up") == [0, 90, 90, 0]


def test_the_train_behind_keeps_its_headway():
    behind = daily(ONCE, behind="A dep 4 -, B arr 14 -, B dep 15 -, C arr 29 -")
    assert shifts(retiming(pl.concat([daily(up=PADDED), behind])), "up") == [0, 60, 60, 0]


def test_the_train_behind_makes_room_if_it_can_move_too():
    found = retiming(daily(up=PADDED, behind="A dep 3 3, B arr 13 15, B dep 14 16, C arr 28 26"))
    assert shifts(found, "up") == shifts(found, "behind") == [0, 120, 120, 0]


@pytest.mark.parametrize(
    ("other", "link"),
    [
        ("B dep 13 -, A arr 23 -", {"link": "single_track", "station": "A", "toward": "B"}),
        (
            "B dep 13 -, D arr 23 -",
            {"link": "connection", "station": "B", "first": "up", "second": "other"},
        ),
        (
            "B dep 13 -, D arr 23 -",
            {"link": "conflict", "station": "B", "first": "from A", "second": "to D"},
        ),
    ],
)
def test_a_train_that_waits_for_it_is_not_held(other, link):
    log = pl.concat([daily(up=PADDED), daily(ONCE, other=other)])
    assert shifts(retiming(log), "up")[1] == 120
    assert shifts(retiming(log, [link | {"least_s": 120}]), "up")[1] == 60


def test_a_number_with_other_times_at_weekends_is_retimed_only_on_weekdays():
    weekdays = daily([day for day in range(14) if day % 7 < 5], up=PADDED)
    weekends = daily([5, 6, 12, 13], up="A dep 60 60, B arr 70 70, B dep 71 71, C arr 85 85")
    found = retiming(pl.concat([weekdays, weekends]))
    assert shifts(found, "up") == [0, 120, 120, 0]
    assert found.trains.select("weekdays", "runs").row(0) == ("Mon Tue Wed Thu Fri", 10)
    assert not found.replayed_on(weekends)["shift_s"].count()


def test_a_plan_that_has_left_the_timetable_is_not_retimed():
    new = daily(range(30, 33), up="A dep 1 1, B arr 10 12, B dep 11 13, C arr 25 23")
    assert retiming(pl.concat([daily(up=PADDED), new])).runs.is_empty()


def test_a_plan_is_the_same_when_the_clocks_change():
    # They go forward on day 83.
    summer = daily(range(84, 87), up=PADDED).with_columns(
        pl.col("planned", "actual") - pl.duration(hours=1)
    )
    log = pl.concat([daily(range(80, 83), up=PADDED), summer])
    assert retiming(log, zone="Europe/London").trains["runs"].to_list() == [6]


def test_lateness_is_not_moved_to_the_destination():
    slow = "A dep 0 0, B arr 10 12, B dep 11 13, C arr 25 25"
    punctual = "A dep 0 0, B arr 10 10, B dep 11 11, C arr 25 25"
    log = pl.concat([daily(range(8), up=slow), daily([8, 9], up=punctual)])
    assert retiming(log).shifts.is_empty()
    careless = retiming(log, retime_destination_weight=0).trains.row(0, named=True)
    assert careless["destinations_after_s"] > careless["destinations_before_s"]


def test_in_a_replay_a_punctual_train_waits_and_holds_the_next():
    later = daily(
        [20],
        up="A dep 0 0, B arr 10 10, B dep 11 11, C arr 25 25",
        behind="B dep 15 15, C arr 29 29",
    )
    replayed = retiming(daily(up=PADDED)).replayed_on(later)
    assert replayed.filter(train="up")["after_s"].to_list() == [0, 0, 0, 120]
    assert replayed.filter(train="behind")["after_s"].to_list() == [60, 60]


@pytest.mark.parametrize("seed", range(8))
def test_the_program_finds_what_trying_every_plan_does(seed):
    random, steps = np.random.default_rng(seed), np.arange(5)
    delay_s = 60.0 * random.integers(-1, 4, (6, 5))
    leaves = np.array([True, False, True, True, False])
    stood_s = 60.0 * random.integers(0, 3, (6, 5)) * (delay_s <= 0) * (steps == 2)
    free, spare_s = np.array([0, 1, 1, 1, 0]), 60.0 * random.integers(0, 3, 4)
    journey = Journey(
        *(delay_s, random.choice([0, 1.0, 1.0], (6, 5)), np.where(leaves, delay_s.clip(0), np.inf)),
        *(stood_s, steps[:-1], steps[1:], spare_s, -60.0 * free, 120.0 * free, 60, seed),
    )
    plans = (np.array([0, *inner, 0.0]) for inner in product(range(-60, 121, 60), repeat=3))
    least = min(journey.cost(plan) for plan in plans if (np.diff(plan) >= -spare_s).all())
    assert journey.cost(exact_shifts(journey)) == pytest.approx(least)
