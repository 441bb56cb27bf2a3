from datetime import timedelta

import polars as pl
import pytest
from support.forecast import day, run, write_log

from knockon.dailyize.logged import ordinary_week
from knockon.errors import MissingInputError
from knockon.jobs.dailyize import dailyize, nightly, timings_until
from knockon.jobs.ingest import ingest
from knockon.network.daily_paths import paths_kept
from knockon.warehouse.results import read_result

CALLS = "A d 23:5{0}, B a 24:1{0}, B d 24:2{0}, C a 24:4{0}"


def load(home, days):
    """A night train with one number on weekdays and another at weekends, and a daily one."""
    runs = [run("W" if n % 7 < 5 else "S", n, CALLS.format(2 * (n % 7 > 4))) for n in days]
    runs += [run("D", n, "A d 09:00, B a 09:10, B d 09:11, C a 09:30") for n in days]
    ingest([write_log(pl.concat(runs), home.folder / f"{days[0]}.csv")], tz="UTC", home=home)


def test_a_log_gives_its_own_timetable_and_the_night_reruns_for_a_new_week(home):
    load(home, range(9))
    trains = dailyize(home=home).select("train", "group", "weekdays")
    assert trains.rows() == [("S", 1, "Sat Sun"), ("W", 1, "Mon Tue Wed Thu Fri")]
    assert f"the log's, for the week of {day(0)}" in nightly(home)
    assert read_result(home, "dailyize_summary")["daily_trains"].item() == 1
    load(home, range(9, 12))
    assert nightly(home).startswith("The timetable is unchanged")
    load(home, range(12, 14))
    assert f"week of {day(7)}" in nightly(home)
    assert timings_until(home, day(6))["path"].n_unique() == 2
    assert timings_until(home, day(5)).is_empty()
    with pytest.raises(MissingInputError, match="log of the week of 2020-01-06"):
        dailyize(week="2020-01-08", home=home)


@pytest.mark.parametrize(
    ("days", "thin", "first"),
    [(range(24), None, 14), (range(24), 16, 7), (range(2, 10), None, 3)],
    ids=["the newest whole week", "not one partly logged", "any seven days in a row"],
)
def test_the_week_is_an_ordinary_one(days, thin, first):
    assert ordinary_week({day(n): 50 if n == thin else 100 for n in days}) == day(first)


def test_a_log_that_lacks_a_weekday_would_show_free_days_that_are_not():
    with pytest.raises(MissingInputError, match="seven service dates in a row"):
        ordinary_week({day(0) + timedelta(days=n): 100 for n in range(20) if n % 7 != 6})


def test_a_new_number_finds_its_path_by_its_times_also_past_midnight(home):
    load(home, range(7))
    timings = dailyize(table="timings", home=home)
    night = timings.filter(train="W").select("station", "time_s")
    calls = pl.concat(
        night.with_columns(pl.col("time_s") + shift_s, name=pl.lit(name))
        for name, shift_s in (("near", 86_400 + 60), ("far", 1200))
    )
    path = timings.filter(train="S")["path"][0]
    assert paths_kept(calls, "name", timings).rows() == [("near", path)]
