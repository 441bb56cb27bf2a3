"""A log with only actual times takes its planned times from the timetable."""

import zipfile

import pytest
from support import timetable
from support.ingest import delays, events, load
from support.timetable import STOP_TIMES

from knockon.jobs.ingest import ingest
from knockon.schemas.events import Events
from knockon.warehouse.events import read_events

ACTUALS = "service_date,train,station,actual_arrival,actual_departure"


def write_feed(folder, last_arrival="24:40:00"):
    files = {
        "agency": "agency_id,agency_name,agency_timezone\n1,Rail,Europe/London",
        "routes": "route_id,agency_id,route_type\nR,1,2",
        "stops": "stop_id,stop_name\nA,Alton\nB,Bury\nC,Cole",
        "trips": "route_id,service_id,trip_id,trip_short_name\nR,S,day,1\nR,S,night,1",
        "calendar_dates": "service_id,date,exception_type\nS,20250303,1",
        "stop_times": "trip_id,stop_sequence,stop_id,arrival_time,departure_time\n"
        "day,1,A,09:00:00,09:00:00\nday,2,B,09:20:00,09:22:00\n"
        "night,1,A,23:55:00,23:55:00\nnight,2,B,24:20:00,24:22:00\n"
        f"night,3,C,{last_arrival},{last_arrival}",
    }
    with zipfile.ZipFile(folder / "feed.zip", "w") as archive:
        for name, text in files.items():
            archive.writestr(f"export/gtfs/{name}.txt", text + "\n")
    return folder / "feed.zip"


@pytest.mark.parametrize("timetable_first", [True, False])
def test_whichever_comes_first(home, tmp_path, timetable_first):
    if timetable_first:
        ingest(write_feed(tmp_path), home=home)
    rows = ["2025-03-03,1,Alton,,00:05", "2025-03-03,1,Bury,00:31,00:34", "2025-03-03,9,A,,10:00"]
    load(home, *rows, header=ACTUALS, tz=None if timetable_first else "Europe/London")
    if not timetable_first:
        assert (delays(home), read_events(home).height) == ([None] * 4, 0)
        ingest(write_feed(tmp_path), home=home)
    assert Events.validate(read_events(home))["sequence", "station", "delay_s"].rows() == [
        (1, "Alton", 600),
        (2, "Bury", 660),
        (3, "Bury", 720),
        (4, "C", None),
    ]
    assert events(home).filter(train="9")["planned"].to_list() == [None]


def test_later_logs_and_timetables_correct_the_run(home, tmp_path):
    ingest(write_feed(tmp_path), home=home)
    load(home, "2025-03-03,1,A,,23:56", "2025-03-03,1,B,00:22,", header=ACTUALS)
    load(home, "2025-03-03,1,B,00:23,00:26", "2025-03-03,1,Cole,00:45,", header=ACTUALS)
    assert delays(home) == [60, 180, 240, 300]
    assert ingest(write_feed(tmp_path), home=home)["outcome"].item() == "unchanged"
    ingest(write_feed(tmp_path, last_arrival="24:44:00"), home=home)
    assert delays(home) == [60, 180, 240, 60]


def test_a_logs_own_plan_stands_and_untimed_calls_can_be_cancelled(home, tmp_path):
    load(home, "2025-03-03,1,A,,,09:05,09:06")
    load(home, "2025-03-03,1,B,,,yes", header=f"{ACTUALS},cancelled")
    ingest(write_feed(tmp_path), home=home)
    assert events(home)["station", "delay_s", "cancelled"].rows() == [
        ("A", 60, False),
        ("B", None, True),
    ]


def test_a_train_goes_on_under_another_number_and_passes_a_stop(home, tmp_path):
    stop_times = [
        f"{STOP_TIMES},pickup_type,drop_off_type",
        *("a,08:00:00,08:00:00,A,1,0,1", "a,08:10:00,08:10:00,B,2,0,0"),
        *(
            "b,08:12:00,08:12:00,B,1,0,0",
            "b,08:20:00,08:20:00,C,2,1,1",
            "b,08:30:00,08:30:00,D,3,,",
        ),
    ]
    trips = ["route_id,service_id,trip_id,trip_short_name,block_id", "R,WK,a,1,K", "R,WK,b,2,K"]
    stops = ["stop_id,platform_code", "A,4", "B,", "C,", "D,"]
    ingest(
        timetable.write_feed(tmp_path / "feed", stop_times=stop_times, trips=trips, stops=stops),
        home=home,
    )
    rows = ["A,,08:01", "B,08:11,08:14", "C,08:22,08:23"]
    load(home, *(f"2025-01-06,1,{row}" for row in rows), header=ACTUALS)
    loaded = events(home)
    assert loaded["kind"].str.head(1).str.join().item() == "dadpa"
    assert loaded["delay_s"].to_list() == [60, 60, 120, 180, None]
    assert loaded["public"].is_null().to_list() == [False, False, False, True, False]
    assert (loaded["platform"][0], set(loaded["vehicle"])) == ("4", {"K"})


def test_a_later_timetable_gives_delays_their_times_and_a_late_start_its_day(home, tmp_path):
    load(home, "2025-03-03,1,B,3", header="service_date,train,station,arrival_delay_min")
    load(home, "1,A,2025-03-04 00:05", header="train,station,actual_departure")
    ingest(write_feed(tmp_path), home=home)
    timed = events(home).drop_nulls("actual")
    assert timed["run_id", "delay_s"].rows() == [("2025-03-03/1", 180), ("2025-03-03/1#2", 600)]
