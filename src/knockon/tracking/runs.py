"""One MLflow run a fit."""

import math
import threading
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

import polars as pl
from mlflow import MlflowClient
from mlflow.entities import Metric, Param
from mlflow.store.artifact.artifact_repo import ArtifactRepository
from mlflow.store.artifact.artifact_repository_registry import get_artifact_repository

from knockon import __version__
from knockon.evaluation.fingerprint import fingerprint
from knockon.evaluation.study import Study
from knockon.export import csv_text
from knockon.files import scratch_folder
from knockon.home import Home
from knockon.tracking.experiments import experiment_id
from knockon.tracking.names import OURS
from knockon.tracking.store import connected
from knockon.warehouse.meta import is_simulated

if TYPE_CHECKING:
    from matplotlib.figure import Figure


# Matplotlib's text layout is not safe in two threads at once.
_drawing = threading.Lock()


@dataclass(frozen=True)
class Run:
    client: MlflowClient
    experiment_id: str
    run_id: str

    def log(
        self, params: Mapping[str, object] | None = None, metrics: Mapping[str, float] | None = None
    ) -> None:
        now = int(time.time() * 1000)
        finite = {key: value for key, value in (metrics or {}).items() if math.isfinite(value)}
        self.client.log_batch(
            self.run_id,
            metrics=[Metric(key, float(value), now, 0) for key, value in finite.items()],
            params=[Param(key, str(value)) for key, value in (params or {}).items()],
        )

    def log_study(self, name: str, study: Study) -> None:
        """Each trial becomes a child run."""
        for number, trial in enumerate(study.trials, start=1):
            tags = {"mlflow.parentRunId": self.run_id, "study": name}
            with _started(self.client, self.experiment_id, f"{name} trial {number}", tags) as child:
                child.log(trial.params, trial.metrics)

    def log_figure(self, name: str, figure: "Figure") -> None:
        with _drawing:
            self.client.log_figure(self.run_id, figure, f"{name}.png")

    def log_table(self, name: str, table: pl.DataFrame) -> None:
        self.client.log_text(self.run_id, csv_text(table), f"{name}.csv")

    def log_file(self, file: Path) -> None:
        files_of(self.client, self.run_id).log_artifact(str(file))

    def log_folder(self, folder: Path) -> None:
        files_of(self.client, self.run_id).log_artifacts(str(folder))


def files_of(client: MlflowClient, run_id: str) -> ArtifactRepository:
    """The client would go by the place that it first saw, which may be another copy of the home."""
    return get_artifact_repository(client.get_run(run_id).info.artifact_uri, client.tracking_uri)


@contextmanager
def tracked(
    home: Home, experiment: str, name: str, data: pl.DataFrame | None = None, /, **tags: str
) -> Iterator[Run]:
    """A run that records the dates and fingerprint of the data it was fitted on."""
    tags.setdefault("data", "simulated" if is_simulated(home) else "loaded")
    store = home if home.is_writable else _stand_in()
    with (
        connected(store) as client,
        _started(client, experiment_id(store, client, experiment), name, tags) as run,
    ):
        if data is not None:
            run.log({"data_rows": data.height, "data_fingerprint": fingerprint(data)})
            if (days := data.get_column("service_date", default=None)) is not None:
                run.log({"data_first_day": days.min(), "data_last_day": days.max()})
        yield run


@cache
def _stand_in() -> Home:
    """A read-only home still answers, and its runs last only as long as the process."""
    return Home(scratch_folder())


@contextmanager
def _started(
    client: MlflowClient, experiment: str, name: str, tags: dict[str, str]
) -> Iterator[Run]:
    tags = {**tags, OURS: __version__, "mlflow.source.name": "knockon"}
    run = Run(client, experiment, client.create_run(experiment, None, tags, name).info.run_id)
    try:
        yield run
    except BaseException:
        client.set_terminated(run.run_id, "FAILED")
        raise
    client.set_terminated(run.run_id)
