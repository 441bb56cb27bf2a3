"""Events as they are stored, and as they are worked on: runs numbered, and times in seconds."""

from collections.abc import Collection

import polars as pl

from knockon.clock import DAY_S
from knockon.ingest.logs.zones import to_wall

# What a later report may correct, beside the times.
DETAILS = (
    *("operator", "train_class", "priority", "km", "cause", "source_sequence"),
    *("public_s", "platform", "vehicle", "cancelled_at_s"),
)
_INSTANTS = ("planned", "actual", "public", "cancelled_at")
WORKING = (
    *("run", "run_id", "source_run_id", "service_date", "train", "station", "kind"),
    *("planned_s", "actual_s", "cancelled", "timetabled", "undated", *DETAILS),
)
col = pl.col
STARTS_RUN = col("run").ne_missing(col("run").shift())


def from_stored(events: pl.DataFrame) -> pl.DataFrame:
    """Each run's events must be together, in running order."""
    return events.with_columns(
        col("timetabled", "undated").fill_null(False),
        col(_INSTANTS).dt.epoch("s").name.suffix("_s"),
        run=col("run_id").rle_id().cast(pl.Int64),
    ).select(WORKING)


def with_walls(events: pl.DataFrame, zone: str) -> pl.DataFrame:
    """Adds the wall-clock and lead times by which reports are matched, and `due_s`."""
    events = events.with_columns(
        planned_wall_s=to_wall(events["planned_s"], zone),
        actual_wall_s=to_wall(events["actual_s"], zone),
        has_plan=col("planned_s").is_not_null().any().over("run"),
    )

    def lead(unit: str) -> pl.Expr:
        own = pl.when("has_plan").then(f"planned_{unit}").otherwise(f"actual_{unit}")
        midnight_s = col("service_date").cast(pl.Int64) * DAY_S
        return own.forward_fill().backward_fill().over("run").fill_null(midnight_s)

    # Times planned in the hour that never happens lie after those that follow them.
    return events.with_columns(lead_wall_s=lead("wall_s"), due_s=lead("s")).with_columns(
        col("due_s").cum_min(reverse=True).over("run")
    )


def with_run_ids(
    events: pl.DataFrame, others: pl.DataFrame, taken: Collection[str]
) -> pl.DataFrame:
    """Name the new runs. `others` has the known runs, and `taken` the own ids in use on any day."""
    runs = events.filter(STARTS_RUN).with_row_index()
    earlier = others.filter(STARTS_RUN).group_by("service_date", "train").len("earlier")
    is_new, own = col("run_id").is_null(), col("source_run_id")
    turn = (is_new & own.is_null()).cum_sum().over("service_date", "train")
    turn += col("earlier").fill_null(0)
    suffix = pl.when(turn > 1).then(pl.format("#{}", turn)).otherwise(pl.lit(""))
    recurs = own.is_duplicated() | own.is_in(pl.Series(list(taken), dtype=pl.String).implode())
    names = (
        runs.join(earlier, on=["service_date", "train"], how="left")
        .sort(pl.coalesce("planned_s", "actual_s"), "operator", "station", "index")
        .with_columns(
            run_id=pl.coalesce(
                "run_id",
                pl.when(recurs).then(pl.format("{}@{}", own, "service_date")).otherwise(own),
                pl.format("{}/{}{}", "service_date", "train", suffix),
            )
        )
        .sort("index")
    )
    return events.with_columns(run_id=pl.lit(names["run_id"]).gather(STARTS_RUN.cum_sum() - 1))


def with_train_names(events: pl.DataFrame, zone: str) -> pl.DataFrame:
    """A service without a number is known by its origin, destination and planned departure."""
    if not events["train"].has_nulls():
        return events
    first, last = events.filter(STARTS_RUN), events.filter(STARTS_RUN.shift(-1, fill_value=True))
    start_s = to_wall(first["planned_s"].fill_null(first["actual_s"]), zone).fill_null(0)
    clock = pl.from_epoch(start_s, "s").dt.to_string("%H%M")
    names = first["train"].fill_null(first["station"] + "-" + last["station"] + "-" + clock)
    return events.with_columns(train=pl.lit(names).gather(STARTS_RUN.cum_sum() - 1))


def to_stored(events: pl.DataFrame) -> pl.DataFrame:
    """Only events with a planned time count in `sequence`, as only they are analysed."""

    def count(of: pl.Expr) -> pl.Expr:
        total = of.cast(pl.Int32).cum_sum()
        return total - pl.when(STARTS_RUN).then(total - of.cast(pl.Int32)).forward_fill()

    def instant(seconds: str) -> pl.Expr:
        return (col(seconds) * 1_000_000).cast(pl.Datetime("us", "UTC"))

    return events.select(
        col(WORKING).exclude("run", *(f"{name}_s" for name in _INSTANTS)),
        *(instant(f"{name}_s").alias(name) for name in _INSTANTS),
        sequence=count(col("planned_s").is_not_null()).clip(lower_bound=1),
        place=count(col("run").is_not_null()),
        delay_s=(col("actual_s") - col("planned_s")).cast(pl.Int32),
    )
