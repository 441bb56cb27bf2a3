"""One poll after another: journal what is new, forecast, and keep the warehouse up to date."""

import time
import traceback
from contextlib import suppress
from dataclasses import replace
from datetime import UTC, datetime

from knockon.errors import KnockonError, UnavailableError
from knockon.home import Home
from knockon.ingest.realtime.listener import NO_TIMETABLE
from knockon.ingest.realtime.snapshots import Snapshot
from knockon.jobs.ingest import journal
from knockon.jobs.live.feeds import Feed, Loaded
from knockon.jobs.live.forecaster import Forecaster
from knockon.live.address import FeedError
from knockon.live.state import State
from knockon.progress import log
from knockon.report.words import sentence
from knockon.warehouse.connection import fetch, impatient
from knockon.warehouse.events import station_names
from knockon.warehouse.meta import is_simulated

# How often it looks for a new champion, and for others' loads.
LOOK_S = 5
_OTHERS_LOADS = "SELECT count(*) FILTER (format <> ?), count(unloaded_at) FROM loads"


class Follower:
    def __init__(self, home: Home, is_replay: bool = False) -> None:
        self._home, settings = home, home.settings
        self._loads = self._others_loads()
        self._forecaster = Forecaster(home, 0 if is_replay else settings.live.lag_s)
        self._forecaster.has_new_model()
        self._heard_s = 0 if is_replay else journal.heard_until_s(home)
        self._due: datetime | None = None
        self._store_at = self._look_at = time.monotonic()
        railway = settings.report.title or home.folder.name
        self.state = State(
            railway,
            self._forecaster.zone,
            is_simulated(home),
            is_replay,
            settings.live.stale_s,
            station_names(home),
        )

    def follow(self, feed: Feed) -> None:
        """One poll. Whatever goes wrong, the last forecast stays, and grows older."""
        try:
            with impatient():
                try:
                    for news in feed.poll():
                        self._take(news)
                finally:
                    self._issue()
        except FeedError as error:
            self._tell(sentence(f"The feed is not being followed: {error}"))
            raise
        except Exception as error:
            if not isinstance(error, KnockonError):
                self._forecaster.forget()  # It may have been left half changed.
            self._tell(self._in_words(error))
            raise FeedError(str(self.state.fault)) from None
        self._tell(None)

    def keep_house(self) -> None:
        """What the warehouse cannot take or give now is left for the next time."""
        now_s = time.monotonic()
        try:
            with suppress(UnavailableError), impatient(0.2):
                if now_s >= self._look_at:
                    self._look_at = now_s + LOOK_S
                    self._look()
                if now_s >= self._store_at and not self.state.is_replay and self.state.issue:
                    journal.store(self._home, self._forecaster.listener.plan)
                    self._store_at = now_s + self._home.settings.live.store_s
        except Exception as error:
            self._store_at = self._look_at = now_s + 12 * LOOK_S
            log.warning("%s", self._in_words(error))

    def close(self) -> None:
        if not self.state.is_replay:
            try:
                with impatient():
                    journal.store(self._home, self._forecaster.listener.plan)
            except KnockonError as error:
                log.warning(
                    "What was heard last stays in %s until the next night: %s",
                    self._home.live,
                    error,
                )

    def _take(self, news: list[Snapshot] | Loaded | datetime) -> None:
        if isinstance(news, datetime):
            self._due = news
        elif isinstance(news, Loaded):
            self._reload()
            self._due = max(
                news.until, self._due or news.until, datetime.fromtimestamp(self._heard_s, UTC)
            )
        else:
            self._hear(news)

    def _hear(self, snapshots: list[Snapshot]) -> None:
        if self._forecaster.listener.timetable.trips.is_empty():
            self._reload()
        if self._forecaster.listener.timetable.trips.is_empty():
            raise FeedError(NO_TIMETABLE)
        new = [one for one in snapshots if one.said_s >= self._heard_s]
        if new:
            heard = self._forecaster.listener.hear(new)
            journal.note(self._home, heard.news, new[-1].said_s)
            self._heard_s, account = new[-1].said_s, heard.accounts[-1]
            self._forecaster.hear(heard.news)
            note = account.message()
            if note and not self.state.note:
                log.warning("In the feed, %s", note)
            self.state = replace(self.state, note=note)
            self._due = datetime.fromtimestamp(self._heard_s, UTC)

    def _issue(self) -> None:
        if self._due:
            before, issue = self.state.issue, self._forecaster.issue(self._due)
            if not before or before.method != issue.method:
                log.info("Forecasting by %s", issue.method)
            self.state, self._due = replace(self.state, issue=issue), None

    def _look(self) -> None:
        has_changed = self._forecaster.has_new_model()
        if self._others_loads() != self._loads:
            self._reload()
            has_changed = True
        if has_changed and self.state.issue:
            self._due = self.state.issue.issued_at
            self._issue()

    def _reload(self) -> None:
        loads = self._others_loads()
        self._forecaster.reload()
        self.state = replace(
            self.state, zone=self._forecaster.zone, station_names=station_names(self._home)
        )
        self._loads = loads

    def _others_loads(self) -> tuple[int, ...]:
        return fetch(self._home, _OTHERS_LOADS, [journal.FORMAT]).row(0)

    def _tell(self, fault: str | None) -> None:
        if fault != self.state.fault:
            log.warning("%s", fault) if fault else log.info("The feed is being followed again")
            self.state = replace(self.state, fault=fault)

    def _in_words(self, error: Exception) -> str:
        if isinstance(error, KnockonError | OSError):
            return sentence(str(error))
        details = self._home.working / "live-error.log"
        with suppress(OSError):
            details.write_text("".join(traceback.format_exception(error)), encoding="utf-8")
        return f"Unexpected {type(error).__name__}; the details are in {details}."
