import shutil
from dataclasses import dataclass

import polars as pl
import pytest
from support.forecast import QUICK
from support.realtime import calls_of, publishing, snapshot, write_static

from knockon import api
from knockon.home import Home, open_home
from knockon.jobs.train import forecast
from knockon.warehouse.events import read_events, service_dates


@dataclass
class Railway:
    """A simulated line, whose last day the home knows only as a GTFS timetable."""

    home: Home
    events: pl.DataFrame
    calls: pl.DataFrame

    def at(self, hours):
        return int(
            self.events["planned"].min().replace(hour=0, minute=0, second=0).timestamp()
            + hours * 3600
        )

    def snapshot(self, hours, **manner):
        return snapshot(self.calls, self.at(hours), **manner)


@pytest.fixture(scope="session")
def untrained(tmp_path_factory):
    folder = tmp_path_factory.mktemp("railway")
    api.simulate(folder / "files", days=9, seed=2)
    api.ingest(folder / "files" / "log.csv", tz="UTC", home=(whole := open_home(folder / "whole")))
    day = service_dates(whole)[-1]
    log = pl.read_csv(folder / "files" / "log.csv", infer_schema=False)
    log.filter(pl.col("service_date") < str(day)).write_csv(folder / "past.csv")
    calls = calls_of(events := read_events(whole, day))
    home = open_home(folder / "home")
    api.ingest([folder / "past.csv", write_static(calls, folder / "gtfs")], tz="UTC", home=home)
    home.settings_file.write_text(f"{QUICK}[live]\npoll_s = 0.1\n")
    return Railway(home, events, calls)


@pytest.fixture(scope="session")
def trained(untrained):
    home = open_home(shutil.copytree(untrained.home.folder, untrained.home.folder.with_name("fit")))
    forecast.nightly(home)
    return Railway(home, untrained.events, untrained.calls)


@pytest.fixture
def copy(tmp_path):
    def copy(railway, settings=""):
        home = open_home(shutil.copytree(railway.home.folder, tmp_path / "copy"))
        home.settings_file.write_text(home.settings_file.read_text() + settings)
        return home

    return copy


@pytest.fixture
def publisher():
    with publishing() as server:
        yield server
