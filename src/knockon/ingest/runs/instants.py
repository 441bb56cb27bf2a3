"""Wall-clock times as instants, through midnight and both changes of the clocks."""

import polars as pl

from knockon.clock import DAY_S
from knockon.ingest.logs.zones import to_utc
from knockon.ingest.runs.days import within_a_day
from knockon.ingest.runs.pieces import EARLY_S

# Whole-minute times may go back a little without the clocks having changed.
_SLACK_S = 300
col = pl.col


def with_planned_instants(reports: pl.DataFrame, zone: str) -> pl.DataFrame:
    """Adds `lead_s` and `planned_s` in UTC, and `due_s`, by which a run's events are ordered."""
    reports = _with_choices(reports, "lead", zone)
    # A run that begins in the repeated hour and goes on is shortest if it begins in the second.
    begins = col("second_s").first().is_not_null() & col("second_s").last().is_null()
    follows = pl.when(_known(reports, "after_s").is_between("first_s", "second_s", "right"))
    is_second = pl.coalesce(_order_shows("lead"), follows.then(True), begins.over("piece"))
    return reports.with_columns(lead_s=_chosen(reports, is_second)).with_columns(
        planned_s=pl.when("is_planned").then("lead_s"), due_s=col("lead_s") - col("skipped_s")
    )


def with_actual_instants(reports: pl.DataFrame, zone: str) -> pl.DataFrame:
    """Adds `actual_s` in UTC. A clock time takes its day from `planned_wall_s`."""
    near_s = pl.coalesce("planned_wall_s", "lead_wall_s")
    delay_s = within_a_day(col("actual_wall_s") - near_s, pl.lit(-EARLY_S))
    reports = reports.with_columns(delay_s=pl.when(~col("actual_dated")).then(delay_s))
    reports = _with_days_late(reports).with_columns(
        actual_wall_s=pl.coalesce(near_s + col("delay_s"), "actual_wall_s")
    )
    reports = _with_choices(reports, "actual", zone)
    is_second = pl.coalesce(_order_shows("actual"), _delay_shows(_known(reports, "last_delay_s")))
    return reports.with_columns(actual_s=_chosen(reports, is_second), undated=~col("actual_dated"))


def _chosen(reports: pl.DataFrame, is_second: pl.Expr) -> pl.Series:
    """Each time's instant. Only the few pieces that touch the repeated hour have a choice."""
    pieces = reports["piece"].filter(reports["second_s"].is_not_null())
    if pieces.is_empty():
        return reports["first_s"]
    places = reports["piece"].is_in(pieces.unique().implode()).arg_true()
    instants = reports[places].select(pl.coalesce(pl.when(is_second).then("second_s"), "first_s"))
    return reports["first_s"].scatter(places, instants.to_series())


def _known(reports: pl.DataFrame, name: str) -> pl.Expr:
    """What `matching.with_runs` tells of a run that is already loaded."""
    return col(name) if name in reports else pl.lit(None, pl.Int64)


def _with_choices(reports: pl.DataFrame, time: str, zone: str) -> pl.DataFrame:
    stated_s = col(f"{time}_wall_s") - col(f"{time}_offset_s")
    return reports.with_columns(to_utc(reports[f"{time}_wall_s"], zone)).with_columns(
        first_s=pl.coalesce(stated_s, "first_s"),
        second_s=pl.when(stated_s.is_null()).then("second_s"),
        skipped_s=pl.when(stated_s.is_null()).then("skipped_s").otherwise(0),
    )


def _with_days_late(reports: pl.DataFrame) -> pl.DataFrame:
    """A delay that creeps past 18 hours goes on growing, and does not become an early train."""
    if not (reports["delay_s"] > DAY_S // 2).any():
        return reports
    step_s = col("delay_s") - col("delay_s").forward_fill().shift()
    days = (step_s <= EARLY_S - DAY_S).cast(pl.Int64) - (step_s >= DAY_S - EARLY_S).cast(pl.Int64)
    return reports.with_columns(col("delay_s") + days.cum_sum().over("piece").fill_null(0) * DAY_S)


def _order_shows(time: str) -> pl.Expr:
    """Whether a time is in the repeated hour's second turn; null unless the clock steps back."""
    twice = pl.when(col("second_s").is_not_null()).then(f"{time}_wall_s")
    slack_s = _SLACK_S if time == "actual" else 0
    steps_back = (twice < twice.forward_fill().shift() - slack_s).fill_null(False)
    return pl.when(steps_back.any()).then(steps_back.cum_sum() > 0).over("piece")


def _delay_shows(last_delay_s: pl.Expr) -> pl.Expr:
    """Whether the second turn is nearer the delay just before; trains are seldom early."""
    near_s = pl.coalesce("planned_s", "lead_s")
    sure = pl.when(col("second_s").is_null()).then(col("first_s") - near_s)
    expected_s = pl.coalesce(sure.forward_fill(), last_delay_s, sure.backward_fill(), 0).over(
        "piece"
    )

    def surprise(choice: str) -> pl.Expr:
        delay_s = col(choice) - near_s
        return (delay_s - expected_s).abs() + 3 * (-delay_s).clip(lower_bound=0)

    return surprise("second_s") < surprise("first_s")
