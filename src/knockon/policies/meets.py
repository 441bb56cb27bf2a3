"""Dynamic propagation on single track: equations 1 and 2, and the meets of Table 6."""

import polars as pl

from knockon.policies.line_measures import single_stretches
from knockon.policies.sections import either_way

# The gap between one train's coming and the other's leaving that this share of meets beat.
_QUICKEST_SHARE = 0.05


def total_delay(initial: pl.Expr, buffer: pl.Expr, sections: pl.Expr, trains: pl.Expr) -> pl.Expr:
    """All trains' delay that follows from one, which is included. `trains` counts that one too.

    The equations hold for a delay above a positive buffer. One within the buffer goes no further.
    As the buffer shrinks the sum grows without bound, so it stops where every train that is left
    takes the whole delay.
    """
    factor = (initial / buffer + sections - (sections - 1) * buffer / initial) / 2
    return (
        pl.when(initial <= buffer.clip(0))
        .then(initial.clip(0))
        .when(buffer <= 0)
        .then(initial * trains)
        .otherwise(initial * pl.min_horizontal(factor, trains))
    )


def meets_of(rows: pl.DataFrame, line: pl.DataFrame) -> pl.DataFrame:
    """`schemas.policy.Meets`."""
    before, came = pl.col("came") - pl.col("planned_arrival"), pl.col("came")
    pairs = _pairs(rows.with_columns(before=before))
    clearing = (pl.col("departure") - pl.col("passing_came")).quantile(_QUICKEST_SHARE)
    buffer = pl.col("planned_departure") - pl.col("passing_planned_arrival") - clearing
    own = came + pl.col("shortest_dwell_min") - pl.col("planned_departure")
    late = pl.col("passing_before")
    lengths = {at: high - low for low, high in single_stretches(line) for at in range(low, high)}
    sections = pl.col("passing_section").replace_strict(lengths, default=1, return_dtype=pl.Int32)
    mean_buffer = pl.col("passing_mean_buffer")
    minutes = {
        "passing_before_s": late,
        "waiting_before_s": pl.col("before"),
        "passing_after_s": pl.col("passing_delay_min"),
        "waiting_after_s": pl.col("delay_min"),
        "buffer_s": buffer,
        "mean_buffer_s": mean_buffer,
        "predicted_waiting_s": pl.max_horizontal(own, late - buffer, 0),
        "predicted_total_s": total_delay(late, mean_buffer, sections, pl.col("passing_left")),
        "observed_total_s": late.clip(0) + pl.col("waits_onwards"),
    }
    met_at = pl.from_epoch((pl.col("passing_came") * 60).round().cast(pl.Int64))
    return pairs.select(
        "service_date",
        met_at.dt.replace_time_zone("UTC").alias("met_at"),
        "station",
        "passing_train",
        pl.col("train").alias("waiting_train"),
        sections.alias("sections"),
        *((60 * value).round().alias(name) for name, value in minutes.items()),
    ).sort("met_at", "station", "passing_train", "waiting_train")


def _pairs(rows: pl.DataFrame) -> pl.DataFrame:
    """Each train that stood before single track, beside each that came off it meanwhile."""
    came, left = pl.col("came"), pl.col("departure")
    run_over, entered = either_way("start", "station"), either_way("station", "onward")
    wait = pl.col("opposing_wait_min") + pl.col("following_wait_min")
    waiting = (
        rows.filter("single_onward")
        .sort("departure", "row")
        .with_columns(chain=(wait == 0).cum_sum().over(entered))
        .with_columns(
            waits_onwards=wait.cum_sum(reverse=True).over(*entered, "chain") * (wait > 0),
            hour=pl.int_ranges((came // 60).cast(pl.Int64), (left // 60).cast(pl.Int64) + 1),
        )
        .explode("hour", empty_as_null=False)
    )
    passing = rows.filter(pl.col("single_km") > 0).select(
        "station",
        pl.col("train", "came", "before", "planned_arrival", "delay_min").name.prefix("passing_"),
        onward="start",
        hour=(came // 60).cast(pl.Int64),
        passing_section=pl.col("station_at") - (pl.col("station_at") > pl.col("start_at")),
        passing_mean_buffer=pl.col("buffer_min").mean().over(run_over).fill_null(0),
        passing_left=came.rank("max", descending=True).over("service_date", *run_over),
    )
    return waiting.join(passing, on=["station", "onward", "hour"]).filter(
        pl.col("passing_came").is_between(came, left, closed="right")
    )
