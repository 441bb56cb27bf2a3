"""A home is a folder: it can be copied, moved and made read-only."""

import json
import os
import shutil
import subprocess
import urllib.request

import polars as pl
import polars.selectors as cs
import pytest
from support.processes import BIN, MODELS, champions, copied, finish, start

from knockon import api
from knockon.flows import servers
from knockon.home import open_home
from knockon.loopback import HOST, address
from knockon.next_event.model import NextEventModel
from knockon.tracking.serving import aliased, serving
from knockon.tracking.store import tracking_uri

pytestmark = pytest.mark.processes
NOON = "2025-01-17T12:00"


def files(folder):
    return {file: file.stat().st_mtime_ns for file in folder.rglob("*") if file.is_file()}


def test_a_copy_trains_and_prunes_inside_itself_and_then_moves(tmp_path, clean, prefect):
    before, answer = files(clean.folder), api.forecast(NOON, home=clean)
    copy = copied(clean, tmp_path / "copy 100%41")
    settings = copy.settings_file.read_text()
    copy.settings_file.write_text(f"{settings}keep_nights = 1\n[training]\nseed = 1\ntolerance = 9")
    finish(start(copy, "run", "--steps", "risk,report,prune", env=prefect))
    assert aliased(copy, "risk").number == 2
    assert files(clean.folder) == before

    moved = open_home(copy.folder.rename(tmp_path / "moved"))
    assert api.forecast(NOON, home=moved).equals(answer)
    assert "alerts" not in api.status(home=moved)["topic"]
    port = servers.free_port()
    with servers.mlflow_server(moved, tracking_uri(moved), port) as ui:
        ui.wait_for(f"{address(port)}/health")
        for name in MODELS:
            page = f"{address(port)}/get-artifact?path=model/MLmodel&run_uuid="
            assert servers.answers(page + aliased(moved, name).run_id)
    assert not copy.folder.exists()


def test_a_read_only_copy_answers(tmp_path, clean):
    home = copied(clean, tmp_path / "archive")
    subprocess.run(["chmod", "-R", "a-w", home.folder], check=True)
    # Root writes anywhere, until it gives that right up.
    obeying = ["setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override"] * (
        not os.geteuid()
    )
    before = files(home.folder)
    try:
        for call in (["status", "--check"], ["forecast", "--at", NOON], ["policies"]):
            assert len(finish(start(home, *call, prefix=obeying))) > 500
        assert "is read-only" in finish(start(home, "run", prefix=obeying), status=1)
        assert files(home.folder) == before
    finally:
        subprocess.run(["chmod", "-R", "u+w", home.folder], check=True)


def test_the_next_night_replaces_a_champion_that_is_gone(tmp_path, clean, prefect, knockon):
    home = copied(clean, tmp_path / "copy")
    shutil.rmtree(home.mlruns / "risk")
    call = knockon("status", "--check", home=home)
    assert (call.status, "risk model's champion cannot serve" in call.out) == (1, True)
    finish(start(home, "run", "--steps", "risk", env=prefect))
    assert knockon("status", "--check", home=home).status == 0
    assert champions(home) == champions(clean)


def test_unloading_what_the_champions_learnt_stops_them(tmp_path, clean, knockon):
    home = copied(clean, tmp_path / "copy")
    assert knockon("unload", "line.csv", home=home).err.count("no longer serves") == len(MODELS)
    assert not any(aliased(home, name) for name in MODELS)
    assert "run `knockon train`" in knockon("forecast", "--at", NOON, home=home).err
    assert knockon("status", "--check", home=home).status == 1


def test_mlflow_serves_a_champion_over_http(tmp_path, clean):
    port, helper = servers.free_port(), open_home(tmp_path)
    call = [
        "mlflow",
        "models",
        "serve",
        "-m",
        "models:/next-event@champion",
        "--env-manager",
        "local",
    ]
    path = f"{BIN}{os.pathsep}{os.environ['PATH']}"
    env = {"MLFLOW_TRACKING_URI": tracking_uri(clean), "PATH": path}
    events = api.export("events", since="2025-01-17", home=clean)
    rows = events.with_columns(cs.datetime().dt.replace_time_zone(None))
    with servers.child(helper, "model", [*call, "--host", HOST, "--port", str(port)], env) as model:
        model.wait_for(f"{address(port)}/ping")
        request = urllib.request.Request(
            f"{address(port)}/invocations",
            f'{{"dataframe_records": {rows.write_json()}}}'.encode(),
            {"Content-Type": "application/json"},
        )
        with urllib.request.urlopen(request) as answer:
            served = [row["delay_s"] for row in json.load(answer)["predictions"]]
    ours = serving(clean, NextEventModel).predict(events)["delay_s"]
    assert ours.count() > 100
    assert pl.Series(served, dtype=pl.Float64).fill_nan(None).to_list() == ours.to_list()
    assert "knockon" not in (aliased(clean, "next-event").folder / "requirements.txt").read_text()
