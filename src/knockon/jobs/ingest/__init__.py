"""Loading logs, timetables, line files and names into the warehouse."""

import os
from collections.abc import Iterable, Mapping

import polars as pl

from knockon.clock import zone_named
from knockon.errors import InputError, KnockonError, UsageError
from knockon.home import Home, HomeLike, open_home
from knockon.ingest.files.decoding import code_page_of
from knockon.ingest.files.sources import Source, sources_in
from knockon.jobs.ingest.loader import Loader
from knockon.jobs.ingest.storing import Loading
from knockon.progress import log
from knockon.warehouse.connection import writing
from knockon.warehouse.loads import read_loaded
from knockon.warehouse.meta import write_meta

PathLike = str | os.PathLike[str]
_NOTES_SHOWN = 10


def ingest(
    paths: PathLike | Iterable[PathLike],
    *,
    tz: str | None = None,
    mapping: Mapping[str, str] | None = None,
    all_modes: bool = False,
    home: HomeLike = None,
) -> pl.DataFrame:
    """Load files, folders or archives, whose formats are detected, and account for each file.

    `mapping` names the column of each field that a log spells in its own way. `all_modes` takes
    more than rail from GTFS. A file's `outcome` is loaded, unchanged, passed over or failed. One
    that fails changes nothing and raises nothing: its `message` says why, and the others load.
    """
    listed = [paths] if isinstance(paths, str | os.PathLike) else list(paths)
    return load_files(open_home(home), listed, tz=tz, mapping=mapping, all_modes=all_modes)


def load_files(
    home: Home,
    paths: Iterable[PathLike],
    *,
    tz: str | None = None,
    mapping: Mapping[str, str] | None = None,
    all_modes: bool = False,
    found: bool = False,
    simulated: bool = False,
) -> pl.DataFrame:
    """`ingest`, also for files `found` in the inbox, and for the `simulated` ones of the demo."""
    loads, meta = read_loaded(home)
    zone = _zone(home.settings.zone or meta.get("zone"), tz)
    settings = home.settings.ingest.model_copy(
        update={
            "all_modes": all_modes or home.settings.ingest.all_modes,
            "encoding": home.settings.ingest.encoding or code_page_of(zone),
        }
    )
    holds_simulated = meta.get("simulated") == "true"
    if simulated and not holds_simulated and not loads.is_empty():
        raise KnockonError(f"{home.folder} holds real data; give the demo a home of its own")
    loading = Loading(home, settings, zone, simulated, refuses=holds_simulated and not simulated)
    loader = Loader(loading, loads, mapping or {})
    sources: list[Source] = []
    for path in paths:
        try:
            held = sources_in(path, settings, named=not found)
        except InputError as error:
            loader.refuse(str(path), error)
            continue
        if not held and not found:
            loader.refuse(str(path), InputError(path, "it holds no files"))
        sources += held
    loader.take(sources)
    files = loader.finish()
    if not found and (files["outcome"] == "passed over").all():
        files = files.with_columns(outcome=pl.lit("failed"))  # Nothing came of what was asked for.
    if tz and "zone" not in meta and "unchanged" in files["outcome"]:
        with writing(home) as db:  # Times with offsets were loaded before the zone was known.
            write_meta(db, "zone", tz)
    _tell_notes(files)
    return files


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
        else:
            log.warning("%s: %s", file, message)
    if noted.height > _NOTES_SHOWN:
        log.info("... and notes on %s more files", f"{noted.height - _NOTES_SHOWN:,}")
