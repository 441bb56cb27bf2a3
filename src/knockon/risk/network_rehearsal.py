"""Simulated days of a plan that times each call, on whatever network it runs."""

import math
from dataclasses import dataclass
from datetime import timedelta
from functools import partial

import polars as pl

from knockon.clock import DAY_S
from knockon.parallel import spread
from knockon.risk.luck import SUPPLEMENT, journey, with_luck
from knockon.risk.passages import SECTION
from knockon.risk.railway import Railway
from knockon.risk.rehearsal import jam_notes
from knockon.risk.schedule import WEEK, Schedule
from knockon.simulation.network import Inbound, run_network
from knockon.simulation.simulate import FIRST_DATE

col = pl.col

MAX_PASSAGES = 800_000
# Enough days with trains to fit on, choose on and test on.
_FEWEST_DAYS = 8
# A log's times are rounded, so its luck already brings trains this much nearer than they were.
_ROUNDING_S = 60
_STEP = ["step", "from_station", "station"]


@dataclass(frozen=True)
class _Staged:
    """A plan as the simulator takes it. The steps and passages have their `day` of the cycle."""

    days: int
    steps: pl.DataFrame
    passages: pl.DataFrame
    turnarounds: pl.DataFrame
    excused: frozenset[tuple[str, str]]


def affordable_days(plan: Schedule, days: int) -> int:
    """Whole weeks, and fewer for a large plan."""
    days = min(days, MAX_PASSAGES * plan.days // plan.calls.height)
    a_week = plan.calls["day"].n_unique() * WEEK // plan.days
    return max(round(days / WEEK), math.ceil(_FEWEST_DAYS / a_week)) * WEEK


def rehearse_calls(
    plan: Schedule,
    railway: Railway,
    clashes: pl.DataFrame,
    past: pl.DataFrame | None,
    days: int,
    seed: int,
) -> tuple[pl.DataFrame, list[str]]:
    """Arrivals on these days, with the `past_luck` of a log if there is one, and what was assumed.

    Two trains that clash in today's timetable too evidently have room that the links do not show.
    """
    usual = clashes.filter(~col("new")).select("first", "second").rows()
    excused = frozenset([*usual, *(pair[::-1] for pair in usual)])
    turnarounds = railway.turnarounds(plan)
    staged = _Staged(
        plan.days, _steps(plan, railway.present), _passages(plan, railway), turnarounds, excused
    )
    arrivals = pl.concat(spread(partial(_week, staged, past, seed), range(days // WEEK)))
    luck = (
        "one train in five is assumed to start late, by 5 minutes on average, one to fail for "
        f"about 12 minutes every 25 hours, and running times to have {SUPPLEMENT:.0%} to spare"
        if past is None
        else "each train loses the time that it, or a train like it, lost by itself on one of "
        f"{past['past_day'].n_unique()} days of the log"
    )
    notes = [
        f"These delays are simulated: {days} days of the plan, on which {luck}.",
        "Trains take the track first come, first served, and every station has room for them.",
    ]
    return arrivals, [*notes, *jam_notes(arrivals)]


def _steps(plan: Schedule, present: Schedule | None) -> pl.DataFrame:
    """With `usual_s`: what today's timetable allows the train there, or else trains like it.

    So time that a plan adds is there to be recovered, and time that it cuts is lost.
    """
    steps = _timed_steps(plan)
    if present is None:
        return steps.with_columns(usual_s="allowed_s")
    today, allowed_s = _timed_steps(present), col("allowed_s")
    own, others = (
        today.group_by(key).agg(
            allowed_s.min().alias(f"{name}_low"), allowed_s.max().alias(f"{name}_high")
        )
        for key, name in ((["train", *_STEP], "own"), (_STEP, "any"))
    )
    low, high = (pl.coalesce(f"own_{end}", f"any_{end}", allowed_s) for end in ("low", "high"))
    return (
        steps.join(own, on=["train", *_STEP], how="left", maintain_order="left")
        .join(others, on=_STEP, how="left", maintain_order="left")
        .select(*steps.columns, usual_s=allowed_s.clip(low, high))
    )


def _timed_steps(plan: Schedule) -> pl.DataFrame:
    calls = plan.calls.with_row_index("call").with_columns(
        col("station", "departure_s").shift().over("run").name.prefix("last_"),
        journey=journey("run"),
    )
    starts, named = col("last_station").is_null(), ("call", "train", "day", "station", "journey")
    runs = calls.filter(~starts).select(
        *named,
        step=pl.lit("run"),
        from_station="last_station",
        time_s="arrival_s",
        allowed_s=col("arrival_s") - col("last_departure_s"),
    )
    stands = calls.filter(starts | (col("departure_s") > col("arrival_s"))).select(
        *named,
        step=pl.when(starts).then(pl.lit("start")).otherwise(pl.lit("stand")),
        from_station="station",
        time_s="departure_s",
        allowed_s=col("departure_s") - col("arrival_s"),
    )
    return pl.concat([runs, stands])


def _passages(plan: Schedule, railway: Railway) -> pl.DataFrame:
    """`stood_at` is the call that a passage leaves, if any, and `share` its part of a step."""
    passages = railway.passages(plan)
    sections = passages.select(SECTION).unique().sort(SECTION).with_row_index("section")
    back = sections.select(station="toward", toward="station", opposite="section")
    return (
        passages.join(sections, on=SECTION, maintain_order="left")
        .join(back, on=SECTION, how="left", maintain_order="left")
        .with_columns(
            # A section that no train takes the other way still belongs to its stretch.
            opposite=pl.when("single")
            .then(col("opposite").fill_null(sections.height).cast(pl.Int64))
            .otherwise(-1),
            headway_s=pl.min_horizontal("headway_s", (col("headway_s") - _ROUNDING_S).clip(1)),
            runs_on=~col("stretch").is_last_distinct(),
            is_last=col("run").is_last_distinct(),
            stood_at=pl.when(col("call").is_first_distinct()).then(col("call") - 1),
            share=col("done") - col("done").shift(fill_value=0).over("call"),
        )
    )


def _week(staged: _Staged, past: pl.DataFrame | None, seed: int, week: int) -> pl.DataFrame:
    dates = pl.DataFrame(
        {
            "service_date": FIRST_DATE + timedelta(weeks=week, days=day),
            "day": day % staged.days,
            "midnight_s": day * DAY_S,
        }
        for day in range(WEEK)
    )
    steps = with_luck(dates.join(staged.steps, on="day", maintain_order="left_right"), past, seed)
    luck = steps.select(
        "service_date", "call", "step", "lost_s", "early_s", needs_s=col("needs") * col("usual_s")
    )
    runs, stands = (
        luck.filter((col("step") == "run") == is_run).drop("step") for is_run in (True, False)
    )
    early_s = pl.coalesce("early_s_stand", col("early_s").shift())
    passages = (
        dates.join(staged.passages, on="day", maintain_order="left_right")
        .join(runs, on=["service_date", "call"], maintain_order="left")
        .join(
            stands.rename({"call": "stood_at"}),
            on=["service_date", "stood_at"],
            how="left",
            suffix="_stand",
            maintain_order="left",
        )
        .with_columns(
            stand_needs_s=col("needs_s_stand").fill_null(0),
            stand_earliest_s=col("midnight_s") + col("enters_s") + early_s,
            stand_lost_s=col("lost_s_stand").fill_null(0),
            run_needs_s=col("needs_s") * col("share"),
            run_earliest_s=col("midnight_s") + col("leaves_s") + col("early_s"),
            run_lost_s=col("lost_s") * col("share"),
        )
        .with_columns(col("^(stand|run)_.*_s$").round().cast(pl.Int64))
        .with_row_index("passage")
    )
    ended_s = run_network(passages, _sets(passages, staged), staged.excused)
    return passages.filter("is_last").select(
        "service_date",
        "train",
        delay_s=(pl.Series(ended_s, dtype=pl.Float64) - col("midnight_s") - col("leaves_s")),
    )


def _sets(passages: pl.DataFrame, staged: _Staged) -> dict[int, Inbound]:
    ends = passages.group_by("service_date", "run").agg(
        begins=col("passage").min(), ends=col("passage").max()
    )
    pairs = staged.turnarounds.join(ends.drop("ends"), on="run").join(
        ends.select("service_date", "ends", by_run="run"), on=["service_date", "by_run"]
    )
    rows = pairs.select("first", "second", "begins", "ends", "least_s").iter_rows()
    return {
        begins: Inbound(end, least_s)
        for first, second, begins, end, least_s in rows
        if (first, second) not in staged.excused
    }
