"""Events as they are stored, and as they are worked on: runs numbered, and times in seconds."""

from collections.abc import Collection
from datetime import datetime

import polars as pl

from knockon.clock import DAY_S
from knockon.ingest.logs.zones import to_wall
from knockon.instants import instant

# What a later report may correct, beside the times.
DETAILS = (
    *("operator", "train_class", "priority", "km", "cause", "source_sequence"),
    *("public_s", "platform", "vehicle", "cancelled_at_s"),
)
_INSTANTS = ("planned", "actual", "public", "cancelled_at")
NO_EVENTS = pl.Schema(
    {"run": pl.Int64(), "service_date": pl.Date(), "km": pl.Float64()}
    | dict.fromkeys(("run_id", "source_run_id", "train", "station", "kind"), pl.String())
    | dict.fromkeys(("operator", "train_class", "cause", "platform", "vehicle"), pl.String())
    | dict.fromkeys((f"{name}_s" for name in _INSTANTS), pl.Int64())
    | dict.fromkeys(("cancelled", "timetabled", "undated", "inferred"), pl.Boolean())
    | dict.fromkeys(("priority", "source_sequence"), pl.Int32())
    # A delay that awaits its planned time, and the row of this load that told of the event.
    | {"stated_delay_s": pl.Int64(), "row": pl.UInt32()}
).to_frame()
WORKING = NO_EVENTS.columns
_STILL_DUE_S = 3600
col = pl.col
STARTS_RUN = col("run").ne_missing(col("run").shift())


def from_stored(events: pl.DataFrame) -> pl.DataFrame:
    """Each run's events must be together, in running order."""
    return events.with_columns(
        col("timetabled", "undated", "inferred").fill_null(False),
        col(_INSTANTS).dt.epoch("s").name.suffix("_s"),
        run=col("run_id").rle_id().cast(pl.Int64),
        stated_delay_s=pl.when(col("planned").is_null()).then(col("delay_s").cast(pl.Int64)),
        row=pl.lit(None, pl.UInt32),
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


def with_stated_delays(events: pl.DataFrame) -> pl.DataFrame:
    """A delay stands for an actual time, once there is a planned one."""
    if not events["stated_delay_s"].count():
        return events
    actual_s = pl.coalesce("actual_s", col("planned_s") + col("stated_delay_s"))
    return events.with_columns(
        pl.when(actual_s.is_null()).then("stated_delay_s"),
        actual_s=actual_s,
        undated=col("undated") & col("actual_s").is_not_null(),
    )


def with_cancellation_times(events: pl.DataFrame, loaded_at: datetime) -> pl.DataFrame:
    """Where a log does not say when, its load does, if it came while the train was still due."""
    now_s = int(loaded_at.timestamp())
    in_time = pl.when(col("planned_s") + _STILL_DUE_S >= now_s).then(now_s)
    return events.with_columns(pl.when("cancelled").then(col("cancelled_at_s").fill_null(in_time)))


def with_run_ids(
    events: pl.DataFrame, others: pl.DataFrame, taken: Collection[str]
) -> pl.DataFrame:
    """Name the new runs. `others` has the known runs, and `taken` the own ids in use on any day."""
    runs = events.filter(STARTS_RUN).with_row_index()
    own = col("source_run_id")
    runs = runs.sort(
        col("run_id").is_null(),
        pl.coalesce("planned_s", "actual_s"),
        "operator",
        "station",
        "index",
    )
    is_taken = own.is_in(pl.Series(list(taken), dtype=pl.String).implode())
    recurs = (col("service_date").min().over(own) < col("service_date").max().over(own)) | is_taken
    own_id = pl.when(recurs).then(pl.format("{}@{}", own, "service_date")).otherwise(own)
    # The portions of a train that divides may share their source's id.
    is_first = pl.struct("service_date", own).is_first_distinct()
    ids = runs.select(
        "index", "service_date", "train", "run_id", own_id=pl.when(is_first).then(own_id)
    )
    named = pl.concat([others, ids.drop_nulls("run_id").select(others.columns)])
    ids = ids.with_columns(col("run_id").fill_null(col("own_id")))
    ids = pl.concat(
        [
            ids.drop_nulls("run_id").select("index", "run_id"),
            _numbered(ids.filter(col("run_id").is_null()), named),
        ]
    )
    return events.with_columns(
        ids.sort("index")["run_id"].gather(events.select(STARTS_RUN.cum_sum() - 1).to_series())
    )


def _numbered(runs: pl.DataFrame, named: pl.DataFrame) -> pl.DataFrame:
    """Ids like 2025-03-03/7, and 2025-03-03/7#2 for that train's next run of the day."""
    train = ["service_date", "train"]
    last_turn = col("run_id").str.extract(r"#(\d{1,6})$").cast(pl.Int64).max()
    earlier = named.group_by(train).agg(earlier=pl.max_horizontal(pl.len(), last_turn))
    turn = pl.int_range(1, pl.len() + 1).over(train) + col("earlier").fill_null(0)
    suffix = pl.when(turn > 1).then(pl.format("#{}", turn)).otherwise(pl.lit(""))
    return runs.join(earlier, on=train, how="left", maintain_order="left").select(
        "index", run_id=pl.format("{}/{}{}", *train, suffix)
    )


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

    return events.select(
        col(WORKING).exclude("run", "row", "stated_delay_s", *(f"{name}_s" for name in _INSTANTS)),
        *(instant(col(f"{name}_s")).alias(name) for name in _INSTANTS),
        sequence=count(col("planned_s").is_not_null()).clip(lower_bound=1),
        place=count(col("run").is_not_null()),
        delay_s=pl.coalesce(col("actual_s") - col("planned_s"), "stated_delay_s").cast(pl.Int32),
    ).with_columns(inferred=(col("inferred") & col("actual").is_not_null()).fill_null(False))
