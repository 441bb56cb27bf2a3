import io

import numpy as np
import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.risk import PLAN, line, plan

from knockon.risk.conflicts import expected_conflicts
from knockon.risk.fleets import tail_features
from knockon.risk.plans import plan_traffic


def features(trains, track=None, **options):
    found = expected_conflicts(plan_traffic(trains, track), **options)
    return found.select("tc", "atp", "sh").rows()


def test_the_plan_worked_out_on_paper(knockon, home, tmp_path):
    (file := tmp_path / "plan.csv").write_text(PLAN)
    call = knockon("conflicts", file, "--out", "-")
    table = pl.read_csv(io.StringIO(call.out))
    assert table["train"].to_list() == list("ABCDEFG")
    exact = [(2, 0, 0), (2, 1.5, 1), (2, 1.5, 0), (1, 0.5, 0), (1, 0.5, 0)]
    assert table.select("tc", "atp", "sh").head(5).rows() == exact
    chancy = table.select("tc", "atp", "sh").tail(2).to_numpy()
    assert chancy == pytest.approx(np.array([(0.5, 0, 0), (0.5, 0.5, 0)]), abs=0.01)
    assert "assumed to be single track" in call.err
    assert not home.warehouse_file.exists()


def test_the_weight_of_an_equal_conflict_is_adjustable(knockon, tmp_path):
    (file := tmp_path / "plan.csv").write_text(PLAN)
    call = knockon("conflicts", file, "--equal-weight", 0.2, "--out", "-")
    assert pl.read_csv(io.StringIO(call.out))["atp"][1] == 1.2
    assert knockon("conflicts", file, "--equal-weight", 2).status == 2


def test_an_empty_home_without_a_plan_says_what_is_needed(knockon):
    call = knockon("conflicts")
    assert call.status == 1
    assert "needs a train plan" in call.err


def test_a_rare_conflict_outlasts_lucky_repeats():
    # They meet only if the flexible one leaves in the first 1% of its band.
    trains = plan(("up", 1, 0, 50, 5.08, 1), ("down", 1, 50, 0, 10, 1, 4))
    for seed in range(5):
        found = expected_conflicts(plan_traffic(trains), seed=seed).row(0, named=True)
        assert found["tc"] == pytest.approx(0.01, abs=4 * found["tc_se"])
        assert found["tc_se"] == pytest.approx((0.0099 / found["iterations"]) ** 0.5, rel=0.15)


def test_trip_flexibility_alone_makes_a_pass_uncertain():
    trains = plan(("slow", 2, 0, 50, 8, 2, 0, 1), ("fast", 1, 0, 50, 9, 1.5))
    assert features(trains)[0] == pytest.approx((0.25, 0.25, 0.25), abs=0.01)


def test_paths_that_only_touch_do_not_conflict():
    trains = plan(("out", 1, 0, 50, 8, 1), ("back", 1, 50, 0, 9, 1), ("on", 1, 50, 90, 8.5, 1))
    assert features(trains) == [(0, 0, 0)] * 3


def test_a_run_of_days_meets_the_other_train_of_each_day():
    trains = plan(("out", 1, 0, 3000, 8, 50), ("back", 2, 3000, 0, 9, 50))
    assert features(trains) == [(5, 0, 0), (5, 5, 0)]


@pytest.mark.parametrize(("leaves", "meets"), [(7.2, 0), (8, 1), (8.8, 0)])
def test_opposing_trains_conflict_only_on_single_track(leaves, meets):
    track = line(A=(0, 2), B=(30, 1), C=(50, 1), D=(70, 2), E=(100, 2))
    trains = plan(("out", 1, 0, 100, 8, 1), ("back", 1, 100, 0, leaves, 1))
    assert features(trains, track)[0][0] == meets


def test_a_pass_counts_on_double_track_too():
    trains = plan(("slow", 2, 0, 100, 8, 3), ("fast", 1, 0, 100, 9, 1))
    assert features(trains, line(A=(0, 2), B=(100, 2))) == [(1, 1, 1), (1, 0, 0)]


@given(st.integers(0, 10**6))
def test_fixed_paths_conflict_where_the_drawn_lines_cross(seed):
    random = np.random.default_rng(seed)
    rows = [
        (f"T{n}", 1, *random.uniform(0, 100, 2), random.uniform(0, 24), random.uniform(1, 9))
        for n in range(8)
    ]
    crossed = np.zeros(8)
    for own, (_, _, start, end, leaves, takes) in enumerate(rows):
        for _, _, start_b, end_b, leaves_b, takes_b in rows[:own] + rows[own + 1 :]:
            speed, speed_b = (end - start) / takes, (end_b - start_b) / takes_b
            for other in leaves_b + np.array([-24, 0, 24]):
                hour = (start_b - start + speed * leaves - speed_b * other) / (speed - speed_b)
                crossed[own] += leaves < hour < leaves + takes and other < hour < other + takes_b
    assert [tc for tc, _, _ in features(plan(*rows))] == crossed.tolist()


def test_fleets_and_siding_spacing():
    trains = plan(
        ("waits", 3, 0, 100, 8, 2),
        ("first", 1, 100, 0, 8.5, 1),
        ("second", 1, 100, 0, 8.6, 1),
        ("behind", 1, 0, 100, 8.1, 1),
    )
    found = tail_features(trains, np.array([0.0, 20, 40, 100]))
    # It meets the pair in the 60 km gap, and is passed in a 20 km one.
    assert found.row(0) == pytest.approx((1, 0, 140 / 3, 140 * (72 + 36)), abs=0.01)
    assert found["trailing"].to_list() == [0, 0, 0, 1]
