import gzip
import json
import tarfile
import zipfile
from datetime import UTC, date, datetime

import polars as pl
import pytest
from google.protobuf.json_format import MessageToDict
from polars.testing import assert_frame_equal
from support.ingest import counts, events, load, rejects
from support.realtime import message
from support.timetable import FEED, STOP_TIMES, write_feed

from knockon import api
from knockon.home import open_home

DAY = "20250106"
# The trip is planned at A 08:00, B 08:10 to 08:12, C 08:40, and D 08:50.
STOPS = [*FEED["stops"], "D,,Dene,52.5,1.0,", "A2,,Ashby platform 2,52.0,1.0,A"]
CALLS = [*FEED["stop_times"][:3], "t1,08:40:00,08:40:00,C,7", "t1,08:50:00,08:50:00,D,9"]


def at(clock, day=6):
    return int(datetime(2025, 1, day, *map(int, clock.split(":")), tzinfo=UTC).timestamp())


def trip(*stops, **more):
    told = {
        name: more.pop(name) for name in ("delay", "vehicle", "trip_properties") if name in more
    }
    named = {
        name: value
        for name, value in ({"trip_id": "t1", "start_date": DAY} | more).items()
        if value
    }
    return {"trip": named, "stop_time_update": list(stops), **told}


def stop(which, arrival=None, departure=None, **more):
    """Text is a clock time, and a number a delay."""
    sides = {"arrival": arrival, "departure": departure}
    return {"stop_id" if isinstance(which, str) else "stop_sequence": which, **more} | {
        side: {"time": at(value)}
        if isinstance(value, str)
        else {"delay": value}
        if isinstance(value, int)
        else value
        for side, value in sides.items()
        if value is not None
    }


def write(folder, clock, *trips, day=6, **header):
    folder.mkdir(exist_ok=True)
    path = folder / f"{day}-{clock.replace(':', '')}.pb"
    path.write_bytes(message(at(clock, day), *trips, **header).SerializeToString())
    return path


@pytest.fixture
def hear(home, tmp_path):
    api.ingest(write_feed(tmp_path / "gtfs", stops=STOPS, stop_times=CALLS), home=home)

    def hear(clock, *trips, **more):
        return api.ingest(write(tmp_path / "feed", clock, *trips, **more), home=home).row(
            0, named=True
        )

    return hear


def column(home, name="delay_s"):
    return events(home)[name].to_list()


def estimates(home):
    late_s = (pl.col("forecast") - pl.col("planned")).dt.total_seconds()
    return api.export("estimates", home=home).select("station", "kind", late_s).rows()


def test_past_times_are_actual_and_later_ones_are_estimates_that_carry_on(home, hear):
    both = {"time": at("08:13"), "delay": 999}
    account = hear(
        "08:13", trip(stop("A2", departure="08:01"), stop(2, both, 240), vehicle={"id": "V7"})
    )

    assert counts(account) == (2, 0, 0)
    assert column(home) == [60, 180, None, None, None, None]
    assert [late_s for *_, late_s in estimates(home)] == [240] * 4
    assert events(home).select("run_id", "vehicle", "inferred").unique().rows() == [
        ("2025-01-06/007", "V7", False)
    ]


def test_a_delay_carries_over_a_skipped_stop_and_ends_at_no_data(home, hear):
    skipped, no_data = (
        stop(n, schedule_relationship=word) for n, word in ((2, "SKIPPED"), (9, "NO_DATA"))
    )
    hear("07:50", trip(stop(1, departure=120), skipped, no_data))

    assert column(home, "cancelled") == [False, True, True, False, False, False]
    assert events(home)["cancelled_at"].dt.epoch("s").max() == at("07:50")
    assert estimates(home) == [
        ("A", "departure", 120),
        ("C", "arrival", 120),
        ("C", "departure", 120),
    ]


def test_a_carried_time_in_the_past_is_inferred_until_the_feed_states_one(home, hear):
    hear("08:15", trip(stop(1, departure=60)))
    assert (column(home)[:4], column(home, "inferred")[:3]) == (
        [60, 60, 60, None],
        [False, True, True],
    )

    hear("08:16", trip(stop(2, "08:14", "08:18")))
    assert (column(home)[:3], any(column(home, "inferred"))) == ([60, 240, None], False)

    hear("08:17", trip(stop(1, departure=60)))
    assert column(home)[1] == 240


def test_a_whole_trips_delay_says_nothing_of_the_stops_behind_it(home, hear):
    hear("08:30", trip(delay=300))
    assert column(home) == [None] * 6
    assert {(station, late_s) for station, _, late_s in estimates(home)} == {("C", 300), ("D", 300)}


@pytest.mark.parametrize(
    ("made", "dropped", "delay_s"),
    [
        ("08:12:30", "08:13:30", 60),
        ("08:12:30", "08:12:45", 45),
        ("08:05", "08:14", None),
        ("08:10:30", "08:11", None),
    ],
    ids=["just before", "a little early", "long before", "lost by the feed"],
)
def test_a_dropped_stop_takes_its_last_estimate_only_if_that_was_fresh(
    home, hear, made, dropped, delay_s
):
    hear(made, trip(stop(2, departure="08:13"), stop(7, "08:41")))
    hear(dropped, trip(stop(7, "08:41")))

    assert events(home).select("delay_s", "inferred").row(2) == (delay_s, delay_s is not None)


def test_a_trip_that_a_differential_snapshot_lacks_has_not_been_dropped(home, hear):
    hear("08:49:30", trip(stop(9, "08:50")))
    hear("08:50:30", incrementality="DIFFERENTIAL")
    assert column(home)[-1] is None


def test_a_train_that_is_cancelled_on_its_way_keeps_its_calls_and_may_be_reinstated(home, hear):
    hear("08:05", trip(stop(1, departure="08:02")))
    hear("08:06", trip(schedule_relationship="CANCELED"))
    hear("08:07", trip(schedule_relationship="CANCELED"))
    assert (column(home)[0], column(home, "cancelled")) == (120, [False] + [True] * 5)
    assert set(events(home)["cancelled_at"].dt.epoch("s")) == {None, at("08:06")}

    hear("08:08", trip())
    assert not any(column(home, "cancelled"))


def test_without_a_start_date_a_trip_after_midnight_is_the_evenings(home, tmp_path):
    calls = [STOP_TIMES, "t1,23:50:00,23:50:00,A,1", "t1,24:20:00,24:20:00,B,2"]
    write_feed(tmp_path / "all", stop_times=calls)
    write(tmp_path / "all", "00:30", trip(stop(2, 120), start_date=None), day=8)
    api.ingest(tmp_path / "all", home=home)

    assert events(home).select("service_date", "delay_s").row(-1) == (date(2025, 1, 7), 120)


def test_a_loop_is_told_apart_by_order_and_a_frequency_by_its_start(home, tmp_path):
    calls = [*FEED["stop_times"][:3], "t1,08:20:00,08:20:00,A1,3"]
    every = ["trip_id,start_time,end_time,headway_secs", "t1,08:00:00,09:00:00,1800"]
    write_feed(tmp_path / "all", stop_times=calls, frequencies=every)
    by_route = {"trip_id": None, "route_id": "R", "start_time": "08:00:00"}
    later = trip(stop("A1", departure=60), stop("A1", 180), start_time="08:30:00")
    write(tmp_path / "all", "09:00", later, trip(stop("A1", "08:24"), **by_route))
    api.ingest(tmp_path / "all", home=home)

    stated = events(home).drop_nulls("actual").remove("inferred")["train", "delay_s"]
    assert stated.rows() == [("007@08:00", 240), ("007@08:30", 60), ("007@08:30", 180)]


@pytest.mark.parametrize("order", [("t1", "t2"), ("t2", "t1")])
def test_the_portions_of_one_train_stay_apart(home, tmp_path, order):
    calls = [*CALLS, *(call.replace("t1", "t2") for call in CALLS[1:3])]
    trips = [*FEED["trips"], "R,WK,t2,007"]
    api.ingest(write_feed(tmp_path / "gtfs", stops=STOPS, stop_times=calls, trips=trips), home=home)
    for minute, names in enumerate([order[:1], order[1:], order], start=5):
        said = (trip(stop(1, departure=minute * int(name[1])), trip_id=name) for name in names)
        api.ingest(write(tmp_path / "feed", f"08:0{minute}", *said), home=home)

    runs = events(home).group_by("run_id").agg(pl.len(), pl.first("delay_s"))
    assert sorted(runs["len", "delay_s"].rows()) == [(2, 14), (6, 7)]


def test_added_and_duplicated_trips_are_runs_of_their_own(home, hear):
    stops = stop("A1", departure={"time": at("09:01"), "delay": 60}), stop("B", "09:11")
    copy = {"trip_id": "t1b", "start_date": DAY, "start_time": "09:00:00"}
    hear(
        "09:12",
        trip(*stops, trip_id="extra", schedule_relationship="ADDED"),
        trip(stop(2, "09:12"), schedule_relationship="DUPLICATED", trip_properties=copy),
    )
    timed = events(home).drop_nulls("actual").select("train", "station", "delay_s")
    assert timed.rows() == [("extra", "A", 60), ("extra", "B", None), ("t1b", "B", 120)]


def test_every_update_is_accounted_for(home, hear):
    known = trip(stop(1, departure=60), stop("Z", 60), stop(5, 60), stop(7, 30 * 3600))
    account = hear("08:05", known, trip(stop(1, 0), trip_id="bus"), trip(start_date="20250111"))

    assert counts(account) == (1, 0, 5)
    assert "2 of its 3 trips do not match the timetable" in account["message"]
    assert {(line, rule, value) for line, rule, _, value in rejects(home)} == {
        (1, "stop_is_known", "Z"),
        (1, "stop_is_on_trip", "stop_sequence 5"),
        (1, "delay_is_plausible", "108000"),
        (2, "trip_is_known", "bus"),
        (3, "trip_runs_on_date", "t1"),
    }
    assert counts(hear("08:06", trip(stop(1, departure=60), stop(9, 600)))) == (1, 1, 0)
    assert "Load the static GTFS feed" in hear("08:07", trip(trip_id="bus"))["message"]


def test_a_feed_and_a_log_of_one_train_make_one_run_and_the_logs_time_is_firmer(home, hear):
    hear("08:15", trip(stop(1, departure=60)))
    load(home, "2025-01-06,007,B,08:10,08:13,08:12,")
    hear("08:16", trip(stop(1, departure=120)))

    assert column(home) == [120, 180, 120, None, None, None]
    assert column(home, "inferred")[:3] == [False, False, True]


def _morning(folder):
    return [
        write(folder, "08:00:30", trip(stop(1, departure="08:01"), stop(2, "08:11"))),
        write(folder, "08:01:30", trip(stop(2, "08:12"))),
        write(folder, "08:13", trip(stop(2, "08:12:30", "08:14"))),
        write(folder, "08:15"),
    ]


@pytest.mark.parametrize("packing", ["zip", "tar.gz", "json", "gz"])
def test_snapshots_give_the_same_one_by_one_as_packed_in_any_order(home, hear, tmp_path, packing):
    files = _morning(tmp_path / "morning")
    for file in files:
        api.ingest(file, home=home)
    assert column(home) == [60, 150, 120, None, None, None]

    (packed := tmp_path / "packed").mkdir()
    names = dict(zip("dbac", files, strict=True))
    if packing == "zip":
        with zipfile.ZipFile(packed / "all.zip", "w") as archive:
            for name, file in names.items():
                archive.write(file, name)
    elif packing == "tar.gz":
        with tarfile.open(packed / "all.tar.gz", "w:gz") as archive:
            for name, file in names.items():
                archive.add(file, f"./{name}.pb")
    for name, file in names.items():
        if packing == "gz":
            (packed / f"{name}.pb.gz").write_bytes(gzip.compress(file.read_bytes()))
        elif packing == "json":
            text = json.dumps(MessageToDict(type(message(0)).FromString(file.read_bytes())))
            (packed / f"{name}.json").write_text(text.replace('"trip', '"Trip'), "utf-8-sig")
    other = open_home(tmp_path / "other")
    api.ingest([tmp_path / "gtfs", packed], home=other)

    assert_frame_equal(events(other), events(home))
    assert estimates(other) == estimates(home)
    assert set(api.ingest(packed, home=other)["outcome"]) == {"unchanged"}


def test_a_snapshot_can_be_taken_back_and_the_export_keeps_what_was_inferred(
    home, hear, tmp_path, knockon
):
    files = _morning(tmp_path / "morning")
    api.ingest(files, home=home)
    files[2].unlink()
    api.unload(files[2].name, home=home)
    other, third = open_home(tmp_path / "other"), open_home(tmp_path / "third")
    api.ingest([tmp_path / "gtfs", tmp_path / "morning"], home=other)
    assert_frame_equal(events(home), events(other))

    knockon("export", "events", "--out", out := tmp_path / "events.csv")
    api.ingest(out, tz="Europe/London", home=third)
    assert column(third, "inferred") == column(home, "inferred") == [True] + [False] * 5


@pytest.mark.parametrize(
    ("name", "content", "said"),
    [
        ("cut.pb", message(at("08:00"), trip(stop(1, 0))).SerializeToString()[:-3], "cut off"),
        ("page.pb", b"<html>Not found</html>", "not GTFS-Realtime"),
        ("empty.pb", b"", "it is empty"),
        ("ms.pb", message(at("08:00") * 1000).SerializeToString(), "header: its timestamp"),
        ("timeless.pb", message(0, trip()).SerializeToString(), "no timestamp"),
        ("cut.json", b'{"header": {"gtfsRealtimeVersion": "2.0"},\n"entity": [', "line 2"),
        ("odd.json", b'{"header": {"gtfsRealtimeVersion": "2", "timestamp": "soon"}}', "timestamp"),
        ("early.pb", message(at("08:00"), trip()).SerializeToString(), "its static GTFS feed"),
    ],
)
def test_a_snapshot_that_cannot_be_used_says_why(knockon, tmp_path, name, content, said):
    (tmp_path / name).write_bytes(content)
    call = knockon("ingest", tmp_path / name)
    assert call.status == 1
    assert name in call.err
    assert said in call.err


@pytest.mark.real_data
@pytest.mark.parametrize(
    ("feed", "runs", "stated", "day"),
    [("caltrain", 19, 3, date(2023, 11, 7)), ("septa", 3, 0, date(2020, 5, 21))],
)
def test_real_snapshots_match_their_timetables(home, shared, feed, runs, stated, day):
    files = api.ingest(shared / "data" / "gtfs-realtime" / feed, home=home)
    assert files["rows_rejected"].sum() == 0
    assert (events(home)["run_id"].n_unique(), events(home)["actual"].count()) == (runs, stated)
    assert set(events(home)["service_date"]) == {day}
    assert estimates(home)
