from datetime import timedelta

import numpy as np
import polars as pl
import pytest
from support.risk import MONDAY

from knockon.evaluation.days import DaySplit
from knockon.risk import rivals
from knockon.risk.lasso import LassoQuantileRegressor
from knockon.risk.model import choose_model
from knockon.risk.penalties import GRID, PATIENCE, make_folds, tune_penalties
from knockon.risk.pooling import Pool
from knockon.risk.quantiles import QUANTILES, chance_over, observed_quantiles, score

MEDIAN, P90 = QUANTILES.index(0.5), QUANTILES.index(0.9)
DAYS = [MONDAY + timedelta(day) for day in range(60)]
SPLIT = DaySplit(DAYS[:30], DAYS[30:45], DAYS[45:])


@pytest.fixture(scope="module")
def trains():
    random = np.random.default_rng(0)
    tc = random.uniform(1, 8, 40)
    return pl.DataFrame({"tc": tc, "atp": tc * random.random(40), "sh": random.random(40)}).select(
        pl.all(),
        train=pl.int_range(10, 50).cast(pl.String),
        scenario=pl.int_range(40) // 3,
        **dict.fromkeys(["volume", "priority", "departure_s", "run_s", "departure_flex_s"], 1.0),
    )


@pytest.fixture(scope="module")
def arrivals(trains):
    """Weibull delays of shape 2, whose scale grows with ATP."""
    rows = trains.join(pl.DataFrame({"service_date": DAYS}), how="cross")
    chance = np.random.default_rng(1).weibull(2, rows.height)
    return rows.with_columns(delay_s=200 * (0.3 * pl.col("atp")).exp() * chance)


@pytest.mark.parametrize("rival", ["forest", "weibull"])
def test_a_rival_finds_the_true_medians(rival, trains, arrivals):
    truth = 200 * np.exp(0.3 * trains["atp"].to_numpy()) * np.log(2) ** 0.5
    predicted = rivals.fit(rival, arrivals, 0)(trains)[:, MEDIAN]
    assert np.abs(predicted / truth - 1).mean() < 0.1


def test_the_table_of_coefficients_is_the_lasso(trains, arrivals):
    features = ["tc", "atp", "sh"]
    lasso = LassoQuantileRegressor(QUANTILES).fit(arrivals[features], arrivals["delay_s"])
    table = rivals.lasso_coefficients(arrivals, rivals.SLIGHT_PENALTIES)
    expected = lasso.predict(trains[features])
    assert rivals.polynomial(table)(trains) == pytest.approx(expected, abs=0.01)


def test_a_train_without_history_takes_its_daily_path_s_or_else_that_of_all_trains(arrivals):
    paths = pl.DataFrame({"train": ["10", "new"], "path": "10"})
    borrowed = rivals.history(arrivals, paths)(paths)[1, MEDIAN]
    own, new = rivals.history(arrivals)(pl.DataFrame({"train": ["10", "new"]}))[:, MEDIAN]
    assert own == pytest.approx(arrivals.filter(train="10")["delay_s"].median())
    assert new == pytest.approx(arrivals["delay_s"].median())
    assert min(own, new) < borrowed < max(own, new)


def test_pooling_beats_a_thin_history_and_says_how_unsure_it_is(trains, arrivals):
    thin = pl.col("train") < "30"
    seen = arrivals.filter(~thin | pl.col("service_date").is_in(DAYS[:3])).select(
        "train", "delay_s"
    )
    truth = 200 * np.exp(0.3 * trains["atp"].to_numpy()) * np.log(10) ** 0.5
    pool = Pool.fit(seen, trains, 0)
    pooled, own = pool.quantiles(trains), observed_quantiles(seen)[1]
    low, high = (end[:, P90] for end in pool.interval(trains, pooled))
    assert np.abs(pooled[:, P90] - truth)[:20].mean() < np.abs(own[:, P90] - truth)[:20].mean() / 2
    assert ((low < truth) & (truth < high)).mean() >= 0.8
    assert np.mean(high[:20] / low[:20]) > np.mean(high[20:] / low[20:])


def test_a_train_that_is_late_on_every_run_is_not_pooled_away(trains, arrivals):
    late = arrivals.select("train", pl.col("delay_s") + 3000 * (pl.col("train") == "10"))
    pool = Pool.fit(late, trains, 0)
    assert pool.quantiles(trains)[0, MEDIAN] > 2800
    assert pool.quantiles(trains.with_columns(changed=True))[0, MEDIAN] < 1500


def test_observed_quantiles_are_numpys(arrivals):
    delays = arrivals.filter(train="11")["delay_s"]
    for unbiased, method in ((False, "median_unbiased"), (True, "weibull")):
        expected = np.quantile(delays, QUANTILES, method=method)
        assert observed_quantiles(arrivals, unbiased)[1][1] == pytest.approx(expected)


def test_scores_by_hand():
    seen = pl.DataFrame({"train": ["b", "a", "b", "b"], "delay_s": [50.0, 10, 50, 50]})
    metrics, _ = score(seen, pl.Series(["b", "a"]), np.repeat([[40.0], [10.0]], 13, axis=1))
    expected = {"mae": 7.5, "mad": 7.5, "rmse": 75**0.5, "pinball": 3.75, "coverage": 0.25}
    assert metrics == pytest.approx(expected)


@pytest.mark.parametrize("delay_s", [1, 300, 900, 2000])
def test_chances_of_an_exponential_delay(delay_s):
    quantiles = -300 * np.log1p(-np.array([QUANTILES]))
    assert chance_over(quantiles, delay_s) == pytest.approx(np.exp(-delay_s / 300), abs=1e-4)


def test_chances_of_a_delay_that_never_varies():
    assert chance_over(np.repeat([[0.0], [300.0], [301.0]], 13, axis=1), 300).tolist() == [0, 0, 1]


def test_folds_keep_a_scenario_together_and_never_see_it(trains, arrivals):
    folds = make_folds(arrivals, group="scenario")[MEDIAN]
    assert len(set(folds.fold)) == 10
    assert len(set(zip(trains["scenario"], folds.fold, strict=True))) == 14
    spoilt = arrivals.with_columns(pl.col("delay_s") + 9000 * (pl.col("scenario") == 0))
    again = make_folds(spoilt, group="scenario")[MEDIAN]
    assert again.held_out(1e-3)[:3] == pytest.approx(folds.held_out(1e-3)[:3])


def test_binning_hardly_moves_a_held_out_prediction(trains, arrivals):
    folds, features = make_folds(arrivals)[MEDIAN], ["tc", "atp", "sh"]
    held = trains.filter(folds.fold == 0)
    rest = arrivals.join(held, on="train", how="anti")
    exact = LassoQuantileRegressor().fit(rest[features], rest["delay_s"]).predict(held[features])
    assert folds.held_out(1e-3)[folds.fold == 0] == pytest.approx(exact, rel=0.05)


def test_the_grid_seeds_a_search_that_stops_ten_trials_after_its_last_gain(arrivals):
    [study] = tune_penalties([make_folds(arrivals)[MEDIAN]])
    assert sorted(trial.params["penalty"] for trial in study.trials[: len(GRID)]) == list(GRID)
    assert len(study.trials) == max(study.trials.index(study.best) + 1, len(GRID)) + PATIENCE
    assert study.best.loss < study.trials[0].loss / 3


def test_the_test_days_have_no_say_in_what_is_served(trains, arrivals):
    def chosen(rows):
        return choose_model(rows, SPLIT, trains, trains, rivals.SLIGHT_PENALTIES, 0)

    later = pl.col("service_date") >= SPLIT.test[0]
    storm = arrivals.with_columns(pl.col("delay_s") + 5000 * later)
    calm, stormy = chosen(arrivals), chosen(storm)
    assert calm.predict(trains).equals(stormy.predict(trains))
    assert calm.scores["model"][-1] == "volume"
    assert 0.86 <= calm.scores["coverage"][0] <= 0.94
    assert stormy.scores["coverage"][0] == 0
