"""A railway whose reports go missing, and whose operator knows something."""

from datetime import timedelta

import polars as pl
import pytest
from polars.testing import assert_frame_equal
from support.forecast import day, fitted, moment, run

from knockon.forecast import scores
from knockon.forecast.replay import replayed
from knockon.forecast.silence_scores import silence_table

col = pl.col
UP = "A d 12:20 12:20, B a 12:30 {}, B d 12:31 {}, J p 12:35, C a 12:45, C d 12:46, D a 12:56"


@pytest.fixture(scope="module")
def patchy(events):
    """One run in four leaves the feed after B on the way up. Before B, silence is a real delay."""
    number = col("run_id").rle_id()
    up = col("train").str.starts_with("A")
    lost = up & (number % 4 == 0) & (col("sequence") > 3)
    held = up & (number % 6 == 2) & (col("sequence") > 1)
    actual = col("actual") + pl.duration(minutes=50 * held)
    return events.with_columns(actual=pl.when(~lost).then(actual))


@pytest.fixture(scope="module")
def estimates(patchy):
    """Of trains going down, each two minutes too hopeful, from 40 minutes before."""
    return (
        patchy.filter(col("train").str.starts_with("E"))
        .drop_nulls("actual")
        .with_columns(
            issued_at=col("planned") - timedelta(minutes=40),
            forecast=col("actual") - timedelta(minutes=2),
        )
        .select("service_date", "run_id", "sequence", "issued_at", "forecast")
    )


@pytest.fixture(scope="module")
def wary(patchy, estimates):
    return fitted(patchy, day(13), estimates)


@pytest.fixture(scope="module")
def answers(wary, patchy, estimates):
    days = [day(n) for n in range(14, 20)]
    return wary.answers(replayed(wary.railway(patchy, estimates), days, wary.silent_s))


def test_the_same_silence_means_delay_in_one_place_and_a_lost_train_in_another(wary, patchy):
    held, lost = (run("A12", 15, UP.format(*times)) for times in (("", ""), ("12:30", "12:31")))
    before = patchy.filter(service_date=day(14))
    stuck, gone = (
        wary.forecast(pl.concat([before, today]), [moment(15, clock)]).row(-1, named=True)
        for today, clock in ((held, "13:05"), (lost, "13:20"))
    )
    assert (stuck["status"], gone["status"]) == ("running", "silent")
    assert gone["chance_running"] < 0.2 < 0.8 < stuck["chance_running"]


def test_the_chance_keeps_real_alarms_that_the_rule_drops_and_few_false_ones(answers):
    table = silence_table(answers, "forecast")
    ours, rule, every = table.filter(by="alarms").select("trains", "never_heard").rows()
    assert ours[1] < 0.1 < 0.4 < every[1]
    assert ours[0] > rule[0]
    assert table.filter(by="chance")["trains"].sum() == table["trains"][0]


def test_the_forecast_beats_the_operator_whose_estimates_it_uses(answers):
    table = scores.score_table(scores.with_baselines({"forecast": answers}), seed=0)
    ours, theirs = (table.filter(by="estimate", model=m) for m in ("forecast", scores.OPERATOR))
    assert theirs["mae_s"].to_list() == [120, 120]
    assert (ours["mae_s"] < 60).all()
    assert (theirs["extra_low_s"] > 0).all()


def test_an_estimate_counts_only_once_it_is_issued(wary, patchy, estimates):
    now = moment(15, "14:50")
    known = estimates.filter(col("issued_at") <= now)
    with_all = wary.forecast(patchy, [now], estimates)
    assert_frame_equal(with_all, wary.forecast(patchy, [now], known))
    assert not with_all.equals(wary.forecast(patchy, [now]))


def test_a_cancelled_train_keeps_its_rows_from_when_that_was_known(wary):
    today = run("A12", 15, "A d 12:20, B a 12:30").with_columns(cancelled_at=moment(15, "12:00"))
    rows = wary.forecast(today, [moment(15, "11:59"), moment(15, "12:00")])
    assert rows["status"].to_list() == ["due", "due", "cancelled", "cancelled"]
    assert rows["chance_running"][0] > 0.5 > rows["chance_running"][-1] == 0
