from datetime import date

import pytest

from knockon.errors import InputError
from knockon.ingest.timetables.reading import read_timetable_file
from knockon.timetable.events import timetable_events

HEADER = "TRNNUM\tWEEKDAYS\tSTN CODE\tARVL\tBLCKSCTN\tDAY\tDirection"
ROWS = ["022\t0,1,0,0,0,0,0\tA\t85800\tA-B\t1\tup", "022\t0,1,0,0,0,0,0\tB\t87000\tB-C\t2\tup"]


@pytest.fixture
def read(tmp_path):
    def reading(*lines):
        (tmp_path / "table.tsv").write_text("\n".join(lines) + "\n")
        return read_timetable_file(tmp_path / "table.tsv")

    return reading


def test_the_week_starts_on_sunday_and_times_are_in_the_railways_zone(read):
    timetable = read(HEADER, *ROWS).timetable
    events = timetable_events(timetable, date(2025, 1, 1), date(2025, 1, 7), "Asia/Kolkata")
    assert events["service_date"].unique().to_list() == [date(2025, 1, 6)]
    assert events["planned"].dt.to_string("%d %H:%M").to_list() == ["06 18:20", "06 18:40"]
    assert events.select("train", "station", "kind").row(1) == ("022", "B", "arrival")


@pytest.mark.parametrize(
    "changes",
    [
        {"87000": "600"},
        {"87000": "00:10", "85800": "23:50:00"},
        {"87000": "87.000", "85800": "85.800"},
        {"87000": "600", "\tDAY": "", "\t1\t": "\t", "\t2\t": "\t"},
        {"0,1,0,0,0,0,0": "0100000", "up": "UP"},
        {"STN CODE": "Station", "A-B": "A - B"},
    ],
)
def test_other_spellings_give_the_same_calls(read, changes):
    text = "\n".join([HEADER, *ROWS])
    for old, new in changes.items():
        text = text.replace(old, new)
    assert read(text).timetable.calls.equals(read(HEADER, *ROWS).timetable.calls)


def test_rows_may_come_in_any_order(read):
    assert read(HEADER, *ROWS[::-1]).timetable.calls["station"].to_list() == ["A", "B"]


def test_a_station_code_may_hold_a_dash(read):
    calls = read(HEADER, "1\t1,0,0,0,0,0,0\tA-1\t60\tA-1-B-2\t1\tup").timetable.calls
    assert calls.select("station", "next_station").row(0) == ("A-1", "B-2")


@pytest.mark.parametrize(
    ("column", "value", "rule"),
    [
        ("TRNNUM", "#REF!", "train_is_named"),
        ("WEEKDAYS", "0,1,0", "weekdays_are_seven_flags"),
        ("BLCKSCTN", "X-D", "section_starts_at_station"),
        ("ARVL", "noon", "time_is_readable"),
        ("ARVL", "9000000", "time_is_within_run"),
        ("ARVL", "86500", "times_run_forward"),
        ("DAY", "3", "day_agrees_with_time"),
        ("Direction", "north", "direction_is_up_or_down"),
    ],
)
def test_one_broken_field_names_its_rule(read, column, value, rule):
    cells = ["022", "0,1,0,0,0,0,0", "C", "88000", "C-D", "2", "up"]
    cells[HEADER.split("\t").index(column)] = value
    reading = read(HEADER, *ROWS, "\t".join(cells))
    assert reading.rejects.drop("file").rows() == [(4, rule, column, value)]
    assert (reading.rows_read, reading.rows_loaded, reading.timetable.calls.height) == (3, 2, 2)


def test_a_table_that_is_mostly_rejects_fails_whole(read):
    with pytest.raises(InputError, match=r"2 of 2 rows.*line 2, column WEEKDAYS"):
        read(HEADER, *(row.replace("0,1,0", "Mon") for row in ROWS))


def test_a_missing_column_is_named(read):
    with pytest.raises(InputError, match="has no column ARVL"):
        read(HEADER.replace("ARVL", "TIME"), *ROWS)
