"""MLflow records absolute paths. In a home that was copied or moved, they must follow it."""

import shutil
import sqlite3
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

from knockon.files import replacing
from knockon.progress import log
from knockon.tracking.names import EXPERIMENTS, WON

_PATHS = {
    "experiments": ["artifact_location"],
    "runs": ["artifact_uri"],
    "model_versions": ["source", "storage_location"],
    "logged_models": ["artifact_location"],
}


def local_path(location: str) -> Path | None:
    if location.startswith("file:"):
        return Path(url2pathname(urlparse(location).path))
    return Path(location) if Path(location).is_absolute() else None


def former_places(db: sqlite3.Connection, mlruns: Path) -> set[Path]:
    """Where `mlruns` used to be. Our experiments, and MLflow's default one, lie directly in it."""
    experiments = db.execute("SELECT experiment_id, name, artifact_location FROM experiments")
    ours = (
        local_path(at or "")
        for number, name, at in experiments
        if not number or name in EXPERIMENTS
    )
    return {path.parent for path in ours if path and path.parent.name == mlruns.name} - {mlruns}


def followed(location: str, former: set[Path], mlruns: Path) -> str:
    """The same location in today's `mlruns`."""
    if (path := local_path(location)) is None or path.is_relative_to(mlruns):
        return location
    inside = (path.relative_to(place) for place in former if path.is_relative_to(place))
    return next(((mlruns / rest).as_uri() for rest in inside), location)


def move_here(db: sqlite3.Connection, mlruns: Path) -> None:
    if not (former := former_places(db, mlruns)):
        return
    log.info("This home was at %s; its models now answer from here", min(former).parent)
    _fetch_strays(db, former, mlruns)
    db.create_function("followed", 1, lambda at: at and followed(at, former, mlruns))
    for table, columns in _PATHS.items():
        db.execute(f"UPDATE {table} SET " + ", ".join(f"{c} = followed({c})" for c in columns))
    db.commit()


def _fetch_strays(db: sqlite3.Connection, former: set[Path], mlruns: Path) -> None:
    """In format 1, a copied home went on storing its models in the original."""
    untagged = """
        SELECT source FROM model_versions AS v WHERE NOT EXISTS (
            SELECT 1 FROM model_version_tags AS t
            WHERE (t.name, t.version, t.key) = (v.name, v.version, ?))"""
    for (source,) in db.execute(untagged, [WON]).fetchall():
        there, here = local_path(source or ""), local_path(followed(source or "", former, mlruns))
        if there and here and there.is_dir() and not here.parent.exists():
            with replacing(here.parent) as scratch:
                shutil.copytree(there.parent, scratch)
