"""Registering a model, and moving the aliases."""

import tempfile
import warnings
from collections.abc import Mapping
from contextlib import suppress
from importlib.metadata import version as installed
from pathlib import Path

import mlflow
import polars as pl
from mlflow.exceptions import MlflowException

from knockon.evaluation.model import Model
from knockon.home import Home
from knockon.tracking import flavor
from knockon.tracking.names import CHAMPION, PREVIOUS, WON
from knockon.tracking.runs import Run
from knockon.tracking.serving import JUDGED, aliased
from knockon.tracking.store import connected
from knockon.tracking.versions import Version, versions

# An input example would copy the user's rows into every model.
warnings.filterwarnings("ignore", ".*input example was not provided")
# What the stored files were written with. Knockon is on no package index, where its name could be
# a stranger's, so it is not listed.
_LIBRARIES = ("mlflow", "polars", "scikit-learn", "skops")


def register(
    home: Home,
    run: Run,
    model: Model,
    example: pl.DataFrame,
    tags: Mapping[str, object],
    judged: Model | None = None,
) -> Version:
    """Store the model, then register it: a version never points at half a model.

    `judged` is the fit that stood for it on the test days, if that is to be kept too.
    """
    with tempfile.TemporaryDirectory() as scratch:
        flavor.write_model(model, parts := Path(scratch, "parts"), example.schema)
        mlflow.pyfunc.save_model(
            (files := Path(scratch, "files")) / "model",
            loader_module=flavor.__name__,
            data_path=str(parts),
            signature=flavor.signature(model, example),
            pip_requirements=[f"{name}=={installed(name)}" for name in _LIBRARIES],
        )
        if judged:
            flavor.write_model(judged, files / JUDGED, example.schema)
        run.log_folder(files)
    with connected(home) as client:
        if not client.search_registered_models(f"name = '{model.name}'"):
            client.create_registered_model(model.name, description=model.__doc__)
        source = f"{client.get_run(run.run_id).info.artifact_uri}/model"
        written = {WON: "false"} | {key: str(value) for key, value in tags.items()}
        number = int(client.create_model_version(model.name, source, run.run_id, written).version)
    return next(version for version in versions(home, model.name) if version.number == number)


def crown(home: Home, version: Version) -> None:
    with connected(home) as client:
        if (old := aliased(home, version.name)) and old.number != version.number:
            client.set_registered_model_alias(version.name, PREVIOUS, str(old.number))
        elif old is None and PREVIOUS in version.aliases:
            client.delete_registered_model_alias(version.name, PREVIOUS)
        client.set_registered_model_alias(version.name, CHAMPION, str(version.number))


def depose(home: Home, version: Version) -> None:
    """It loses both our aliases, and never serves again unless someone gives it one."""
    with connected(home) as client:
        client.set_model_version_tag(version.name, str(version.number), WON, "false")
        for alias in {CHAMPION, PREVIOUS}.intersection(version.aliases):
            client.delete_registered_model_alias(version.name, alias)


def describe(home: Home, version: Version, decision: str, won: bool) -> None:
    with connected(home) as client:
        client.set_model_version_tag(version.name, str(version.number), WON, str(won).lower())
        if version.fingerprint:
            client.update_model_version(version.name, str(version.number), decision)
            with suppress(MlflowException):  # Someone may have deleted its run.
                client.set_tag(version.run_id, "decision", decision)
