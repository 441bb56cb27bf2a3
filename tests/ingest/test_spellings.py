"""Any valid set of runs, in any supported spelling, loads to the same events."""

import csv
import gzip
import io
import json
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from itertools import pairwise
from zoneinfo import ZoneInfo

import polars as pl
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st
from support.ingest import HEADER, events, write_log

from knockon.home import open_home
from knockon.jobs.ingest import ingest

# Nights on which the clocks change, and a leap day. A day above 12 shows the dates' order.
NIGHTS = [
    ("Europe/London", date(2025, 3, 29)),
    ("Europe/Helsinki", date(2025, 10, 25)),
    ("America/Sao_Paulo", date(2017, 10, 14)),
    ("Pacific/Auckland", date(2025, 9, 27)),
    ("Asia/Kolkata", date(2024, 2, 28)),
]
STATIONS = ["Åre", "007", "Köln Hbf", "St. Mary's, East", "B"]
DATES = ["%Y-%m-%d", "%d.%m.%Y", "%m/%d/%Y", "%d %b %Y", "%Y%m%d"]
CLOCKS = ["%H:%M", "%H:%M:%S", "%I:%M %p", "%H.%M.%S", "%H%M"]
STAMPS = ["%Y-%m-%d %H:%M", "%Y-%m-%dT%H:%M:%S%z"]


@dataclass
class Call:
    day: date
    train: str
    station: str
    times: list  # the planned and actual arrival and departure


@st.composite
def railways(draw):
    """Steps are under an hour, so running order always shows the repeated hour."""
    name, day = draw(st.sampled_from(NIGHTS))
    zone, calls = ZoneInfo(name), []
    for train in draw(st.sets(st.sampled_from(["1", "01", "IC 2"]), min_size=1)):
        start = time(draw(st.sampled_from([0, 8, 22, 23])), draw(st.integers(0, 59)))
        at, delay = datetime.combine(day, start, zone).astimezone(UTC), draw(st.integers(-5, 90))
        count = draw(st.integers(2, 12))
        for stop in range(count):
            times = []
            for happens in (stop > 0, stop < count - 1):
                if happens:
                    times += [at, draw(st.sampled_from([at + timedelta(minutes=delay), None]))]
                    at += timedelta(minutes=draw(st.integers(2, 25)))
                    delay += draw(st.integers(-1, 3))
                else:
                    times += [None, None]
            local = [moment and moment.astimezone(zone) for moment in times]
            calls.append(Call(day, train, STATIONS[stop % len(STATIONS)], local))
    return name, calls


def as_text(calls, dates, times):
    return [
        [f"{c.day:{dates}}", c.train, c.station, *(t and f"{t:{times}}" for t in c.times)]
        for c in calls
    ]


def delimited(header, rows, draw):
    text = io.StringIO()
    writer = csv.writer(
        text,
        delimiter=draw(st.sampled_from(",;\t|")),
        lineterminator=draw(st.sampled_from(["\n", "\r\n", "\r"])),
        quoting=draw(st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])),
    )
    writer.writerows([*draw(st.sampled_from([[], [["Log, March"], []]])), header, *rows, []])
    data = text.getvalue().encode(draw(st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"])))
    return draw(st.sampled_from([bytes, gzip.compress]))(data)


def json_lines(header, rows, _):
    return "\n".join(json.dumps(dict(zip(header, row, strict=True))) for row in rows).encode()


def parquet(header, rows, _):
    data = io.BytesIO()
    pl.DataFrame(rows, dict.fromkeys(header, pl.String), orient="row").write_parquet(data)
    return data.getvalue()


def workbook(header, calls):
    """With a spreadsheet's own date and time cells."""
    data = io.BytesIO()
    with xlsxwriter.Workbook(data) as book:
        sheet = book.add_worksheet()
        day, clock = (book.add_format({"num_format": shown}) for shown in ("dd/mm/yy", "hh:mm"))
        sheet.write_row(2, 1, header)
        for row, call in enumerate(calls, start=3):
            sheet.write_datetime(row, 1, call.day, day)
            sheet.write_row(row, 2, [call.train, call.station])
            for column, moment in enumerate(call.times, start=4):
                sheet.write(row, column, moment and moment.time(), clock)
    return data.getvalue()


@settings(max_examples=10)
@given(railways(), st.data())
def test_any_spelling_gives_the_same_events(tmp_path_factory, railway, data):
    zone, calls = railway
    case = data.draw(st.sampled_from([str, str.upper, lambda n: n.replace("_", " ").title()]))
    header = [case(name) for name in HEADER.split(",")]
    container = data.draw(st.sampled_from([delimited, delimited, json_lines, parquet, workbook]))
    spelling = data.draw(st.sampled_from(DATES)), data.draw(st.sampled_from(CLOCKS + STAMPS))
    folder = tmp_path_factory.mktemp("spelling")
    (folder / "log").write_bytes(
        workbook(header, calls)
        if container is workbook
        else container(header, as_text(calls, *spelling), data.draw)
    )
    account = ingest(folder / "log", tz=zone, home=(home := open_home(folder / "home")))
    assert account["rows_loaded"].item() == len(calls)
    assert loaded(home) == expected(calls)


@settings(max_examples=5)
@given(railways(), st.data())
def test_overlapping_extracts_give_the_same_events(tmp_path_factory, railway, data):
    zone, calls = railway
    rows = as_text(calls, DATES[0], data.draw(st.sampled_from([CLOCKS[0], *STAMPS])))
    lines = [",".join(f'"{cell or ""}"' for cell in row) for row in rows]
    cuts = sorted(data.draw(st.sets(st.integers(1, len(rows) - 1), min_size=1, max_size=3)))
    folder = tmp_path_factory.mktemp("extracts")
    for start, end in pairwise([0, *cuts, len(rows)]):
        write_log(folder, *lines[max(0, start - data.draw(st.integers(0, 3))) : end])
    files = ingest(folder, tz=zone, home=(home := open_home(tmp_path_factory.mktemp("home"))))
    assert files["rows_loaded"].sum() == len(calls)
    assert loaded(home) == expected(calls)


def loaded(home):
    return events(home)["train", "station", "planned", "actual"].rows()


def expected(calls):
    return [
        (call.train, call.station, *(t and t.astimezone(UTC) for t in call.times[side : side + 2]))
        for call in sorted(calls, key=lambda call: call.train)
        for side in (0, 2)
        if call.times[side]
    ]
