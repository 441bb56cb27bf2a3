"""What the server shows. It is replaced whole, so a request never sees half of a poll."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import UTC, datetime

import polars as pl

AWAITED = ("link", "is_guess", "by_train", "by_run_id")


@dataclass(frozen=True, eq=False)
class Issue:
    """`rows` are `schemas.forecast.Forecast`, with the `AWAITED` train and `is_behind`."""

    rows: pl.DataFrame
    issued_at: datetime  # the time of the newest data
    made_at: datetime
    method: str
    is_rule: bool
    lag_s: int
    trips: pl.DataFrame  # the timetable's events, with GTFS's ids

    @property
    def forecast(self) -> pl.DataFrame:
        return self.rows.drop(*AWAITED, "is_behind")

    @property
    def ahead(self) -> pl.DataFrame:
        """Without the points that seldom report, once the train should have passed them."""
        return self.rows.remove("is_behind")


@dataclass(frozen=True)
class State:
    railway: str
    zone: str
    simulated: bool
    is_replay: bool
    stale_s: float
    station_names: Mapping[str, str] = field(default_factory=dict)
    issue: Issue | None = None
    fault: str | None = None
    note: str | None = None  # on the last snapshot's updates that could not be used

    def health(self) -> dict[str, object]:
        """A replay is as old as its last step, and a feed as the time that it states."""
        now, issue = datetime.now(UTC), self.issue
        feed_age_s = forecast_age_s = None
        if issue:
            forecast_age_s = round((now - issue.made_at).total_seconds())
            said_at = issue.made_at if self.is_replay else issue.issued_at
            feed_age_s = max(0, round((now - said_at).total_seconds()))
        status = (
            "starting" if feed_age_s is None else "stale" if feed_age_s > self.stale_s else "ok"
        )
        return {
            "status": status,
            "feed_age_s": feed_age_s,
            "forecast_age_s": forecast_age_s,
            "issued_at": issue and issue.issued_at.isoformat(),
            "lag_s": issue and issue.lag_s,
            "method": issue and issue.method,
            "replay": self.is_replay,
            "fault": self.fault,
            "note": self.note,
        }
