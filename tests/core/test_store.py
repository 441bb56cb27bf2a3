import os
import sqlite3
from contextlib import closing

from alembic import command
from mlflow.store.db.utils import _get_alembic_config
from sqlalchemy import create_engine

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

    with connected(older) as client:
        assert client.get_run(run.run_id).data.metrics == {"mad": 1.5}
    assert (older.mlruns / "mlflow.db.old").exists()


def test_using_one_home_does_not_redirect_another(home):
    with connected(home):
        assert "MLFLOW_TRACKING_URI" not in os.environ
