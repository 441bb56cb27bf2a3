"""Whether a file in the inbox is about this railway, and about its times."""

from collections.abc import Collection
from datetime import date

import polars as pl

from knockon.settings.ingest import IngestSettings
from knockon.warehouse.connection import Connection
from knockon.warehouse.loads import known_stations

col = pl.col


def foreign_logs(
    db: Connection, own_dates: Collection[date], limits: IngestSettings, calls: pl.DataFrame
) -> dict[int, str]:
    """The reason for each `file` in `calls`, which has its service dates and stations."""
    is_known = col("station").is_in(list(known_stations(db, calls["station"])))
    stations = (
        calls.unique(["file", "station"])
        .group_by("file")
        .agg(known=is_known.sum(), named=pl.len(), example=col("station").filter(~is_known).min())
    )
    reasons = {
        file: f"the home knows {known:,} of its {named:,} stations, and not {example}"
        for file, known, named, example in stations.rows()
        if known < limits.min_known_stations * named
    }
    dates = calls.filter(~col("file").is_in(list(reasons))).select("file", "service_date").unique()
    # Days that lead up to the home's, or on from them, are near however many they are.
    days = pl.Series("service_date", sorted({*own_dates, *dates["service_date"]}), pl.Date)
    spell = (
        col("service_date").diff().dt.total_days().fill_null(0) > limits.max_gap_days
    ).cum_sum()
    far = days.to_frame().filter(~col("service_date").is_in(list(own_dates)).any().over(spell))
    astray = dates.join(far, on="service_date").group_by("file").agg(col("service_date").min())
    return reasons | {
        file: f"its date {day} is over {limits.max_gap_days} days from the home's, "
        f"which run from {min(own_dates)} to {max(own_dates)}"
        for file, day in astray.rows()
    }


def foreign_stations(db: Connection, stations: pl.Series) -> str | None:
    """For a timetable or a line file, which may well reach far beyond the logs."""
    if stations.is_empty() or known_stations(db, stations):
        return None
    return f"the home knows none of its stations, such as {stations.min()!s}"
