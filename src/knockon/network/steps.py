"""Each event as a step from its run's last known one: when it could have happened, and did."""

import polars as pl

col = pl.col

# A train this late is out of its path. It hurries, so a low quantile of its times is what it needs.
LATE_S = 60
_UNHINDERED_QUANTILE = 0.25
_SHORTEST_DWELL_QUANTILE = 0.1
FEWEST_STEPS = 5
# A loss this far beyond the usual is more than scatter, which is never taken as less than this.
MISHAP_S = 120
_LEAST_SCATTER_S = 30

_PLACE = ("from_station", "from_kind", "station", "kind")


def before(column: str | pl.Expr) -> pl.Expr:
    """The value at the run's last known event, or null at its first."""
    value = col(column) if isinstance(column, str) else column
    return pl.when(col("run") == col("run").shift()).then(value.shift())


def timed_steps(sided: pl.DataFrame) -> pl.DataFrame:
    """The events of `with_sides` that have a time, numbered by `event`. Times are in seconds.

    An event happened at `at_s`, and could have at `free_s`. The difference, if any, is `lost_s`,
    of which the train loses `usual_s` there on most days. `step` numbers the place, and
    `own_step` one train's steps there.
    """
    at_s, planned_s = col("at_s"), col("planned_s")
    return (
        sided.drop_nulls(["actual", "delay_s"])
        .with_row_index("event")
        .with_columns(
            run=col("run_id").rle_id(),
            at_s=col("actual").dt.epoch("s"),
            planned_s=col("planned").dt.epoch("s"),
        )
        .with_columns(
            from_station=before("station"),
            from_kind=before("kind"),
            from_s=before(at_s),
            took_s=at_s - before(at_s),
            allowed_s=planned_s - before(planned_s),
            was_late=before("delay_s") >= LATE_S,
        )
        .with_columns(step=col("event").first().over(_PLACE))
        .with_columns(needs_s=_needed_s(), own_step=col("event").first().over("train", "step"))
        .with_columns(free_s=pl.max_horizontal(col("from_s") + col("needs_s"), planned_s))
        .with_columns(lost_s=(at_s - col("free_s")).clip(0))
        .pipe(_with_habits)
    )


def is_at_station() -> pl.Expr:
    """A stop, or a run's first known event. Other steps cross a section."""
    return (col("from_station") == col("station")).fill_null(True)


def usual(values: pl.Expr, quantile: float, *keys: str) -> pl.Expr:
    """Null where too few steps tell."""
    return pl.when(values.count() >= FEWEST_STEPS).then(values.quantile(quantile)).over(*keys)


def _needed_s() -> pl.Expr:
    """Never more than the plan allows, and just that where too few late trains tell."""
    hurried_s = pl.when(col("was_late") & (col("took_s") >= 0)).then("took_s")
    needs_s = (
        pl.when(is_at_station())
        .then(usual(hurried_s, _SHORTEST_DWELL_QUANTILE, "train_class", "step"))
        .otherwise(usual(hurried_s, _UNHINDERED_QUANTILE, "train_class", "step", "allowed_s"))
    )
    return pl.min_horizontal(needs_s.cast(pl.Int64), "allowed_s")


def _with_habits(steps: pl.DataFrame) -> pl.DataFrame:
    """What chance alone does to a step: its usual loss, its scatter, and its mishaps."""
    lost_s, own = col("lost_s"), "own_step"
    beyond_s = lost_s - col("usual_s")
    mishap = beyond_s >= MISHAP_S
    return (
        steps.with_columns(place_usual_s=usual(lost_s, 0.5, "step").fill_null(0).cast(pl.Int64))
        .with_columns(
            usual_s=usual(lost_s, 0.5, own).cast(pl.Int64).fill_null(col("place_usual_s"))
        )
        .with_columns(
            scatter_s=usual(beyond_s, 0.75, "step").fill_null(0).clip(_LEAST_SCATTER_S, MISHAP_S),
            mishap_s=(2 * usual(pl.when(mishap).then(beyond_s - MISHAP_S), 0.5, "step"))
            .fill_null(0)
            .clip(3 * MISHAP_S),
            mishaps=(mishap.sum().over(own) + FEWEST_STEPS * mishap.mean().over("step"))
            / (pl.len().over(own) + FEWEST_STEPS),
        )
    )
