"""Every train's shifts. Each is solved in the room that the others leave it."""

from collections.abc import Callable

import numpy as np
import polars as pl

from knockon.network.links import Network
from knockon.retime.gaps import planned_gaps
from knockon.retime.program import Floats, Journey, Places, best_shifts
from knockon.retime.workings import tick_s
from knockon.settings import Settings

col = pl.col

POINT = ["working", "position"]
# Passing times count too, so that lateness is not just moved to them.
_PASS_WEIGHT = 0.25
_NEWEST_RUNS = 40
# From stop to stop, no plan is made quicker than this share of the train's runs.
_QUICKEST_SHARE = 0.1
# A time moves earlier only by what the train stands waiting on three runs in four.
_STOOD_QUANTILE = 0.25
# Later runs may be more punctual than any so far. Lateness is trusted as if this many more runs had
# none, or fewer where it scatters by less than half its mean.
_UNSEEN_RUNS, _FULL_SCATTER = 16, 0.5


def shifts_of(
    events: pl.DataFrame,
    runs: pl.DataFrame,
    network: Network,
    settings: Settings,
    solve: Callable[[Journey], Floats] = best_shifts,
) -> pl.DataFrame:
    """`working`, `position` and `shift_s` for those workings of `runs` that gain by a change.

    `events` are `with_workings`, and hold every train, since each may be in another's way.
    """
    newest = runs.filter(col("run").rank(descending=True).over("working") <= _NEWEST_RUNS)
    # Most times move later, so the train behind goes first, and makes room.
    own = events.join(newest, on="run", how="semi").sort(
        -col("clock_s").first().over("run"), "train", "event"
    )
    points = own.select(POINT).unique(maintain_order=True).with_row_index("point")
    first, second, slack_s = _neighbours(events, points, network, settings)
    # The last stands for all the times that stay.
    shift_s = np.zeros(points.height + 1)
    tick, start = tick_s(events), 0
    for rows in own.select(_tables()).partition_by("working", maintain_order=True):
        end = start + int(rows["position"][-1]) + 1
        earliest_s, latest_s = np.full((2, end - start), [[-np.inf], [np.inf]])
        leads, follows = ((start <= at) & (at < end) for at in (first, second))
        np.minimum.at(latest_s, first[leads] - start, shift_s[second[leads]] + slack_s[leads])
        np.maximum.at(
            earliest_s, second[follows] - start, shift_s[first[follows]] - slack_s[follows]
        )
        shift_s[start:end] = solve(_journey(rows, earliest_s, latest_s, tick, settings))
        start = end
    found = points.select(*POINT, shift_s=pl.Series(shift_s[:-1]).cast(pl.Int32))
    return found.filter((col("shift_s") != 0).any().over("working"))


def _neighbours(
    events: pl.DataFrame, points: pl.DataFrame, network: Network, settings: Settings
) -> tuple[Places, Places, Floats]:
    """Pairs of points, and how much closer they may come, on the tightest of all the days."""
    gaps = planned_gaps(events, network, settings)
    close = gaps.filter(col("slack_s") < 2 * settings.policies.retime_most_s)
    numbered = events.select(POINT).join(points, on=POINT, how="left", maintain_order="left")
    point = numbered["point"].cast(pl.Int64).fill_null(points.height)
    pairs = (
        close.with_columns(first=point.gather(close["by"]), second=point.gather(close["event"]))
        .group_by("first", "second")
        .agg(col("slack_s").min().cast(pl.Float64))
    )
    return pairs["first"].to_numpy(), pairs["second"].to_numpy(), pairs["slack_s"].to_numpy()


def _tables() -> list[pl.Expr]:
    weight = pl.when(col("kind") == "pass").then(_PASS_WEIGHT).otherwise(1.0)
    return [
        col("working", "position", "likely_s", "stood_s", "is_end", "delay_s"),
        (weight * col("delay_s").is_not_null()).alias("weight"),
        col("leeway_s").cast(pl.Float64).fill_null(np.inf),
        (col("allowed_s") - col("least_s")).fill_null(0).alias("spare_s"),
        (col("kind") != "pass").alias("stops"),
    ]


def _journey(
    rows: pl.DataFrame, earliest_s: Floats, latest_s: Floats, tick: int, settings: Settings
) -> Journey:
    def table(name: str) -> Floats:
        return rows[name].to_numpy().astype(float).reshape(-1, len(latest_s))

    def ticks(seconds: Floats) -> Floats:
        return np.floor(seconds / tick) * tick

    delay_s, stood_s, free = table("likely_s"), table("stood_s"), 1 - table("is_end")[0]
    most_s, steps = settings.policies.retime_most_s, np.arange(len(latest_s))
    stops = np.flatnonzero(table("stops")[0])
    # Whole minutes flatter short steps, and several of their least times may not fit together.
    spans = np.array([stops[:-1], stops[1:]])[:, np.diff(stops) > 1]
    gained_s = np.quantile(delay_s[:, spans[0]] - delay_s[:, spans[1]], 1 - _QUICKEST_SHARE, axis=0)
    idle_s = min(most_s, np.quantile(stood_s, _STOOD_QUANTILE, axis=0).max())
    usual_s = np.median(delay_s, axis=0) + tick / 2
    return Journey(
        delay_s,
        table("weight"),
        table("leeway_s") * _trusted(delay_s.clip(0)),
        stood_s,
        np.append(steps[:-1], spans[0]),
        np.append(steps[1:], spans[1]),
        ticks(np.append(table("spare_s").min(axis=0)[1:], gained_s).clip(0)),
        -ticks(np.minimum(-earliest_s, idle_s)) * free,
        ticks(np.minimum(latest_s, usual_s.clip(0, most_s))) * free,
        tick,
        settings.policies.retime_destination_weight,
    )


def _trusted(late_s: Floats) -> Floats:
    """The share of a run's lateness at each event that later runs can be relied on to have."""
    scatter = late_s.std(axis=0) / late_s.mean(axis=0).clip(1) / _FULL_SCATTER
    return np.asarray(len(late_s) / (len(late_s) + _UNSEEN_RUNS * scatter.clip(0, 1)))
