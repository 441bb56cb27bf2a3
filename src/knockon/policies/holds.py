"""Who was held for whom, as far as the times in a log show it."""

import polars as pl

from knockon.policies.sections import either_way

# A train that leaves this soon after an opposing one came in, or after the one ahead left, was
# kept by it.
CLEARING_MIN = 2.0
FOLLOWING_MIN = 3.5
# A shorter wait is everyday variation, and ties no two trains together.
WAIT_MIN = 0.5
# The closest that two trains are planned to follow each other is taken as what signals allow.
CLOSEST_SHARE = 0.02


def with_holds(rows: pl.DataFrame) -> pl.DataFrame:
    """Adds `row`, the waits, the row that each wait was for (`held_by`), `meets` and the buffer."""
    quickest = pl.col("started") + pl.col("fastest_run_min") + pl.col("shortest_dwell_min")
    ready = pl.when("has_dwell").then(pl.col("arrival") + pl.col("shortest_dwell_min"))
    due, left = pl.col("planned_departure"), pl.col("departure")
    held_min = (left - pl.max_horizontal(ready.otherwise(quickest), due)).clip(0)
    way, in_turn = ["station", "start"], ["departure", "row"]

    def opposing_since(time: pl.Expr) -> pl.Expr:
        return (pl.col("single_onward") & (pl.col("opposing_arrival") >= time)).fill_null(False)

    opposed = opposing_since(left - CLEARING_MIN)
    followed = ~opposed & (left.diff().over(way, order_by=in_turn) <= FOLLOWING_MIN)
    ahead = pl.col("row").shift().over(way, order_by=in_turn)
    rows = rows.with_row_index("row")
    return (
        rows.hstack(_last_opposing(rows))
        .with_columns(
            lost_min=(left - pl.max_horizontal(quickest, due)).clip(0),
            in_hand_min=(left - quickest).clip(0) * (left <= due),
        )
        .with_columns(
            opposing_wait_min=held_min * opposed,
            following_wait_min=pl.when(followed).then("lost_min").otherwise(0),
            held_by=pl.when(opposed & (held_min >= WAIT_MIN))
            .then("opposing_row")
            .when(followed & (pl.col("lost_min") >= WAIT_MIN))
            .then(ahead),
            buffer_min=_buffer_min(),
        )
        # A pass is timed on leaving, which may be after a wait.
        .with_columns(came=pl.col("arrival") - pl.col("opposing_wait_min") * pl.col("passes"))
        .with_columns(
            meets=pl.when(pl.col("track") != "unknown").then(
                opposing_since(pl.col("came")).cast(pl.Int32)
            )
        )
        .drop("opposing_arrival", "opposing_row")
    )


def _last_opposing(rows: pl.DataFrame) -> pl.DataFrame:
    """The last train to have come off the section that each train was about to enter."""
    opposing = rows.select(
        "station", onward="start", opposing_arrival="arrival", opposing_row="row"
    ).sort("opposing_arrival", "opposing_row")
    return (
        rows.select("row", "station", "onward", "departure")
        .sort("departure", "row")
        .join_asof(
            opposing,
            left_on="departure",
            right_on="opposing_arrival",
            by=["station", "onward"],
            check_sortedness=False,
        )
        .sort("row")
        .select("opposing_arrival", "opposing_row")
    )


def _buffer_min() -> pl.Expr:
    """Planned time to spare behind the train before, which on single track may be opposing."""
    ends = ["start", "station"]

    def before(name: str) -> pl.Expr:
        return pl.col(name).shift().over(either_way(*ends), order_by=["planned_start", "row"])

    headway_min = pl.col("headway_min")
    closest_min = headway_min.quantile(CLOSEST_SHARE).over(ends).clip(0, FOLLOWING_MIN)
    return (
        pl.when((pl.col("track") == "single") & (before("start") != pl.col("start")))
        .then(pl.col("planned_start") - before("planned_arrival"))
        .otherwise(headway_min - closest_min)
    )
