"""The timetable on some dates, laid out for finding the trips and stops that a feed names."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date
from typing import Self

import polars as pl

from knockon.timetable.events import trip_events
from knockon.timetable.model import Timetable

col = pl.col


@dataclass(frozen=True)
class Plan:
    """Each of the `trips` has its `events` together, from row `first` to row `last`."""

    dates: frozenset[date]
    events: pl.DataFrame
    trips: pl.DataFrame
    stations: pl.DataFrame  # of each stop_id
    trip_ids: pl.Series  # of all dates

    @classmethod
    def of(cls, timetable: Timetable, dates: Collection[date], zone: str) -> Self:
        events = trip_events(timetable, dates, zone).with_columns(
            planned_s=col("planned").dt.epoch("s")
        )
        trips = (
            events.with_columns(row=pl.int_range(pl.len()))
            .group_by("service_date", "trip_id", maintain_order=True)
            .agg(
                col("run_id", "train", "route_id", "direction_id", "start_s").first(),
                feed_trip_id=col("feed_trip_id").first(),
                first=col("row").min(),
                last=col("row").max(),
                from_s=col("planned_s").min(),
                to_s=col("planned_s").max(),
            )
            .drop("trip_id")
            .rename({"feed_trip_id": "trip_id"})
        )
        stations = timetable.stops.select("stop_id", "station").unique("stop_id", keep="last")
        return cls(
            frozenset(dates), events, trips, stations, timetable.trips["feed_trip_id"].unique()
        )
