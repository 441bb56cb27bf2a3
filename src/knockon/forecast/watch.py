"""The forecast kept up to date, at the cost of the runs that have changed.

It gives what `ForecastModel.forecast` would, as long as time goes forward.
"""

from dataclasses import replace
from datetime import datetime

import numpy as np
import polars as pl

from knockon.forecast import traffic
from knockon.forecast.estimates import numbered_estimates
from knockon.forecast.features import with_totals
from knockon.forecast.habits import with_excess
from knockon.forecast.model import BLOCK_S, HISTORY_S, TYPED_HISTORY_S, ForecastModel, published
from knockon.forecast.positions import STARTING_WITHIN_S, positions
from knockon.forecast.timeline import CANCELLED_AT, at, with_changes, with_reports, with_rows
from knockon.forecast.types import retyped, ways_of
from knockon.forecast.waits import awaited

col = pl.col

_EVENT = ["service_date", "run_id", "sequence"]
_TOLD = ["actual", CANCELLED_AT]
LONGEST_LAG_S = 600


class Watch:
    def __init__(
        self, model: ForecastModel, events: pl.DataFrame, estimates: pl.DataFrame, now: datetime
    ) -> None:
        self.model, self._now_s = model, int(now.timestamp())
        self._start_s = self._now_s // BLOCK_S * BLOCK_S
        self._railway = model.railway_at(events, estimates, self._now_s)
        line = self._railway.line
        self._ways = ways_of(line, self._start_s - TYPED_HISTORY_S)
        self._runs = line.group_by(_EVENT[:2]).agg(first=col("event").min(), events=pl.len())
        # With the actual times that are still to come, in a replay.
        self._told = line.select(_EVENT).join(events, _EVENT, "left", maintain_order="left")[_TOLD]

    def reaches(self, now: datetime) -> bool:
        return self._now_s <= now.timestamp() < self._start_s + BLOCK_S

    def takes(self, runs: pl.DataFrame, estimates: pl.DataFrame) -> bool:
        """Take whole runs as they now stand. False if one has a new plan, which it cannot take."""
        line, planned_s = self._railway.line, col("planned").dt.epoch("s")
        runs = runs.drop_nulls("planned").join(
            self._runs, _EVENT[:2], "left", maintain_order="left"
        )
        end_s = self._start_s + BLOCK_S
        has_begun = (col("actual").dt.epoch("s") < end_s).any()
        is_seen = (planned_s.min() <= end_s + STARTING_WITHIN_S) | has_begun
        is_seen &= planned_s.max() >= self._start_s - HISTORY_S
        if runs.filter(col("first").is_null()).select(is_seen.over("run_id").any()).item():
            return False
        runs = runs.drop_nulls("first").with_columns(event=col("first") + col("sequence") - 1)
        if not runs.select((pl.len().over("run_id") == col("events")).all()).item():
            return False
        if not runs["planned"].equals(line["planned"].gather(runs["event"])):
            return False
        self._told = with_rows(self._told, runs.select("event", *_TOLD))
        new = numbered_estimates(runs.with_columns(planned_s=planned_s), estimates)
        known = pl.concat([self._railway.estimates, new])
        self._railway = replace(self._railway, estimates=known.sort("said_s", maintain_order=True))
        return True

    def forecast(self, lag_s: int = 0) -> pl.DataFrame:
        """With each event's `awaited` train, and whether it `is_behind` the train, unreported.

        Reports take `lag_s` to come, so the clock by which trains are overdue is that much behind.
        """
        railway, line = self._railway, self._railway.line
        standing = positions(line, railway.estimates, np.array([self._now_s]), self.model.silent_s)
        behind = replace(
            railway,
            line=line.with_columns(col("cancelled_s") - lag_s),
            estimates=railway.estimates.with_columns(col("said_s") - lag_s),
        )
        rows = behind.described(standing.sort("run").with_columns(col("now_s", "silent_s") - lag_s))
        answers = self.model.answers(rows).with_columns(col("now_s", "silent_s") + lag_s)
        is_behind = ~col("reporting") & ~col("cancelled") & (col("horizon_s") <= 0)
        more = awaited(line, answers).hstack(answers.select(is_behind=is_behind))
        return published(line, answers).hstack(more)

    def reports(self, within_s: int) -> pl.DataFrame:
        """`run_id`, `sequence` and `actual_s` of the latest."""
        reports = self._railway.line.select("run_id", "sequence", "actual_s")
        return reports.filter(col("actual_s") > self._now_s - within_s)

    def advance(self, now: datetime) -> None:
        self._now_s, line = int(now.timestamp()), self._railway.line
        told = self._told.with_columns(
            pl.when(col("actual").dt.epoch("s") <= self._now_s).then("actual")
        )
        differs = pl.any_horizontal(col(name).ne_missing(told[name]) for name in _TOLD)
        old = line.filter(
            col("run").is_in(line["run"].filter(line.select(differs).to_series()).implode())
        )
        new = with_totals(
            with_excess(with_changes(with_reports(old.with_columns(told[old["event"]]))))
        )
        changed = [one.name for one in new if not one.equals(old[one.name])]
        line = with_rows(line, new.select("event", *changed))
        moved = new.select(
            "event",
            "actual_s",
            was_s=old["actual_s"],
            since=pl.min_horizontal("actual", old["actual"]),
        ).filter(col("actual_s").ne_missing(col("was_s")))
        line = retyped(line, self._ways, self.model.types, moved.select("event", "since"))
        is_touched = col("actual_s").ne_missing(old["actual_s"]) | col("excess_s").ne_missing(
            old["excess_s"]
        )
        self._railway = replace(
            self._railway,
            line=line,
            recent=self._recent(line, new.filter(is_touched)["stretch"].drop_nulls()),
            estimates=self._standing_estimates(line),
        )

    def _recent(self, line: pl.DataFrame, stretches: pl.Series) -> pl.DataFrame:
        """Of the older running, only each stretch's last is ever asked for."""
        is_touched = col("stretch").is_in(stretches.implode()).fill_null(False)
        recent = pl.concat(
            [
                self._railway.recent.filter(~is_touched),
                traffic.recent_running(line.filter(is_touched)),
            ]
        )
        is_old = col("passed_s") < self._now_s - LONGEST_LAG_S
        return (
            recent.filter(~is_old | pl.struct("stretch", is_old).is_last_distinct())
            .sort("passed_s", "passed")
            .with_columns(passed_factor=at(line, "horizontal_factor", "passed"))
        )

    def _standing_estimates(self, line: pl.DataFrame) -> pl.DataFrame:
        """Each event's latest, each run's first, and the one that keeps it longest."""
        is_said = col("said_s") <= self._now_s
        expected_s = at(line, "planned_s", "event") + col("estimate_s")
        estimates = self._railway.estimates.with_columns(
            is_said=is_said, expected_s=expected_s, run=at(line, "run", "event")
        )
        last_s = col("expected_s").max().over("run", "is_said")
        is_needed = (
            pl.struct("event", "is_said").is_last_distinct() | col("run").is_first_distinct()
        )
        stands = (is_needed | (col("expected_s") == last_s)) & (last_s > self._now_s - BLOCK_S)
        return estimates.filter(~is_said | stands).select(self._railway.estimates.columns)
