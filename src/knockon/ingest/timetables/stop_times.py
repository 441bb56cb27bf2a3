"""A GTFS feed's stop_times.txt and frequencies.txt."""

import polars as pl

from knockon.clock import DAY_S
from knockon.errors import InputError
from knockon.ingest.files import values
from knockon.ingest.files.tables import is_blank
from knockon.ingest.timetables.account import Rule, is_among, is_read, is_unique
from knockon.ingest.timetables.feed import Feed, identifiers

# Frequencies multiply rows, so a few lines could fill the memory.
MAX_REPEATED_CALLS = 20_000_000
_TIMES = ("arrival_time", "departure_time")
_arrival_s, _departure_s = pl.col("arrival_s"), pl.col("departure_s")


def read_calls(
    feed: Feed, trips: pl.Series, passed_over: pl.Series, stops: pl.DataFrame
) -> pl.DataFrame:
    """`schemas.timetable.Calls` of these trips. One that cannot be put in order is left out."""
    table, account = feed.table("stop_times"), feed.account
    rows = account.open(
        table,
        *identifiers(table, "trip_id", "stop_id"),
        values.integers(table.rows["stop_sequence"]),
        *(values.clocks(table.rows[time]) for time in _TIMES),
        *(is_blank(table.rows[time]).alias(f"no_{time}") for time in _TIMES),
        travelled=values.numbers(table.rows["shape_dist_traveled"], decimal_comma=True),
        passenger_stop=values.integers(table.rows["pickup_type"]).ne_missing(1)
        | values.integers(table.rows["drop_off_type"]).ne_missing(1),
    )
    rows = account.screen(
        table,
        account.pass_over(rows, pl.col("trip_id").is_in(passed_over.implode())),
        is_among("trip_is_known", "trip_id", trips),
        is_among("stop_is_known", "stop_id", stops["stop_id"]),
        is_read("sequence_is_a_number", "stop_sequence"),
        *(rule for time in _TIMES for rule in _time_rules(time, feed.settings.max_run_days)),
        is_unique("stop_sequence", ["trip_id", "stop_sequence"]),
    )
    rows = _past_midnight(feed, rows.sort("trip_id", "stop_sequence"))
    in_order = (_arrival_s >= _departure_s.shift().forward_fill().over("trip_id")).fill_null(True)
    in_order &= (_departure_s >= _arrival_s).fill_null(True)
    between_times = pl.all_horizontal(
        _arrival_s.forward_fill().is_not_null(), _arrival_s.backward_fill().is_not_null()
    )
    rows = rows.with_columns(in_order=in_order)
    rows = account.screen(
        table,
        rows.with_columns(whole=pl.col("in_order").all().over("trip_id")),
        Rule("times_run_forward", "arrival_time", pl.col("in_order")),
        # Which of two times is the wrong one cannot be told.
        Rule("trip_is_in_order", "trip_id", pl.col("whole")),
        Rule("ends_are_timed", "arrival_time", between_times.over("trip_id")),
        Rule("trip_has_two_stops", "trip_id", pl.len().over("trip_id") > 1),
    )
    return _as_calls(_interpolated(feed, rows.join(stops, on="stop_id", maintain_order="left")))


def _time_rules(time: str, max_run_days: int) -> list[Rule]:
    blank = pl.col(f"no_{time}")
    return [
        Rule("time_is_readable", time, blank | pl.col(time).is_not_null()),
        Rule("time_is_within_run", time, blank | (pl.col(time) <= max_run_days * DAY_S)),
    ]


def _past_midnight(feed: Feed, rows: pl.DataFrame) -> pl.DataFrame:
    """GTFS writes 25:10, but some feeds and all spreadsheets write 01:10."""

    def wraps(step_s: pl.Expr) -> pl.Expr:
        return step_s.is_between(-DAY_S, -DAY_S // 2).fill_null(False).cast(pl.Int32)

    rows = rows.with_columns(
        arrival_s=pl.coalesce(_TIMES), departure_s=pl.coalesce(_TIMES[::-1])
    ).with_columns(
        running=wraps(_arrival_s - _departure_s.shift().forward_fill().over("trip_id")),
        standing=wraps(_departure_s - _arrival_s),
    )
    days = (pl.col("running") + pl.col("standing")).cum_sum().over("trip_id")
    if wrapped := rows.filter(days > 0)["trip_id"].n_unique():
        feed.account.notes.append(
            f"The times of {wrapped:,} trips start again at midnight, and were read as the next day"
        )
    return rows.with_columns(
        _arrival_s + (days - pl.col("standing")) * DAY_S, _departure_s + days * DAY_S
    )


def _interpolated(feed: Feed, rows: pl.DataFrame) -> pl.DataFrame:
    """Fill blank times by the distance given, else by that between stops, else evenly."""
    rows = rows.with_columns(interpolated=_arrival_s.is_null())
    if not (blank := rows["interpolated"].sum()):
        return rows
    feed.account.notes.append(f"{blank:,} stops have no times, and were given interpolated ones")
    measures = (pl.col("travelled"), _degrees_travelled(), pl.int_range(pl.len()))
    usable = (pl.when(~each.has_nulls(), each.diff().min() >= 0).then(each) for each in measures)
    along = pl.col("along")
    timed = pl.when(~pl.col("interpolated")).then(along)
    share = (along - timed.forward_fill()) / (timed.backward_fill() - timed.forward_fill())
    left_s, reached_s = _departure_s.forward_fill(), _arrival_s.backward_fill()
    time_s = (left_s + share.fill_nan(0) * (reached_s - left_s)).round().cast(pl.Int64)
    return rows.with_columns(along=pl.coalesce(usable).over("trip_id")).with_columns(
        _arrival_s.fill_null(time_s), _departure_s.fill_null(time_s)
    )


def _degrees_travelled() -> pl.Expr:
    north, east = pl.col("latitude"), pl.col("longitude")
    step = (north.diff() ** 2 + (east.diff() * north.radians().cos()) ** 2).sqrt()
    return pl.when(north.is_not_null()).then(step.fill_null(0).cum_sum())


def _as_calls(rows: pl.DataFrame) -> pl.DataFrame:
    """A train does not arrive at its origin, nor leave its terminus."""
    trip = pl.col("trip_id")
    goes_on = trip == trip.shift(-1)
    return rows.select(
        "trip_id",
        sequence=pl.int_range(1, pl.len() + 1, dtype=pl.Int32).over("trip_id"),
        station="station",
        next_station=pl.when(goes_on).then(pl.col("station").shift(-1)),
        arrival_s=pl.when(trip == trip.shift()).then(_arrival_s.cast(pl.Int32)),
        departure_s=pl.when(goes_on).then(_departure_s.cast(pl.Int32)),
        interpolated="interpolated",
        direction=pl.lit(None, pl.String),
        platform="platform",
        passenger_stop="passenger_stop",
        stop_id="stop_id",
        stop_sequence=pl.col("stop_sequence").cast(pl.Int64),
    )


def read_departures(feed: Feed, calls: pl.DataFrame, passed_over: pl.Series) -> pl.DataFrame:
    """`trip_id`, `start_s`: each departure of the trips that run at a frequency."""
    table, account = feed.table("frequencies"), feed.account
    start_s, end_s, headway_s = pl.col("start_time"), pl.col("end_time"), pl.col("headway_secs")
    rows = account.open(
        table,
        *identifiers(table, "trip_id"),
        *(values.clocks(table.rows[time]) for time in ("start_time", "end_time")),
        values.integers(table.rows["headway_secs"]),
    )
    rows = account.screen(
        table,
        account.pass_over(rows, pl.col("trip_id").is_in(passed_over.implode())),
        is_among("trip_is_known", "trip_id", calls["trip_id"].unique()),
        *(is_read("time_is_readable", time) for time in ("start_time", "end_time")),
        Rule("time_is_within_run", "end_time", end_s <= feed.settings.max_run_days * DAY_S),
        Rule("times_run_forward", "end_time", start_s <= end_s),
        Rule("headway_is_positive", "headway_secs", headway_s > 0),
    )
    size = ((end_s - start_s) / headway_s * pl.col("len")).sum()
    sized = rows.join(calls.group_by("trip_id").len(), on="trip_id")
    if sized.select(size).item() > MAX_REPEATED_CALLS:
        raise InputError(table.file, f"its headways make more than {MAX_REPEATED_CALLS:,} calls")
    starts = pl.int_ranges(start_s, pl.max_horizontal(end_s, start_s + 1), headway_s)
    return rows.select("trip_id", start_s=starts).explode("start_s").unique()
