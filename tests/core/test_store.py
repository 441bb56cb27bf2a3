import os
import sqlite3
from contextlib import closing

import pytest
from alembic import command
from mlflow.store.db.utils import _get_alembic_config
from sqlalchemy import create_engine

from knockon.errors import InputError
from knockon.home import open_home
from knockon.tracking.runs import tracked
from knockon.tracking.store import connected, tracking_uri


def test_a_store_from_an_older_mlflow_is_upgraded(home, tmp_path):
    with tracked(home, "forecast", "last night") as run:
        run.log(metrics={"mad": 1.5})
    # A copy, since MLflow remembers the stores that this process has opened.
    older = open_home(tmp_path / "older")
    older.make(older.mlruns)
    with closing(sqlite3.connect(home.mlruns / "mlflow.db")) as database:
        database.execute("VACUUM INTO ?", [str(older.mlruns / "mlflow.db")])
    config = _get_alembic_config(tracking_uri(older))
    with create_engine(tracking_uri(older)).begin() as connection:
        config.attributes["connection"] = connection
        command.downgrade(config, "-1")

    (backup := older.mlruns / "mlflow.db.old").write_text("an earlier backup")
    with connected(older) as client:
        assert client.get_run(run.run_id).data.metrics == {"mad": 1.5}
    assert backup.read_text() == "an earlier backup"
    assert len(list(older.mlruns.glob("*.old"))) == 2


def test_a_store_from_a_newer_mlflow_is_left_as_it_is(home):
    with connected(home), closing(sqlite3.connect(file := home.mlruns / "mlflow.db")) as db, db:
        db.execute("UPDATE alembic_version SET version_num = 'ffffffffffff'")
    before = file.read_bytes()
    with pytest.raises(InputError, match="newer MLflow"), connected(home):
        pass
    assert file.read_bytes() == before
    assert not list(home.mlruns.glob("*.old"))


@pytest.mark.parametrize(
    "call", ["status", "explain", "forecast --at 2025-03-03", "train", "export events", "risk"]
)
def test_reading_makes_no_home(tmp_path, knockon, call):
    said = knockon(*call.split(), home=open_home(tmp_path / "mistyped")).err
    assert "There is no home at" in said
    assert not (tmp_path / "mistyped").exists()


def test_a_damaged_warehouse_is_not_called_locked(tmp_path, knockon):
    (home := open_home(tmp_path / "matlock" / "Could not set lock on file")).make(home.folder)
    home.warehouse_file.write_bytes(b"not a database" * 1000)
    call = knockon("status", home=home)
    assert (call.status, "not a valid DuckDB" in call.err) == (1, True)


def test_using_one_home_does_not_redirect_another(home):
    with connected(home):
        assert "MLFLOW_TRACKING_URI" not in os.environ
