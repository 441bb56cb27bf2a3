"""Splitting each delay into what was carried, what began there and what another train caused."""

from dataclasses import dataclass

import polars as pl

from knockon.explain.cancellations import with_cancellations
from knockon.explain.faults import with_faults
from knockon.explain.roots import with_roots
from knockon.network.holds import with_holds
from knockon.network.links import Network
from knockon.network.sides import with_sides
from knockon.network.steps import before, timed_steps, usual
from knockon.network.type_rule import type_from_parts
from knockon.selection import Selection
from knockon.settings.explain import ExplainSettings

col = pl.col

# What is told of the event at which an incident began.
ROOT_FACTS = (
    *("run_id", "sequence", "service_date", "train", "station", "kind"),
    *("place", "actual", "cause"),
)
# Fewer trains may all have met one fault.
_FEWEST_FOR_OFFSET = 20
# What a selection goes by.
_WHOSE = ("service_date", "operator", "train_class", "station")


@dataclass(frozen=True)
class Attribution:
    """`steps` are the events at which a run was or had been late. `charges` hold each loss once.

    A charge is one event's primary or knock-on loss, or a cancellation. `began_*` tell where its
    chain began, and `root_*` the first loss of the same fault.
    """

    steps: pl.DataFrame
    charges: pl.DataFrame

    def within(self, selection: Selection) -> "Attribution":
        """The losses of the chosen events. Their roots may lie anywhere."""
        chosen = selection.events()
        return Attribution(self.steps.filter(chosen), self.charges.filter(chosen))


def attribute(
    events: pl.DataFrame, network: Network, settings: ExplainSettings, late_s: int
) -> Attribution:
    """Works from times, places, classes and priorities. Reason codes are only passed along."""
    sided = with_sides(events).with_columns(
        col("cause").backward_fill().forward_fill().over("run_id"),
        origin=col("station").first().over("run_id"),
    )
    parts = split(with_holds(sided, timed_steps(sided), network, settings), late_s)
    traced = with_faults(with_roots(_with_steady_parts(parts), late_s), settings.incident_s)
    # The delay at a run's first known time arose somewhere since its origin.
    since = pl.coalesce("from_station", "origin")
    stood = since == col("station")
    traced = traced.with_columns(
        type_from_parts(),
        place_kind=pl.when(stood).then(pl.lit("station")).otherwise(pl.lit("section")),
        place=pl.when(stood).then("station").otherwise(pl.format("{} to {}", since, "station")),
    )
    everything = with_cancellations(traced, sided, network, settings.cancellation_s)
    return Attribution(_named(traced), _charges(everything, settings.incident_s))


def split(held: pl.DataFrame, late_s: int) -> pl.DataFrame:
    """Early running counts as on time, and so does a spell that never gets to `late_s`."""
    delay_s, late, was_late = col("delay_s"), col("late_s"), col("was_late_s")
    knock_on_s, primary_s = col("knock_on_s"), col("primary_s")
    spell = (before(delay_s).fill_null(0) <= 0).cum_sum()
    return (
        held.with_columns(spell=spell)
        .with_columns(late_s=delay_s.clip(0) * (delay_s.max().over("spell") >= late_s))
        .with_columns(
            was_late_s=before(late).fill_null(0),
            knock_on_s=pl.min_horizontal("held_s", late).cast(pl.Int32),
        )
        .with_columns(primary_s=(late - was_late - knock_on_s).clip(0))
        .with_columns(carried_s=late - primary_s - knock_on_s)
        .with_columns(recovered_s=was_late - col("carried_s"))
    )


def _with_steady_parts(parts: pl.DataFrame) -> pl.DataFrame:
    """Of the primary loss, `timetable_s` is a wait that recurs and `offset_s` is there anyway."""
    grown_s = col("grown_s")
    everyones_s = pl.when(pl.len() >= _FEWEST_FOR_OFFSET).then(grown_s.median()).over("step")
    steady_s = pl.coalesce(usual(grown_s, 0.5, "own_step"), everyones_s, 0)
    return (
        parts.with_columns(
            grown_s=col("delay_s") - before("delay_s").fill_null(0),
            timetable_s=pl.min_horizontal("primary_s", "recurring_s"),
        )
        .with_columns(
            offset_s=(pl.min_horizontal("primary_s", steady_s) - col("timetable_s"))
            .clip(0)
            .cast(pl.Int64)
        )
        .with_columns(unusual_s=col("primary_s") - col("timetable_s") - col("offset_s"))
    )


def _named(traced: pl.DataFrame) -> pl.DataFrame:
    waited = col("knock_on_s") > 0
    return traced.select(
        *ROOT_FACTS,
        *("operator", "train_class", "place_kind", "delay_s", "type", "was_late_s"),
        *("carried_s", "primary_s", "knock_on_s", "recovered_s", "timetable_s"),
        col("run_id", "sequence").gather(col("fault").gather("root")).name.prefix("root_"),
        root_station=col("station").gather(col("fault").gather("root")),
        by_run_id=pl.when(waited).then(col("run_id").gather("by")),
        link=pl.when(waited).then("link"),
        recurs_for=pl.when(col("timetable_s") > 0).then(
            pl.struct("link", by_train=col("train").gather("by"))
        ),
        remaining_s=col("late_s") * col("run_id").is_last_distinct(),
    ).filter(pl.any_horizontal(col("was_late_s", "primary_s", "knock_on_s") > 0))


def _charges(traced: pl.DataFrame, incident_s: int) -> pl.DataFrame:
    """`from_run_id` is the other run that passed the loss on, if one did."""
    own = (*_WHOSE, "run_id", "train", "place", "actual")
    other = (
        "link",
        col("train").gather("by").alias("by_train"),
        col("run_id").gather("passed_by").alias("from_run_id"),
    )
    sums = ["lost_s", "cancelled_s", "offset_s", "timetable_s"]
    charges = (
        pl.concat(
            [
                traced.select(*own, "offset_s", "timetable_s", began="event", lost_s="primary_s"),
                traced.select(
                    *own, *other, "cancelled_s", began="knock_on_root", lost_s="knock_on_s"
                ),
            ],
            how="diagonal_relaxed",
        )
        .with_columns(col(sums).fill_null(0).cast(pl.Int64))
        .filter(col("lost_s") + col("cancelled_s") > 0)
    )
    began = traced.select(col("run_id", "train", "place_kind", "place", "station", "fault"))
    began = began[charges["began"]].select(pl.all().name.prefix("began_"))
    roots = traced.select(col(ROOT_FACTS).name.prefix("root_"))[began["began_fault"]]
    unusual_s = col("lost_s") + col("cancelled_s") - col("offset_s") - col("timetable_s")
    return pl.concat([charges, began, roots], how="horizontal").with_columns(
        is_root=col("run_id") == col("began_run_id"),
        unusual_s=unusual_s,
        is_incident=unusual_s.sum().over("began_fault") >= incident_s,
    )
