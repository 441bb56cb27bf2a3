"""Making raw quantiles into times that can happen, and a band that holds what it says."""

import numpy as np
import polars as pl

from knockon.forecast.corrector import LEVELS
from knockon.forecast.timeline import running_max
from knockon.forecast.trees import Array

col = pl.col

HORIZON_EDGES_MIN = (5, 15, 30, 60)
# A first departure that is due within half an hour, which is unlike any event further on.
ABOUT_TO_START = (
    ~col("started")
    & (col("step") == 0)
    & col("departs")
    & (col("planned_s") - col("now_s")).is_between(1, 1800)
)
# Each horizon of running trains has its own widening. Trains yet to start have three: for those
# about to, for their other first events, and for the rest of their journeys.
GROUPS = len(HORIZON_EDGES_MIN) + 4
FEWEST_ROWS = 100


def settled(
    rows: pl.DataFrame, widening: list[list[float]], resolution_s: int, phase_s: int
) -> pl.DataFrame:
    """Add `p10_s`, `p50_s` and `p90_s` to whole paths that have `low_s`, `middle_s` and `high_s`.

    The median is a time that the log can show, since that is what will be compared with it.
    """
    planned = col("planned_s")
    soonest = (col("now_s") - phase_s) // resolution_s + 1
    ticks = ((planned + col("middle_s") - phase_s) / resolution_s).round().clip(soonest)
    rows = rows.with_columns(p50_s=_in_order(ticks * resolution_s + phase_s) - planned)
    return rows.with_columns(p10_s=_edge(0, widening[0]), p90_s=_edge(1, widening[1]))


def calibrate(rows: pl.DataFrame) -> list[list[float]]:
    """How far to move each edge, in band widths, so that eight delays in ten fall between them.

    The rows are `settled`, and of runs that the band has not learnt from. This is conformalised
    quantile regression, searched by halving because the edges are put in order afterwards. In
    whole minutes so many delays equal the median that one edge may be unable to leave out a
    tenth, and then the other leaves out more.
    """
    outcome = col("actual_delay_s")
    rows = rows.select(
        *("position", "reporting", "now_s", "planned_s", "low_s", "p50_s", "high_s", outcome),
        *("started", "step", "departs", "horizon_s"),
    )
    groups = rows.drop_nulls("actual_delay_s").select(_group()).to_series().to_numpy()
    counts = np.bincount(groups, minlength=GROUPS)

    def beyond(side: int, widening: Array) -> Array:
        edge = _edge(side, widening.tolist())
        out = rows.select(outcome > edge if side else outcome < edge).to_series().drop_nulls()
        return np.bincount(groups, out.to_numpy(), GROUPS) / np.maximum(counts, 1)

    found, other = np.zeros((2, GROUPS)), np.full(GROUPS, LEVELS[0])
    for side in (0, 1, 0):
        least, most = np.full(GROUPS, -0.8), np.full(GROUPS, 1.6)
        for _ in range(9):
            tried = (least + most) / 2
            too_narrow = beyond(side, tried) + other > 2 * LEVELS[0]
            least, most = np.where(too_narrow, tried, least), np.where(too_narrow, most, tried)
        found[side], other = most, beyond(side, most)
    widening: list[list[float]] = np.where(counts >= FEWEST_ROWS, found, 0).round(4).tolist()
    return widening


def log_clock(actual_s: pl.Series) -> tuple[int, int]:
    """The step and the phase of the times that a log can show: whole minutes, or a feed's polls."""
    seconds = np.bincount(actual_s.drop_nulls().to_numpy() % 60, minlength=60)
    for step_s in (60, 30):
        counts = seconds.reshape(-1, step_s).sum(axis=0)
        phase_s = int(counts.argmax())
        if counts.take(range(phase_s - 1, phase_s + 2), mode="wrap").sum() >= 0.9 * counts.sum():
            return step_s, phase_s
    return 1, 0


def _group() -> pl.Expr:
    horizon = pl.sum_horizontal(col("horizon_s") >= edge * 60 for edge in HORIZON_EDGES_MIN)
    waiting = GROUPS - 3 + (col("step") == 0).cast(pl.Int32) + ABOUT_TO_START
    return pl.when("started").then(horizon).otherwise(waiting)


def _edge(side: int, widening: list[float]) -> pl.Expr:
    planned, median = col("planned_s"), col("p50_s")
    width = (col("high_s") - col("low_s")).clip(30)
    shift = pl.lit(pl.Series(widening)).gather(_group()) * width
    delay = (col("high_s") + shift) if side else (col("low_s") - shift)
    time = _in_order(pl.max_horizontal(planned + delay, col("now_s") + 1))
    return (pl.max_horizontal if side else pl.min_horizontal)(time - planned, median)


def _in_order(time: pl.Expr) -> pl.Expr:
    """Points that seldom report were seldom learnt from, so they yield to those that do."""
    anchored = running_max(pl.when("reporting").then(time), "position")
    following = pl.when("reporting").then(pl.struct("position", time=anchored)).backward_fill()
    limit = pl.when(following.struct["position"] == col("position")).then(following.struct["time"])
    return running_max(pl.min_horizontal(time, limit), "position")
