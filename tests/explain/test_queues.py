import polars as pl
import pytest
from support.simulation import events_of

from knockon.explain.attribution import attribute
from knockon.explain.roots import with_roots
from knockon.network.links import Network
from knockon.settings.explain import ExplainSettings

# It stands at C from minute 20 to about 80, and its departure is not logged.
STUCK = "A dep 0 0, B pass 10 10, C arr 20 20, C dep 21 -, D pass 23 83, E arr 33 93"
HELD = "A dep 30 30, B arr 40 40, B dep 41 75, C pass 51 88, D pass 53 90, E arr 63 100"


def traced(reach_s=900, **runs):
    return attribute(
        events_of(**runs), Network.empty(), ExplainSettings(reach_s=reach_s), late_s=60
    )


def wait(found, run="held", station="B"):
    row = found.steps.filter(run_id=run, station=station, kind="departure").row(0, named=True)
    return row["by_run_id"], row["knock_on_s"] / 60, row["primary_s"] / 60, row["root_run_id"]


def test_a_queue_goes_back_to_a_stand_that_is_logged_after_it():
    last = "A dep 50 72, B pass 60 82, C pass 70 95, D pass 72 97"
    found = traced(stuck=STUCK, held=HELD, last=last)
    assert wait(found) == ("stuck", 34, 0, "stuck")
    assert wait(found, "last", "A") == ("held", 22, 0, "stuck")
    assert found.charges["lost_s"].sum() == (60 + 37 + 25) * 60


def test_only_the_overlap_is_the_stuck_trains_doing():
    held = "A dep 30 30, B arr 40 40, B dep 41 93, C pass 51 103, D pass 53 105"
    assert wait(traced(stuck=STUCK, held=held)) == ("stuck", 42, 10, "stuck")


def test_the_wait_is_charged_to_the_stand_however_late_either_train_was():
    stuck = "A dep -70 0, B pass -60 10, C arr -50 20, C dep -49 -, D pass -47 83"
    held = "A dep -120 30, B arr -110 40, B dep -109 75, C pass -99 85, D pass -97 90"
    charges = traced(stuck=stuck, held=held).charges.filter(run_id="held", lost_s=34 * 60)
    assert charges.select("began_run_id", "began_place").rows() == [("stuck", "C to D")]


@pytest.mark.parametrize(
    "changes",
    [
        pytest.param({"reach_s": 300}, id="too far ahead"),
        pytest.param({"third": "C pass 30 30, D pass 32 32"}, id="overtaken by another"),
        pytest.param({"stuck": "C arr 20 20, C dep 21 300, D pass 23 302"}, id="overtaken by it"),
        pytest.param({"stuck": "C arr 20 20, C dep 80 81, D pass 82 83"}, id="waits by plan"),
        pytest.param({"stuck": "C dep 21 81, D pass 23 83"}, id="starts late"),
        pytest.param({"stuck": "C arr 50 50, C dep 51 81, D pass 53 83"}, id="came later"),
        pytest.param(
            {"stuck": "D dep 10 10, C arr 12 12, C dep 13 81, B arr 23 91"}, id="opposing"
        ),
        pytest.param({"stuck": "C arr 20 20, C dep 21 81, X arr 23 83"}, id="bound for a branch"),
    ],
)
def test_a_train_that_is_not_in_the_way_holds_nobody(changes):
    assert wait(traced(**{"stuck": STUCK, "held": HELD} | changes)) == (None, 0, 34, "held")


@pytest.mark.parametrize("size", [2, 3])
def test_a_circle_of_waits_is_cut_at_the_wait_for_a_stuck_train(size):
    event = pl.int_range(size, dtype=pl.UInt32)
    parts = pl.select(
        event=event,
        run=event,
        by=(event + 1) % size,
        link=pl.when(event == 0).then(pl.lit("queue")),
    )
    parts = parts.with_columns(
        late_s=600, knock_on_s=600, was_late_s=0, primary_s=0, unusual_s=0, carried_s=0
    )
    assert with_roots(parts, 60).select("root", "knock_on_root").rows() == [(0, 0)] * size
