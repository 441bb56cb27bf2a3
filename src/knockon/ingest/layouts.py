"""What a file is, told from its header."""

from collections.abc import Sequence
from typing import Literal

from knockon.errors import InputError
from knockon.ingest.files.decoding import NotTextError
from knockon.ingest.files.header import Header
from knockon.ingest.files.sources import Source
from knockon.ingest.files.tables import headers, likeliest, listed_names
from knockon.ingest.line import LINE_COLUMNS
from knockon.ingest.logs.log import Log, lacks_dates, read_log
from knockon.ingest.logs.profiles import Candidate, source_columns
from knockon.ingest.logs.suggestions import looks_like_a_log, unknown_layout
from knockon.ingest.names import (
    Names,
    is_darwin_reference,
    name_columns,
    read_darwin_reference,
    read_names,
)
from knockon.ingest.plan import PLAN_COLUMNS
from knockon.ingest.timetables.sections import is_section_header

Unread = Literal["line", "sections", "estimates"]
_TRUTH_COLUMNS = ("run_id", "type", "delay_s")


class StrayFileError(InputError):
    """The file is nothing to load, and nothing is wrong with it."""


def recognise(source: Source, candidates: Sequence[Candidate]) -> Log | Names | Unread:
    """A log and a list of names are read. The others have readers of their own."""
    source = source.unpacked()
    if is_darwin_reference(source):
        return read_darwin_reference(source)
    seen = []
    try:
        for header in headers(source):
            if found := _recognised(source, header, candidates):
                return found
            seen.append(header)
    except NotTextError as error:
        raise error if source.is_meant else StrayFileError(source.name, error.cause) from None
    names = [name for one in candidates for name in source_columns(one.profile)]
    raise _unknown(source, likeliest(seen, names), candidates)


def _recognised(
    source: Source, header: Header, candidates: Sequence[Candidate]
) -> Log | Names | Unread | None:
    if header.has_all(("issued_at", "forecast")):
        return "estimates"
    for candidate in candidates:
        if profile := candidate.fitted(header):
            if lacks_dates(log := read_log(source, header, candidate.name, profile)):
                raise InputError(source.name, unknown_layout(header, candidates))
            return log
    if is_section_header(header):
        return "sections"
    if header.has_all(PLAN_COLUMNS):
        raise StrayFileError(source.name, "a train plan; give it to `knockon conflicts` or `risk`")
    if header.has_all(_TRUTH_COLUMNS):
        raise StrayFileError(source.name, "the causes of delays, to compare with `knockon explain`")
    if header.has("train") or looks_like_a_log(header):
        return None
    if header.has_all(LINE_COLUMNS):
        return "line"
    if columns := name_columns(header):
        return read_names(source, *columns)
    return None


def _unknown(source: Source, header: Header | None, candidates: Sequence[Candidate]) -> InputError:
    fault = InputError if source.is_meant else StrayFileError
    if header is None or len(header.names) < 2:
        return fault(source.name, "it holds no table" if source.stored().strip() else "it is empty")
    if source.is_meant or looks_like_a_log(header):
        return InputError(source.name, unknown_layout(header, candidates))
    return fault(source.name, f"no log, timetable or line file; it has {listed_names(header)}")
