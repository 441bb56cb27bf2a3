"""The sides of each station, named for the nearest station that way. All from the plan."""

import polars as pl

col = pl.col

# An express is recognised on a stopping train's line if it skips no more stations than this.
_MOST_SKIPPED = 12


def with_sides(events: pl.DataFrame) -> pl.DataFrame:
    """Events in running order, with `next_station` and the sides `side_in` and `side_out`."""
    events = events.sort("service_date", "run_id", "sequence")
    call = events.select(pl.struct("run_id", "station").rle_id()).to_series()
    calls = events.filter(call.is_first_distinct()).select(
        "run_id", "station", "km", last_station=_along(1), next_station=_along(-1)
    )
    sides = _sides(calls)
    for end, name in (("last_station", "side_in"), ("next_station", "side_out")):
        named = sides.select("station", col("toward").alias(end), col("side").alias(name))
        calls = calls.join(named, on=["station", end], how="left", maintain_order="left")
    return events.hstack(calls.select("next_station", "side_in", "side_out")[call])


def on_sides(links: pl.DataFrame, sided: pl.DataFrame) -> pl.DataFrame:
    """Add the `side` of `station` on which `toward` lies, among these events."""
    sides = sided.select("station", toward="next_station", side="side_out")
    found = links.join(sides.unique(["station", "toward"]), on=["station", "toward"], how="left")
    return found.with_columns(side=pl.coalesce("side", "toward"))


def _along(calls: int) -> pl.Expr:
    return pl.when(col("run_id") == col("run_id").shift(calls)).then(col("station").shift(calls))


def _sides(calls: pl.DataFrame) -> pl.DataFrame:
    """A station is on the side of one that trains pass on their way to it, or that km shows."""
    way = ["station", "toward"]
    routes = calls.group_by("run_id").agg("station").unique("station")
    routes = routes.explode("station", empty_as_null=False)
    reached = pl.concat(
        routes.select("station", toward=_along(step * away), side=_along(step), away=away)
        for step in (1, -1)
        for away in range(1, _MOST_SKIPPED + 2)
    ).drop_nulls()
    # Of two routes to a neighbour, only the one with fewer calls can be a skipped stretch.
    sides = (
        reached.filter((col("away") == 1).any().over(way), col("station") != col("toward"))
        .sort(col("away") == 1, "away", "side")
        .unique(way, keep="first")
        .drop("away")
    )
    for _ in range(2):
        nearer = sides.rename({"toward": "side", "side": "nearer"})
        sides = sides.join(nearer, on=["station", "side"], how="left").select(
            *way, side=pl.coalesce("nearer", "side")
        )
    km = calls.select("station", col("km").cast(pl.Float64)).drop_nulls()
    km = km.group_by("station").agg(col("km").first(), agreed=col("km").n_unique() == 1)
    km = km.filter("agreed").drop("agreed")
    away_km = col("km_side") - col("km")
    return (
        sides.join(km, on="station", how="left")
        .join(km, left_on="side", right_on="station", how="left", suffix="_side")
        .sort(away_km.abs(), "side")
        .select(
            *way,
            side=pl.when(away_km != 0)
            .then(col("side").first().over("station", away_km.sign()))
            .otherwise("side"),
        )
    )
