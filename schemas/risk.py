"""What `risk` stores for the report. Every delay is a train's at its destination."""

import pandera.polars as pa
import polars as pl

RIVALS = ("lasso", "forest", "volume", "weibull", "history", "pooled")
CLASHES = ("headway", "overtaking", "single track", "turnaround")


class RiskQuantiles(pa.DataFrameModel):
    """`results.risk_quantiles`: each loaded train's predicted delay at 13 quantiles."""

    train: pl.String
    quantile: pl.Float64 = pa.Field(gt=0, lt=1, description="From 0.01 to 0.99.")
    delay_s: pl.Float64 = pa.Field(description="Never falls as the quantile rises.")
    over_5_min: pl.Float64 = pa.Field(ge=0, le=1, description="The train's chance of that delay.")
    over_15_min: pl.Float64 = pa.Field(ge=0, le=1, description="The train's chance of that delay.")
    model: pl.String = pa.Field(isin=RIVALS, description="The rival that served.")
    simulated: pl.Boolean = pa.Field(description="Whether it was fitted on simulated days.")
    low_s: pl.Float64 = pa.Field(description="The true quantile is above this 19 times in 20.")
    high_s: pl.Float64 = pa.Field(description="And below this as often.")
    runs: pl.Int64 = pa.Field(ge=0, description="As in `risk_trains`.")
    chance_cancelled: pl.Float64 = pa.Field(nullable=True, description="As in `risk_trains`.")


class RiskTrains(pa.DataFrameModel):
    """`results.risk_trains`: each train's conflicts beside its delay, the riskiest first."""

    train: pl.String = pa.Field(unique=True)
    origin: pl.String
    destination: pl.String
    departure_s: pl.Float64 = pa.Field(description="Planned, in seconds after local midnight.")
    tc: pl.Float64 = pa.Field(ge=0, description="Total conflicts expected on a run.")
    atp: pl.Float64 = pa.Field(ge=0, description="Conflicts at which it is expected to wait.")
    sh: pl.Float64 = pa.Field(ge=0, description="Passes with a train of higher priority.")
    p50_s: pl.Float64 = pa.Field(description="The predicted median.")
    p90_s: pl.Float64 = pa.Field(description="The predicted 90th percentile.")
    over_5_min: pl.Float64 = pa.Field(ge=0, le=1, description="The chance of that delay.")
    over_15_min: pl.Float64 = pa.Field(ge=0, le=1, description="The chance of that delay.")
    arrivals: pl.Int64 = pa.Field(ge=0, description="Runs whose last delay is known.")
    observed_p50_s: pl.Float64 = pa.Field(nullable=True, description="Their median delay.")
    observed_p90_s: pl.Float64 = pa.Field(nullable=True, description="Their 90th percentile.")
    p90_low_s: pl.Float64 = pa.Field(description="The true one is above this 19 times in 20.")
    p90_high_s: pl.Float64 = pa.Field(description="And below this as often.")
    runs: pl.Int64 = pa.Field(ge=0, description="Those runs, and the cancelled ones.")
    cancelled: pl.Int64 = pa.Field(ge=0, description="Runs that did not go at all.")
    cut_short: pl.Int64 = pa.Field(ge=0, description="Runs that were cancelled on the way.")
    chance_cancelled: pl.Float64 = pa.Field(
        ge=0, le=1, nullable=True, description="Of either. Empty if the log marks none."
    )


class RiskClashes(pa.DataFrameModel):
    """`results.risk_clashes`: two trains with too little room, in the newest week's timetable."""

    clash: pl.String = pa.Field(isin=CLASHES)
    first: pl.String = pa.Field(description="The train that goes first, or brings the set.")
    second: pl.String = pa.Field(description="The train that would have to wait.")
    station: pl.String = pa.Field(description="Where `second` sets out, at their worst place.")
    toward: pl.String = pa.Field(nullable=True, description="The far end of that track.")
    time_s: pl.Float64 = pa.Field(description="When it sets out, in seconds after local midnight.")
    gap_s: pl.Float64 = pa.Field(description="The planned time between them. Negative overlaps.")
    least_s: pl.Float64 = pa.Field(description="The time that they need.")
    short_s: pl.Float64 = pa.Field(gt=0, description="The difference.")
    places: pl.Int64 = pa.Field(description="Sections on which these two clash in this way.")
    days: pl.String = pa.Field(description="`daily`, or the weekdays on which `second` starts.")
    new: pl.Boolean = pa.Field(description="For a plan: today's timetable does not have it.")


class RiskScores(pa.DataFrameModel):
    """`results.risk_scores`: the rivals on days that they never saw, the served one first."""

    model: pl.String = pa.Field(isin=RIVALS, unique=True)
    served: pl.Boolean
    validation_pinball_s: pl.Float64 = pa.Field(description="The loss that chose the served one.")
    pinball_s: pl.Float64 = pa.Field(description="Mean pinball loss on the test days.")
    mad_s: pl.Float64 = pa.Field(description="Mean distance from the trains' observed quantiles.")
    rmse_s: pl.Float64 = pa.Field(description="The root mean square of that distance.")
    coverage: pl.Float64 = pa.Field(description="Share of arrivals within their 90th percentile.")
    arrivals: pl.Int64 = pa.Field(description="Arrivals on the test days.")
    first_day: pl.Date = pa.Field(description="The first test day.")
    last_day: pl.Date = pa.Field(description="The last test day.")


class RiskCalibration(pa.DataFrameModel):
    """`results.risk_calibration`: each rival at each quantile, on the test days."""

    model: pl.String = pa.Field(isin=RIVALS)
    quantile: pl.Float64
    coverage: pl.Float64 = pa.Field(ge=0, le=1, description="Share of arrivals at or below it.")
    mad_s: pl.Float64 = pa.Field(description="Mean distance from the trains' observed quantile.")


class RiskCoefficients(pa.DataFrameModel):
    """`results.risk_coefficients`: the lasso, whichever rival serves."""

    quantile: pl.Float64
    term: pl.String = pa.Field(description="`intercept`, `tc`, `tc^2`, `tc atp` and so on.")
    coefficient_s: pl.Float64 = pa.Field(description="Delay for one unit of the term.")
    penalty: pl.Float64 = pa.Field(ge=0, description="The quantile's penalty, on scaled terms.")


class RiskNotes(pa.DataFrameModel):
    """`results.risk_notes`: which model served and what was assumed, a sentence a row."""

    note: pl.String


class PlanComparison(pa.DataFrameModel):
    """`risk PLAN --against OTHER`: a train's simulated delay in each plan that has it."""

    train: pl.String = pa.Field(unique=True)
    change: pl.String = pa.Field(isin=("added", "withdrawn", "retimed", "none"))
    runs: pl.Int64 = pa.Field(nullable=True, description="Simulated runs.")
    mean_s: pl.Float64 = pa.Field(nullable=True)
    p50_s: pl.Float64 = pa.Field(nullable=True)
    p90_s: pl.Float64 = pa.Field(nullable=True)
    over_5_min: pl.Float64 = pa.Field(nullable=True, description="The chance of that delay.")
    clashes: pl.Int64 = pa.Field(nullable=True, description="Those that it has a part in.")
    against_runs: pl.Int64 = pa.Field(nullable=True, description="The same, in the other plan.")
    against_mean_s: pl.Float64 = pa.Field(nullable=True)
    against_p50_s: pl.Float64 = pa.Field(nullable=True)
    against_p90_s: pl.Float64 = pa.Field(nullable=True)
    against_over_5_min: pl.Float64 = pa.Field(nullable=True)
    against_clashes: pl.Int64 = pa.Field(nullable=True)
    extra_s: pl.Float64 = pa.Field(nullable=True, description="Its mean delay, less the other's.")
    extra_low_s: pl.Float64 = pa.Field(nullable=True, description="The 95% interval of that.")
    extra_high_s: pl.Float64 = pa.Field(nullable=True)
