"""A running log's file: its rows as text, and how they are to be read."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import polars as pl

from knockon.errors import InputError
from knockon.ingest.files import values
from knockon.ingest.files.header import Header
from knockon.ingest.files.sources import Source
from knockon.ingest.files.tables import rows_below
from knockon.ingest.logs.profiles import cell, field_text, held_as, holds, source_columns
from knockon.settings.ingest import TIME_FIELDS, DateOrder, Profile

# Below this share, dates in the other order are slips, which are rejected row by row.
_SLIPS = 0.1


@dataclass(frozen=True)
class Layout:
    """Files with equal layouts can be read together."""

    format: str
    profile: Profile
    date_order: DateOrder
    decimal_comma: bool


@dataclass(frozen=True)
class Log:
    file: str
    layout: Layout
    rows: pl.DataFrame  # line, surplus and the source's columns
    notes: list[str]
    may_be_cut: bool  # nothing shows that its last row is whole
    is_part: bool = False  # too little of the file to judge it by


def read_log(source: Source, header: Header, format: str, profile: Profile) -> Log:
    rows = rows_below(source, header, {held_as(name): name for name in source_columns(profile)})
    notes = [
        f"it has no {actual} column, so those delays are unknown"
        for planned, actual in zip(TIME_FIELDS[::2], TIME_FIELDS[1::2], strict=True)
        if planned in profile.columns and actual not in profile.columns
    ]
    if profile.rows:
        wanted = rows.filter(holds(profile.rows))
        if others := rows.height - wanted.height:
            notes.append(f"{others:,} rows of another {', '.join(profile.rows)} were not read")
        rows = wanted
    order = profile.date_order or date_order(source, _dates_and_times(rows, profile))
    layout = Layout(format, profile, order, header.separator == ";")
    return Log(source.name, layout, rows, notes, header.open_ended)


def lacks_dates(log: Log) -> bool:
    """With no service date, and only clock times in its first rows."""
    profile = log.layout.profile
    if "service_date" in profile.columns or log.rows.is_empty():
        return False
    text = _dates_and_times(log.rows.head(1000), profile)
    return not text.str.contains(r"\d{4}|\d[-/.]\d+[-/.]\d+ |\d[- ]?\p{L}{3}").any()


def in_parts(log: Log, count: int) -> Iterator[Log]:
    """A log that is too large to work on at once, with each run's rows in one part."""
    columns = log.layout.profile.columns
    name = cell(columns["train" if "train" in columns else "run_id"])
    parts = log.rows.select(name.hash() % count).to_series()
    for part in range(count):
        yield replace(log, rows=log.rows.filter(parts == part), is_part=True)


def _dates_and_times(rows: pl.DataFrame, profile: Profile) -> pl.Series:
    fields = [field for field in ("service_date", *TIME_FIELDS) if field in profile.columns]
    return pl.concat(rows.select(field_text(profile, f).unique()).to_series() for f in fields)


def date_order(source: Source, text: pl.Series) -> DateOrder:
    """The whole file decides. Only where it cannot does the setting."""
    if (votes := values.date_orders(text)) is None:
        return "day-first"
    winner = max(votes, key=votes.__getitem__)
    if min(votes.values()) < _SLIPS * votes[winner]:
        return winner
    if source.settings.date_order:
        return source.settings.date_order
    example = text.filter(text.str.contains(r"\b\d\d?[-/.] ?\d\d?[-/.] ?\d\d")).sort().head(1)
    doubt = "mix day-first and month-first" if votes[winner] else "may be day-first or month-first"
    raise InputError(
        source.name,
        f"its dates, like {''.join(example)}, {doubt}; "
        'set date_order = "day-first" or "month-first" under [ingest] in knockon.toml',
    )
