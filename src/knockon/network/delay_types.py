"""Delay types: DBSCAN finds them in past delays, and KNN gives them to new ones."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Self

import numpy as np
import polars as pl

from knockon.evaluation.model import Parts
from knockon.network import type_features
from knockon.network.type_features import coordinates, table_1, type_name
from knockon.settings.next_event import NextEventSettings

# scikit-learn and Optuna are imported only to fit: they take longer to load than a forecast takes.
if TYPE_CHECKING:
    from knockon.evaluation.study import Params, Study

FOLDS = 10
NEIGHBOURS = range(1, 11)
# With fewer distinct delays, the rule that names clusters types each event by itself.
FEWEST_ROWS = 30
_ROWS_AT_ONCE = 500
_PART = "delay_types"


@dataclass(frozen=True)
class DelayTypes:
    """`examples` are the clustered rows of Table 1; `spread` scales their features."""

    late_s: int
    params: "Params"
    spread: list[float]
    examples: pl.DataFrame

    @staticmethod
    def tune(graph: pl.DataFrame, settings: NextEventSettings, seed: int = 0) -> "Study":
        """Search DBSCAN's `radius` and `min_samples`. Too few delays give a study of no trials."""
        from knockon.evaluation.study import tune
        from knockon.network import clustering

        sample = clustering.Sample.draw(graph, settings.late_s, settings.cluster_rows, seed)
        trials = settings.cluster_trials if sample.rows.height >= FEWEST_ROWS else 0
        return tune(sample.score, clustering.SPACE, trials, seed, clustering.STARTS)

    @classmethod
    def fit(
        cls,
        graph: pl.DataFrame,
        settings: NextEventSettings,
        params: "Params | None" = None,
        seed: int = 0,
    ) -> Self:
        """Cluster an event graph's delays. What `params` lacks is tuned: DBSCAN's, then K."""
        from knockon.network.clustering import Sample

        sample = Sample.draw(graph, settings.late_s, settings.cluster_rows, seed)
        if sample.rows.height < FEWEST_ROWS:
            return cls(settings.late_s, {}, [], sample.rows.clear())
        params = params or cls.tune(graph, settings, seed).best.params
        examples, spread = sample.clustered(params), sample.spread
        if examples.height < FEWEST_ROWS:
            return cls(settings.late_s, {}, [], sample.rows.clear())
        if "neighbours" not in params:
            params = params | _cross_validated(coordinates(examples) / spread, examples, seed)
        return cls(settings.late_s, params, spread.tolist(), examples)

    def typed(self, graph: pl.DataFrame) -> pl.DataFrame:
        """Add `cluster` and `type`, null for a punctual event. Both are known from its `actual`."""
        rows = table_1(graph, self.late_s).with_columns(late=graph["delay_s"] >= self.late_s)
        found = self._classified(rows.filter("late").unique())
        named = rows.join(found, on=rows.columns, how="left", maintain_order="left")
        return graph.with_columns(named.select("cluster", "type"))

    def clusters(self, graph: pl.DataFrame) -> pl.DataFrame:
        """`schemas.propagation.DelayClusters` for the delayed events of this graph."""
        delayed = self.typed(graph).drop_nulls("type")
        return (
            table_1(delayed, self.late_s)
            .with_columns(delayed.select("cluster", "type", "headway_s"))
            .group_by("cluster", "type")
            .agg(
                pl.len().cast(pl.Int64).alias("events"),
                (pl.len() / delayed.height).alias("share"),
                pl.col(*type_features.TIMES, "headway_s").median(),
            )
            .sort("cluster", "type")
        )

    def to_parts(self) -> Parts:
        """All under the key `delay_types`, so that a model can merge them into its own parts."""
        settings = {"late_s": self.late_s, "params": self.params, "spread": self.spread}
        return Parts({_PART: settings}, {_PART: self.examples})

    @classmethod
    def from_parts(cls, parts: Parts) -> Self:
        return cls(**parts.settings[_PART], examples=parts.tables[_PART])

    def _nearest_clusters(self, rows: pl.DataFrame) -> np.ndarray:
        """The commonest cluster among each row's neighbours, or the first of several."""
        examples, k = coordinates(self.examples) / self.spread, self.params["neighbours"]
        clusters, lengths = self.examples["cluster"].to_numpy(), (examples**2).sum(axis=1)
        found = []
        for some in rows.iter_slices(_ROWS_AT_ONCE):
            distances = lengths - 2 * (coordinates(some) / self.spread) @ examples.T
            votes = clusters[np.argpartition(distances, k - 1)[:, :k]]
            found.append(
                (votes[..., None] == np.arange(votes.max() + 1)).sum(axis=1).argmax(axis=1)
            )
        return np.concatenate(found)

    def _classified(self, rows: pl.DataFrame) -> pl.DataFrame:
        if self.examples.is_empty() or rows.is_empty():
            by_rule = type_name(type_features.VERTICAL, type_features.HORIZONTAL)
            return rows.with_columns(cluster=pl.lit(None, pl.Int32), type=by_rule)
        cluster = self._nearest_clusters(rows)
        names = self.examples.select("cluster", "type").unique()
        return rows.with_columns(cluster=pl.Series(cluster, dtype=pl.Int32)).join(names, "cluster")


def _cross_validated(points: np.ndarray, examples: pl.DataFrame, seed: int) -> "Params":
    """Folds are of distinct rows: a row's twin in another fold would make K = 1 always right."""
    from sklearn.model_selection import GridSearchCV, KFold
    from sklearn.neighbors import KNeighborsClassifier

    folds = KFold(FOLDS, shuffle=True, random_state=seed)
    knn = KNeighborsClassifier(algorithm="kd_tree")
    search = GridSearchCV(knn, {"n_neighbors": NEIGHBOURS}, cv=folds, refit=False)
    search.fit(points, examples["cluster"].to_numpy())
    return {"neighbours": search.best_params_["n_neighbors"], "accuracy": float(search.best_score_)}
