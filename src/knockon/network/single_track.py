"""Where opposing trains must wait for each other, and where they can pass."""

import polars as pl

from knockon.network.evidence import STEP_FACTS, Hypothesis, weigh
from knockon.network.steps import before, is_at_station

col = pl.col

WAY = ["station", "side"]
_SECTION = ["station", "toward"]
_SINGLE = Hypothesis([45, 60, 90, 120, 180, 240], prior=0.5, lapses=0.25)
_PRIOR_ODDS = -1.5
# Where only arrivals are logged, a train is taken to have stood this long.
_DWELL_S = 60
# An overlap this short may be rounding.
_ROUNDING_S = 90
# Trains that are at a station within this time of each other meet there.
_CLOSE_S = 300
_FEWEST_MEETS = 2
_TRAFFIC_DAY_S = 18 * 3600
# A regular timetable can keep trains apart on double track too, so that alone proves little.
_MOST_ODDS_FROM_ABSENCE = 3.0
# What one crossing weighs against one that chance would have brought, and did not.
_CROSSING_WEIGHT = 3
# Along plain line the next section is much like this one.
_MOST_ODDS_FROM_NEIGHBOUR = 1.5


def traverses(steps: pl.DataFrame) -> pl.DataFrame:
    """Each step over a section, with `left_s`: the latest that the train can have set out.

    A log may lack the departure, or time a train as it comes to the signal at which it then waits.
    """
    # The plan of one train may hide a booked wait here; the quickest of its class shows how long.
    quickest_s = col("needs_s").min().over("train_class", "step")
    run_s = (quickest_s - _DWELL_S * (col("from_kind") == "arrival")).clip(0)
    set_out = col("from_kind") != "arrival"
    return (
        steps.with_columns(
            before(col("lost_s", "usual_s") * (col("kind") != "arrival")).name.prefix("leaving_"),
            side=before("side_out"),
            left_s=col("at_s") - run_s,
            run_s=run_s * (before("next_station") == col("station")),
            logged_s=pl.when(set_out).then("from_s"),
        )
        .filter(~is_at_station(), col("kind") != "departure", col("side").is_not_null())
        .select(
            *("event", "run", "service_date", "side", "left_s", "run_s", "logged_s", *STEP_FACTS),
            *("leaving_lost_s", "leaving_usual_s"),
            station="from_station",
        )
    )


def comings(steps: pl.DataFrame) -> pl.DataFrame:
    return (
        steps.filter(col("kind") != "departure")
        .select("station", by="event", by_run="run", side="side_in", came_s="at_s")
        .drop_nulls()
        .sort("came_s", "by")
    )


def last_opposing(left: pl.DataFrame, came: pl.DataFrame, until_s: pl.Expr) -> pl.DataFrame:
    """Each leaving, with the last train to come the other way by `until_s` as `by`."""
    return (
        left.with_columns(until_s=until_s)
        .sort("until_s")
        .join_asof(came, left_on="until_s", right_on="came_s", by=WAY, check_sortedness=False)
        .filter(col("run") != col("by_run"))
    )


def learn_single_track(steps: pl.DataFrame, line: pl.DataFrame | None) -> pl.DataFrame:
    """`single_track` and `passing_place` links. The line file decides where it can."""
    left, came = traverses(steps), comings(steps)
    sections = _weighed(left, came).with_columns(source=pl.lit("log"))
    single = sections.filter(col("odds") > 0)
    places = _passing_places(steps, left, came, single).with_columns(source=pl.lit("log"))
    if line is not None:
        on_line = line["station"].implode()
        stated = _stated_single(line, steps).join(sections.drop("odds"), on=_SECTION, how="left")
        single = single.filter(~pl.all_horizontal(col(_SECTION).is_in(on_line)))
        single = pl.concat([single, stated.with_columns(source=pl.lit("line"))], how="diagonal")
        stated = _stated_passing_places(line).with_columns(source=pl.lit("line"))
        places = pl.concat([places.filter(~col("station").is_in(on_line)), stated], how="diagonal")
    named = {"single_track": single, "passing_place": places}
    return pl.concat(
        (rows.with_columns(link=pl.lit(link)) for link, rows in named.items()),
        how="diagonal_relaxed",
    )


def both_ways(sections: pl.DataFrame) -> pl.DataFrame:
    return pl.concat([sections, sections.with_columns(station="toward", toward="station")])


def _unordered(rows: pl.DataFrame, other: str) -> pl.DataFrame:
    ends = ("station", other)
    return rows.with_columns(station=pl.min_horizontal(ends), toward=pl.max_horizontal(ends))


def _stated_single(line: pl.DataFrame, steps: pl.DataFrame) -> pl.DataFrame:
    """A section runs past the stations that the log does not name, and is single if any part is."""
    named = pl.concat([steps[name] for name in ("station", "side_in", "side_out")]).unique()
    sections = (
        line.sort("km")
        .group_by(section=col("station").is_in(named.implode()).cum_sum(), maintain_order=True)
        .agg(col("station").first(), col("tracks").min())
        .with_columns(toward=col("station").shift(-1))
        .filter(col("section") > 0, col("tracks") == 1, col("toward").is_not_null())
    )
    return _unordered(sections, "toward").select(_SECTION)


def _stated_passing_places(line: pl.DataFrame) -> pl.DataFrame:
    onward = pl.when(col("km") < col("km").max()).then("tracks")
    tracks = [onward, col("tracks").shift()]
    roomy = (col("sidings") > 0) | (pl.max_horizontal(tracks) > 1)
    return line.sort("km").filter(pl.min_horizontal(tracks) == 1, roomy).select("station")


def _weighed(left: pl.DataFrame, came: pl.DataFrame) -> pl.DataFrame:
    """Two things tell: trains wait for one that is on its way, and none cross on the way."""
    left = left.with_columns(
        col("lost_s") + col("leaving_lost_s"), col("usual_s") + col("leaving_usual_s")
    )
    free_s = col("left_s") - col("lost_s")
    # Had this train gone when it was free, none could have come off the section so soon.
    cases = (
        last_opposing(left, came, free_s + _ROUNDING_S + (1.5 * col("run_s")).cast(pl.Int64))
        .with_columns(behind_s=col("came_s") - free_s)
        .filter(col("behind_s") > -max(_SINGLE.least_s))
    )
    waits = weigh(_unordered(cases, "side"), _SECTION, _SINGLE)
    # One wait may be a coincidence, however well it fits.
    waited = pl.when(col("waits") < _FEWEST_MEETS).then(col("odds").clip(None, 1)).otherwise("odds")
    sections = (
        _never_crossed(left, came)
        .join(waits, on=_SECTION, how="left")
        .with_columns(odds=waited.fill_null(0) + col("absence"))
    )
    ends = both_ways(sections).filter(pl.len().over("station") == 2)
    told = col("odds").clip(-_MOST_ODDS_FROM_NEIGHBOUR, _MOST_ODDS_FROM_NEIGHBOUR)
    beside = (
        _unordered(ends.with_columns(beside=told.sum().over("station") - told), "toward")
        .group_by(_SECTION)
        .agg(col("beside").sum())
    )
    return sections.join(beside, on=_SECTION, how="left").select(
        *_SECTION,
        "waits",
        least_s=pl.when(col("waits") >= _FEWEST_MEETS).then("least_s"),
        odds=col("odds") + col("beside").fill_null(0) + _PRIOR_ODDS,
    )


def _never_crossed(left: pl.DataFrame, came: pl.DataFrame) -> pl.DataFrame:
    """The crossings that so much traffic would bring on double track, less those seen."""
    days = max(left["service_date"].n_unique(), 1)
    window_s = (2 * (col("run_s") - _ROUNDING_S)).clip(0)
    traffic = came.group_by(WAY).agg(per_s=pl.len() / days / _TRAFFIC_DAY_S)
    moves = last_opposing(left, came, col("left_s") + _ROUNDING_S + window_s).join(traffic, on=WAY)
    crossed = col("came_s") > col("left_s") + _ROUNDING_S
    expected = 1 - (-window_s * col("per_s")).exp()
    # The days repeat one timetable, so they count for less than their number.
    absence = (expected.sum() - _CROSSING_WEIGHT * crossed.sum()) / days**0.5
    return (
        _unordered(moves, "side")
        .group_by(_SECTION)
        .agg(absence=absence.round(6).clip(upper_bound=_MOST_ODDS_FROM_ABSENCE))
    )


def _passing_places(
    steps: pl.DataFrame, left: pl.DataFrame, came: pl.DataFrame, single: pl.DataFrame
) -> pl.DataFrame:
    """Where trains set out on single track just after another has come off it, and gone on."""
    onto = left.join(both_ways(single), left_on=WAY, right_on=_SECTION, how="semi")
    met = last_opposing(onto, came, col("left_s") + _ROUNDING_S)
    goes_on = steps["side_out"].gather(met["by"]).is_not_null()
    return (
        met.filter(goes_on, col("left_s") - col("came_s") <= _CLOSE_S)
        .group_by("station")
        .agg(waits=pl.len())
        .filter(col("waits") >= _FEWEST_MEETS)
    )
