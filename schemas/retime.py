"""Small moves of planned times. Lateness is a mean in seconds, with early running as none."""

import pandera.polars as pa
import polars as pl

from knockon.schemas.events import KINDS, Instant

_WEEKDAYS = "The days on which the train keeps this plan. On others it keeps its times."


class Shifts(pa.DataFrameModel):
    """Every event of each retimed train, in running order."""

    train: pl.String
    station: pl.String
    kind: pl.String = pa.Field(isin=KINDS)
    planned: Instant = pa.Field(description="On the train's newest run to this plan.")
    shift_s: pl.Int32 = pa.Field(description="Later if positive. Whole or half minutes.")
    retimed: Instant = pa.Field(description="The planned time with its shift.")
    weekdays: pl.String = pa.Field(description=_WEEKDAYS)


class Trains(pa.DataFrameModel):
    """results.retime_trains: each retimed train on the days learnt from, most saved first."""

    train: pl.String = pa.Field(unique=True)
    origin: pl.String
    destination: pl.String
    leaves: Instant = pa.Field(description="On its newest run to this plan.")
    weekdays: pl.String = pa.Field(description=_WEEKDAYS)
    runs: pl.Int32
    largest_shift_s: pl.Int32
    stops_before_s: pl.Float64 = pa.Field(nullable=True, description="Lateness at its stops.")
    stops_after_s: pl.Float64 = pa.Field(nullable=True, description="When replayed.")
    destinations_before_s: pl.Float64 = pa.Field(nullable=True)
    destinations_after_s: pl.Float64 = pa.Field(nullable=True)


class Running(pa.DataFrameModel):
    """results.retime_running: each section and stop of the retimed trains, in running order."""

    train: pl.String
    start: pl.String
    station: pl.String = pa.Field(description="Where the step ends. A stop ends at its start.")
    activity: pl.String = pa.Field(isin=("running", "dwell"))
    planned_s: pl.Int32
    usual_s: pl.Float64 = pa.Field(nullable=True, description="The median of the train's runs.")
    least_s: pl.Int32 = pa.Field(description="The plan is not cut below this.")
    late_s: pl.Float64 = pa.Field(nullable=True, description="The median delay at its end.")
    change_s: pl.Int32 = pa.Field(description="Time added. A train's changes add up to none.")


class Moves(Running):
    """results.retime_moves: the sections and stops whose planned time changes."""


class Summary(pa.DataFrameModel):
    """results.retime_summary: one row. Lateness is all chosen trains', on the days held out."""

    first_day: pl.Date
    last_day: pl.Date
    trains: pl.Int32 = pa.Field(description="Those that were tried.")
    retimed: pl.Int32
    held_out_days: pl.Int32 = pa.Field(description="Replayed to shifts that were made before them.")
    stops_before_s: pl.Float64 = pa.Field(nullable=True)
    stops_after_s: pl.Float64 = pa.Field(nullable=True)
    passes_before_s: pl.Float64 = pa.Field(nullable=True)
    passes_after_s: pl.Float64 = pa.Field(nullable=True)
    destinations_before_s: pl.Float64 = pa.Field(nullable=True)
    destinations_after_s: pl.Float64 = pa.Field(nullable=True)
