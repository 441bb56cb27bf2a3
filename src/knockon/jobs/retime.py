"""`knockon retime`, and the days that it shares with the ranking of measures."""

from datetime import date
from statistics import median
from typing import Literal, get_args

import polars as pl

from knockon.errors import MissingInputError, check_choice
from knockon.evaluation.days import FRAGMENT_SHARE, holding, on_days
from knockon.home import Home, HomeLike, open_home
from knockon.jobs.network import network_of, timed_days
from knockon.jobs.selection import select
from knockon.progress import stage
from knockon.retime.retiming import Retiming
from knockon.selection import EVERYTHING, Names, Selection
from knockon.warehouse.events import events_a_day, read_events
from knockon.warehouse.meta import railway_zone

Table = Literal["shifts", "moves", "running", "trains", "summary"]


def retime(
    *,
    table: Table = "shifts",
    since: str | date | None = None,
    until: str | date | None = None,
    operator: Names = None,
    train_class: Names = None,
    station: Names = None,
    home: HomeLike = None,
) -> pl.DataFrame:
    """Small moves of planned times that would cut lateness: each retimed train's events.

    `table` asks for another view: the `moves` of running and dwell time, planned against usual
    time as `running`, what the `trains` gain, or the test on held-out days as `summary`. It learns
    from the days between `since` and `until`. The other filters choose the trains that may move.
    """
    check_choice("table", table, get_args(Table))
    home = open_home(home)
    found = retiming(home, select(home, since, until, operator, train_class, station))
    rows: pl.DataFrame = getattr(found, table)
    return rows


def retiming(home: Home, chosen: Selection = EVERYTHING) -> Retiming:
    """Solved for every chosen train. Nothing is stored."""
    found = retiming_of(home, chosen)
    found.check()
    with stage(f"Retiming {found.runs['train'].n_unique():,} trains"):
        _ = found.shifts
    return found


def retiming_of(
    home: Home, chosen: Selection = EVERYTHING, most_trains: int | None = None
) -> Retiming:
    """Over the newest chosen days that the settings allow, and not yet solved."""
    settings, sizes, timed = home.settings, events_a_day(home), list(timed_days(home))
    newest = [day for day in reversed(sizes) if chosen.has_day(day)][
        : settings.policies.window_days
    ]
    if not newest:
        raise MissingInputError(
            f"needs actual times in that period, and has them from {timed[0]} to {timed[-1]}"
        )
    # A few stray runs on a date are no day's traffic, and would thin every daily figure.
    least = FRAGMENT_SHARE * median(sizes[day] for day in newest)
    whole = [day for day in newest if sizes[day] >= least]
    dates = holding(whole, sizes, settings.policies.window_events, settings.training.min_days)
    log = on_days(read_events(home, dates[-1], dates[0]), dates)
    network = network_of(home, newest[0])
    return Retiming(log, network, settings, railway_zone(home), chosen, most_trains)
