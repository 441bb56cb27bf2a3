"""What other trains tell a forecast: those that have gone before, and those still in the way."""

import polars as pl

from knockon.clock import DAY_S
from knockon.forecast.timeline import SECTION, STRETCH, running_max
from knockon.forecast.totals import NOISE_S

col = pl.col

# Running older than this says nothing of today's.
STALE_S = DAY_S // 2
OPPOSING_STALE_S = 3600
# A train this overdue, which another has overtaken, is more likely withdrawn than in the way.
OVERTAKEN_OVERDUE_S = 300


def numbered(line: pl.DataFrame) -> pl.DataFrame:
    """Add numbers that are quicker to match than names.

    `stretch` has a direction. `way` has one too, but is only between stations, and `way_back` is
    its opposite.
    """
    here, there = (col(name) for name in SECTION)
    ends = pl.struct(pl.min_horizontal(SECTION).alias("a"), pl.max_horizontal(SECTION).alias("b"))
    return line.with_columns(
        stretch=pl.when(here.is_not_null()).then(_number(pl.struct(STRETCH))),
        way=pl.when(here != there).then(_number(ends) * 2 + (here < there)),
    ).with_columns(way_back=col("way").xor(1))


def _number(key: pl.Expr) -> pl.Expr:
    return col("event").first().over(key)


def recent_running(line: pl.DataFrame) -> pl.DataFrame:
    """At each report, how its stretch has run lately: the loss beyond what is usual there."""
    loss = col("excess_s")

    def over_the_day(value: pl.Expr) -> pl.Expr:
        return value.rolling_sum_by("actual_s", f"{DAY_S}i").over("stretch")

    small = loss.clip(-NOISE_S, NOISE_S)
    return (
        line.filter(loss.is_not_null())
        .sort("actual_s", "event")
        .select(
            "stretch",
            "way_back",
            passed="event",
            passed_s="actual_s",
            passed_planned_s="planned_s",
            passed_factor="horizontal_factor",
            passed_delay_s=col("delay_s").rolling_mean(3, min_samples=1).over("stretch"),
            loss_1_s=loss.clip(-300, 1800),
            loss_2_s=pl.min_horizontal(loss, loss.shift().over("stretch")).clip(-120, 1800),
            loss_5_s=loss.clip(-120, 900).rolling_median(5, min_samples=1).over("stretch"),
            loss_8_s=loss.clip(-120, 180).rolling_mean(8, min_samples=1).over("stretch"),
            loss_day_s=over_the_day(small) / (over_the_day(loss * 0 + 1) + 5),
        )
    )


def with_traffic(paths: pl.DataFrame, recent: pl.DataFrame) -> pl.DataFrame:
    """Add what is known, at the issue time, of the stretch that leads to each event."""
    moves = (
        paths.filter("reporting")
        .with_columns(current=col("position").ne_missing(col("position").shift()))
        .select(
            *("row", "position", "event", "now_s", "stretch", "way", "way_back", "single_track"),
            *("started", "current", "planned_s", "anchor_s", "due_s", "held_s"),
            enters_s=pl.when("current").then("reported_s").otherwise(col("due_s").shift()),
        )
        .drop_nulls("stretch")
    )
    moves = _caught_up(_behind(_after(moves, recent)))
    added = moves.join(_opposing(moves), on="row", how="left").drop(
        "current", "enters_s", *(name for name in paths.columns if name != "row"), strict=False
    )
    return paths.join(added, on="row", how="left", maintain_order="left")


def _after(moves: pl.DataFrame, recent: pl.DataFrame) -> pl.DataFrame:
    """The last trains through, in each direction."""
    opposing = recent.select(way="way_back", met_s="passed_s", opposing_loss_s="loss_1_s")
    return (
        moves.sort("now_s", maintain_order=True)
        .join_asof(
            recent.drop("way_back", "passed"),
            left_on="now_s",
            right_on="passed_s",
            by="stretch",
            tolerance=STALE_S,
            check_sortedness=False,
        )
        .join_asof(
            opposing.drop_nulls("way"),
            left_on="now_s",
            right_on="met_s",
            by="way",
            tolerance=OPPOSING_STALE_S,
            check_sortedness=False,
        )
    )


def _behind(moves: pl.DataFrame) -> pl.DataFrame:
    """The trains that are due to enter the stretch first, and have not yet left it."""
    overtaken = col("current") & (col("passed_s") > col("enters_s"))
    withdrawn = (overtaken & (col("held_s") > OVERTAKEN_OVERDUE_S)).fill_null(False)
    queue = ["now_s", "stretch", "withdrawn"]
    follows = col("queue") == col("queue").shift()

    def ahead(value: pl.Expr) -> pl.Expr:
        return pl.when(follows).then(value.shift())

    standing = pl.when(col("started") & col("current")).then("held_s").otherwise(0)
    return (
        moves.with_columns(withdrawn=withdrawn.any().over("position"))
        .sort(*queue, "enters_s", "event")
        .with_columns(queue=pl.struct(queue).rle_id())
        .with_columns(
            leader=ahead(col("position")),
            ahead_delay_s=ahead(col("anchor_s")),
            ahead_stuck_s=ahead(running_max(standing, "queue")),
            gap_s=col("due_s") - ahead(col("due_s")).fill_null(col("passed_s")),
            headway_s=col("planned_s") - ahead(col("planned_s")).fill_null(col("passed_planned_s")),
            overtaken_s=pl.when("current").then(col("passed_s") - col("enters_s")),
        )
    )


def _caught_up(moves: pl.DataFrame) -> pl.DataFrame:
    """How much later a train would be if it could not pass the one that it has come closest to.

    Habit alone would carry an express straight through a stopping train.
    """
    closeness = pl.when(col("leader").is_not_null()).then(-col("gap_s"))
    closest = pl.when(closeness == running_max(closeness, "position")).then(pl.int_range(pl.len()))
    own = col("position").gather(closest.forward_fill()) == col("position")
    leaders = moves.select("stretch", "due_s", "planned_s", leader="position")
    return (
        moves.sort("row")
        .with_columns(leader=pl.when(own).then(col("leader").gather(closest.forward_fill())))
        .join(leaders, on=["leader", "stretch"], how="left", suffix="_led", maintain_order="left")
        .filter(col("row").is_first_distinct())
        .with_columns(
            behind_s=col("due_s_led") - col("due_s"),
            planned_behind_s=col("planned_s_led") - col("planned_s"),
        )
    )


def _opposing(moves: pl.DataFrame) -> pl.DataFrame:
    """On single track: how long an opposing train holds the section after this one wants it."""
    single = moves.filter("single_track", ~col("withdrawn")).sort("enters_s", "event")
    others = single.select("now_s", way="way_back", taken_s="enters_s", cleared_s="due_s")
    met = single.sort("due_s").join_asof(
        others, left_on="due_s", right_on="taken_s", by=["now_s", "way"], check_sortedness=False
    )
    return met.select(
        "row",
        meet_wait_s=(col("cleared_s") - col("enters_s")).clip(0),
        meet_lead_s=pl.when(col("cleared_s") > col("enters_s")).then(
            col("enters_s") - col("taken_s")
        ),
    )
