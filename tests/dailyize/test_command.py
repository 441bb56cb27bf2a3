import subprocess
import sys

import pytest
from support.report import words
from support.timetable import Train, store, write_feed, write_sections

from knockon.errors import MissingInputError
from knockon.home import open_home
from knockon.jobs.dailyize import dailyize, nightly
from knockon.jobs.report import report
from knockon.tracking.store import connected
from knockon.warehouse.results import read_result, save_results

PAIR = (Train("01", "Mon", "08:00"), Train("02", "Tue", "08:03"))


@pytest.fixture
def file(tmp_path):
    return write_sections(tmp_path / "timetable.csv", *PAIR, Train("03", "Wed", "08:30"))


def test_standard_output_holds_only_the_table(knockon, file):
    call = knockon("dailyize", file, "--out", "-")
    assert [line.split(",")[:4] for line in call.out.splitlines()] == [
        ["train", "group", "weekdays", "free_weekdays"],
        ["01", "1", "Mon", "Wed Thu Fri Sat Sun"],
        ["02", "1", "Tue", "Wed Thu Fri Sat Sun"],
        ["03", "", "Wed", "Mon Tue Thu Fri Sat Sun"],
    ]
    assert "proven" in call.err


def test_the_summary_shows_groups_shifts_and_sections(knockon, file):
    out = knockon("dailyize", file).out
    assert all(text in out for text in ("01, 02", "08:00", "-1200", "Least used sections"))


def test_a_stops_only_feed_says_what_it_cannot_show(knockon, tmp_path):
    call = knockon("dailyize", write_feed(tmp_path / "feed"))
    assert "lists only stops" in call.err
    assert "week of 2025-01-06" in call.out


@pytest.mark.parametrize(
    ("flag", "value", "message"),
    [
        ("--method", "best", "choose from exact"),
        ("--table", "week", "choose from trains"),
        ("--window", "0", "window_s 0"),
        ("--route", "A", "two ends"),
        ("--week", "soon", "not a date"),
    ],
)
def test_a_wrong_call_exits_2(knockon, file, flag, value, message):
    call = knockon("dailyize", file, flag, value)
    assert call.status == 2
    assert message in call.err


def test_without_a_timetable_the_night_is_skipped(home):
    with pytest.raises(MissingInputError, match="needs a timetable"):
        nightly(home)


def test_the_loaded_timetable_gives_what_its_file_gives(home, file):
    store(home, file)
    assert dailyize(home=home).equals(dailyize(file, home=home))


def test_the_night_reruns_only_when_the_timetable_or_settings_change(home, file):
    home.settings_file.write_text("[dailyize]\ntrials = 2\n")
    store(home, file)
    assert "saves 1 daily path;" in nightly(home)
    assert nightly(home).startswith("The timetable is unchanged")
    with connected(home) as client:
        runs = client.search_runs([client.get_experiment_by_name("dailyize").experiment_id])
    saved = {run.info.run_name: run.data.metrics["paths_saved"] for run in runs}
    assert len(runs) == read_result(home, "dailyize_methods").height + 2
    assert saved["exact"] == saved["hac trial 1"] == 1

    store(home, write_sections(file, *PAIR, Train("03", "Wed", "08:05")))
    assert "saves 2 daily paths" in nightly(home)
    home.settings_file.write_text("[dailyize]\ntrials = 2\nwindow_s = 60\n")
    assert "saves 0 daily paths" in nightly(open_home(home.folder))


@pytest.mark.parametrize("weekdays", ["daily", "Mon"])
def test_a_timetable_of_one_train_gives_a_result(knockon, home, file, weekdays):
    home.settings_file.write_text("[dailyize]\ntrials = 1\n")
    store(home, write_sections(file, Train("1", weekdays, "08:00", "AB")))
    assert "no non-daily trains" in nightly(home)
    assert read_result(home, "dailyize_groups").is_empty()
    assert knockon("dailyize").status == 0


@pytest.mark.processes
def test_the_exact_method_loads_no_slow_library(home, file):
    script = (
        "import sys; from knockon.jobs.dailyize import dailyize; "
        "dailyize(sys.argv[1], home=sys.argv[2]); "
        "print(*{'sklearn', 'mlflow', 'pandera', 'optuna', 'duckdb'} & set(sys.modules))"
    )
    assert not subprocess.check_output([sys.executable, "-c", script, file, home.folder]).strip()


@pytest.mark.real_data
@pytest.mark.parametrize(
    ("corridor", "saved"), [("delhi-mumbai", 167), ("delhi-howrah", 159), ("howrah-chennai", 102)]
)
def test_the_independent_judge_accepts_the_optimum(knockon, shared, tmp_path, corridor, saved):
    file, out = shared / f"data/india-corridors/{corridor}.csv.gz", tmp_path / "groups.csv"
    assert "proven" in knockon("dailyize", file, "--out", out).out
    verdict = subprocess.check_output([sys.executable, shared / "tools/check_groups.py", file, out])
    assert verdict.decode().strip() == f"{saved} paths saved, 0 groups do not hold"


@pytest.mark.real_data
@pytest.mark.parametrize("name", ["viarail", "sncf-tgv"])
def test_a_real_groups_members_never_share_a_weekday(shared, home, name):
    trains = dailyize(shared / f"data/gtfs/{name}.zip", home=home).drop_nulls("group")
    assert trains.height >= 10
    for _, members in trains.group_by("group"):
        days = " ".join([*members["weekdays"], members["free_weekdays"][0]]).split()
        assert len(days) == len(set(days))


def test_the_time_freed_stands_beside_the_paths_saved(knockon, home, file):
    trains = (Train("1", "Mon", "08:00", "ABC"), Train("2", "Tue", "08:05", "ABC"))
    home.settings_file.write_text("[dailyize]\ntrials = 1\n")
    store(home, write_sections(file, *trains))
    said = [knockon("dailyize").out, nightly(home)]
    summary = read_result(home, "dailyize_summary")
    freed = ("relieved_sections", "mean_freed_s", "longer_sections", "most_longer_s")
    assert summary.select(freed).row(0) == (2, 300, 2, 300)
    assert read_result(home, "dailyize_sections")["freed_s"].to_list() == [300, 300]

    save_results(home, {"dailyize_summary": summary.drop(freed)})  # As format 1 stored it.
    said += [words(report(home=home).read_text("utf-8"), "daily-paths"), nightly(home)]
    for text in said:
        assert "Sharing frees 5 min a day" in text
        assert "grows on 2, by at most 5 min" in text
