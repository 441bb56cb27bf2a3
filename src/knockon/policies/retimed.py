"""Retiming as one of the measures."""

import polars as pl

from knockon.policies.costs import Costs
from knockon.policies.measure import Measure
from knockon.policies.savings import LATER_PLAN
from knockon.policies.sections import ALL
from knockon.retime.retiming import Retiming


def retiming_measures(rows: pl.DataFrame, retiming: Retiming, costs: Costs) -> list[Measure]:
    """None unless such shifts have cut lateness on days that they were not made from."""
    if retiming.runs.is_empty() or retiming.shifts.is_empty():
        return []
    if not retiming.summary.select(pl.col("stops_after_s") < pl.col("stops_before_s")).item():
        return []
    # A row ends on leaving a call, and is known by the call's first event.
    calls = retiming.replayed.group_by("call").agg(
        pl.col("run_id", "sequence").first(), later_min=pl.col("shift_s").last() / 60
    )
    moved = rows.join(calls, on=["run_id", "sequence"], how="left", maintain_order="left")
    later_min, terms = pl.lit(moved["later_min"]), costs.timetable_change
    classes = moved.drop_nulls("later_min")["train_class"].unique()
    if classes.is_empty():
        return []
    capital, trains = terms.capital * len(classes), retiming.trains["train"]
    which = f"train {trains[0]}" if len(trains) == 1 else f"{len(trains)} trains, {trains[0]} first"
    return [
        Measure(
            "retiming",
            f"Move running and dwell time within the journeys of {which}",
            later_min.is_not_null(),
            {LATER_PLAN: later_min},
            cost=costs.annuity(capital, terms.life_years),
            capital=capital,
            timetabled_hours=-float(rows.select((later_min * pl.col("hours")).sum()).item()),
            train_class=classes[0] if len(classes) == 1 else ALL,
            shifts=retiming.shifts,
        )
    ]
