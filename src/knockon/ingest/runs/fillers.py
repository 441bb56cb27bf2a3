"""00:00 where a source means "no time", told from a real midnight by the rest of the run."""

import polars as pl

from knockon.clock import DAY_S
from knockon.ingest.logs.checking import noted
from knockon.ingest.runs.pieces import STARTS_PIECE

_HOUR_S = 3600
col = pl.col


def without_fillers(reports: pl.DataFrame, in_order: bool) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The reports, which are in pieces, and the cells that were set aside."""
    zero = {side: _clock_s(side) == 0 for side in ("planned", "actual")}
    doubtful = reports.select(col("piece").filter(zero["planned"] | zero["actual"]).unique())
    if doubtful.is_empty():
        return reports, noted(reports.clear(), "", col("kind"))
    pieces = reports.with_row_index().filter(col("piece").is_in(doubtful["piece"].implode()))
    # The arrival at an origin and the departure from a terminus, which are no events.
    is_outer = (
        STARTS_PIECE & (col("row") == col("row").shift(-1)) & (col("kind") == "arrival")
    ) | (STARTS_PIECE.shift(-1, fill_value=True) & (col("row") == col("row").shift()))
    pieces = pieces.with_columns(is_outer=is_outer.fill_null(False) & in_order)
    is_seen_then = (
        _from_midnight_s(pl.when(~zero["actual"]).then(_clock_s("actual"))) <= 3 * _HOUR_S
    )
    pieces = pieces.with_columns(planned=_is_filler("planned", in_order, is_seen_then))
    has_plan = col("planned_wall_s").is_not_null() & ~col("planned")
    pieces = pieces.with_columns(actual=_is_filler("actual", in_order, pl.lit(False)))
    pieces = pieces.with_columns(
        actual=pl.when(has_plan).then(zero["actual"] & _breaks_the_delay()).otherwise("actual")
    ).with_columns(col("actual").fill_null(False))
    set_aside = []
    for side in zero:
        fillers = pieces.filter(side)
        set_aside.append(noted(fillers, "midnight_is_real", f"{side}_" + col("kind")))
        reports = reports.with_columns(
            reports[f"{side}_{part}"].scatter(fillers["index"], empty)
            for part, empty in (("wall_s", None), ("offset_s", None), ("dated", False))
        )
    is_unseen = col("actual") | col("actual_wall_s").is_null()
    gone = pieces.filter(
        ~has_plan, col("planned") | col("actual"), is_unseen | (col("is_outer") & col("planned"))
    )
    if gone.height:
        reports = reports.remove(
            pl.int_range(pl.len()).is_in(gone["index"].cast(pl.Int64).implode())
        )
    return reports, pl.concat(set_aside)


def _clock_s(side: str) -> pl.Expr:
    return col(f"{side}_wall_s") % DAY_S


def _from_midnight_s(clock_s: pl.Expr) -> pl.Expr:
    return pl.min_horizontal(clock_s % DAY_S, -clock_s % DAY_S)


def _is_filler(side: str, in_order: bool, is_vouched_for: pl.Expr) -> pl.Expr:
    """A real midnight lies between an evening's time and a morning's, or near the run's end."""
    clock_s = _clock_s(side)
    other_s = pl.when(clock_s != 0).then(clock_s)
    before_s = (DAY_S - other_s.forward_fill()).over("piece")
    after_s = other_s.backward_fill().over("piece")
    gap_s = pl.coalesce(before_s, after_s)
    if in_order:
        is_astray = pl.coalesce(before_s + after_s >= DAY_S - _HOUR_S, gap_s > 8 * _HOUR_S)
    else:
        is_astray = _from_midnight_s(other_s).min().over("piece") > 8 * _HOUR_S
    is_only_zeros = ((clock_s == 0).sum() > 2) & (other_s.count() == 0)
    is_astray = is_astray.fill_null(is_only_zeros.over("piece")) & ~is_vouched_for.fill_null(False)
    # A source that fills one run's ends fills them all, also where midnight would fit.
    fills_ends = ((clock_s == 0) & col("is_outer") & (gap_s > _HOUR_S)).any().over("file")
    return ((clock_s == 0) & (is_astray | (col("is_outer") & fills_ends))).fill_null(False)


def _breaks_the_delay() -> pl.Expr:
    """Whether an actual time's delay is far from those reported before it and after it."""
    delay_s = _clock_s("actual") - _clock_s("planned")
    sure_s = pl.when(_clock_s("actual") != 0, ~col("planned")).then(delay_s)
    jump_s = pl.min_horizontal(
        _from_midnight_s(delay_s - near_s.over("piece"))
        for near_s in (sure_s.forward_fill(), sure_s.backward_fill())
    )
    is_astray = pl.coalesce(jump_s > _HOUR_S, _from_midnight_s(delay_s) > 3 * _HOUR_S)
    return is_astray & ~(_from_midnight_s(delay_s - col("stated_delay_s")) == 0).fill_null(False)
