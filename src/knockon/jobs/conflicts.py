"""`knockon conflicts`, and the traffic that `risk` reads too."""

from datetime import date, timedelta

import polars as pl

from knockon.errors import MissingInputError, UsageError
from knockon.evaluation.days import batches, holding
from knockon.home import Home, HomeLike, open_home
from knockon.jobs.plans import File, Planning
from knockon.progress import log
from knockon.risk.conflicts import FEATURES, expected_conflicts
from knockon.risk.runs import Running, combine, summarise
from knockon.risk.schedule import ANY_MONDAY
from knockon.risk.services import service_traffic
from knockon.timetable.calendar import representative_week
from knockon.warehouse.events import events_a_day, read_events
from knockon.warehouse.meta import railway_zone
from knockon.warehouse.timetables import loaded_timetables, planned_events, read_timetable

_EVENTS_AT_ONCE = 1_000_000


def conflicts(
    plan: File = None,
    *,
    line: File = None,
    equal_weight: float | None = None,
    home: HomeLike = None,
) -> pl.DataFrame:
    """Each train's expected conflicts, for a plan or else for the loaded log or timetable.

    `tc` counts them all, `atp` those at which it waits, and `sh` its passes with trains of higher
    priority; each has a standard error. `line` is a line file to use in place of the loaded one,
    and `equal_weight` the chance of waiting for a train of equal priority.
    """
    home = open_home(home)
    settings = home.settings.risk
    weight = settings.equal_weight if equal_weight is None else equal_weight
    if not 0 <= weight <= 1:
        raise UsageError(f"the equal weight is a chance from 0 to 1, not {weight}")
    planning = Planning(home, line)
    if plan is None:
        traffic = service_traffic(read_running(home), planning.line, settings.single_track)
    else:
        read = planning.read(plan)
        is_flexible = read.in_km is None and planning.days
        traffic = planning.traffic(read, read_running(home) if is_flexible else None)
    for note in traffic.notes:
        log.info("%s", note)
    return (
        expected_conflicts(traffic, weight, home.settings.training.seed)
        .select(
            "train",
            *FEATURES,
            *(pl.col(f"{feature}_se").round(6) for feature in FEATURES),
            *("iterations", "priority", "departure_flex_s", "run_flex_s"),
        )
        .with_columns(assumed=pl.lit(" ".join(traffic.notes)))
    )


def read_running(home: Home) -> Running:
    """The log's newest days and the timetable's week after them, or else its ordinary week."""
    zone = railway_zone(home)
    parts = [summarise(read_events(home, *dates), zone) for dates in _window(home)]
    logged = combine(parts) if parts else None
    if (planned := _timetable_week(home, logged)) is not None:
        parts.append(summarise(planned, zone))
    if not parts:
        raise MissingInputError("needs a train plan, or a running log or timetable in the home")
    return combine(parts)


def _window(home: Home) -> list[tuple[date, date]]:
    """The window's dates, in spans that are small enough to read at once."""
    settings = home.settings
    sizes = events_a_day(home, pl.col("events") > 0)
    newest = list(sizes)[::-1][: settings.risk.window_days]
    days = holding(newest, sizes, settings.risk.window_events, settings.training.min_days)
    return batches({day: sizes[day] for day in days}, _EVENTS_AT_ONCE)[::-1]


def _timetable_week(home: Home, logged: Running | None) -> pl.DataFrame | None:
    timetables = loaded_timetables(home)
    if timetables.is_empty():
        return None
    if logged is None:
        span = (timetables["first_date"][-1], timetables["last_date"][-1])
        first = representative_week(read_timetable(home), span) or ANY_MONDAY
    else:
        first = logged.runs["service_date"][-1] + timedelta(days=1)
    events = planned_events(home, first, first + timedelta(days=6))
    # The log says nothing about another railway's timetable.
    related = logged is None or events["station"].is_in(logged.calls["station"].implode()).any()
    return events if related and events.height else None
