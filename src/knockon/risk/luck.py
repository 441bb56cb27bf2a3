"""What befalls the trains of a simulated plan, apart from each other.

A step is a run's `start`, its `run` from one call to the next, or its `stand` at a call. Its luck
is the share of the planned time that it `needs`, the time that it has `lost_s` beyond that, and
how `early_s` it may end.
"""

from collections.abc import Sequence
from datetime import date

import numpy as np
import polars as pl

from knockon.network.holds import with_holds
from knockon.network.links import Network
from knockon.network.sides import with_sides
from knockon.network.steps import is_at_station, timed_steps
from knockon.risk.rehearsal import EVERYDAY
from knockon.risk.schedule import local_time_s
from knockon.settings.explain import ExplainSettings
from knockon.simulation.draws import Draws

col = pl.col

SUPPLEMENT = 0.05
_LUCK = ("needs", "lost_s", "early_s")
# The waits that the simulation brings about itself.
_SIMULATED = ("meet", "following", "queue", "turnaround")
# On half of its days, a train has the luck of another that ran up to this much earlier or later.
_NEAR_S = 2 * 3600
# The time in which a train runs about 10 km.
_TEN_KM_S = 360


def past_luck(
    events: pl.DataFrame, network: Network, settings: ExplainSettings, zone: str
) -> pl.DataFrame:
    """The steps of each whole `past_day` of a log, less their waits for other trains."""
    sided = with_sides(_as_calls(events))
    starts, stands = col("from_station").is_null(), is_at_station()
    needs_s = pl.min_horizontal("needs_s", "took_s").clip(0)
    early_s = col("delay_s").clip(upper_bound=0)
    lost_s = col("at_s") - pl.max_horizontal(col("from_s") + needs_s, col("planned_s") + early_s)
    waited_s = (col("held_s") + col("recurring_s")) * col("link").is_in(_SIMULATED).fill_null(False)
    size = pl.len().over("service_date")
    return (
        with_holds(sided, timed_steps(sided), network, settings)
        .filter(size >= size.median() / 2)
        .select(
            past_day=col("service_date").rank("dense").cast(pl.Int64) - 1,
            step=pl.when(starts)
            .then(pl.lit("start"))
            .when(stands)
            .then(pl.lit("stand"))
            .otherwise(pl.lit("run")),
            from_station=pl.when(starts).then("station").otherwise("from_station"),
            station="station",
            journey="journey",
            time_s=local_time_s(zone),
            needs=pl.when(col("allowed_s") > 0).then(needs_s / col("allowed_s")).otherwise(1.0),
            lost_s=(lost_s - waited_s).clip(0),
            early_s=early_s,
        )
        .sort("time_s", maintain_order=True)
    )


def journey(run: str) -> pl.Expr:
    ends = pl.struct(origin=col("station").first(), destination=col("station").last())
    return ends.hash().over(run)


def _as_calls(events: pl.DataFrame) -> pl.DataFrame:
    """As in a plan, a call with one planned time is one step, and no step is left out."""
    call = pl.struct("run_id", "station", "planned")
    delay_s = pl.when(~col("cancelled")).then("delay_s").interpolate().backward_fill()
    return (
        events.with_columns(
            journey=journey("run_id"),
            kind=pl.when(call == call.shift()).then(pl.lit("pass")).otherwise("kind"),
            delay_s=delay_s.over("run_id").round().cast(pl.Int32),
        )
        .filter(call.ne_missing(call.shift(-1)))
        .with_columns(actual=col("planned") + pl.duration(seconds="delay_s"))
    )


def with_luck(steps: pl.DataFrame, past: pl.DataFrame | None, seed: int) -> pl.DataFrame:
    """Steps on their `service_date`, with luck that depends only on the date and the train's name.

    So two plans share their luck, and differ only by what was changed.
    """
    dates = steps["service_date"].unique().sort().to_list()
    if past is None:
        return _assumed(steps, dates, seed)
    trains = steps["train"].unique().sort()
    draws = Draws(seed, dates, "", trains.to_list())
    apart_s = draws.either_way("like") * _NEAR_S * (draws.uniform("own") < 0.5)
    order = np.random.default_rng(seed).permutation(past["past_day"].n_unique())
    day, train = (steps[name].rank("dense").to_numpy() - 1 for name in ("service_date", "train"))
    days = order[np.array([one.toordinal() for one in dates]) % len(order)]
    left = (
        steps.with_row_index("row")
        .with_columns(
            past_day=days[day], like_s=col("time_s") + pl.Series(apart_s[day, train]).cast(pl.Int64)
        )
        .sort("like_s")
    )
    found = []
    # The likest train of that day: on the same journey, on the same step, at the station, or any.
    for place in (
        ["journey", "from_station", "station"],
        ["from_station", "station"],
        ["station"],
        [],
    ):
        like = ["past_day", "step", *place]
        matched = left.join_asof(
            past.select(*like, *_LUCK, like_s="time_s"),
            on="like_s",
            by=like,
            strategy="nearest",
            check_sortedness=False,
        )
        found.append(matched.drop_nulls("needs"))
        left = matched.filter(col("needs").is_null()).drop(_LUCK)
    drawn = pl.concat([*found, left], how="diagonal").sort("row")
    return steps.hstack(
        drawn.select(col("needs").fill_null(1), col("lost_s", "early_s").fill_null(0))
    )


def _assumed(steps: pl.DataFrame, dates: Sequence[date], seed: int) -> pl.DataFrame:
    """Late starts and failures, as on a simulated line."""
    name = pl.format("{}/{}/{}", "train", "step", "station")
    names = steps.select(name).to_series()
    draws = Draws(seed, dates, "", names.unique().sort().to_list())
    at = tuple(values.rank("dense").to_numpy() - 1 for values in (steps["service_date"], names))
    start, fault, runs = EVERYDAY.late_start, EVERYDAY.train_fault, col("step") == "run"
    starts = col("step") == "start"
    chance = starts * start.chance + runs * fault.chance * col("allowed_s") / _TEN_KM_S
    mean_s = pl.when(starts).then(start.mean_s).otherwise(fault.mean_s)
    struck, length = (
        pl.Series(draws.uniform("struck")[at]),
        pl.Series(draws.exponential("length")[at]),
    )
    return steps.with_columns(
        needs=1 / (1 + SUPPLEMENT * runs), lost_s=(chance > struck) * mean_s * length, early_s=0
    )
