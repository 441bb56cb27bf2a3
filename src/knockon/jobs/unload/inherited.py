"""Loads of format 1, of which no record tells what they said."""

import json
from collections.abc import Iterator
from datetime import UTC, date, datetime
from pathlib import Path, PurePosixPath

from knockon.errors import InputError, KnockonError
from knockon.home import Home
from knockon.ingest.files.sources import Source, sources_in
from knockon.ingest.layouts import recognise
from knockon.ingest.logs.log import Log
from knockon.ingest.logs.profiles import candidates
from knockon.jobs.ingest.storing import Storing
from knockon.progress import log
from knockon.warehouse import rebuilding
from knockon.warehouse.connection import Connection
from knockon.warehouse.loads import TIMETABLE_FORMATS, Load, is_log, select_loads

Span = tuple[date | None, date | None]


def disinherit(
    db: Connection, home: Home, zone: str, load: Load, drop_dates: bool, span: Span
) -> list[date]:
    """Forget what the load made, as nearly as that can be told, and give the dates that it took."""
    older = [one for one in select_loads(db) if not one["name"] and not one["unloaded_at"]]
    unrecorded = f"{load['file']} was loaded by a Knockon that kept no record of what it said"
    if load["format"] in TIMETABLE_FORMATS:
        rebuilding.disinherit_timetable(db, PurePosixPath(load["file"]).name)
    elif load["format"] == "line":
        if load == [one for one in older if one["format"] == "line"][-1]:
            rebuilding.disinherit_line(db)
    elif not is_log(load):
        raise KnockonError(f"{unrecorded}; load a corrected list of names instead")
    if not is_log(load):
        return []
    dates = rebuilding.inherited_dates(db)
    others = sum(map(is_log, older)) - 1
    if any(span):
        dates = [day for day in dates if (span[0] or day) <= day <= (span[1] or day)]
    elif others:
        if (own := _dates_in_file(home, zone, load)) is None:
            raise KnockonError(
                f"{unrecorded}, and the file is gone or changed. To drop its service dates, with "
                "all that is on them, give them: --drop-dates --since DATE --until DATE"
            )
        dates = [day for day in dates if day in own]
    which = f"{len(dates):,} service dates" + (f", {dates[0]} to {dates[-1]}" if dates else "")
    if not drop_dates:
        raise KnockonError(
            f"{unrecorded}. Add --drop-dates to drop its {which}, with what any other file of "
            "that time said of them"
        )
    rebuilding.disinherit_dates(db, dates)
    if others:
        log.warning("Dropping %s. Load again any other file of that time that has them", which)
    return dates


def _dates_in_file(home: Home, zone: str, load: Load) -> set[date] | None:
    settings = home.settings.ingest
    layouts = candidates(settings, json.loads(load["mapping"] or "{}"))
    try:
        for source in _likely_sources(home, load):
            is_same = source.fingerprint() == load["fingerprint"]
            if is_same and isinstance(found := recognise(source, layouts, zone), Log):
                with rebuilding.scratch_warehouse() as scratch:
                    stored = Storing(scratch, settings, zone, datetime.now(UTC)).logs([found])
                return set(stored.spoken_of["service_date"])
    except InputError:
        return None
    return None


def _likely_sources(home: Home, load: Load) -> Iterator[Source]:
    """Where it was, which may be inside an archive, or in the inbox of a home that has moved."""
    path = Path(load["file"])
    for place in (*(one for one in (path, *path.parents) if one.is_file()), home.inbox):
        if place.exists():
            sources = sources_in(place, home.settings.ingest)
            yield from (source for source in sources if source.basename == path.name)
