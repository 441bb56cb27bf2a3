"""Real Knockon processes, and the homes that they work on."""

import json
import os
import shutil
import subprocess
import sys
import time
import urllib.request
from contextlib import contextmanager
from pathlib import Path

from polars.testing import assert_frame_equal

from knockon.home import open_home
from knockon.tracking.serving import aliased
from knockon.warehouse.events import read_events
from knockon.warehouse.results import read_result
from knockon.warehouse.summaries import result_names

BIN = Path(sys.executable).parent
PATIENCE_S = 400
MODELS = ("next-event", "forecast", "risk")
SMALL = """
zone = "UTC"
[next_event]
trials = 2
cluster_trials = 2
cluster_rows = 300
max_rows = 3000
[forecast]
trials = 1
max_rows = 3000
[dailyize]
trials = 2
[nightly]
settle_s = 0
retry_s = [0]
"""


def small_home(folder, inputs=None, settings=""):
    """A home with small tuning budgets, and the input files in its inbox."""
    home = open_home(folder)
    home.make(home.folder)
    home.settings_file.write_text(SMALL + settings)
    if inputs:
        shutil.copytree(inputs, home.inbox)
    return home


def start(home, *arguments, env=None, prefix=(), **options):
    """Standard error is merged into standard output."""
    return subprocess.Popen(
        [*prefix, BIN / "knockon", "--home", home.folder, *map(str, arguments)],
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        env={**os.environ, **(env or {})},
        **options,
    )


def read_until(process, text):
    said = ""
    while text not in said:
        line = process.stdout.readline()
        assert line, f"ended before saying {text!r}:\n{said}"
        said += line
    return said


def finish(process, status=0):
    with process:
        said = process.stdout.read()
    assert process.returncode == status, said
    assert "Traceback" not in said, said
    assert "| Flow run" not in said, said
    return said


def wait_until(is_so):
    deadline = time.monotonic() + PATIENCE_S
    while not is_so():
        assert time.monotonic() < deadline
        time.sleep(0.1)


def ask(prefect, what, **question):
    request = urllib.request.Request(
        f"{prefect['PREFECT_API_URL']}/{what}/filter",
        json.dumps(question).encode(),
        {"Content-Type": "application/json"},
    )
    with urllib.request.urlopen(request) as answer:
        return json.load(answer)


def copied(home, folder):
    subprocess.run(["cp", "-a", home.folder, folder], check=True)
    return open_home(folder)


@contextmanager
def holding_open(home, read_only):
    """As an analyst's DuckDB client does."""
    client = f"import duckdb, sys; db = duckdb.connect(sys.argv[1], {read_only}); print(); input()"
    call = [sys.executable, "-uc", client, home.warehouse_file]
    with subprocess.Popen(call, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        process.stdout.readline()
        yield
        process.communicate(b"\n")


def champions(home):
    found = {name: aliased(home, name) for name in MODELS}
    return {name: (v.trained_until, v.fingerprint) for name, v in found.items()}


def assert_same_results(home, clean):
    """Version numbers may differ: a killed run can leave a version that was never judged."""
    names = result_names(clean)
    assert len(names) > 10
    assert result_names(home) == names
    assert_frame_equal(read_events(home), read_events(clean))
    for name in names:
        ours, theirs = (
            read_result(one, name).drop("version", "took_s", "basis", strict=False)
            for one in (home, clean)
        )
        assert_frame_equal(ours, theirs)
