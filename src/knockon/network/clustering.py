"""DBSCAN on the features of delayed events, and the index by which it is tuned."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Self

import numpy as np
import polars as pl
from numpy.typing import NDArray
from optuna.distributions import FloatDistribution, IntDistribution
from scipy.stats import entropy
from sklearn.cluster import DBSCAN
from sklearn.metrics import calinski_harabasz_score, davies_bouldin_score, silhouette_score

from knockon.evaluation.study import Params
from knockon.network.type_features import (
    DELAY_TYPES,
    FEATURES,
    HORIZONTAL,
    VERTICAL,
    coordinates,
    table_1,
    type_name,
)

# The paper's ranges.
SPACE = {"radius": FloatDistribution(0.05, 3), "min_samples": IntDistribution(2, 20)}
MOST_CLUSTERS = 10
# A tiny radius makes perfect clusters of equal rows, and noise of all the others.
MOST_NOISE = 0.2
STARTS: list[Params] = [{"radius": radius, "min_samples": 4} for radius in (1.0, 1.5, 0.6, 2.15)]

_SCORED_EVENTS = 1000
_WEIGHTS = {
    "silhouette": 0.2,
    "calinski_harabasz": 0.2,
    "davies_bouldin": 0.2,
    "noise_share": 0.3,
    "balance": 0.1,
}
# Above any usable scheme's loss, which is at most 1 plus one for each type that it lacks.
_UNUSABLE = 1.0 + len(DELAY_TYPES)


@dataclass(frozen=True)
class Sample:
    """Distinct rows of Table 1, each with the number of `events` that it stands for."""

    rows: pl.DataFrame
    seed: int

    @classmethod
    def draw(cls, graph: pl.DataFrame, late_s: int, most_rows: int, seed: int) -> Self:
        """Delayed events are drawn at random until they hold `most_rows` distinct rows."""
        delayed = table_1(graph.filter(pl.col("delay_s") >= late_s), late_s)
        drawn = delayed.sample(fraction=1, shuffle=True, seed=seed).filter(
            pl.struct(FEATURES).is_first_distinct().cum_sum() <= most_rows
        )
        return cls(drawn.group_by(FEATURES).len("events").sort(FEATURES), seed)

    @property
    def spread(self) -> NDArray[np.float64]:
        """Each feature's standard deviation over the events, or 1 if it never varies."""
        covariance = np.cov(coordinates(self.rows).T, fweights=self.rows["events"], ddof=0)
        deviation = np.sqrt(np.diag(covariance))
        return np.where(deviation > 1e-9, deviation, 1.0)

    def clustered(self, params: Mapping[str, Any]) -> pl.DataFrame:
        """The rows but for noise, each with its `cluster` and the `type` of most events in it."""
        dbscan = DBSCAN(params["radius"], min_samples=params["min_samples"], algorithm="brute")
        events = pl.col("events")
        points = coordinates(self.rows) / self.spread
        label = dbscan.fit_predict(points, sample_weight=self.rows["events"].to_numpy())
        vertical, horizontal = (
            (2 * (events * rule).sum() > events.sum()).over("label")
            for rule in (VERTICAL, HORIZONTAL)
        )
        largest_first = pl.struct(-events.cast(pl.Int64).sum().over("label"), "label").rank("dense")
        return (
            self.rows.with_columns(label=label)
            .filter(pl.col("label") >= 0)
            .with_columns(
                cluster=largest_first.cast(pl.Int32), type=type_name(vertical, horizontal)
            )
            .drop("label")
        )

    def score(self, params: Params) -> dict[str, float]:
        """Equation 2 as `loss`, with the paper's two further principles weighed in."""
        rows = self.clustered(params)
        sizes = rows.group_by("cluster").agg(pl.col("events").sum()).sort("cluster")["events"]
        noise_share = 1 - float(sizes.sum()) / float(self.rows["events"].sum())
        found = {
            "clusters": len(sizes),
            "types": rows["type"].n_unique(),
            "noise_share": noise_share,
        }
        if not 2 <= len(sizes) <= MOST_CLUSTERS or noise_share > MOST_NOISE:
            return found | {"loss": _UNUSABLE + noise_share}
        # At least one event of each cluster, however small it is.
        share = rows["events"].to_numpy() / float(sizes.sum())
        drawn = np.random.default_rng(self.seed).choice(rows.height, _SCORED_EVENTS, p=share)
        scored = pl.concat([rows.unique("cluster", maintain_order=True), rows[drawn]])
        points, labels = coordinates(scored) / self.spread, scored["cluster"].to_numpy()
        found |= {
            "silhouette": silhouette_score(points, labels),
            "calinski_harabasz": calinski_harabasz_score(points, labels),
            "davies_bouldin": davies_bouldin_score(points, labels),
            "balance": entropy(sizes) / np.log(len(sizes)),
        }
        return found | {"loss": _weighted_index(found) + len(DELAY_TYPES) - found["types"]}


def _weighted_index(found: Mapping[str, float]) -> float:
    """Each index is put on a fixed scale from 0 (best) to 1, so that trials can be compared."""
    standardised = {
        "silhouette": (1 - found["silhouette"]) / 2,
        "calinski_harabasz": 1 / (1 + found["calinski_harabasz"] / _SCORED_EVENTS),
        "davies_bouldin": found["davies_bouldin"] / (1 + found["davies_bouldin"]),
        "noise_share": found["noise_share"],
        "balance": 1 - found["balance"],
    }
    return sum(weight * standardised[name] for name, weight in _WEIGHTS.items())
