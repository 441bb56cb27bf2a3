from datetime import timedelta

import numpy as np
import polars as pl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from polars.testing import assert_frame_equal
from support.lines import FIRST_DAY, START, events_of, line_log, passing, types_by_rule

from knockon.network.delay_types import DelayTypes
from knockon.network.factors import with_factors
from knockon.network.graph import event_graph
from knockon.next_event.features import forecast_rows
from knockon.next_event.learners import FEATURES
from knockon.next_event.usual import UsualRunning
from knockon.settings.next_event import NextEventSettings

EVENT = ["run_id", "sequence"]
MINUTES = st.integers(10, 50)


@pytest.fixture(scope="module")
def types():
    params = {"radius": 1.0, "min_samples": 4, "neighbours": 3}
    return DelayTypes.fit(event_graph(line_log(10)), NextEventSettings(), params)


def altered(events, later, seed):
    """The `later` actual times are withdrawn, or put back by up to half an hour."""
    random = np.random.default_rng(seed)
    slip_s = pl.Series(random.integers(1, 30, events.height) * 60).cast(pl.Int32)
    slip_s = slip_s.set(pl.Series(random.random(events.height) < seed % 3 / 2), None)
    delay_s = pl.when(later).then(pl.col("delay_s") + slip_s).otherwise("delay_s")
    return events.with_columns(
        delay_s=delay_s, actual=pl.col("planned") + pl.duration(seconds=delay_s)
    )


@given(st.integers(0, 1000), MINUTES)
def test_later_times_change_no_type_or_factor(types, seed, minute):
    events, now = line_log(1, seed=seed, disorder=0.1), START + timedelta(minutes=minute)

    def known(events):
        graph = with_factors(types.typed(event_graph(events)))
        return graph.filter(pl.col("actual") <= now).drop("event", "previous", "ahead")

    assert known(events).height
    assert_frame_equal(known(altered(events, pl.col("actual") > now, seed)), known(events))


@given(st.integers(0, 1000), st.integers(10, 60))
def test_later_times_change_no_feature(types, seed, place):
    """Later includes other trains in the same minute, and the event being forecast."""
    events = line_log(1, seed=seed, disorder=0.1)
    rows = forecast_rows(events, types, "UTC")
    row = rows.drop_nulls("actual").row(place % rows["actual"].count(), named=True)
    now, own = row["issued_at"], pl.col("run_id") == row["run_id"]
    made = own & (pl.col("sequence") <= row["previous_sequence"])
    # Events that the train has yet to report are withdrawn, so that it has the same last report.
    changed = altered(events, (pl.col("actual") >= now) & ~own, seed).with_columns(
        pl.when(~own | (made & (pl.col("actual") <= now))).then(pl.col("actual", "delay_s"))
    )
    after = forecast_rows(changed, types, "UTC").filter(own, sequence=row["sequence"])
    assert after.row(0, named=True) == row | {"actual": None, "delay_s": None}


def test_a_train_that_has_yet_to_reach_the_point_is_not_the_train_ahead():
    events = events_of(
        first=passing("AB", 0, [0, 1]),
        second=passing("AB", 12, [0, 7]),
        third=passing("AB", 20, [0, 0]),
    )
    row = forecast_rows(events, types_by_rule(), "UTC").filter(run_id="third").row(0, named=True)
    assert (row["ahead_delay_s"], row["planned_headway_s"], row["since_ahead_s"]) == (60, 1200, 540)
    assert row["day_took_s"] == 660


def test_no_row_is_described_by_its_own_days_outcomes(types):
    rows = forecast_rows(line_log(8), types, "UTC").drop_nulls("delay_s")
    first_day = pl.col("service_date") == FIRST_DAY
    worse = rows.with_columns(pl.col("delay_s") + 600 * first_day)
    before, after = (UsualRunning.out_of_fold(r).sort(EVENT) for r in (rows, worse))
    assert_frame_equal(*(r.filter(first_day).select(FEATURES) for r in (before, after)))
    assert not before.select(FEATURES).equals(after.select(FEATURES))
