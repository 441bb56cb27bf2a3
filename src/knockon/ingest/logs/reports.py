"""A log's text rows, checked, as reports: one for each arrival, pass or departure.

A report's `planned_wall_s` and `actual_wall_s` are on the zone's wall clock: seconds since 1970
if `<time>_dated`, else since midnight. `<time>_offset_s` is set where the text gave an offset.
"""

from collections.abc import Callable, Sequence
from functools import partial

import polars as pl

from knockon.clock import DAY_S
from knockon.ingest.files import values
from knockon.ingest.logs.log import Layout
from knockon.ingest.logs.profiles import field_text, holds
from knockon.ingest.logs.zones import to_wall
from knockon.schemas.events import KINDS
from knockon.schemas.logs import broken_rules, row_rules
from knockon.settings.ingest import TIME_FIELDS, IngestSettings, LogField

_TYPES: dict[str, pl.DataType] = {
    "service_date": pl.Date(),
    **dict.fromkeys(("run_id", "train", "station", "operator", "train_class"), pl.String()),
    **dict.fromkeys(("cause", "cancellation_cause", "platform", "vehicle"), pl.String()),
    **dict.fromkeys(("sequence", "priority"), pl.Int32()),
    **dict.fromkeys(("cancelled", "passing"), pl.Boolean()),
    "km": pl.Float64(),
}
col = pl.col


def checked_rows(
    rows: pl.DataFrame, layout: Layout, limits: IngestSettings
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The good rows' values, and `row`, `rule` and `field` for each of the others."""
    profile = layout.profile
    text = rows.select(**{field: field_text(profile, field) for field in profile.columns})
    times = [field for field in TIME_FIELDS if field in profile.columns]
    parsed = rows.select("row", "file", "surplus").with_columns(
        *(
            c
            for field in profile.columns
            if field not in times
            for c in _parsed(text[field], layout)
        ),
        *_times(text.select(times), layout),
        **{
            f"{field}_withdrawn": rows.select(holds(condition)).to_series()
            for field, condition in profile.withdrawn_if.items()
        },
    )
    faults = broken_rules(row_rules(profile.columns, limits), parsed)
    rejects = faults.select("rule", row=pl.lit(parsed["row"]).gather("index"), field="column")
    return (
        parsed.join(rejects, on="row", how="anti", maintain_order="left")
        if faults.height
        else parsed
    ), rejects


def to_reports(rows: pl.DataFrame, zone: str) -> pl.DataFrame:
    """In the rows' order, and within a row in the order of KINDS."""
    absent = [pl.lit(None, kind).alias(name) for name, kind in _TYPES.items() if name not in rows]
    rows = rows.with_columns(absent).with_row_index("index")
    times = _event_times(rows) if "kind" in rows else _call_times(rows)
    reports = rows.select(
        *("row", "file", "service_date", "train", "station", "operator", "train_class"),
        *("priority", "km", "cancelled", "platform", "vehicle"),
        public_s=pl.lit(None, pl.Int64),
        cancelled_at_s=pl.lit(None, pl.Int64),
        source_run_id="run_id",
        source_sequence="sequence",
        cause=pl.coalesce("cause", "cancellation_cause"),
        called_off=pl.lit(None, pl.Boolean)
        if "cancellation_cause_given" not in rows
        else col("cancellation_cause").is_not_null(),
    )[times["index"]].hstack(times.drop("index"))
    if "kind" not in rows:
        # A call is marked as a whole, but a train that was seen to arrive did arrive.
        reports = reports.with_columns(col("cancelled") & col("actual_wall_s").is_null())
    return _on_the_wall(_on_the_wall(reports, "planned", zone), "actual", zone)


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
        **dict.fromkeys(("sequence", "priority"), values.integers),
        **dict.fromkeys(("cancelled", "passing"), values.flags),
    }
    distinct = text.drop_nulls().unique()
    found = readers.get(text.name, values.identifiers)(distinct)
    places = _places(text, distinct)
    given = (found.is_not_null() | ~distinct.is_in(values.BLANKS)).gather(places).fill_null(False)
    return found.gather(places).alias(text.name), given.alias(f"{text.name}_given")


def _times(text: pl.DataFrame, layout: Layout) -> Sequence[pl.Series]:
    """Each time as its clock, with `<time>_date`, `<time>_offset_s` and `<time>_given`."""
    distinct = pl.concat([cells.unique() for cells in text]).drop_nulls().unique()
    found = values.moments(distinct, layout.date_order)
    found = found.with_columns(given=~distinct.is_in(values.BLANKS))
    columns: list[pl.Series] = []
    for cells in text:
        places = _places(cells, distinct)
        columns += [
            found["clock_s"].gather(places).alias(cells.name),
            found["given"].gather(places).fill_null(False).alias(f"{cells.name}_given"),
            *(
                _gathered(found[part], places).alias(f"{cells.name}_{part}")
                for part in ("date", "offset_s")
            ),
        ]
    return columns


def _gathered(part: pl.Series, places: pl.Series) -> pl.Series:
    return part.gather(places) if part.count() else part.clear(len(places))


def _places(text: pl.Series, distinct: pl.Series) -> pl.Series:
    """Where each cell stands among the distinct ones."""
    if len(distinct) < 2**16:  # Quicker than a join, until the Enum itself is slow to build.
        return text.cast(pl.Enum(distinct)).to_physical().cast(pl.UInt32)
    numbered = distinct.to_frame("cell").with_row_index()
    return text.to_frame("cell").join(numbered, "cell", "left", maintain_order="left")["index"]


def _event_times(rows: pl.DataFrame) -> pl.DataFrame:
    return rows.select("index", "kind", *_side(rows, "planned", ""), *_side(rows, "actual", ""))


def _call_times(rows: pl.DataFrame) -> pl.DataFrame:
    timed = {
        kind: pl.any_horizontal(
            pl.lit(False),
            *(
                col(field).is_not_null()
                for field in (f"planned_{kind}", f"actual_{kind}")
                if field in rows
            ),
        )
        for kind in KINDS
    }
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
    return (
        pl.concat(
            rows.lazy()
            .select(
                "index",
                pl.when(passing).then(pl.lit("pass")).otherwise(pl.lit(kind)).alias("kind"),
                *_side(rows, "planned", f"_{kind}"),
                *_side(rows, "actual", f"_{kind}"),
                is_reported=is_reported[kind],
            )
            .filter("is_reported")
            .drop("is_reported")
            for kind in KINDS
        )
        .sort("index", maintain_order=True)
        .collect()
    )


def _side(rows: pl.DataFrame, side: str, suffix: str) -> list[pl.Expr]:
    def part(name: str, dtype: type[pl.DataType]) -> pl.Expr:
        return (
            col(f"{side}{suffix}{name}") if f"{side}{suffix}{name}" in rows else pl.lit(None, dtype)
        )

    day = part("_date", pl.Date).cast(pl.Int64)
    columns = [
        (day.fill_null(0) * DAY_S + part("", pl.Int64)).alias(f"{side}_wall_s"),
        day.is_not_null().alias(f"{side}_dated"),
        part("_offset_s", pl.Int64).alias(f"{side}_offset_s"),
    ]
    withdrawn = part("_withdrawn", pl.Boolean).fill_null(False).alias("withdrawn")
    return [*columns, withdrawn] if side == "actual" else columns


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
