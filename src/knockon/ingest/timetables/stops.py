"""A GTFS feed's stops.txt: which stops are platforms of one station."""

import polars as pl

from knockon.ingest.files import values
from knockon.ingest.timetables.account import is_read, is_unique
from knockon.ingest.timetables.feed import Feed, identifiers

_PLATFORM = (
    r"(?i)[ ,(-]+(?:platform|plat|track|gleis|gl|voie|quai|spoor|spår|spor|binario|vía|peron)"
    r"\.? ?(\d{1,3}[a-z]?|[a-z])\)?$"
)
_ONE_STATION_KM = 0.5
_DEGREE_KM = 111.2
col = pl.col


def read_stops(feed: Feed) -> pl.DataFrame:
    """`schemas.timetable.Stops`, and each one's `platform`."""
    table = feed.table("stops")
    rows = feed.account.open(
        table,
        *identifiers(table, "stop_id", "stop_code", "parent_station", "platform_code"),
        *values.places(table.rows["stop_lat"], table.rows["stop_lon"]),
        name=table.rows["stop_name"].str.normalize("NFC"),
    )
    rows = feed.account.screen(table, rows, is_read("id_is_given", "stop_id"), is_unique("stop_id"))
    rows = rows.with_columns(plain_name=col("name").str.replace(_PLATFORM, ""))
    rows = rows.join(_siblings(rows), on="stop_id", how="left", maintain_order="left")
    return rows.select(
        "stop_id",
        station=pl.coalesce("parent_station", "sibling", "stop_id"),
        code="stop_code",
        name=pl.when(col("sibling").is_null()).then("name").otherwise("plain_name"),
        latitude="latitude",
        longitude="longitude",
        platform=pl.coalesce("platform_code", col("name").str.extract(_PLATFORM)),
    )


def _siblings(stops: pl.DataFrame) -> pl.DataFrame:
    """Stops with no parent are one station if they share a name and a place. The first names it."""
    is_parent = col("stop_id").is_in(stops["parent_station"].drop_nulls().implode())
    orphans = stops.filter(col("parent_station").is_null(), ~is_parent).select(
        "stop_id", "latitude", "longitude", key=col("plain_name").str.to_lowercase()
    )
    north = col("latitude") - col("latitude_right")
    east = (col("longitude") - col("longitude_right")) * col("latitude").radians().cos()
    apart_km = (north**2 + east**2).sqrt() * _DEGREE_KM
    return (
        orphans.join(orphans, on="key")
        .filter((apart_km <= _ONE_STATION_KM).fill_null(True))
        .group_by("stop_id")
        .agg(sibling=col("stop_id_right").min())
    )
