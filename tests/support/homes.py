"""A small home as SQL and plain files, to hold later releases to the storage promise.

After a change of format, `python tests/support/homes.py tests/homes/format-N` freezes a new one.
"""

import re
import shutil
import sqlite3
import sys
import tempfile
from contextlib import closing
from pathlib import Path

import duckdb
import mlflow
import polars as pl

from knockon import api, flows
from knockon.export import csv_text
from knockon.home import open_home
from knockon.settings.template import template
from knockon.tracking.flavor import to_pandas
from knockon.tracking.store import connected
from knockon.warehouse.events import read_events, service_dates

PLACE = "@HOME@"
TRAINS = 5


def answers(home):
    """What users get from the stored events and from each stored model, as CSV."""
    last = service_dates(home)[-1]
    events = read_events(home, last)
    with connected(home):
        served = mlflow.pyfunc.load_model("models:/next-event@champion")
    inputs = to_pandas(events.select(served.metadata.get_input_schema().input_names()))
    tables = {
        "events": api.export("events", since=last, home=home),
        "rejects": api.export("rejects", home=home).drop("file"),
        "next-event": pl.from_pandas(served.predict(inputs)).select("run_id", "station", "delay_s"),
        "forecast": api.forecast(f"{last}T06:00", until=f"{last}T12:00", every="2h", home=home),
        "risk": api.risk(home=home).select("train", "quantile", "delay_s"),
        "dailyize": api.dailyize(home=home).select("train", "group"),
    }
    return {name: csv_text(table) for name, table in tables.items()}


def thaw(frozen, folder):
    shutil.copytree(frozen, folder)
    home = open_home(folder)
    for file in folder.rglob("*.sql"):
        file.write_text(file.read_text().replace(PLACE, str(home.folder)))
    with duckdb.connect(home.warehouse_file) as warehouse:
        warehouse.execute((folder / "warehouse" / "schema.sql").read_text())
        warehouse.execute((folder / "warehouse" / "load.sql").read_text())
    with closing(sqlite3.connect(home.mlruns / "mlflow.db")) as store:
        store.executescript((home.mlruns / "mlflow.sql").read_text())
    return home


def freeze(frozen):
    with tempfile.TemporaryDirectory() as scratch:
        home = _small_home(Path(scratch).resolve())
        (frozen / "answers").mkdir(parents=True)
        for name, text in answers(home).items():
            (frozen / "answers" / f"{name}.csv").write_text(text)
        with duckdb.connect(home.warehouse_file) as warehouse:
            warehouse.execute(f"EXPORT DATABASE '{frozen / 'warehouse'}' (NULLSTR '\\N')")
        for model in (
            *home.mlruns.glob("*/*/artifacts/model"),
            *home.mlruns.glob("*/*/artifacts/judged"),
        ):
            shutil.copytree(model, frozen / model.relative_to(home.folder))
        with closing(sqlite3.connect(home.mlruns / "mlflow.db")) as store:
            (frozen / "mlruns" / "mlflow.sql").write_text("\n".join(store.iterdump()))
        shutil.copy(api.write_costs(home=home), frozen)
    # Every key is set, so that none can be withdrawn unnoticed.
    every_key = re.sub(r"^# (\w+ = )", r"\1", template("UTC"), flags=re.MULTILINE)
    unused = r"^(##.*|route =.*|week =.*|dask_scheduler =.*|notify =.*|feed =.*|)\n"
    (frozen / "knockon.toml").write_text(re.sub(unused, "", every_key, flags=re.MULTILINE))
    for file in (*frozen.rglob("*.sql"), *frozen.rglob("*.csv")):
        text = file.read_text().replace(str(home.folder), PLACE)
        file.write_text(text.replace(str(frozen), PLACE))


def _small_home(folder):
    api.simulate(files := folder / "files", days=10)
    log = pl.read_csv(files / "log.csv", infer_schema=False)
    morning = log["train"].unique(maintain_order=True).head(TRAINS)
    log = log.filter(pl.col("train").is_in(morning.implode()))
    unreadable = log.head(1).with_columns(service_date=pl.lit("2025-02-31"))
    pl.concat([log, unreadable]).write_csv(files / "log.csv")
    home = open_home(folder)
    home.settings_file.write_text(
        "[next_event]\ntrials = 1\ncluster_trials = 2\nmax_rows = 1000\n"
        "[forecast]\ntrials = 1\nmax_rows = 1000\n[dailyize]\ntrials = 1\n"
    )
    assert set(flows.run(files, tz="UTC", home=home)["outcome"]) == {"done"}
    return home


if __name__ == "__main__":
    freeze(Path(sys.argv[1]).resolve())
