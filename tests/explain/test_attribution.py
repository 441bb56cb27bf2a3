import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.simulation import abc, events_of, explained, scenarios

from knockon.simulation.demo import demo_scenario
from knockon.simulation.frames import line_of
from knockon.simulation.simulate import simulate

# Up starts 8 minutes late, down waits for it at B, and next catches down up.
CHAIN = events_of(
    up="C dep 0 8, B arr 10 18, B dep 11 19, A arr 21 27",
    down="A dep 0 0, B arr 10 10, B dep 11 19, C arr 21 29",
    next="B dep 15 22, C arr 25 32",
)


def types(found):
    return found.events.select("run_id", "station", "type", "by_run_id", "root_run_id").rows()


def test_a_chain_leads_back_through_a_meet_and_a_headway():
    found = explained(CHAIN, line_of(abc()))
    assert types(found) == [
        ("down", "B", "other_train", "up", "up"),
        ("down", "C", "own", None, "up"),
        ("next", "B", "other_train", "down", "up"),
        ("next", "C", "own", None, "up"),
        ("up", "C", "primary", None, "up"),
        *[("up", station, "own", None, "up") for station in "BBA"],
    ]
    costs = found.incidents.select("place", "own_s", "others_s", "trains_hit")
    assert costs.rows() == [("C", 480, 480 + 420, 2)]
    assert found.recovery.select("name", "recovered_s").rows() == [("B to A", 120)]


def test_on_double_track_an_opposing_train_is_not_to_blame():
    found = explained(CHAIN, line_of(abc(tracks=2)))
    assert types(found)[0] == ("down", "B", "primary", None, "down")


def test_a_late_train_far_ahead_is_not_to_blame():
    events = events_of(one="A dep 0 10, B arr 10 20", two="A dep 20 30, B arr 30 40")
    assert explained(events).summary["knock_on_s"].item() == 0


def test_a_queue_behind_a_stranded_train_is_its_doing_until_the_way_is_clear():
    events = events_of(one="A dep 0 0, B arr 10 60", two="A dep 30 30, B arr 40 70")
    two = explained(events).events.filter(run_id="two")
    assert two.select("knock_on_s", "primary_s").row(0) == (23.5 * 60, 6.5 * 60)


def test_a_train_that_misses_its_path_is_the_root_of_its_own_wait():
    events = events_of(late="A dep 0 9, B pass 10 25, C arr 20 35", ok="B dep 22 22, C arr 32 32")
    found = explained(events)
    assert types(found)[1] == ("late", "B", "both", "ok", "late")
    assert found.incidents.select("place", "own_s", "others_s").rows() == [("A", 900, 0)]


def test_the_root_is_the_largest_part_that_is_left():
    run = "A dep 0 10, B pass 10 22, C pass 20 23, D pass 30 38, E pass 40 40, F arr 50 51"
    found = explained(events_of(run=run))
    assert found.events["root_station"].to_list() == ["A", "A", "A", "D", "F"]
    assert found.incidents["total_s"].to_list() == [600, 300, 120, 60]


def test_a_gap_in_the_log_is_one_longer_section():
    found = explained(events_of(run="A dep 0 0, B pass 10 -, C arr 20 25"))
    assert found.incidents.select("place", "total_s").rows() == [("A to C", 300)]


def test_with_only_arrivals_a_meet_is_still_found():
    events = events_of(
        up="C arr 0 8, B arr 11 19, A arr 22 30", down="A arr 0 0, B arr 11 11, C arr 22 30"
    )
    assert types(explained(events, line_of(abc())))[0] == ("down", "C", "other_train", "up", "up")


def test_scatter_that_never_reaches_a_minute_is_not_counted():
    found = explained(events_of(run="A dep 0 0.5, B pass 10 9, C arr 20 20.5"))
    assert found.incidents.is_empty()
    assert found.recovery.is_empty()


SPOILT = {
    "exact": lambda events: events,
    "minutes": lambda events: events.with_columns(pl.col("actual").dt.truncate("1m")),
    "gaps": lambda events: events.with_columns(
        actual=pl.when(pl.int_range(pl.len()) % 3 > 0).then("actual")
    ),
    "arrivals": lambda events: events.filter(kind="arrival").with_columns(km=None),
    "disorder": lambda events: events.with_columns(
        pl.col("actual") + pl.duration(minutes=pl.int_range(pl.len()) * 7 % 11)
    ),
}


@settings(max_examples=10)
@given(scenarios(), st.sampled_from(sorted(SPOILT)), st.booleans())
def test_the_minutes_add_up_with_none_counted_twice(scenario, spoilt, has_line):
    events = SPOILT[spoilt](simulate(scenario, 2).events).with_columns(
        pl.col("km").cast(pl.Float64),
        delay_s=(pl.col("actual") - pl.col("planned")).dt.total_seconds().cast(pl.Int32),
    )
    found = explained(events, line_of(scenario) if has_line else None)
    total, delayed = found.summary.row(0, named=True), found.events
    lost_s = total["primary_s"] + total["knock_on_s"]
    assert delayed.height == (events["delay_s"] >= 60).sum()
    parts_s = delayed["carried_s"] + delayed["primary_s"] + delayed["knock_on_s"]
    assert (parts_s == delayed["delay_s"]).all()
    assert lost_s == total["recovered_s"] + total["remaining_s"]
    assert lost_s == found.incidents["total_s"].sum()
    assert lost_s == found.rankings.filter(by="train")["total_s"].sum()
    assert lost_s == found.rankings.filter(pl.col("by") != "train")["total_s"].sum()
    kinds = ["incident_s", "everyday_s", "offset_s", "timetable_s"]
    assert lost_s + total["cancelled_s"] == sum(total[kind] for kind in kinds)
    assert total["incident_s"] == found.trees["unusual_s"].sum()
    assert total["recovered_s"] == found.recovery["recovered_s"].sum()
    last_s = events.drop_nulls("delay_s").group_by("run_id").last()["delay_s"]
    assert last_s.filter(last_s >= 60).sum() <= total["remaining_s"] <= last_s.clip(0).sum()
    assert delayed.join(found.incidents, on=["root_run_id", "root_sequence"], how="anti").is_empty()


@pytest.mark.parametrize("has_line", [True, False])
def test_it_agrees_with_the_simulators_dispatcher(has_line):
    outcome = simulate(demo_scenario(), 60, seed=7)
    found = explained(outcome.events, line_of(demo_scenario()) if has_line else None)
    both = outcome.truth.join(found.events, on=["run_id", "sequence"], suffix="_found")
    true, said = both["type"] == "primary", both["type_found"] == "primary"
    assert 2 * (true & said).sum() / (true.sum() + said.sum()) >= 0.9
    right = both.filter(pl.col("by_run_id") == pl.col("by_run_id_found"))
    right_s = right.select(pl.min_horizontal("knock_on_s", "knock_on_s_found").sum()).item()
    assert right_s >= 0.85 * both["knock_on_s"].sum()
    assert {"turnaround", "connection", "meet", "following"} <= set(right["link"])
