"""A timetable laid out as events on real dates."""

from collections.abc import Collection
from datetime import date, time

import polars as pl

from knockon.timetable.calendar import running_dates
from knockon.timetable.model import Timetable

_LONGEST_WAIT_S = 3600  # between two legs of one train


def timetable_events(timetable: Timetable, first: date, last: date, zone: str) -> pl.DataFrame:
    """`schemas.events.StoredEvents` without actual times. `zone` is for trips without one."""
    return through_events(timetable, first, last, zone).drop("through")


def through_events(timetable: Timetable, first: date, last: date, zone: str) -> pl.DataFrame:
    """With `through`: the first run of the train that each is, under whatever number."""
    return _events(timetable, running_dates(timetable, first, last), zone, "through")


def trip_events(timetable: Timetable, dates: Collection[date], zone: str) -> pl.DataFrame:
    """Of a stored timetable, with each event's trip and `call`, and GTFS's ids for them."""
    running = running_dates(timetable, min(dates, default=date.min), max(dates, default=date.min))
    ids = ("trip_id", "feed_trip_id", "route_id", "direction_id", "stop_id", "stop_sequence")
    running = running.filter(pl.col("service_date").is_in(list(dates)))
    return _events(timetable, running, zone, *ids, "start_s", "call")


def _events(timetable: Timetable, running: pl.DataFrame, zone: str, *more: str) -> pl.DataFrame:
    planned = pl.col("day_start") + pl.duration(seconds="time_s")
    return (
        _runs(timetable, running, zone)
        .join(_trip_events(timetable), on="trip_id", maintain_order="left_right")
        .select(
            "run_id",
            "service_date",
            "train",
            pl.int_range(1, pl.len() + 1, dtype=pl.Int32).over("run_id").alias("sequence"),
            "station",
            "kind",
            planned=planned,
            actual=pl.lit(None, pl.Datetime("us", "UTC")),
            delay_s=pl.lit(None, pl.Int32),
            cancelled=False,
            operator="operator",
            train_class="train_class",
            priority=pl.lit(None, pl.Int32),
            km=pl.lit(None, pl.Float64),
            cause=pl.lit(None, pl.String),
            public=pl.when("passenger_stop").then(planned),
            platform="platform",
            vehicle="vehicle",
            cancelled_at=pl.lit(None, pl.Datetime("us", "UTC")),
            inferred=False,
            **{name: name for name in more},
        )
    )


def _runs(timetable: Timetable, running: pl.DataFrame, zone: str) -> pl.DataFrame:
    """One row a trip and date. The legs of a train that the timetable cuts up share a `run_id`."""
    station, time_s = pl.col("station"), pl.coalesce("departure_s", "arrival_s")
    ends = timetable.calls.group_by("trip_id").agg(
        start_s=time_s.min(),
        end_s=time_s.max(),
        origin=station.first(),
        second=station.head(2).last(),
        last_but_one=station.tail(2).first(),
        terminus=station.last(),
    )
    trips = (
        _with_absent(timetable.trips, vehicle=pl.String())
        .join(ends, on="trip_id")
        .join(running, on="calendar_id")
        .with_columns(pl.col("zone").fill_null(zone))
    )
    block = pl.col("vehicle")
    trips = _with_starts(trips, "train", (block == block.shift()).fill_null(True))
    turn = pl.col("starts").cum_sum().over("service_date", "train")
    suffix = pl.when(turn > 1).then(pl.format("#{}", turn)).otherwise(pl.lit(""))
    trips = trips.with_columns(run_id=pl.format("{}/{}{}", "service_date", "train", suffix))
    trips = _with_starts(trips, "vehicle", block.is_not_null())
    zones = trips["zone"].unique().to_list() or [zone]
    return trips.with_columns(
        through=pl.when("starts").then("run_id").forward_fill(),
        day_start=pl.coalesce(pl.when(zone=pl.lit(name)).then(_day_start(name)) for name in zones),
    ).sort("service_date", "run_id", "start_s")


def _with_starts(trips: pl.DataFrame, key: str, may_join: pl.Expr) -> pl.DataFrame:
    """A trip `starts` a train, unless it carries on from the one before without turning back."""
    wait_s = pl.col("start_s") - pl.col("end_s").shift()
    carries_on = pl.all_horizontal(
        may_join,
        "stops_only",
        *(pl.col(name) == pl.col(name).shift() for name in ("service_date", key)),
        pl.col("origin") == pl.col("terminus").shift(),
        pl.col("second") != pl.col("last_but_one").shift(),
        wait_s.is_between(0, _LONGEST_WAIT_S),
    )
    trips = trips.sort("service_date", key, "start_s", "trip_id")
    return trips.with_columns(starts=~carries_on.fill_null(False))


def _day_start(zone: str) -> pl.Expr:
    """Noon minus 12 hours, which is not midnight on a day when the clocks change."""
    noon = pl.col("service_date").dt.combine(time(12), "us")
    local = noon.dt.replace_time_zone(zone, ambiguous="earliest", non_existent="null")
    return local.dt.convert_time_zone("UTC") - pl.duration(hours=12)


def _trip_events(timetable: Timetable) -> pl.DataFrame:
    """A call that is not for passengers, and where the train does not wait, is a pass."""
    calls = _with_absent(timetable.calls, platform=pl.String(), passenger_stop=pl.Boolean())
    arrival_s, departure_s = pl.col("arrival_s"), pl.col("departure_s")
    passes = (~pl.col("passenger_stop") & (arrival_s == departure_s)).fill_null(False)
    times = {
        "arrival": pl.when(~passes).then(arrival_s),
        "pass": pl.when(passes).then(departure_s),
        "departure": pl.when(~passes).then(departure_s),
    }
    return (
        pl.concat(calls.with_columns(kind=pl.lit(kind), time_s=at) for kind, at in times.items())
        .drop_nulls("time_s")
        .rename({"sequence": "call"})
        .sort("trip_id", "call", "kind")
    )


def _with_absent(table: pl.DataFrame, **types: pl.DataType) -> pl.DataFrame:
    """The columns that only some formats give."""
    return table.with_columns(pl.lit(None, t).alias(n) for n, t in types.items() if n not in table)
