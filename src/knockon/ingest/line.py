"""The line file: one row a station, with the section from it to the next."""

import os

import polars as pl

from knockon.errors import InputError
from knockon.ingest.files import values
from knockon.ingest.files.sources import DEFAULTS, Source
from knockon.ingest.files.tables import Table, read_table
from knockon.settings.ingest import IngestSettings

LINE_COLUMNS = ("station", "km")
_COUNTS = ("sidings", "crossings_barrier", "crossings_lights", "crossings_open")
LINE_DETAILS = ("tracks", "track", "junction", *_COUNTS)
_TOTAL = r"(?i)^((grand |sub)?totals?|sum|summe|gesamt|totale):?$"
_TRACK_WORDS = {"single": "1", "double": "2", "triple": "3", "quadruple": "4"}


def read_line_file(
    path: Source | str | os.PathLike[str], settings: IngestSettings = DEFAULTS
) -> pl.DataFrame:
    """`schemas.events.Line`. Unless told, track is double, with no sidings or crossings."""
    table = read_table(path, LINE_COLUMNS, LINE_DETAILS, settings)
    if table.rows.height < 2:
        raise InputError(table.file, "a line needs two stations or more")
    table.warn_of_unread()
    table.refuse(pl.col("station").str.contains(_TOTAL), "station", "is no station; remove the row")
    line = pl.DataFrame(
        [
            table.parsed("station", values.identifiers, "a station's name"),
            table.numbers("km", "km"),
            _tracks(table),
            table.parsed("junction", values.flags, "yes or no", required=False).fill_null(False),
            *(_count(table, column) for column in _COUNTS),
        ]
    )
    table.refuse(~line["station"].is_first_distinct(), "station", "is on the line twice")
    table.refuse(~line["km"].is_first_distinct(), "km", "is also another station's km")
    return line.select(*LINE_COLUMNS, "tracks", "sidings", "junction", "^crossings_.*$").sort("km")


def _tracks(table: Table) -> pl.Series:
    def parse(text: pl.Series) -> pl.Series:
        word = text.str.to_lowercase().str.replace(r"[ -]track$", "")
        return values.integers(word.replace(_TRACK_WORDS))

    column = "tracks" if table.has("tracks") else "track"
    tracks = table.parsed(column, parse, "single, double or a number of tracks", required=False)
    table.refuse(tracks < 1, column, "is less than one track")
    # An empty cell would hide single track, except at the far end, where no section follows.
    if tracks.null_count() < len(tracks):
        km = table.numbers("km", "km")
        table.refuse(tracks.is_null() & (km != km.max()), column, "is not a number of tracks")
    return tracks.fill_null(2).alias("tracks")


def _count(table: Table, column: str) -> pl.Series:
    def parse(text: pl.Series) -> pl.Series:
        return values.integers(text).fill_null(values.flags(text).cast(pl.Int32))

    count = table.parsed(column, parse, "a whole number", required=False).fill_null(0)
    table.refuse(count < 0, column, "is negative")
    return count
