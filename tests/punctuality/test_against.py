"""Two periods whose true difference is known."""

import numpy as np
import polars as pl
import pytest
from support.report import run, store

from knockon.errors import MissingInputError
from knockon.jobs.punctuality import punctuality
from knockon.punctuality.comparison import compared

FIRST_WEEK = "2025-03-03..2025-03-09"
WEEK, NEXT_WEEK = range(7), range(7, 14)


def hourly(days, late_s, name="old", start_min=0, journey_min=30, route="AB"):
    return [
        run(f"{name}{hour}", route, [0, late_s], day, start_min + 60 * hour, [0, journey_min])
        for day in days
        for hour in range(3)
    ]


def change(home, figure="punctual_share", **options):
    table = punctuality(against=FIRST_WEEK, home=home, **options)
    return table.filter(at="destination", figure=figure).row(0, named=True)


def test_more_sundays_and_added_trains_are_no_improvement(knockon, home):
    late, sundays = hourly([*range(6), 7], 600), hourly([6, 13, 20, 27], 0)
    added = hourly([7], 0, "extra", start_min=10) + hourly([7], 0, "branch", route="XY")
    store(home, *late, *sundays, *added)
    assert (change(home)["change"], change(home)["compared"]) == (0, 12)
    # A station has all its trains: B gains half on the Monday, which weighs 2, and Sundays 2.25.
    assert change(home, by="station")["change"] == pytest.approx(0.5 * 2 / 4.25)
    said = knockon("punctuality", "--against", FIRST_WEEK).out
    assert "With all trains, it went from 14.3% to 83.3%" in said
    assert "It takes 5 days in each period" in said


def test_renumbered_and_retimed_trains_are_still_compared(knockon, home):
    store(home, *hourly(WEEK, 600), *hourly(NEXT_WEEK, 0, "new", start_min=-12))
    found = change(home)
    assert (found["change"], found["compared"], found["against_compared"]) == (1, 21, 21)
    assert 0.5 < found["low"] < 1
    trains = punctuality(by="train", against=FIRST_WEEK, home=home)["train"]
    assert set(trains) == {"new0", "new1", "new2"}
    said = knockon("punctuality", "--against", FIRST_WEEK, "--by", "day").out
    assert "better, beyond what days differ by" in said
    assert "lengthening" not in said
    assert "7 Sunday" in said


def test_a_longer_journey_is_told_from_better_running(knockon, home):
    store(home, *hourly(WEEK, 600), *hourly(NEXT_WEEK, 120, "new", journey_min=38))
    figures = ("punctual_share", "punctual_share_unpadded", "planned_journey_s", "actual_journey_s")
    assert [change(home, figure)["change"] for figure in figures] == [1, 0, 480, 0]
    said = knockon("punctuality", "--against", FIRST_WEEK).out
    assert "All of the gain comes from lengthening journeys" in said


def test_periods_with_no_weekday_in_common_are_refused(home):
    store(home, *hourly([0, 8], 0))
    with pytest.raises(MissingInputError, match="nothing to compare"):
        change(home)


def test_the_interval_allows_for_whole_days_being_good_or_bad():
    random, trials, days, trains = np.random.default_rng(0), 400, 20, 200
    counts = pl.DataFrame(
        {
            "key": np.repeat(np.arange(trials), days),
            "service_date": np.tile(np.arange(days), trials),
            "punctual": random.binomial(trains, random.beta(8, 2, trials * days)),
        }
    ).with_columns(service=0, judged=trains, is_against=pl.col("service_date") < days / 2)
    found = compared(counts, {"share": (pl.col("punctual"), pl.col("judged"))}, seed=0)
    assert 0.93 < ((found["low"] < 0) & (found["high"] > 0)).mean() < 0.99
