from datetime import timedelta

import numpy as np
import polars as pl
import pytest
from polars.testing import assert_frame_equal
from support.forecast import day, moment

from knockon.forecast.estimates import NO_ESTIMATES
from knockon.forecast.timeline import inputs
from knockon.forecast.watch import Watch


@pytest.mark.parametrize("seed", range(2))
def test_it_forecasts_as_the_model_while_times_come_late_change_and_go(events, model, seed):
    events = inputs(events.filter(pl.col("service_date").is_between(day(14), day(15))))
    random, now = np.random.default_rng(seed), moment(15, "12:30")
    watch, estimates, compared = Watch(model, events, NO_ESTIMATES, now), NO_ESTIMATES, 0
    for _ in range(10):
        now += timedelta(minutes=int(random.integers(1, 24)))
        draw, is_today = (
            pl.lit(pl.Series(random.random(events.height))),
            pl.col("service_date") == day(15),
        )
        moved = pl.col("actual") + pl.duration(seconds=(draw * 3000).cast(int) - 100)
        told = events.with_columns(
            actual=pl.when(~is_today | (draw > 0.3)).then("actual").when(draw < 0.15).then(moved),
            cancelled_at=pl.when(is_today, draw > 0.97).then(now),
        )
        new = (
            told.with_columns(issued_at=now, forecast=moved)
            .filter(is_today, draw < 0.2)
            .select(estimates.columns)
            .drop_nulls()
        )
        estimates = pl.concat([estimates, new])
        assert watch.takes(told.filter(is_today), new)
        watch.advance(now)
        expected = model.forecast(told, [now], estimates)
        assert_frame_equal(watch.forecast().select(expected.columns), expected)
        compared += expected.height
    assert compared > 40
    assert not watch.takes(told.filter(is_today).with_columns(pl.col("run_id") + "b"), NO_ESTIMATES)
