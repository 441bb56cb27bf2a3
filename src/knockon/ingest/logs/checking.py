"""A log's rows of text as values, and the rows and cells that break the rules."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date
from functools import partial

import polars as pl

from knockon.ingest.files import values
from knockon.ingest.logs.log import Layout
from knockon.ingest.logs.profiles import field_text, holds
from knockon.schemas.logs import broken_rules, row_rules
from knockon.settings.ingest import (
    DELAY_FIELDS,
    PUBLIC_FIELDS,
    TIME_FIELDS,
    IngestSettings,
    LogField,
)

FLAGS = (
    *("cancelled", "arrival_cancelled", "departure_cancelled"),
    *("passing", "run_deleted", "inferred"),
)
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
        **dict.fromkeys(FLAGS, values.flags),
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
