"""A week's timetable from a running log, which holds its own planned times."""

from collections.abc import Mapping
from datetime import date, timedelta
from statistics import median

import polars as pl

from knockon.errors import MissingInputError
from knockon.timetable.calendar import monday_of, weekday_bit
from knockon.timetable.model import ALWAYS, EXCEPTIONS, Timetable

col = pl.col

WEEKS_COMPARED = 5
# A date with less than this share of its weekday's usual events is a holiday, or partly logged.
ORDINARY_SHARE = 0.9


def ordinary_week(sizes: Mapping[date, int]) -> date:
    """The first of seven logged dates in a row: the newest ordinary ones, from a Monday if any are.

    `sizes` has each date's planned events.
    """
    whole = [day for day in sorted(sizes) if all(other in sizes for other in _week(day))]
    if not whole:
        raise MissingInputError(
            "needs a timetable, or a running log of seven service dates in a row"
        )
    weeks = ([day for day in whole if day == monday_of(day)] or whole)[-WEEKS_COMPARED:]
    counts = [[sizes[day] for day in _week(first)] for first in weeks]
    usual = [median(weekday) for weekday in zip(*counts, strict=True)]
    fullness = [
        min(ORDINARY_SHARE, *(count / size for count, size in zip(week, usual, strict=True)))
        for week in counts
    ]
    return max(zip(fullness, weeks, strict=True))[1]


def logged_timetable(events: pl.DataFrame, names: Mapping[str, str], zone: str) -> Timetable:
    """Each run of seven days' events is a trip that runs on its weekday, cancelled or not."""
    kind, first = col("kind"), col("trip_id").is_first_distinct()
    clock = col("planned").dt.convert_time_zone(zone).dt.replace_time_zone(None)
    events = events.with_columns(
        trip_id=pl.format("{} {}", "service_date", "run_id"),
        time_s=(clock - col("service_date").cast(pl.Datetime)).dt.total_seconds().cast(pl.Int32),
    )
    calls = (
        events.with_columns(
            call=pl.struct("trip_id", "station").rle_id(),
            arrival_s=pl.when(kind != "departure").then("time_s"),
            departure_s=pl.when(kind != "arrival").then("time_s"),
        )
        .group_by("call", maintain_order=True)
        .agg(pl.first("trip_id", "sequence", "station"), pl.min("arrival_s"), pl.max("departure_s"))
        .with_columns(
            next_station=pl.when(~first.shift(-1)).then(col("station").shift(-1)),
            interpolated=False,
            direction=pl.lit(None, pl.String),
        )
        .drop("call")
    )
    trips = events.filter(first).select(
        *("trip_id", "train", "operator", "train_class"),
        calendar_id=weekday_bit(col("service_date")).cast(pl.String),
        zone=pl.lit(zone),
        stops_only=not (events["kind"] == "pass").any(),
    )
    calendars = trips.select(col("calendar_id").unique().sort()).with_columns(
        weekdays=col("calendar_id").cast(pl.Int32), first_date=ALWAYS[0], last_date=ALWAYS[1]
    )
    stops = calls.select(col("station").unique().sort()).with_columns(
        stop_id="station",
        code=pl.lit(None, pl.String),
        name=col("station").replace_strict(names, default=None, return_dtype=pl.String),
    )
    return Timetable(trips, calls, calendars, pl.DataFrame(schema=EXCEPTIONS), stops)


def _week(first: date) -> list[date]:
    return [first + timedelta(days=n) for n in range(7)]
