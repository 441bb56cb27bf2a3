"""Any load can be taken back, replaced or loaded again."""

import signal
from datetime import date
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from polars.testing import assert_frame_equal
from support.homes import thaw
from support.ingest import HEADER, delays, events, load, write_log
from support.processes import finish, read_until, start
from support.timetable import FEED, write_feed

from knockon.errors import KnockonError, UsageError
from knockon.home import open_home
from knockon.jobs.export import export
from knockon.jobs.ingest import ingest
from knockon.jobs.unload import unload
from knockon.warehouse.events import day_stamps, read_estimates, station_names, station_places
from knockon.warehouse.meta import railway_zone

ACTUALS = "service_date,train,station,actual_arrival,actual_departure"


def run(train, day=3, late=1):
    return [
        f"2025-03-{day:02},{train},A,,,08:00,08:0{late}",
        f"2025-03-{day:02},{train},B,08:30,08:3{late},,",
    ]


def put(home, *rows, name="day.csv", header=HEADER):
    path = write_log(home.folder.parent, *rows, name=name, header=header)
    return ingest(path, tz="Europe/London", home=home).row(0, named=True)


def trains(home):
    return events(home)["run_id"].unique(maintain_order=True).str.slice(8).to_list()


@st.composite
def files(draw):
    """A name, and a feed's hour or a log's text. All are about two trains on three days."""
    kind = draw(st.sampled_from(["plan", "plan", "with ids", "actuals", "feed"]))
    if kind == "feed":
        return "feed", draw(st.sampled_from(["07:", "08:"]))
    runs = st.tuples(st.sampled_from([6, 7, 20]), st.sampled_from(["007", "2"]))
    rows = []
    for day, train in sorted(draw(st.sets(runs, min_size=1, max_size=3))):
        late, cancelled = draw(st.integers(0, 9)), draw(st.sampled_from(["", "", "yes"]))
        calls = [
            f"A,,,08:00,08:0{late},",
            f"B,08:10,08:1{late},08:12,08:2{late},",
            f"C,08:40,{'' if cancelled else f'08:4{late}'},,,{cancelled}",
        ]
        rows += [
            f"2025-01-{day:02},{train},{call},T{train}" for call in calls[draw(st.integers(0, 1)) :]
        ]
    header = f"{HEADER},cancelled,{'run_id' if kind == 'with ids' else 'note'}"
    header = header.replace("planned", "other") if kind == "actuals" else header
    return draw(st.sampled_from(["a.csv", "b.csv"])), "\n".join([header, *rows, ""])


@settings(max_examples=4)
@given(st.lists(files(), min_size=3, max_size=4, unique_by=lambda file: file[1]), st.data())
def test_unloading_leaves_what_the_other_loads_would_have_made(tmp_path_factory, drawn, data):
    folder = tmp_path_factory.mktemp("loads")
    home, clean = open_home(folder / "home"), open_home(folder / "clean")
    mistake = data.draw(st.integers(0, len(drawn) - 1))
    for number, (name, said) in enumerate(drawn):
        if name == "feed":
            times = [line.replace("08:", said) for line in FEED["stop_times"]]
            write_feed(folder / name, stop_times=times)
        else:
            (folder / name).write_text(said)
        for one in [home] if number == mistake else [home, clean]:
            assert ingest(folder / name, tz="Europe/London", home=one)["outcome"][0] == "loaded"
    unload(mistake + 1, home=home)
    assert_frame_equal(events(home), events(clean))
    assert list(day_stamps(home)) == list(day_stamps(clean))


def test_a_load_goes_though_its_file_is_gone_and_other_days_keep_their_stamps(home, knockon):
    put(home, *run(1), *run(1, day=4))
    before, stamps = events(home), day_stamps(home)
    put(home, *run(1, late=9), *run(2), "nonsense", name="stray.csv")
    (home.folder.parent / "stray.csv").unlink()
    assert knockon("unload", "stray.csv").status == 0
    assert_frame_equal(events(home), before)
    assert [day_stamps(home)[day] == stamp for day, stamp in stamps.items()] == [False, True]
    assert export("loads", home=home)["state"].to_list() == ["loaded", "unloaded"]
    assert export("rejects", home=home).is_empty()
    assert (
        export("withdrawals", home=home)["first_date", "last_date"].row(0)
        == (date(2025, 3, 3),) * 2
    )
    assert "taken back already" in knockon("unload", "2").err
    assert "is not loaded" in knockon("unload", "1", "other.csv").err
    assert_frame_equal(events(home), before)


def test_a_name_means_its_newest_load_and_a_folder_all_of_its_files(home, tmp_path):
    for folder, day in (("north", 3), ("south", 4), ("south", 5)):
        (tmp_path / folder).mkdir(exist_ok=True)
        put(home, *run(1, day), name=f"{folder}/day.csv")
    with pytest.raises(UsageError, match=r"may be any of .*north"):
        unload("day.csv", home=home)
    assert unload("south/day.csv", home=home)["load_id"].to_list() == [3]
    assert unload([tmp_path / "north", "south"], home=home)["load_id"].to_list() == [1, 2]
    assert (events(home).height, railway_zone(home)) == (0, "UTC")


def test_the_line_names_and_estimates_go_back_to_what_was_there(home, tmp_path):
    estimate = "2025-03-03 08:10,2025-03-03,1,B,arrival,08:30,08:3"
    for turn in "12":
        put(home, f"A,{turn}", "B,9", name=f"line-{turn}.csv", header="station,km")
        put(
            home, f"A,Ash {turn},5{turn},1", name=f"names-{turn}.csv", header="station,name,lat,lon"
        )
        header = "issued_at,service_date,train,station,kind,planned,forecast"
        put(home, estimate + turn, name=f"estimates-{turn}.csv", header=header)
    put(home, *run(1, late=5))

    def said():
        [(sequence, forecast)] = read_estimates(home)["sequence", "forecast"].rows()
        place = station_places(home)["latitude"].item()
        return events(home)["km"][0], station_names(home)["A"], place, sequence, forecast.minute

    assert said() == (2, "Ash 2", 52, 2, 32)
    unload(["line-2.csv", "names-2.csv", "estimates-2.csv"], home=home)
    assert said() == (1, "Ash 1", 51, 2, 31)
    assert delays(home) == [300, 300]


def test_a_corrected_file_replaces_its_namesake_until_it_is_taken_back(home):
    put(home, *run(1), *run(2), *run(1, day=4))
    assert "replaces load 1 on 2025-03-03" in put(home, *run(1, late=2))["message"]
    assert (trains(home), delays(home)) == (["03/1", "04/1"], [120, 120, 60, 60])
    assert export("withdrawals", home=home).is_empty()
    unload("day.csv", home=home)
    assert (trains(home), delays(home)) == (["03/1", "03/2", "04/1"], [60] * 6)


def test_a_namesake_that_only_adds_or_has_moved_on_replaces_nothing(home):
    evening = [row.replace("08:", "18:") for row in run(3)]
    put(home, *(row.replace("08:", "06:") for row in run(1)), *run(2))
    put(home, *run(2), *evening)
    assert "adds to load 2" in put(home, run(4)[0])["message"]
    assert trains(home) == ["03/1", "03/2", "03/3", "03/4"]


def test_the_original_loads_again_after_a_bad_correction(home, tmp_path):
    put(home, *run(1), name="original.csv")
    put(home, *run(1, late=9), name="correction.csv")
    both = [tmp_path / "original.csv", tmp_path / "correction.csv"]
    assert set(ingest(both, home=home)["outcome"]) == {"unchanged"}
    assert [ingest(both[0], home=home)["outcome"][0] for _ in "12"] == ["loaded", "unchanged"]
    assert delays(home) == [60, 60]


def test_a_load_of_format_1_takes_its_dates_with_it_and_later_ones_go_exactly(tmp_path, knockon):
    home = thaw(Path(__file__).parents[1] / "homes" / "format-1", tmp_path / "old")
    before = events(home)
    day, train, station = before["service_date", "train", "station"].row(0)
    load(home, f"{day},{train},{station},,,yes", header=f"{ACTUALS},cancelled", tz=None)
    assert not events(home).equals(before)
    unload("log-0.csv", home=home)
    assert_frame_equal(events(home), before)
    log = export("loads", home=home).filter(format="plain")["load_id"][0]
    with pytest.raises(KnockonError, match=f"--drop-dates to drop its .* service dates, {day} to"):
        unload(log, home=home)
    assert knockon("unload", log, "--drop-dates", "--until", day, home=home).status == 0
    assert_frame_equal(events(home), before.remove(service_date=day))


def test_a_killed_unload_changes_nothing_and_the_next_one_does_it(home):
    put(home, *run(1))
    put(home, *run(1, late=9), name="stray.csv")
    with start(home, "unload", "stray.csv") as process:
        read_until(process, "Replaying")
        process.send_signal(signal.SIGKILL)
    assert (delays(home), export("withdrawals", home=home).height) == ([540, 540], 0)
    finish(start(home, "unload", "stray.csv"))
    assert (delays(home), export("withdrawals", home=home).height) == ([60, 60], 1)
