"""Boosted trees as a table, so that a forecast need not wait for scikit-learn to load.

They are evaluated as in QuickScorer (Lucchese et al.): a split that sends a row right rules out
the leaves on its left, and the row's leaf is the first that remains.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

import numpy as np
import polars as pl
from numpy.typing import NDArray

Array = NDArray[np.float64]

MOST_LEAVES = 64
_ROWS_AT_ONCE = 256
_NODES = pl.Schema(
    {"tree": pl.Int32, "feature": pl.Int32, "value": pl.Float64}
    | {"missing_left": pl.Boolean, "left_leaves": pl.UInt64}
)


@dataclass(frozen=True)
class Trees:
    """A node's `value` is its threshold. A leaf has no `feature`, and leaves run left to right."""

    nodes: pl.DataFrame

    @classmethod
    def of(cls, boosting: Any) -> Self:
        """From a fitted histogram gradient boosting of scikit-learn's."""
        rows: list[tuple[object, ...]] = [(0, None, boosting._baseline_prediction.item(), None, 0)]

        def add(tree: int, nodes: Any, node: Any, first: int) -> int:
            """Gives the number of the leaf after this branch's last."""
            if node["is_leaf"]:
                rows.append((tree, None, float(node["value"]), None, 0))
                return first + 1
            middle = add(tree, nodes, nodes[node["left"]], first)
            test = (node[name].item() for name in ("feature_idx", "num_threshold"))
            rows.append((tree, *test, bool(node["missing_go_to_left"]), 2**middle - 2**first))
            return add(tree, nodes, nodes[node["right"]], middle)

        for tree, (predictor,) in enumerate(boosting._predictors, start=1):
            assert add(tree, predictor.nodes, predictor.nodes[0], 0) <= MOST_LEAVES
        return cls(pl.DataFrame(rows, _NODES, orient="row"))

    @classmethod
    def none(cls) -> Self:
        return cls(pl.DataFrame([(0, None, 0.0, None, 0)], _NODES, orient="row"))

    def plus(self, more: Self) -> Self:
        after = pl.col("tree") + self.nodes["tree"][-1] + 1
        return type(self)(pl.concat([self.nodes, more.nodes.with_columns(after)]))

    def predict(self, X: Array) -> Array:
        values, starts = self._leaves
        places = [
            (remaining, np.searchsorted(thresholds, X[:, feature]))
            for feature, (thresholds, remaining) in self._tests.items()
        ]
        found = np.empty(len(X))
        for first in range(0, len(X), _ROWS_AT_ONCE):
            rows = slice(first, first + _ROWS_AT_ONCE)
            left = ~np.zeros((len(found[rows]), len(starts)), self._bits)
            for remaining, place in places:
                left &= remaining.take(place[rows], axis=0)
            found[rows] = values.take(starts + np.bitwise_count(~left & (left - 1))).sum(axis=1)
        return found

    @cached_property
    def _leaves(self) -> tuple[Array, NDArray[np.uint32]]:
        leaves = self.nodes.filter(pl.col("feature").is_null())
        return leaves["value"].to_numpy(), leaves["tree"].arg_unique().to_numpy()

    @cached_property
    def _bits(self) -> Any:
        return np.min_scalar_type(self.nodes["left_leaves"].to_numpy().max())

    @cached_property
    def _tests(self) -> dict[int, tuple[Array, NDArray[np.uint64]]]:
        """For a feature's values between each two thresholds, the leaves that remain in each tree.

        Sorted, a missing value comes after infinity, so it takes the last row.
        """
        found = {}
        for (feature,), splits in self.nodes.drop_nulls("feature").group_by("feature"):
            tree, value, missing_left, leaves = (
                splits[name].to_numpy() for name in ("tree", "value", "missing_left", "left_leaves")
            )
            thresholds, kept = np.unique([*value, np.inf]), ~leaves.astype(self._bits)
            remaining = ~np.zeros((len(thresholds) + 1, len(self._leaves[1])), self._bits)
            np.bitwise_and.at(remaining, (np.searchsorted(thresholds, value) + 1, tree), kept)
            remaining = np.bitwise_and.accumulate(remaining)
            remaining[-1] = remaining[0]
            np.bitwise_and.at(remaining[-1], tree[~missing_left], kept[~missing_left])
            found[feature] = thresholds, remaining
        return found
