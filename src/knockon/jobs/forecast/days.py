"""What a forecast works from: the log, what `live` has heard since, and the timetable's rest."""

from datetime import date, datetime
from typing import TYPE_CHECKING

import polars as pl

from knockon.forecast.timeline import CANCELLED_AT, inputs
from knockon.forecast.timetabled import completed
from knockon.home import Home
from knockon.warehouse.events import read_estimates, read_line, read_stored_events
from knockon.warehouse.meta import railway_zone
from knockon.warehouse.timetables import loaded_timetables, planned_events, read_timetable

# Most homes follow no feed, and are spared the import of its readers.
if TYPE_CHECKING:
    from knockon.ingest.realtime.plan import Plan
    from knockon.ingest.realtime.runs import Merged

col = pl.col


class Days:
    """Some service dates, held in memory."""

    def __init__(self, home: Home, first: date, last: date) -> None:
        self.dates = first, last
        waiting = _waiting(home)
        self._stored, self._line = read_stored_events(home, first, last), read_line(home)
        self.estimates = read_estimates(home, first, last)
        self._planned = (
            planned_events(home, first, last) if loaded_timetables(home).height else None
        )
        if (
            waiting is not None
            and (news := waiting.filter(col("service_date").is_between(first, last))).height
        ):
            from knockon.ingest.realtime.plan import Plan

            dates = set(news["service_date"].unique())
            self.hear(news, Plan.of(read_timetable(home), dates, railway_zone(home)))

    def hear(self, news: pl.DataFrame, plan: "Plan") -> "Merged":
        from knockon.ingest.realtime.runs import merge

        merged = merge(news.filter(col("service_date").is_between(*self.dates)), plan, self._runs)
        others = self._stored.filter(~col("run_id").is_in(merged.runs["run_id"].unique().implode()))
        self._stored = pl.concat([others, merged.runs.select(others.columns)])
        self.estimates = pl.concat(
            [self.estimates, merged.estimates.select(self.estimates.columns)]
        )
        return merged

    def events(self, present: datetime) -> pl.DataFrame:
        """A cancellation that no load has dated is known by the `present`, since it is loaded."""
        logged = known_by(self._stored.drop_nulls("planned"), present)
        if self._line is not None:
            km = col("station").replace_strict(
                self._line["station"], self._line["km"], default=None
            )
            logged = logged.with_columns(col("km").fill_null(km))
        return logged if self._planned is None else completed(logged, inputs(self._planned))

    def _runs(self, trains: pl.DataFrame) -> pl.DataFrame:
        return self._stored.join(trains, ["service_date", "train"], "semi", maintain_order="left")


def known_by(events: pl.DataFrame, present: datetime) -> pl.DataFrame:
    known_at = pl.coalesce(CANCELLED_AT, pl.when("cancelled").then(pl.lit(present)))
    return inputs(events.with_columns(known_at))


def _waiting(home: Home) -> pl.DataFrame | None:
    if not home.live.exists():
        return None
    from knockon.jobs.ingest import journal

    return journal.waiting(home)
