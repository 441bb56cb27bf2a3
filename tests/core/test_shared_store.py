"""People use the home's MLflow too."""

from datetime import UTC, date, datetime

import pytest
from mlflow.entities import ViewType
from support.models import Constant, enter

from knockon.evaluation.study import Trial
from knockon.jobs.run import prune
from knockon.tracking.serving import serving
from knockon.tracking.store import connected
from knockon.tracking.versions import versions
from knockon.warehouse.journal import begin_night

pytestmark = pytest.mark.usefixtures("constant_is_the_forecast")


def test_pruning_spares_champions_metrics_and_all_that_is_other_peoples(home):
    home.settings_file.write_text("[nightly]\nkeep_nights = 1")
    home.reports.mkdir()
    for night, error_s in enumerate([70, 60, 50, 40, 80]):
        begin_night(home, datetime.now(UTC), ["prune"])
        enter(home, error_s, 10 + night, trials=[Trial({"depth": 3}, {"loss": 1.0})])
        (home.reports / f"{date(2025, 4, night + 1)}.html").touch()
    (home.reports / "latest.html").touch()
    with connected(home) as client:
        second = versions(home, "forecast")[1]
        client.create_registered_model("Anna's model")
        client.create_model_version("Anna's model", second.source, second.run_id, dict(second.tags))
        experiment = client.get_experiment_by_name("forecast").experiment_id
        client.delete_run(binned := client.create_run(experiment).info.run_id)
        client.delete_experiment(sketch := client.create_experiment("sketch", str(home.folder)))

    prune.nightly(home)

    kept = {version.number: version.aliases for version in versions(home, "forecast")}
    assert kept == {2: (), 3: ("previous",), 4: ("champion",), 5: ()}
    assert len(list(home.mlruns.rglob("MLmodel"))) == 4
    assert serving(home, Constant).error_s == 40
    assert sorted(file.stem for file in home.reports.iterdir()) == ["2025-04-05", "latest"]
    with connected(home) as client:
        runs = client.search_runs([experiment], run_view_type=ViewType.ALL)
        assert client.get_model_version("Anna's model", "1").status == "READY"
        assert client.get_experiment(sketch).lifecycle_stage == "deleted"
    assert binned in [run.info.run_id for run in runs]
    assert sum("study" in run.data.tags for run in runs) == 4
    served = [run.data.metrics["mae"] for run in runs if run.data.tags.get("role") == "served"]
    assert sorted(served) == [40, 50, 60, 70, 80]


def test_a_deleted_experiment_stays_in_the_trash_and_stops_no_fit(home, knockon):
    enter(home, 50, 10)
    with connected(home) as client:
        client.delete_experiment(old := client.get_experiment_by_name("forecast").experiment_id)
    assert "Version 2 became champion" in enter(home, 40, 11)
    assert knockon("rollback", "forecast").status == 0
    assert serving(home, Constant).error_s == 50
    with connected(home) as client:
        assert client.get_experiment(old).lifecycle_stage == "deleted"
