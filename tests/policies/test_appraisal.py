from dataclasses import replace
from itertools import combinations, product

import numpy as np
import polars as pl
import pytest
from support.policies import DEMO_DAYS, DEMO_SEED, abc_line, demo_advice, factors, meet_at_b

from knockon.policies.best_set import BestSet
from knockon.policies.optimisation import LEVERS, Problem
from knockon.policies.replay import PLANNED_LATER, QUICKER, WAITS_LESS, Replay
from knockon.policies.savings import Savings
from knockon.policies.tables import Tables
from knockon.policies.trial import applied, simulated_savings
from knockon.schemas.policies import POLICIES
from knockon.simulation.demo import demo_scenario


@pytest.fixture(scope="module")
def tables():
    return Tables(demo_advice(), "pooled", None, simulated=True)


@pytest.mark.parametrize(
    ("way", "row", "minutes", "saved"),
    [
        # The rows are down to B and to A, 10 minutes late, then up to B and to C, 8 late.
        (QUICKER, 0, 3, [3, 3, 3, 3]),
        (QUICKER, 0, 30, [10, 10, 8, 8]),
        (QUICKER, 2, 3, [0, 0, 0, 0]),
        (QUICKER, 3, 3, [0, 0, 0, 3]),
        (WAITS_LESS, 2, 5, [0, 0, 5, 5]),
        (PLANNED_LATER, 0, 3, [3, 0, 0, 0]),
    ],
)
def test_a_gain_passes_on_as_far_as_it_can(way, row, minutes, saved):
    gains = np.zeros((3, 4))
    gains[way, row] = minutes
    replay = Replay.of_trains(factors(meet_at_b(10), abc_line()))
    assert replay.run(gains, np.ones(4))[0] == pytest.approx(saved)


@pytest.fixture(scope="module")
def saves():
    advice = demo_advice()
    savings = Savings(advice.rows, advice.estimators["pooled"], advice.measures)
    hours = advice.rows["hours"].to_numpy()

    def saves(taken):
        saving = savings.of(taken, hours)
        return saving.minutes @ hours, saving.slopes

    return saves


def numbers(*policies):
    return [n for n, measure in enumerate(demo_advice().measures) if measure.policy in policies]


def test_no_measure_saves_nothing(saves):
    assert saves(())[0] == 0


def test_sidings_save_nothing_more_once_the_track_is_doubled(saves):
    doubled = numbers("double_track")
    assert saves(numbers("more_sidings"))[0] > 0
    assert saves(doubled + numbers("more_sidings"))[0] == pytest.approx(saves(doubled)[0])


def test_any_sets_slopes_bound_every_other_set(saves):
    sets = np.random.default_rng(0).random((12, len(demo_advice().measures))) < 0.3
    known = [(taken, *saves(np.flatnonzero(taken))) for taken in sets.astype(float)]
    for (here, hours, slopes), (there, other_hours, _) in product(known, known):
        assert other_hours <= hours + slopes @ (there - here) + 1e-6


@pytest.mark.parametrize("budget", [0, 200_000, 2_000_000, None])
def test_the_best_set_is_that_of_trying_every_set(saves, budget):
    measures = demo_advice().measures
    tried = numbers("junction_priority", "more_sidings") + numbers("double_track")[1:3]
    costs = np.array([m.cost if n in tried else 1e12 for n, m in enumerate(measures)])
    alone = np.array([saves([n])[0] if n in tried else 0 for n in range(len(measures))])
    search, value = BestSet(saves, alone, costs), 1000

    def net(taken):
        return value * search.hours(tuple(sorted(taken))) - costs[list(taken)].sum()

    found = search.find(value, np.zeros(len(measures)), budget)
    sets = (taken for size in range(len(tried) + 1) for taken in combinations(tried, size))
    within = [taken for taken in sets if budget is None or costs[list(taken)].sum() <= budget]
    assert net(found) == pytest.approx(max(map(net, within)))


def test_the_demo_has_every_kind_of_measure_ranked_within_its_interval(tables):
    ranking = tables.table("ranking")
    assert set(ranking["policy"]) == set(POLICIES) - {"retiming"}
    assert ranking["bc_ratio"].is_sorted(descending=True)
    assert ranking["bc_ratio"].to_numpy() == pytest.approx(ranking["benefit"] / ranking["cost"])
    assert ranking.select(pl.col("bc_ratio").is_between("bc_low", "bc_high").all()).item()
    assert (ranking["best_rank"] < ranking["worst_rank"]).any()


def test_the_chosen_set_returns_less_than_its_measures_would_alone(tables):
    chosen = tables.table("ranking").filter("chosen")
    assert chosen["cost"].sum() < chosen["chosen_benefit"].sum() < chosen["benefit"].sum()


def test_groups_share_a_measures_cost(tables):
    shared = tables.table("by_cluster").group_by("description").agg(pl.col("cost").sum())
    whole = shared.join(tables.table("ranking"), "description")
    assert whole.height > 20
    # The rest falls to groups that are too thin for a regression.
    assert (whole["cost"] / whole["cost_right"]).is_between(0.25, 1.000001).all()


def test_each_front_falls_and_the_value_of_time_picks_its_best_point(tables):
    value = demo_advice().costs.value_of_time
    fronts = tables.table("front").partition_by("train_class", "track", "cluster")
    assert sum(front.height > 2 for front in fronts) > 2
    for front in fronts:
        assert front["cost"].is_sorted()
        assert front["delay_hours"].is_sorted(descending=True)
        total = front["cost"] + value * front["delay_hours"]
        assert total.filter(front["chosen"]).item() == pytest.approx(total.min(), abs=1)


def test_optima_are_whole_where_they_must_be_and_within_what_was_seen(tables):
    optimum = tables.table("optimum")
    whole = optimum.filter(pl.col("factor").is_in([v.factor for v in LEVERS if v.whole]))
    assert whole.height
    assert (whole["optimum"] % 1 == 0).all()
    assert (optimum["optimum"] >= optimum["low"] - 1e-6).all()
    assert (optimum["optimum"] <= optimum["high"] + 1e-6).all()


def test_the_picked_point_is_exact_where_rounding_would_not_be():
    limit = (np.array([6.0, 5.0]), 10.0)
    costs, hours, most = np.array([1.0, 1.0]), np.array([-10.0, -7.0]), np.array([3.0, 3.0])
    assert Problem(0, 100, costs, hours, most, [True, True], [limit]).picked(1).tolist() == [0, 2]


def test_every_measure_changes_the_simulated_railway():
    advice, scenario = demo_advice(), demo_scenario()
    variants = {applied(scenario, measure, advice.costs) for measure in advice.measures}
    assert len(variants - {scenario}) == len(advice.measures)


def test_the_pooled_estimator_is_closer_to_the_simulator_than_the_papers():
    advice = demo_advice()
    tried = [numbers(policy)[1] for policy in ("double_track", "added_trains", "fewer_stops")]
    measures, first = [advice.measures[n] for n in tried], advice.rows["service_date"][0]
    saved = simulated_savings(demo_scenario(), measures, advice.costs, first, DEMO_DAYS, DEMO_SEED)
    truth = saved["minutes"]
    pooled, clustered = (
        advice.appraisals[name].singly["saved_minutes"][tried] for name in ("pooled", "clustered")
    )
    assert np.sign(pooled).to_list() == np.sign(truth).to_list() == [1, -1, 1]
    assert (pooled - truth).abs().sum() < (clustered - truth).abs().sum()


def test_the_intervals_hold_the_simulated_ratio_where_the_model_is_known_to_fall_short():
    advice = demo_advice()
    tried = numbers("added_trains", "junction_priority")
    few = replace(advice)
    vars(few).update(rows=advice.rows, measures=[advice.measures[n] for n in tried])
    trial = few.trial(demo_scenario(), DEMO_DAYS, DEMO_SEED)
    held = trial["simulated_ratio"].is_between(trial["bc_low"], trial["bc_high"])
    assert held.sum() >= len(tried) - 1
    assert (trial["bc_low"] * trial["bc_high"] > 0).sum() >= len(tried) - 2, "they still tell"
