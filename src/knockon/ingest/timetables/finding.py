"""GTFS feeds among a path's files."""

import re
from collections.abc import Iterable

from knockon.ingest.files.sources import Source

# The files of the GTFS reference. Others in a feed's folder, such as a log, are not the feed's.
_STEM = re.compile(
    "agency|stops|routes|trips|stop_times|calendar(_dates)?|frequencies|shapes|transfers|feed_info"
    "|pathways|levels|translations|attributions|timeframes|rider_categories|booking_rules"
    "|fare_.+|(stop_)?areas|(route_)?networks|location_group(s|_stops)"
)


def gtfs_feeds(sources: Iterable[Source]) -> dict[str, dict[str, Source]]:
    """Each folder or archive that holds a feed, with its files by stem."""
    folders: dict[str, dict[str, Source]] = {}
    for source in sources:
        if _STEM.fullmatch(source.stem) and not source.is_stray:
            folders.setdefault(source.folder, {})[source.stem] = source
    # A feed that has lost a file is still a feed, whose reader says what is missing.
    return {
        folder: files
        for folder, files in folders.items()
        if len(files) > 1 and ("stop_times" in files or {"trips", "routes"} <= set(files))
    }
