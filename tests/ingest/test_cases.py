import json
import shlex
from datetime import datetime
from pathlib import Path

import polars as pl
import pytest
from support.ingest import events, rejects

from knockon.schemas.events import StoredEvents
from knockon.warehouse.events import read_events

FOLDER = Path(__file__).with_name("cases")
CASES = json.loads((FOLDER / "cases.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("case", CASES, ids=[case["name"] for case in CASES])
def test_a_case_gives_its_stated_result(home, knockon, case):
    for file in case["files"]:
        arguments = ["ingest", FOLDER / file, "--tz", case["tz"], *case.get("options", [])]
        call = knockon(*arguments)
        if call.status and "may_refuse" in case:
            assert all(text in call.err for text in case["may_refuse"])
            call = knockon(*arguments, *shlex.split(call.err.partition("try: ")[2]))
        assert call.status == 0, call.err
    loaded = events(home).sort(pl.col("planned").min().over("run_id"), maintain_order=True)
    found = {
        "delays_s": dict(loaded.group_by("train").agg("delay_s").rows()),
        "last_planned": loaded["planned"].max(),
        "stations": sorted(loaded["station"].unique()),
        "runs": loaded["run_id"].n_unique(),
        "rejected_lines": [line for line, *_ in rejects(home)],
    }
    stated = {"rejected_lines": []} | {key: case[key] for key in found if key in case}
    if "last_planned" in stated:
        stated["last_planned"] = datetime.fromisoformat(stated["last_planned"])
    assert {key: found[key] for key in stated} == stated
    StoredEvents.validate(read_events(home))
