"""What the delay types and the next-event model store for the report."""

from datetime import date

import pandera.polars as pa
import polars as pl

DELAY_TYPES = ("primary", "own", "other_train", "both")


class DelayClusters(pa.DataFrameModel):
    """`results.delay_clusters`: one DBSCAN cluster of delayed events. Centres are medians."""

    cluster: pl.Int32 = pa.Field(
        nullable=True, description="From 1, largest first. Empty if too few delays to cluster."
    )
    type: pl.String = pa.Field(isin=DELAY_TYPES, description="Where its delays came from.")
    events: pl.Int64 = pa.Field(ge=1, description="Delayed events that are given this cluster.")
    share: pl.Float64 = pa.Field(ge=0, le=1, description="Its share of all delayed events.")
    delay_s: pl.Float64 = pa.Field(description="The event's own delay.")
    previous_delay_s: pl.Float64 = pa.Field(description="The train's delay at its previous event.")
    ahead_delay_s: pl.Float64 = pa.Field(description="The delay of the train ahead at that point.")
    running_deviation_s: pl.Float64 = pa.Field(description="Running or dwell time over the plan.")
    headway_deviation_s: pl.Float64 = pa.Field(description="Headway over the plan.")
    headway_s: pl.Float64 = pa.Field(
        nullable=True, description="Time since the train ahead. If long, it hardly held this one."
    )


class NextEventScores(pa.DataFrameModel):
    """`results.next_event_scores`: the newest model and both baselines on its test days."""

    model: pl.String = pa.Field(unique=True, description="The learner or the baseline.")
    baseline: pl.Boolean = pa.Field(description="Whether it is a simple rule.")
    version: pl.Int64 = pa.Field(nullable=True, description="The model's version in MLflow.")
    first_day: date = pa.Field(description="The first test day.")
    last_day: date = pa.Field(description="The last test day.")
    events: pl.Int64 = pa.Field(ge=1, description="Events scored.")
    mae_s: pl.Float64 = pa.Field(ge=0, description="Mean absolute error.")
    mae_low_s: pl.Float64 = pa.Field(ge=0, description="Its 95% interval, from resampling days.")
    mae_high_s: pl.Float64 = pa.Field(ge=0, description="The upper end of that interval.")
    rmse_s: pl.Float64 = pa.Field(ge=0, description="Root mean square error.")
    r2: pl.Float64 = pa.Field(nullable=True, description="Share of the delay's variance explained.")
