"""A model on disk: JSON, Parquet and skops files, which `mlflow.pyfunc` loads through here."""

import json
from collections.abc import Collection
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any
from zipfile import ZIP_DEFLATED, BadZipFile

import polars as pl
import polars.selectors as cs

from knockon.errors import DamagedModelError, InputError
from knockon.evaluation.model import Model, Parts

# MLflow and skops are slow to import, and `status` needs neither.
if TYPE_CHECKING:
    from mlflow.models import ModelSignature

FORMAT_VERSION = 2

_HEADER = "model.json"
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
    import skops.io

    parts = model.to_parts()
    folder.mkdir()
    pl.DataFrame(schema=inputs).write_ipc(folder / "inputs.arrow")
    for name, table in parts.tables.items():
        table.write_parquet(folder / f"{name}.parquet")
    for name, estimator in parts.estimators.items():
        skops.io.dump(estimator, folder / f"{name}.skops", compression=ZIP_DEFLATED)
    header = {"format_version": FORMAT_VERSION, "name": model.name, "settings": parts.settings}
    header["files"] = {file.name: file.stat().st_size for file in sorted(folder.iterdir())}
    (folder / _HEADER).write_text(json.dumps(header, indent=1), encoding="utf-8")


def lack(folder: Path) -> str | None:
    """What is wrong with a model's files, as far as can be told without loading them."""
    try:
        header = json.loads((folder / _HEADER).read_text(encoding="utf-8"))
        sizes = header.get("files", {})
        changed = [name for name, size in sizes.items() if (folder / name).stat().st_size != size]
    except (FileNotFoundError, NotADirectoryError):
        is_foreign = (folder.parents[1] / "MLmodel").exists() and not folder.exists()
        return "it holds no model of Knockon's" if is_foreign else "its files are gone"
    except ValueError:
        changed = [_HEADER]
    return f"its file {changed[0]} is damaged" if changed else None


def read_model(folder: Path) -> Model:
    if fault := lack(folder):
        raise DamagedModelError(folder, fault)
    header = json.loads((folder / _HEADER).read_text(encoding="utf-8"))
    if (version := header["format_version"]) > FORMAT_VERSION:
        raise InputError(folder, f"model format {version} is newer than this Knockon; upgrade it")
    module, name = _CLASSES[header["name"]]
    try:
        parts = Parts(
            header["settings"],
            {file.stem: pl.read_parquet(file, glob=False) for file in folder.glob("*.parquet")},
            {file.stem: _estimator(file) for file in folder.glob("*.skops")},
        )
        model: Model = getattr(import_module(module), name).from_parts(parts)
    except (KeyError, BadZipFile, pl.exceptions.PolarsError) as error:
        raise DamagedModelError(folder, f"a part is missing or damaged ({error})") from None
    return model


def _estimator(file: Path) -> Any:
    import skops.io

    return skops.io.load(file, trusted=_TRUSTED)


def signature(model: Model, example: pl.DataFrame) -> "ModelSignature":
    """A model may name `optional_inputs`, so that a caller from an earlier release need not."""
    from mlflow.models import ModelSignature
    from mlflow.types import ColSpec, Schema

    def columns(rows: pl.DataFrame, optional: Collection[str] = ()) -> Schema:
        # From the types, not from values: an example's column may be all null.
        types = {name: _mlflow_type(dtype) for name, dtype in rows.schema.items()}
        return Schema([ColSpec(kind, name, name not in optional) for name, kind in types.items()])

    inputs = columns(example, getattr(model, "optional_inputs", ()))
    return ModelSignature(inputs, columns(model.predict(example)))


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
        given = pl.from_pandas(model_input)
        rows = given.select(
            (pl.col(name) if name in given.columns else pl.lit(None).alias(name)).cast(dtype)
            for name, dtype in self.inputs.items()
        )
        return to_pandas(self.model.predict(rows))


def _load_pyfunc(path: str) -> _Served:
    """Stored models name this module and function, so neither may move."""
    return _Served(Path(path))
