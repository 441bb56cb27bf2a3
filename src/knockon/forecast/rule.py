"""The simple rule that forecasts until there is a model."""

from dataclasses import dataclass

import numpy as np
import polars as pl

from knockon.forecast.band import GROUPS
from knockon.forecast.corrector import KINDS, Corrector, lean_terms
from knockon.forecast.habits import Habits, on_paths
from knockon.forecast.model import ForecastModel
from knockon.forecast.timeline import timeline
from knockon.forecast.totals import Totals
from knockon.forecast.trees import Array, Trees
from knockon.network.daily_paths import NO_TIMINGS
from knockon.network.delay_types import DelayTypes
from knockon.network.links import Network

IN_WORDS = (
    "a simple rule: the operator's estimate where there is one, else the last delay plus the "
    "usual change. Its band is rough"
)
_ESTIMATES = (pl.col("to_estimate_s"), pl.col("to_near_estimate_s"))
# For each edge of the band: its seconds from the median, and those added by each second ahead.
_EDGES = ((-60, -0.05), (90, 0.11))
_LONGEST_HORIZON_S = 7200


@dataclass(frozen=True)
class _RoughBand:
    def predict(self, X: Array) -> Array:
        horizon_s = X[:, 0].clip(0, _LONGEST_HORIZON_S)
        return np.stack([least_s + growth * horizon_s for least_s, growth in _EDGES])


def by_rule(past: pl.DataFrame, zone: str, silent_s: int, run_days: int) -> ForecastModel:
    """What is usual comes from the `past` events, of which there may be none."""
    totals = on_paths(Totals.of(timeline(past, zone)), NO_TIMINGS)
    lean = [float(any(map(term.meta.eq, _ESTIMATES))) for term in lean_terms()]
    return ForecastModel(
        habits=Habits.learn(totals, NO_TIMINGS),
        network=Network.empty(),
        types=DelayTypes(60, {}, [], pl.DataFrame()),
        correctors=dict.fromkeys(KINDS, Corrector(["horizon_s"], lean, Trees.none(), _RoughBand())),
        chance=None,
        widening=[[0.0] * GROUPS] * 2,
        resolution_s=1,
        phase_s=0,
        silent_s=silent_s,
        run_days=run_days,
        zone=zone,
    )
