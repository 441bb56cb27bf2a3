from datetime import timedelta

import numpy as np
import polars as pl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from polars.testing import assert_frame_equal
from sklearn.ensemble import HistGradientBoostingRegressor
from support.forecast import day, fitted, known_at, lessons, moment, run

from knockon.errors import MissingInputError
from knockon.forecast import scores
from knockon.forecast.band import calibrate, log_clock, settled
from knockon.forecast.replay import replayed
from knockon.forecast.trees import Trees
from knockon.schemas.forecast import Forecast

col = pl.col
EVENING = [moment(15, "17:00") + timedelta(minutes=7 * n, seconds=n) for n in range(70)]


@pytest.fixture(scope="module")
def evening(model, events):
    return model.forecast(events, EVENING)


@pytest.fixture(scope="module")
def answers(model, events):
    days = [day(n) for n in range(14, 20)]
    return model.answers(replayed(model.railway(events), days, model.silent_s))


@pytest.fixture(scope="module")
def scored(answers):
    return scores.with_baselines({"forecast": answers})


def test_no_event_is_forecast_in_the_past_or_out_of_order(evening):
    Forecast.validate(evening)
    assert (
        evening.select((col("p10_s") <= col("p50_s")) & (col("p50_s") <= col("p90_s"))).min().item()
    )
    for name in ("p10_s", "p50_s", "p90_s"):
        time = col("planned") + pl.duration(seconds=name)
        assert evening.filter(time <= col("issued_at")).is_empty()
        assert evening.filter(time < time.shift().over("issued_at", "run_id")).is_empty()


def test_every_remaining_event_of_running_and_starting_trains_is_forecast(model, events):
    now = moment(15, "14:40")
    reported = pl.when(col("actual") <= now).then("sequence").max().over("run_id").fill_null(0)
    starts = col("planned").min().over("run_id")
    remaining = events.filter(col("sequence") > reported, starts <= now + timedelta(hours=1))
    key = ["run_id", "sequence"]
    assert remaining["train"].unique().sort().to_list() == ["A14", "A15", "E14"]
    assert model.forecast(events, [now]).select(key).equals(remaining.select(key).sort(key))


@settings(max_examples=5)
@given(st.sampled_from(EVENING))
def test_a_forecast_is_the_same_alone_and_whatever_happens_later(model, events, evening, now):
    shift = pl.when(col("actual") > now).then(col("sequence") * 977 % 3000).otherwise(0)
    otherwise = events.with_columns(col("actual") + pl.duration(seconds=shift))
    so_far = known_at(events, now).filter(
        col("planned").min().over("run_id") <= now + timedelta(hours=1)
    )
    for log in (otherwise, so_far):
        assert_frame_equal(model.forecast(log, [now]), evening.filter(issued_at=now))


def test_the_forecast_beats_every_baseline_on_days_it_never_saw(scored):
    maes = {name: scores.metrics(scores.running(rows))["mae"] for name, rows in scored.items()}
    assert maes.pop("forecast") < 0.85 * min(maes.values())


def test_the_band_holds_about_eight_delays_in_ten(scored):
    assert 0.72 <= scores.metrics(scored["forecast"])["coverage"] <= 0.9


def test_the_band_for_starts_holds_where_most_leave_in_the_same_minute():
    random = np.random.default_rng(0)
    size = random.uniform(20, 200, 4000)
    late_min = (random.random(4000) < 0.35) * np.ceil(random.exponential(size / 60))
    rows = pl.DataFrame({"actual_delay_s": 60 * late_min, "high_s": size}).with_columns(
        position=pl.int_range(pl.len()),
        **dict.fromkeys(("reporting", "departs"), True),
        **dict.fromkeys(("step", "now_s", "middle_s"), 0),
        **dict.fromkeys(("planned_s", "horizon_s"), 600),
        started=False,
        low_s=-5.0,
    )
    widening = calibrate(settled(rows.head(2000), [[0.0] * 8] * 2, 60, 0))
    band = settled(rows.tail(2000), widening, 60, 0)
    assert scores.metrics(band)["coverage"] == pytest.approx(0.8, abs=0.025)


@pytest.mark.parametrize(
    ("seconds", "clock"),
    [([0], (60, 0)), ([0, 30], (30, 0)), ([32, 32, 33], (60, 32)), (range(60), (1, 0))],
)
def test_the_median_is_a_time_that_the_log_can_show(seconds, clock):
    assert log_clock(pl.Series([600 + second for second in seconds])) == clock


def test_trees_as_a_table_answer_as_scikit_learn_does():
    random = np.random.default_rng(0)
    X = np.where(random.random((3000, 4)) < 0.2, np.nan, random.integers(0, 50, (3000, 4)))
    y = np.nan_to_num(X[:, 0] * X[:, 1]) + 300 * np.isnan(X[:, 2])
    boosting = HistGradientBoostingRegressor(max_iter=8, max_leaf_nodes=64, min_samples_leaf=5)
    trees, unseen = Trees.of(boosting.fit(X[:2000], y[:2000])), X[2000:] + np.array([0, 0.5, 0, 99])
    assert trees.predict(unseen) == pytest.approx(boosting.predict(unseen))
    assert trees.plus(trees).predict(unseen) == pytest.approx(2 * boosting.predict(unseen))


def test_slices_by_horizon_and_by_delay_each_add_up_to_all(scored):
    table = scores.score_table(scored, seed=0).filter(model="forecast")
    events = dict(table.group_by("by").agg(col("events").sum()).iter_rows())
    assert events["horizon"] == events["delay"] == events["all"]
    assert table.filter(~col("mae_s").is_between("mae_low_s", "mae_high_s")).is_empty()


def test_a_new_train_at_new_stations_keeps_about_its_delay(model):
    new = run("new", 30, "X d 08:00 08:10, Y a 08:15, Y d 08:16, Z a 08:30")
    forecast = model.forecast(new, [moment(30, "8:12")])
    assert forecast["delay_s"].to_list() == pytest.approx([600] * 3, abs=180)


@pytest.mark.parametrize(
    ("calls", "last_forecast"),
    [
        ("A d 08:00 08:00, B a 08:10, C a 08:20", "10:10"),
        ("A d 08:00 08:00, B a 08:10 08:15, C a 08:20", "9:25"),
        ("A d 08:00, B a 08:10, C a 08:20", "9:00"),
        ("A d 08:00 08:00, B a 08:10 08:10, J p 08:14", "8:14"),
    ],
    ids=["silent on the way", "lacks its last report", "never starts", "ends unobserved"],
)
def test_a_silent_train_is_given_up_in_the_end(model, calls, last_forecast):
    last = moment(30, last_forecast)
    forecast = model.forecast(run("1", 30, calls), [last, last + timedelta(minutes=1)])
    assert forecast["issued_at"].unique().to_list() == [last]


def test_no_trains_give_an_empty_table_with_the_usual_columns(model, events, evening):
    assert model.forecast(events, [moment(15, "6:00")]).schema == evening.schema
    assert model.forecast(events.clear(), [moment(15, "6:00")]).schema == evening.schema


@pytest.mark.parametrize(
    "kept",
    [col("kind") == "arrival", col("train") == "A12", col("sequence") == 1],
    ids=["arrivals only", "one train", "one event a run"],
)
def test_thin_logs_still_give_a_model(events, kept):
    thin = events.filter(kept, col("service_date") <= day(7))
    assert fitted(thin, until=day(6)).forecast(thin, [moment(7, "12:10")]).height


def test_a_log_with_nothing_to_learn_says_what_it_needs(events):
    hours_early = events.with_columns(
        actual=col("planned").min().over("run_id") - timedelta(hours=3)
    )
    with pytest.raises(MissingInputError, match="needs more runs"):
        lessons(hours_early, until=day(6))
