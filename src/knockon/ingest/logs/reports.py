"""A log's checked rows as reports: one for each arrival, pass or departure.

A report's `planned_wall_s` and `actual_wall_s` are on the zone's wall clock: seconds since 1970
if `<time>_dated`, else since midnight. `<time>_offset_s` is set where the text gave an offset.
`public_lag_s` and `stated_delay_s` count from the planned time.
"""

from collections.abc import Callable, Iterator
from functools import partial

import polars as pl

from knockon.clock import DAY_S
from knockon.ingest.logs.checking import FLAGS
from knockon.ingest.logs.zones import to_utc, to_wall

_TEXTS = ("run_id", "train", "station", "operator", "train_class", "platform", "vehicle")
_TYPES: dict[str, pl.DataType] = {
    "service_date": pl.Date(),
    **dict.fromkeys((*_TEXTS, "cause", "cancellation_cause"), pl.String()),
    **dict.fromkeys(("sequence", "priority"), pl.Int32()),
    **dict.fromkeys(FLAGS, pl.Boolean()),
    "km": pl.Float64(),
}
_KINDS = ("arrival", "pass", "departure")
col = pl.col


def to_reports(rows: pl.DataFrame, zone: str) -> pl.DataFrame:
    """In the rows' order, and within a row in running order."""
    absent = [pl.lit(None, kind).alias(name) for name, kind in _TYPES.items() if name not in rows]
    rows = _with_dwells(rows).with_columns(absent).with_row_index("index")
    times = _event_times(rows) if "kind" in rows else _call_times(rows)
    details = rows.select(
        *("row", "file", "service_date", "train", "station", "operator", "train_class"),
        *("priority", "km", "platform", "vehicle", "run_deleted", "inferred"),
        source_run_id="run_id",
        source_sequence="sequence",
        cause=pl.coalesce("cause", "cancellation_cause"),
        called_off=pl.lit(None, pl.Boolean)
        if "cancellation_cause_given" not in rows
        else col("cancellation_cause").is_not_null(),
        cancelled_at_s=_cancelled_at(rows, zone),
    )
    reports = details[times["index"]].hstack(times.drop("index"))
    for side in ("planned", "actual", "public"):
        reports = _on_the_wall(reports, side, zone)
    if "kind" in rows and rows["passing"].any():
        reports = _as_passes(reports, rows["passing"].fill_null(False))
    offsets_s = (col("public_offset_s") - col("planned_offset_s")).fill_null(0)
    lag_s = col("public_wall_s") - col("planned_wall_s") - offsets_s
    return reports.with_columns(
        public_lag_s=(lag_s + DAY_S // 2) % DAY_S - DAY_S // 2,
        # Sources go on stating a delay, mostly 0, for what did not run.
        stated_delay_s=pl.when(~col("cancelled").fill_null(False)).then("stated_delay_s"),
    ).drop("public_wall_s", "public_dated", "public_offset_s")


def _with_dwells(rows: pl.DataFrame) -> pl.DataFrame:
    if "actual_dwell_s" not in rows or "actual_departure" in rows or "actual_arrival" not in rows:
        return rows
    return rows.with_columns(
        actual_departure=col("actual_arrival") + col("actual_dwell_s"),
        actual_departure_date=pl.when(col("actual_dwell_s").is_not_null()).then(
            "actual_arrival_date"
        ),
        actual_departure_offset_s="actual_arrival_offset_s",
    )


def _cancelled_at(rows: pl.DataFrame, zone: str) -> pl.Expr | pl.Series:
    """A clock time alone is on the service date."""
    if "cancelled_at" not in rows:
        return pl.lit(None, pl.Int64)
    day = rows["cancelled_at_date"].fill_null(rows["service_date"])
    wall_s = day.cast(pl.Int64) * DAY_S + rows["cancelled_at"]
    return (wall_s - rows["cancelled_at_offset_s"]).fill_null(to_utc(wall_s, zone)["first_s"])


def _event_times(rows: pl.DataFrame) -> pl.DataFrame:
    def by_kind(of: Callable[[str], pl.Expr]) -> pl.Expr:
        return pl.when(kind=pl.lit("arrival")).then(of("arrival")).otherwise(of("departure"))

    return rows.select(
        "index",
        "kind",
        *_sides(rows, ""),
        stated_delay_s=by_kind(partial(_stated_delay_s, rows)),
        cancelled=_either(col("cancelled"), by_kind(lambda kind: col(f"{kind}_cancelled"))),
    )


def _call_times(rows: pl.DataFrame) -> pl.DataFrame:
    def is_timed(kind: str) -> pl.Expr:
        fields = (f"planned_{kind}", f"actual_{kind}", f"{kind}_delay_s", f"{kind}_delay_min")
        return pl.any_horizontal(
            pl.lit(False), *(col(f).is_not_null() for f in fields if f in rows)
        )

    timed = {kind: is_timed(kind) for kind in _KINDS}
    passing = col("passing").fill_null(False)
    # A call without any time may yet get its times from a timetable or another load.
    untimed = ~pl.any_horizontal(timed.values())
    is_reported = {
        "arrival": pl.when(passing)
        .then(timed["arrival"] & ~timed["departure"])
        .otherwise(timed["arrival"] | untimed),
        "pass": timed["pass"],
        "departure": timed["departure"] | untimed,
    }

    def events(kind: str) -> pl.LazyFrame:
        own = "arrival" if kind == "arrival" else "departure"
        # A call is marked as a whole, but a train that was seen to arrive did arrive.
        is_unseen = _part(rows, f"actual_{kind}", pl.Int64).is_null()
        return (
            rows.lazy()
            .select(
                "index",
                pl.when(passing).then(pl.lit("pass")).otherwise(pl.lit(kind)).alias("kind"),
                *_sides(rows, f"_{kind}"),
                stated_delay_s=_stated_delay_s(rows, own),
                cancelled=_either(col("cancelled") & is_unseen, col(f"{own}_cancelled")),
                is_reported=is_reported[kind],
            )
            .filter("is_reported")
            .drop("is_reported")
        )

    return pl.concat(map(events, _KINDS)).sort("index", maintain_order=True).collect()


def _either(flag: pl.Expr, other: pl.Expr) -> pl.Expr:
    """Null only where neither is given."""
    return pl.coalesce(flag | other, flag, other)


def _stated_delay_s(rows: pl.DataFrame, kind: str) -> pl.Expr:
    fields = (f"{kind}_delay_s", f"{kind}_delay_min", "delay_s", "delay_min")
    return pl.coalesce(*(field for field in fields if field in rows), pl.lit(None, pl.Int64))


def _part(rows: pl.DataFrame, name: str, dtype: type[pl.DataType]) -> pl.Expr:
    return col(name) if name in rows else pl.lit(None, dtype)


def _sides(rows: pl.DataFrame, suffix: str) -> Iterator[pl.Expr]:
    for side in ("planned", "actual", "public"):
        field = side + suffix
        day = _part(rows, f"{field}_date", pl.Date).cast(pl.Int64)
        yield (day.fill_null(0) * DAY_S + _part(rows, field, pl.Int64)).alias(f"{side}_wall_s")
        yield day.is_not_null().alias(f"{side}_dated")
        yield _part(rows, f"{field}_offset_s", pl.Int64).alias(f"{side}_offset_s")
    yield _part(rows, f"actual{suffix}_withdrawn", pl.Boolean).fill_null(False).alias("withdrawn")


def _as_passes(reports: pl.DataFrame, passing: pl.Series) -> pl.DataFrame:
    """A point that is passed is one event: its departure, helped out by the arrival before it."""
    call = pl.struct("file", "service_date", "source_run_id", "train", "station")
    follows = col("passing") & col("passing").shift() & (call == call.shift())
    follows &= (col("kind") == "departure") & (col("kind").shift() == "arrival")
    reports = reports.with_columns(passing=passing).with_columns(follows=follows.fill_null(False))
    actual = col("actual_wall_s", "actual_dated", "actual_offset_s")
    return (
        reports.with_columns(
            pl.when("follows", col("actual_wall_s").is_null())
            .then(actual.shift())
            .otherwise(actual),
            col("cause").fill_null(pl.when("follows").then(col("cause").shift())),
            kind=pl.when("passing").then(pl.lit("pass")).otherwise("kind"),
        )
        .remove(col("follows").shift(-1))
        .drop("passing", "follows")
    )


def _on_the_wall(reports: pl.DataFrame, side: str, zone: str) -> pl.DataFrame:
    """Date the clocks past 24:00, and restate times with an offset in the zone's own."""
    wall, dated, offset = (f"{side}_{part}" for part in ("wall_s", "dated", "offset_s"))
    day_s = col("service_date").cast(pl.Int64) * DAY_S
    is_past = (~col(dated) & (col(wall) >= DAY_S) & day_s.is_not_null()).fill_null(False)
    reports = reports.with_columns(
        pl.when(is_past).then(col(wall) + day_s).otherwise(wall).alias(wall), col(dated) | is_past
    )
    if not reports[offset].count():
        return reports
    utc_s = reports.select(col(wall) - col(offset) + pl.when(dated).then(0).otherwise(day_s))
    local = to_wall(utc_s.to_series(), zone) - utc_s.to_series()
    return reports.with_columns(
        col(wall) + (local - col(offset)).fill_null(0).alias(wall), local.alias(offset)
    )
