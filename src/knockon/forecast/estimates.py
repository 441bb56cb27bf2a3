"""The operator's own estimates, each from the time that it was issued."""

import polars as pl

col = pl.col

_EVENT = ["service_date", "run_id", "sequence"]
NO_ESTIMATES = pl.DataFrame(
    schema={"service_date": pl.Date, "run_id": pl.String, "sequence": pl.Int32}
    | dict.fromkeys(("issued_at", "forecast"), pl.Datetime("us", "UTC"))
)


def numbered_estimates(line: pl.DataFrame, estimates: pl.DataFrame) -> pl.DataFrame:
    """`event`, the time `said_s`, and the delay `estimate_s`, in order of time."""
    return (
        estimates.join(line.select(*_EVENT, "event", "planned_s"), on=_EVENT, maintain_order="left")
        .select(
            "event",
            said_s=col("issued_at").dt.epoch("s"),
            estimate_s=col("forecast").dt.epoch("s") - col("planned_s"),
        )
        .sort("said_s", "event", maintain_order=True)
    )


def with_estimates(paths: pl.DataFrame, estimates: pl.DataFrame) -> pl.DataFrame:
    """Each event's latest estimate. One that has none takes the nearest on its path."""

    def nearest(value: pl.Expr) -> pl.Expr:
        owner = pl.when(value.is_not_null()).then("position")
        return pl.coalesce(
            pl.when(owner.fill_null(strategy=way) == col("position")).then(
                value.fill_null(strategy=way)
            )
            for way in ("forward", "backward")
        )

    said = paths.select("now_s", "event").join_asof(
        estimates, left_on="now_s", right_on="said_s", by="event", check_sortedness=False
    )
    own = col("estimate_s")
    return paths.hstack(said.select("said_s", "estimate_s")).with_columns(
        to_estimate_s=own - col("anchor_s"),
        to_near_estimate_s=pl.when(own.is_null()).then(nearest(own) - col("anchor_s")),
        estimate_horizon_s=col("planned_s") + nearest(own) - col("now_s"),
        estimate_age_s=col("now_s") - nearest(col("said_s")),
    )
