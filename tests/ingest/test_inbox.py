"""What the night takes from the inbox, and what it leaves there."""

import shutil

import pytest
from support.ingest import delays, events, write_log

from knockon.home import open_home
from knockon.jobs.ingest import ingest
from knockon.jobs.ingest.inbox import held_back
from knockon.jobs.ingest.night import nightly
from knockon.jobs.unload import unload


def arrive(home, name, day="2025-03-03", stations="AB", late=1):
    first, last = stations
    rows = [f"{day},1,{first},,,08:00,08:0{late}", f"{day},1,{last},08:30,08:3{late},,"]
    return write_log(home.inbox, *rows, name=name)


@pytest.fixture
def home(home):
    home.inbox.mkdir(parents=True)
    home.settings_file.write_text('zone = "UTC"\n[nightly]\nsettle_s = 0\n')
    arrive(home, "first.csv")
    nightly(home)
    return home


def test_a_file_taken_back_stays_out_in_a_moved_home_until_it_is_named(home, tmp_path):
    arrive(home, "stray.csv", late=9)
    nightly(home)
    moved = open_home(shutil.move(home.folder, tmp_path / "moved"))
    unload(moved.inbox / "stray.csv", home=moved)
    assert "1 passed over, 1 unchanged" in nightly(moved)
    assert delays(moved) == [60, 60]
    assert ingest(moved.inbox / "stray.csv", home=moved)["outcome"].item() == "loaded"
    assert "2 unchanged" in nightly(moved)
    assert delays(moved) == [540, 540]


def test_an_original_that_is_put_back_loads_but_one_that_only_lies_there_does_not(home, tmp_path):
    for late in (9, 1):
        arrive(home, "first.csv", late=late)
        nightly(home)
        assert delays(home) == [60 * late] * 2
    ingest(write_log(tmp_path, "2025-03-03,1,B,08:30,08:35,,", name="first.csv"), home=home)
    corrected = delays(home)
    assert "1 unchanged" in nightly(home)
    assert delays(home) == corrected


def test_only_foreign_files_are_held_back_and_can_be_loaded_on_purpose(home):
    arrive(home, "after-the-holidays.csv", day="2025-04-28")
    arrive(home, "branch.csv", day="2025-03-04", stations="BZ")
    arrive(home, "elsewhere.csv", day="2025-03-05", stations="XY")
    old = arrive(home, "long-ago.csv", day="2019-03-03")
    write_log(home.inbox, "P,0", "Q,5", name="line.csv", header="station,km")
    assert "3 held back, 2 loaded" in nightly(home)
    assert events(home)["run_id"].n_unique() == 3
    elsewhere, line, long_ago = held_back(home)
    assert "knows 0 of its 2 stations" in elsewhere
    assert "none of its stations" in line
    assert "2019-03-03 is over 120 days" in long_ago
    assert f"knockon ingest {old}" in long_ago
    ingest(old, home=home)
    for name in ("elsewhere.csv", "line.csv"):
        (home.inbox / name).unlink()
    assert (held_back(home), events(home)["run_id"].n_unique()) == ([], 4)
