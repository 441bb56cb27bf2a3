"""What a file is, told from its header."""

from collections.abc import Sequence

import polars as pl

from knockon.errors import InputError
from knockon.ingest.accounts import Account, Listing, StrayFileError
from knockon.ingest.estimates import is_estimates_header, read_estimates_file
from knockon.ingest.files.decoding import NotTextError
from knockon.ingest.files.header import NOTHING, Header
from knockon.ingest.files.sources import Source
from knockon.ingest.files.tables import headers, likeliest, listed_names
from knockon.ingest.line import LINE_COLUMNS, read_line_file
from knockon.ingest.logs.guessing import looks_like_a_log
from knockon.ingest.logs.log import Log, lacks_dates, read_log
from knockon.ingest.logs.profiles import Candidate, source_columns
from knockon.ingest.names import (
    is_darwin_reference,
    name_columns,
    read_darwin_reference,
    read_names,
)
from knockon.ingest.plan import PLAN_COLUMNS
from knockon.ingest.realtime.snapshots import Snapshot, is_snapshot, read_snapshot
from knockon.ingest.suggestions import unknown_layout
from knockon.ingest.timetables.sections import is_section_header, read_section_table
from knockon.settings.ingest import TIME_FIELDS
from knockon.timetable.model import Reading

Found = Log | Listing | Reading | Snapshot
_TRUTH_COLUMNS = ("run_id", "type", "delay_s")


def recognise(source: Source, candidates: Sequence[Candidate], zone: str | None) -> Found:
    """The file, read as what it is. A GTFS feed is several files, and has its own reader."""
    source = source.unpacked()
    if is_snapshot(source.name, source.stored()):
        return read_snapshot(source)
    if is_darwin_reference(source):
        return read_darwin_reference(source)
    seen = []
    try:
        for header in headers(source):
            if found := _recognised(source, header, candidates, zone):
                return found
            seen.append(header)
    except NotTextError as error:
        raise error if source.is_meant else StrayFileError(source.name, error.cause) from None
    names = [name for one in candidates for name in source_columns(one.profile)]
    raise _unknown(source, likeliest(seen, names), candidates, zone)


def _recognised(
    source: Source, header: Header, candidates: Sequence[Candidate], zone: str | None
) -> Found | None:
    if header is NOTHING:
        return Listing(
            pl.DataFrame(), Account(source.name, "empty", 0, 0, notes=["it holds no rows"])
        )
    if is_estimates_header(header):
        return read_estimates_file(source, zone)
    is_truth = header.has_all(_TRUTH_COLUMNS)
    for candidate in candidates:
        profile = candidate.fitted(header)
        if profile and not (is_truth and set(TIME_FIELDS).isdisjoint(profile.columns)):
            if lacks_dates(log := read_log(source, header, candidate.name, profile)):
                raise InputError(source.name, unknown_layout(source, header, candidates, zone))
            return log
    if is_section_header(header):
        return read_section_table(source)
    if header.has_all(PLAN_COLUMNS):
        raise StrayFileError(source.name, "a train plan; give it to `knockon conflicts` or `risk`")
    if is_truth:
        raise StrayFileError(source.name, "the causes of delays, to compare with `knockon explain`")
    if header.has("train") or looks_like_a_log(header):
        return None
    if header.has_all(LINE_COLUMNS):
        line = read_line_file(source)
        return Listing(line, Account(source.name, "line", line.height, line.height))
    if columns := name_columns(header):
        return read_names(source, *columns)
    return None


def _unknown(
    source: Source, header: Header | None, candidates: Sequence[Candidate], zone: str | None
) -> InputError:
    fault = InputError if source.is_meant else StrayFileError
    if header is None or len(header.names) < 2:
        return fault(source.name, "it holds no table" if source.stored().strip() else "it is empty")
    if source.is_meant or looks_like_a_log(header):
        return InputError(source.name, unknown_layout(source, header, candidates, zone))
    return fault(source.name, f"no log, timetable or line file; it has {listed_names(header)}")
