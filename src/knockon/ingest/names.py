"""Readable names for the codes of stations and causes."""

import re

import polars as pl

from knockon.ingest.accounts import Account, Listing
from knockon.ingest.files import values
from knockon.ingest.files.decoding import as_utf8
from knockon.ingest.files.header import Header
from knockon.ingest.files.markup import xml_records
from knockon.ingest.files.sources import Source
from knockon.ingest.files.tables import Table, read_table

_CODES_AND_NAMES = [
    ("station", "name"),
    ("cause", "name"),
    ("station", "latitude"),
    ("station", "lat"),
    ("LocationSignature", "AdvertisedLocationName"),  # Trafikverket
    ("stationShortCode", "stationName"),  # Digitraffic
]
_DARWIN = [("LocationRef", "station", "tpl", "locname"), ("Reason", "cause", "code", "reasontext")]
_SCHEMA = {"of": pl.String, "code": pl.String, "name": pl.String}
_AXES = {"latitude": ("latitude", "lat"), "longitude": ("longitude", "lon", "lng", "long")}
_POINT = ("Geometry", "Geometry_WGS84")  # Trafikverket's, as Parquet and as JSON
_ANNOUNCEMENT = r"^This (train|service) (has been|is being) (delayed|cancelled) (by|because of) "


def name_columns(header: Header) -> tuple[str, str] | None:
    return next((columns for columns in _CODES_AND_NAMES if header.has_all(columns)), None)


def read_names(source: Source, code: str, name: str) -> Listing:
    name = "name" if name in _AXES["latitude"] else name
    table = read_table(source, [code], [name, *_AXES["latitude"], *_AXES["longitude"], *_POINT])
    codes = table.parsed(code, values.identifiers, "a code")
    of = pl.lit("cause" if code == "cause" else "station")
    rows = table.rows.select(of=of, code=codes, name=pl.coalesce(name, codes).str.normalize("NFC"))
    places, notes = _places(table)
    return _once_each(source.name, rows.hstack(places), notes)


def _places(table: Table) -> tuple[pl.DataFrame, list[str]]:
    """A place that cannot be read costs only itself, and a note."""
    point = pl.coalesce(_POINT).str.extract_groups(r'(?:^|WGS84":")POINT \((\S+) (\S+?)\)').struct
    text = table.rows.select(
        latitude=pl.coalesce(*_AXES["latitude"], point[1]),
        longitude=pl.coalesce(*_AXES["longitude"], point[0]),
    )
    places = values.places(text["latitude"], text["longitude"])
    given = text.select(pl.any_horizontal(~pl.all().is_in([*values.BLANKS, "0"]))).to_series()
    lines = table.rows["line"].filter(given & places["latitude"].is_null())
    note = f"{len(lines):,} places are no latitude and longitude in degrees, first at line "
    return places, [f"{note}{line}" for line in lines.head(1)]


def is_darwin_reference(source: Source) -> bool:
    return re.search(rb"<(\w+:)?PportTimetableRef\b", source.read()[:2048]) is not None


def read_darwin_reference(source: Source) -> Listing:
    """A reason has one code for lateness and cancellation, so its name leaves out which it was."""
    elements = xml_records(source, as_utf8(source.read(), source.name, "cp1252"))
    rows = [
        (of, record.get(code), record.get(name))
        for tag, of, code, name in _DARWIN
        for _, record in elements.get(tag, [])
    ]
    found = pl.DataFrame(rows, _SCHEMA, orient="row").drop_nulls()
    nowhere = dict.fromkeys(_AXES, pl.lit(None, pl.Float64))
    found = found.with_columns(pl.col("name").str.replace(_ANNOUNCEMENT, ""), **nowhere)
    return _once_each(source.name, found, [])


def _once_each(file: str, rows: pl.DataFrame, notes: list[str]) -> Listing:
    """`of` (station or cause), `code`, `name`, `latitude` and `longitude`."""
    once = rows.unique(["of", "code"], keep="first", maintain_order=True)
    return Listing(once, Account(file, "names", rows.height, once.height, notes=notes))
