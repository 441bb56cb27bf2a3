import shutil
from pathlib import Path

import polars as pl
import pytest
from polars.testing import assert_frame_equal
from support.homes import answers, thaw

from knockon import api, sql
from knockon.home import open_home
from knockon.warehouse.events import service_dates

HOMES = sorted((Path(__file__).parents[1] / "homes").iterdir())


def test_todays_format_has_a_frozen_home():
    assert f"format-{len(sql.migrations())}" in [frozen.name for frozen in HOMES]


@pytest.mark.parametrize("frozen", HOMES, ids=lambda frozen: frozen.name)
def test_a_released_home_that_was_moved_gives_its_answers_and_takes_new_days(frozen, tmp_path):
    home = open_home(thaw(frozen, tmp_path / "before").folder.rename(tmp_path / "home"))

    assert "forecast" in api.status(home=home).filter(topic="models")["item"]
    for name, text in answers(home).items():
        then = pl.read_csv(frozen / "answers" / f"{name}.csv")
        assert then.height
        assert_frame_equal(pl.read_csv(text.encode()).select(then.columns), then, abs_tol=1)
    assert "Pareto" in api.report(home=home).read_text()
    assert api.policies(home=home).height

    days = service_dates(home)
    (log := tmp_path / "log.csv").write_text(
        "service_date,train,station,planned_departure,actual_departure\n2025-06-01,1,A,08:00,08:02\n"
    )
    assert api.ingest(log, home=home)["rows_loaded"].item() == 1
    assert service_dates(home)[:-1] == days


def test_a_first_format_copy_fetches_the_models_that_it_stored_in_the_original(tmp_path):
    original = thaw(HOMES[0], tmp_path / "original")
    copy = open_home(shutil.copytree(original.folder, tmp_path / "copy"))
    shutil.rmtree(copy.mlruns / "risk")
    assert "champion" not in api.status(home=copy)["item"]
    shutil.rmtree(original.folder)
    assert api.risk(home=copy).height
