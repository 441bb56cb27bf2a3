from collections import Counter

import pytest

from knockon.jobs.study import study_tables
from knockon.risk.factorial import cell_scenario, design


def test_the_design_is_the_papers():
    cells = [cell for cell in design(10, 0) if not cell.uneven]
    assert set(Counter((cell.volume, cell.mix) for cell in cells).values()) == {3}
    assert (cells[0].volume, cells[-1].volume) == (8, 26)
    schedules = [cell_scenario(c).trains for c in cells if (c.volume, c.mix) == (20, (2, 1, 1))]
    assert len({trains[0].departure_s for trains in schedules}) == 3
    kinds = Counter((t.train_class.priority, t.departure_flex_s / 3600) for t in schedules[0])
    assert kinds == {(1, 0.5): 10, (2, 1.5): 5, (3, 3): 5}


def test_a_tiny_study_finds_that_conflicts_beat_volume(home, monkeypatch):
    monkeypatch.setattr("knockon.risk.penalties.MAX_TRIALS", 3)
    monkeypatch.setattr("knockon.risk.penalties.FOLDS", 3)
    monkeypatch.setattr("knockon.risk.factorial.VOLUMES", (8, 14))
    tables = study_tables(home, small=True, days=10)
    median = tables["accuracy"].row(6, named=True)
    assert median["paper_mad_share"] == pytest.approx(0.142, abs=0.001)
    assert 0 < median["mad_share"] < 0.5
    mad_s = dict(tables["rivals"].select("model", "mad_s").rows())
    assert mad_s["lasso"] < mad_s["volume"]
    assert set(tables["tail"]["quantile"]) == {0.5, 0.8, 0.9, 0.95, 0.99}
    assert tables["tail"].filter(added="both")["change"].abs().sum() > 0


def test_too_few_days_are_a_wrong_call(knockon):
    assert knockon("study", "--days", 1).status == 2
