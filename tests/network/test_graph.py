import polars as pl
from hypothesis import given
from hypothesis import strategies as st
from support.lines import events_of, line_log, passing

from knockon.network.graph import LONGEST_HEADWAY, event_graph


def trains_ahead(events, run):
    graph = event_graph(events).with_columns(leader=pl.col("run_id").gather("ahead"))
    return graph.filter(run_id=run)["leader"].to_list()


def test_previous_passes_over_an_unreported_event_and_stops_at_the_run():
    graph = event_graph(events_of(a=passing("AB", 0, [1, 2]), b=passing("ABC", 5, [3, None, 4])))
    assert graph["previous_delay_s"].to_list() == [None, 60, None, 180]


def test_previous_is_never_an_event_that_was_timed_later():
    graph = event_graph(events_of(a=passing("ABCD", 0, [0, 15, 1, 2])))
    assert graph["previous"].to_list() == [None, 0, 0, 2]


def test_the_train_ahead_is_the_one_that_ran_ahead_not_the_one_planned_to():
    events = events_of(slow=passing("ABC", 0, [0, 9, 9]), fast=passing("ABC", 5, [0, 0, 0]))
    assert trains_ahead(events, "fast") == ["slow", None, None]
    assert trains_ahead(events, "slow") == [None, "fast", "fast"]


def test_an_opposing_train_is_not_ahead():
    events = events_of(up=passing("ABC", 0, [0] * 3), down=passing("CBA", 5, [0] * 3))
    assert trains_ahead(events, "down") == [None] * 3


def test_a_train_in_the_same_minute_is_not_ahead():
    events = events_of(a=passing("AB", 0, [5, 4]), b=passing("AB", 5, [0, 0]))
    assert trains_ahead(events, "b") == [None, "a"]


def test_a_train_hours_before_is_not_ahead():
    events = events_of(a=passing("AB", 0, [0, 1]), b=passing("AB", 121, [0, 0]))
    assert trains_ahead(events, "b") == [None, "a"]


def test_arrivals_and_departures_follow_their_like_or_a_pass():
    def stopping(minute):
        middle = [("B", "arrival", minute + 10, 0), ("B", "departure", minute + 20, 0)]
        return [("A", "departure", minute, 0), *middle, ("C", "arrival", minute + 30, 0)]

    events = events_of(stop=stopping(0), fast=passing("ABC", 5, [0] * 3), next=stopping(7))
    assert trains_ahead(events, "next") == ["fast", "fast", "stop", "stop"]


def test_an_express_that_skips_stations_follows_the_stopping_train():
    events = events_of(stop=passing("ABCD", 0, [0] * 4), fast=passing("AD", 25, [0, 0]))
    assert trains_ahead(events, "fast") == ["stop", "stop"]


def test_km_gives_the_direction_where_no_near_station_is_shared():
    events = events_of(stop=passing("ABCDEF", 0, [0] * 6), fast=passing("AF", 45, [0, 0]))
    km = pl.col("station").replace_strict(list("ABCDEF"), [0.0, 1.0, 2.0, 3.0, 4.0, 5.0])
    assert trains_ahead(events, "fast") == [None, None]
    assert trains_ahead(events.with_columns(km=km), "fast") == ["stop", "stop"]


def test_a_train_on_a_loop_is_not_ahead_of_itself():
    assert trains_ahead(events_of(a=passing("ABCABC", 0, [0] * 6)), "a") == [None] * 6


@given(st.integers(0, 1000))
def test_the_train_ahead_agrees_with_a_plain_search(seed):
    graph = event_graph(
        line_log(1, 10, seed, disorder=0.1).sample(fraction=1, shuffle=True, seed=1)
    )
    rows = graph.to_dicts()
    for row in rows:
        before = [
            other
            for other in rows
            if other["station"] == row["station"]
            and int(other["train"]) % 2 == int(row["train"]) % 2
            and row["actual"] - LONGEST_HEADWAY <= other["actual"] < row["actual"]
        ]
        last = max(before, key=lambda other: (other["actual"], other["planned"]), default={})
        assert row["ahead"] == last.get("event")
