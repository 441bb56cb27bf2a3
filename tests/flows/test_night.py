import json
import urllib.request

import pytest
from support.processes import MODELS, ask, champions, finish, small_home, start

from knockon.tracking.serving import aliased
from knockon.tracking.store import connected
from knockon.warehouse.events import service_dates
from knockon.warehouse.history import last_night

pytestmark = pytest.mark.processes


def test_a_night_does_every_analysis_and_leaves_champions(clean, knockon):
    assert set(last_night(clean)["outcome"]) == {"done"}
    assert (clean.reports / "latest.html").read_text().rstrip().endswith("</html>")
    assert knockon("status", "--check", home=clean).status == 0
    for name in MODELS:
        with connected(clean) as client:
            run = client.get_run(aliased(clean, name).run_id)
        assert aliased(clean, name).trained_until == service_dates(clean)[-1]
        assert {"mad", "rmse", "gain"} <= set(run.data.metrics)
        assert {"data_fingerprint", "data_last_day"} <= set(run.data.params)


def test_a_bad_file_fails_the_run_at_its_end_and_few_days_only_skip(tmp_path, prefect):
    home = small_home(tmp_path)
    home.inbox.mkdir()
    header = "service_date,train,station,planned_departure,actual_departure\n"
    rows = "".join(f"2025-03-03,{train},A,08:00,08:02\n" for train in range(6))
    (home.inbox / "1.csv").write_text(header + rows)
    (home.inbox / "2.csv").write_text(f"{header}{rows}2025-02-31,7,A,08:00,08:02\n")
    (broken := home.inbox / "3.csv.gz").write_bytes(b"\x1f\x8b\x08\x00cut off")

    said = finish(start(home, "run", env=prefect), status=1)
    assert "3.csv.gz" in said
    assert "skipped: needs actual times on at least 7 service dates, and has 1" in said
    assert (home.reports / "latest.html").exists()

    assert_the_graph_is_drawn(prefect)

    broken.unlink()
    assert "Rejects jumped" in finish(start(home, "run", "--steps", "report", env=prefect))
    assert last_night(home)["step"].to_list() == ["ingest", "report"]
    states = [run["state"] for run in ask(prefect, "flow_runs", sort="START_TIME_DESC")]
    assert [state["name"] for state in states[:2]] == ["Alert", "Failed"]
    assert "Rejects jumped" in states[0]["message"]
    assert "Rejects jumped" in (home.reports / "latest.html").read_text()


def assert_the_graph_is_drawn(prefect):
    night = ask(prefect, "flow_runs", sort="START_TIME_DESC")[0]
    tasks = ask(prefect, "task_runs", flow_runs={"id": {"any_": [night["id"]]}})
    names = {task["id"]: task["name"].rpartition("-")[0] for task in tasks}
    with urllib.request.urlopen(
        f"{prefect['PREFECT_API_URL']}/flow_runs/{night['id']}/graph-v2"
    ) as answer:
        nodes = dict(json.load(answer)["nodes"])
    parents = {
        names[key]: {names[up["id"]] for up in node["parents"]} for key, node in nodes.items()
    }
    analyses = {"next-event", "forecast", "risk", "explain", "policies"}
    assert parents == {
        "ingest": set(),
        **{name: {"ingest"} for name in ("dailyize", "network")},
        **{name: {"dailyize", "network"} for name in analyses},
        "report": analyses,
        "prune": analyses,
        "publish": {"report"},
        "notify": {"publish", "prune"},
    }
    spans = {names[task["id"]]: (task["start_time"], task["end_time"]) for task in tasks}
    assert spans["network"][0] < spans["dailyize"][1]
    assert spans["dailyize"][0] < spans["network"][1]
    assert any("| forecast | skipped |" in item["data"] for item in ask(prefect, "artifacts"))


def test_the_demo_keeps_out_of_a_real_home(clean, knockon):
    before = champions(clean)
    call = knockon("demo", home=clean)
    assert (call.status, champions(clean)) == (1, before)
    assert "a real railway's home" in call.err
    assert not clean.simulated.exists()
