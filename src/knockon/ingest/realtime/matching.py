"""Finding in the timetable the trip of each update, and the call of each of its stops."""

import polars as pl

from knockon.clock import DAY_S
from knockon.ingest.realtime.plan import Plan
from knockon.ingest.realtime.snapshots import Updates
from knockon.ingest.runs.matching import one_to_one

col = pl.col

# A trip's schedule_relationship: ADDED, UNSCHEDULED and NEW need not be in the timetable.
_OWN_TRIPS, _DUPLICATED = [1, 2, 8], 6
# An added train that starts before 03:00 belongs to the day before.
_DAY_STARTS_S = 3 * 3600
STOP_TIME_S = pl.coalesce("arrival_s", "departure_s")


def with_dates(trips: pl.DataFrame) -> pl.DataFrame:
    """With `day` and `copy_day`, and their times as `clock_s` and `copy_clock_s`."""

    def day(name: str) -> pl.Expr:
        return col(name).str.replace_all("-", "").str.to_date("%Y%m%d", strict=False)

    def clock_s(name: str) -> pl.Expr:
        parts = col(name).str.extract_groups(r"^(\d{1,3}):(\d\d):?(\d\d)?$").struct
        hours, minutes, seconds = (parts[n].cast(pl.Int64, strict=False) for n in range(3))
        return hours * 3600 + minutes * 60 + seconds.fill_null(0)

    return trips.with_columns(
        day=day("start_date"),
        copy_day=day("copy_date"),
        clock_s=clock_s("start_time"),
        copy_clock_s=clock_s("copy_time"),
    )


def matched_trips(updates: Updates, plan: Plan, zone: str) -> pl.DataFrame:
    """The trips `with_dates`, each with its run and its rows of the plan, or else a `rule`.

    An added trip has a run and no rows. A duplicated one has its model's rows, and a `shift_s`.
    """
    timed = updates.stops.group_by("update").agg(near_s=STOP_TIME_S.drop_nulls().first())
    trips = updates.trips.join(timed, on="update", how="left", maintain_order="left").with_columns(
        col("near_s").fill_null(col("said_s")), is_copy=col("relation") == _DUPLICATED
    )
    found = trips.join(_best_trips(trips, plan), on="update", how="left", maintain_order="left")
    is_lost, named = col("first").is_null(), pl.coalesce("trip_id", pl.lit(""))
    is_added = is_lost & col("relation").is_in(_OWN_TRIPS) & (named != "")
    copy_day = pl.coalesce("copy_day", "service_date")
    local_day = pl.from_epoch(
        pl.min_horizontal("near_s", col("said_s") + DAY_S).clip(0) - _DAY_STARTS_S
    )
    local_day = local_day.dt.replace_time_zone("UTC").dt.convert_time_zone(zone).dt.date()
    own_name = pl.when(is_added).then(named).when("is_copy").then("copy_id")
    return (
        found.with_columns(
            service_date=pl.when(is_added)
            .then(pl.coalesce("day", local_day))
            .when("is_copy")
            .then(copy_day)
            .otherwise("service_date"),
            train=pl.coalesce(own_name, "train"),
            shift_s=pl.when("is_copy")
            .then(
                (copy_day - col("service_date")).dt.total_seconds()
                + (col("copy_clock_s") - col("start_s"))
            )
            .otherwise(0),
            own_name=own_name,
            is_added=is_added,
        )
        .with_columns(
            run_id=pl.coalesce(pl.format("{}/{}", "service_date", "own_name"), "run_id"),
            rule=pl.when(col("start_date").is_not_null() & col("day").is_null())
            .then(pl.lit("date_is_readable"))
            .when("is_added")
            .then(None)
            .when(is_lost & named.is_in(plan.trip_ids.implode()))
            .then(pl.lit("trip_runs_on_date"))
            .when(is_lost)
            .then(pl.lit("trip_is_known"))
            .when(col("is_copy") & (col("shift_s").is_null() | col("own_name").is_null()))
            .then(pl.lit("copy_is_described")),
        )
        .with_columns(col("rule").fill_null(_repeats()))
    )


def _repeats() -> pl.Expr:
    """Of two updates of one trip in a snapshot, the later stands."""
    is_last = pl.struct("file", "run_id", "first").is_last_distinct()
    return pl.when(~is_last).then(pl.lit("trip_is_updated_once"))


def _best_trips(trips: pl.DataFrame, plan: Plan) -> pl.DataFrame:
    """By its id, or else by its route and start. Without a date, it is the nearest day's."""
    asked = trips.select(
        *("update", "trip_id", "route_id", "day", "clock_s", "near_s", "is_copy"),
        way="direction_id",
    )
    by_route = asked.filter(col("trip_id").is_null()).join(
        plan.trips,
        left_on=["route_id", "clock_s"],
        right_on=["route_id", "start_s"],
        coalesce=False,
    )
    candidates = pl.concat(
        [
            asked.join(plan.trips, on="trip_id"),
            by_route.filter((col("way") == col("direction_id")).fill_null(True)),
        ],
        how="diagonal",
    )
    away_s = pl.max_horizontal(col("from_s") - col("near_s"), col("near_s") - col("to_s"))
    is_on_day = (col("day") == col("service_date")).fill_null(away_s <= DAY_S // 2)
    # A trip that runs at a frequency is told from its fellows by its start.
    starts_apart_s = (col("clock_s") - col("start_s")).abs()
    return (
        candidates.filter(is_on_day | col("is_copy"))
        .sort(starts_apart_s, away_s, "first")
        .unique("update", keep="first")
        .select("update", "service_date", "run_id", "train", "start_s", "first", "last")
    )


def matched_calls(stops: pl.DataFrame, events: pl.DataFrame) -> pl.DataFrame:
    """Add `call` to stops that have an `index` and a `station`, from their trips' `events`.

    A stop's id may be that of another platform than planned. On a loop, its sequence tells the
    visit, or else its order, or else its time.
    """
    place = ["update", "station"]
    calls = events.unique(["update", "call"], keep="first", maintain_order=True).select(
        *(*place, "call", "stop_sequence", "planned_s", "said_s"), known=pl.int_range(pl.len())
    )
    asked = stops.select(*place, "index", "stop_sequence", time_s=STOP_TIME_S)
    by_station = asked.join(calls, on=place, suffix="_planned")
    by_sequence = asked.filter(col("station").is_null()).join(calls, on=["update", "stop_sequence"])
    is_plain = col("index").is_unique() & col("known").is_unique()
    visits = (col(name).rank("dense").cast(pl.Int64).over(place) for name in ("index", "known"))
    are_all_given = (col("index").n_unique() == col("known").n_unique()).over(place)
    doubtful = by_station.filter(~is_plain).sort(
        col("stop_sequence").ne_missing(col("stop_sequence_planned")),
        pl.when(are_all_given)
        .then((next(visits) - next(visits)).abs())
        .otherwise((pl.coalesce("time_s", "said_s") - col("planned_s")).abs()),
        *("index", "known"),
    )
    pairs = (by_station.filter(is_plain), one_to_one(doubtful), by_sequence)
    found = pl.concat(one.select("index", "known") for one in pairs).unique("known", keep="first")
    found = found.select("index", call=pl.lit(calls["call"]).gather("known"))
    return stops.join(found, on="index", how="left", maintain_order="left")
