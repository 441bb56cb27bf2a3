"""The logged days run again, with some minutes taken out.

A train leaves earlier by the least of three things: what it gained so far, what the train that it
follows or waits for gained, and its lateness, since no train leaves before its time. So a gain
passes along the run and on to other trains, and no minute can be saved twice.
"""

from dataclasses import dataclass

import numpy as np
import polars as pl
from numpy.typing import NDArray

from knockon.policies.regression import Floats

Rows = NDArray[np.int64]

# A measure gives a row minutes in three ways: the train is quicker, it waits less for another, or
# it is planned later. A `Floats` of gains has a line for each.
QUICKER, WAITS_LESS, PLANNED_LATER = WAYS = range(3)
_OWN, _OTHER, _PLAN = range(3)


@dataclass(frozen=True)
class Replay:
    """`before` and `behind` are rows, or one past the last row where there is none."""

    late_min: Floats
    before: Rows
    spare_min: Floats  # that the train could have lost and still left when it did
    behind: Rows
    levels: list[Rows]  # each depends only on earlier ones

    @classmethod
    def of_trains(cls, rows: pl.DataFrame) -> "Replay":
        row, behind, nobody = pl.col("row").cast(pl.Int64), pl.col("held_by"), rows.height
        before = pl.when(pl.col("position") > 0).then(row - 1).otherwise(nobody)
        # Clocks in a log can run backwards; this order never does, so no row depends on itself.
        turn = pl.col("departure").cum_max().over("run_id").rank("ordinal")
        links = rows.with_columns(before=before, turn=turn).select(
            "before",
            # A train that has come in but not left counts as it left the station before.
            behind=pl.coalesce(
                pl.when(pl.col("turn").gather(other.clip(0, nobody - 1)) < pl.col("turn"))
                .then(other)
                .cast(pl.Int64)
                for other in (behind, pl.col("before").gather(behind))
            ).fill_null(nobody),
        )
        earlier, others = links["before"].to_numpy(), links["behind"].to_numpy()
        # A wait can be cut short only where the log shows the train that it was for.
        waited = (rows["opposing_wait_min"] + rows["following_wait_min"]).to_numpy()
        return cls(
            rows["delay_min"].clip(0).to_numpy(),
            earlier,
            waited * (others < nobody) + rows["in_hand_min"].to_numpy(),
            others,
            _levels(earlier, others),
        )

    @classmethod
    def of_sections(cls, rows: pl.DataFrame) -> "Replay":
        """Nothing passes from one section to the next."""
        nobody, zero = np.full(rows.height, rows.height), np.zeros(rows.height)
        late_min = rows["delay_min"].clip(0).to_numpy()
        return cls(late_min, nobody, zero, nobody, [np.arange(rows.height)])

    def run(self, gains: Floats, value: Floats) -> tuple[Floats, Floats]:
        """The lateness saved in each row, and what a minute more of each gain would be worth.

        `value` is the worth of a minute saved in each row. The total is concave in the gains.
        """
        count = len(self.late_min)
        earlier, limit = np.zeros(count + 1), np.zeros(count, dtype=np.int8)
        own = gains[QUICKER] + self.spare_min
        other = np.where(self.behind < count, gains[WAITS_LESS], np.inf)
        plan = self.late_min - gains[PLANNED_LATER]
        for at in self.levels:
            bounds = np.array(
                [earlier[self.before[at]] + own[at], earlier[self.behind[at]] + other[at], plan[at]]
            )
            limit[at], earlier[at] = bounds.argmin(axis=0), bounds.min(axis=0)
        source = np.choose(limit, [self.before, self.behind, count])
        worth = np.append(value, 0)
        for at in reversed(self.levels):
            np.add.at(worth, source[at], worth[at])
        own_worth, other_worth, plan_worth = (
            worth[:-1] * (limit == bound) for bound in (_OWN, _OTHER, _PLAN)
        )
        saved_min = earlier[:-1] + gains[PLANNED_LATER]
        return saved_min, np.array([own_worth, other_worth, value - plan_worth])


def _levels(before: Rows, behind: Rows) -> list[Rows]:
    done, waiting = np.arange(len(before) + 1) == len(before), np.arange(len(before))
    levels = []
    while len(waiting):
        ready = done[before[waiting]] & done[behind[waiting]]
        levels.append(waiting[ready])
        done[waiting[ready]], waiting = True, waiting[~ready]
    return levels
