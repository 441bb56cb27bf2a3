"""Making part of the warehouse afresh, from what the loads that still hold once said."""

import json
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from datetime import UTC, date, datetime, timedelta
from itertools import groupby

from knockon.errors import InputError, KnockonError
from knockon.ingest.accounts import Listing
from knockon.ingest.files.sources import Source
from knockon.ingest.layouts import recognise
from knockon.ingest.logs.log import Log
from knockon.ingest.logs.profiles import candidates
from knockon.ingest.realtime.listener import FORMAT
from knockon.ingest.realtime.snapshots import Snapshot, read_snapshot
from knockon.ingest.timetables.gtfs import read_gtfs
from knockon.jobs.ingest import journal
from knockon.jobs.ingest.contents import unpacked
from knockon.jobs.ingest.storing import Storing, Waiting, in_batches
from knockon.settings.ingest import IngestSettings
from knockon.timetable.model import Reading
from knockon.warehouse import rebuilding
from knockon.warehouse.connection import Connection
from knockon.warehouse.loads import TIMETABLE_FORMATS, Load, load_contents, select_loads
from knockon.warehouse.runs import unplanned_dates


def rebuild(
    db: Connection,
    dates: Collection[date],
    settings: IngestSettings,
    zone: str | None,
    references: bool = False,
) -> None:
    """The events of these dates, and if asked the `references`: line, names and timetables."""
    # A night's run may have been logged on either of its days, so neighbours bear on each other.
    dates = _widened(dates, 1)
    logs = rebuilding.logs_on(db, nearby := _widened(dates, 2))
    every = select_loads(db)
    loads = [load for load in every if load["name"] and not load["unloaded_at"]]
    needs_plans = bool(dates and unplanned_dates(db, min(dates), max(dates))) or any(
        "planned" not in load["times"] for load in loads if load["load_id"] in logs
    )
    formats = [*TIMETABLE_FORMATS] * (references or needs_plans) + ["line", "names"] * references
    with rebuilding.scratch_warehouse() as scratch:
        rebuilding.inherit(db, scratch, nearby)
        gone = {load["format"] for load in every if load["unloaded_at"] and not load["name"]}
        if gone & set(TIMETABLE_FORMATS):  # It may have given the inherited events their plan.
            Storing(scratch, settings, zone, datetime.now(UTC)).plan(date.min, date.max)
        wanted = (load for load in loads if load["load_id"] in logs or load["format"] in formats)
        try:
            _replay(db, scratch, wanted, logs)
        except InputError as error:
            raise KnockonError(f"an earlier load can no longer be read: {error}") from error
        rebuilding.take_events(db, scratch, dates)
        if references:
            rebuilding.take_references(db, scratch)


def _replay(
    db: Connection, scratch: Connection, loads: Iterable[Load], replaced: Mapping[int, list[date]]
) -> None:
    """In the batches in which they were loaded."""
    previous: Snapshot | None = None
    read = (_read(db, scratch, load) for load in loads)
    for (storing, format), together in groupby(read, lambda one: (one[0], _stored_as(one[1]))):
        if format == FORMAT:
            for batch in in_batches(read_snapshot(sources[0]) for *_, sources in together):
                heard, plan = storing.heard(batch, previous)
                storing.statements(heard.news, 0, plan)
                previous = batch[-1]
        elif format == journal.FORMAT:
            for part in (part for *_, sources in together for part in sources):
                storing.statements(journal.statements_in(part), 0)
        else:
            _replay_files(storing, (one[1:] for one in together), replaced)


def _read(db: Connection, scratch: Connection, load: Load) -> tuple[Storing, Load, list[Source]]:
    contents = load_contents(db, load["load_id"])
    sources = unpacked(contents)
    return (
        Storing(scratch, sources[0].settings, contents["zone"][0], load["loaded_at"]),
        load,
        sources,
    )


def _stored_as(load: Load) -> str | None:
    return load["format"] if load["format"] in (FORMAT, journal.FORMAT) else None


def _replay_files(
    storing: Storing, loads: Iterable[tuple[Load, list[Source]]], replaced: Mapping[int, list[date]]
) -> None:
    batch = Waiting()
    for load, sources in loads:
        layouts = candidates(storing.settings, json.loads(load["mapping"] or "{}"))
        found = (
            read_gtfs({source.stem: source for source in sources})
            if load["format"] == "gtfs"
            else recognise(sources[0], layouts, storing.zone)
        )
        if batch.logs and not (isinstance(found, Log) and batch.takes(found)):
            storing.logs(batch.logs)
            batch = Waiting()
        if isinstance(found, Log):
            batch.add(replace(found, is_part=True, replaced_on=replaced[load["load_id"]]))
        elif isinstance(found, Listing):
            storing.listing(found, load["load_id"])
        elif isinstance(found, Reading):
            storing.timetable(load["file"], found)
    if batch.logs:
        storing.logs(batch.logs)


def _widened(dates: Collection[date], days: int) -> set[date]:
    return {day + timedelta(days=step) for day in dates for step in range(-days, days + 1)}
