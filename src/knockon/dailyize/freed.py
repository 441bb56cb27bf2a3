"""The time that a grouping frees, which a count of paths saved does not tell."""

from collections.abc import Mapping
from typing import Any

import polars as pl

FREED_S = pl.col("free_after_s") - pl.col("free_before_s")


def time_freed(sections: pl.DataFrame) -> pl.DataFrame:
    """Those columns of `schemas.dailyize.Summary` that sum up `Sections`."""
    longer_s = pl.col("longest_after_s") - pl.col("longest_before_s")
    relieved = sections.filter(pl.col("paths_after") < pl.col("paths_before"))
    return relieved.select(
        relieved_sections=pl.len(),
        mean_freed_s=FREED_S.mean().round(),
        longer_sections=(longer_s > 0).sum(),
        most_longer_s=longer_s.max(),
    ).select(pl.all().fill_null(0).cast(pl.Int32))


def freed_in_words(freed: Mapping[str, Any]) -> str:
    """From a row of `time_freed`."""
    if not freed["mean_freed_s"] and not freed["longer_sections"]:
        return "Sharing frees no more time for maintenance or freight."
    sections = freed["relieved_sections"]
    where = f"on average over {sections:,} sections" if sections > 1 else "on one section"
    longest = "No section's longest free window grows."
    if freed["longer_sections"]:
        longest = (
            f"The longest free window grows on {freed['longer_sections']:,}, by at most "
            f"{_minutes(freed['most_longer_s'])}."
        )
    return (
        f"Sharing frees {_minutes(freed['mean_freed_s'])} a day for maintenance or freight, "
        f"{where}. {longest}"
    )


def _minutes(seconds: int) -> str:
    return "under a minute" if seconds < 60 else f"{seconds / 60:,.0f} min"
