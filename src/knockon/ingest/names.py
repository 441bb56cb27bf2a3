"""Readable names for the codes of stations and causes."""

import re
from dataclasses import dataclass, field, replace
from xml.parsers import expat

import polars as pl

from knockon.errors import InputError
from knockon.ingest.files import values
from knockon.ingest.files.header import Header
from knockon.ingest.files.sources import Source
from knockon.ingest.files.tables import Table, read_table
from knockon.ingest.files.unpacking import too_deep

_CODES_AND_NAMES = [
    ("station", "name"),
    ("cause", "name"),
    ("station", "latitude"),
    ("station", "lat"),
    ("LocationSignature", "AdvertisedLocationName"),  # Trafikverket
    ("stationShortCode", "stationName"),  # Digitraffic
]
_SCHEMA = {"of": pl.String, "code": pl.String, "name": pl.String}
_AXES = {"latitude": ("latitude", "lat"), "longitude": ("longitude", "lon", "lng", "long")}
_POINT = ("Geometry", "Geometry_WGS84")  # Trafikverket's, as Parquet and as JSON
_ANNOUNCEMENT = r"^This (train|service) (has been|is being) (delayed|cancelled) (by|because of) "


@dataclass(frozen=True)
class Names:
    rows: pl.DataFrame  # `of` (station or cause), `code`, `name` and place, each code once
    rows_read: int
    notes: list[str] = field(default_factory=list)


def name_columns(header: Header) -> tuple[str, str] | None:
    return next((columns for columns in _CODES_AND_NAMES if header.has_all(columns)), None)


def read_names(source: Source, code: str, name: str) -> Names:
    name = "name" if name in _AXES["latitude"] else name
    table = read_table(source, [code], [name, *_AXES["latitude"], *_AXES["longitude"], *_POINT])
    codes = table.parsed(code, values.identifiers, "a code")
    of = pl.lit("cause" if code == "cause" else "station")
    rows = table.rows.select(of=of, code=codes, name=pl.coalesce(name, codes))
    places, notes = _places(table)
    return replace(_once_each(rows.hstack(places)), notes=notes)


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


def read_darwin_reference(source: Source) -> Names:
    """A reason has one code for lateness and cancellation, so its name leaves out which it was."""
    rows: list[tuple[str, str | None, str | None]] = []
    open_tags: list[str] = []

    def start(tag: str, attributes: dict[str, str]) -> None:
        open_tags.append(tag.rpartition(":")[2])
        if len(open_tags) > source.settings.max_nesting:
            raise too_deep(source.name, source.settings)
        if open_tags[-1] == "LocationRef":
            rows.append(("station", attributes.get("tpl"), attributes.get("locname")))
        elif open_tags[-1] == "Reason":
            rows.append(("cause", attributes.get("code"), attributes.get("reasontext")))

    def refuse_entities(*_: object) -> None:
        raise InputError(source.name, "XML with a DOCTYPE, whose entities are not safe to read")

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: open_tags.pop()
    parser.StartDoctypeDeclHandler = refuse_entities
    try:
        parser.Parse(source.read(), True)
    except (expat.ExpatError, LookupError, ValueError) as error:
        raise InputError(source.name, f"cut off, or not valid XML: {error}") from None
    found = pl.DataFrame(rows, _SCHEMA, orient="row").drop_nulls()
    nowhere = dict.fromkeys(_AXES, pl.lit(None, pl.Float64))
    return _once_each(found.with_columns(pl.col("name").str.replace(_ANNOUNCEMENT, ""), **nowhere))


def _once_each(rows: pl.DataFrame) -> Names:
    return Names(rows.unique(["of", "code"], keep="first", maintain_order=True), rows.height)
