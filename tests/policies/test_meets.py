import polars as pl
import pytest
from support.policies import abc_line, demo_advice, factors, meet_at_b

from knockon.policies.meets import meets_of, total_delay


@pytest.mark.parametrize(
    ("initial", "buffer", "sections", "trains", "total"),
    [
        (10, 2, 1, 50, 30),
        (10, 2, 3, 50, 38),
        (1.5, 2, 3, 50, 1.5),
        (2, 2, 3, 50, 2),
        (10, 0, 1, 4, 40),
        (10, 0.001, 1, 4, 40),
        (0, 0, 1, 4, 0),
        (-3, 2, 1, 4, 0),
    ],
)
def test_total_delay(initial, buffer, sections, trains, total):
    values = map(pl.lit, (initial, buffer, sections, trains))
    assert pl.select(total_delay(*values)).item() == pytest.approx(total)


@pytest.mark.parametrize(("late", "waited_s"), [(10, 480), (2, 0)])
def test_a_meet_has_both_trains_before_and_after(late, waited_s):
    [meet] = meets_of(factors(meet_at_b(late), abc_line()), abc_line()).rows(named=True)
    assert (meet["passing_train"], meet["waiting_train"], meet["station"]) == ("down", "up", "B")
    assert meet["passing_before_s"] == meet["passing_after_s"] == 60 * late
    assert (meet["waiting_before_s"], meet["buffer_s"]) == (0, 120)
    assert meet["predicted_waiting_s"] == meet["waiting_after_s"] == waited_s
    assert meet["observed_total_s"] == 60 * late + waited_s


def test_double_track_has_no_meets():
    line = abc_line().with_columns(tracks=2)
    assert meets_of(factors(meet_at_b(10), line), line).is_empty()


def test_simulated_trains_meet_only_where_they_can_pass():
    advice = demo_advice()
    meets = meets_of(advice.rows, advice.line)
    assert set(meets["station"]) <= set(advice.line.filter(pl.col("sidings") > 0)["station"])
    assert set(meets["sections"]) == {1, 2}
