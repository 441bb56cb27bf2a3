import shutil
from datetime import date

import pytest
from support.timetable import CALENDAR, FEED, STOP_TIMES, write_feed

from knockon.errors import InputError
from knockon.ingest.timetables.reading import read_timetable_file
from knockon.settings.ingest import IngestSettings
from knockon.timetable.calendar import representative_week, running_dates
from knockon.timetable.events import timetable_events

MONDAY = date(2025, 1, 6)
DATES = "service_id,date,exception_type"
FREQUENCIES = "trip_id,start_time,end_time,headway_secs"


@pytest.fixture
def read(tmp_path):
    def reading(all_modes=False, **changes):
        settings = IngestSettings(all_modes=all_modes)
        return read_timetable_file(write_feed(tmp_path / "feed", **changes), settings)

    return reading


def planned(reading, day=MONDAY):
    events = timetable_events(reading.timetable, day, day, "UTC")
    return events["planned"].dt.to_string("%d %H:%M").to_list()


def test_a_trip_becomes_events_at_parent_stations(read):
    reading = read()
    events = timetable_events(reading.timetable, MONDAY, MONDAY, "Asia/Tokyo")
    assert events.select("train", "sequence", "station", "kind", "operator").rows() == [
        ("007", 1, "A", "departure", "Shore Rail"),
        ("007", 2, "B", "arrival", "Shore Rail"),
        ("007", 3, "B", "departure", "Shore Rail"),
        ("007", 4, "C", "arrival", "Shore Rail"),
    ]
    assert planned(reading) == ["06 08:00", "06 08:10", "06 08:12", "06 08:40"]
    assert (reading.rows_read, reading.rows_loaded) == (11, 11)


@pytest.mark.parametrize(
    ("day", "expected"),
    [
        (date(2025, 3, 30), ["29 23:30", "30 07:00"]),
        (date(2025, 10, 26), ["26 00:30", "26 08:00"]),
    ],
)
def test_times_count_from_noon_minus_twelve_hours(read, day, expected):
    reading = read(
        stop_times=[STOP_TIMES, "t1,0:30:00,0:30:00,A,1", "t1,8:00:00,8:00:00,B,2"],
        calendar=None,
        calendar_dates=[DATES, f"WK,{day:%Y%m%d},1"],
    )
    assert planned(reading, day) == expected


@pytest.mark.parametrize("late", ["25:10:00", "01:10:00"])
def test_times_after_midnight_may_pass_24_or_wrap(read, late):
    reading = read(stop_times=[STOP_TIMES, "t1,23:50:00,23:50:00,A,1", f"t1,{late},{late},B,2"])
    assert planned(reading) == ["06 23:50", "07 01:10"]


def test_exceptions_add_and_remove_dates(read):
    reading = read(calendar_dates=[DATES, "WK,20250107,2", "WK,20250111,1"])
    dates = running_dates(reading.timetable, date(2025, 1, 1), date(2025, 1, 12))
    assert sorted(dates["service_date"].dt.day()) == [6, 8, 9, 10, 11]


def test_an_exception_for_a_mistyped_service_is_not_dropped_silently(read):
    assert "'wk'" in read(calendar_dates=[DATES, "wk,20250107,2"]).notes[0]


def test_a_feed_without_rail_loads_nothing_and_says_so(read):
    reading = read(routes=[FEED["routes"][0], "R,Shore,3"])
    assert (reading.rows_read, reading.timetable.zone) == (0, None)
    assert "--all-modes" in reading.notes[0]


def test_the_representative_week_is_not_the_holiday_week(read):
    timetable = read(calendar_dates=[DATES, "WK,20250106,2"]).timetable
    assert representative_week(timetable, timetable.span) == date(2025, 1, 13)


@pytest.mark.parametrize(
    ("travelled", "stops", "expected"),
    [
        (("0", "30", "40"), FEED["stops"], "06 08:30"),
        (("", "", ""), FEED["stops"], "06 08:10"),
        (("", "", ""), ["stop_id", "A", "B", "C"], "06 08:20"),
    ],
)
def test_blank_times_are_filled_by_the_best_distance_known(read, travelled, stops, expected):
    calls = ("t1,08:00:00,08:00:00,A,1", "t1,,,B,2", "t1,08:40:00,08:40:00,C,3")
    rows = [f"{call},{distance}" for call, distance in zip(calls, travelled, strict=True)]
    reading = read(stops=stops, stop_times=[f"{STOP_TIMES},shape_dist_traveled", *rows])
    assert planned(reading)[1] == expected
    assert reading.timetable.calls["interpolated"].to_list() == [False, True, False]


def test_a_frequency_repeats_the_trip_up_to_its_end_time(read):
    reading = read(frequencies=[FREQUENCIES, "t1,06:00:00,07:00:00,1800"])
    assert reading.timetable.trips["train"].to_list() == ["007@06:00", "007@06:30"]
    assert planned(reading)[3::4] == ["06 06:40", "06 07:10"]


def test_only_rail_is_read_unless_asked(read):
    buses = {
        "routes": [*FEED["routes"], "X,Link,3"],
        "trips": [*FEED["trips"], "X,WK,b1,B9"],
        "stop_times": [*FEED["stop_times"], "b1,9:00:00,9:00:00,A,1", "b1,9:30:00,9:30:00,B,2"],
    }
    rail = read(**buses)
    assert rail.timetable.trips["train"].to_list() == ["007"]
    assert rail.rejects.is_empty()
    assert "--all-modes" in rail.notes[0]
    assert read(all_modes=True, **buses).timetable.trips.height == 2


@pytest.mark.parametrize(
    ("route", "headsign", "train"),
    [("Shore", "6101", "6101"), ("0421", "Cliffe", "0421"), ("Shore", "Cliffe", "t1")],
)
def test_the_train_number_is_found_outside_its_column(read, route, headsign, train):
    reading = read(
        routes=[FEED["routes"][0], f"R,{route},2"],
        trips=["route_id,service_id,trip_id,trip_headsign", f"R,WK,t1,{headsign}"],
    )
    assert reading.timetable.trips["train"].to_list() == [train]


@pytest.mark.parametrize(
    ("stem", "row", "rule", "column", "value"),
    [
        ("stop_times", "t9,9:00:00,9:00:00,A,4", "trip_is_known", "trip_id", "t9"),
        ("stop_times", "t1,9:00:00,9:00:00,Z,4", "stop_is_known", "stop_id", "Z"),
        ("stop_times", "t1,9:00:00,9:00:00,A,x", "sequence_is_a_number", "stop_sequence", "x"),
        ("stop_times", "t1,9:00:00,9:00:00,A,3", "id_is_unique", "stop_sequence", "3"),
        ("stop_times", "t1,9:71:00,9:00:00,A,4", "time_is_readable", "arrival_time", "9:71:00"),
        ("stop_times", "t1,900:00,900:00,A,4", "time_is_within_run", "arrival_time", "900:00"),
        ("stop_times", "t1,,,A,4", "ends_are_timed", "arrival_time", None),
        ("trips", "Q,WK,t2,8", "route_is_known", "route_id", "Q"),
        ("trips", "R,SU,t2,8", "calendar_is_known", "service_id", "SU"),
        ("trips", "R,WK,t2,8", "trip_has_two_stops", "trip_id", "t2"),
        ("trips", "R,WK,,8", "id_is_given", "trip_id", None),
        ("routes", "Q,Spur,rail", "route_type_is_a_number", "route_type", "rail"),
        (
            "calendar",
            "S,0,0,0,0,0,2,0,20250101,20250102",
            "weekdays_are_seven_flags",
            "saturday",
            "2",
        ),
        (
            "calendar",
            "S,0,0,0,0,0,1,0,20250132,20250202",
            "date_is_readable",
            "start_date",
            "20250132",
        ),
        (
            "calendar",
            "S,0,0,0,0,0,1,0,20250102,20250101",
            "dates_are_in_order",
            "end_date",
            "20250101",
        ),
        ("calendar_dates", "WK,20250107,3", "exception_adds_or_removes", "exception_type", "3"),
        ("frequencies", "t1,6:00:00,7:00:00,0", "headway_is_positive", "headway_secs", "0"),
    ],
)
def test_a_bad_row_is_rejected_and_the_rest_loads(read, stem, row, rule, column, value):
    lines = [*(FEED | {"calendar_dates": [DATES], "frequencies": [FREQUENCIES]})[stem], row]
    reading = read(**{stem: lines})
    [(file, *reject)] = reading.rejects.rows()
    assert file.endswith(f"{stem}.txt")
    assert reject == [len(lines), rule, column, value]
    assert (reading.rows_read, reading.rows_loaded) == (12, 11)
    assert len(planned(reading)) == 4


def test_a_trip_whose_times_run_backwards_is_left_out_whole(read):
    reading = read(
        trips=[*FEED["trips"], "R,WK,t2,8"],
        stop_times=[*FEED["stop_times"], "t2,9:00:00,9:00:00,A,1", "t2,8:00:00,8:00:00,B,2"],
    )
    rules = ["times_run_forward", "trip_is_in_order", "trip_has_two_stops"]
    assert reading.rejects["rule"].to_list() == rules
    assert reading.timetable.trips["train"].to_list() == ["007"]


def test_repeated_and_shuffled_rows_change_nothing(read):
    header, *calls = FEED["stop_times"]
    reading = read(stop_times=[header, *reversed(calls), calls[0]])
    assert reading.rows_repeated == 1
    assert reading.timetable.calls.equals(read().timetable.calls)


def test_a_feed_is_found_in_a_folder_in_a_zip_in_a_zip(tmp_path, read):
    write_feed(tmp_path / "inner" / "gtfs")
    shutil.make_archive(tmp_path / "outer" / "feed", "zip", tmp_path / "inner")
    nested = read_timetable_file(shutil.make_archive(tmp_path / "all", "zip", tmp_path / "outer"))
    assert planned(nested) == planned(read())


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"calendar": None}, "has no calendar.txt or calendar_dates.txt"),
        ({"trips": [FEED["trips"][0], "R,wk,t1,1"]}, "no trip is usable.*calendar_is_known"),
        ({"stops": None}, "has no stops.txt"),
        ({"agency": ["agency_timezone", "Mars/Olympus"]}, "line 2, column agency_timezone"),
        ({"trips": ["route_id,trip_id", "R,t1"]}, "has no column service_id"),
        ({"calendar": [CALENDAR, "WK,1,1,1,1,1,0,0,01/02/2025,03/04/2025"]}, "ingest.date_order"),
    ],
)
def test_an_unusable_feed_says_why(read, changes, message):
    with pytest.raises(InputError, match=message):
        read(**changes)


def test_frequencies_cannot_fill_the_memory(read):
    periods = [f"t1,0:{minute:02}:00,300:00:00,1" for minute in range(10)]
    with pytest.raises(InputError, match="more than 20,000,000 calls"):
        read(frequencies=[FREQUENCIES, *periods])


@pytest.mark.real_data
@pytest.mark.parametrize(
    ("name", "trips", "zone"),
    [
        ("india", 10_503, "Asia/Kolkata"),
        ("sncf-tgv", 5932, "Europe/Paris"),
        ("viarail", 141, "America/Toronto"),
        ("reference-sample", 144, "America/Los_Angeles"),
    ],
)
def test_the_real_feeds_are_read_whole(shared, name, trips, zone):
    reading = read_timetable_file(shared / f"data/gtfs/{name}.zip", IngestSettings(all_modes=True))
    assert (reading.timetable.trips.height, reading.timetable.zone) == (trips, zone)
    assert reading.rejects.is_empty()
