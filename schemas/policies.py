"""Mitigation measures and the steps that lead to them.

Money is a year's worth, in the cost file's currency. Minutes saved are train-minutes a day: each
run's mean lateness along its way, summed over the day's runs.
"""

import pandera.polars as pa
import polars as pl

from knockon.schemas.events import Instant

POLICIES = (
    *("faster_acceleration", "fewer_stops", "timetable_change", "added_trains"),
    *("junction_priority", "crossing_upgrade", "more_sidings", "double_track", "retiming"),
)
ESTIMATORS = ("pooled", "clustered")


class _Group(pa.DataFrameModel):
    train_class: pl.String = pa.Field(description="A class of train, or `all`.")
    track: pl.String = pa.Field(isin=("single", "double", "unknown", "all"))
    cluster: pl.String = pa.Field(description="A delay cluster's range of minutes, or `all`.")


class _Priced(pa.DataFrameModel):
    currency: pl.String
    illustrative: pl.Boolean = pa.Field(description="A value left as shipped was used.")


class _Based(pa.DataFrameModel):
    basis: pl.String = pa.Field(
        isin=("associations", "simulated"), description="Real logs give associations, not causes."
    )


class _Appraised(_Group, _Priced, _Based):
    policy: pl.String = pa.Field(isin=POLICIES, description="The kind of measure.")
    description: pl.String = pa.Field(description="What to do, in plain words; names the measure.")
    estimator: pl.String = pa.Field(isin=ESTIMATORS, description="`clustered` is the paper's.")
    saved_minutes: pl.Float64 = pa.Field(description="Train-minutes of lateness saved a day.")
    cost: pl.Float64 = pa.Field(gt=0, description="A year, with capital as an annuity.")
    benefit: pl.Float64 = pa.Field(description="A year's passenger time, and stops' cost saved.")
    bc_ratio: pl.Float64
    bc_low: pl.Float64 = pa.Field(
        nullable=True, description="95% interval, from resampling days and the model's error."
    )
    bc_high: pl.Float64 = pa.Field(nullable=True, description="Empty with too few days.")


class Policies(_Appraised):
    """results.policies: one measure, best first. `cluster` is where it saves most."""

    rank: pl.Int32 = pa.Field(ge=1)
    capital: pl.Float64 = pa.Field(ge=0, description="Spent once, at the start.")
    best_rank: pl.Int32 = pa.Field(description="Over the values of time in policy_stability.")
    worst_rank: pl.Int32
    chosen: pl.Boolean = pa.Field(description="In the best set, within the budget if there is one.")
    chosen_benefit: pl.Float64 = pa.Field(
        nullable=True, description="Its share of the set's benefit, with no minute saved twice."
    )


class ByCluster(_Appraised):
    """results.policy_by_cluster: each measure in each group, by the paper's estimator."""


class Summary(_Priced, _Based):
    """results.policy_summary: one row."""

    first_day: pl.Date
    last_day: pl.Date
    days: pl.Int32
    sections: pl.Int64 = pa.Field(description="Runs over a section that the models saw.")
    estimator: pl.String = pa.Field(isin=ESTIMATORS, description="The one that ranks.")
    value_of_time: pl.Float64 = pa.Field(description="Money for a passenger-hour.")
    late_minutes: pl.Float64 = pa.Field(description="Train-minutes of lateness a day, as it is.")
    budget: pl.Float64 = pa.Field(nullable=True)
    chosen_cost: pl.Float64
    chosen_benefit: pl.Float64
    chosen_minutes: pl.Float64 = pa.Field(description="Train-minutes that the set saves a day.")
    notes: pl.String = pa.Field(description="What is missing or assumed, a sentence a line.")


class Factors(pa.DataFrameModel):
    """results.policy_factors: each factor of the paper, and whether the data has it."""

    perspective: pl.String = pa.Field(isin=("timetable", "operation", "infrastructure"))
    factor: pl.String = pa.Field(unique=True)
    average: pl.Float64 = pa.Field(nullable=True, description="For a train on a section.")
    known_share: pl.Float64
    needs: pl.String = pa.Field(nullable=True, description="What a missing factor needs.")


class Elbow(pa.DataFrameModel):
    """results.policy_elbow: k-means of the delay for each k."""

    k: pl.Int32
    inertia: pl.Float64 = pa.Field(description="Mean squared minutes from the cluster's centre.")
    silhouette: pl.Float64 = pa.Field(nullable=True)
    chosen: pl.Boolean


class Clusters(pa.DataFrameModel):
    """results.policy_clusters: the delay clusters, least late first."""

    cluster: pl.String = pa.Field(unique=True)
    low_minutes: pl.Float64
    high_minutes: pl.Float64
    mean_minutes: pl.Float64
    sections: pl.Int64


class Fits(_Group, _Based):
    """results.policy_fits: one regression, scored on held-out days."""

    estimator: pl.String = pa.Field(isin=ESTIMATORS)
    sections: pl.Int64
    r2: pl.Float64 = pa.Field(nullable=True, description="On the days it was fitted on.")
    held_out_sections: pl.Int64
    held_out_r2: pl.Float64 = pa.Field(nullable=True)
    mad_s: pl.Float64 = pa.Field(nullable=True)
    rmse_s: pl.Float64 = pa.Field(nullable=True)
    baseline_mad_s: pl.Float64 = pa.Field(nullable=True, description="Of the group's mean.")
    baseline_rmse_s: pl.Float64 = pa.Field(nullable=True)
    note: pl.String = pa.Field(nullable=True, description="Why a thin group has no regression.")


class Coefficients(_Group, _Based):
    """results.policy_coefficients: minutes of delay for one unit of a factor."""

    estimator: pl.String = pa.Field(isin=ESTIMATORS)
    factor: pl.String
    coefficient: pl.Float64 = pa.Field(nullable=True)
    low: pl.Float64 = pa.Field(nullable=True, description="95% interval from resampling days.")
    high: pl.Float64 = pa.Field(nullable=True)
    left_out: pl.String = pa.Field(nullable=True, description="Why it has no coefficient.")


class Front(_Group, _Priced, _Based):
    """results.policy_front: each group's Pareto front, cheapest first."""

    cost: pl.Float64 = pa.Field(description="Operating cost and measures, a year.")
    delay_hours: pl.Float64 = pa.Field(description="Passenger-hours of delay a year.")
    chosen: pl.Boolean = pa.Field(description="The point that the value of time picks.")


class Optimum(_Group, _Priced, _Based):
    """results.policy_optimum: each factor at the picked point, for a run on that kind of track."""

    factor: pl.String
    average: pl.Float64
    optimum: pl.Float64
    low: pl.Float64 = pa.Field(description="The range that the data has seen.")
    high: pl.Float64


class Stability(_Priced, _Based):
    """results.policy_stability: the ranking at other values of time."""

    description: pl.String
    value_of_time: pl.Float64
    rank: pl.Int32
    bc_ratio: pl.Float64
    chosen: pl.Boolean = pa.Field(description="In the best set at that value of time.")


class Meets(pa.DataFrameModel):
    """results.policy_meets: opposing trains that met at a station on single track."""

    service_date: pl.Date
    met_at: Instant
    station: pl.String
    passing_train: pl.String = pa.Field(description="The train that came second.")
    waiting_train: pl.String
    passing_before_s: pl.Float64 = pa.Field(description="Its delay on arrival.")
    waiting_before_s: pl.Float64
    passing_after_s: pl.Float64 = pa.Field(description="Its delay on leaving.")
    waiting_after_s: pl.Float64
    buffer_s: pl.Float64 = pa.Field(description="How late the passing train may be at no cost.")
    mean_buffer_s: pl.Float64 = pa.Field(description="Between trains on the section it came off.")
    sections: pl.Int32 = pa.Field(description="Sections of single track since the last siding.")
    predicted_waiting_s: pl.Float64 = pa.Field(description="Beside waiting_after_s.")
    predicted_total_s: pl.Float64 = pa.Field(description="All trains' delay, by equations 1 and 2.")
    observed_total_s: pl.Float64 = pa.Field(description="Its delay and the waits that followed.")


class Trial(pa.DataFrameModel):
    """results.policy_trial: each measure applied in the simulator. Stored by `--table trial`."""

    policy: pl.String = pa.Field(isin=POLICIES)
    description: pl.String
    simulated_minutes: pl.Float64 = pa.Field(description="Train-minutes truly saved a day.")
    simulated_ratio: pl.Float64 = pa.Field(description="Benefit/cost, with the true saving.")
    bc_low: pl.Float64 = pa.Field(nullable=True, description="The pooled estimator's interval.")
    bc_high: pl.Float64 = pa.Field(nullable=True)
    pooled_minutes: pl.Float64 = pa.Field(description="As predicted from the log.")
    clustered_minutes: pl.Float64 = pa.Field(description="As the paper's estimator predicts.")
    illustrative: pl.Boolean = pa.Field(description="A value left as shipped was used.")
