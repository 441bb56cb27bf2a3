import polars as pl
import pytest

from knockon.policies.headline import FEWEST_DAYS, headline

MARKS = {"currency": "SEK", "illustrative": False, "basis": "associations"}


def said(days=FEWEST_DAYS, lows=(0.9, 1.2, 1.5), chosen=True, **marks):
    marks = MARKS | marks
    ranking = pl.DataFrame(
        {"description": ["Pad", "Build", "Fit"], "bc_ratio": [9.0, 3.0, 2.0], "bc_low": lows}
        | {"bc_high": 20.0, "cost": 11_800_000.0, "saved_minutes": 4.0, "chosen": chosen}
        | marks,
        schema_overrides={"bc_low": pl.Float64},
    )
    return headline(ranking, {"days": days, "budget": None} | marks)


def test_the_best_measure_whose_whole_interval_pays_is_named_with_its_cost():
    verdict, detail, _ = said()
    assert verdict == "Build."
    assert "3.0 (1.2 to 20) times its cost of SEK 11,800,000 a year" in detail
    assert "associations" in detail


def test_illustrative_costs_give_no_sum_of_money():
    verdict, detail, _ = said(illustrative=True)
    assert (verdict, "SEK" in detail, "illustrative" in detail) == ("Build.", False, True)


def test_a_measure_outside_the_best_set_is_passed_over():
    assert said(chosen=[True, False, True]).verdict == "Fit."


@pytest.mark.parametrize(
    "thin", [{"days": FEWEST_DAYS - 1}, {"lows": (0.9, 1.0, -2.0)}, {"lows": (None,) * 3}]
)
def test_thin_evidence_names_no_measure_and_no_money(thin):
    verdict, detail, names_a_measure = said(**thin)
    assert not names_a_measure
    assert not any(word in verdict + detail for word in ("Pad", "Build", "Fit", "SEK"))
