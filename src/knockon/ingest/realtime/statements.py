"""What each snapshot states of each event, by the rules of the GTFS-Realtime reference."""

from dataclasses import dataclass

import polars as pl

from knockon.ingest.realtime.matching import STOP_TIME_S, matched_calls, matched_trips
from knockon.ingest.realtime.plan import Plan
from knockon.ingest.realtime.snapshots import Updates
from knockon.settings.ingest import IngestSettings

col = pl.col

# `carried` is an estimate, and `inferred` an actual time, that the feed gave only by implication.
WORD = pl.Enum(["actual", "inferred", "estimate", "carried", "skipped", "cancelled", "unknown"])
STATEMENTS = pl.Schema(
    {"said_s": pl.Int64(), "service_date": pl.Date()}
    | dict.fromkeys(("run_id", "train", "station", "kind", "vehicle"), pl.String())
    | {"planned_s": pl.Int64(), "word": WORD, "time_s": pl.Int64()}
)
# The schedule_relationship of a trip, then those of a stop.
_CANCELLED_TRIPS, _SKIPPED, _NO_DATA = [3, 7], 1, 2
_OF_TRIP = ("update", "file", "said_s", "made_s", "service_date", "run_id", "train", "vehicle")
_KINDS = ("arrival", "departure")


@dataclass(frozen=True)
class Stated:
    """`rows` are the stops' updates, and one for each trip that has none.

    A statement has the `index` of the row that it rests on. A row that is refused has a `rule`.
    """

    statements: pl.DataFrame
    rows: pl.DataFrame


def stated(updates: Updates, plan: Plan, zone: str, limits: IngestSettings) -> Stated:
    trips = matched_trips(updates, plan, zone)
    bare = trips.select("update").join(updates.stops, on="update", how="anti")
    told = ("file", "line", "rule", "is_added", "trip_id", "start_date", "said_s")
    rows = (
        pl.concat([updates.stops, bare], how="diagonal")
        .join(plan.stations, on="stop_id", how="left", maintain_order="left")
        .with_columns(pl.lit(trips[name]).gather("update") for name in told)
        .with_columns(index=pl.int_range(pl.len()), is_bare=col("relation").is_null())
    )
    events = _planned_events(trips.filter(col("rule").is_null(), ~col("is_added")), plan)
    rows = _screened(matched_calls(rows, events), events, limits)
    good = rows.filter(col("rule").is_null())
    statements = pl.concat(
        [_along_trips(events, good), _of_added_trips(good.filter("is_added"), trips)]
    )
    return Stated(statements.sort("file", maintain_order=True), rows)


def _planned_events(trips: pl.DataFrame, plan: Plan) -> pl.DataFrame:
    rows = trips.select(
        *_OF_TRIP,
        "shift_s",
        trip_delay_s="delay_s",
        is_cancelled=col("relation").is_in(_CANCELLED_TRIPS),
        row=pl.int_ranges("first", col("last") + 1),
    ).explode("row", empty_as_null=False)
    own = plan.events.select("station", "kind", "call", "stop_sequence", "planned_s")[rows["row"]]
    return rows.hstack(own).with_columns(col("planned_s") + col("shift_s"))


def _screened(rows: pl.DataFrame, events: pl.DataFrame, limits: IngestSettings) -> pl.DataFrame:
    calls = events.select("update", "call", "planned_s").unique(["update", "call"], keep="first")
    rows = rows.join(calls, on=["update", "call"], how="left", maintain_order="left")
    lateness = (
        pl.coalesce(
            col(f"{kind}_s") - pl.coalesce("planned_s", f"{kind}_planned_s"), f"{kind}_delay_s"
        )
        for kind in _KINDS
    )
    earliest_s, latest_s = -limits.max_early_hours * 3600, limits.max_late_hours * 3600
    is_plausible = pl.all_horizontal(
        one.is_between(earliest_s, latest_s).fill_null(True) for one in lateness
    )
    is_near = (STOP_TIME_S - col("said_s")).abs() <= limits.max_run_days * 24 * 3600
    is_unknown = col("station").is_null() & (col("is_added") | col("stop_id").is_not_null())
    is_lost = pl.when("is_added").then(is_unknown).otherwise(col("call").is_null())
    rule = (
        pl.when("is_bare")
        .then(None)
        .when(is_lost & is_unknown)
        .then(pl.lit("stop_is_known"))
        .when(is_lost)
        .then(pl.lit("stop_is_on_trip"))
        .when(~(is_plausible & is_near.fill_null(True)))
        .then(pl.lit("delay_is_plausible"))
    )
    return rows.with_columns(col("rule").fill_null(rule)).drop("planned_s")


def _along_trips(events: pl.DataFrame, rows: pl.DataFrame) -> pl.DataFrame:
    """A delay carries on down the trip, over skipped stops, up to the next time or NO_DATA."""
    stops = rows.select("update", "call", "index", "relation", r"^(arrival|departure)_(delay_)?s$")
    firsts = rows.group_by("update").agg(col("is_bare").first(), first_index=col("index").min())
    events = events.join(stops, on=["update", "call"], how="left", maintain_order="left").join(
        firsts, on="update", how="left", maintain_order="left"
    )
    planned, update = col("planned_s"), col("update")
    is_first, is_last = (update.ne_missing(update.shift(n)) for n in (1, -1))
    is_skipped, has_no_data = (col("relation").eq_missing(n) for n in (_SKIPPED, _NO_DATA))
    arrival, departure = (
        pl.when(~is_skipped & ~has_no_data).then(
            pl.coalesce(f"{kind}_s", planned + col(f"{kind}_delay_s"))
        )
        for kind in _KINDS
    )
    events = events.with_columns(
        own_s=pl.when(kind=pl.lit("departure"))
        .then(departure)
        .when(kind=pl.lit("pass"))
        .then(pl.coalesce(departure, arrival))
        .otherwise(pl.coalesce(arrival, pl.when(is_last).then(departure)))
    )
    # The plan has no arrival at the origin, but a train that comes late leaves late.
    seed_s = pl.coalesce("own_s", pl.when(is_first).then(arrival.clip(planned))) - planned
    source = pl.when(seed_s.is_not_null() | has_no_data | is_first).then(pl.int_range(pl.len()))
    events = events.with_columns(seed_s=seed_s, source=source.forward_fill())
    # A whole trip's delay says nothing of the stops that it has passed.
    ahead_s = planned + col("trip_delay_s")
    by_trip = pl.when(~has_no_data.gather("source"), ahead_s > col("said_s")).then(ahead_s)
    carried_s = pl.coalesce(planned + col("seed_s").gather("source"), by_trip)
    time_s = pl.coalesce(
        "own_s", carried_s.clip(upper_bound=col("own_s").backward_fill().over("update"))
    )
    is_past, is_own = col("time_s") <= col("said_s"), col("own_s").is_not_null()
    word = (
        pl.when("is_cancelled")
        .then(pl.lit("cancelled"))
        .when(is_skipped)
        .then(pl.lit("skipped"))
        .when(is_past)
        .then(pl.when(is_own).then(pl.lit("actual")).otherwise(pl.lit("inferred")))
        .when(~is_past)
        .then(pl.when(is_own).then(pl.lit("estimate")).otherwise(pl.lit("carried")))
        .when(has_no_data.gather("source") | col("is_bare") & col("trip_delay_s").is_null())
        .then(pl.lit("unknown"))
    )
    return _as_statements(
        events.with_columns(time_s=pl.when(~col("is_cancelled"), ~is_skipped).then(time_s))
        .with_columns(
            word=word, index=pl.coalesce("index", col("index").gather("source"), "first_index")
        )
        .drop_nulls("word")
    )


def _of_added_trips(rows: pl.DataFrame, trips: pl.DataFrame) -> pl.DataFrame:
    """Such a trip has planned times only where it states them, or states both time and delay."""
    sides = (
        rows.select(
            *("update", "index", "station", "relation"),
            kind=pl.lit(kind),
            time_s=col(f"{kind}_s").fill_null(col(f"{kind}_planned_s") + col(f"{kind}_delay_s")),
            planned_s=col(f"{kind}_planned_s").fill_null(col(f"{kind}_s") - col(f"{kind}_delay_s")),
        )
        for kind in _KINDS
    )
    word = (
        pl.when(relation=_SKIPPED)
        .then(pl.lit("skipped"))
        .when(col("time_s") <= col("said_s"), col("relation") != _NO_DATA)
        .then(pl.lit("actual"))
        .when(col("time_s") > col("said_s"), col("relation") != _NO_DATA)
        .then(pl.lit("estimate"))
        .otherwise(pl.lit("unknown"))
    )
    return _as_statements(
        pl.concat(sides)
        .filter(pl.coalesce("time_s", "planned_s").is_not_null())
        .sort("index", "kind")
        .join(trips.select(_OF_TRIP), on="update", maintain_order="left")
        .with_columns(word=word)
    )


def _as_statements(events: pl.DataFrame) -> pl.DataFrame:
    return events.select("file", "index", "made_s", *STATEMENTS).cast({"word": WORD})
