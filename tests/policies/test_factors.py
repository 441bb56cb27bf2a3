import polars as pl
import pytest
from support.policies import abc_line, demo_advice, factors, meet_at_b
from support.simulation import events_of

from knockon.policies.factors import factor_table
from knockon.policies.sections import late_minutes

STOPPING = "A dep 0 1, B arr 10 13, B dep 12 16, C arr 32 34"


def with_km(events):
    return events.with_columns(
        km=pl.col("station").replace_strict({"A": 0.0, "B": 10.0, "C": 30.0})
    )


def test_a_section_has_the_factors_of_all_three_perspectives():
    first = factors(with_km(events_of(one=STOPPING)), abc_line()).row(0, named=True)
    expected = {
        "planned_run_min": 10,
        "planned_speed_kmh": 60,
        "stops": 1,
        "real_run_min": 12,
        "real_speed_kmh": 50,
        "dwell_min": 3,
        "delay_min": 4,
        "single_km": 10,
        "double_km": 0,
        "junctions": 1,
        "sidings": 1,
        "crossings_barrier": 1,
        "crossings_lights": 0,
        "crossings_open": 2,
    }
    assert {name: first[name] for name in expected} == pytest.approx(expected)
    assert first["track"] == "single"


def test_the_line_is_the_same_in_the_other_direction():
    down = factors(meet_at_b(0), abc_line()).filter(train="down")
    assert down["single_km", "crossings_open", "crossings_lights"].rows() == [
        (20, 0, 1),
        (10, 2, 0),
    ]


def test_a_point_that_did_not_report_is_spanned_and_its_stop_still_counts():
    silent = "A dep 0 1, B arr 10 -, B dep 12 -, C arr 32 34"
    rows = factors(events_of(one=silent), abc_line())
    assert rows["start", "station", "stops", "starts", "single_km"].rows() == [("A", "C", 1, 2, 30)]


def test_headway_and_buffer_come_from_the_plan():
    later = "A dep 9 9, B arr 19 19"
    rows = factors(events_of(one=STOPPING, two=later), None).filter(train="two", start="A")
    assert rows["headway_min", "buffer_min", "trains"].row(0) == pytest.approx((9, 5.5, 2))


def test_a_wait_for_an_opposing_train_is_found_with_that_train():
    rows = factors(meet_at_b(10), abc_line())
    waiting = rows.filter(train="up", station="B").row(0, named=True)
    assert (waiting["opposing_wait_min"], waiting["meets"]) == pytest.approx((8, 1))
    assert rows[waiting["held_by"]]["train", "station"].row(0) == ("down", "B")


def test_opposing_trains_do_not_wait_on_double_track():
    rows = factors(meet_at_b(10), abc_line().with_columns(tracks=2))
    assert rows["opposing_wait_min"].sum() == rows["meets"].sum() == 0


def test_missing_factors_say_what_they_need():
    table = factor_table(factors(events_of(one=STOPPING), None))
    needs = dict(table["factor", "needs"].iter_rows())
    assert needs["sidings"] == "a line file"
    assert needs["real_speed_kmh"].startswith("km")
    assert needs["real_run_min"] is None


def test_a_run_keeps_one_class():
    events = events_of(one=STOPPING).with_columns(train_class=pl.Series([None, None, None, "fast"]))
    assert factors(events, None)["train_class"].to_list() == ["fast", "fast"]


def test_lateness_is_the_mean_along_the_run_and_early_running_does_not_offset_it():
    early = "A dep 0 -5, B arr 10 5"
    assert late_minutes(events_of(one=STOPPING, two=early)) == pytest.approx(3)


def test_the_estimators_and_the_trial_measure_the_same_lateness():
    advice = demo_advice()
    weighted = advice.rows.select(pl.col("delay_min").clip(0).dot("weight")).item()
    assert weighted == pytest.approx(late_minutes(advice.events))
