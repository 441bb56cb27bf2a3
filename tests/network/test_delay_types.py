import polars as pl
import pytest
from polars.testing import assert_frame_equal
from support.lines import events_of, line_log, passing, types_by_rule

from knockon.network.clustering import MOST_NOISE, Sample
from knockon.network.delay_types import DelayTypes
from knockon.network.factors import with_factors
from knockon.network.graph import event_graph
from knockon.network.type_features import table_1
from knockon.schemas.next_event import DELAY_TYPES, DelayClusters
from knockon.settings.next_event import NextEventSettings

SETTINGS = NextEventSettings(cluster_trials=8)
FOUR_TYPES = events_of(a=passing("ABCD", 0, [0, 0, 4, 4]), b=passing("ABCD", 5, [0, 0, 4, 4]))


@pytest.fixture(scope="module")
def graph():
    return event_graph(line_log(20))


@pytest.fixture(scope="module")
def types(graph):
    return DelayTypes.fit(graph, SETTINGS)


def test_table_1_by_hand():
    graph = event_graph(events_of(a=passing("AB", 0, [0, -2]), b=passing("AB", 5, [3, 5])))
    assert table_1(graph, 60).row(-1) == (300, 180, -120, 120, 420, 1, -1)


def test_clusters_are_named_as_table_5(types):
    expected = [None, None, "primary", "own", None, None, "other_train", "both"]
    assert types.typed(event_graph(FOUR_TYPES))["type"].to_list() == expected
    assert types_by_rule().typed(event_graph(FOUR_TYPES))["type"].to_list() == expected


def test_every_delayed_event_falls_in_one_cluster(types, graph):
    clusters = DelayClusters.validate(types.clusters(graph))
    assert clusters["cluster"].null_count() == 0
    assert set(clusters["type"]) == set(DELAY_TYPES)
    assert clusters["events"].sum() == (graph["delay_s"] >= 60).sum()
    assert clusters["share"].sum() == pytest.approx(1)


def test_a_scheme_that_calls_most_delays_noise_or_lumps_them_all_loses(types, graph):
    sample = Sample.draw(graph, 60, 2000, 0)
    tiny, huge = (sample.score({"radius": radius, "min_samples": 20}) for radius in (0.05, 30))
    assert tiny["noise_share"] > MOST_NOISE
    assert huge["clusters"] == 1
    assert sample.score(types.params)["loss"] < 1 < min(tiny["loss"], huge["loss"])


def test_repeated_delays_add_weight_and_no_rows(graph):
    once, often = (Sample.draw(pl.concat([graph] * n), 60, 10_000, 0).rows for n in (1, 50))
    assert_frame_equal(often, once.with_columns(pl.col("events") * 50))
    assert Sample.draw(graph, 60, 100, 0).rows.height == 100


def test_stored_settings_and_parts_give_the_same_types(types, graph):
    refitted = DelayTypes.fit(graph, SETTINGS, types.params)
    for same in (refitted, DelayTypes.from_parts(types.to_parts())):
        assert_frame_equal(same.typed(graph), types.typed(graph))


def test_a_punctual_railway_has_no_types():
    graph = event_graph(events_of(a=passing("ABC", 0, [0, -1, 0])))
    types = DelayTypes.fit(graph, SETTINGS)
    assert types.clusters(graph).is_empty()
    assert with_factors(types.typed(graph))["vertical_factor"].to_list() == [0, 0, 0]


def test_factors_follow_equation_3_by_hand():
    events = events_of(
        a=passing("ABCDEF", 0, [-1, 4, 6, 5, 0, 2]),
        b=passing("ABCDEF", 8, [0, 0, 3, 0, 0, 0]),
        c=passing("ABCDEF", 16, [0, 0, 1, 0, 0, 0]),
    )
    graph = with_factors(types_by_rule().typed(event_graph(events)))
    along, across = graph.filter(run_id="a"), graph.filter(station="C")
    assert along["vertical_factor"].to_list() == pytest.approx([0, 1, 6 / 10, 5 / 15, 0, 1])
    assert along["horizontal_factor"].to_list() == [0, 1, 1, 1, 0, 1]
    assert across["horizontal_factor"].to_list() == pytest.approx([1, 3 / 9, 1 / 10])
    assert across["vertical_factor"].to_list()[1:] == [1, 1]


def test_a_long_chain_is_summed_whole():
    events = events_of(a=passing(map(str, range(37)), 0, [2] * 37))
    factors = with_factors(types_by_rule().typed(event_graph(events)))["vertical_factor"]
    assert factors.to_list() == pytest.approx([1 / n for n in range(1, 38)])
