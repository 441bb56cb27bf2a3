"""Plans that time each call: reading them, their clashes, and their simulation."""

from pathlib import Path

import polars as pl
import pytest
from support.risk import line

from knockon.errors import InputError, UsageError
from knockon.jobs.conflicts import conflicts
from knockon.jobs.plans import Planning
from knockon.jobs.risk import risk
from knockon.network.links import Network
from knockon.risk.clashes import find_clashes
from knockon.risk.passes import with_usual_passes
from knockon.risk.railway import Railway

FEED = Path(__file__).parents[1] / "ingest/cases/platforms-feed"
HEADER = "train,station,arrival,departure,vehicle\n"
# Single from A to D, with a loop at C alone.
LINE = line(A=(0, 1), B=(10, 1), C=(20, 1), D=(30, 2), E=(40, 2)).with_columns(
    sidings=pl.Series([0, 0, 1, 0, 0])
)


@pytest.fixture
def written(tmp_path):
    def write(*trains, name="plan.csv"):
        """Each is like "up: A 8:00, B 8:10 8:12", with "up/set" for one that names its vehicle."""
        rows = []
        for names, calls in (train.split(": ") for train in trains):
            train, _, vehicle = names.partition("/")
            for station, *times in map(str.split, calls.split(",")):
                rows.append(f"{train},{station},{times[0]},{times[-1]},{vehicle}\n")
        (file := tmp_path / name).write_text(HEADER + "".join(rows))
        return file

    return write


@pytest.fixture
def clashes(home, written):
    def find(*trains, track=LINE, links=(), today=()):
        plan, present = (
            Planning(home).read(written(*some)).schedule if some else None
            for some in (trains, today)
        )
        network = Network(pl.DataFrame(list(links), Network.empty().links.schema))
        found = find_clashes(plan, Railway(network, track, present, home.settings.risk))
        return found.select("clash", "first", "second", "station", "gap_s", "new").rows()

    return find


def test_trains_with_room_do_not_clash(clashes):
    meet_at_the_loop = ("up: A 8:00, C 8:20 8:25, E 8:45", "down: E 8:03, C 8:23, A 8:43")
    assert clashes(*meet_at_the_loop, "next: A 9:00, E 9:40", "then: A 9:03, E 9:43") == []


def test_a_short_headway_is_found_across_midnight(clashes):
    found = clashes("late: D 23:59:30, E 0:10", "early: D 0:00:30, E 0:12")
    assert found == [("headway", "late", "early", "D", 60, True)]


def test_overtaking_is_a_clash_between_stations_and_not_at_one(clashes):
    assert clashes("slow: D 8:00, E 8:20", "fast: D 8:05, E 8:15")[0][:3] == (
        "overtaking",
        "slow",
        "fast",
    )
    assert clashes("slow: A 8:00, C 8:20 8:30, D 8:45", "fast: A 8:10, D 8:32") == []


def test_a_meet_needs_a_loop_or_double_track(clashes):
    found = clashes("up: A 8:00, B 8:10 8:12, C 8:22", "down: C 8:01, B 8:11, A 8:21")
    assert found == [("single track", "up", "down", "C", -1260, True)]
    assert clashes("up: D 8:00, E 8:10", "down: E 8:00, D 8:10") == []


def test_an_express_is_put_on_the_learnt_track_that_stopping_trains_show(clashes):
    single = {"link": "single_track", "station": "Q", "toward": "R", "source": "log"}
    today = ["stopper: P 6:00, Q 6:10, R 6:20, S 6:30"]
    found = clashes(
        "up: P 8:00, S 8:30", "down: S 8:00, P 8:30", track=None, links=[single], today=today
    )
    assert [row[0] for row in found] == ["single track"]
    assert not clashes(
        "up: P 8:00, S 8:30", "down: S 8:12, P 8:42", track=None, links=[single], today=today
    )


def test_a_set_needs_time_to_turn_but_not_to_carry_on(clashes):
    inbound = "in/1: D 8:00, E 8:10"
    assert clashes(inbound, "out/1: E 8:12, D 8:22") == [
        ("turnaround", "in", "out", "E", 120, True)
    ]
    assert clashes(inbound, "out/2: E 8:12, D 8:22") == []
    assert clashes(inbound, "on/1: E 8:11, F 8:22") == []


def test_a_learnt_turnaround_holds_for_a_train_moved_before_its_set_comes(clashes):
    link = {"link": "turnaround", "station": "E", "first": "in", "second": "out", "least_s": 480}
    found = clashes("in: D 8:00, E 8:10", "out: E 8:05, D 8:15", links=[link])
    assert found == [("turnaround", "in", "out", "E", -300, True)]
    sunday = ("in: D 8:00, E 8:10", "out: E 8:05, D 8:15")
    assert clashes(*sunday, links=[link], today=sunday) == []


def test_a_clash_is_new_only_if_it_is_worse_than_todays(clashes):
    today = ("up: A 8:00, C 8:20", "down: C 8:15, A 8:35")
    assert [row[-1] for row in clashes(*today, today=today)] == [False]
    assert [row[-1] for row in clashes(today[0], "down: C 8:10, A 8:30", today=today)] == [True]


def test_a_plan_of_stops_alone_keeps_todays_wait_at_a_loop(home, written):
    today, stops = (
        Planning(home).read(written(*trains)).schedule
        for trains in (
            ["up: A 8:00, C 8:20 8:30, E 8:40"],
            ["up: A 9:00, E 9:40", "new: A 10:00, E 10:44"],
        )
    )
    passes = with_usual_passes(stops, today).calls.filter(station="C").sort("arrival_s")
    minutes = passes.select("train", pl.col("arrival_s", "departure_s") // 60 % 60, "estimated")
    assert minutes.rows() == [("up", 20, 30, False), ("new", 33, 33, True)]


def test_two_plans_differ_only_where_one_was_changed(home, written, tmp_path, knockon):
    home.settings_file.write_text("[risk]\nsimulated_days = 35\n")
    LINE.write_csv(track := tmp_path / "line.csv")
    same = ("up: A 8:00, C 8:20", "apart: D 15:00, E 15:10")
    old = written(*same, "down: C 8:30, A 8:50", "gone: D 20:00, E 20:10", name="old.csv")
    new = written(*same, "down: C 8:05, A 8:25", "extra: D 22:00, E 22:10")
    rows = risk(new, against=old, line=track, home=home.folder).rows_by_key(
        "train", named=True, unique=True
    )
    assert {name: row["change"] for name, row in rows.items()} == {
        "up": "none",
        "apart": "none",
        "down": "retimed",
        "gone": "withdrawn",
        "extra": "added",
    }
    assert 500 < rows["down"]["extra_low_s"] < rows["down"]["extra_high_s"] < 1000
    assert (rows["down"]["clashes"], rows["down"]["against_clashes"]) == (1, 0)
    assert rows["apart"]["extra_low_s"] == rows["apart"]["extra_high_s"] == 0
    call = knockon("risk", new, "--against", old, "--line", track)
    assert "down meets up on the single track between C and A" in call.err
    assert "1 added, 1 withdrawn, 1 retimed" in call.out


def test_plans_in_km_are_compared_with_each_other_only(home, written, tmp_path):
    home.settings_file.write_text("[risk]\nsimulated_days = 20\n")
    alone = "train,priority,from_km,to_km,departure,run_minutes\nslow,2,0,60,08:00,60\n"
    (old := tmp_path / "old.csv").write_text(alone)
    (new := tmp_path / "new.csv").write_text(alone + "fast,1,60,0,08:00,50\n")
    assert risk(new, against=old, home=home.folder).filter(train="slow")["extra_low_s"].item() > 60
    with pytest.raises(UsageError, match="one is a plan in km"):
        risk(new, against=written("up: A 8:00, C 8:20"), home=home)


def test_a_feed_is_a_plan_and_nothing_is_kept(home):
    trains = risk(FEED, table="trains", home=home)
    assert set(trains["train"]) == set(conflicts(FEED, home=home)["train"])
    assert trains["runs"].min() > 20
    assert trains["p90_s"].min() > trains["p50_s"].max()
    assert not list(home.folder.iterdir())


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (HEADER + "1,A,,8:00,\n1,B,soon,,\n", "line 3, column arrival: 'soon' is not a time"),
        (HEADER + "1,A,,8:00,\n1,B,7:50,,\n", "line 3, column arrival: '7:50' is before"),
        (HEADER + "1,A,,8:00,\n1,B,8:10,,\n2,A,,9:00,\n", "line 4, column train: '2' needs times"),
        (HEADER + "1,A,,8:00,\n1,,8:10,,\n", "line 3, column station: the cell is empty"),
        (HEADER, "has no trains"),
        ("train,station\n1,A\n", "has no column arrival or departure"),
        ("name,colour\n1,red\n", "is no plan"),
    ],
)
def test_a_faulty_table_of_calls_is_refused_by_line_and_column(home, tmp_path, text, said):
    (file := tmp_path / "calls.csv").write_text(text)
    with pytest.raises(InputError, match=said):
        risk(file, home=home)
