"""The day that a clock time falls on.

A report's lead time places it in its run: its planned time, or its actual time in a piece
that has no planned times.
"""

import polars as pl

from knockon.clock import DAY_S
from knockon.ingest.runs.pieces import STARTS_PIECE

# In running order a clock may go back by the hour that happens twice; further is the next day.
_BACK_S = 3600
# Out of order, a clock this far before the run's start is still on the same day.
_BEFORE_START_S = 6 * 3600
col = pl.col
_DAY_START_S = col("service_date").cast(pl.Int64) * DAY_S


def within_a_day(clock_s: pl.Expr, earliest_s: pl.Expr) -> pl.Expr:
    """The first time from `earliest_s` on at which the clock reads so."""
    return earliest_s + (clock_s - earliest_s) % DAY_S


def with_lead_times(reports: pl.DataFrame, in_order: bool) -> pl.DataFrame:
    """Adds `lead_wall_s`, `lead_offset_s`, `is_planned`, and whether the piece `has_plan` or is
    `adrift`: known only by clock times, which a run that is already loaded may move by days.
    """
    is_planned = col("planned_wall_s").is_not_null()
    reports = reports.with_columns(is_planned=is_planned, has_plan=is_planned.any().over("piece"))
    reports = reports.with_columns(
        pl.when("has_plan")
        .then(f"planned_{part}")
        .otherwise(f"actual_{part}")
        .alias(f"lead_{part}")
        for part in ("wall_s", "dated", "offset_s")
    )
    reports = reports.with_columns(adrift=~col("lead_dated").any().over("piece"))
    if reports["lead_wall_s"].has_nulls():
        reports = _filled(reports)
    if not reports["lead_dated"].all():
        reports = _unwrapped(reports, in_order)
    planned = pl.when("is_planned").then("lead_wall_s")
    return reports.with_columns(planned_wall_s=planned).drop("lead_dated", "planned_dated")


def _filled(reports: pl.DataFrame) -> pl.DataFrame:
    """A report without a lead time keeps its place beside its neighbour."""
    own = pl.when(col("lead_wall_s").is_not_null()).then("index")
    neighbour = own.forward_fill().backward_fill().over("piece").fill_null(col("index"))
    lead = col("lead_wall_s", "lead_dated", "lead_offset_s")
    reports = reports.with_row_index().with_columns(lead.gather(neighbour)).drop("index")
    return reports.with_columns(col("lead_wall_s").fill_null(0))


def _unwrapped(reports: pl.DataFrame, in_order: bool) -> pl.DataFrame:
    clock_s = col("lead_wall_s")
    is_fixed = STARTS_PIECE | col("lead_dated")
    fixed_s = pl.when("lead_dated").then(clock_s).otherwise(_DAY_START_S + clock_s)
    step_s = within_a_day(clock_s.diff().fill_null(0), pl.lit(-_BACK_S))
    reports = reports.with_columns(
        walked_s=step_s.cum_sum(),
        is_odd=~STARTS_PIECE
        & col("adrift")
        & ~clock_s.diff().is_between(-_BACK_S, _BEFORE_START_S),
    ).with_columns(
        lead_wall_s=pl.when(is_fixed).then(fixed_s - col("walked_s")).forward_fill()
        + col("walked_s")
    )
    odd = reports.filter("is_odd")["piece"].unique()
    reports = reports.drop("walked_s", "is_odd")
    doubtful = reports.with_row_index().filter(col("piece").is_in(odd.implode()))
    if doubtful.is_empty():
        return reports
    lead = reports["lead_wall_s"].scatter(doubtful["index"], _rechecked(doubtful, in_order))
    return reports.with_columns(lead)


def _rechecked(reports: pl.DataFrame, in_order: bool) -> pl.Series:
    """Lead times of pieces whose clocks jump, which may be midnight or rows out of order."""
    kind, index, lead_s = col("kind"), col("index"), col("lead_wall_s")
    reports = reports.with_columns(
        origin=(kind == "departure").all().over("piece", "station"),
        terminus=(kind == "arrival").all().over("piece", "station"),
    )
    origins, termini = index.filter("origin"), index.filter("terminus")
    several = (origins.len() > 1) & (termini.min() < origins.max())
    shuffled = (
        (origins.len() == 1)
        & (termini.len() == 1)
        & ((origins.min() > index.min()) | (termini.max() < index.max()))
    )
    clock_s = lead_s % DAY_S
    first_s = clock_s.filter("origin").first().fill_null(clock_s.first())
    earliest_s = (
        pl.when(col("source_sequence").first().is_not_null())
        .then(None)
        .when(several & (origins.len() == termini.len()))
        .then(clock_s.filter("origin").min())
        .when(shuffled | (not in_order))
        .then(first_s - _BEFORE_START_S)
    )
    reports = reports.with_columns(
        within_a_day(lead_s, _DAY_START_S + earliest_s.over("piece"))
        .fill_null(lead_s)
        .alias("lead_wall_s")
    )
    days_early = (lead_s.min().over("piece") - _DAY_START_S) // DAY_S
    return reports.select(lead_s - days_early * DAY_S).to_series()
