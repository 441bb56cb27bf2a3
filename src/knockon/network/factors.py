"""The delay propagation factors of Zhang et al., equation 3."""

import numpy as np
import polars as pl

# Table 5: the types whose delay came along each arc of the graph.
_INHERITING = {"previous": ["own", "both"], "ahead": ["other_train", "both"]}


def with_factors(typed: pl.DataFrame) -> pl.DataFrame:
    """Add `vertical_factor` (along the run) and `horizontal_factor` (from train to train).

    A factor is the event's delay over the sum of the delays in the chain that ends at it: 0 for a
    punctual event, and 1 where the chain starts. `typed` is a whole graph from `DelayTypes.typed`.
    """
    return typed.with_columns(
        vertical_factor=_factor(typed, "previous"), horizontal_factor=_factor(typed, "ahead")
    )


def _factor(typed: pl.DataFrame, arc: str) -> pl.Expr:
    delayed = pl.col("type").is_not_null()
    inherits = pl.col("type").is_in(_INHERITING[arc]) & delayed.gather(arc)
    source = typed.select(pl.when(inherits).then(pl.col(arc).cast(pl.Int64)).otherwise(-1))
    links = source.to_series().to_numpy(writable=True)
    chain_s = typed["delay_s"].cast(pl.Int64).to_numpy(writable=True)
    # Each round doubles the length of chain that has been summed.
    while (unfinished := np.flatnonzero(links >= 0)).size:
        chain_s[unfinished] += chain_s[links[unfinished]]
        links[unfinished] = links[links[unfinished]]
    return pl.when(delayed).then(pl.col("delay_s") / pl.Series(chain_s)).otherwise(0.0)
