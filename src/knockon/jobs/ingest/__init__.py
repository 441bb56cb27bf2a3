"""Loading logs, timetables, line files, names and estimates into the warehouse."""

import os
from collections.abc import Iterable, Mapping
from contextlib import nullcontext
from functools import partial
from pathlib import Path

import polars as pl

from knockon.clock import zone_named
from knockon.errors import InputError, KnockonError, UsageError
from knockon.home import Home, HomeLike, open_home
from knockon.ingest.files.decoding import code_page_of
from knockon.ingest.files.sources import Source, sources_in
from knockon.jobs.ingest.files import Files
from knockon.jobs.ingest.recording import Recorder
from knockon.jobs.ingest.seen import Seen
from knockon.progress import log
from knockon.warehouse.connection import Connection, reading, select, writing
from knockon.warehouse.loads import select_loads
from knockon.warehouse.meta import write_meta
from knockon.warehouse.rebuilding import rehearsing
from knockon.warehouse.runs import stamped_dates

PathLike = str | os.PathLike[str]
_NOTES_SHOWN = 10


def ingest(
    paths: PathLike | Iterable[PathLike],
    *,
    tz: str | None = None,
    mapping: Mapping[str, str] | None = None,
    all_modes: bool = False,
    dry_run: bool = False,
    home: HomeLike = None,
) -> pl.DataFrame:
    """Load files, folders or archives, whose formats are detected, and account for each file.

    `mapping` names the column of each field that a log spells in its own way. `all_modes` takes
    buses and the like too. A file's `outcome` is loaded, unchanged, passed over or failed. One
    that fails changes nothing and raises nothing: its `message` says why, and the others load.
    A `dry_run` gives the same account, with "would load" for loaded, and changes nothing.
    """
    listed = [paths] if isinstance(paths, str | os.PathLike) else list(paths)
    load = partial(
        load_files, opened := open_home(home), listed, tz=tz, mapping=mapping, all_modes=all_modes
    )
    if not dry_run:
        return load()
    with rehearsing(opened) as db:
        return load(rehearsal=db).with_columns(pl.col("outcome").replace("loaded", "would load"))


def load_files(
    home: Home,
    paths: Iterable[PathLike],
    *,
    tz: str | None = None,
    mapping: Mapping[str, str] | None = None,
    all_modes: bool = False,
    found: bool = False,
    simulated: bool = False,
    rehearsal: Connection | None = None,
) -> pl.DataFrame:
    """`ingest`, also for files `found` in the inbox, and for the `simulated` ones of the demo."""
    with nullcontext(rehearsal) if rehearsal else reading(home) as db:
        loads, dates, meta = (
            select_loads(db),
            stamped_dates(db),
            dict(select(db, "FROM meta").rows()),
        )
    zone = _zone(home.settings.zone or meta.get("zone"), tz)
    settings = home.settings.ingest.model_copy(
        update={
            "all_modes": all_modes or home.settings.ingest.all_modes,
            "encoding": home.settings.ingest.encoding or code_page_of(zone),
        }
    )
    holds_simulated = meta.get("simulated") == "true"
    if simulated and not holds_simulated and any(not load["unloaded_at"] for load in loads):
        raise KnockonError(f"{home.folder} holds real data; give the demo a home of its own")
    recorder = Recorder(
        (lambda: nullcontext(rehearsal)) if rehearsal else partial(writing, home),
        settings,
        zone,
        simulated,
        refuses=holds_simulated and not simulated,
        own_dates=dates if found else (),
        shows_runs=rehearsal is not None,
    )
    held: dict[Path, list[Source]] = {}
    unopened = {}
    for path in paths:
        try:
            within = _without_outputs(home, path, sources_in(path, settings, named=not found))
            held[Path(path).expanduser()] = within
            if not within and not found:
                raise InputError(path, "it holds no files")
        except InputError as error:
            unopened[str(path)] = error
    sources = [source for within in held.values() for source in within]
    files = Files(recorder, Seen(loads, held, found), mapping or {}).take(sources, unopened)
    if not found and (files["outcome"] == "passed over").all():
        files = files.with_columns(outcome=pl.lit("failed"))  # Nothing came of what was asked for.
    if tz and "zone" not in meta and "unchanged" in files["outcome"]:
        with recorder.transaction() as db:  # Times with offsets came before the zone was known.
            write_meta(db, "zone", tz)
    _tell_notes(files)
    return files


def _without_outputs(home: Home, path: PathLike, sources: list[Source]) -> list[Source]:
    """A folder that holds the home also holds what Knockon wrote, such as the events themselves."""
    if not home.folder.is_relative_to(Path(path).expanduser().resolve()):
        return sources
    return [one for one in sources if home.outputs.isdisjoint(Path(one.name).resolve().parents)]


def _zone(own: str | None, tz: str | None) -> str | None:
    if tz is not None and own not in (None, zone_named(tz).key):
        raise UsageError(
            f"this home's railway is in {own}, not {tz}. Leave out --tz, or use another --home; "
            "for a log that is kept in another zone, give it a profile with that zone"
        )
    return own or tz


def _tell_notes(files: pl.DataFrame) -> None:
    noted = files.filter(pl.col("message").is_not_null(), pl.col("outcome") != "failed")
    for file, outcome, message in noted["file", "outcome", "message"].head(_NOTES_SHOWN).rows():
        if outcome == "passed over":
            log.info("Passed over %s: %s", file, message)
        elif outcome == "held back":
            log.warning("Held back %s: %s", file, message)
        else:
            log.warning("%s: %s", file, message)
    if noted.height > _NOTES_SHOWN:
        log.info("... and notes on %s more files", f"{noted.height - _NOTES_SHOWN:,}")
