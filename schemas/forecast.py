"""The whole-journey forecast, and how well it did."""

import pandera.polars as pa
import polars as pl

from knockon.schemas.events import KINDS, Instant


class Forecast(pa.DataFrameModel):
    """One remaining event of one run, as forecast at one time. What `knockon forecast` gives."""

    issued_at: Instant = pa.Field(description="No actual time after this was used.")
    run_id: pl.String
    service_date: pl.Date
    train: pl.String
    sequence: pl.Int32 = pa.Field(ge=1, description="The event's place in its run, from 1.")
    station: pl.String
    kind: pl.String = pa.Field(isin=KINDS)
    planned: Instant
    expected: Instant = pa.Field(description="The planned time plus `delay_s`.")
    delay_s: pl.Int32 = pa.Field(description="The forecast delay: the median.")
    p10_s: pl.Int32 = pa.Field(description="One delay in ten should be smaller than this.")
    p50_s: pl.Int32 = pa.Field(description="The median.")
    p90_s: pl.Int32 = pa.Field(description="One delay in ten should be greater than this.")
    last_delay_s: pl.Int32 = pa.Field(
        nullable=True, description="The delay at the run's last report; empty before it starts."
    )
    silent_s: pl.Int32 = pa.Field(nullable=True, description="The time since that report.")
    status: pl.String = pa.Field(
        isin=("due", "running", "silent", "cancelled"),
        description="Of the run, but `cancelled` is of this event. A `silent` run is late and "
        "may well not report again, so its delays hold only if it does.",
    )
    chance_running: pl.Float64 = pa.Field(
        ge=0,
        le=1,
        nullable=True,
        description="The chance that the run will report again. Empty from a format-1 model.",
    )


class ForecastErrors(pa.DataFrameModel):
    """`results.forecast_errors`: the served model and its baselines, on days that it never saw."""

    model: pl.String = pa.Field(
        description="`forecast`, or a baseline: `last delay`, `overdue rule`, `usual change` or "
        "`operator's estimate`."
    )
    by: pl.String = pa.Field(
        isin=("all", "horizon", "delay", "history", "not started", "start", "estimate"),
        description="What the slice is cut by. The first four are of running trains.",
    )
    slice: pl.String = pa.Field(description="Its name, like `horizon 0-15 min`. Rows are in order.")
    from_min: pl.Int32 = pa.Field(
        nullable=True,
        description="Its lower edge: minutes from the issue to the event, given usual "
        "running, or minutes of delay at the last report.",
    )
    to_min: pl.Int32 = pa.Field(nullable=True, description="Its upper edge, if it has one.")
    events: pl.Int64 = pa.Field(ge=1, description="Forecasts scored.")
    mae_s: pl.Float64 = pa.Field(ge=0, description="Mean absolute error.")
    mae_low_s: pl.Float64 = pa.Field(description="Its 95% interval, from resampling days.")
    mae_high_s: pl.Float64 = pa.Field(description="The upper end of that interval.")
    extra_s: pl.Float64 = pa.Field(description="By how much its mean error exceeds the forecast's.")
    extra_low_s: pl.Float64 = pa.Field(description="The 95% interval of that, from the same days.")
    extra_high_s: pl.Float64 = pa.Field(description="The upper end of that interval.")
    rmse_s: pl.Float64 = pa.Field(ge=0, description="Root mean squared error.")
    r2: pl.Float64 = pa.Field(nullable=True, description="Share of the variance explained.")
    coverage: pl.Float64 = pa.Field(
        ge=0,
        le=1,
        nullable=True,
        description="Share of delays inside the 10 to 90% band, ideally 0.8. Empty for a baseline.",
    )
    band_s: pl.Float64 = pa.Field(nullable=True, description="The band's mean width.")
    pinball_s: pl.Float64 = pa.Field(
        nullable=True, description="Mean quantile loss of the band's edges. Lower is better."
    )
    first_day: pl.Date = pa.Field(description="The first service date scored.")
    last_day: pl.Date = pa.Field(description="The last service date scored.")


class ForecastSilence(pa.DataFrameModel):
    """`results.forecast_silence`: which trains reported again, on days that the model never saw."""

    model: pl.String = pa.Field(description="`forecast`, or a rule for calling a train silent.")
    by: pl.String = pa.Field(
        isin=("all", "alarms", "chance"),
        description="An alarm is a train listed as due or running that is forecast to end 30 "
        "minutes late or more. `chance` cuts all trains by their `chance_running`.",
    )
    slice: pl.String = pa.Field(description="Its name, like `chance 30-50%`.")
    trains: pl.Int64 = pa.Field(ge=0, description="Each counts once for each issue time.")
    chance: pl.Float64 = pa.Field(nullable=True, description="Their mean chance of running.")
    never_heard: pl.Float64 = pa.Field(
        nullable=True, description="The share that never reported again: of alarms, the false ones."
    )
    brier: pl.Float64 = pa.Field(nullable=True, description="The chance's mean squared error.")
