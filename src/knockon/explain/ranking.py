"""The tables of `schemas.explain`: what cost most, and where time was made up."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date

import polars as pl

from knockon.explain.attribution import ROOT_FACTS, Attribution
from knockon.network.links import Network
from knockon.schemas import explain as schemas
from knockon.schemas.shaping import typed

col = pl.col

_INCIDENT = ["root_run_id", "root_sequence"]
_UNSEEN = "A wait for a train that is not in the log counts as primary."


@dataclass(frozen=True)
class Explanation:
    events: pl.DataFrame
    incidents: pl.DataFrame
    trees: pl.DataFrame
    rankings: pl.DataFrame
    timetable: pl.DataFrame
    recovery: pl.DataFrame
    causes: pl.DataFrame
    summary: pl.DataFrame


@dataclass(frozen=True)
class Period:
    first: date
    last: date
    events: int  # with an actual time
    network: Network  # as it was at the end


def explanation_of(
    batches: Sequence[Attribution], period: Period, cause_names: Mapping[str, str], late_s: int
) -> Explanation:
    """The batches must not share a service date."""
    steps = pl.concat((batch.steps for batch in batches), how="vertical_relaxed")
    charges = pl.concat((batch.charges for batch in batches), how="vertical_relaxed")
    delayed = steps.filter(col("delay_s") >= late_s)
    summary = steps.select(
        col("primary_s", "knock_on_s", "recovered_s", "remaining_s").cast(pl.Int64).sum(),
        first_date=period.first,
        last_date=period.last,
        events=period.events,
        delayed_events=delayed.height,
        assumed=pl.lit(f"{_assumed(period.network)} {_UNSEEN}"),
    ).hstack(charges.select(*_costs(), _count_incidents()))
    trees = charges.filter("is_incident").sort(*_INCIDENT, "actual", "run_id", "link")
    return Explanation(
        typed(schemas.ExplainedEvents, delayed),
        typed(schemas.Incidents, _incidents(charges)),
        typed(schemas.Trees, trees),
        typed(schemas.Rankings, _rankings(charges)),
        typed(schemas.TimetableFaults, _timetable(steps)),
        typed(schemas.Recovery, _recovery(steps)),
        typed(schemas.Causes, _causes(steps, cause_names)),
        typed(schemas.ExplainSummary, summary),
    )


def _costs() -> list[pl.Expr]:
    """The time lost, by who lost it and by what kind of loss it was."""
    is_own, is_incident = col("is_root"), col("is_incident")
    return [
        col("cancelled_s", "offset_s", "timetable_s").sum(),
        *(
            cost.alias(name)
            for name, cost in {
                "own_s": (col("lost_s") * is_own).sum(),
                "others_s": (col("lost_s") * ~is_own).sum(),
                "total_s": col("lost_s").sum(),
                "incident_s": (col("unusual_s") * is_incident).sum(),
                "everyday_s": (col("unusual_s") * ~is_incident).sum(),
                "cancelled": (col("cancelled_s") > 0).sum(),
            }.items()
        ),
    ]


def _count_incidents() -> pl.Expr:
    return pl.struct(_INCIDENT).filter("is_incident").n_unique().alias("incidents")


def _incidents(charges: pl.DataFrame) -> pl.DataFrame:
    facts = {fact: f"root_{fact}" for fact in ROOT_FACTS if f"root_{fact}" not in _INCIDENT}
    run, struck = col("run_id"), col("began_run_id")
    return (
        charges.group_by(_INCIDENT)
        .agg(
            *(col(column).first().alias(fact) for fact, column in facts.items()),
            *_costs(),
            col("is_incident").first(),
            trains_struck=struck.n_unique(),
            trains_hit=run.filter(~col("is_root")).n_unique(),
        )
        .sort(-col("incident_s"), -col("total_s"), *_INCIDENT)
    )


def _rankings(charges: pl.DataFrame) -> pl.DataFrame:
    total_s = col("total_s")
    return pl.concat(
        charges.group_by(by=by, name=name)
        .agg(*_costs(), _count_incidents())
        .with_columns(share=total_s / total_s.sum().clip(1))
        for by, name in ((col("began_place_kind"), "began_place"), (pl.lit("train"), "began_train"))
    ).sort("by", -col("incident_s"), -total_s, "name")


def _timetable(steps: pl.DataFrame) -> pl.DataFrame:
    lost_s = col("timetable_s")
    return (
        steps.filter(lost_s > 0)
        .drop("link")
        .unnest("recurs_for")
        .group_by("train", "place", "by_train", "link")
        .agg(days=pl.len(), usual_s=lost_s.median(), total_s=lost_s.sum())
        .sort(-col("total_s"), "train", "place", "by_train", "link")
    )


def _recovery(steps: pl.DataFrame) -> pl.DataFrame:
    recovered_s = col("recovered_s").cast(pl.Int64)
    return (
        steps.filter(col("was_late_s") > 0)
        .group_by(by="place_kind", name="place")
        .agg(recovered_s.sum(), late_trains=col("run_id").n_unique())
        .filter(recovered_s > 0)
        .with_columns(
            mean_recovered_s=recovered_s / col("late_trains"),
            share=recovered_s / recovered_s.sum(),
        )
        .sort(-recovered_s, "by", "name")
    )


def _causes(steps: pl.DataFrame, names: Mapping[str, str]) -> pl.DataFrame:
    knock_on_s = col("knock_on_s").cast(pl.Int64)
    lost_s = knock_on_s + col("primary_s")
    return (
        steps.filter(col("cause").is_not_null(), lost_s > 0)
        .group_by("cause")
        .agg(
            runs=col("run_id").n_unique(),
            lost_s=lost_s.sum(),
            knock_on_share=knock_on_s.sum() / lost_s.sum(),
        )
        .with_columns(name=col("cause").replace_strict(names, default=None, return_dtype=pl.String))
        .sort(-col("lost_s"), "cause")
    )


def _assumed(network: Network) -> str:
    has_line = "line" in network.links["source"]
    source = "the log and the line file" if has_line else "the log"
    return f"By {source}, the network has {network.in_words()}."
