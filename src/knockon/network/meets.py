"""Waits for opposing trains on single track, which an event's two neighbours do not show."""

import polars as pl

from knockon.network.steps import before, is_at_station

_WAY = ["at_station", "side"]
# Where only arrivals are logged, a train is taken to have stood this long.
_DWELL_S = 60
# Without a line file, track is single where trains often leave just after an opposing one has
# come in, and almost never find one still on its way.
_FEWEST_MEETS = 12
_MOST_CROSSINGS_PER_MEET = 0.02
_CLOSE_S = 240
_ROUNDING_S = 60


def leavings(steps: pl.DataFrame) -> pl.DataFrame:
    """Where and when each event's train set out: at the event, or at an unlogged departure."""
    reached_s = pl.when(pl.col("station").shift(-1) == pl.col("next_station")).then(
        pl.col("at_s").shift(-1)
    )
    logged = steps.select(
        "event",
        at_station="station",
        side="side_out",
        toward="next_station",
        left_s=pl.when(pl.col("kind") != "arrival").then("at_s"),
        reached_s=reached_s.fill_null(pl.col("at_s")),
    )
    # The plan of one train may hide a booked wait here; the quickest of its class shows how long.
    quickest_s = pl.col("needs_s").min().over("train_class", "from_station", "station", "kind")
    unlogged = (
        steps.with_columns(side=before("side_out"), toward=before("next_station"))
        .filter(pl.col("kind") != "departure", pl.col("from_kind") == "arrival", ~is_at_station())
        .select(
            "event",
            at_station="from_station",
            side="side",
            toward="toward",
            left_s=pl.col("at_s") - (quickest_s - _DWELL_S).clip(0),
            reached_s="at_s",
        )
    )
    return pl.concat([logged, unlogged]).drop_nulls().sort("left_s", "event")


def comings(steps: pl.DataFrame) -> pl.DataFrame:
    return (
        steps.filter(pl.col("kind") != "departure")
        .select(by="event", at_station="station", side="side_in", came_s="at_s")
        .drop_nulls()
        .sort("came_s", "by")
    )


def single_track(steps: pl.DataFrame, line: pl.DataFrame | None) -> pl.DataFrame:
    """The sides of stations on which the track is single. The line file decides where it can."""
    left = leavings(steps)
    if line is None:
        return _inferred(left, comings(steps))
    tracks = line.sort("km").select(
        "station", "km", higher=pl.col("tracks"), lower=pl.col("tracks").shift()
    )
    ways = (
        left.unique([*_WAY, "toward"])
        .join(tracks, left_on="at_station", right_on="station")
        .join(tracks.select(toward="station", toward_km="km"), on="toward")
    )
    ahead = pl.when(pl.col("toward_km") > pl.col("km")).then("higher").otherwise("lower")
    unknown = _inferred(left.join(ways, on=_WAY, how="anti"), comings(steps))
    return pl.concat([ways.filter(ahead == 1).select(_WAY), unknown]).unique().sort(_WAY)


def last_opposing(
    left: pl.DataFrame, came: pl.DataFrame, within_s: int | None = None
) -> pl.DataFrame:
    """The leavings that closely follow an opposing train's coming, with that event as `by`."""
    return left.join_asof(
        came,
        left_on="left_s",
        right_on="came_s",
        by=_WAY,
        tolerance=within_s,
        check_sortedness=False,
    ).drop_nulls("by")


def _inferred(left: pl.DataFrame, came: pl.DataFrame) -> pl.DataFrame:
    met = last_opposing(left, came, _CLOSE_S).group_by(_WAY).len("meets")
    # In a very short section no crossing would show, so look at least as long as for meets.
    until_s = pl.max_horizontal("reached_s", pl.col("left_s") + _ROUNDING_S + _CLOSE_S)
    crossed = (
        last_opposing(left.with_columns(gone_s="left_s", left_s=until_s).sort("left_s"), came)
        .filter(pl.col("came_s") > pl.col("gone_s") + _ROUNDING_S)
        .group_by(_WAY)
        .len("crossings")
    )
    meets, crossings = pl.col("meets"), pl.col("crossings").fill_null(0)
    return (
        met.join(crossed, on=_WAY, how="left")
        .filter(meets >= _FEWEST_MEETS, crossings <= _MOST_CROSSINGS_PER_MEET * meets)
        .select(_WAY)
        .sort(_WAY)
    )
