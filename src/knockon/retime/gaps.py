"""The gaps between trains that the network's links ask for."""

import polars as pl

from knockon.network.evidence import STEP_FACTS
from knockon.network.links import Network
from knockon.network.moves import MOVES, in_conflict, is_platform, last_before, moves_of
from knockon.network.single_track import WAY, comings, last_opposing
from knockon.settings import Settings

col = pl.col

# A plan in whole minutes may let a train leave this long before the one that it meets has come.
_OVERLAP_S = 120


def planned_gaps(events: pl.DataFrame, network: Network, settings: Settings) -> pl.DataFrame:
    """A log shows the gaps that trains get by with, and a plan should leave more."""
    headway_s = pl.max_horizontal("least_s", settings.policies.retime_headway_s)
    clearing_s = pl.max_horizontal("least_s", settings.explain.clearing_s)
    return _gaps(events, network, col("planned_s"), headway_s, clearing_s)


def actual_gaps(events: pl.DataFrame, network: Network, settings: Settings) -> pl.DataFrame:
    """Where the network says that trains do not hold each other, there is none to keep."""
    least_s = col("least_s")
    headway_s = least_s.fill_null(settings.policies.retime_headway_s).replace(0, None)
    return _gaps(events, network, col("planned_s") + col("delay_s"), headway_s, least_s)


def _gaps(
    events: pl.DataFrame, network: Network, at_s: pl.Expr, headway_s: pl.Expr, clearing_s: pl.Expr
) -> pl.DataFrame:
    """Each `event` that must follow another train's event `by`, with the `slack_s` between them.

    Events happen at `at_s`. A gap that is already too short has no slack. `headway_s` and
    `clearing_s` say what to make of a link's `least_s`, which is null where none was learnt.
    """
    timed = events.with_columns(at_s=at_s).drop_nulls("at_s")
    # Only the order of the moves matters here, not what they lost.
    moves = moves_of(
        timed.with_columns(col("at_s").alias(name) for name in ("from_s", "free_s", *STEP_FACTS))
    )
    found = [
        _following(moves, network).with_columns(least_s=headway_s).drop_nulls("least_s"),
        _conflicting(moves, network),
        _opposing(timed, network.single_sides(events)).with_columns(least_s=clearing_s),
        _waiting(events, network),
    ]
    times = events.select(at_s).to_series()
    pairs = pl.concat(
        [rows.select("event", "by", "least_s") for rows in found], how="vertical_relaxed"
    )
    gap_s = times.gather(pairs["event"]) - times.gather(pairs["by"])
    return pairs.select("event", "by", slack_s=(gap_s - col("least_s")).clip(0)).drop_nulls()


def _following(moves: pl.DataFrame, network: Network) -> pl.DataFrame:
    way = pl.struct("station", "second").rle_id()
    return (
        moves.filter(~is_platform())
        .select("event", "station", "second", "at_s")
        .sort(pl.struct("station", "second").hash(), "at_s", "event")
        .with_columns(by=pl.when(way == way.shift()).then(col("event").shift()), first="second")
        .drop_nulls("by")
        .join(network.of("headway").select(*MOVES, "least_s"), on=MOVES, how="left")
    )


def _conflicting(moves: pl.DataFrame, network: Network) -> pl.DataFrame:
    rivals = network.of("conflict").select(*MOVES, "least_s")
    near = moves.join(rivals, on="station", how="semi")
    asking = near.join(rivals, on=["station", "second"])
    return last_before(asking, near, col("at_s")).filter(in_conflict())


def _opposing(timed: pl.DataFrame, single: pl.DataFrame) -> pl.DataFrame:
    """Where only arrivals are logged, a train's leaving moves with its arrival."""
    left = timed.filter("leaves").select("event", "run", "station", "at_s", side="side_out")
    left = left.join(single.rename({"clearing_s": "least_s"}), on=WAY)
    came = comings(timed.join(single, on="station", how="semi"))
    return pl.concat(last_opposing(left, came, col("at_s") + late_s) for late_s in (0, _OVERLAP_S))


def _waiting(events: pl.DataFrame, network: Network) -> pl.DataFrame:
    """For a set, or for a connection."""
    own = events.select("run_id", "sequence", "event")
    other = own.select(by_run_id="run_id", by_sequence="sequence", by="event")
    pairs = network.pairs(events).join(own, on=["run_id", "sequence"])
    return pairs.join(other, on=["by_run_id", "by_sequence"])
