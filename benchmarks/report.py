"""The report's size, and the time to build and to open it."""

import contextlib
import shutil
import time
from pathlib import Path

from benchmarks.measure import DATA, command, print_table, seconds

LOGS = {
    "UK, two years": ("Europe/London", "uk-geml", "uk-geml-reference.xml.gz"),
    "Sweden, 740 stations": ("Europe/Stockholm", "se-national", "se-stations.parquet"),
}
# How well the models are tuned makes no difference to the report's cost.
UNTUNED = """
[next_event]
trials = 1
cluster_trials = 1
max_rows = 20000
[forecast]
trials = 1
max_rows = 20000
"""
BROWSER_FLAGS = [
    *("--disable-background-networking", "--disable-component-update", "--disable-sync"),
    *("--disable-quic", "--no-first-run"),
]


def speed(scratch: Path) -> None:
    print_table([_measured(name, _analysed(scratch / name, *log)) for name, log in LOGS.items()])


def _analysed(folder: Path, zone: str, *files: str) -> Path:
    from knockon.errors import MissingInputError
    from knockon.home import open_home
    from knockon.jobs import explain, policies, risk
    from knockon.jobs.ingest import ingest
    from knockon.jobs.train import forecast, next_event

    home = open_home(folder)
    home.settings_file.write_text(UNTUNED)
    ingest([DATA / file for file in files], tz=zone, home=home)
    for analysis in (next_event, forecast, explain, risk, policies):
        with contextlib.suppress(MissingInputError):
            analysis.nightly(home)
    return folder


def _measured(name: str, folder: Path) -> dict[str, object]:
    from knockon.home import open_home
    from knockon.jobs.report import nightly

    built = command(folder, "report")
    page = Path(built.out.strip())
    return {
        "log": name,
        "size (MB)": page.stat().st_size / 1e6,
        "command (s)": built.wall_s,
        "nightly step (s)": seconds(lambda: nightly(open_home(folder))),
        **_opened(page),
    }


def _opened(file: Path) -> dict[str, float]:
    """Until the first chart is drawn, and from a click on the train graph until that is."""
    if (chromium := shutil.which("chromium")) is None:
        return {}
    from playwright.sync_api import sync_playwright

    with sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=chromium, args=BROWSER_FLAGS)
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        started = time.perf_counter()
        page.goto(file.as_uri())
        page.wait_for_selector("#punctuality .main-svg", state="attached")
        opened = time.perf_counter()
        page.click("nav >> text=Train graph")
        page.wait_for_selector("#graph .main-svg", state="attached")
        return {"opens (s)": opened - started, "train graph (s)": time.perf_counter() - opened}


BENCHMARKS = {"report-speed": speed}
