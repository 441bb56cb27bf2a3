"""The seven features of Zhang et al.'s Table 1, and the rule that names a type of delay."""

import numpy as np
import polars as pl
from numpy.typing import NDArray

DELAY_TYPES = ("primary", "own", "other_train", "both")
TIMES = [
    "delay_s",
    "previous_delay_s",
    "ahead_delay_s",
    "running_deviation_s",
    "headway_deviation_s",
]
FEATURES = [*TIMES, "previous_sign", "ahead_sign"]
GRID_S = 30


def table_1(graph: pl.DataFrame, late_s: int) -> pl.DataFrame:
    """The seven features, on a grid so that like rows are equal. No neighbour is one on time."""
    previous, ahead = (pl.col(f"{arc}_delay_s").fill_null(0) for arc in ("previous", "ahead"))
    own_s, previous_s, ahead_s = (
        (delay + GRID_S // 2) // GRID_S * GRID_S for delay in (pl.col("delay_s"), previous, ahead)
    )
    return graph.select(
        delay_s=own_s,
        previous_delay_s=previous_s,
        ahead_delay_s=ahead_s,
        running_deviation_s=own_s - previous_s,
        headway_deviation_s=own_s - ahead_s,
        previous_sign=previous.sign() * (previous.abs() >= late_s),
        ahead_sign=ahead.sign() * (ahead.abs() >= late_s),
    ).cast(pl.Int32)


def came_from(neighbour: str, deviation: str) -> pl.Expr:
    """The neighbour was late, by at least the time that this event added to its delay."""
    return (pl.col(f"{neighbour}_sign") > 0) & (pl.col(f"{neighbour}_delay_s") >= pl.col(deviation))


VERTICAL = came_from("previous", "running_deviation_s")
HORIZONTAL = came_from("ahead", "headway_deviation_s")


def type_name(vertical: pl.Expr, horizontal: pl.Expr) -> pl.Expr:
    """Table 5."""
    place = vertical.cast(pl.Int8) + 2 * horizontal.cast(pl.Int8)
    return place.replace_strict(dict(enumerate(DELAY_TYPES)), return_dtype=pl.String)


def coordinates(rows: pl.DataFrame) -> NDArray[np.float64]:
    """Times are compressed, or every long delay would be noise and the short ones one heap."""
    compressed = rows.select(FEATURES).with_columns((pl.col(TIMES) / 60).arcsinh())
    return compressed.cast(pl.Float64).to_numpy()
