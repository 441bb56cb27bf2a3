"""What `explain` gives. The stored tables all cover the service dates of `explain_summary`."""

import pandera.polars as pa
import polars as pl

from knockon.schemas.events import KINDS, Instant

TYPES = ("primary", "own", "other_train", "both")
PLACES = ("station", "section")
HOLDS = ("following", "meet", "queue", "conflict", "turnaround", "connection")


class TypedDelays(pa.DataFrameModel):
    """The columns that the explained events share with the simulator's truth."""

    run_id: pl.String
    service_date: pl.Date
    train: pl.String
    sequence: pl.Int32
    station: pl.String
    kind: pl.String = pa.Field(isin=KINDS)
    delay_s: pl.Int32 = pa.Field(gt=0)
    type: pl.String = pa.Field(isin=TYPES)


class ExplainedEvents(TypedDelays):
    """`results.explain_events`: one delayed event. Its three parts add up to `delay_s`."""

    actual: Instant
    carried_s: pl.Int32 = pa.Field(ge=0, description="Left over from the run's previous event.")
    primary_s: pl.Int32 = pa.Field(ge=0, description="New here, with no other train in the way.")
    knock_on_s: pl.Int32 = pa.Field(ge=0, description="New here, waiting for `by_run_id`.")
    by_run_id: pl.String = pa.Field(nullable=True, description="The run that was in the way.")
    root_run_id: pl.String = pa.Field(description="The run on which the chain began.")
    root_sequence: pl.Int32 = pa.Field(description="With `root_run_id`, the incident's key.")
    root_station: pl.String
    link: pl.String = pa.Field(isin=HOLDS, nullable=True, description="How it was in the way.")


class Incidents(pa.DataFrameModel):
    """`results.explain_incidents`: where a chain began. Incidents come first, by their cost.

    The other rows are everyday losses, so that the table holds all the time lost.
    """

    root_run_id: pl.String
    root_sequence: pl.Int32
    service_date: pl.Date
    train: pl.String
    station: pl.String
    kind: pl.String = pa.Field(isin=KINDS)
    place: pl.String = pa.Field(description="The station, or the section that led to it.")
    actual: Instant = pa.Field(description="For a cancellation, the planned time.")
    cause: pl.String = pa.Field(nullable=True, description="The log's reason code for the run.")
    own_s: pl.Int64 = pa.Field(ge=0, description="Time that the runs it struck lost by it.")
    others_s: pl.Int64 = pa.Field(ge=0, description="Time that other runs lost by it.")
    total_s: pl.Int64 = pa.Field(ge=0)
    trains_hit: pl.Int32 = pa.Field(ge=0, description="Other runs that lost time by it.")
    is_incident: pl.Boolean = pa.Field(description="Whether it reaches `explain.incident_s`.")
    incident_s: pl.Int64 = pa.Field(ge=0, description="Its cost: with cancellations, less offsets.")
    trains_struck: pl.Int32 = pa.Field(ge=1, description="Runs that the fault itself slowed.")
    cancelled: pl.Int32 = pa.Field(ge=0, description="Runs cancelled by it, wholly or in part.")
    cancelled_s: pl.Int64 = pa.Field(ge=0, description="What they count as, beside `total_s`.")


class Trees(pa.DataFrameModel):
    """`results.explain_trees`: one loss or cancellation that an incident caused, in time order."""

    root_run_id: pl.String
    root_sequence: pl.Int32
    service_date: pl.Date
    run_id: pl.String
    train: pl.String
    station: pl.String
    place: pl.String
    actual: Instant = pa.Field(description="For a cancellation, the planned time.")
    is_root: pl.Boolean = pa.Field(description="Whether the fault itself struck this run.")
    link: pl.String = pa.Field(isin=HOLDS, nullable=True, description="Empty for a primary loss.")
    by_train: pl.String = pa.Field(nullable=True, description="The train that was in the way.")
    from_run_id: pl.String = pa.Field(
        nullable=True, description="That train's run, unless this one had missed its own path."
    )
    unusual_s: pl.Int64 = pa.Field(ge=0, description="Its part of the incident's `incident_s`.")
    cancelled_s: pl.Int64 = pa.Field(ge=0, description="How much of that is for a cancellation.")


class Rankings(pa.DataFrameModel):
    """`results.explain_rankings`: lost time by where, and on which train, it began.

    Stations and sections together hold all of it, and so do the trains. In each row, `total_s`
    and `cancelled_s` add up to the same as the last four columns.
    """

    by: pl.String = pa.Field(isin=(*PLACES, "train"))
    name: pl.String
    incidents: pl.Int32 = pa.Field(ge=0, description="Those that reach `explain.incident_s`.")
    own_s: pl.Int64 = pa.Field(ge=0)
    others_s: pl.Int64 = pa.Field(ge=0)
    total_s: pl.Int64 = pa.Field(ge=0)
    share: pl.Float64 = pa.Field(ge=0, le=1, description="Of all the time lost.")
    cancelled_s: pl.Int64 = pa.Field(ge=0)
    incident_s: pl.Int64 = pa.Field(ge=0, description="What the incidents cost. Ranks the rows.")
    everyday_s: pl.Int64 = pa.Field(ge=0, description="Losses too small to be incidents.")
    offset_s: pl.Int64 = pa.Field(ge=0, description="What the trains lose there on most days.")
    timetable_s: pl.Int64 = pa.Field(ge=0, description="Waits for the same train on most days.")


class TimetableFaults(pa.DataFrameModel):
    """`results.explain_timetable`: a train that waits for the same other one on most days."""

    train: pl.String
    place: pl.String
    by_train: pl.String
    link: pl.String = pa.Field(isin=HOLDS)
    days: pl.Int32 = pa.Field(ge=1, description="Those on which it made the train later.")
    usual_s: pl.Int32 = pa.Field(gt=0)
    total_s: pl.Int64 = pa.Field(gt=0)


class Chance(pa.DataFrameModel):
    """`results.explain_chance`: the blame of one kind, and what a placebo of the same days gets."""

    link: pl.String = pa.Field(isin=HOLDS)
    knock_on_s: pl.Int64 = pa.Field(ge=0, description="At delayed events.")
    placebo_s: pl.Int64 = pa.Field(ge=0, description="With each train's runs moved to other days.")
    first_date: pl.Date
    last_date: pl.Date


class Recovery(pa.DataFrameModel):
    """`results.explain_recovery`: where late trains made up time, the most first."""

    by: pl.String = pa.Field(isin=PLACES)
    name: pl.String
    late_trains: pl.Int32 = pa.Field(ge=1, description="Runs that came to it behind time.")
    recovered_s: pl.Int64 = pa.Field(gt=0)
    mean_recovered_s: pl.Float64 = pa.Field(description="Per late train.")
    share: pl.Float64 = pa.Field(ge=0, le=1, description="Of all the time recovered.")


class Causes(pa.DataFrameModel):
    """`results.explain_causes`: the log's reason codes beside what `explain` found."""

    cause: pl.String
    name: pl.String = pa.Field(nullable=True, description="The code's text, where it is loaded.")
    runs: pl.Int32 = pa.Field(ge=1, description="Runs with this code that lost time.")
    lost_s: pl.Int64 = pa.Field(gt=0)
    knock_on_share: pl.Float64 = pa.Field(ge=0, le=1, description="Lost waiting for other trains.")


class ExplainSummary(pa.DataFrameModel):
    """`results.explain_summary`: one row. primary_s + knock_on_s = recovered_s + remaining_s."""

    first_date: pl.Date
    last_date: pl.Date
    events: pl.Int64 = pa.Field(description="Events with an actual time.")
    delayed_events: pl.Int64
    primary_s: pl.Int64 = pa.Field(ge=0)
    knock_on_s: pl.Int64 = pa.Field(ge=0)
    recovered_s: pl.Int64 = pa.Field(ge=0)
    remaining_s: pl.Int64 = pa.Field(ge=0, description="Lateness at each run's last known event.")
    assumed: pl.String = pa.Field(description="What was assumed about the line, in words.")
    incidents: pl.Int64 = pa.Field(ge=0)
    cancelled: pl.Int64 = pa.Field(ge=0, description="Runs, wholly or in part.")
    cancelled_s: pl.Int64 = pa.Field(ge=0)
    incident_s: pl.Int64 = pa.Field(
        ge=0, description="This and the next three are as in the rankings."
    )
    everyday_s: pl.Int64 = pa.Field(ge=0)
    offset_s: pl.Int64 = pa.Field(ge=0)
    timetable_s: pl.Int64 = pa.Field(ge=0)
