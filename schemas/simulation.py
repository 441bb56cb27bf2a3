"""What the simulator's dispatcher knows, and a running log does not."""

import pandera.polars as pa
import polars as pl

from knockon.schemas.explain import TypedDelays

PRIMARY_CAUSES = (
    *("late_start", "dwell", "junction", "train_fault", "signal_fault", "running"),
    *("crossing_barrier", "crossing_lights", "crossing_open"),
)
KNOCK_ON_CAUSES = ("meet", "overtake", "headway", "no_room", "turnaround", "connection")


class Losses(pa.DataFrameModel):
    """Time that a run lost for one reason, between its previous event and this one."""

    run_id: pl.String
    sequence: pl.Int32
    station: pl.String
    cause: pl.String = pa.Field(isin=PRIMARY_CAUSES + KNOCK_ON_CAUSES)
    by_run_id: pl.String = pa.Field(nullable=True, description="The run that it waited for.")
    incident: pl.String = pa.Field(nullable=True, description="The name to leave it out by.")
    lost_s: pl.Int32 = pa.Field(gt=0, description="Before the timetable's slack absorbed any.")
    delay_s: pl.Float64 = pa.Field(ge=0, description="Its part of the event's delay.")


class Cancellations(pa.DataFrameModel):
    """One run that did not go."""

    run_id: pl.String
    cause: pl.String = pa.Field(isin=("cancellation", "turnaround"))
    by_run_id: pl.String = pa.Field(nullable=True, description="The run that had its set.")
    incident: pl.String = pa.Field(description="The cancellation with which the chain began.")


class Truth(TypedDelays):
    """`truth.csv`: one event that was a minute late or more. Its parts add up to `delay_s`."""

    carried_s: pl.Int32 = pa.Field(ge=0, description="What it would be had nothing new happened.")
    primary_s: pl.Int32 = pa.Field(ge=0, description="Added by incidents and everyday variation.")
    knock_on_s: pl.Int32 = pa.Field(ge=0, description="Added by waiting for other trains.")
    cause: pl.String = pa.Field(nullable=True, description="The reason for the largest new loss.")
    by_run_id: pl.String = pa.Field(nullable=True, description="The run that held it longest.")
    incident: pl.String = pa.Field(nullable=True, description="The largest incident here.")
