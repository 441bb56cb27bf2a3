"""Models stored in format 1 keep their answers: one corrector, and links guessed from the plan."""

from dataclasses import dataclass

import polars as pl

from knockon.evaluation.model import Parts
from knockon.forecast.band import GROUPS
from knockon.forecast.corrector import KINDS
from knockon.forecast.features import Railway
from knockon.forecast.timeline import SECTION, at
from knockon.forecast.trees import Trees
from knockon.network.daily_paths import NO_TIMINGS
from knockon.network.links import Network

col = pl.col

_TURNROUND_S = (240, 7200)
_UNLEARNT = ("service_runs", "service_high_s", "own_reliability", "falls_silent", "is_heard")


def upgraded(parts: Parts) -> Parts:
    """As today's parts. They keep the table `sections`, which marks them."""
    old, services = parts.settings, parts.tables["services"]
    trees = {level: Trees.of(boosting).nodes for level, boosting in parts.estimators.items()}
    settings = {
        **{kind: {"features": old["features"], "lean": []} for kind in KINDS},
        "running": {"features": old["features"], "lean": old["lean"]},
        "widening": [side + side[-1:] * (GROUPS - len(side)) for side in old["widening"]],
        "phase_s": 0,
    }
    tables = {
        **{f"{kind}_{level}": trees[level] for kind in KINDS for level in trees},
        "services": services.with_columns(pl.lit(None, pl.Float64).alias(n) for n in _UNLEARNT),
        "paths": services.select("station", "kind", path="train").clear(),
        "timings": NO_TIMINGS,
        "network": Network.empty().links,
    }
    return Parts(old | settings, parts.tables | tables)


@dataclass(frozen=True)
class GuessingRailway(Railway):
    """A start's inbound trains are taken to be the last two that are planned to end there."""

    @classmethod
    def like(cls, railway: Railway, sections: pl.DataFrame) -> Railway:
        line = (
            railway.line.drop("single_track")
            .join(sections, on=SECTION, how="left", maintain_order="left")
            .join(_inbound(railway.line), on="run", how="left", maintain_order="left")
        )
        return cls(line, railway.recent, railway.estimates)

    def described(self, standing: pl.DataFrame) -> pl.DataFrame:
        line, rows = self.line, super().described(standing)
        expected, first = rows.select("now_s", "event", "anchor_s"), col("event") - col("step")
        for name in ("inbound", "inbound_before"):
            event = pl.when(~col("started")).then(at(line, name, first))
            arrived = at(line, "actual_s", "event") <= col("now_s")
            delay_s = pl.when(arrived).then(at(line, "delay_s", "event")).otherwise("anchor_s")
            layover_s = at(line, "planned_s", "first") - at(line, "planned_s", "event")
            rows = rows.hstack(
                rows.select("now_s", first=first, event=event)
                .join(expected, on=["now_s", "event"], how="left", maintain_order="left")
                .select((layover_s - delay_s).alias(f"{name}_spare_s"))
            )
        return rows


def _inbound(line: pl.DataFrame) -> pl.DataFrame:
    starts = line.filter(col("run").is_first_distinct())
    ends = (
        line.filter(col("run").is_last_distinct())
        .sort("planned_s", "event")
        .select(
            "station",
            ready_s=col("planned_s") + _TURNROUND_S[0],
            inbound="event",
            inbound_before=col("event").shift().over("station"),
        )
    )
    return (
        starts.select("run", "station", ready_s="planned_s")
        .sort("ready_s")
        .join_asof(
            ends, on="ready_s", by="station", tolerance=_TURNROUND_S[1], check_sortedness=False
        )
        .select("run", "inbound", "inbound_before")
    )
