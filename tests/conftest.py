import os
import shutil
import sqlite3
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import settings

from knockon.cli.main import main
from knockon.home import open_home
from knockon.tracking import database, flavor

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=25, database=None)
settings.load_profile("seeded")

SHARED = Path(os.environ.get("KNOCKON_SHARED", Path(__file__).parents[2] / "shared"))
BROWSER_FLAGS = [
    *("--disable-background-networking", "--disable-component-update", "--disable-sync"),
    *("--disable-quic", "--no-first-run"),
]


@pytest.fixture(scope="session", autouse=True)
def _away_from_the_users_own_stores():
    for name in ("KNOCKON_HOME", "MLFLOW_TRACKING_URI", "PREFECT_API_URL"):
        os.environ.pop(name, None)


@pytest.fixture(scope="session", autouse=True)
def _one_empty_store_for_all(tmp_path_factory):
    """MLflow takes seconds to build its database, so homes in this process get a copy of one."""
    create, first = database._create, open_home(tmp_path_factory.mktemp("empty-store"))

    def copy(home):
        if not database.file(first).exists():
            first.make(first.mlruns)
            create(first)
        shutil.copy(database.file(first), database.file(home))
        with closing(sqlite3.connect(database.file(home))) as db, db:
            db.execute(
                "UPDATE experiments SET artifact_location = ?", [(home.mlruns / "0").as_uri()]
            )

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(database, "_create", copy)
        yield


@pytest.fixture(scope="session")
def shared():
    """The folder with the real data and the independent scorers."""
    if not (SHARED / "data").is_dir():
        pytest.skip(f"no real data in {SHARED}; set KNOCKON_SHARED")
    return SHARED


@pytest.fixture
def home(tmp_path):
    (folder := tmp_path / "home").mkdir()
    return open_home(folder)


@pytest.fixture
def constant_is_the_forecast(monkeypatch):
    monkeypatch.setitem(flavor._CLASSES, "forecast", ("support.models", "Constant"))


@dataclass
class Call:
    status: int
    out: str
    err: str


@pytest.fixture
def knockon(home, capsys):
    """Run a command in this process, on the test's home unless another is given."""

    def call(*arguments, home=home):
        capsys.readouterr()
        with pytest.raises(SystemExit) as stop:
            main(["--home", str(home.folder), *map(str, arguments)])
        return Call(stop.value.code, *capsys.readouterr())

    return call


@pytest.fixture(scope="session")
def browser():
    if (chromium := shutil.which("chromium")) is None:
        pytest.skip("no browser: install Chromium, as .ci/run does")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=chromium, args=BROWSER_FLAGS)
