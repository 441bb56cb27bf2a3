"""Actual times that run backwards, of which those that disagree with the rest are set aside."""

import polars as pl

from knockon.ingest.runs.stored import STARTS_RUN

# Two whole-minute times from different clocks may each be a minute out.
_ROUNDING_S = 120
col = pl.col


def without_backward_times(events: pl.DataFrame) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The events, which are in running order, and those of them that lost their actual time."""
    timed = (
        events.lazy()
        .select("run", "planned_s", "actual_s", index=pl.int_range(pl.len()))
        .drop_nulls()
        # Where the plan itself steps back, so may the train.
        .with_columns(back_s=pl.when(STARTS_RUN).then(0).otherwise(-col("planned_s").diff()))
        .select(
            "index",
            run=STARTS_RUN.cum_sum().cast(pl.Int64),
            at_s=col("actual_s") + col("back_s").clip(lower_bound=0).cum_sum(),
            delay_s=col("actual_s") - col("planned_s"),
        )
        .collect()
    )
    wrong = [timed["index"].clear()]
    while not (timed := _faulty_runs(timed)).is_empty():
        wrong.append(_disagreeing(timed))
        timed = timed.remove(col("index").is_in(wrong[-1].implode()))
    if (places := pl.concat(wrong).sort()).is_empty():
        return events, events.clear()
    lost = events[places].with_columns(
        col("row").fill_null(pl.lit(_latest_rows(events)).gather(places))
    )
    return events.with_columns(events["actual_s"].scatter(places, None)), lost


def _latest_rows(events: pl.DataFrame) -> pl.Series:
    """A time from an earlier load is put down to the row that contradicts it."""
    return events.select(col("row").max().over("run")).to_series()


def _faulty_runs(timed: pl.DataFrame) -> pl.DataFrame:
    # Each run's times are lifted above the last run's, so that one pass serves them all.
    lifted_s = col("run") * 2**36 + col("at_s")
    timed = timed.with_columns(back_s=lifted_s.cum_max() - lifted_s)
    faulty = timed.filter(col("back_s") > _ROUNDING_S)["run"].unique()
    return timed.filter(col("run").is_in(faulty.implode()))


def _disagreeing(timed: pl.DataFrame) -> pl.Series:
    """At each run's first step back, either the times before it are late or those after it early.

    The wrong ones are those that stand out from the delay on their other side too, or else the
    fewer.
    """
    at_s, delay_s = col("at_s"), col("delay_s")
    has_stepped = (col("back_s") > _ROUNDING_S).cum_sum() > 0
    timed = timed.with_columns(has_stepped=has_stepped.over("run"))
    low_s, high_s = at_s.filter("has_stepped").first(), at_s.filter(~col("has_stepped")).max()
    has_caught_up = (col("has_stepped") & (at_s >= high_s - _ROUNDING_S)).cum_sum() > 0
    timed = timed.with_columns(
        late=(~col("has_stepped") & (at_s > low_s + _ROUNDING_S)).over("run"),
        early=(col("has_stepped") & ~has_caught_up).over("run"),
    )
    step_s = delay_s.filter("late").last() - delay_s.filter("early").first()
    rise_s = delay_s.filter("late").last() - delay_s.shift().filter("late").first()
    rebound_s = delay_s.shift(-1).filter("early").last() - delay_s.filter("early").first()
    late, early = col("late").sum(), col("early").sum()

    def doubt(return_s: pl.Expr, others: pl.Expr) -> pl.Expr:
        # A run's end has no other side.
        return (return_s / step_s).clip(0, 1).fill_null(0.5) + 0.4 * others / (late + early)

    blames_late = (doubt(rise_s, early) > doubt(rebound_s, late)).over("run")
    return timed.filter(pl.when(blames_late).then("late").otherwise("early"))["index"]
