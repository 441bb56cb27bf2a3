"""Taking loads back, which leaves what the other loads would have made."""

import os
from collections.abc import Iterable, Sequence
from datetime import UTC, date, datetime
from pathlib import Path, PurePosixPath

import polars as pl

from knockon.clock import to_date
from knockon.errors import KnockonError, UsageError
from knockon.home import Home, HomeLike, open_home
from knockon.jobs.ingest.contents import unpacked
from knockon.jobs.ingest.replay import rebuild
from knockon.jobs.run.turn import taking_turn
from knockon.jobs.unload.inherited import disinherit
from knockon.progress import log, stage
from knockon.warehouse import loads, rebuilding
from knockon.warehouse.connection import Connection, append, reading, writing
from knockon.warehouse.history import read_history
from knockon.warehouse.loads import TIMETABLE_FORMATS, Load, is_log
from knockon.warehouse.meta import railway_zone
from knockon.warehouse.runs import unplanned_dates

Named = str | int | os.PathLike[str]
_UNLOADED = pl.Schema(
    {"load_id": pl.Int32(), "file": pl.String(), "format": pl.String()}
    | {"loaded_at": pl.Datetime("us", "UTC"), "first_date": pl.Date(), "last_date": pl.Date()}
)


def unload(
    files: Named | Iterable[Named],
    *,
    drop_dates: bool = False,
    since: str | date | None = None,
    until: str | date | None = None,
    home: HomeLike = None,
) -> pl.DataFrame:
    """Take back loads, each named by its file or by its id in `export("loads")`, and list them.

    A name that was loaded several times means its newest load. Models that learnt from it stop
    serving, and the next night trains others. Nothing is taken back unless all of them can be.

    A log loaded under storage format 1 goes only with `drop_dates`, which drops all that such logs
    said of its service dates. If its file is gone, `since` and `until` give those.
    """
    home = open_home(home)
    listed = [files] if isinstance(files, str | int | os.PathLike) else list(files)
    span = (to_date(since) if since else None, to_date(until) if until else None)
    if any(span) and not drop_dates:
        raise UsageError("--since and --until go only with --drop-dates")
    with reading(home) as db:  # A slip in a name is told at once, and makes no home.
        _chosen(loads.select_loads(db), listed)
    zone = railway_zone(home)
    with taking_turn(home, "unload"):
        with writing(home) as db:
            chosen = _chosen(loads.select_loads(db), listed)
            dates = [
                loads.load_dates(db, load["load_id"])
                if load["name"]
                else disinherit(db, home, zone, load, drop_dates, span)
                for load in chosen
            ]
            table = _withdraw(db, chosen, dates)
            with stage("Replaying the other loads"):
                _rebuild(db, home, zone, chosen, dates)
        _stand_down(home)
    return table


def _chosen(every: Sequence[Load], names: Iterable[Named]) -> list[Load]:
    held = [load for load in every if not load["unloaded_at"]]
    chosen = {load["load_id"]: load for name in names for load in _meant(held, every, str(name))}
    if not chosen:
        raise UsageError("name a file or a load's id; `knockon export loads` lists them")
    return [chosen[load_id] for load_id in sorted(chosen)]


def _meant(held: Sequence[Load], every: Sequence[Load], name: str) -> list[Load]:
    """A folder or an archive means all that was loaded from it."""
    if by_id := [load for load in held if str(load["load_id"]) == name]:
        return by_id
    places = _places(held, name)
    if len(places) > 1:
        listed = ", ".join(
            f"{place} (load {found[-1]['load_id']})" for place, found in places.items()
        )
        raise UsageError(f"{name} may be any of {listed}; give its folder too, or a load's id")
    if not places:
        was = _places(every, name) or any(str(load["load_id"]) == name for load in every)
        said = "has been taken back already" if was else "is not loaded"
        raise UsageError(f"{name} {said}; `knockon export loads` lists the loads")
    [found] = places.values()
    newest = {load["file"]: load["fingerprint"] for load in found}
    meant = [load for load in found if load["fingerprint"] == newest[load["file"]]]
    if earlier := [str(load["load_id"]) for load in found if load not in meant]:
        log.info("Earlier loads of %s stay: %s", name, ", ".join(earlier[-10:]))
    return meant


def _places(among: Sequence[Load], name: str) -> dict[str, list[Load]]:
    """The loads at or under each path that ends like `name`, in as many parts as any does."""
    parts = Path(name).parts
    for wanted in (parts[start:] for start in range(len(parts))):
        places: dict[str, list[Load]] = {}
        for load in among:
            own = PurePosixPath(load["file"]).parts
            ends = [end for end in range(1, len(own) + 1) if own[:end][-len(wanted) :] == wanted]
            for end in ends[-1:]:
                places.setdefault(str(PurePosixPath(*own[:end])), []).append(load)
        if places:
            return {name: places[name]} if name in places else places
    return {}


def _withdraw(db: Connection, chosen: Sequence[Load], dates: Sequence[list[date]]) -> pl.DataFrame:
    now, rows = datetime.now(UTC), []
    for load, days in zip(chosen, dates, strict=True):
        # The file's own fingerprint, which stays the same if the profiles are edited.
        sources = unpacked(loads.load_contents(db, load["load_id"]))
        fingerprint = sources[0].fingerprint() if len(sources) == 1 else load["fingerprint"]
        loads.forget_load(db, load["load_id"], fingerprint, now)
        rows.append(
            {**load, "first_date": min(days, default=None), "last_date": max(days, default=None)}
        )
    table = pl.DataFrame(rows, _UNLOADED)
    append(db, "withdrawals", table.drop("load_id", "format").with_columns(withdrawn_at=now))
    return table


def _rebuild(
    db: Connection, home: Home, zone: str, chosen: Sequence[Load], dates: Sequence[list[date]]
) -> None:
    days = {day for load, own in zip(chosen, dates, strict=True) if is_log(load) for day in own}
    formats = {load["format"] for load in chosen}
    if formats & set(TIMETABLE_FORMATS):
        days |= set(unplanned_dates(db, date.min, date.max))
    days |= set(rebuilding.dates_sharing_ids(db, days))
    references = bool(formats & {*TIMETABLE_FORMATS, "line", "names"})
    rebuild(db, days, home.settings.ingest, zone, references)
    loads.forget_zone_if_empty(db)


def _stand_down(home: Home) -> None:
    if read_history(home, "decisions").is_empty():
        return
    from knockon.jobs.train.champions import stand_down  # MLflow is slow to import.

    try:
        for sentence in stand_down(home):
            log.info("%s", sentence)
    except KnockonError as error:
        log.warning("Models that learnt from it will not serve, but keep their alias: %s", error)
