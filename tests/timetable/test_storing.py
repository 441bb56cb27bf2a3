from datetime import date

from support.timetable import CALENDAR, FEED, Train, store, write_feed, write_sections

from knockon.schemas.events import Events
from knockon.warehouse.events import station_names, station_places
from knockon.warehouse.timetables import loaded_timetables, planned_events, read_timetable

JANUARY = (date(2025, 1, 1), date(2025, 1, 31))


def departures(home):
    events = planned_events(home, *JANUARY).filter(sequence=1)
    return dict(zip(events["planned"].dt.day(), events["planned"].dt.hour(), strict=True))


def an_hour_later(folder, first, last):
    return write_feed(
        folder,
        stop_times=[line.replace("08:", "09:") for line in FEED["stop_times"]],
        calendar=[CALENDAR, f"WK,1,1,1,1,1,0,0,{first},{last}"],
    )


def test_planned_events_are_events_with_or_without_a_timetable(home, tmp_path):
    assert Events.validate(planned_events(home, *JANUARY)).is_empty()
    store(home, write_feed(tmp_path / "feed"))
    assert Events.validate(planned_events(home, *JANUARY)).height == 20 * 4
    assert station_names(home)["A"] == "Ashby"


def test_a_newer_version_takes_over_only_its_own_dates(home, tmp_path):
    store(home, write_feed(tmp_path / "winter"))
    assert store(home, an_hour_later(tmp_path / "works", 20250113, 20250117)) == ["winter"]
    assert [departures(home)[day] for day in (10, 13, 17, 20)] == [8, 9, 9, 8]
    assert planned_events(home, *JANUARY).height == 20 * 4


def test_a_version_with_no_dates_left_is_deleted(home, tmp_path):
    store(home, write_feed(tmp_path / "old"))
    store(home, an_hour_later(tmp_path / "new", 20250101, 20250228))
    assert loaded_timetables(home)["name"].to_list() == ["new"]
    assert read_timetable(home).calls.height == 3


def test_another_line_stays_beside_the_first_though_its_name_is_the_same(home, tmp_path):
    path = tmp_path / "timetable.csv"
    store(home, write_sections(path, Train("1", "Mon", "08:00", "ABCD")))
    assert store(home, write_sections(path, Train("1", "Mon", "09:00", "DEFG"))) == []
    monday = planned_events(home, date(2025, 1, 6), date(2025, 1, 6))
    assert monday["run_id"].unique().sort().to_list() == ["2025-01-06/1", "2025-01-06/1#2"]


def test_a_station_is_known_by_its_platforms_code_and_name(home, tmp_path):
    store(home, write_feed(tmp_path / "feed"))
    aliases = dict(read_timetable(home).aliases().iter_rows())
    assert {aliases[name] for name in ("a", "a1", "ash", "ashby")} == {"A"}


def test_platforms_without_a_parent_are_one_station_unless_they_lie_apart(home, tmp_path):
    stops = [
        "stop_id,stop_name,stop_lat,stop_lon",
        *("A1,Ashby platform 1,52,1", "A2,Ashby (Platform 2),52.001,1"),
        *("B,Brook,52.1,1", "C,Brook,52.4,1"),
    ]
    store(home, write_feed(tmp_path / "feed", stops=stops))
    assert read_timetable(home).stops["station"].to_list() == ["A1", "A1", "B", "C"]
    assert station_names(home)["A1"] == "Ashby"
    assert station_places(home)["latitude"].round(4).to_list() == [52.0005, 52.1, 52.4]
