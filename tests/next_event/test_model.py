import polars as pl
import pytest
from polars.testing import assert_frame_equal
from support.lines import events_of, line_log, passing, types_by_rule

from knockon.next_event import scores
from knockon.next_event.features import forecast_rows
from knockon.next_event.learners import BOOSTING
from knockon.next_event.model import INPUTS, NextEventModel


def fitted(events):
    rows = forecast_rows(events, types_by_rule(), "UTC").drop_nulls("delay_s")
    params = BOOSTING.start | {"max_leaf_nodes": 15}
    return NextEventModel.fit(rows, types_by_rule(), "UTC", params, 0)


@pytest.fixture(scope="module")
def model():
    return fitted(line_log(15))


def test_it_beats_both_baselines_on_new_runs(model):
    rows = forecast_rows(line_log(5, seed=1), model.types, "UTC").drop_nulls("delay_s")
    rows = model.usual.described(rows)
    forecasts = scores.forecasts(rows, {"ours": model.regressor.predict(rows)})
    for baseline in scores.BASELINES:
        assert scores.gain(forecasts, "ours", baseline, 0)["gain_low_s"] > 10


def test_the_baselines_by_hand(model):
    history = events_of(
        **{f"t{n}": passing("AB", n, [0, gain]) for n, gain in enumerate([1, 2, 9])}
    )
    usual = model.usual.fit(forecast_rows(history, model.types, "UTC"))
    rows = forecast_rows(events_of(a=passing("ABC", 0, [3, 4, 4])), model.types, "UTC")
    forecasts = scores.forecasts(usual.described(rows), {})
    assert forecasts[scores.LAST_DELAY].to_list() == [180, 240]
    assert forecasts[scores.LINK_MEDIAN].to_list() == [300, 240]


def test_a_running_train_gets_the_forecast_that_is_later_scored(model):
    finished = events_of(a=passing("ABCDE", 0, [2, 5, 9, 9, 9])).select(INPUTS)
    running = events_of(a=passing("ABCDE", 0, [2, 5, None, None, None])).select(INPUTS)
    live = model.predict(running)
    assert live["delay_s"].is_not_null().to_list()[:3] == [False, True, True]
    assert_frame_equal(live.head(3), model.predict(finished).head(3))


def test_forecasts_keep_to_whole_minutes_and_are_never_in_the_past(model):
    answers = model.predict(line_log(2, seed=2, disorder=0.2).select(INPUTS)).drop_nulls()
    assert (answers["delay_s"] % 60 == 0).all()
    forecast = pl.col("planned") + pl.duration(seconds="delay_s")
    assert answers.select((forecast >= pl.col("issued_at")).all()).item()


def test_a_log_in_seconds_is_forecast_in_seconds():
    slip_s = pl.int_range(pl.len(), dtype=pl.Int32) * 7 % 50
    events = line_log(4).with_columns(
        delay_s=pl.col("delay_s") + slip_s, actual=pl.col("actual") + pl.duration(seconds=slip_s)
    )
    assert (fitted(events).predict(events.select(INPUTS))["delay_s"] % 60 != 0).any()


def test_a_new_line_gets_about_its_last_delay(model):
    answers = model.predict(events_of(new=passing("XY", 0, [20, None])).select(INPUTS))
    assert answers["delay_s"][1] == pytest.approx(1200, abs=180)


def test_thousands_of_stations():
    stations = [f"S{number}" for number in range(1200)]
    events = line_log(2, trains=1, stations=stations)
    assert fitted(events).predict(events.select(INPUTS))["delay_s"].count() > 2000


def test_no_events_give_no_rows(model):
    assert model.predict(events_of().select(INPUTS)).is_empty()
