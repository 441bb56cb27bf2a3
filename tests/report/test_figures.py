"""The report's figures, on logs small enough to check by hand."""

import csv
import io

import pytest
from support.report import FORMULA, MARKUP, block, embedded, run, store, words

from knockon.home import open_home
from knockon.jobs.report import report


def page_of(home, settings="", **options):
    home.settings_file.write_text(settings)
    return report(home=home.folder, **options).read_text("utf-8")


@pytest.fixture(scope="module")
def page(tmp_path_factory):
    home = open_home(tmp_path_factory.mktemp("by-hand"))
    earlier = [
        run(str(train), "ABC", [0, 0, 0], day, 60 * train, train_class="local")
        for day in (0, 1, 4)
        for train in range(4)
    ]
    store(
        home,
        *earlier,
        run("just", "ABC", [0, 600, 300], 5, 0, train_class="express"),
        run("over", "ABC", [0, 0, 301], 5, 60, train_class="express"),
        run("early", "ABC", [0, 0, -120], 5, 120, train_class="local"),
        run("lost", "ABC", [0, 1799, None], 5, 180, train_class="local"),
        run("silent", "ABC", [None] * 3, 5, 240, train_class="local"),
        run("gone", "ABC", [None] * 3, 5, 300, train_class="local", cancelled=True),
        run(
            "cut", "ABC", [0, 0, None], 5, 360, train_class="local", cancelled=[False, False, True]
        ),
        station_names={"station": ["B"], "name": ["Bridge"]},
    )
    return page_of(home, 'zone = "Asia/Kolkata"\n[explain]\ncancellation_s = 900')


def test_the_first_screen_counts_cancellations_as_failures_and_names_its_measure(page):
    said = words(page, "top")
    assert "Saturday 8 March 2025" in said
    assert "33% of trains were punctual, worse than usual" in said
    assert "2 of 6 ended at most 5 minutes late, by planned times (the log has no public" in said
    assert "no report to judge by: 1 of 7" in said
    assert "mean delay was 10 minutes, with 1 train over 15 minutes late" in said
    assert "Cancelled: 1 wholly and 1 in part" in said
    assert "imulated" not in said


def test_the_measure_is_a_flag_or_a_setting(knockon, home):
    store(home, run("1", "AB", [0, 0]), run("2", "AB", [None, None], cancelled=True))
    assert "50% of trains" in words(page_of(home), "top")
    assert knockon("report", "--measure", "timed").status == 0
    flagged = (home.reports / "latest.html").read_text("utf-8")
    for page in (flagged, page_of(home, '[report]\nmeasure = "timed"')):
        assert "The one train timed was punctual" in words(page, "top")
        assert "cancelled trains left out" in words(page, "top")
        assert "cancelled trains left out" in words(page, "punctuality")


def test_the_costliest_incident_is_named_without_a_nightly_run(page):
    assert "A to Bridge: one incident cost 30 minutes. By 17:09, train lost" in words(page, "top")
    assert "For 2 cancellations, add 20 minutes" in words(page, "causes")
    assert "gone 15 min cancelled (A, 18:30)" in words(page, "causes")


def test_a_tree_tells_which_train_passed_how_many_minutes_to_which_and_how(home):
    store(home, run("one", "AB", [0, 1200]), run("two", "AB", [0, 1020], start_min=5))
    said = words(page_of(home), "causes")
    assert "one 20 min by the incident itself (A to B, 08:30)" in said
    assert "two 17 min behind one (A to B, 08:32)" in said


def test_the_map_marks_where_delay_began_and_leaves_out_a_misplaced_station(home):
    places = {"station": list("ABCD"), "name": list("ABCD"), "latitude": [50.0, 50.1, 50.2, 50.3]}
    places["longitude"] = [0.0, 9.0, 0.0, 0.0]
    store(home, run("one", "ABCD", [0, 0, 600, 600]), station_names=places)
    track, began, *_ = block(page_of(home), "Where delay begins, and")[0]["data"]
    assert set(track["y"]) == {50, 50.2, 50.3, None}
    assert (began["text"], began["customdata"]) == (["C"], [10])


def test_punctuality_by_class_station_and_local_hour(page):
    assert block(page, "By class")["rows"][1] == ["express", 2, 50, 5, 0, 0]
    assert block(page, "By station")["rows"][0] == ["C", 17, 82.4, 0.7]
    [hours] = block(page, "By hour")[0]["data"]
    # 08:00 UTC is 13:30 there. Of that hour's 12 calls, one is late.
    assert (hours["x"][0], hours["y"][0]) == (13, 91.7)


def test_delay_grows_and_recovers_along_the_line(page):
    lost, recovered, _ = block(page, "Where delay grows")[0]["data"]
    assert (lost["text"], lost["x"]) == (["Bridge"], [round(2399 / 17 / 60, 2)])
    assert (recovered["text"], recovered["x"]) == (["C"], [round(-119 / 15 / 60, 2)])


def test_missing_days_are_listed_as_gaps(page):
    assert block(page, "Missing days")["rows"] == [["2025-03-05", "2025-03-06", 2, "Wednesday"]]


@pytest.mark.parametrize(
    ("anchor", "filler"),
    [
        ("models", "knockon train"),
        ("risk", "knockon run"),
        ("daily-paths", "timetable"),
        ("measures", "knockon run"),
    ],
)
def test_a_section_without_data_says_what_would_fill_it(page, anchor, filler):
    assert filler in words(page, anchor)
    assert len(words(page, anchor)) < 160


def test_a_day_that_has_hardly_begun_does_not_lead_but_is_mentioned(home):
    full = [run(str(train), "AB", [0, 0], day, train) for day in range(3) for train in range(9)]
    store(home, *full, run("0", "AB", [0, 900], 3))
    page = page_of(home)
    assert "<h1>Wednesday 5 March 2025</h1>" in page
    assert "Thursday 6 March 2025 has actual times for only 1 train" in words(page, "top")
    assert embedded(page, "network")["days"][0]["date"] == "2025-03-06"


def test_an_older_day_shows_nothing_of_later_running(home):
    store(
        home,
        *(run("1", "AB", [0, late], day) for day, late in enumerate([0, 120, 240, 0, 900, 0, 0])),
    )
    page = page_of(home, date="2025-03-05")
    assert [row[0] for row in block(page, "By day")["rows"]] == [f"2025-03-0{d}" for d in (5, 4, 3)]
    assert "cost 4 minutes" in words(page, "top")
    assert "trains lost 6 minutes" in words(page, "causes")


def test_filters_narrow_the_report_and_leave_the_mornings_alone(knockon, home):
    kinds = {"1": ("AB", "local", 600), "2": ("AB", "express", 0), "3": ("XY", "local", 0)}
    runs = (
        run(train, route, [0, late * (day == 1)], day, 60 * int(train), train_class=kind)
        for train, (route, kind, late) in kinds.items()
        for day in range(3)
    )
    store(home, *runs)
    call = knockon("report", "--until", "2025-03-04", "--class", "local", "--station", "b")
    assert [path.name for path in home.reports.iterdir()] == ["selection.html"], call.err
    page = (home.reports / "selection.html").read_text("utf-8")
    assert "Tuesday 4 March 2025 Only class local at B." in words(page, "top")
    assert "The one train timed ended 10 minutes late" in words(page, "top")
    assert [row[0] for row in block(page, "By day")["rows"]] == ["2025-03-04", "2025-03-03"]
    assert embedded(page, "network")["stations"] == ["A", "B"]
    nothing = knockon("report", "--class", "express", "--station", "X")
    assert (nothing.status, "no train that the filters choose" in nothing.err) == (1, True)


def test_the_event_limit_drops_older_days_and_then_quieter_corridors(home):
    lines = {"a": 7, "b": 4}
    store(
        home,
        *(
            run(f"{line}{train}", [f"{line}{i}" for i in range(100)], [0] * 100, day, train)
            for line, trains in lines.items()
            for train in range(trains)
            for day in range(2)
        ),
    )
    page = page_of(home, "[report]\nmax_events = 1000")
    network = embedded(page, "network")
    assert [day["date"] for day in network["days"]] == ["2025-03-04"]
    assert [corridor["name"] for corridor in network["corridors"]] == ["a0 to a99"]
    assert "100 of the stations lie on none" in words(page, "train-graph")


def test_names_stay_text_in_the_page_its_data_and_its_downloads(home):
    store(home, run(MARKUP, [FORMULA, MARKUP], [-60, 900]))
    page = page_of(home)
    assert "<img src=x" not in page
    assert MARKUP in words(page, "top")
    assert set(embedded(page, "network")["stations"]) == {FORMULA, MARKUP}
    downloaded = list(csv.reader(io.StringIO(block(page, "By station")["csv"])))
    assert [row[0] for row in downloaded[1:]] == [MARKUP, f"'{FORMULA}"]


@pytest.mark.parametrize(
    "runs",
    [
        [run("1", "A", [60])],
        [run("1", "AB", [None, None])],
        [run("1", "AB", [None, None], cancelled=True), run("2", "AB", [0, None])],
        [run("1", "ABCA", [0, 60, 400, 0])],
        [run("1", "AB", [0, 0], minutes=[0, 0], kind="departure")],
    ],
    ids=["one event", "no actual time", "one timed event", "a loop", "no running time"],
)
def test_thin_logs_give_a_report(home, runs):
    store(home, *runs)
    said = words(page_of(home), "top")
    assert "How did the railway run?" in said
    assert not {"nan", "None", "inf"} & set(said.replace("%", " ").split())
