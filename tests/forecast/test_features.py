from dataclasses import replace

import numpy as np
import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.forecast import day, moment, run, totals

from knockon.forecast.habits import CHANGES, Habits, on_paths
from knockon.forecast.replay import annotate_out_of_fold
from knockon.forecast.timeline import running_max, running_sum, timeline
from knockon.forecast.timetabled import completed
from knockon.forecast.trees import Trees
from knockon.network.daily_paths import NO_TIMINGS
from knockon.network.links import Network

DOWN = "A d 08:00 {}, B a 08:10 {}, B d 08:11 {}, J p 08:15, C a 08:25 {}"


def down(train, number, *actuals):
    return run(train, number, DOWN.format(*actuals, *[""] * (4 - len(actuals))))


def rows_at(model, events, clock, number=30):
    railway = model.railway(events)
    times = np.array([int(moment(number, clock).timestamp())])
    rows = pl.concat(railway.rows(times, model.silent_s))
    return rows.hstack(railway.line[rows["event"]].select("train", "station", "kind"))


def with_habits(model, past, timings=NO_TIMINGS):
    return replace(model, habits=Habits.learn(on_paths(totals(pl.concat(past)), timings), timings))


def with_link(model, **link):
    links = pl.concat([Network.empty().links, pl.DataFrame([link])], how="diagonal_relaxed")
    return replace(model, network=Network(links))


@pytest.fixture
def punctual(model):
    """Habits of a line on which every train has always run to time."""
    return with_habits(model, [down("1", n, "8:00", "8:10", "8:11", "8:25") for n in range(25)])


@given(st.lists(st.tuples(st.integers(0, 3), st.none() | st.integers(-(10**9), 2 * 10**9))))
def test_running_totals_agree_with_polars_windows(pairs):
    schema = {"group": pl.Int32, "value": pl.Int64}
    rows, value = pl.DataFrame(pairs, schema, orient="row").sort("group"), pl.col("value")
    ours = rows.select(total=running_sum(value, "group"), most=running_max(value, "group"))
    plain = rows.select(
        total=value.fill_null(0).cum_sum().over("group"),
        most=value.cum_max().forward_fill().over("group"),
    )
    assert ours.equals(plain)


def test_a_time_is_dropped_if_the_run_had_already_reported_from_further_on():
    line = timeline(down("1", 0, "8:00", "9:30", "8:12", "8:26"), "UTC")
    assert line["delay_s"].to_list() == [0, None, 60, None, 60]


def test_an_overdue_train_has_already_lost_that_time(punctual):
    rows = rows_at(punctual, down("1", 30, "8:02"), "8:19")
    assert rows["free_s"].to_list() == [120] * 4
    assert rows["anchor_s"].to_list() == [540] * 4
    assert rows.select("overdue_s", "silent_s").row(0) == (420, 17 * 60)


def test_silence_at_a_point_that_never_reports_means_nothing(punctual):
    rows = rows_at(punctual, down("1", 30, "8:00", "8:10", "8:11"), "8:22")
    assert rows["station"].to_list() == ["J", "C"]
    assert rows["anchor_s"].to_list() == [0, 0]


def test_an_early_train_waits_for_its_departure_time(punctual):
    rows = rows_at(punctual, down("1", 30, "8:00", "8:07"), "8:08")
    assert rows["anchor_s"].to_list() == [0, 0, 0]


def test_late_trains_are_expected_to_use_the_slack_that_late_trains_used(model):
    late = [down("1", n, "8:07", "8:17", "8:18", "8:29") for n in range(40)]
    on_time = [down("2", n, "8:00", "8:10", "8:11", "8:25") for n in range(40)]
    today = pl.concat([down("3", 50, "8:07"), down("4", 50, "8:00")])
    rows = rows_at(with_habits(model, late + on_time), today, "8:08", 50).filter(station="C")
    assert rows["free_s"].to_list() == pytest.approx([240, 0], abs=20)


def test_a_train_stuck_ahead_shows_only_from_the_stretch_that_it_blocks(punctual):
    stuck = down("1", 30, "8:00", "8:10", "8:11")
    behind = run("2", 30, "A d 08:30 08:30, B a 08:40, B d 08:41, J p 08:45, C a 08:55")
    rows = rows_at(punctual, pl.concat([stuck, behind]), "8:35").filter(train="2")
    assert rows["stuck_ahead_s"].to_list() == [0, 0, 0, 600]
    assert rows["gap_s"][-1] == 20 * 60


def test_a_silent_train_that_others_have_passed_is_not_in_the_way(punctual):
    lost = down("1", 30, "8:00", "8:10", "8:11")
    passed = run("2", 30, "B d 08:20 08:20, J p 08:24, C a 08:34 08:34")
    behind = run("3", 30, "B d 08:41 08:41, J p 08:45, C a 08:55")
    rows = rows_at(punctual, pl.concat([lost, passed, behind]), "8:42").filter(train="3")
    assert rows["stuck_ahead_s"].to_list() == [0, 0]


def test_the_last_train_s_loss_counts_once_it_is_reported(punctual):
    slow = down("1", 30, "8:00", "8:10", "8:11", "8:35")
    behind = run("2", 30, "A d 08:30 08:30, B a 08:40, B d 08:41, J p 08:45, C a 08:55")
    before, after = (
        rows_at(punctual, pl.concat([slow, behind]), clock).filter(train="2")["last_train_s"][-1]
        for clock in ("8:34", "8:35")
    )
    assert (before, after) == (0, round(600 * np.exp(-20 / 90)))


def test_an_express_is_seen_to_catch_up_a_stopping_train(punctual):
    slow = run("1", 30, "A d 08:00 08:00, B a 08:10, B d 08:11, J p 08:15, C a 08:25")
    fast = run("2", 30, "A d 08:03 08:03, B a 08:09, B d 08:09, J p 08:12, C a 08:17")
    rows = rows_at(punctual, pl.concat([slow, fast]), "8:04").filter(train="2")
    assert rows["behind_s"].to_list() == [60, 120, None, 480]


@pytest.mark.parametrize(("single", "late_s"), [(True, [360, 360]), (False, [None, None])])
def test_a_train_waits_to_meet_one_that_is_late_on_single_track(punctual, single, late_s):
    if single:
        punctual = with_link(punctual, link="single_track", station="A", toward="B", least_s=60)
    today = [run("down", 30, "A d 08:00 08:06, B a 08:10"), run("up", 30, "B d 08:11, A a 08:21")]
    rows = rows_at(punctual, pl.concat(today), "8:07").filter(train="up")
    assert rows["to_meet_s"].to_list() == late_s
    assert rows["meet_waits_s"][-1] == 300 * single


def test_a_start_rests_on_its_inbound_train_s_own_forecast_and_then_its_arrival(punctual):
    model = with_link(punctual, link="turnaround", station="C", first="1", second="2", least_s=600)
    running = model.correctors["running"]
    gloomy = running.median.plus(Trees(running.median.nodes.head(1).with_columns(value=90.0)))
    model = replace(
        model, correctors={**model.correctors, "running": replace(running, median=gloomy)}
    )
    back = run("2", 30, "C d 08:40, A a 09:05")
    today = pl.concat([down("1", 30, "8:20", "8:30", "8:31", "8:48"), back])
    rows = model.quantiles(rows_at(model, today, "8:21"))
    arrival, start = rows.filter(station="C").iter_rows(named=True)
    assert start["inbound_delay_s"] == round(arrival["middle_s"]) != arrival["anchor_s"]
    assert start["to_inbound_s"] == start["inbound_delay_s"] - 300
    assert rows_at(model, today, "8:49")["inbound_delay_s"][0] == 23 * 60


def test_a_new_number_borrows_the_habits_of_its_daily_path(model):
    past = [down("old", n, "8:04", "8:14", "8:15", "8:29") for n in range(20)]
    later = "A d 09:00 09:00, B a 09:10 09:10, B d 09:11 09:11, J p 09:15, C a 09:25 09:25"
    past += [run("other", n, later) for n in range(20)]
    times = {"station": list("ABJC"), "time_s": [(480 + m) * 60 for m in (0, 11, 15, 25)]}
    timings = pl.DataFrame({"path": "old", "train": "old"} | times, NO_TIMINGS.schema)
    borrowed, alone = (
        rows_at(with_habits(model, past, known), down("new", 30), "7:50").row(0, named=True)
        for known in (timings, NO_TIMINGS)
    )
    assert borrowed["to_usual_s"] == pytest.approx(240, abs=30)
    assert (borrowed["service_runs"], alone["to_usual_s"]) == (0, None)


def test_a_cancelled_call_is_not_overdue_once_that_is_known(punctual):
    known = pl.when(pl.col("station") == "A").then(moment(30, "8:05"))
    today = down("1", 30).with_columns(cancelled_at=known)
    before, after = (rows_at(punctual, today, clock)["anchor_s"][-1] for clock in ("8:04", "8:05"))
    assert (before, after) == (240, 0)


def test_a_day_s_own_running_is_not_in_the_habits_that_it_learns_with(events):
    late = pl.when(pl.col("service_date") == day(0), station="C").then(600).otherwise(0)
    changed = events.with_columns(pl.col("actual") + pl.duration(seconds=late))
    before, after = (
        annotate_out_of_fold(
            timeline(log, "UTC"), on_paths(totals(log), NO_TIMINGS), NO_TIMINGS
        ).select("service_date", "service_delay_s", *CHANGES)
        for log in (events, changed)
    )
    assert before.filter(service_date=day(0)).equals(after.filter(service_date=day(0)))
    assert not before.equals(after)


def test_the_timetable_supplies_missing_runs_and_the_calls_still_to_come():
    logged = run("1", 0, "A d 08:00 08:03").with_columns(run_id=pl.lit("own"))
    planned = pl.concat([down("1", 0), down("2", 0)])
    events = completed(logged, planned)
    assert events["run_id"].unique(maintain_order=True).to_list() == ["own", f"{day(0)}/2"]
    own = events.filter(run_id="own")
    assert own["station"].str.join().item() == "ABBJC"
    assert own["sequence"].to_list() == [1, 2, 3, 4, 5]
    assert own["actual"].to_list() == [moment(0, "8:03"), *[None] * 4]
