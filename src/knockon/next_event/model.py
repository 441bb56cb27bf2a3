"""The served next-event model."""

from dataclasses import dataclass
from typing import ClassVar, Self

import polars as pl

from knockon.evaluation.model import Parts
from knockon.evaluation.study import Params
from knockon.network.delay_types import DelayTypes
from knockon.next_event.features import forecast_rows
from knockon.next_event.learners import BOOSTING, FEATURES
from knockon.next_event.regressor import Regressor
from knockon.next_event.usual import UsualRunning

INPUTS = [
    "run_id",
    "service_date",
    "train",
    "sequence",
    "station",
    "kind",
    "planned",
    "actual",
    "km",
]
_USUAL = "usual_"


@dataclass(frozen=True)
class NextEventModel:
    """A train's delay at its next event, from what was known when it made its last one."""

    name: ClassVar[str] = "next-event"

    types: DelayTypes
    usual: UsualRunning
    regressor: Regressor
    zone: str

    @classmethod
    def fit(
        cls, rows: pl.DataFrame, types: DelayTypes, zone: str, params: Params, seed: int
    ) -> Self:
        """`rows` are the `forecast_rows` of these types and this zone that have an outcome."""
        regressor = Regressor.fit(UsualRunning.out_of_fold(rows), BOOSTING, params, FEATURES, seed)
        return cls(types, UsualRunning.fit(rows), regressor, zone)

    def predict(self, rows: pl.DataFrame) -> pl.DataFrame:
        """One row for each event of whole runs, reported or not: `issued_at` and `delay_s`.

        Both are null unless the event can be the next after a reported one: it is next in the
        plan, it was reported next, or the model has seen that link.
        """
        delay_s = (pl.col("actual") - pl.col("planned")).dt.total_seconds().cast(pl.Int32)
        asked = forecast_rows(rows.with_columns(delay_s=delay_s), self.types, self.zone)
        asked = self.usual.described(asked).filter(
            (pl.col("sequence") == pl.col("previous_sequence") + 1)
            | pl.any_horizontal(pl.col("actual", "link_change_s").is_not_null())
        )
        event = ["run_id", "sequence"]
        answers = asked.select(*event, "issued_at", self.regressor.predict(asked))
        return rows.select(*event, "station", "kind", "planned").join(
            answers, event, "left", maintain_order="left"
        )

    def to_parts(self) -> Parts:
        types, regressor = self.types.to_parts(), self.regressor
        settings = {"features": regressor.features, "resolution_s": regressor.resolution_s}
        return Parts(
            types.settings | {"zone": self.zone, "regressor": settings},
            types.tables | {_USUAL + name: table for name, table in self.usual.tables.items()},
            {"boosting": regressor.estimator},
        )

    @classmethod
    def from_parts(cls, parts: Parts) -> Self:
        usual = {
            name.removeprefix(_USUAL): table
            for name, table in parts.tables.items()
            if name.startswith(_USUAL)
        }
        regressor = Regressor(parts.estimators["boosting"], **parts.settings["regressor"])
        return cls(
            DelayTypes.from_parts(parts), UsualRunning(usual), regressor, parts.settings["zone"]
        )
