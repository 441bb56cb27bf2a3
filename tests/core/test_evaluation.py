import math
from datetime import UTC, datetime

import polars as pl
import pytest
from optuna.distributions import FloatDistribution
from support.models import DAYS
from threadpoolctl import threadpool_info

from knockon.errors import MissingInputError
from knockon.evaluation.days import split_days, window_split
from knockon.evaluation.fingerprint import fingerprint
from knockon.evaluation.metrics import errors, mean_interval, pinball
from knockon.evaluation.study import tune
from knockon.jobs.train.tunings import keep_params, tuned_params
from knockon.parallel import spread
from knockon.settings.operations import TrainingSettings
from knockon.warehouse.history import record

SETTINGS = TrainingSettings()
SPACE = {"x": FloatDistribution(-1, 1)}


def test_days_are_split_in_time_order():
    split = split_days(DAYS[19::-1], SETTINGS)
    assert (split.fit, split.validation, split.test) == (DAYS[:12], DAYS[12:15], DAYS[15:20])
    split = window_split(dict.fromkeys(DAYS, 100), SETTINGS, DAYS[9], window_days=5)
    assert (split.seen, split.test, split.held_back) == (DAYS[5:10], DAYS[10:], False)


def test_with_nothing_to_test_on_after_a_date_its_newest_days_are_held_back():
    sizes = dict.fromkeys(DAYS[:20], 100) | {DAYS[20]: 3}
    split = window_split(sizes, SETTINGS, DAYS[19])
    assert (split.seen, split.test, split.held_back) == (DAYS[:15], DAYS[15:20], True)


def test_too_few_days_say_what_is_needed():
    with pytest.raises(MissingInputError, match="at least 7 service dates, and has 2"):
        split_days(DAYS[:2], SETTINGS)


def test_errors_by_hand():
    assert errors([0, 10], [3, 6]) == pytest.approx(
        {"mae": 3.5, "mad": 3.5, "rmse": math.sqrt(12.5), "r2": 0.5}
    )
    assert pinball([10, 0], [0, 10], 0.9) == pytest.approx(5)


def test_the_interval_resamples_days_not_rows():
    rows = pl.DataFrame({"service_date": [DAYS[0]] * 500 + [DAYS[1]] * 500})
    rows = rows.with_columns(miss=pl.col("service_date").dt.day())
    assert mean_interval(rows, pl.col("miss")) == (1.5, 1, 2)


def test_a_fingerprint_follows_values_not_order():
    rows = pl.DataFrame({"delay_s": [1, 2, 3]})
    assert fingerprint(rows) == fingerprint(rows.reverse()) != fingerprint(rows + 1)


def test_a_study_is_seeded_and_stops_without_gain():
    def study():
        return tune(lambda p: {"loss": p["x"] ** 2}, SPACE, 99, start=[{"x": 0.0}], patience=10)

    assert study().best.params == {"x": 0}
    assert len(study().trials) == 11
    assert study() == study()


def test_tuned_settings_are_reused_until_due_and_never_from_the_future(home):
    home.settings_file.write_text("[training]\nretune_days = 5")

    def until(day):
        return split_days(DAYS, SETTINGS, DAYS[day])

    keep_params(home, "forecast", until(10), {"depth": 3})
    assert tuned_params(home, "forecast", until(14)) == {"depth": 3}
    assert tuned_params(home, "forecast", until(15)) is None
    assert tuned_params(home, "forecast", until(9)) is None

    decision = {"model": "forecast", "version": 1, "trained_until": DAYS[0], "reason": ""}
    for error in (50.0, 90.0):
        scores = {"error": error, "baseline_error": 100.0, "promoted": True}
        record(home, "decisions", decided_at=datetime.now(UTC), **decision, **scores)
    assert tuned_params(home, "forecast", until(11)) is None


def test_each_fit_keeps_to_one_thread():
    import sklearn.ensemble  # noqa: F401  (loads OpenMP)

    def threads(_):
        return {pool["num_threads"] for pool in threadpool_info()}

    assert spread(threads, range(3)) == [{1}] * 3
