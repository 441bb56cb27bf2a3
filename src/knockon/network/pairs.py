"""Departures that wait for an arrival: turnarounds and held connections."""

import polars as pl

from knockon.network.evidence import STEP_FACTS, Hypothesis, weigh

col = pl.col

_TURNAROUND = Hypothesis(
    [60 * m for m in (0, 1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 18, 22, 26, 30, 36)], 0.05, 0.15
)
_CONNECTION = Hypothesis([0, 60, 120, 180, 240, 300], 0.01, 0.25)
_LONGEST_LAYOVER_S = {"turnaround": 2 * 3600, "connection": 20 * 60}
# What a vehicle is taken to need where the log shows nothing, if the plan allows as much.
_USUAL_TURNAROUND_S = 300
# A log may lack this many calls at either end of a run.
_UNLOGGED_CALLS = 2
# A time this far along the plan still tells how late a run began or ended.
_NEAR_S = 45 * 60
# A timetable allows a set or a passenger no less than the time needed, less this.
_TIGHTEST_S = 180
# Three to one.
_LEAST_ODDS = 1.1

_TRAINS = ["station", "first", "second"]
_PAIR = ["run_id", "sequence", "by_run_id", "by_sequence"]


def learn_turnarounds(sided: pl.DataFrame, steps: pl.DataFrame) -> pl.DataFrame:
    """Vehicles settle which run forms which. Without them, the pairs that fit best do."""
    known = _by_vehicle(sided)
    guessed = _unpaired(_near_each_other(sided), known)
    alike = ["reverses", "returns", "same_class", "turn"]
    pools = [alike, [*alike, "station"]]
    found = weigh(as_timed(guessed, steps), _TRAINS, _TURNAROUND, pools)
    found = found.filter(col("odds") >= _LEAST_ODDS)
    best = _one_each(guessed.join(found, on=_TRAINS), col("odds")).select(_TRAINS)
    certain = Hypothesis(_TURNAROUND.least_s, 0.999, _TURNAROUND.lapses)
    timed = weigh(as_timed(known, steps), _TRAINS, certain, [["station"]])
    return pl.concat(
        [
            timed.filter(col("waits") > 0).with_columns(odds=None, source=pl.lit("vehicle")),
            found.join(best, on=_TRAINS, how="semi").with_columns(source=pl.lit("log")),
        ],
        how="vertical_relaxed",
    ).unique(_TRAINS, keep="first")


def learn_connections(sided: pl.DataFrame, steps: pl.DataFrame) -> pl.DataFrame:
    """Among trains that neither follow each other nor meet head on."""
    arrivals, departures = _arrivals(sided), _departures(sided)
    theirs, ours = ["station", "by_side_in", "by_side_out"], ["station", "side_in", "side_out"]
    routes = (
        arrivals.select(theirs)
        .unique()
        .join(departures.select(ours).unique(), on="station")
        .filter(
            col("by_side_in") != col("side_out"),
            col("by_side_out").ne_missing(col("side_out")),
        )
    )
    feeding = arrivals.join(routes, on=theirs, nulls_equal=True)
    departures = departures.join(routes, on=ours, how="semi", nulls_equal=True)
    pairs = _within(departures, feeding, ours, _LONGEST_LAYOVER_S["connection"])
    pools = [[*ours, *theirs[1:]]]
    found = weigh(as_timed(pairs, steps), _TRAINS, _CONNECTION, pools)
    return found.filter(col("odds") >= _LEAST_ODDS, col("waits") >= 2)


def planned_pairs(sided: pl.DataFrame, links: pl.DataFrame, guess: bool) -> pl.DataFrame:
    """See `Network.pairs`."""
    links = links.select("link", *_TRAINS, "least_s", col("confidence").fill_null(1))
    turns, held = (links.filter(link=link).drop("link") for link in _LONGEST_LAYOVER_S)
    known = _by_vehicle(sided).join(turns, on=_TRAINS, how="left").with_columns(confidence=1.0)
    starts, ends = _starts(sided), _ends(sided)
    learnt = _within(
        starts.join(known, on="run_id", how="anti").join(turns, on=["station", "second"]),
        ends.join(known, on="by_run_id", how="anti").drop("station"),
        ["first"],
        _LONGEST_LAYOVER_S["turnaround"],
    )
    connections = _within(
        _departures(sided).join(held, on=["station", "second"]),
        _arrivals(sided).join(held, on=["station", "first"], how="semi"),
        ["station", "first"],
        _LONGEST_LAYOVER_S["connection"],
    )
    least_s = col("least_s").fill_null(col("layover_s").clip(0, _USUAL_TURNAROUND_S))
    formed = pl.concat([known, _one_each(learnt, col("confidence"))], how="diagonal_relaxed")
    if guess:
        likely = _unpaired(_near_each_other(sided), formed).filter(
            "reverses", col("layover_s") >= _USUAL_TURNAROUND_S
        )
        formed = pl.concat([formed, _one_each(likely, col("same_class"))], how="diagonal_relaxed")
    found = [("turnaround", formed), ("connection", connections)]
    return (
        pl.concat(
            pairs.select(
                pl.lit(link).alias("link"),
                *_PAIR,
                "confidence",
                least_s=least_s.cast(pl.Int32),
                slack_s=(col("layover_s") - least_s).cast(pl.Int32),
            )
            for link, pairs in found
        )
        .unique(["run_id", "by_run_id"], keep="first")
        .sort(_PAIR)
    )


def as_timed(pairs: pl.DataFrame, steps: pl.DataFrame) -> pl.DataFrame:
    """Add the nearest events that have a time, `event` and `by`, with what a case needs.

    `behind_s` moves with the arrival's delay, and is 0 where that uses up the whole layover.
    """
    own = steps.select("run_id", "sequence", "event", "free_s", *STEP_FACTS, seen_s="planned_s")
    other = steps.select(
        by_run_id="run_id",
        by_sequence="sequence",
        by="event",
        by_delay_s="delay_s",
        by_seen_s="planned_s",
    )
    late_s = col("by_delay_s") - col("layover_s")
    return (
        pairs.sort("sequence")
        .join_asof(own, on="sequence", by="run_id", strategy="forward", check_sortedness=False)
        .sort("by_sequence")
        .join_asof(other, on="by_sequence", by="by_run_id", check_sortedness=False)
        .filter(col("seen_s") - col("by_seen_s") - col("layover_s") <= _NEAR_S)
        .with_columns(
            behind_s=col("seen_s") + late_s - col("free_s"), most_s=col("layover_s") + _TIGHTEST_S
        )
    )


def _departures(sided: pl.DataFrame, which: pl.Expr | None = None) -> pl.DataFrame:
    return sided.filter(col("kind") == "departure" if which is None else which).select(
        *("run_id", "sequence", "station", "side_in", "side_out", "train_class"),
        second="train",
        leaves_s=col("planned").dt.epoch("s"),
    )


def _arrivals(sided: pl.DataFrame, which: pl.Expr | None = None) -> pl.DataFrame:
    return sided.filter(col("kind") == "arrival" if which is None else which).select(
        "station",
        col("run_id", "sequence", "side_in", "side_out", "train_class").name.prefix("by_"),
        first="train",
        comes_s=col("planned").dt.epoch("s"),
    )


def _starts(sided: pl.DataFrame) -> pl.DataFrame:
    return _departures(sided, col("run_id").is_first_distinct())


def _ends(sided: pl.DataFrame) -> pl.DataFrame:
    return _arrivals(sided, col("run_id").is_last_distinct())


def _within(
    departures: pl.DataFrame, arrivals: pl.DataFrame, on: list[str], longest_s: int
) -> pl.DataFrame:
    """Each departure beside the arrivals that are planned a `layover_s` of at most this before."""
    slot = col("comes_s") // longest_s
    slots = pl.concat(arrivals.with_columns(slot=slot + later) for later in (0, 1))
    return (
        departures.with_columns(slot=col("leaves_s") // longest_s)
        .join(slots, on=[*on, "slot"], nulls_equal=True)
        .with_columns(layover_s=col("leaves_s") - col("comes_s"))
        .filter(col("layover_s").is_between(0, longest_s), col("run_id") != col("by_run_id"))
    )


def _near_each_other(sided: pl.DataFrame) -> pl.DataFrame:
    """Each start beside the runs that end there, or that would if the log had their last calls."""
    routes = sided.group_by("run_id").agg(route=col("station").unique(maintain_order=True))
    route, near = col("route"), _UNLOGGED_CALLS + 1
    starts = _starts(sided).join(routes, on="run_id")
    ends = _ends(sided).join(routes, left_on="by_run_id", right_on="run_id")
    starts = starts.with_columns(at=route.list.head(near), to=route.list.last()).drop("route")
    ends = ends.with_columns(at=route.list.tail(near), came=route.list.first()).drop("route")
    pairs = _within(
        starts.explode("at", empty_as_null=False),
        ends.explode("at", empty_as_null=False).rename({"station": "end"}),
        ["at"],
        _LONGEST_LAYOVER_S["turnaround"],
    )
    alike = ["reverses", "returns", "same_class"]
    return (
        pairs.filter((col("at") == col("station")) | (col("at") == col("end")))
        .group_by(_PAIR)
        .agg(
            col(*_TRAINS, "layover_s").first(),
            reverses=(
                (col("side_out") == col("by_side_in")) | (col("station") != col("end"))
            ).first(),
            returns=(col("to") == col("came")).first(),
            same_class=col("train_class").eq_missing(col("by_train_class")).first(),
        )
        .sort("layover_s", "by_run_id")
        .with_columns(turn=pl.int_range(pl.len()).over("run_id", *alike).clip(0, 3))
    )


def _by_vehicle(sided: pl.DataFrame) -> pl.DataFrame:
    """Each run beside the one that its vehicle worked last."""
    vehicle = col("vehicle") if "vehicle" in sided.columns else pl.lit(None, pl.String)
    named = sided.select("run_id", vehicle=vehicle).drop_nulls()
    starts = _starts(sided).join(named.unique("run_id", keep="first"), on="run_id")
    ends = _ends(sided).join(
        named.unique("run_id", keep="last"), left_on="by_run_id", right_on="run_id"
    )
    longest_s = 3 * _LONGEST_LAYOVER_S["turnaround"]
    return (
        _within(starts, ends.drop("station"), ["vehicle"], longest_s)
        .sort("layover_s", *_PAIR)
        .unique("run_id", keep="first", maintain_order=True)
        .unique("by_run_id", keep="first")
        .select(*_PAIR, *_TRAINS, "layover_s")
    )


def _unpaired(candidates: pl.DataFrame, pairs: pl.DataFrame) -> pl.DataFrame:
    return candidates.join(pairs, on="run_id", how="anti").join(pairs, on="by_run_id", how="anti")


def _one_each(pairs: pl.DataFrame, sureness: pl.Expr) -> pl.DataFrame:
    """An arrival forms one departure. The surest pairs choose first."""
    left = pairs.sort(-sureness.cast(pl.Float64), "layover_s", *_PAIR)
    chosen = [left.clear()]
    while left.height:
        best = left.filter(col("run_id").is_first_distinct(), col("by_run_id").is_first_distinct())
        chosen.append(best)
        for run in ("run_id", "by_run_id"):
            left = left.filter(~col(run).is_in(best[run].implode()))
    return pl.concat(chosen)
