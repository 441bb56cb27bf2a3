"""One period's punctuality, on a log small enough to check by hand."""

import polars as pl
import pytest
from support.report import run, store

from knockon.home import open_home
from knockon.jobs.ingest import ingest
from knockon.jobs.punctuality import punctuality

# Train 1 is 6 minutes late at C, of which the public timetable allows 2, and makes a stop at B
# that is not for passengers. Train 2 ends at B, and train 5 is last heard of there.
LOG = """\
service_date,train,train_class,station,planned_arrival,public_arrival,actual_arrival,\
planned_departure,public_departure,actual_departure,arrival_cancelled,departure_cancelled
2025-03-03,1,fast,A,,,,08:00,08:00,08:00,,
2025-03-03,1,fast,B,08:10,,08:30,08:11,,08:31,,
2025-03-03,1,fast,C,08:40,08:42,08:46,,,,,
2025-03-03,2,slow,A,,,,09:00,09:00,09:00,,
2025-03-03,2,slow,B,09:20,09:20,09:20,09:21,09:21,,,yes
2025-03-03,2,slow,C,09:30,09:30,,,,,yes,
2025-03-03,3,slow,A,,,,10:00,10:00,,,yes
2025-03-03,3,slow,C,10:30,10:30,,,,,yes,
2025-03-03,4,slow,A,,,,11:00,11:00,11:00,,
2025-03-03,4,slow,C,11:30,11:30,,,,,,
2025-03-03,5,slow,A,,,,12:00,,12:00,,
2025-03-03,5,slow,B,12:20,,12:21,12:21,,12:29,,
2025-03-03,5,slow,C,12:30,,,,,,,
"""


@pytest.fixture(scope="module")
def railway(tmp_path_factory):
    home = open_home(tmp_path_factory.mktemp("punctuality"))
    (file := home.folder / "log.csv").write_text(LOG)
    ingest([file], tz="Europe/London", home=home)
    return home


def row(table, **where):
    return table.filter(**where).row(0, named=True)


def test_cancellations_fail_and_a_train_with_no_report_is_counted_apart(railway):
    trains = row(punctuality(home=railway), at="destination")
    counts = ("booked", "cancelled", "part_cancelled", "unreported", "judged_short", "judged")
    assert [trains[name] for name in counts] == [5, 1, 1, 1, 1, 4]
    assert [trains[f"within_{m}_min"] for m in (1, 3, 5, 15)] == [0.25, 0.25, 0.5, 0.5]
    assert (trains["share_of_booked"], trains["mean_delay_s"]) == (0.4, 150)


@pytest.mark.parametrize(("measure", "punctual", "judged"), [("working", 1, 4), ("timed", 1, 3)])
def test_the_other_measures(railway, measure, punctual, judged):
    trains = row(punctuality(measure=measure, home=railway), at="destination")
    assert (trains["punctual"], trains["judged"]) == (punctual, judged)


def test_only_passenger_stops_count_and_a_train_cut_short_keeps_those_it_made(railway):
    stations = punctuality(by="station", home=railway).filter(at="stops")
    assert stations.select("station", "booked", "cancelled", "unreported", "punctual").rows() == [
        ("A", 5, 1, 0, 4),
        ("B", 2, 0, 0, 2),
        ("C", 5, 2, 2, 1),
    ]


def test_a_station_chooses_its_own_stops_and_the_trains_that_call(railway):
    table = punctuality(station="b", train_class="slow", home=railway)
    assert table.select("at", "booked").rows() == [("destination", 2), ("stops", 2)]


@pytest.mark.parametrize("by", ["day", "station", "train", "class", "operator"])
def test_every_grouping_adds_up_to_the_whole(knockon, railway, by, tmp_path):
    call = knockon("punctuality", "--by", by, "--out", tmp_path / "out.csv", home=railway)
    assert "50.0% of trains were punctual: 2 of 4" in call.out
    assert "public times (working ones for the 20% that have none)" in call.out
    sums = pl.read_csv(tmp_path / "out.csv").group_by("at").agg(pl.sum("booked", "punctual"))
    assert sums.sort("at").rows() == [("destination", 5, 2), ("stops", 12, 7)]


def test_passing_points_are_no_stops_and_the_limit_is_the_railways_own(home):
    home.settings_file.write_text("[report]\npunctual_s = 359")
    store(home, run("1", "ABC", [0, 900, 359], kind=["departure", "pass", "arrival"]))
    stops = row(punctuality(home=home.folder), at="stops")
    assert (stops["booked"], stops["punctual_share"], stops["within_5_min"]) == (2, 1, 0.5)


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (("--since", "2025-04-01"), 1, "no train from 2025-04-01; it runs from 2025-03-03"),
        (("--against", "2025-03-03"), 2, "write it like 2025-01-06..2025-01-31"),
        (("--against", "2025-03-03.."), 2, "is not a date"),
        (("--against", "2025-03-02..2025-03-01"), 2, "before it begins"),
        (("--against", "2025-03-01..2025-03-03", "--since", "2025-03-03"), 2, "overlaps"),
    ],
)
def test_wrong_calls_say_why(knockon, railway, arguments, status, message):
    call = knockon("punctuality", *arguments, home=railway)
    assert (call.status, message in call.err) == (status, True), call.err


def test_an_empty_home_says_what_to_load(knockon):
    assert "needs a running log" in knockon("punctuality").err


@pytest.mark.real_data
def test_a_day_of_cancellations_on_the_great_eastern(shared, home):
    ingest(sorted((shared / "data/uk-geml/2017-summer").glob("*7.csv.gz")), home=home)
    day = {"since": "2017-07-06", "until": "2017-07-06", "home": home}
    public, working, timed = (
        row(punctuality(measure=measure, **day), at="destination")
        for measure in ("public", "working", "timed")
    )
    assert (public["punctual"], public["booked"], public["unreported"]) == (45, 71, 1)
    assert (round(working["share_of_booked"], 2), round(timed["punctual_share"], 2)) == (0.62, 0.77)
