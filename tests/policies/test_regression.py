import numpy as np
import polars as pl
import pytest
from sklearn.linear_model import LinearRegression
from support.policies import demo_advice

from knockon.errors import MissingInputError
from knockon.evaluation.metrics import day_weights
from knockon.policies.clusters import cluster_delays, elbow_of
from knockon.policies.regression import regress


@pytest.fixture(scope="module")
def rows():
    a, b, noise = np.random.default_rng(0).normal(size=(3, 600))
    return pl.DataFrame({"a": a, "b": b, "y": 2 * a - b + noise}).with_columns(
        day=pl.int_range(pl.len()) % 20,
        twin=3 * pl.col("a") + 0.01 * noise,
        flat=1,
        absent=pl.lit(None, pl.Float64),
    )


def test_the_elbow_finds_four_clear_clusters_and_names_them_by_their_minutes():
    delays = pl.Series(
        np.concatenate([np.arange(1, 6) + 30 * n for n in range(4)] * 9), dtype=float
    )
    found = cluster_delays(delays, 10, seed=0)
    assert found.elbow["k"][found.elbow["silhouette"].arg_max()] == 4
    assert elbow_of(np.array([100, 70, 40, 10, 9, 8, 7, 6.0])) == 4
    assert found.ranges["cluster"][0].startswith("1-")
    assert found.ranges["sections"].sum() == len(delays)


def test_every_delay_lies_in_the_range_that_names_it():
    advice = demo_advice()
    named = advice.rows.join(advice.clusters.ranges, "cluster", "left")
    within = pl.col("delay_min").floor().is_between("low_minutes", "high_minutes")
    assert named.select(within.fill_null(pl.col("delay_min") < 1).all()).item()


def test_one_length_of_delay_is_one_cluster_and_none_is_missing_input():
    assert cluster_delays(pl.Series([0.0, 3.0, 3.5]), 8, 0).ranges["cluster"].to_list() == [
        "3-3 min"
    ]
    with pytest.raises(MissingInputError, match="late trains"):
        cluster_delays(pl.Series([0.0, -1.0]), 8, 0)


def test_coefficients_and_r2_are_scikit_learns(rows):
    fit, oracle = (
        regress(rows, "y", ["a", "b"], 10),
        LinearRegression().fit(rows["a", "b"], rows["y"]),
    )
    assert fit.coefficients == pytest.approx(oracle.coef_)
    assert fit.predict(rows) == pytest.approx(oracle.predict(rows["a", "b"]))
    assert fit.r2 == pytest.approx(oracle.score(rows["a", "b"], rows["y"]))


def test_each_factor_left_out_has_its_reason(rows):
    assert regress(rows, "y", ["a", "b", "twin", "flat", "absent"], 10).left_out == {
        "twin": "collinear with a",
        "flat": "does not vary",
        "absent": "not in the data",
    }


def test_without_any_factor_it_predicts_the_mean(rows):
    fit = regress(rows, "y", ["flat"], 10, day_weights(20))
    assert fit.predict(rows.head(1)) == pytest.approx([rows["y"].mean()])


def test_a_resample_is_the_fit_to_the_days_drawn(rows):
    weights = day_weights(20, resamples=3)
    fit = regress(rows, "y", ["a", "b"], 10, weights)
    oracle = LinearRegression().fit(rows["a", "b"], rows["y"], weights[2][rows["day"].to_numpy()])
    assert fit.resampled[2] == pytest.approx(oracle.coef_)


def test_thin_groups_get_a_note_and_no_regression():
    clustered = demo_advice().estimators["clustered"]
    scores = pl.DataFrame(clustered.scores(pl.DataFrame()), infer_schema_length=None)
    assert 0 < len(clustered.fits) < scores.height
    assert scores.select(((pl.col("sections") < 100) == pl.col("note").is_not_null()).all()).item()


def test_the_pooled_model_recovers_what_a_wait_and_slack_do():
    [fit] = demo_advice().estimators["pooled"].fits.values()
    assert fit.coefficient("opposing_wait_min") == pytest.approx(1, abs=0.15)
    assert fit.coefficient("slack_used_min") == pytest.approx(-1, abs=0.15)
