"""Splitting each delay into what was carried, what began there and what another train caused."""

from dataclasses import dataclass, replace
from datetime import date

import polars as pl

from knockon.explain.roots import with_roots
from knockon.network.holds import with_holds
from knockon.network.links import Network
from knockon.network.sides import with_sides
from knockon.network.steps import before, is_at_station, timed_steps
from knockon.network.type_rule import type_from_parts
from knockon.settings.explain import ExplainSettings

# What is told of the event at which a chain began.
ROOT_FACTS = (
    *("run_id", "sequence", "service_date", "train", "station", "kind"),
    *("place_kind", "place", "actual", "cause"),
)


@dataclass(frozen=True)
class Attribution:
    """`steps` are the events at which a run was or had been late. `charges` hold each loss once.

    A charge is one event's primary or knock-on loss, with its root's facts as `root_*`.
    """

    steps: pl.DataFrame
    charges: pl.DataFrame
    single_track: pl.DataFrame

    def between(self, first: date, last: date) -> "Attribution":
        """The losses of these service dates. Their roots may lie outside."""
        within = pl.col("service_date").is_between(first, last)
        return replace(self, steps=self.steps.filter(within), charges=self.charges.filter(within))


def attribute(
    events: pl.DataFrame, line: pl.DataFrame | None, settings: ExplainSettings, late_s: int
) -> Attribution:
    """Works from times, places, classes and priorities. Reason codes are only passed along."""
    sided = with_sides(events)
    steps = timed_steps(sided)
    network = Network.from_steps(sided, steps, line)
    single = network.single_sides(sided).select("side", at_station="station")
    held = with_holds(sided, steps, network, settings)
    held = held.with_columns(by_stuck=pl.col("link").eq_missing("queue"))
    traced = with_roots(_split(held, late_s), late_s)
    traced = traced.with_columns(
        type_from_parts(),
        cause=pl.col("cause").backward_fill().forward_fill().over("run_id"),
        place_kind=pl.when(is_at_station()).then(pl.lit("station")).otherwise(pl.lit("section")),
        place=pl.when(is_at_station())
        .then("station")
        .otherwise(pl.format("{} to {}", "from_station", "station")),
    )
    return Attribution(_named(traced), _charges(traced), single)


def _split(steps: pl.DataFrame, late_s: int) -> pl.DataFrame:
    """Early running counts as on time, and so does a spell that never gets to `late_s`."""
    delay_s, late, was_late = pl.col("delay_s"), pl.col("late_s"), pl.col("was_late_s")
    knock_on_s, primary_s = pl.col("knock_on_s"), pl.col("primary_s")
    spell = (before(delay_s).fill_null(0) <= 0).cum_sum()
    return (
        steps.with_columns(spell=spell)
        .with_columns(late_s=delay_s.clip(0) * (delay_s.max().over("spell") >= late_s))
        .with_columns(
            was_late_s=before(late).fill_null(0),
            knock_on_s=pl.min_horizontal("held_s", late).cast(pl.Int32),
        )
        .with_columns(
            primary_s=(late - was_late - knock_on_s).clip(0), by=pl.when(knock_on_s > 0).then("by")
        )
        .with_columns(carried_s=late - primary_s - knock_on_s)
        .with_columns(recovered_s=was_late - pl.col("carried_s"))
    )


def _named(traced: pl.DataFrame) -> pl.DataFrame:
    return traced.select(
        *ROOT_FACTS,
        *("delay_s", "type", "was_late_s", "carried_s", "primary_s", "knock_on_s", "recovered_s"),
        pl.col("run_id", "sequence", "station").gather("root").name.prefix("root_"),
        by_run_id=pl.col("run_id").gather("by"),
        remaining_s=pl.col("late_s") * pl.col("run_id").is_last_distinct(),
    ).filter(pl.any_horizontal(pl.col("was_late_s", "primary_s", "knock_on_s") > 0))


def _charges(traced: pl.DataFrame) -> pl.DataFrame:
    charges = pl.concat(
        traced.select("run_id", "service_date", root=root, lost_s=part)
        for part, root in (("primary_s", "event"), ("knock_on_s", "knock_on_root"))
    ).filter(pl.col("lost_s") > 0)
    roots = traced.select(pl.col(ROOT_FACTS).name.prefix("root_"))[charges["root"]]
    return charges.drop("root").hstack(roots)
