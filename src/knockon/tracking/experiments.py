"""The experiments, set up so that a newcomer can compare models in MLflow's UI."""

import json
import threading
from datetime import UTC, datetime

from mlflow import MlflowClient
from mlflow.entities import Experiment

from knockon.home import Home
from knockon.tracking.names import EXPERIMENTS, MODELS
from knockon.tracking.store import connected, tracking_uri

# The UI shows no metric until it is asked to; this saved view asks.
_VIEW = "errors"
_creating = threading.Lock()


def experiment_id(home: Home, client: MlflowClient, name: str) -> str:
    with _creating:
        experiment = client.get_experiment_by_name(name)
        if experiment and experiment.lifecycle_stage == "active":
            view = f"mlflow.sharedViewState.{_VIEW}"
            if name in MODELS and "`gain`" not in experiment.tags.get(view, ""):
                client.set_experiment_tag(experiment.experiment_id, view, _tags(name)[view])
            return str(experiment.experiment_id)
        if experiment:
            _free_its_name(client, experiment)
        # A server places artifacts itself; a database would put them under the current folder.
        beside = None if tracking_uri(home).startswith("http") else (home.mlruns / name).as_uri()
        return client.create_experiment(name, beside, _tags(name))


def error_pages(home: Home) -> dict[str, str]:
    """For each model, the UI's page that compares every night's fits."""
    view = f"workflowType=machine_learning&viewStateShareKey={_VIEW}"
    with connected(home) as client:
        return {
            name: f"/#/experiments/{experiment_id(home, client, name)}/runs?{view}"
            for name in MODELS
        }


def _tags(name: str) -> dict[str, str]:
    about = EXPERIMENTS.get(name, "")
    tags = {"mlflow.experimentKind": "custom_model_development"}
    if name in MODELS:
        deciding = "pinball" if name == "risk" else "mad"
        about += (
            f" `{deciding}` chooses the champion, and `gain` is the share by which it is under the "
            "best simple rule's on the same test days. Errors are in seconds, and rise on bad days."
        )
        columns = [
            *(f"metrics.`{key}`" for key in dict.fromkeys((deciding, "gain", "mad", "rmse"))),
            *("params.`test_first_day`", "params.`test_last_day`"),
            *("tags.`role`", "tags.`decision`"),
        ]
        tags[f"mlflow.sharedViewState.{_VIEW}"] = json.dumps({"selectedColumns": columns})
    return tags | {"mlflow.note.content": about}


def _free_its_name(client: MlflowClient, deleted: Experiment) -> None:
    """It stays in the trash, where MLflow would otherwise keep its name taken."""
    client.restore_experiment(deleted.experiment_id)
    name = f"{deleted.name} (until {datetime.now(UTC):%Y-%m-%d %H:%M:%S})"
    client.rename_experiment(deleted.experiment_id, name)
    client.delete_experiment(deleted.experiment_id)
