"""The file mlflow.db in the home: making it, upgrading it, and reading it without MLflow."""

import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import cache
from pathlib import Path

from filelock import FileLock

from knockon.errors import InputError
from knockon.files import replacing
from knockon.home import Home
from knockon.progress import log
from knockon.tracking.moving import move_here

PATIENCE_S = 60


def file(home: Home) -> Path:
    return home.mlruns / "mlflow.db"


def uri(home: Home) -> str:
    return _uri(file(home))


@contextmanager
def opened(home: Home) -> Iterator[sqlite3.Connection]:
    """One transaction. If the home has been moved or copied, its paths are first put right."""
    mode = "rw" if home.is_writable else "ro"
    try:
        address = f"{file(home).as_uri()}?mode={mode}"
        with closing(sqlite3.connect(address, PATIENCE_S, uri=True)) as db, db:
            if home.is_writable:
                move_here(db, home.mlruns)
            yield db
    except sqlite3.DatabaseError as error:
        raise InputError(file(home), f"MLflow's database cannot be used: {error}") from None


def make_ready(home: Home) -> None:
    """For the installed MLflow to write to."""
    home.make(home.mlruns)
    with FileLock(home.mlruns / "mlflow.lock"):
        if not file(home).exists():
            _create(home)
        with opened(home) as db:
            [(revision,)] = db.execute("SELECT version_num FROM alembic_version")
        if revision not in _revisions():
            raise InputError(
                file(home), "written by a newer MLflow, and left as it is; upgrade MLflow"
            )
        if revision != _revisions()[0]:
            _upgrade(file(home), revision)


def _uri(path: Path) -> str:
    # SQLAlchemy would read the sign as an escape.
    return "sqlite:///" + str(path).replace("%", "%25")


@cache
def _revisions() -> list[str]:
    """Those that the installed MLflow knows, newest first."""
    from alembic.script import ScriptDirectory
    from mlflow.store.db.utils import _get_alembic_config

    scripts = ScriptDirectory.from_config(_get_alembic_config("sqlite://"))
    return [script.revision for script in scripts.walk_revisions()]


def _create(home: Home) -> None:
    from mlflow.store.tracking.sqlalchemy_store import SqlAlchemyStore

    # Built aside, since MLflow cannot finish a database that a kill left half made.
    with replacing(file(home)) as scratch:
        SqlAlchemyStore(_uri(scratch), home.mlruns.as_uri()).engine.dispose()


def _upgrade(path: Path, revision: str) -> None:
    from mlflow.store.db.utils import _upgrade_db
    from sqlalchemy import create_engine

    if (backup := path.with_name(f"{path.name}.old")).exists():
        backup = path.with_name(f"{path.name}.{revision}.old")
    log.info("Upgrading %s for this MLflow; the old one is kept as %s", path, backup.name)
    with replacing(backup) as scratch:
        shutil.copy(path, scratch)
    with replacing(path) as scratch:
        shutil.copy(path, scratch)
        _upgrade_db(engine := create_engine(_uri(scratch)))
        engine.dispose()
