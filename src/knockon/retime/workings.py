"""Each train's usual plan, and how its runs kept to it.

A number may stand for other times or stops on Saturdays, or before a change of timetable. Each such
plan is a working, and only runs of one working can share their shifts.
"""

from datetime import timedelta

import polars as pl

from knockon.network.sides import with_sides
from knockon.network.steps import FEWEST_STEPS, LATE_S, before, usual

col = pl.col

HALF_MINUTE_S = 30
# A quarter of runs are this quick, so the time is one that a train can be asked to keep.
_LEAST_QUANTILE = 0.25
# A working that has not run for this long has left the timetable.
_CURRENT = timedelta(days=14)
# Drivers with time in hand ease off. Less of a difference than this may be the clocks' rounding.
_HURRYING_S, _EASING_S = 180, 90
_FEWEST_OWN = 3
_JITTER_S = 5
_HALVES_SHARE = 0.05
_PLACE = ("from_station", "from_kind", "station", "kind")


def with_workings(events: pl.DataFrame, zone: str) -> pl.DataFrame:
    """Events in running order, numbered by `event`, each at a `position` of its run's `working`.

    A train `leaves` a point with its last event there, and then not before its time. `stood_s` is
    how long it stood, or ran gently, only to wait for its time. `leeway_s` is how much later that
    time could have been without holding it, or null where it does not wait.
    """
    run, station, delay_s = col("run"), col("station"), col("delay_s")
    local = col("planned").dt.convert_time_zone(zone).dt.replace_time_zone(None)
    clock_s = (local - col("service_date").cast(pl.Datetime)).dt.total_seconds()
    call = col("call")
    nearest_s = pl.min_horizontal(delay_s.forward_fill(), delay_s.backward_fill()).over(run)
    waited = (col("is_dwell") | col("eases")) & (delay_s < LATE_S)
    idle_s = col("took_s") - col("least_s") - delay_s.clip(0)
    return (
        with_sides(events)
        .with_row_index("event")
        .with_columns(
            run=col("run_id").rle_id(),
            call=pl.struct("run_id", "station").rle_id(),
            planned_s=col("planned").dt.epoch("s"),
            delay_s=pl.when(~col("cancelled")).then(delay_s.cast(pl.Int64)),
            clock_s=clock_s,
        )
        .with_columns(
            position=pl.int_range(pl.len()).over(run),
            working=(pl.struct("train", "station", "kind", "clock_s").hash() // 2**16)
            .sum()
            .over(run),
            from_station=before("station"),
            from_kind=before("kind"),
            allowed_s=col("planned_s") - before("planned_s"),
            lost_s=delay_s - before("delay_s"),
            is_dwell=before("station").eq_missing(station),
            is_end=(call == call.min().over(run)) | (call == call.max().over(run)),
            is_last=run.is_last_distinct(),
            likely_s=nearest_s.fill_null(0),
        )
        .with_columns(
            took_s=col("allowed_s") + col("lost_s"),
            leaves=call.is_last_distinct() & ~col("is_last"),
        )
        .with_columns(hurried_s=_hurried_s())
        .with_columns(eases=col("hurried_s").is_not_null())
        .with_columns(least_s=pl.min_horizontal(_least_s(), "hurried_s"))
        .with_columns(
            stood_s=(waited * idle_s.clip(0)).fill_null(0),
        )
        .with_columns(
            leeway_s=pl.when(col("stood_s") > 0)
            .then(0)
            .when("leaves")
            .then(col("likely_s").clip(0))
        )
    )


def usual_runs(events: pl.DataFrame, fewest: int) -> pl.DataFrame:
    """The timed runs of each train's commonest working in its newest days, if there are enough."""
    day = col("service_date")
    runs = events.group_by("run").agg(
        col("train", "working", "service_date").first(), timed=col("delay_s").count() > 1
    )
    workings = (
        runs.with_columns(current=day > day.max() - _CURRENT)
        .group_by("train", "working")
        .agg(col("current", "timed").sum(), last=day.max())
        .filter(col("current") > 0)
        .sort("current", "last", "working")
        .unique("train", keep="last")
        .filter(col("timed") >= fewest)
    )
    return runs.filter("timed").join(workings, on="working", how="semi").sort("run")


def tick_s(events: pl.DataFrame) -> int:
    """Half minutes where the timetable has them, else whole ones."""
    halves = events.select((col("clock_s") % 60 != 0).mean()).item() or 0
    return HALF_MINUTE_S if halves >= _HALVES_SHARE else 60


def _hurried_s() -> pl.Expr:
    """A late train's usual running time, where punctual ones take clearly longer. Else null."""
    took_s, left_s = col("took_s"), col("delay_s") - col("lost_s")
    alike = ("train_class", *_PLACE, "allowed_s")
    hurried_s, easy_s = (
        usual(pl.when(which).then(took_s), 0.5, *alike)
        for which in (left_s >= _HURRYING_S, left_s < LATE_S)
    )
    eases = ~col("is_dwell") & (pl.min_horizontal(easy_s, "allowed_s") - hurried_s >= _EASING_S)
    return pl.when(eases & easy_s.is_not_null() & (hurried_s > 0)).then(hurried_s.cast(pl.Int64))


def _least_s() -> pl.Expr:
    """Just what the plan allows where too few runs tell, and never more than that."""
    took_s = col("took_s")
    # Where clocks show whole minutes, the quartile alone can be most of a minute too short.
    quicker_half_s = took_s.drop_nulls().sort().head((took_s.count() + 1) // 2).mean()
    quick_s = pl.max_horizontal(took_s.quantile(_LEAST_QUANTILE), quicker_half_s)
    of_class = pl.when(took_s.count() >= FEWEST_STEPS).then(quick_s).over("train_class", *_PLACE)
    own = pl.when(took_s.count() >= _FEWEST_OWN).then(quick_s).over("working", "position")
    # A train's own dwell includes its waiting for time, so only its running tells what it needs.
    least_s = pl.max_horizontal(of_class, own * ~col("is_dwell"), HALF_MINUTE_S)
    known = pl.when(own.is_not_null() & of_class.is_not_null()).then(least_s)
    # Clocks that are polled are a second or two out.
    return pl.min_horizontal((known / _JITTER_S).round().cast(pl.Int64) * _JITTER_S, "allowed_s")
