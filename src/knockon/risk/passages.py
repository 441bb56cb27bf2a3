"""The sections that a run takes, with the stations that its plan skips."""

import polars as pl

from knockon.risk.schedule import Schedule

col = pl.col

SECTION = ["station", "toward"]
# A train that skips stations may be this much quicker than one that calls, on the same track.
_SLOWEST_CALLING = 2.5
_MOST_SKIPPED = 30


def over_sections(
    plan: Schedule, line: pl.DataFrame | None, present: Schedule | None
) -> pl.DataFrame:
    """Each run over each section, from `enters_s` to `leaves_s`, in running order.

    A `call` is the row of `plan.calls` that it leads to, and `done` the share of the way there at
    its far end. Its times are `estimated` if the plan does not name both of its ends.
    """
    hops = _hops(plan.calls.with_row_index("call"))
    routes = [plan, *([present] if present else [])]
    steps = hops.select(SECTION, took_s=col("leaves_s") - col("enters_s")).group_by(SECTION).max()
    ways = _by_routes(steps, routes)
    if line is not None:
        on_line = _by_line(steps, line)
        ways = pl.concat([on_line, ways.join(on_line, on=SECTION, how="anti")])
    time_s = col("enters_s") + col("done") * (col("leaves_s") - col("enters_s"))
    first = col("call").is_first_distinct()
    return (
        hops.join(ways, on=SECTION, how="left", maintain_order="left_right")
        .with_columns(col("done").fill_null(1), toward=pl.coalesce("via", "toward"))
        .with_columns(leaves_s=time_s.round().cast(pl.Int64))
        .with_columns(
            station=pl.when(first).then("station").otherwise(col("toward").shift()),
            enters_s=pl.when(first).then("enters_s").otherwise(col("leaves_s").shift()),
            estimated=col("estimated") | col("via").is_not_null(),
        )
    )


def _hops(calls: pl.DataFrame) -> pl.DataFrame:
    return calls.select(
        *("call", "run", "train", "day"),
        station=col("station").shift(),
        toward="station",
        enters_s=col("departure_s").shift(),
        leaves_s="arrival_s",
        estimated=col("estimated") | col("estimated").shift(),
    ).filter(col("run") == col("run").shift())


def _by_line(steps: pl.DataFrame, line: pl.DataFrame) -> pl.DataFrame:
    """The stations `via` which each step goes, its end among them. Null if it skips none."""
    places = line.select("station", "km").with_row_index("place").cast({"place": pl.Int64})
    way = (col("place_to") - col("place")).sign()
    return (
        steps.join(places, on="station")
        .join(places, left_on="toward", right_on="station", suffix="_to")
        .with_columns(at=pl.int_ranges(col("place") + way, col("place_to") + way, way))
        .explode("at")
        .select(
            *SECTION,
            via=pl.when((col("place_to") - col("place")).abs() > 1).then(
                pl.lit(line["station"]).gather("at")
            ),
            done=(pl.lit(line["km"]).gather("at") - col("km")) / (col("km_to") - col("km")),
        )
    )


def _by_routes(steps: pl.DataFrame, schedules: list[Schedule]) -> pl.DataFrame:
    """The same, along the route that calls most often between a step's ends, either way."""
    running_s = (col("arrival_s") - col("departure_s").shift()).fill_null(0).clip(1)
    routes = pl.concat(
        schedule.calls.group_by("run", maintain_order=True).agg("station", at_s=running_s.cum_sum())
        for schedule in schedules
    ).unique("station", keep="first", maintain_order=True)
    calls = routes.select("station", "at_s").with_row_index("route").explode("station", "at_s")
    calls = calls.with_row_index("place").cast({"place": pl.Int64})
    apart = col("place_to") - col("place")
    way = apart.sign()
    return (
        steps.join(calls, on="station")
        .join(calls, left_on=["route", "toward"], right_on=["route", "station"], suffix="_to")
        .filter(apart.abs() == apart.abs().min().over(*SECTION, "route"))
        .filter(
            apart.abs().is_between(2, _MOST_SKIPPED),
            (col("at_s_to") - col("at_s")).abs() <= _SLOWEST_CALLING * col("took_s"),
        )
        .sort(-apart.abs(), -way, "place")
        .unique(SECTION, keep="first")
        .with_columns(at=pl.int_ranges(col("place") + way, col("place_to") + way, way))
        .explode("at")
        .select(
            *SECTION,
            via=pl.lit(calls["station"]).gather("at"),
            done=(pl.lit(calls["at_s"]).gather("at") - col("at_s"))
            / (col("at_s_to") - col("at_s")),
        )
    )
