"""A log's text rows, checked, as reports: one for each arrival, pass or departure.

A report's `planned_wall_s` and `actual_wall_s` are on the zone's wall clock: seconds since 1970
if `<time>_dated`, else since midnight. `<time>_offset_s` is set where the text gave an offset.
`public_lag_s` and `stated_delay_s` count from the planned time.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from functools import partial

import polars as pl

from knockon.clock import DAY_S
from knockon.ingest.files import values
from knockon.ingest.logs.log import Layout
from knockon.ingest.logs.profiles import field_text, holds
from knockon.ingest.logs.zones import to_utc, to_wall
from knockon.schemas.logs import broken_rules, row_rules
from knockon.settings.ingest import (
    DELAY_FIELDS,
    PUBLIC_FIELDS,
    TIME_FIELDS,
    IngestSettings,
    LogField,
)

_TEXTS = ("run_id", "train", "station", "operator", "train_class", "platform", "vehicle")
_FLAGS = ("cancelled", "arrival_cancelled", "departure_cancelled", "passing", "run_deleted")
_TYPES: dict[str, pl.DataType] = {
    "service_date": pl.Date(),
    **dict.fromkeys((*_TEXTS, "cause", "cancellation_cause"), pl.String()),
    **dict.fromkeys(("sequence", "priority"), pl.Int32()),
    **dict.fromkeys(_FLAGS, pl.Boolean()),
    "km": pl.Float64(),
}
_KINDS = ("arrival", "pass", "departure")
_MOMENTS: tuple[LogField, ...] = (*TIME_FIELDS, *PUBLIC_FIELDS, "cancelled_at")
# Without these a row is rejected. Any other cell that cannot be read costs only itself.
_VITAL = ("service_date", "run_id", "train", "station", "kind", *TIME_FIELDS)
col = pl.col


@dataclass(frozen=True)
class Checked:
    rows: pl.DataFrame  # the good rows' values
    rejects: pl.DataFrame  # `rule`, `row` and `field` for each of the other rows
    set_aside: pl.DataFrame  # the same, for each optional cell that is not read


def checked_rows(rows: pl.DataFrame, layout: Layout, limits: IngestSettings) -> Checked:
    profile = layout.profile
    text = rows.select(**{field: field_text(profile, field) for field in profile.columns})
    times = [field for field in _MOMENTS if field in profile.columns]
    parsed = rows.select(
        "row",
        "file",
        "surplus",
        *(c for cells in text.drop(times) for c in _parsed(cells, layout)),
        *_times(text.select(times), layout),
        **{f"{field}_withdrawn": holds(marks) for field, marks in profile.withdrawn_if.items()},
    )
    faults = broken_rules(row_rules(profile.columns, limits), parsed)
    rejects = faults.select("rule", row=pl.lit(parsed["row"]).gather("index"), field="column")
    if faults.height:
        parsed = parsed.join(rejects, on="row", how="anti", maintain_order="left")
    unread = (
        noted(
            parsed.select(col("row").filter(f"{field}_given", col(field).is_null())),
            "cell_is_readable",
            pl.lit(field),
        )
        for field in profile.columns
        if field not in _VITAL and parsed[f"{field}_given"].sum() > parsed[field].count()
    )
    return Checked(parsed, rejects, pl.concat([rejects.clear(), *unread]))


def noted(reports: pl.DataFrame, rule: str, field: pl.Expr) -> pl.DataFrame:
    """These reports as faults: `rule`, `row` and `field`."""
    return reports.with_columns(rule=pl.lit(rule), field=field).select("rule", "row", "field")


def to_reports(rows: pl.DataFrame, zone: str) -> pl.DataFrame:
    """In the rows' order, and within a row in running order."""
    absent = [pl.lit(None, kind).alias(name) for name, kind in _TYPES.items() if name not in rows]
    rows = _with_dwells(rows).with_columns(absent).with_row_index("index")
    times = _event_times(rows) if "kind" in rows else _call_times(rows)
    details = rows.select(
        *("row", "file", "service_date", "train", "station", "operator", "train_class"),
        *("priority", "km", "platform", "vehicle", "run_deleted"),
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


def files_with_local_times(rows: pl.DataFrame) -> list[int]:
    """The files that cannot be read without a zone."""
    fields = [field for field in TIME_FIELDS if field in rows]
    is_local = (col(field).is_not_null() & col(f"{field}_offset_s").is_null() for field in fields)
    return rows.filter(pl.any_horizontal(is_local))["file"].unique().to_list()


def _parsed(text: pl.Series, layout: Layout) -> Sequence[pl.Series]:
    readers: dict[LogField | str, Callable[[pl.Series], pl.Series]] = {
        "service_date": partial(values.dates, order=layout.date_order),
        "km": partial(values.numbers, decimal_comma=layout.decimal_comma, unit="km"),
        "kind": values.kinds,
        "sequence": values.integers,
        "priority": lambda cells: (rank := values.integers(cells)).set(rank < 1, None),
        **dict.fromkeys(_FLAGS, values.flags),
        **dict.fromkeys((*DELAY_FIELDS, "actual_dwell_s"), partial(_seconds, layout=layout)),
    }
    distinct = text.drop_nulls().unique()
    found = readers.get(text.name, values.identifiers)(distinct)
    places = _places(text.to_frame(), distinct).to_series()
    given = (found.is_not_null() | ~distinct.is_in(values.BLANKS)).gather(places).fill_null(False)
    return found.gather(places).alias(text.name), given.alias(f"{text.name}_given")


def _seconds(text: pl.Series, layout: Layout) -> pl.Series:
    in_minutes = text.name.endswith("_min")
    unit = "m(in(ute)?s?)?\\.?|'" if in_minutes else "s(ec(ond)?s?)?"
    number = values.numbers(text, layout.decimal_comma, unit) * (60 if in_minutes else 1)
    return number.round().cast(pl.Int32, strict=False).cast(pl.Int64)


def _times(text: pl.DataFrame, layout: Layout) -> Sequence[pl.Series]:
    """Each time as its clock, with `<time>_date`, `<time>_offset_s` and `<time>_given`."""
    if not text.width:
        return []
    distinct = pl.concat(cells[0] for cells in text.select(pl.all().unique().implode()))
    distinct = distinct.drop_nulls().unique()
    spelt = values.seconds_as_clocks(distinct) if layout.day_seconds else distinct
    found = values.moments(spelt, layout.date_order)
    # The first moment of a calendar, or a bare 0, is how programs write "no time".
    is_zero = ((col("clock_s") == 0) & (col("date") <= date(1970, 1, 1))).fill_null(False)
    is_given = ~(spelt.is_in([*values.BLANKS, "0"]) | is_zero)
    found = found.select(pl.when(is_given).then(pl.all()), given=is_given)
    columns: list[pl.Series] = []
    for places in _places(text, distinct):
        columns += [
            found["clock_s"].gather(places).alias(places.name),
            found["given"].gather(places).fill_null(False).alias(f"{places.name}_given"),
            *(
                _gathered(found[part], places).alias(f"{places.name}_{part}")
                for part in ("date", "offset_s")
            ),
        ]
    return columns


def _gathered(part: pl.Series, places: pl.Series) -> pl.Series:
    return part.gather(places) if part.count() else part.clear(len(places))


def _places(text: pl.DataFrame, distinct: pl.Series) -> pl.DataFrame:
    """Where each cell stands among the distinct ones."""
    if len(distinct) < 2**16:  # Quicker than a join, until the Enum itself is slow to build.
        return text.select(pl.all().cast(pl.Enum(distinct)).to_physical().cast(pl.UInt32))
    numbered = distinct.to_frame("cell").with_row_index()
    joined = (
        one.to_frame("cell").join(numbered, "cell", "left", maintain_order="left") for one in text
    )
    return pl.DataFrame([one["index"] for one in joined], text.columns)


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
