from datetime import date

import polars as pl
import pytest

from knockon.ingest.files import values


def text(*cells):
    return pl.Series("cell", cells, dtype=pl.String)


@pytest.mark.parametrize(
    "written",
    [
        *("2025-03-17", "2025/3/17", "20250317", "17.03.2025", "17. 3. 2025", "17/03/25"),
        *("17MAR2025", "17 March 2025", "17-Mar-25", "March 17, 2025", "Mon, 17 Mar 2025"),
        *("17. März 2025", "45733", "2025-03-17 00:00:00", "2025-03-17T00:00:00.000+02:00"),
    ],
)
def test_dates_in_any_spelling(written):
    assert values.dates(text(written, None)).to_list() == [date(2025, 3, 17), None]


@pytest.mark.parametrize("written", ["2025-02-31", "17/13/2025", "soon", "2025-03-17 8", "08:00"])
def test_what_is_no_date_is_null(written):
    assert values.dates(text(written)).to_list() == [None]


@pytest.mark.parametrize(
    ("written", "seconds"),
    {
        "8:05": 29_100,
        "08:05:30": 29_130,
        "08.05.30": 29_130,
        "8h05": 29_100,
        "0805": 29_100,
        "805": 29_100,
        "080530": 29_130,
        "8:05 PM": 72_300,
        "12:05 a.m.": 300,
        "250:00:00": 900_000,
        "1 day, 0:15:00": 87_300,
        "07:59:59.999": 28_800,
        "0.336805556": 29_100,
        "0.05": 300,
        "8:5": None,
        "08:60": None,
        "13:05 PM": None,
        "8.3333": None,
        "2025-03-17 08:05": None,
    }.items(),
)
def test_clocks_in_any_spelling(written, seconds):
    assert values.clocks(text(written)).to_list() == [seconds]


def test_a_column_shows_whether_it_holds_fractions_of_a_day():
    assert values.clocks(text("0.25", "0.333333333", "1.5")).to_list() == [21_600, 28_800, 129_600]
    assert values.clocks(text("0.25", "8.30")).to_list() == [1500, 30_600]


@pytest.mark.parametrize(
    ("written", "offset_s"),
    {
        "2025-03-17T08:05:00": None,
        "17/03/25 08.05.00": None,
        "17MAR2025:08:05:00": None,
        "20250317080500": None,
        "45733.336805556": None,
        "2025-03-17T08:05:00.000Z": 0,
        "1742198700": 0,
        "2025-03-17 08:05+05:30": 19_800,
        "2025-03-17 08:05:00 -0400": -14_400,
    }.items(),
)
def test_timestamps_in_any_spelling(written, offset_s):
    assert values.moments(text(written)).row(0) == (date(2025, 3, 17), 29_100, offset_s)


@pytest.mark.parametrize("written", ["08:05-08:30", "2025-02-31 08:05", "2025-03-17 08:5"])
def test_what_is_no_time_has_no_clock(written):
    assert values.moments(text(written))["clock_s"].item() is None


def test_the_dates_of_a_column_show_their_order():
    assert values.date_orders(text("2025-03-04", "03/03/2025")) is None
    assert values.date_orders(text("03/04/2025")) == {"day-first": 0, "month-first": 0}
    assert values.date_orders(text("3/4/25 8:00", "3/14/25")) == {"day-first": 0, "month-first": 1}
    assert values.date_orders(text("03.04.2025")) == {"day-first": 1, "month-first": 0}


@pytest.mark.parametrize(
    ("written", "read"),
    [
        (["1,5", "1.234", "1 234,5", "-2"], [1.5, 1234, 1234.5, -2]),
        (["1.5", "1,234", "1,234.5", "1.2E+02"], [1.5, 1234, 1234.5, 120]),
        (["1.234", "1,234", "NaN", "inf", "about 3"], [1.234, None, None, None, None]),
    ],
)
def test_a_column_shows_its_decimal_mark(written, read):
    assert values.numbers(text(*written)).to_list() == read


def test_integers_flags_and_identifiers():
    assert values.integers(text("2.0", "2.5", "1e12")).to_list() == [2, None, None]
    assert values.flags(text("Yes", "FALSCH", "maybe")).to_list() == [True, False, None]
    written = text("0123", "12.0", "1E23", "NA", "2.01706E+14", "#REF!", "n/a")
    assert values.identifiers(written).to_list() == ["0123", "12", "1E23", "NA", None, None, None]
