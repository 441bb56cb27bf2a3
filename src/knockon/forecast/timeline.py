"""Events as whole seconds and row numbers, which is how the forecast looks things up."""

import polars as pl

col = pl.col

INPUTS = (
    *("run_id", "service_date", "train", "sequence", "station", "kind"),
    *("planned", "actual", "priority", "km"),
)
# May be absent: a cancellation counts from this time, and one with no time is never used.
CANCELLED_AT = "cancelled_at"
POINT = ["station", "kind"]
SECTION = ["from_station", "station"]
# The way from one reporting event to the next. A stop's `came_from` tells its direction.
STRETCH = ["came_from", "from_station", "station"]
LINK = [*STRETCH, "from_kind", "kind"]
# A point that reports less often than this says nothing by its silence.
REPORTING = 0.5
# Wider than any span of seconds, so that groups lifted by it cannot overlap.
_APART = 2**36


def inputs(events: pl.DataFrame) -> pl.DataFrame:
    known = col(CANCELLED_AT) if CANCELLED_AT in events.columns else pl.lit(None)
    return events.select(*INPUTS, known.cast(pl.Datetime("us", "UTC")).alias(CANCELLED_AT))


def timeline(events: pl.DataFrame, zone: str) -> pl.DataFrame:
    """One row an event, in running order. `event` is the row's number, and `run` its run's."""
    local = col("planned").dt.convert_time_zone(zone)
    return with_reports(
        inputs(events)
        .sort("service_date", "run_id", "sequence")
        .with_columns(
            event=pl.int_range(pl.len(), dtype=pl.Int32),
            run=pl.struct("service_date", "run_id").rle_id(),
            planned_s=col("planned").dt.epoch("s"),
            minute=local.dt.hour().cast(pl.Int16) * 60 + local.dt.minute(),
        )
    )


def with_reports(runs: pl.DataFrame) -> pl.DataFrame:
    """An actual time is dropped if the run had already reported from further on.

    That was plain when the time came in, so nothing is borrowed from the future.
    """
    actual = col("actual").dt.epoch("s")
    in_order = actual <= actual.cum_min(reverse=True).over("run")
    return runs.with_columns(
        cancelled_s=col(CANCELLED_AT).dt.epoch("s"), actual_s=pl.when(in_order).then(actual)
    ).with_columns(delay_s=col("actual_s") - col("planned_s"))


def linked(line: pl.DataFrame) -> pl.DataFrame:
    """Join each reporting event to the one before it on its run. Needs `reliability`."""
    line = line.with_columns(reporting=col("reliability") >= REPORTING)
    latest = pl.when("reporting").then("event").forward_fill().shift()
    on_own_run = col("run").gather(latest) == col("run")
    return with_changes(
        line.with_columns(from_event=pl.when(col("reporting") & on_own_run).then(latest))
        .with_columns(
            from_station=col("station").gather("from_event"),
            from_kind=col("kind").gather("from_event"),
            link_s=col("planned_s") - col("planned_s").gather("from_event"),
        )
        .with_columns(
            came_from=pl.when(col("from_station") == col("station"))
            .then(col("from_station").gather("from_event").fill_null(""))
            .otherwise("from_station"),
        )
    )


def with_changes(runs: pl.DataFrame) -> pl.DataFrame:
    """The delay with which each link was entered, and its change. Some whole runs will do."""
    before_s = col("delay_s").gather(pl.int_range(pl.len()) - col("event") + col("from_event"))
    return runs.with_columns(from_delay_s=before_s, change_s=col("delay_s") - before_s)


def at(table: pl.DataFrame, name: str, row: pl.Expr | str) -> pl.Expr:
    """The table's column `name` at these row numbers."""
    return pl.lit(table[name]).gather(row)


def with_rows(line: pl.DataFrame, rows: pl.DataFrame) -> pl.DataFrame:
    """The timeline with these values in place of its own, at each one's `event`."""
    rows = rows.sort("event")
    return line.with_columns(
        line[new.name].clone().scatter(rows["event"], new) for new in rows.drop("event")
    )


def running_sum(value: pl.Expr, group: str) -> pl.Expr:
    """Like `cum_sum().over(group)` for rows in group order, and many times faster.

    Values are rounded to whole numbers, so a sum is exact whichever groups come before it.
    """
    whole = value.fill_null(0).round().cast(pl.Int64)
    return whole.cum_sum() - (whole.cum_sum() - whole).gather(_first_row(group))


def running_max(value: pl.Expr, group: str) -> pl.Expr:
    """The greatest whole number so far in each numbered group: null until there is one."""
    lift = col(group).cast(pl.Int64) * _APART
    found = (value.round().cast(pl.Int64) + lift).cum_max().forward_fill() - lift
    return pl.when(found > -_APART // 2).then(found)


def _first_row(group: str) -> pl.Expr:
    starts = col(group).ne_missing(col(group).shift())
    return pl.when(starts).then(pl.int_range(pl.len())).forward_fill()
