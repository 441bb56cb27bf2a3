"""Where each run stood at each issue time, and where its habits would take it from there."""

import numpy as np
import polars as pl
from numpy.typing import NDArray

from knockon.forecast.habits import CHANGES
from knockon.forecast.timeline import at, running_max
from knockon.forecast.totals import KNOTS_S

col = pl.col

STARTING_WITHIN_S = 3600
ESTIMATE_GRACE_S = 900


def positions(
    line: pl.DataFrame, estimates: pl.DataFrame, times_s: NDArray[np.int64], silent_s: int
) -> pl.DataFrame:
    """One row for each of the sorted times and each run that is running or about to start.

    A run is given up once its next report is `silent_s` overdue. It gets half of that if it has
    never reported or lacks only its last report: it was probably cancelled, or has arrived.
    It stays while the operator still expects it, or while it skips calls that are cancelled.
    """
    notices = _notices(line, estimates, silent_s // 2)
    runs = line.group_by("run", maintain_order=True).agg(
        first=col("event").min(),
        final=col("event").max(),
        from_s=pl.min_horizontal(col("planned_s").min() - STARTING_WITHIN_S, col("actual_s").min()),
        # Only to spare work: the rule below gives a run up before this.
        to_s=col("planned_s").max() + col("delay_s").max().clip(0).fill_null(0) + silent_s,
    )
    runs = runs.join(notices.unique("run", keep="last"), "run", "left", maintain_order="left")
    runs = runs.with_columns(to_s=pl.max_horizontal("to_s", "kept_s"))
    ticks = pl.int_ranges(
        pl.Series(np.searchsorted(times_s, runs["from_s"].to_numpy())),
        pl.Series(np.searchsorted(times_s, runs["to_s"].to_numpy(), side="right")),
    )
    runs = runs.select("run", "first", "final", tick=ticks).filter(col("tick").list.len() > 0)
    # At one issue time, most of the timeline's runs are over or yet to come.
    near = line.select("run", "event", "planned_s", "actual_s", "reporting")
    near = near.filter(col("run").is_in(runs["run"].implode()))
    reports = near.drop_nulls("actual_s").select("run", "actual_s", last="event")
    rows = (
        runs.join(_joined(near, estimates), "run", "left", maintain_order="left")
        .explode("tick")
        .with_columns(now_s=pl.lit(pl.Series(times_s)).gather("tick"))
        .join_asof(reports, left_on="now_s", right_on="actual_s", by="run", check_sortedness=False)
        .join_asof(notices, left_on="now_s", right_on="known_s", by="run", check_sortedness=False)
        .with_columns(joined=pl.when(col("now_s") >= col("joined_s")).then("joined"))
        .with_columns(next=pl.max_horizontal(col("last") + 1, "first", "joined"))
        .filter(col("next") <= col("final"))
    )
    due = near.select(
        due_s=pl.when("reporting").then("planned_s").backward_fill().over("run"),
        reports_left=col("reporting").cum_sum(reverse=True).over("run"),
        end_s=col("planned_s").max().over("run"),
    )
    place = pl.lit(near["event"]).search_sorted(col("next"))
    left = at(due, "reports_left", place)
    due_s = at(due, "due_s", place).fill_null(at(due, "end_s", place))
    patience_s = (
        pl.when(left == 0)
        .then(0)
        .when((left == 1) | col("last").is_null())
        .then(silent_s // 2)
        .otherwise(silent_s)
    )
    given_up_s = due_s + col("last_delay_s").fill_null(0).clip(0) + patience_s
    return (
        rows.with_columns(last_delay_s=at(line, "delay_s", "last"))
        .filter(col("now_s") <= pl.max_horizontal(given_up_s, "kept_s"))
        .select(
            *("run", "now_s", "first", "last", "next", "final", "last_delay_s"),
            silent_s=col("now_s") - col("actual_s"),
        )
    )


def _joined(runs: pl.DataFrame, estimates: pl.DataFrame) -> pl.DataFrame:
    """A feed may first speak of a run at `joined_s`, when it is under way, and of its rest alone.

    It has then passed the events before `joined`, which by that estimate's delay were over.
    """
    firsts = estimates.join(runs.select("event", "run"), "event", maintain_order="left")
    is_over = (col("planned_s") + col("estimate_s") <= col("said_s")) & (col("own") < col("event"))
    return (
        runs.select("run", "planned_s", own="event")
        .join(firsts.unique("run", keep="first"), on="run")
        .filter(is_over)
        .group_by("run")
        .agg(joined=col("own").max() + 1, joined_s=col("said_s").first())
    )


def _notices(line: pl.DataFrame, estimates: pl.DataFrame, patience_s: int) -> pl.DataFrame:
    """From `known_s` on, a run is expected until `kept_s`."""
    following = col("cancelled_s").shift(-1)
    resumes = (col("run").shift(-1) == col("run")) & (following > col("cancelled_s")).fill_null(
        True
    )
    skipped = line.select(
        "run",
        known_s=pl.when(resumes).then("cancelled_s"),
        kept_s=col("planned_s").shift(-1) + patience_s,
    )
    expected = estimates.select(
        run=at(line, "run", "event"),
        known_s="said_s",
        kept_s=at(line, "planned_s", "event") + col("estimate_s") + ESTIMATE_GRACE_S,
    )
    notices = pl.concat([skipped.drop_nulls(), expected]).sort("run", "known_s")
    return notices.with_columns(kept_s=running_max(col("kept_s"), "run"))


def paths(line: pl.DataFrame, standing: pl.DataFrame) -> pl.DataFrame:
    """One row for each position and remaining event, with the delay that habit leads to.

    `free_s` takes no notice of the clock. `anchor_s` does: a train has not yet passed a point
    that reports, so any time that it is overdue there is delay already made.
    """
    first, now_s = standing["next"].to_numpy(), standing["now_s"].to_numpy()
    lengths = standing["final"].to_numpy() - first + 1
    starts = np.cumsum(lengths) - lengths
    position = np.repeat(np.arange(standing.height, dtype=np.int32), lengths)
    step = (np.arange(len(position)) - starts[position]).astype(np.int32)

    curves = line.select(CHANGES).to_numpy()
    planned_s, reporting = line["planned_s"].to_numpy(), line["reporting"].to_numpy()
    cancelled_s = line["cancelled_s"].fill_null(np.iinfo(np.int64).max).to_numpy()
    leaves = pl.when(col("kind") == "departure").then("earliest_s")
    earliest_s = line.select(leaves.fill_null(-np.inf)).to_series().to_numpy()
    delays = np.tile(standing["last_delay_s"].fill_null(0).to_numpy().astype(float), (2, 1))
    projected = np.empty((2, len(position)), dtype=np.float32)
    going = np.arange(standing.height)
    for ahead in range(lengths.max(initial=0)):
        going = going[lengths[going] > ahead]
        event = first[going] + ahead
        delay = delays[:, going]
        delay = np.maximum(delay + _usual_change(curves, event, delay), earliest_s[event])
        awaited = reporting[event] & (now_s[going] < cancelled_s[event])
        overdue = np.where(awaited, now_s[going] - planned_s[event], -np.inf)
        delay[1] = np.maximum(delay[1], overdue)
        delays[:, going] = projected[:, starts[going] + ahead] = delay
    return pl.DataFrame(
        {
            "position": position,
            "step": step,
            "event": first[position] + step,
            "now_s": now_s[position],
            "free_s": projected[0].round().astype(np.int32),
            "anchor_s": projected[1].round().astype(np.int32),
        }
    )


def _usual_change(
    curves: NDArray[np.float64], event: NDArray[np.int32], delay_s: NDArray[np.float64]
) -> NDArray[np.float64]:
    place = np.interp(delay_s, KNOTS_S, np.arange(len(KNOTS_S)))
    knot = np.minimum(place.astype(int), len(KNOTS_S) - 2)
    low, high = curves[event, knot], curves[event, knot + 1]
    change_s: NDArray[np.float64] = low + (place - knot) * (high - low)
    return change_s
