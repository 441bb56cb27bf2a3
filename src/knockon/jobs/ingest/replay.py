"""Making part of the warehouse afresh, from what the loads that still hold once said."""

import json
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from datetime import UTC, date, datetime, timedelta

from knockon.errors import InputError, KnockonError
from knockon.ingest.accounts import Listing
from knockon.ingest.layouts import recognise
from knockon.ingest.logs.log import Log
from knockon.ingest.logs.profiles import candidates
from knockon.ingest.timetables.gtfs import read_gtfs
from knockon.jobs.ingest.contents import unpacked
from knockon.jobs.ingest.storing import Storing, Waiting
from knockon.settings.ingest import IngestSettings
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
    batch = Waiting()
    earlier: Storing | None = None
    for load in loads:
        contents = load_contents(db, load["load_id"])
        sources, zone = unpacked(contents), contents["zone"][0]
        storing = Storing(scratch, sources[0].settings, zone, load["loaded_at"])
        layouts = candidates(storing.settings, json.loads(load["mapping"] or "{}"))
        found = (
            read_gtfs({source.stem: source for source in sources})
            if load["format"] == "gtfs"
            else recognise(sources[0], layouts, zone)
        )
        joins = isinstance(found, Log) and storing == earlier and batch.takes(found)
        if earlier and batch.logs and not joins:
            earlier.logs(batch.logs)
            batch = Waiting()
        if isinstance(found, Log):
            batch.add(replace(found, is_part=True, replaced_on=replaced[load["load_id"]]))
        elif isinstance(found, Listing):
            storing.listing(found, load["load_id"])
        else:
            storing.timetable(load["file"], found)
        earlier = storing
    if earlier and batch.logs:
        earlier.logs(batch.logs)


def _widened(dates: Collection[date], days: int) -> set[date]:
    return {day + timedelta(days=step) for day in dates for step in range(-days, days + 1)}
