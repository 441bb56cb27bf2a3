"""Logged days run again to a retimed plan.

No train runs quicker than it did. One that is now early waits for its time, and stays that much
later until it would have stood anyway. Trains behind it, or that wait for it, are held in turn.
"""

import numpy as np
import polars as pl

from knockon.network.links import Network
from knockon.retime.gaps import actual_gaps
from knockon.retime.shifts import POINT
from knockon.settings import Settings

col = pl.col

# More than any wait, so that none reaches into the next run.
_APART_S = 10**6
_MOST_TRAINS_IN_TURN = 50

_PLACES = {
    "stops": (col("kind") != "pass") & (col("position") > 0),
    "passes": col("kind") == "pass",
    "destinations": col("is_last"),
}


def replay(
    events: pl.DataFrame, shifts: pl.DataFrame, network: Network, settings: Settings
) -> pl.DataFrame:
    """Add `shift_s`, and the lateness as it was and would have been: `before_s` and `after_s`.

    `events` are `with_workings`. Runs to another plan than that of `shifts` keep their times.
    """
    events = events.join(shifts, on=POINT, how="left", maintain_order="left")
    shift_s, delay_s = col("shift_s").fill_null(0), col("delay_s")
    event, by, slack_s = (column.to_numpy() for column in actual_gaps(events, network, settings))
    starts = col("position") == 0
    held_s, passed_s = (
        column.to_numpy(writable=True)
        for column in events.select(
            held_s=pl.when(starts)
            .then(0)
            .otherwise(shift_s - col("leeway_s"))
            .fill_null(-_APART_S),
            passed_s=(col("stood_s") + starts * _APART_S).cum_sum(),
        )
    )
    for _ in range(_MOST_TRAINS_IN_TURN):
        later_s = np.maximum.accumulate(held_s + passed_s) - passed_s
        if (later_s[by] - slack_s <= later_s[event]).all():
            break
        np.maximum.at(held_s, event, later_s[by] - slack_s)
    after_s = delay_s + pl.Series(later_s) - shift_s
    return events.with_columns(before_s=delay_s.clip(0), after_s=after_s.clip(0))


def lateness() -> list[pl.Expr]:
    """The means of a replay, named like `stops_before_s`."""
    return [
        col(name).filter(where).mean().alias(f"{place}_{name}")
        for place, where in _PLACES.items()
        for name in ("before_s", "after_s")
    ]
