"""The timetable that a path holds, whatever its format."""

import os

from knockon.errors import InputError
from knockon.ingest.files.sources import DEFAULTS, Source, sources_in
from knockon.ingest.files.tables import find_header
from knockon.ingest.timetables.finding import gtfs_feeds
from knockon.ingest.timetables.gtfs import read_gtfs
from knockon.ingest.timetables.sections import (
    SECTION_COLUMNS,
    is_section_header,
    read_section_table,
)
from knockon.settings.ingest import IngestSettings
from knockon.timetable.model import Reading


def read_timetable_file(
    path: str | os.PathLike[str], settings: IngestSettings = DEFAULTS
) -> Reading:
    """A GTFS feed at any depth of a folder or archive, or else a table of sections."""
    sources = [source for source in sources_in(path, settings) if not source.is_stray]
    feeds = gtfs_feeds(sources)
    tables = _section_tables([source for source in sources if source.folder not in feeds])
    if not (names := [*feeds, *(table.name for table in tables)]):
        columns = ", ".join(SECTION_COLUMNS)
        raise InputError(path, f"is neither a GTFS feed nor a table with the columns {columns}")
    if len(names) > 1:
        raise InputError(path, f"holds several timetables ({', '.join(names[:5])}); give just one")
    reading = read_section_table(tables[0]) if tables else read_gtfs(feeds[names[0]])
    if reading.rejects.height > settings.max_rejected_share * reading.rows_read:
        raise InputError(path, reading.rejects_in_brief())
    return reading


def _section_tables(sources: list[Source]) -> list[Source]:
    headers = ((source, find_header(source, SECTION_COLUMNS)) for source in sources)
    return [source for source, header in headers if header and is_section_header(header)]
