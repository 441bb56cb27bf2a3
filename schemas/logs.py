"""The rules that a running log's rows must keep. Each is named for what it claims."""

from collections.abc import Collection, Iterator, Sequence
from datetime import date, timedelta

import polars as pl

from knockon.clock import DAY_S
from knockon.settings.ingest import TIME_FIELDS, IngestSettings

_READABLE = {
    "date_is_readable": ("service_date",),
    "name_is_readable": ("run_id", "train", "station"),
    "kind_is_known": ("kind",),
    "time_is_readable": TIME_FIELDS,
}
Rule = tuple[str, str, pl.Expr]  # its name, the column that it is about, and its claim
col = pl.col


def row_rules(fields: Collection[str], limits: IngestSettings) -> list[Rule]:
    """For rows with each field's value, `<field>_given`, and `<time>_date`."""
    return list(_row_rules(fields, limits))


def event_rules(limits: IngestSettings) -> list[Rule]:
    """For events in each row's order, with their times in seconds since 1970."""
    days = col("due_s") // DAY_S - col("service_date").cast(pl.Int64)
    delay_h = (col("actual_s") - col("planned_s")) / 3600
    dwell_s = pl.when(col("row") == col("row").shift(), col("is_planned").shift()).then(
        col("due_s").diff()
    )
    return [
        ("time_is_near_service_date", "due_s", days.is_between(-2, limits.max_run_days)),
        ("departure_follows_arrival", "planned_s", ~col("is_planned") | (dwell_s >= 0)),
        (
            "delay_is_plausible",
            "actual_s",
            delay_h.is_between(-limits.max_early_hours, limits.max_late_hours),
        ),
    ]


def broken_rules(rules: Sequence[Rule], table: pl.DataFrame) -> pl.DataFrame:
    """`index`, `rule` and `column` of the first rule that each faulty row breaks."""
    faults = pl.DataFrame(schema={"index": pl.UInt32, "rule": pl.String, "column": pl.String})
    # Pandera takes longer to import than a day's log takes to load, so it is spared sound tables.
    if table.lazy().select(pl.all_horizontal(claim.all() for *_, claim in rules)).collect().item():
        return faults
    from knockon.schemas.enforcing import failure_cases

    cases = failure_cases(rules, table).select(col("index").cast(pl.UInt32), "column", rule="check")
    return cases.select(faults.columns).unique("index", keep="first", maintain_order=True)


def _row_rules(fields: Collection[str], limits: IngestSettings) -> Iterator[Rule]:
    yield "row_fits_header", "surplus", col("surplus").is_null()
    for field in ("service_date", "train" if "train" in fields else "run_id", "station", "kind"):
        if field in fields:
            yield "cell_is_filled", field, col(f"{field}_given")
    for rule, about in _READABLE.items():
        for field in (field for field in about if field in fields):
            yield rule, field, col(field).is_not_null() | ~col(f"{field}_given")
    latest = date.today() + timedelta(days=limits.max_days_ahead)
    for field in (field for field in ("service_date", *TIME_FIELDS) if field in fields):
        day = col(field if field == "service_date" else f"{field}_date")
        yield "date_is_plausible", field, day.is_between(limits.earliest_date, latest)
