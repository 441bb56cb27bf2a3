from datetime import UTC, date, datetime

import pytest
from support.models import DAYS, Constant, enter

from knockon.evaluation.study import Study, Trial
from knockon.jobs.run import prune
from knockon.jobs.train.champions import already_judged
from knockon.tracking import flavor, registry
from knockon.tracking.store import connected
from knockon.warehouse.history import begin_night, read_history


@pytest.fixture(autouse=True)
def _constant_is_the_forecast(monkeypatch):
    monkeypatch.setitem(flavor._CLASSES, "forecast", ("support.models", "Constant"))


def served_error(home, before=None):
    return registry.serving(home, Constant, before).error_s


def test_only_a_model_that_is_no_worse_on_unseen_days_serves(home, knockon):
    enter(home, 50, DAYS[9])
    assert knockon("rollback", "forecast").status == 1

    scored = []
    assert "did not become champion" in enter(home, 51, DAYS[14], scored)
    assert scored == [DAYS[15:], DAYS[15:]]
    assert "no day is new to both" in enter(home, 1, DAYS[-1])
    assert served_error(home) == 50

    assert "became champion" in enter(home, 40, DAYS[15])
    assert served_error(home) == 40
    assert read_history(home, "decisions")["promoted"].to_list() == [True, False, False, True]
    assert "Version 2 did not" in already_judged(home, "forecast", f"51{DAYS[14]}")
    assert already_judged(home, "forecast", "other") is None

    # A day that the champion has seen is forecast by a model that has not.
    assert served_error(home, before=DAYS[12]) == 50

    assert knockon("rollback", "forecast").status == 0
    assert served_error(home) == 50
    assert "version 1, trained to 2025-03-10" in knockon("status").out


def test_pruning_spares_champions_and_metrics(home):
    home.settings_file.write_text("[nightly]\nkeep_nights = 1")
    study = Study([Trial({"depth": 3}, {"loss": 1.0})])
    home.reports.mkdir()
    for night, error_s in enumerate([60, 50, 40, 70, 80]):
        begin_night(home, datetime.now(UTC), ["forecast"])
        enter(home, error_s, DAYS[night], study=study)
        (home.reports / f"{date(2025, 4, night + 1)}.html").touch()
    (home.reports / "latest.html").touch()

    prune.nightly(home)

    kept = {version.number: version.aliases for version in registry.versions(home, "forecast")}
    assert kept == {2: ("previous",), 3: ("champion",), 5: ()}
    assert len(list(home.mlruns.rglob("model.json"))) == 3
    assert served_error(home) == 40
    assert sorted(file.stem for file in home.reports.iterdir()) == ["2025-04-05", "latest"]
    with connected(home) as client:
        experiment = client.get_experiment_by_name("forecast").experiment_id
        runs = client.search_runs([experiment], run_view_type=3)
    assert sum("study" in run.data.tags for run in runs) == 3
    assert sorted(run.data.metrics.get("mae", 0) for run in runs)[-5:] == [40, 50, 60, 70, 80]
