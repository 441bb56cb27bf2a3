"""The train plan: one row a train, repeated every day."""

import os

import polars as pl

from knockon.errors import InputError
from knockon.ingest.files import values
from knockon.ingest.files.sources import DEFAULTS
from knockon.ingest.files.tables import Table, read_table
from knockon.settings.ingest import IngestSettings

PLAN_COLUMNS = ("train", "priority", "from_km", "to_km", "departure", "run_minutes")
_FLEXIBILITY = ("departure_flex_minutes", "run_flex_minutes")


def read_plan(path: str | os.PathLike[str], settings: IngestSettings = DEFAULTS) -> pl.DataFrame:
    """`schemas.events.Plan`, in the file's order. One bad cell refuses the whole plan."""
    table = read_table(path, PLAN_COLUMNS, _FLEXIBILITY, settings)
    if table.rows.is_empty():
        raise InputError(table.file, "the plan has no trains")
    table.warn_of_unread()
    plan = pl.DataFrame(
        {
            "train": table.parsed("train", values.identifiers, "a train's name"),
            "priority": table.parsed("priority", values.integers, "a whole number"),
            "from_km": table.numbers("from_km", "km"),
            "to_km": table.numbers("to_km", "km"),
            "departure_s": table.parsed("departure", values.clocks, "a clock time like 08:15"),
            "run_s": _seconds(table, "run_minutes", required=True),
            "departure_flex_s": _seconds(table, "departure_flex_minutes", required=False),
            "run_flex_s": _seconds(table, "run_flex_minutes", required=False),
        }
    ).cast({"departure_s": pl.Float64})
    table.refuse(~plan["train"].is_first_distinct(), "train", "is in the plan twice")
    table.refuse(plan["priority"] < 1, "priority", "is below 1, the highest priority")
    table.refuse(plan["from_km"] == plan["to_km"], "to_km", "is also the train's from_km")
    table.refuse(plan["run_s"] == 0, "run_minutes", "must be more than zero")
    table.refuse(
        plan["run_flex_s"] >= plan["run_s"], "run_flex_minutes", "must be less than run_minutes"
    )
    return plan


def _seconds(table: Table, column: str, required: bool) -> pl.Series:
    minutes = table.numbers(column, "min(ute)?s?", required).fill_null(0)
    table.refuse(minutes < 0, column, "is negative")
    return minutes * 60
