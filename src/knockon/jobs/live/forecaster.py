"""The champion and the days around now, held in memory and forecast again at each poll."""

from collections import deque
from contextlib import suppress
from datetime import UTC, datetime

import numpy as np
import polars as pl

from knockon.clock import zone_named
from knockon.errors import KnockonError, MissingInputError, UnavailableError
from knockon.forecast import rule
from knockon.forecast.model import ForecastModel, dates_needed
from knockon.forecast.watch import LONGEST_LAG_S, Watch
from knockon.home import Home
from knockon.ingest.realtime.listener import Listener
from knockon.jobs.forecast.days import Days, known_by
from knockon.live.state import Issue
from knockon.parallel import one_thread
from knockon.progress import log
from knockon.tracking.serving import Serving, Standing
from knockon.warehouse.meta import railway_zone
from knockon.warehouse.timetables import read_timetable

# The usual lag is the wait within which this share of the latest reports came.
LAG_SHARE, LAG_REPORTS, FEWEST_REPORTS = 0.8, 2000, 10


class Forecaster:
    def __init__(self, home: Home, lag_s: int | None) -> None:
        self._home, self._set_lag_s = home, lag_s
        self.zone = railway_zone(home)
        self.listener = Listener(read_timetable(home), self.zone, home.settings.ingest)
        self._serving: Serving[ForecastModel] | None = None
        self._winners: list[int] | None = None
        self._days: Days | None = None
        self._watch: Watch | None = None
        self._rule: ForecastModel | None = None
        self._issued_at: datetime | None = None
        self._waits_s: deque[int] = deque(maxlen=LAG_REPORTS)
        self._reported = pl.DataFrame()

    def reload(self) -> None:
        """After a load, which may be of a timetable."""
        timetable, self.zone = read_timetable(self._home), railway_zone(self._home)
        if not all(
            map(
                pl.DataFrame.equals,
                timetable.tables.values(),
                self.listener.timetable.tables.values(),
            )
        ):
            self.listener = self.listener.with_timetable(timetable, self.zone)
        if self._days:
            self._days, self._watch = Days(self._home, *self._days.dates), None

    def forget(self) -> None:
        """The days are read afresh for the next forecast."""
        self._days = self._watch = None

    def has_new_model(self) -> bool:
        standing = Standing(self._home, ForecastModel.name)
        winners = [one.number for one in (standing.champion, *standing.winners) if one]
        if winners == self._winners:
            return False
        try:
            self._serving = Serving(self._home, ForecastModel)
        except MissingInputError:
            self._serving = None
        self._winners = winners
        return True

    def hear(self, news: pl.DataFrame) -> None:
        """The news is in the journal already, where days that are read later will find it."""
        if self._days and news.height:
            merged = self._days.hear(news, self.listener.cover(set(news["service_date"].unique())))
            runs = known_by(merged.runs, datetime.now(UTC))
            if self._watch and not self._watch.takes(runs, merged.estimates):
                self._watch = None

    def issue(self, now: datetime) -> Issue:
        with one_thread():
            model, method = self._model(now)
            days = self._days_around(now, model.run_days if model else self.listener.run_days)
            model = model or self._by_rule(days, now)
            if not (self._watch and self._watch.model is model and self._watch.reaches(now)):
                self._watch = None  # Two need not be in memory together.
                self._watch = Watch(model, days.events(datetime.now(UTC)), days.estimates, now)
            self._watch.advance(now)
            rows = self._watch.forecast(lag_s := self._lag_s(self._watch, now))
        trips = self.listener.cover(set(rows["service_date"].unique())).events
        return Issue(rows, now, datetime.now(UTC), method, model is self._rule, lag_s, trips)

    def _model(self, now: datetime) -> tuple[ForecastModel | None, str]:
        if self._serving:
            try:
                day = now.astimezone(zone_named(self.zone)).date()
                version = self._serving.version(day, now)
                return self._serving.model(day, now), f"version {version.number} of the model"
            except KnockonError as error:
                log.warning("The model cannot serve: %s", error)
                self._serving, self._winners = (
                    None,
                    None if isinstance(error, UnavailableError) else self._winners,
                )
        return None, rule.IN_WORDS

    def _days_around(self, now: datetime, run_days: int) -> Days:
        """They reach into tomorrow, so they will do while the warehouse is held."""
        dates = dates_needed(now, now, run_days)
        if self._days is None:
            self._days = Days(self._home, *dates)
        elif self._days.dates != dates:
            with suppress(UnavailableError):
                self._days, self._watch, self._rule = Days(self._home, *dates), None, None
        return self._days

    def _by_rule(self, days: Days, now: datetime) -> ForecastModel:
        if self._rule is None:
            today = now.astimezone(zone_named(self.zone)).date()
            past = days.events(now).filter(
                pl.col("service_date") < today, (pl.col("actual").count() > 0).over("run_id")
            )
            silent_s = self._home.settings.forecast.silent_minutes * 60
            self._rule = rule.by_rule(past, self.zone, silent_s, self.listener.run_days)
        return self._rule

    def _lag_s(self, watch: Watch, now: datetime) -> int:
        """A report lags by as much as it is older than the last data, which should have had it."""
        if self._set_lag_s is not None:
            return self._set_lag_s
        reports = watch.reports(2 * LONGEST_LAG_S)
        if self._issued_at and self._issued_at < now:
            new = reports.join(self._reported, on=["run_id", "sequence"], how="anti")
            self._waits_s.extend(int(self._issued_at.timestamp()) - new["actual_s"])
        self._issued_at, self._reported = now, reports
        if len(self._waits_s) < FEWEST_REPORTS:
            return 0
        return int(np.clip(np.quantile(self._waits_s, LAG_SHARE), 0, LONGEST_LAG_S))
