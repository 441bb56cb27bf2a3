"""A running log's file: its rows as text, and how they are to be read."""

import re
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from datetime import date
from itertools import chain

import polars as pl

from knockon.errors import InputError
from knockon.ingest.files import values
from knockon.ingest.files.header import Header
from knockon.ingest.files.sources import Source
from knockon.ingest.files.tables import rows_below
from knockon.ingest.logs.profiles import cell, column, field_text, held_as, holds, source_columns
from knockon.settings.ingest import DELAY_FIELDS, TIME_FIELDS, DateOrder, LogField, Profile

# Below this share, dates in the other order are slips, which are rejected row by row.
_SLIPS = 0.1
# What railways call the services that stand in for a train.
_BY_ROAD = re.compile(
    r"(?i)\b((stop|snel|taxi|bel|auto|ersatz|ersättnings|express)?bus(s|es)?|taxi|autocar|sev)(\b|\d)"
    r"|replacement|ersatzverkehr|i\.p\.v\.|^(ev|bsv)$"
)


@dataclass(frozen=True)
class Layout:
    """Files with equal layouts can be read together."""

    format: str
    profile: Profile
    date_order: DateOrder
    decimal_comma: bool
    day_seconds: bool


@dataclass(frozen=True)
class Log:
    file: str
    layout: Layout
    rows: pl.DataFrame  # line, surplus and the source's columns
    notes: list[str]
    may_be_cut: bool  # nothing shows that its last row is whole
    is_part: bool = False  # too little of the file to judge it by
    replaced_on: Collection[date] = ()  # the service dates on which a corrected file stands instead


def read_log(source: Source, header: Header, format: str, profile: Profile) -> Log:
    rows = rows_below(source, header, {held_as(name): name for name in source_columns(profile)})
    notes = []
    for unwanted, why in _unwanted(rows, profile, source.settings.all_modes):
        if count := rows.select(unwanted.sum()).item():
            notes.append(f"{count:,} rows were not read: {why}")
            rows = rows.remove(unwanted)
    order = profile.date_order or date_order(
        source, _distinct(rows, profile, ("service_date", *TIME_FIELDS))
    )
    rows = _with_lapsed_values(rows, profile, order)
    in_seconds = (
        _counts_seconds(rows, profile) if profile.day_seconds is None else profile.day_seconds
    )
    layout = Layout(format, profile, order, header.separator == ";", in_seconds)
    return Log(
        source.name, layout, rows, [*notes, *_why_no_delays(rows, profile)], header.open_ended
    )


def lacks_dates(log: Log) -> bool:
    """With no service date, and only clock times in its first rows."""
    profile = log.layout.profile
    if "service_date" in profile.columns or log.rows.is_empty():
        return False
    return not re.search(
        r"\d{4}|\d[-/.]\d+[-/.]\d+ |\d[- ]?[^\W\d_]{3}", _first_times(log.rows, profile)
    )


def in_parts(log: Log, count: int) -> Iterator[Log]:
    """A log that is too large to work on at once, with each run's rows in one part."""
    columns = log.layout.profile.columns
    name = cell(columns["train" if "train" in columns else "run_id"])
    parts = log.rows.select(name.hash() % count).to_series()
    for part in range(count):
        yield replace(log, rows=log.rows.filter(parts == part), is_part=True)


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


def _distinct(rows: pl.DataFrame, profile: Profile, fields: Iterable[LogField]) -> pl.Series:
    each = (_text(rows, profile, field).unique() for field in fields if field in profile.columns)
    return pl.concat([pl.Series(dtype=pl.String), *each])


def _text(rows: pl.DataFrame, profile: Profile, field: LogField) -> pl.Series:
    # A folder may hold thousands of small files, and most fields are a column as it stands.
    name = held_as(profile.columns[field])
    rules = (profile.patterns, profile.values, profile.only_if, profile.withdrawn_if)
    if name in rows and not any(field in rule for rule in rules):
        return rows[name]
    return rows.select(field_text(profile, field)).to_series()


def _first_times(rows: pl.DataFrame, profile: Profile) -> str:
    """The times of the first rows, one a line."""
    fields = (field for field in TIME_FIELDS if field in profile.columns)
    first = (_text(rows.head(1000), profile, field).to_list() for field in fields)
    return "\n".join(filter(None, chain(*first)))


def _counts_seconds(rows: pl.DataFrame, profile: Profile) -> bool:
    has_numbers = re.search(f"(?m){values.DAY_SECONDS}", _first_times(rows, profile))
    return bool(has_numbers) and values.counts_seconds(_distinct(rows, profile, TIME_FIELDS))


def _unwanted(
    rows: pl.DataFrame, profile: Profile, all_modes: bool
) -> Iterator[tuple[pl.Expr, str]]:
    if profile.rows:
        yield ~holds(profile.rows), f"they have another {', '.join(profile.rows)}"
    if profile.skip_if:
        yield holds(profile.skip_if), f"they are marked {', '.join(profile.skip_if)}"
    for field in ("train_class", "train"):
        if field in profile.columns and not all_modes:
            names = _text(rows, profile, field).unique().drop_nulls().to_list()
            if buses := sorted(filter(_BY_ROAD.search, names)):
                is_bus = field_text(profile, field).is_in(buses).fill_null(False)
                yield is_bus, f"{buses[0]!r} is no train; --all-modes keeps such services"


def _with_lapsed_values(rows: pl.DataFrame, profile: Profile, order: DateOrder) -> pl.DataFrame:
    """A value past its last date is renamed, so that `only_if` no longer knows it."""
    if not profile.valid_until or "service_date" not in profile.columns:
        return rows
    days = values.dates(_text(rows, profile, "service_date"), order)
    guards = {name for field in profile.columns for name in profile.only_if.get(field, ())}
    for word, last in profile.valid_until.items():
        rows = rows.with_columns(
            pl.when(holds({name: [word]}), days > last)
            .then(column(name) + f" after {last}")
            .otherwise(column(name))
            for name in guards
        )
    return rows


def _why_no_delays(rows: pl.DataFrame, profile: Profile) -> list[str]:
    given = profile.columns
    measured = [field for field in (*TIME_FIELDS[1::2], *DELAY_FIELDS) if field in given]
    if not measured:
        return ["it has no column of actual times or delays, so it gives only a plan"]
    if rows.height and not any(_is_filled(rows, profile, f) for f in measured):
        guards = {name for field in measured for name in profile.only_if.get(field, ())}
        unguarded = profile.model_copy(update={"only_if": {}})
        if guards and any(_is_filled(rows, unguarded, field) for field in measured):
            words = pl.concat(rows[held_as(name)] for name in guards).drop_nulls().unique().sort()
            said = ", ".join(words.head(5)) or "nothing"
            return [f"it has no actual time: {' and '.join(sorted(guards))} say only {said}"]
        return [f"it has no actual time: {', '.join(given[f] for f in measured)} hold none"]
    if {*DELAY_FIELDS, "actual_dwell_s"} & set(given):
        return []
    return [
        f"it has no {actual} column, so those delays are unknown"
        for planned, actual in zip(TIME_FIELDS[::2], TIME_FIELDS[1::2], strict=True)
        if planned in given and actual not in given
    ]


def _is_filled(rows: pl.DataFrame, profile: Profile, field: LogField) -> bool:
    # The first rows nearly always settle it.
    parts = (_text(part, profile, field).to_list() for part in (rows.head(20), rows))
    return any(set(cells) - {None, *values.BLANKS} for cells in parts)
