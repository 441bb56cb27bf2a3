"""The passing times that a public timetable leaves out, from the trains that run today."""

from dataclasses import replace

import polars as pl

from knockon.risk.schedule import Schedule, patterns

col = pl.col

_HOP = ["station", "toward", "took_s"]
# Another train shows the way only if its time differs by less than this share.
_MOST_DIFFERENCE = 0.25


def with_usual_passes(plan: Schedule, present: Schedule) -> Schedule:
    """Between two calls, a train passes where it does today, or where the likest train does.

    Those times are `estimated` unless they are its own, and it takes as long as it does today.
    """
    calls = plan.calls.with_columns(
        toward=col("station").shift(-1).over("run"),
        took_s=(col("arrival_s").shift(-1) - col("departure_s")).over("run"),
    ).with_row_index("call")
    today = patterns(present).with_row_index("place").cast({"place": pl.Int64})
    hops = calls.drop_nulls("toward")
    own = hops.join(_likest(hops, today, ["train"]), on=["train", *_HOP])
    others = hops.join(own, on="call", how="anti")
    like = others.join(_likest(others, today, []), on=_HOP).with_columns(same=False)

    def time_s(name: str) -> pl.Expr:
        done = (pl.lit(today[name]).gather("place") - col("left_s")) / col("usual_s").clip(1)
        return col("departure_s") + (done * col("took_s")).round().cast(pl.Int64)

    passes = (
        pl.concat([own, like])
        .filter(col("place_to") > col("place") + 1)
        .with_columns(place=pl.int_ranges(col("place") + 1, "place_to"))
        .explode("place")
        .with_columns(
            station=pl.lit(today["station"]).gather("place"),
            arrival_s=pl.when("same").then(time_s("arrival_s")).otherwise(time_s("departure_s")),
            departure_s=time_s("departure_s"),
            estimated=~col("same"),
        )
    )
    whole = pl.concat([calls, passes.select(calls.columns)]).sort("call", maintain_order=True)
    return replace(plan, calls=whole.select(plan.calls.columns))


def _likest(hops: pl.DataFrame, today: pl.DataFrame, alike: list[str]) -> pl.DataFrame:
    """For each hop, the rows of `today` between which a run takes the nearest time."""
    starts = today.select(*alike, "run", "station", "place", left_s="departure_s")
    ends = today.select("run", toward="station", place_to="place", came_s="arrival_s")
    apart_s = (col("usual_s") - col("took_s")).abs()
    return (
        hops.lazy()
        .select(*alike, *_HOP)
        .unique()
        .join(starts.lazy(), on=[*alike, "station"])
        .join(ends.lazy(), on=["run", "toward"])
        .with_columns(usual_s=col("came_s") - col("left_s"))
        .filter(col("place_to") > col("place"), apart_s <= 60 + _MOST_DIFFERENCE * col("took_s"))
        .sort(apart_s, "place")
        .unique([*alike, *_HOP], keep="first")
        .select(*alike, *_HOP, "place", "place_to", "left_s", "usual_s", same=apart_s < 60)
        .collect()
    )
