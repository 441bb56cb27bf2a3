"""The past, forecast again at many issue times, as rows to learn from and to score."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, fields
from datetime import date, timedelta
from typing import Self

import numpy as np
import polars as pl
from numpy.typing import NDArray

from knockon.clock import DAY_S
from knockon.evaluation.days import on_days
from knockon.evaluation.rows import at_most
from knockon.forecast.corrector import KINDS
from knockon.forecast.features import Railway
from knockon.forecast.habits import Habits
from knockon.forecast.positions import STARTING_WITHIN_S
from knockon.forecast.totals import Totals

col = pl.col

FOLDS = 5
# The events of one path are much alike, so a few from each of many paths teach the most.
ROWS_BUILT_PER_ROW_KEPT = 7
SHARES = {"running": 0.72, "starting": 0.12, "waiting": 0.16}
EVERY_MIN, MOST_SCORED_ROWS = 15, 220_000
CALIBRATION_DAYS, CALIBRATION_ROWS, MOST_POSITIONS = 21, 40_000, 50_000
_FIRST = col("step") == 0


@dataclass(frozen=True)
class Sample:
    """Past forecasts with their outcomes.

    `rows` are single events, and `positions` the first of each path. The runs that are `held`
    teach the band nothing: it is calibrated on their `paths`. `inbound` has the arrivals that the
    starts wait for.
    """

    rows: pl.DataFrame
    positions: pl.DataFrame
    paths: pl.DataFrame
    inbound: pl.DataFrame

    @classmethod
    def draw(cls, batches: Iterable[pl.DataFrame], most: int, seed: int) -> Self:
        random = np.random.default_rng(seed)
        return cls.joined([cls._of(rows, random) for rows in batches], most, seed)

    @classmethod
    def joined(cls, samples: Sequence[Self], most: int, seed: int) -> Self:
        rows, positions, paths, inbound = (
            pl.concat(getattr(sample, table.name) for sample in samples) for table in fields(cls)
        )
        kinds = [rows.filter(KINDS[kind]) for kind in SHARES]
        # What one kind lacks of its share, the others may use.
        wanted = [round(most * share) for share in SHARES.values()]
        spare = sum(max(0, n - some.height) for some, n in zip(kinds, wanted, strict=True))
        kept = []
        for some, n in zip(kinds, wanted, strict=True):
            kept.append(at_most(some, max(1, n + spare), seed))
            spare -= max(0, kept[-1].height - n)
        positions = at_most(positions, MOST_POSITIONS, seed)
        return cls(pl.concat(kept), positions, _newest_paths(paths), inbound)

    @classmethod
    def _of(cls, rows: pl.DataFrame, random: np.random.Generator) -> Self:
        # The next events matter most, but the rest must be learnt too.
        running_share = pl.when(col("step") < 15).then(0.7).otherwise(0.2)
        share = pl.when("started").then(running_share).when(_FIRST).then(1.0).otherwise(0.06)
        # Runs that start together, like a train's portions, are too alike to be held apart.
        rows = rows.with_columns(held=col("start_s").hash() % 2 == 0)
        return cls(
            rows.filter(pl.Series(random.random(rows.height)) < share).drop_nulls("actual_delay_s"),
            rows.filter(_FIRST, ~col("all_cancelled")).drop_nulls("reports_again"),
            # Every start counts, since a railway has few. Their journeys are many rows.
            rows.filter("held", col("started") | _FIRST | (col("position") % 8 == 0)),
            rows.join(rows.select("now_s", event="inbound"), on=["now_s", "event"], how="semi"),
        )


def folds(days: Sequence[date]) -> list[list[date]]:
    return [block.tolist() for block in np.array_split(np.array(days), min(FOLDS, len(days)))]


def annotate_out_of_fold(line: pl.DataFrame, totals: Totals, timings: pl.DataFrame) -> pl.DataFrame:
    """Each block of days gets the habits of the others, as a day to be forecast will.

    Otherwise a service's usual delay would hold the very delay that the model is to learn. The
    totals are summed by block, under its first date.
    """
    firsts = totals.points["service_date"].unique().sort()
    block = firsts.gather(firsts.search_sorted(line["service_date"], "right") - 1)
    parts = []
    for (first,), own in line.group_by(block, maintain_order=True):
        habits = Habits.learn(totals.where(col("service_date") != first), timings)
        offset = own["event"][0]
        part = habits.annotate(own.with_columns(col("event") - offset))
        parts.append(part.with_columns(col("event", "from_event") + offset))
    return pl.concat(parts)


def drifting_times(line: pl.DataFrame, rows: int) -> NDArray[np.int64]:
    """Enough to keep so many rows. They meet each train at another place every day."""
    every_min = math.ceil(_rows_a_minute(line) / (rows * ROWS_BUILT_PER_ROW_KEPT))
    while math.gcd(every_min, 1440) > 1:
        every_min += 1
    return _issue_times(line, every_min)


def replayed(railway: Railway, days: Sequence[date], silent_s: int) -> pl.DataFrame:
    """Whole paths of these days' runs every 15 minutes, or less often on a big railway."""
    line = on_days(railway.line, days)
    every_min = EVERY_MIN * math.ceil(_rows_a_minute(line) / EVERY_MIN / MOST_SCORED_ROWS)
    batches = railway.rows(_issue_times(line, every_min), silent_s)
    return _renumbered(pl.concat(on_days(batch, days) for batch in batches))


def _rows_a_minute(line: pl.DataFrame) -> float:
    """About how many rows these runs give if a forecast is issued every minute."""
    start_s = col("planned_s").min().over("run") - STARTING_WITHIN_S
    return float(line.select((col("planned_s") - start_s).sum()).item()) / 60


def _issue_times(line: pl.DataFrame, every_min: int) -> NDArray[np.int64]:
    """Every so many minutes, from an hour before the first run until well after the last."""
    first_s, last_s = (int(time) for time in np.quantile(line["planned_s"].to_numpy(), [0, 1]))
    every_s = every_min * 60
    return np.arange((first_s - STARTING_WITHIN_S) // every_s * every_s, last_s + DAY_S, every_s)


def _newest_paths(paths: pl.DataFrame) -> pl.DataFrame:
    """Some whole paths of the newest days, and the first event of every start."""
    day = col("service_date")
    paths = _renumbered(paths).with_columns(
        newest=day > day.max() - timedelta(days=CALIBRATION_DAYS)
    )
    stride = max(1, round(paths.filter("newest", "started").height / CALIBRATION_ROWS))
    whole = col("newest") & (col("position") % stride == 0)
    return paths.filter(whole | (_FIRST & ~col("started"))).drop("newest")


def _renumbered(paths: pl.DataFrame) -> pl.DataFrame:
    return paths.with_columns(position=_FIRST.cum_sum().cast(pl.Int32))
