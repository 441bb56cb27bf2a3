"""Clusters of delay by k-means, with k from the elbow."""

from dataclasses import dataclass

import numpy as np
import polars as pl
from numpy.typing import NDArray
from sklearn.cluster import KMeans
from sklearn.metrics import silhouette_score

from knockon.errors import MissingInputError

ON_TIME = "under 1 min"
SILHOUETTE_SAMPLE = 1500


@dataclass(frozen=True)
class DelayClusters:
    """Ranges of whole minutes from 1 upwards. The last also takes any longer delay."""

    elbow: pl.DataFrame
    ranges: pl.DataFrame

    def label(self, delay_min: pl.Expr) -> pl.Expr:
        name = pl.lit(ON_TIME)
        for cluster, low in self.ranges.select("cluster", "low_minutes").iter_rows():
            name = pl.when(delay_min >= low).then(pl.lit(cluster)).otherwise(name)
        return name


def cluster_delays(delay_min: pl.Series, max_clusters: int, seed: int) -> DelayClusters:
    late = delay_min.filter(delay_min >= 1).floor().to_numpy()
    minutes, counts = np.unique(late, return_counts=True)
    if len(minutes) == 0:
        raise MissingInputError("needs late trains, and none was a minute late")
    fits = [
        KMeans(k, n_init=4, random_state=seed).fit(minutes[:, None], sample_weight=counts)
        for k in range(1, min(max_clusters, len(minutes)) + 1)
    ]
    inertia = np.array([fit.inertia_ for fit in fits]) / len(late)
    k = elbow_of(inertia)
    sample = np.random.default_rng(seed).permutation(np.sort(late))[:SILHOUETTE_SAMPLE, None]
    elbow = pl.DataFrame(
        [(i + 1, inertia[i], _silhouette(fit, sample), i + 1 == k) for i, fit in enumerate(fits)],
        {"k": pl.Int32, "inertia": pl.Float64, "silhouette": pl.Float64, "chosen": pl.Boolean},
        orient="row",
    )
    return DelayClusters(elbow, _ranges(minutes, counts, fits[k - 1].labels_))


def elbow_of(inertia: NDArray[np.float64]) -> int:
    """The k whose inertia lies furthest below the straight line from the first to the last."""
    chord = np.linspace(inertia[0], inertia[-1], len(inertia))
    return int(np.argmax(chord - inertia)) + 1


def _silhouette(fit: KMeans, sample: NDArray[np.float64]) -> float | None:
    labels = fit.predict(sample)
    if not 1 < len(set(labels)) < len(sample):
        return None
    return float(silhouette_score(sample, labels))


def _ranges(
    minutes: NDArray[np.float64], counts: NDArray[np.intp], labels: NDArray[np.int32]
) -> pl.DataFrame:
    minute, count = pl.col("minute"), pl.col("count").cast(pl.Int64)
    low, high = pl.col("low_minutes"), pl.col("high_minutes")
    return (
        pl.DataFrame({"minute": minutes, "count": counts, "label": labels})
        .group_by("label")
        .agg(
            low_minutes=minute.min(),
            high_minutes=minute.max(),
            mean_minutes=minute.dot(count) / count.sum(),
            sections=count.sum(),
        )
        .sort(low)
        # Close the gaps, so that a later day's delay lies within the range that names it.
        .with_columns(high_minutes=(low.shift(-1) - 1).fill_null(high))
        .select(
            pl.format("{}-{} min", low.cast(pl.Int64), high.cast(pl.Int64)).alias("cluster"),
            pl.exclude("label"),
        )
    )
