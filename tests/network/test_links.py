from functools import cache

import polars as pl
import pytest
from support.simulation import abc, events_of, explained, on_days, store

from knockon.errors import InputError
from knockon.jobs import network as job
from knockon.network.chance import placebo
from knockon.network.links import Network
from knockon.simulation.demo import demo_scenario
from knockon.simulation.frames import line_of
from knockon.simulation.simulate import simulate

LATE = [0, 12, 0, 1, 20, 0, 0, 9, 0, 0]


@cache
def demo():
    return simulate(demo_scenario(), 60, seed=7).events


def terminus(first_call="B dep {} {}, ", repeats=1):
    """`in` forms `out` in 6 minutes. `other` is planned closer to it, and forms nothing."""

    def day(late, other):
        waits = max(late - 4, 0)
        return {
            "in": f"C dep -10 {late - 10}, A pass 0 {late}, B arr 10 {10 + late}",
            "other": f"C dep -6 {other - 6}, A pass 4 {4 + other}, B arr 14 {14 + other}",
            "out": first_call.format(20, 20 + waits)
            + f"A pass 30 {30 + waits}, C arr 40 {40 + waits}",
        }

    return on_days(*map(day, LATE * repeats, LATE[::-1] * repeats))


def turnarounds(network):
    return network.of("turnaround").select("first", "second").rows()


def test_repeated_days_show_which_arrival_forms_a_departure_and_what_it_needs():
    network = Network.learn(terminus())
    assert turnarounds(network) == [("in", "out")]
    assert network.of("turnaround")["least_s"].item() == pytest.approx(360, abs=40)
    waits = explained(terminus()).events.filter(link="turnaround")
    assert waits.select("by_run_id", "knock_on_s").rows() == [
        ("in/1", 480),
        ("in/4", 960),
        ("in/7", 300),
    ]


def test_a_turnaround_is_found_where_the_log_lacks_the_origin():
    assert turnarounds(Network.learn(terminus(first_call="", repeats=2))) == [("in", "out")]


def test_pairs_need_only_the_plan():
    network, events = Network.learn(terminus()), terminus()
    plan = events.select("run_id", "train", "sequence", "station", "kind", "planned")
    assert network.pairs(plan).equals(network.pairs(events))
    assert network.pairs(plan)["by_run_id"].to_list() == [f"in/{day}" for day in range(10)]
    assert Network.empty().pairs(plan).is_empty()
    assert Network.empty().pairs(plan, guess=True)["by_run_id"][0] == "other/0"


def test_a_vehicle_settles_it_on_a_single_day():
    events = events_of(
        one="A dep 0 15, B arr 10 25", two="X dep 0 16, B arr 11 27", out="B dep 20 30, A arr 30 40"
    )
    assert explained(events).summary["knock_on_s"].item() == 0
    named = events.with_columns(vehicle=pl.col("train").replace({"out": "one"}))
    waits = explained(named).events.drop_nulls("link")
    assert waits.select("link", "by_run_id", "knock_on_s").rows() == [("turnaround", "one", 600)]


def test_a_train_that_left_before_its_set_came_had_another():
    swapped = {"in": "A dep 0 50, B arr 10 60", "out": "B dep 20 26, A arr 30 36"}
    found = explained(events_of(**swapped), network=Network.learn(terminus()))
    assert found.summary["knock_on_s"].item() == 0


def test_a_train_that_waits_for_a_platform_shows_a_conflict():
    def day(late):
        comes = max(12 + late + 3, 17)
        return {
            "one": f"A dep 0 0, B arr 10 10, B dep 12 {12 + late}, C arr 22 {22 + late}",
            "two": f"X dep 7 7, B arr 17 {comes}, B dep 28 28, Y arr 38 38",
        }

    events = on_days(*map(day, [0, 0, 6, 0, 0, 0, 0, 9] * 4)).with_columns(platform=pl.lit("2"))
    conflicts = Network.learn(events).of("conflict").select("first", "second", "least_s")
    assert ("out of platform 2", "into platform 2", pytest.approx(180, abs=20)) in conflicts.rows()
    assert explained(events).events.filter(link="conflict").height == 8


def test_the_demos_track_is_learnt_from_its_log():
    network, line = Network.learn(demo()), line_of(demo_scenario())
    stated = Network.learn(demo().head(500), line)
    for link in ("single_track", "passing_place"):
        found, true = (n.of(link).select("station", "toward").rows() for n in (network, stated))
        assert found == true != []
    assert network.of("connection").select("first", "second").rows() == [("R251", "E105")]
    sections = network.sections(demo()).filter(station="Elderwick")
    assert sections.select("next_station", "single_track").rows() == [
        ("Dunmarsh", False),
        ("Fennyholt", True),
    ]


def test_a_line_file_holds_past_stations_that_the_log_does_not_name():
    events = events_of(up="C dep 0 8, A arr 20 28", down="A dep 22 29, C arr 42 49")
    waits = explained(events, line_of(abc())).events.drop_nulls("link")
    assert waits.select("run_id", "link", "by_run_id").rows() == [("down", "meet", "up")]


def test_double_track_is_not_taken_for_single():
    double = demo_scenario().with_stations([s.station for s in demo_scenario().stations], tracks=2)
    assert Network.learn(simulate(double, 60).events).of("single_track").is_empty()


def test_a_placebo_keeps_every_days_plan_and_every_trains_delays_but_not_the_links():
    moved = placebo(demo())
    for kept in (["service_date", "train", "sequence"], ["train", "sequence", "delay_s"]):
        assert moved.select(kept).sort(kept).equals(demo().select(kept).sort(kept))
    assert (
        Network.learn(moved).links.filter(pl.col("link").is_in(["turnaround", "connection"])).height
        <= 1
    )


def test_a_planner_corrects_the_stored_links_with_a_file(knockon, home):
    store(home, terminus())
    assert "1 turnaround" in job.nightly(home)
    (home.folder / "links.csv").write_text(
        "link,station,toward,first,second,least_s,remove\n"
        "turnaround,B,,other,out,240,\nsingle_track,C,A,,,,\n"
    )
    network = job.network_of(home)
    assert turnarounds(network) == [("other", "out")]
    assert network.sections(terminus()).filter("single_track")["station"].to_list() == ["A", "C"]
    assert "planner" in knockon("explain", "--table", "links", "--station", "A").out
    (home.folder / "links.csv").write_text(
        "link,station,first,second,remove\nturnaround,B,in,out,yes"
    )
    assert turnarounds(job.network_of(home)) == []


def test_the_network_up_to_a_date_has_not_seen_later_days(home):
    store(home, events := terminus())
    job.nightly(home)
    assert turnarounds(job.network_of(home, events["service_date"].min())) == []
    assert turnarounds(job.network_of(home)) == [("in", "out")]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("tunnel,B,,,,", "column link: 'tunnel' is not one of"),
        ("turnaround,B,,in,,", "column second: the cell is empty"),
        ("single_track,B,Z,,,", "column toward: 'Z' is no station"),
        ("headway,B,,in,in,60", "column first: 'in' is not a move"),
        ("passing_place,B,,,,\npassing_place,B,,,,", "repeats an earlier row"),
        ("connection,B,,in,out,soon", "column least_s: 'soon' is not a number"),
    ],
)
def test_a_faulty_correction_names_its_place(home, row, message):
    store(home, events_of(one="A dep 0 0, B arr 10 10"))
    (home.folder / "links.csv").write_text(f"link,station,toward,first,second,least_s\n{row}\n")
    with pytest.raises(InputError, match=f"links.csv, line [23], .*{message}"):
        job.network_of(home)
