"""Which daily path a run keeps to. Its times tell, so a train with a new number finds its own."""

import numpy as np
import polars as pl

from knockon.clock import DAY_S

col = pl.col

NO_TIMINGS = pl.DataFrame(
    schema={"path": pl.String, "train": pl.String, "station": pl.String, "time_s": pl.Int32}
)
# Tighter than a planner's window, since a neighbour's habits are no better than the line's.
NEAR_S = 300
LEAST_SIMILARITY = 0.5


def paths_kept(calls: pl.DataFrame, key: str, timings: pl.DataFrame) -> pl.DataFrame:
    """`key` and `path`, for those that are similar to a train of `schemas.dailyize.Timings`.

    `calls` has a `station` and a `time_s` on the clock for each `key`, in running order.
    """
    time_s, slots = col("time_s").cast(pl.Int32) % DAY_S, DAY_S // NEAR_S
    ours = calls.unique([key, "station"], keep="last").select(
        key, "station", time_s, slot=time_s // NEAR_S, calls=pl.len().over(key)
    )
    theirs = timings.filter(pl.struct("train", "station").is_first_distinct()).select(
        "station", "path", member="train", their_s="time_s", their_calls=pl.len().over("train")
    )
    nearby = pl.concat(
        theirs.with_columns(slot=(col("their_s") // NEAR_S + step) % slots) for step in (-1, 0, 1)
    )
    gap_s = ((col("time_s") - col("their_s") + DAY_S // 2) % DAY_S - DAY_S // 2).abs()
    # In whole thousandths, so that the order of adding cannot unsettle a tie.
    score = ((np.pi / 2 * gap_s / NEAR_S).cos() * 1000).cast(pl.Int64)
    return (
        ours.join(nearby, on=["station", "slot"])
        .filter(gap_s < NEAR_S)
        .group_by(key, "member", "path", "calls", "their_calls")
        .agg(score=score.sum())
        .with_columns(similarity=col("score") / 1000 / (col("calls") * col("their_calls")).sqrt())
        .filter(col("similarity") >= LEAST_SIMILARITY)
        .sort("similarity", "member")
        .unique(key, keep="last")
        .select(key, "path")
    )
