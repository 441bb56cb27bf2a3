"""Which runs to replay, where a railway has too many: a part of the network for each week.

A run is kept with all the trains that it meets there. Runs drawn one by one would have an empty
line to themselves.
"""

import numpy as np
import polars as pl
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components, dijkstra

col = pl.col

_SERVICE = ["train", "first_minute"]
_DAY_MIN = 1440


def parts_of(services: pl.DataFrame, share: float, count: int, seed: int) -> list[list[str]]:
    """Stations around a random one, whose runs hold this share of the events in these totals."""
    calls = (
        services.group_by(
            *_SERVICE, "station", along=(col("minute") - col("first_minute")) % _DAY_MIN
        )
        .agg(col("planned").sum())
        .sort(*_SERVICE, "along", "station")
        .with_columns(service=pl.struct(_SERVICE).rle_id(), place=col("station").rank("dense") - 1)
    )
    stations, graph = calls["station"].unique().sort(), _graph(calls)
    _, island = connected_components(graph, directed=False)
    random, parts = np.random.default_rng(seed), []
    for _ in range(count):
        drawn = random.permutation(len(stations))
        turn = np.unique(island[drawn], return_index=True)[1]
        away = dijkstra(graph, directed=False, indices=drawn[turn], min_only=True)
        order = np.lexsort((away, turn[island]))
        reached = (
            calls.with_columns(rank=pl.lit(pl.Series(np.argsort(order))).gather("place"))
            .group_by("service")
            .agg(col("rank").min(), col("planned").sum())
            .sort("rank")
        )
        beyond = reached.filter(col("planned").cum_sum() > share * col("planned").sum())["rank"]
        parts.append(stations.gather(order[: max(1, beyond[0])]).to_list())
    return parts


def _graph(calls: pl.DataFrame) -> csr_array:
    """The least running time between each two successive stations."""
    start, end, minutes = (
        calls.with_columns(came=col("place").shift(), minutes=col("along").diff() + 1)
        .filter(col("service") == col("service").shift())
        .group_by("came", "place")
        .agg(col("minutes").min())
        .cast(pl.Int32)
        .to_numpy()
        .T
    )
    size = calls["place"].n_unique()
    return csr_array((minutes, (start, end)), shape=(size, size))
