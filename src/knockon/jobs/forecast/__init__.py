"""Forecasting every remaining event of every running train."""

from collections.abc import Iterator, Sequence
from datetime import UTC, date, datetime, timedelta
from itertools import groupby

import polars as pl

from knockon.clock import to_instant, to_interval, zone_named
from knockon.errors import MissingInputError, UsageError
from knockon.forecast.model import ForecastModel, dates_needed
from knockon.forecast.positions import STARTING_WITHIN_S
from knockon.home import Home, HomeLike, open_home
from knockon.jobs.forecast.days import Days
from knockon.parallel import one_thread
from knockon.progress import log
from knockon.tracking.serving import Serving, serving
from knockon.warehouse.events import read_events
from knockon.warehouse.meta import railway_zone

MOST_ISSUES = 100_000


def forecast(
    at: str | datetime = "now",
    *,
    until: str | datetime | None = None,
    every: str | timedelta = "15m",
    home: HomeLike = None,
) -> pl.DataFrame:
    """Each remaining event of the trains that are running at `at`, or start within the hour.

    A row has a delay, its 10 to 90% band and the train's `status`, from what was known at `at` and
    nothing later. With `until`, a forecast is issued `every` so often up to and including that
    time. A time without an offset is in the railway's zone, and "now" is the present moment.
    """
    home = open_home(home)
    zone, present = railway_zone(home), _present()
    first, last = (
        present if str(time).strip().lower() == "now" else to_instant(time, zone)
        for time in (at, at if until is None else until)
    )
    if last < first:
        raise UsageError(f"the last issue time, {until}, is before the first, {at}")
    if first.year < 1900 or last.year > 2200:
        raise UsageError("issue times must lie between the years 1900 and 2200")
    times = _times(first, last, to_interval(every))
    return pl.concat(_issue(home, model, some, present) for model, some in _days(home, times, zone))


def replay(home: Home, day: date, every: timedelta = timedelta(minutes=15)) -> pl.DataFrame:
    """The forecasts for one service date's runs, as they stood through that day."""
    model = serving(home, ForecastModel, before=day)
    events = read_events(home, day, day)
    if events.is_empty():
        raise MissingInputError(f"needs events on {day}")
    start = pl.col("planned").min() - timedelta(seconds=STARTING_WITHIN_S)
    end = pl.max_horizontal("planned", "actual").max()
    first, last = events.select(first=start.dt.truncate(every), last=end).row(0)
    return _issue(home, model, _times(first, last, every), _present()).filter(service_date=day)


def _present() -> datetime:
    return datetime.now(UTC).replace(microsecond=0)


def _times(first: datetime, last: datetime, every: timedelta) -> list[datetime]:
    count = (last - first) // every + 1
    if count > MOST_ISSUES:
        raise UsageError(
            f"that is {count:,} issue times, and at most {MOST_ISSUES:,} are made at once; "
            "shorten the period or lengthen the interval"
        )
    return [first + n * every for n in range(count)]


def _days(
    home: Home, times: Sequence[datetime], zone: str
) -> Iterator[tuple[ForecastModel, list[datetime]]]:
    """Each local date's times, with the model that has not seen that date."""
    models = Serving(home, ForecastModel)
    local = zone_named(zone)
    since = models.champion.registered_at
    for (day, _), grouped in groupby(times, lambda at: (at.astimezone(local).date(), at >= since)):
        if times[-1] - times[0] > timedelta(days=1):
            log.info("Forecasting %s ...", day)
        some = list(grouped)
        yield models.model(day, some[0]), some


def _issue(
    home: Home, model: ForecastModel, times: Sequence[datetime], present: datetime
) -> pl.DataFrame:
    days = Days(home, *dates_needed(times[0], times[-1], model.run_days))
    with one_thread():
        return model.forecast(days.events(present), times, days.estimates)
