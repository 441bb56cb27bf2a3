"""What the forecast learns from: the totals of every run, and the events of as many as fit."""

from collections.abc import Mapping, Sequence
from datetime import date
from itertools import groupby

import polars as pl

from knockon.evaluation.days import batches, on_days
from knockon.evaluation.fingerprint import fingerprint
from knockon.forecast.estimates import NO_ESTIMATES
from knockon.forecast.sampling import parts_of
from knockon.forecast.timeline import timeline
from knockon.forecast.totals import KEYS, VERSION, Totals
from knockon.home import Home
from knockon.jobs.forecast.events import logged_trains
from knockon.progress import log, stage
from knockon.timetable.calendar import monday_of
from knockon.warehouse.events import day_stamps, estimates_a_day, read_estimates
from knockon.warehouse.habits import replace_totals, summed_totals, totalled_days
from knockon.warehouse.meta import railway_zone
from knockon.warehouse.timetables import loaded_timetables

_EVENTS_AT_ONCE = 1_000_000
_MOST_ESTIMATES = 4_000_000


def totals_of(home: Home, blocks: Sequence[Sequence[date]], sizes: Mapping[date, int]) -> Totals:
    """Summed over each block of dates. Only the dates that are new or have changed are read."""
    zone, stamps, stored = railway_zone(home), day_stamps(home), totalled_days(home)
    basis = fingerprint(VERSION, zone, loaded_timetables(home))
    wanted = {day: f"{stamps.get(day)} {basis}" for block in blocks for day in block}
    for is_current, days in groupby(wanted, lambda day: stored.get(day) == wanted[day]):
        if is_current:
            continue
        for first, last in batches({day: sizes[day] for day in days}, _EVENTS_AT_ONCE):
            added = {day: stamp for day, stamp in wanted.items() if first <= day <= last}
            with stage(f"Adding {first} to {last} to the forecast's habits"):
                events = on_days(logged_trains(home, first, last), list(added))
                replace_totals(home, added, Totals.of(timeline(events, zone)).tables())
    return Totals(**{name: summed_totals(home, name, keys, blocks) for name, keys in KEYS.items()})


def sampled_runs(
    home: Home, days: Sequence[date], sizes: Mapping[date, int], totals: Totals
) -> pl.DataFrame:
    """All the runs of these dates, or each week's in a part of the network if they are too many."""
    share = home.settings.forecast.window_events / sum(sizes[day] for day in days)
    if share >= 1:
        return on_days(logged_trains(home, days[0], days[-1]), days)
    log.info("The forecast replays %.0f%% of the runs, to keep within window_events", 100 * share)
    weeks = [list(week) for _, week in groupby(days, monday_of)]
    parts = parts_of(totals.services, share, len(weeks), home.settings.training.seed)
    return pl.concat(
        on_days(logged_trains(home, week[0], week[-1], stations), week)
        for week, stations in zip(weeks, parts, strict=True)
    )


def estimates_of(home: Home, events: pl.DataFrame) -> pl.DataFrame:
    """Those of these runs. A live feed gives so many that only the newest days' may fit."""
    days, found = set(events["service_date"].unique()), [NO_ESTIMATES]
    sizes = {day: size for day, size in estimates_a_day(home).items() if day in days}
    for first, last in reversed(batches(sizes, _EVENTS_AT_ONCE)):
        runs = events.filter(pl.col("service_date").is_between(first, last))
        said = read_estimates(home, first, last, runs["train"].unique().to_list())
        found.append(said.join(runs, "run_id", "semi", maintain_order="left")[NO_ESTIMATES.columns])
        if sum(one.height for one in found) > _MOST_ESTIMATES:
            break
    return pl.concat(found[::-1])
