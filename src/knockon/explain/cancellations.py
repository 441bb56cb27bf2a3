"""Cancelled runs, which cost a stated time and are traced like a wait."""

import polars as pl

from knockon.explain.faults import LONGEST_GAP_S
from knockon.explain.roots import chain_ends
from knockon.network.links import Network

col = pl.col

# A run that is cut short, or not started, with this much delay on it was cancelled for that.
_HOPELESS_S = 600


def with_cancellations(
    traced: pl.DataFrame, sided: pl.DataFrame, network: Network, cancellation_s: int
) -> pl.DataFrame:
    """Add a row for each run's first cancelled event, with `cancelled_s` and `knock_on_root`.

    A run costs its share of `cancellation_s`, by its events. Its planned time stands for `actual`.
    """
    is_off = col("cancelled") & col("actual").is_null()
    runs = sided.filter(is_off.any().over("run_id")).with_columns(
        cancelled_s=(cancellation_s * is_off.mean().over("run_id")).ceil().cast(pl.Int64),
        to_the_end=is_off.last().over("run_id"),
        from_the_start=is_off.first().over("run_id"),
    )
    cancelled = (
        runs.filter(is_off)
        .unique("run_id", keep="first")
        .sort("station", "planned", "run_id")
        .with_row_index("event", offset=traced.height)
        .with_columns(actual="planned", place="station", place_kind=pl.lit("station"))
    )
    if cancelled.is_empty():
        return traced.with_columns(cancelled_s=0)
    causes = _causes(cancelled, traced, network.pairs(sided).filter(link="turnaround"))
    parents = pl.concat([traced["event"], causes["parent"]])
    cancelled = cancelled.hstack(causes.drop("parent")).with_columns(
        knock_on_root=chain_ends(parents).tail(cancelled.height), fault=_first_of_closure()
    )
    return pl.concat([traced.with_columns(cancelled_s=0), cancelled], how="diagonal_relaxed")


def _causes(cancelled: pl.DataFrame, traced: pl.DataFrame, turns: pl.DataFrame) -> pl.DataFrame:
    """The run's own delay, else its set's cancellation or delay, else the cancellation itself."""
    timed = traced.select("run_id", "sequence", "late_s", "root", "event")
    last = timed.unique("run_id", keep="last").drop("sequence")
    never_came = cancelled.filter("to_the_end").select(by_run_id="run_id", never="event")
    found = (
        cancelled.select("run_id", "sequence", "event", "from_the_start")
        .sort("sequence")
        .join_asof(timed.drop("event"), on="sequence", by="run_id", check_sortedness=False)
        .join(turns.select("run_id", "by_run_id", "slack_s"), on="run_id", how="left")
        .join(last.select(pl.all().name.prefix("by_")), on="by_run_id", how="left")
        .join(never_came, on="by_run_id", how="left")
        .sort("event")
    )
    too_late = col("by_late_s") - col("slack_s") >= _HOPELESS_S
    by = pl.when("from_the_start").then(pl.coalesce("never", pl.when(too_late).then("by_event")))
    return found.select(
        parent=pl.coalesce(
            pl.when(col("late_s") >= _HOPELESS_S).then("root"),
            pl.when(by.is_not_null()).then(pl.coalesce("never", "by_root")),
            "event",
        ),
        by=by,
        passed_by=by,
        link=pl.when(by.is_not_null()).then(pl.lit("turnaround")),
    )


def _first_of_closure() -> pl.Expr:
    """Runs that are cut short at one station, one after another, met the same closed line."""
    cut = ~col("from_the_start")
    last_cut = pl.when(cut).then("planned").forward_fill().shift().over("station")
    follows = ((col("planned") - last_cut).dt.total_seconds() <= LONGEST_GAP_S).fill_null(False)
    first = pl.when(cut & ~follows).then("event").forward_fill()
    return pl.when(cut).then(first).otherwise("event")
