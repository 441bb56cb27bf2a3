"""A forecast as GTFS-Realtime TripUpdates, under the static feed's own ids."""

from typing import Any

import polars as pl
from google.transit.gtfs_realtime_pb2 import FeedMessage, TripDescriptor, TripUpdate

from knockon.forecast.timeline import running_max
from knockon.live.state import Issue

col = pl.col

_EVENT = ["service_date", "train", "station", "kind", "planned"]
_IDS = (
    "trip_id",
    "feed_trip_id",
    "route_id",
    "direction_id",
    "start_s",
    "stop_id",
    "stop_sequence",
)
_SIDES = {"arrival": ["arrival"], "pass": ["arrival", "departure"], "departure": ["departure"]}


def trip_updates(issue: Issue) -> bytes:
    """Silent trains are left out. `uncertainty` is half the width of the 10 to 90% band."""
    message, issued_s = FeedMessage(), int(issue.issued_at.timestamp())
    message.header.gtfs_realtime_version, message.header.timestamp = "2.0", issued_s
    message.header.incrementality = message.header.FULL_DATASET
    # Protobuf's messages can only be filled one by one.
    for trip in _by_trip(issue).iter_rows(named=True):
        update = message.entity.add(id=trip["entity"]).trip_update
        update.timestamp = issued_s
        update.trip.CopyFrom(_descriptor(trip))
        if not trip["is_cancelled"]:
            _add_stops(update, trip["events"])
    return bytes(message.SerializeToString())


def _by_trip(issue: Issue) -> pl.DataFrame:
    plan = issue.trips.select(
        *_EVENT, *_IDS, "call", events=pl.len().over("service_date", "trip_id")
    )
    stops = (
        issue.trips.select("station", any_stop="stop_id")
        .drop_nulls()
        .unique("station", keep="first")
    )
    rows = (
        issue.ahead.filter(col("status") != "silent")
        .join(plan.unique(_EVENT, keep="first"), on=_EVENT, how="left", maintain_order="left")
        .join(stops, on="station", how="left", maintain_order="left")
        .filter(col("trip_id").is_not_null() | col("trip_id").is_null().all().over("run_id"))
    )
    is_skipped, trip = col("status") == "cancelled", pl.struct("run_id", "trip_id").rle_id()
    # Readers want each stop's time after that of the one before.
    calls = pl.struct("trip", "station", "call").rle_id().cast(pl.Int64)
    time_s = running_max(
        pl.when(~is_skipped).then(col("expected").dt.epoch("s") - col("stop")), "trip"
    ) + col("stop")
    event = pl.struct(
        *("stop", "stop_sequence", "kind"),
        stop_id=pl.coalesce("stop_id", "any_stop", "station"),
        is_skipped=is_skipped,
        time="time_s",
        delay=col("time_s") - col("planned").dt.epoch("s"),
        uncertainty=((col("p90_s") - col("p10_s")) // 2).clip(1),
    )
    return (
        rows.with_columns(trip=trip)
        .with_columns(stop=calls)
        .with_columns(time_s=time_s, is_added=col("trip_id").is_null() & (issue.trips.height > 0))
        .group_by("trip", maintain_order=True)
        .agg(
            col("service_date", "train", "is_added", *_IDS[:-2]).first(),
            entity=pl.concat_str(
                "run_id", "feed_trip_id", separator=" ", ignore_nulls=True
            ).first(),
            is_cancelled=is_skipped.all()
            & (pl.len() == col("events").first().fill_null(col("sequence").max())),
            events=event,
        )
    )


def _descriptor(trip: dict[str, Any]) -> Any:
    start_s, relation = trip["start_s"], "ADDED" if trip["is_added"] else "SCHEDULED"
    # The trips of one frequency differ only in their start.
    is_repeated = trip["trip_id"] and not trip["trip_id"].endswith(f":{trip['feed_trip_id']}")
    return TripDescriptor(
        trip_id=trip["feed_trip_id"] or trip["train"],
        route_id=trip["route_id"],
        direction_id=trip["direction_id"],
        start_date=f"{trip['service_date']:%Y%m%d}",
        start_time=f"{start_s // 3600:02}:{start_s // 60 % 60:02}:{start_s % 60:02}"
        if is_repeated
        else None,
        schedule_relationship="CANCELED" if trip["is_cancelled"] else relation,
    )


def _add_stops(update: Any, events: list[dict[str, Any]]) -> None:
    stops: dict[int, Any] = {}
    for event in events:
        if (stop := stops.get(event["stop"])) is None:
            stop = stops[event["stop"]] = update.stop_time_update.add(
                stop_id=event["stop_id"],
                stop_sequence=event["stop_sequence"],
                schedule_relationship="SKIPPED",
            )
        for side in () if event["is_skipped"] else _SIDES[event["kind"]]:
            stop.schedule_relationship = TripUpdate.StopTimeUpdate.SCHEDULED
            told = getattr(stop, side)
            told.time, told.delay, told.uncertainty = (
                event["time"],
                event["delay"],
                event["uncertainty"],
            )
