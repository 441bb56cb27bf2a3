"""The event table, which serves every analysis, and the line that the events happen on."""

from typing import Annotated

import pandera.polars as pa
import polars as pl

KINDS = ("arrival", "pass", "departure")
Instant = Annotated[pl.Datetime, "us", "UTC"]


class Events(pa.DataFrameModel):
    """One planned arrival, pass or departure of a run."""

    run_id: pl.String = pa.Field(description="One journey. The source's own id where it has one.")
    service_date: pl.Date = pa.Field(description="The day on which the run starts.")
    train: pl.String = pa.Field(description="The service: the same from day to day.")
    sequence: pl.Int32 = pa.Field(ge=1, description="The event's place in its run, from 1.")
    station: pl.String
    kind: pl.String = pa.Field(isin=KINDS)
    planned: Instant
    actual: Instant = pa.Field(nullable=True, description="Empty means unknown, never on time.")
    delay_s: pl.Int32 = pa.Field(nullable=True, description="Actual less planned time.")
    cancelled: pl.Boolean
    operator: pl.String = pa.Field(nullable=True)
    train_class: pl.String = pa.Field(nullable=True)
    priority: pl.Int32 = pa.Field(nullable=True, description="1 is the highest.")
    km: pl.Float64 = pa.Field(nullable=True)
    cause: pl.String = pa.Field(nullable=True, description="The log's own reason code.")


class StoredEvents(Events):
    """One planned arrival, pass or departure of a run, with what only some sources give."""

    public: Instant = pa.Field(
        nullable=True,
        description="The time given to passengers. In a run that has some, a call without one "
        "is no passenger stop.",
    )
    platform: pl.String = pa.Field(nullable=True)
    vehicle: pl.String = pa.Field(nullable=True, description="The set, or GTFS's block.")
    cancelled_at: Instant = pa.Field(
        nullable=True, description="When the cancellation became known. Empty means unknown."
    )
    inferred: pl.Boolean = pa.Field(
        description="A feed did not state this actual time: it is its last estimate, or a delay "
        "that it gave for an earlier stop."
    )


class Estimates(pa.DataFrameModel):
    """One of the operator's own forecasts of an event. It is never an actual time."""

    run_id: pl.String
    sequence: pl.Int32 = pa.Field(ge=1, description="With `run_id`, the event that it is about.")
    issued_at: Instant = pa.Field(description="When it became known.")
    service_date: pl.Date
    train: pl.String
    station: pl.String
    kind: pl.String = pa.Field(isin=KINDS)
    planned: Instant
    forecast: Instant


class Line(pa.DataFrameModel):
    """One station, in km order. Tracks and crossings describe the section to the next station."""

    station: pl.String = pa.Field(unique=True)
    km: pl.Float64
    tracks: pl.Int32 = pa.Field(ge=1, description="1 is single track.")
    sidings: pl.Int32 = pa.Field(ge=0, description="Trains that can wait clear of the main line.")
    junction: pl.Boolean
    crossings_barrier: pl.Int32 = pa.Field(ge=0, description="Level crossings with barriers.")
    crossings_lights: pl.Int32 = pa.Field(ge=0, description="Level crossings with lights only.")
    crossings_open: pl.Int32 = pa.Field(ge=0, description="Level crossings with signs only.")


class Plan(pa.DataFrameModel):
    """One train of a plan that repeats every day. Flexibility is uniform, plus or minus."""

    train: pl.String = pa.Field(unique=True)
    priority: pl.Int32 = pa.Field(ge=1)
    from_km: pl.Float64
    to_km: pl.Float64
    departure_s: pl.Float64 = pa.Field(ge=0, description="Seconds after midnight.")
    run_s: pl.Float64 = pa.Field(gt=0)
    departure_flex_s: pl.Float64 = pa.Field(ge=0)
    run_flex_s: pl.Float64 = pa.Field(ge=0)
