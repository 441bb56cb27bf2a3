"""A model on disk: JSON, Parquet and skops files, which `mlflow.pyfunc` loads through here."""

import json
from importlib import import_module
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED

import polars as pl
import polars.selectors as cs
import skops.io
from mlflow.models import ModelSignature
from mlflow.types import ColSpec, Schema

from knockon.errors import InputError
from knockon.evaluation.model import Model, Parts

FORMAT_VERSION = 1

_CLASSES = {
    "next-event": ("knockon.next_event.model", "NextEventModel"),
    "forecast": ("knockon.forecast.model", "ForecastModel"),
    "risk": ("knockon.risk.model", "RiskModel"),
}
# skops refuses any type that it does not know, unless it is listed.
_TRUSTED = [
    "functools.partial",
    "sklearn.ensemble._hist_gradient_boosting.predictor.TreePredictor",
    "sklearn.tree._tree.Tree",
    "sklearn.utils.validation.check_array",
]


def write_model(model: Model, folder: Path, inputs: pl.Schema) -> None:
    parts = model.to_parts()
    folder.mkdir()
    pl.DataFrame(schema=inputs).write_ipc(folder / "inputs.arrow")
    header = {"format_version": FORMAT_VERSION, "name": model.name, "settings": parts.settings}
    (folder / "model.json").write_text(json.dumps(header, indent=1), encoding="utf-8")
    for name, table in parts.tables.items():
        table.write_parquet(folder / f"{name}.parquet")
    for name, estimator in parts.estimators.items():
        skops.io.dump(estimator, folder / f"{name}.skops", compression=ZIP_DEFLATED)


def read_model(folder: Path) -> Model:
    header = json.loads((folder / "model.json").read_text(encoding="utf-8"))
    if (version := header["format_version"]) > FORMAT_VERSION:
        raise InputError(folder, f"model format {version} is newer than this Knockon; upgrade it")
    parts = Parts(
        header["settings"],
        {file.stem: pl.read_parquet(file, glob=False) for file in folder.glob("*.parquet")},
        {file.stem: skops.io.load(file, trusted=_TRUSTED) for file in folder.glob("*.skops")},
    )
    module, name = _CLASSES[header["name"]]
    model: Model = getattr(import_module(module), name).from_parts(parts)
    return model


def signature(inputs: pl.Schema, outputs: pl.Schema) -> ModelSignature:
    return ModelSignature(_columns(inputs), _columns(outputs))


def _columns(schema: pl.Schema) -> Schema:
    # From the types, not from values: an example's column may be all null.
    return Schema([ColSpec(_mlflow_type(dtype), name) for name, dtype in schema.items()])


def _mlflow_type(dtype: pl.DataType) -> str:
    if dtype.is_temporal():
        return "datetime"
    return "double" if dtype.is_numeric() else "boolean" if dtype == pl.Boolean else "string"


def to_pandas(rows: pl.DataFrame) -> Any:
    """As MLflow's signatures want it: instants in UTC without a zone, numbers that can be null."""
    return rows.with_columns(
        cs.datetime().dt.replace_time_zone(None).dt.cast_time_unit("ns"),
        cs.date().cast(pl.Datetime("ns")),
        cs.numeric().cast(pl.Float64),
    ).to_pandas()


class _Served:
    def __init__(self, folder: Path) -> None:
        self.model = read_model(folder)
        self.inputs = pl.read_ipc_schema(folder / "inputs.arrow")

    def predict(self, model_input: Any, params: Any = None) -> Any:
        rows = pl.from_pandas(model_input).select(
            pl.col(name).cast(dtype) for name, dtype in self.inputs.items()
        )
        return to_pandas(self.model.predict(rows))


def _load_pyfunc(path: str) -> _Served:
    """Stored models name this module and function, so neither may move."""
    return _Served(Path(path))
