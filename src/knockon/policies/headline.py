"""The one rule by which the night, the command and the report put a measure forward."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import polars as pl

# Two of each weekday. The intervals have not been tried on fewer.
FEWEST_DAYS = 14


class Headline(NamedTuple):
    verdict: str
    detail: str
    names_a_measure: bool = False


def headline(ranking: pl.DataFrame, summary: Mapping[str, Any]) -> Headline:
    """The best of the chosen measures whose whole interval is above 1, given enough days.

    It names an amount of money only if the costs behind it are the user's own.
    """
    if summary["days"] < FEWEST_DAYS:
        return Headline(
            "It is too early to recommend a measure.",
            f"That needs {FEWEST_DAYS} days of running, and the ranking has {summary['days']}.",
        )
    sure = ranking.filter("chosen", pl.col("bc_low") > 1)
    if sure.is_empty():
        within = "" if summary["budget"] is None else " within the budget"
        said = [
            f"None of the {ranking.height} is in the best set{within} with an interval above 1."
        ]
        return Headline("No measure clearly pays for itself.", " ".join(said + caveats(summary)))
    best = sure.row(0, named=True)
    cost = "" if best["illustrative"] else f" of {best['currency']} {best['cost']:,.0f} a year"
    ratio, low, high = (_rounded(best[name]) for name in ("bc_ratio", "bc_low", "bc_high"))
    minutes = best["saved_minutes"]
    worth = (
        f"It would {'save' if minutes >= 0 else 'add'} {_rounded(abs(minutes))} train-minutes of "
        f"lateness a day, and return {ratio} ({low} to {high}) times its cost{cost}."
    )
    return Headline(f"{best['description']}.", " ".join([worth, *caveats(best)]), True)


def caveats(row: Mapping[str, Any]) -> list[str]:
    """Of a measure, or of the summary."""
    said = []
    if row["illustrative"]:
        said.append("Costs are illustrative until you enter your own.")
    if row["basis"] == "associations":
        said.append("Savings are associations in the log, not proven effects.")
    return said


def _rounded(number: float) -> str:
    return f"{number:,.0f}" if number >= 10 else f"{number:.1f}"
