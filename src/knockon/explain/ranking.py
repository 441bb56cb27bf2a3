"""The tables of `schemas.explain`: what cost most, and where time was made up."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date

import pandera.polars as pa
import polars as pl

from knockon.explain.attribution import ROOT_FACTS, Attribution
from knockon.schemas import explain as schemas

_INCIDENT = ["root_run_id", "root_sequence"]
_COSTS = ("own_s", "others_s", "total_s")
_UNSEEN = "A wait for a train that is not in the log counts as primary."


@dataclass(frozen=True)
class Explanation:
    events: pl.DataFrame
    incidents: pl.DataFrame
    rankings: pl.DataFrame
    recovery: pl.DataFrame
    causes: pl.DataFrame
    summary: pl.DataFrame


@dataclass(frozen=True)
class Period:
    first: date
    last: date
    events: int  # with an actual time
    has_line: bool


def explanation_of(
    batches: Sequence[Attribution], period: Period, cause_names: Mapping[str, str], late_s: int
) -> Explanation:
    """The batches must not share a service date."""
    steps = pl.concat(batch.steps for batch in batches)
    single = pl.concat(batch.single_track for batch in batches).unique()
    delayed = steps.filter(pl.col("delay_s") >= late_s)
    incidents = _incidents(pl.concat(batch.charges for batch in batches))
    summary = steps.select(
        pl.col("primary_s", "knock_on_s", "recovered_s", "remaining_s").cast(pl.Int64).sum(),
        first_date=period.first,
        last_date=period.last,
        events=period.events,
        delayed_events=delayed.height,
        assumed=pl.lit(f"{_assumed(single, period.has_line)} {_UNSEEN}"),
    )
    return Explanation(
        _as(schemas.ExplainedEvents, delayed),
        _as(schemas.Incidents, incidents),
        _as(schemas.Rankings, _rankings(incidents, late_s)),
        _as(schemas.Recovery, _recovery(steps)),
        _as(schemas.Causes, _causes(steps, cause_names)),
        _as(schemas.ExplainSummary, summary),
    )


def _incidents(charges: pl.DataFrame) -> pl.DataFrame:
    lost_s, is_own = pl.col("lost_s").cast(pl.Int64), pl.col("run_id") == pl.col("root_run_id")
    facts = {fact: f"root_{fact}" for fact in ROOT_FACTS if f"root_{fact}" not in _INCIDENT}
    return (
        charges.group_by(_INCIDENT)
        .agg(
            *(pl.col(column).first().alias(fact) for fact, column in facts.items()),
            own_s=(lost_s * is_own).sum(),
            total_s=lost_s.sum(),
            trains_hit=pl.col("run_id").filter(~is_own).n_unique(),
        )
        .with_columns(others_s=pl.col("total_s") - pl.col("own_s"))
        .sort(-pl.col("total_s"), *_INCIDENT)
    )


def _rankings(incidents: pl.DataFrame, late_s: int) -> pl.DataFrame:
    total_s = pl.col("total_s")
    return pl.concat(
        incidents.group_by(by=by, name=name)
        .agg(pl.col(_COSTS).sum(), incidents=(total_s >= late_s).sum())
        .with_columns(share=total_s / total_s.sum())
        for by, name in ((pl.col("place_kind"), "place"), (pl.lit("train"), "train"))
    ).sort("by", -total_s, "name")


def _recovery(steps: pl.DataFrame) -> pl.DataFrame:
    recovered_s = pl.col("recovered_s").cast(pl.Int64)
    return (
        steps.filter(pl.col("was_late_s") > 0)
        .group_by(by="place_kind", name="place")
        .agg(recovered_s.sum(), late_trains=pl.col("run_id").n_unique())
        .filter(recovered_s > 0)
        .with_columns(
            mean_recovered_s=recovered_s / pl.col("late_trains"),
            share=recovered_s / recovered_s.sum(),
        )
        .sort(-recovered_s, "by", "name")
    )


def _causes(steps: pl.DataFrame, names: Mapping[str, str]) -> pl.DataFrame:
    knock_on_s = pl.col("knock_on_s").cast(pl.Int64)
    lost_s = knock_on_s + pl.col("primary_s")
    return (
        steps.filter(pl.col("cause").is_not_null(), lost_s > 0)
        .group_by("cause")
        .agg(
            runs=pl.col("run_id").n_unique(),
            lost_s=lost_s.sum(),
            knock_on_share=knock_on_s.sum() / lost_s.sum(),
        )
        .with_columns(
            name=pl.col("cause").replace_strict(names, default=None, return_dtype=pl.String)
        )
        .sort(-pl.col("lost_s"), "cause")
    )


def _assumed(single: pl.DataFrame, has_line: bool) -> str:
    if has_line:
        return "Single track is as the line file says, and beyond it as the trains' meets suggest."
    if single.is_empty():
        return "There is no line file, and the log shows no single track, so none was assumed."
    return (
        "There is no line file. Single track was assumed where opposing trains often meet and "
        f"hardly ever cross: beside {single['at_station'].n_unique()} of the stations."
    )


def _as(model: type[pa.DataFrameModel], table: pl.DataFrame) -> pl.DataFrame:
    """The model's columns, in its order and types, validated."""
    dtypes = model.to_schema().dtypes
    typed = table.select(pl.col(name).cast(dtype.type) for name, dtype in dtypes.items())
    return model.validate(typed)
