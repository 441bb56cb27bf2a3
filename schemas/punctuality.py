"""What `punctuality` answers. With `by`, a first column names the day, station, train or so on."""

import pandera.polars as pa
import polars as pl

_AT = ("destination", "stops")


class Punctuality(pa.DataFrameModel):
    """`knockon punctuality`: trains at their destination, or every stop that they make."""

    at: pl.String = pa.Field(isin=_AT)
    measure: pl.String = pa.Field(description="`public`, `working` or `timed`.")
    booked: pl.Int64 = pa.Field(ge=1, description="Trains or stops in the log.")
    cancelled: pl.Int64 = pa.Field(ge=0, description="Trains cancelled wholly, or stops not made.")
    part_cancelled: pl.Int64 = pa.Field(ge=0)
    unreported: pl.Int64 = pa.Field(ge=0, description="Not cancelled, and with no time to judge.")
    judged_short: pl.Int64 = pa.Field(
        ge=0, description="Trains judged at their last report, short of the destination."
    )
    judged: pl.Int64 = pa.Field(
        ge=0, description="Booked less unreported. The measure `timed` leaves out cancelled too."
    )
    punctual: pl.Int64 = pa.Field(ge=0, description="At most `report.punctual_s` late.")
    punctual_share: pl.Float64 = pa.Field(nullable=True, description="Of those judged.")
    share_of_booked: pl.Float64 = pa.Field(description="The same, were all the others late.")
    within_1_min: pl.Float64 = pa.Field(
        nullable=True, description="The share of those judged that were at most this late."
    )
    within_3_min: pl.Float64 = pa.Field(nullable=True)
    within_5_min: pl.Float64 = pa.Field(nullable=True)
    within_15_min: pl.Float64 = pa.Field(nullable=True)
    mean_delay_s: pl.Float64 = pa.Field(
        nullable=True, description="Of those that ran and reported. Early counts as 0."
    )


class Comparison(pa.DataFrameModel):
    """`knockon punctuality --against`: one figure in two periods, like for like."""

    at: pl.String = pa.Field(isin=_AT)
    measure: pl.String
    figure: pl.String = pa.Field(
        description="A share or `mean_delay_s` as above, `cancelled_share`, `planned_journey_s`, "
        "`actual_journey_s`, or `punctual_share_unpadded`: by the other period's journey times."
    )
    value: pl.Float64 = pa.Field(description="In the period.")
    against_value: pl.Float64 = pa.Field(description="In the period that it is compared with.")
    change: pl.Float64
    low: pl.Float64 = pa.Field(
        nullable=True, description="The change's 95% interval. Empty with under 5 days in either."
    )
    high: pl.Float64 = pa.Field(nullable=True)
    compared: pl.Int64 = pa.Field(ge=1, description="The trains or stops behind `value`.")
    against_compared: pl.Int64 = pa.Field(ge=1)
    days: pl.Int64 = pa.Field(ge=1)
    against_days: pl.Int64 = pa.Field(ge=1)
