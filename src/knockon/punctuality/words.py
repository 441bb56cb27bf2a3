"""Punctuality in sentences: the measure, a period's outcome, and the verdict on two periods."""

from collections.abc import Iterator
from typing import Any

import polars as pl

from knockon.punctuality.comparison import FEWEST_DAYS
from knockon.punctuality.counts import DESTINATION
from knockon.settings.report import Measure

MANY_UNREPORTED = 0.15
_SAME_JOURNEY_S = 15
_SAME_SHARE = 0.01


def measure_in_words(measure: Measure, public_share: float) -> str:
    """`public_share` is that of the trains which were judged by public times."""
    if measure == "timed":
        return "by working times at the last timed point, with cancelled trains left out"
    times = "public times"
    if measure == "working":
        times = "working times"
    elif not public_share:
        times = "planned times (the log has no public ones)"
    elif public_share < 0.995:
        times = f"public times (working ones for the {1 - public_share:.0%} that have none)"
    return f"by {times}, with cancellations as failures"


def outcome(total: pl.DataFrame, punctual_s: int) -> Iterator[str]:
    """What became of the booked trains, from a period's two rows."""
    trains = total.filter(at=DESTINATION).row(0, named=True)
    if trains["judged"]:
        yield (
            f"{trains['punctual_share']:.1%} of trains were punctual: {trains['punctual']:,} of "
            f"{trains['judged']:,} ended at most {punctual_s / 60:.3g} min late."
        )
    yield (
        f"Of {trains['booked']:,} booked: {trains['cancelled']:,} cancelled wholly, "
        f"{trains['part_cancelled']:,} in part, and {trains['unreported']:,} with no report to "
        "judge by."
    )
    if trains["judged"] < trains["booked"]:
        yield (
            f"With the {trains['booked'] - trains['judged']:,} left out counted as late, "
            f"{trains['share_of_booked']:.1%} of booked trains were punctual."
        )
    if trains["judged_short"]:
        yield f"For {trains['judged_short']:,}, an earlier report stands in for the destination's."
    for row in total.iter_rows(named=True):
        if (unknown := row["unreported"] / row["booked"]) > MANY_UNREPORTED:
            what = "trains" if row["at"] == DESTINATION else "stops"
            yield f"{unknown:.0%} of {what} have no report, and the rest may be unlike them."


def verdict(
    changes: pl.DataFrame, total: pl.DataFrame, other: pl.DataFrame, punctual_s: int
) -> Iterator[str]:
    """Whether trains were more punctual than in the other period, and by running or by padding."""
    found = {row["figure"]: row for row in changes.filter(at=DESTINATION).iter_rows(named=True)}
    if (punctual := found.get("punctual_share")) is None:
        return
    now, then = (rows.filter(at=DESTINATION).row(0, named=True) for rows in (total, other))
    yield (
        f"Like for like, the share of trains at most {punctual_s / 60:.3g} min late went from "
        f"{punctual['against_value']:.1%} to {punctual['value']:.1%}: {_points(punctual)}."
    )
    if punctual["low"] is None:
        yield f"It takes {FEWEST_DAYS} days in each period to tell that from chance."
    elif punctual["low"] <= 0 <= punctual["high"]:
        yield "That is within what days differ by anyway."
    else:
        yield (
            f"That is {'better' if punctual['low'] > 0 else 'worse'}, beyond what days differ by. "
            "The season or the weather may have a part in it."
        )
    yield from _journeys(found)
    if (unknown := max(r["unreported"] / r["booked"] for r in (now, then))) > MANY_UNREPORTED:
        yield f"In one period, {unknown:.0%} of trains have no report, which may hide a change."
    yield (
        f"It compares {punctual['compared'] / now['judged']:.0%} of the period's trains with "
        f"{punctual['against_compared'] / then['judged']:.0%} of the other's. With all trains, it "
        f"went from {then['punctual_share']:.1%} to {now['punctual_share']:.1%}."
    )


def _journeys(found: dict[str, dict[str, Any]]) -> Iterator[str]:
    planned_s, unpadded = found["planned_journey_s"]["change"], found["punctual_share_unpadded"]
    punctual = found["punctual_share"]
    by_retiming = punctual["change"] - unpadded["change"]
    if abs(planned_s) < _SAME_JOURNEY_S and abs(by_retiming) < _SAME_SHARE:
        yield "Planned journey times are about the same."
        return
    said = f"Planned journeys changed by {planned_s / 60:+.1f} min"
    if actual := found.get("actual_journey_s"):
        said += f", and actual ones by {actual['change'] / 60:+.1f}"
    yield f"{said}. Held to the other period's journey times, the change is {_points(unpadded)}."
    if (punctual["low"] or 0) > 0 and by_retiming > punctual["change"] / 2:
        extent = "All" if unpadded["change"] <= 0 else "Most"
        yield f"{extent} of the gain comes from lengthening journeys, not from better running."


def _points(row: dict[str, Any]) -> str:
    said = f"{100 * row['change']:+.1f} points"
    if row["low"] is None:
        return said
    return f"{said} (95% interval {100 * row['low']:+.1f} to {100 * row['high']:+.1f})"
