"""Freeing the space that old runs take. People share the store, so only ours are touched."""

from collections.abc import Callable
from datetime import datetime
from functools import partial
from typing import Any

from mlflow import MlflowClient
from mlflow.entities import Run

from knockon.home import Home
from knockon.tracking.moving import local_path
from knockon.tracking.names import EXPERIMENTS, MODELS, OURS
from knockon.tracking.runs import files_of
from knockon.tracking.store import connected, is_own
from knockon.tracking.versions import versions

_PRUNED = "pruned"


def prune_runs(home: Home, before: datetime) -> int:
    """Drop the trials, files and models of our runs that started `before`, and count the runs.

    A fit's parameters and metrics stay. So does all of a run whose model has an alias, or was
    registered by someone else.
    """
    with connected(home) as client:
        old = [run for run in _our_runs(client, before) if _PRUNED not in run.data.tags]
        spared = _drop_versions(home, client, {run.info.run_id for run in old})
        old = [run for run in old if spared.isdisjoint((run.info.run_id, _parent(run)))]
        for run in old:
            if "study" in run.data.tags:
                _delete(home, client, run.info.run_id)
                continue
            folder = local_path(run.info.artifact_uri)
            if folder is None or folder.is_relative_to(home.mlruns):
                files_of(client, run.info.run_id).delete_artifacts()
            client.set_tag(run.info.run_id, _PRUNED, "true")
    return len(old)


def close_killed_runs(home: Home, before: datetime) -> None:
    with connected(home) as client:
        for run in _our_runs(client, before, "attributes.status = 'RUNNING'"):
            client.set_terminated(run.info.run_id, "KILLED")


def _parent(run: Run) -> str | None:
    parent: str | None = run.data.tags.get("mlflow.parentRunId")
    return parent


def _our_runs(client: MlflowClient, before: datetime, *conditions: str) -> list[Run]:
    named = filter(None, map(client.get_experiment_by_name, EXPERIMENTS))
    experiments = [one.experiment_id for one in named if one.lifecycle_stage == "active"]
    started = f"attributes.start_time < {int(before.timestamp() * 1000)}"
    wanted = " AND ".join((f"tags.{OURS} LIKE '%'", started, *conditions))
    return _every_page(partial(client.search_runs, experiments, wanted)) if experiments else []


def _every_page(search: Callable[..., Any]) -> list[Any]:
    found = list(page := search())
    while page.token:
        found += (page := search(page_token=page.token))
    return found


def _drop_versions(home: Home, client: MlflowClient, run_ids: set[str]) -> set[str]:
    """Unregister these runs' models before their files go. Returns the runs to spare."""
    ours = {
        (name, version.number): version.run_id
        for name in MODELS
        for version in versions(home, name)
        if version.fingerprint and not version.aliases
    }
    spared = set()
    for row in _every_page(client.search_model_versions):
        if (row.name, int(row.version)) not in ours:
            spared |= {run_id for run_id in run_ids if run_id in f"{row.run_id} {row.source}"}
    for (name, number), run_id in ours.items():
        if run_id in run_ids - spared:
            client.delete_model_version(name, str(number))
    return spared


def _delete(home: Home, client: MlflowClient, run_id: str) -> None:
    client.delete_run(run_id)
    if is_own(home):
        # That only marks it. `mlflow gc` is the public way on, but it empties everyone's trash.
        client._tracking_client.store._hard_delete_run(run_id)
