"""Which runs of two periods are the same service, whatever a new timetable calls them."""

import polars as pl

from knockon.clock import DAY_S

col = pl.col

FURTHEST_S = 1800
# A stop more or fewer counts like leaving this much later, which tells fast trains from slow.
_STOP_S = 120
_ROUTE = ("weekday", "origin", "destination")


def matched(runs: pl.DataFrame, zone: str) -> pl.DataFrame:
    """The runs that keep to a `service` of the period whose `is_against`, with its `against_s`.

    That is its journey time. A service takes one run a day, so an added train matches nothing.
    """
    clock = col("departure").dt.convert_time_zone(zone).dt.time().cast(pl.Int64) // 10**9
    runs = runs.with_columns(weekday=col("service_date").dt.weekday(), clock_s=clock)
    services = _usual_days(runs.filter("is_against")).select(
        *_ROUTE,
        service=pl.int_range(pl.len()),
        usual_clock_s="clock_s",
        usual_stops="stops",
        against_s="journey_s",
    )
    timing = [*_ROUTE, "clock_s", "stops"]
    gap_s = (col("clock_s") - col("usual_clock_s") + DAY_S // 2) % DAY_S - DAY_S // 2
    nearest = (
        runs.select(timing)
        .unique()
        .join(services, on=_ROUTE)
        .filter(gap_s.abs() <= FURTHEST_S)
        .with_columns(unlike_s=gap_s.abs() + _STOP_S * (col("stops") - col("usual_stops")).abs())
        .sort("unlike_s", gap_s < 0, "service")
        .unique(timing, keep="first")
        .select(*timing, "service", "against_s", "unlike_s")
    )
    return (
        runs.join(nearest, on=timing)
        .sort("unlike_s", "run_id")
        .unique(["service_date", "service"], keep="first", maintain_order=True)
    )


def _usual_days(runs: pl.DataFrame) -> pl.DataFrame:
    """The runs of one date for each weekday: the one whose trains are most often seen."""
    seen = runs.with_columns(seen=pl.len().over(*_ROUTE, "clock_s"))
    days = seen.group_by("weekday", "service_date").agg(col("seen").sum())
    usual = days.sort("seen", "service_date").unique("weekday", keep="last")
    return runs.join(usual, on="service_date", how="semi").sort("service_date", "run_id")
