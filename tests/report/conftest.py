import polars as pl
import pytest
from support.report import FORMULA, LINK, MARKUP

from knockon.home import open_home
from knockon.jobs import dailyize, explain, policies, risk
from knockon.jobs.ingest import ingest
from knockon.jobs.report import report
from knockon.jobs.simulate import simulate
from knockon.jobs.train import forecast, next_event
from knockon.warehouse.connection import append, writing
from knockon.warehouse.meta import write_meta

QUICK = """
zone = "UTC"
[next_event]
trials = 1
cluster_trials = 1
max_rows = 1000
[forecast]
trials = 1
max_rows = 1000
[dailyize]
trials = 1
[report]
forecast_days = 1
"""


@pytest.fixture(scope="session")
def railway(tmp_path_factory):
    """A simulated home with every analysis in it, whose trains and stations have awkward names."""
    home = open_home(tmp_path_factory.mktemp("railway"))
    home.settings_file.write_text(QUICK)
    simulate(folder := home.folder / "files", days=8)
    files = [folder / name for name in ("line.csv", "timetable.csv", "log.csv")]
    for file in files:
        file.write_text(file.read_text().replace("E111", "<b>E</b>").replace("E101", FORMULA))
    ingest(files, home=home)
    with writing(home) as db:
        names = {"station": ["Aldermouth", "Quayhaven"], "name": [LINK, MARKUP]}
        append(db, "station_names", pl.DataFrame(names))
        write_meta(db, "simulated", "true")
    for analysis in (next_event, forecast, explain, risk, dailyize, policies):
        analysis.nightly(home)
    return home


@pytest.fixture(scope="session")
def full_report(railway):
    return report(railway.folder / "full.html", home=railway)
