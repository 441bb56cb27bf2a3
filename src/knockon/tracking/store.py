"""Where MLflow keeps this home's runs and models. MLflow is slow to import, so that waits."""

import logging
import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from knockon.errors import KnockonError, UnavailableError
from knockon.home import Home
from knockon.redaction import redacted
from knockon.tracking import database

if TYPE_CHECKING:
    from mlflow import MlflowClient

# MLflow's own retries would wait four minutes on a dead server.
os.environ.setdefault("MLFLOW_HTTP_REQUEST_MAX_RETRIES", "2")
os.environ.setdefault("MLFLOW_ENABLE_ARTIFACTS_PROGRESS_BAR", "false")
os.environ.setdefault("MLFLOW_SUPPRESS_PRINTING_URL_TO_STDOUT", "true")

_URI_VARIABLE = "MLFLOW_TRACKING_URI"
_opening = threading.RLock()


def tracking_uri(home: Home) -> str:
    """It may hold a password: see `redaction`."""
    with _opening:
        return os.environ.get(_URI_VARIABLE) or database.uri(home)


def is_own(home: Home) -> bool:
    """Whether the store is the one inside the home."""
    return tracking_uri(home) == database.uri(home)


@contextmanager
def connected(home: Home) -> Iterator["MlflowClient"]:
    with _opening:
        from mlflow.exceptions import MlflowException
        from sqlalchemy.exc import DatabaseError

    store = redacted(tracking_uri(home))
    try:
        yield _client(home)
    # The causes are dropped, since they quote the address.
    except DatabaseError as error:
        raise KnockonError(f"MLflow at {store}: {redacted(str(error.orig))}") from None
    except MlflowException as error:
        if "Max retries exceeded" in error.message or "timeout exception" in error.message:
            raise UnavailableError(f"the MLflow server at {store} does not answer") from None
        cause = redacted(error.message.splitlines()[0])
        raise KnockonError(f"MLflow at {store}: {cause}") from None


def _client(home: Home) -> "MlflowClient":
    with _opening:
        import mlflow

        for noisy in ("mlflow", "alembic", "urllib3"):
            logging.getLogger(noisy).setLevel(logging.ERROR)
        uri, was_set = tracking_uri(home), bool(os.environ.get(_URI_VARIABLE))
        if is_own(home):
            database.make_ready(home)
        mlflow.set_tracking_uri(uri)
        if not was_set:
            # MLflow has just set it, which would send other homes and child processes here.
            os.environ.pop(_URI_VARIABLE, None)
        return mlflow.MlflowClient(uri, uri)
