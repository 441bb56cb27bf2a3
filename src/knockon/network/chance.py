"""A placebo of the log, in which any link between trains is there by chance."""

import polars as pl

col = pl.col

# With fewer days, too many trains would stay beside the ones that they really met.
FEWEST_DAYS = 5


def placebo(events: pl.DataFrame) -> pl.DataFrame:
    """Each train keeps its runs, but they change places among its weekdays, Saturdays or Sundays.

    So every day has its own timetable, and the trains' delays have nothing to do with each other.
    """
    alike = ["train", col("service_date").dt.weekday().clip(5)]
    runs = (
        events.group_by("run_id")
        .agg(col("train", "service_date").first(), start=col("planned").min())
        .sort("start", "run_id")
    )
    turn = (
        pl.int_range(pl.len()) + (col("train").hash(0) // 2).cast(pl.Int64) % pl.len()
    ) % pl.len()
    moves = runs.select(
        "run_id",
        *(
            col(name).gather(turn).over(alike).alias(f"new_{name}")
            for name in ("run_id", "service_date")
        ),
        moved=col("start").gather(turn).over(alike) - col("start"),
    )
    moved = events.join(moves, on="run_id").with_columns(
        col("planned", "actual") + col("moved"), service_date="new_service_date"
    )
    if "vehicle" in events.columns:
        # A vehicle belongs to the day's plan, so that each departure still has its arrival.
        vehicles = events.select("sequence", "vehicle", new_run_id="run_id")
        moved = moved.drop("vehicle").join(vehicles, on=["new_run_id", "sequence"], how="left")
    return moved.select(events.columns)


def beyond_chance(chance: pl.DataFrame) -> float | None:
    """The share of the blame that the placebo does not match. None where there is no blame."""
    real_s, placebo_s = chance.select("knock_on_s", "placebo_s").sum().row(0)
    return max(0.0, 1 - placebo_s / real_s) if real_s else None
