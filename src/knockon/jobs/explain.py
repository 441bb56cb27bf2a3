"""Tracing a home's delays to where they began."""

from datetime import date, timedelta
from typing import Literal, get_args

import polars as pl

from knockon.clock import to_date
from knockon.errors import MissingInputError, check_choice
from knockon.evaluation.days import batches, holding
from knockon.explain.attribution import Attribution, attribute
from knockon.explain.ranking import Explanation, Period, explanation_of
from knockon.home import Home, HomeLike, open_home
from knockon.progress import stage
from knockon.warehouse.events import cause_names, events_a_day, read_events, read_line
from knockon.warehouse.results import save_results

Table = Literal["events", "incidents", "rankings", "recovery", "causes", "summary"]

_DAY = timedelta(days=1)


def explain(
    date: str | date | None = None, *, table: Table = "events", home: HomeLike = None
) -> pl.DataFrame:
    """Each delayed event's type and root, on one service date or on all that are loaded.

    `table` asks for another view: `incidents` and `rankings` by the time that they cost,
    `recovery`, the log's reason codes as `causes`, or the totals as `summary`.
    """
    check_choice("table", table, get_args(Table))
    day = None if date is None else to_date(date)
    found: pl.DataFrame = getattr(explanation(open_home(home), day, day), table)
    return found


def nightly(home: Home) -> str:
    window = _window(home, _days(home))
    found = explanation(home, window[0], window[-1])
    save_results(home, {f"explain_{name}": getattr(found, name) for name in get_args(Table)})
    return in_words(found)


def explanation(home: Home, first: date | None = None, last: date | None = None) -> Explanation:
    """Every table for these service dates, both included. Nothing is stored."""
    days = _days(home)
    wanted = {day: n for day, n in days.items() if (first or day) <= day <= (last or day)}
    if not wanted:
        raise MissingInputError(
            f"needs actual times on {first if first == last else 'those dates'}; "
            f"the log has them from {min(days)} to {max(days)}"
        )
    line, settings = read_line(home), home.settings
    spans = batches(wanted, settings.explain.window_events)
    found = [_attributed(home, days, line, *span) for span in spans]
    period = Period(min(wanted), max(wanted), sum(wanted.values()), line is not None)
    return explanation_of(found, period, cause_names(home), settings.next_event.late_s)


def in_words(found: Explanation) -> str:
    total = found.summary.row(0, named=True)
    first, last = total["first_date"], total["last_date"]
    when = f"On {first}" if first == last else f"From {first} to {last}"
    if found.incidents.is_empty():
        return f"{when}, no train was late."
    lost_s, worst = total["primary_s"] + total["knock_on_s"], found.incidents.row(0, named=True)
    return (
        f"{when}, late trains lost {lost_s / 60:,.0f} minutes, {total['knock_on_s'] / lost_s:.0%} "
        f"of them waiting for other trains, and made up {total['recovered_s'] / 60:,.0f}. "
        f"The costliest incident, {worst['total_s'] / 60:,.0f} minutes, began on train "
        f"{worst['train']} ({worst['place']}, {worst['service_date']})."
    )


def _attributed(
    home: Home, days: dict[date, int], line: pl.DataFrame | None, first: date, last: date
) -> Attribution:
    """Chains cross midnight, and a short period learns its usual times from the days before."""
    learn_from = _window(home, days, last)[0]
    with stage(f"Tracing the delays of {first if first == last else f'{first} to {last}'}"):
        events = read_events(home, min(first - _DAY, learn_from), last + _DAY)
        settings = home.settings
        found = attribute(events, line, settings.explain, settings.next_event.late_s)
    return found.between(first, last)


def _days(home: Home) -> dict[date, int]:
    if not (days := events_a_day(home, count="timed")):
        raise MissingInputError("needs a running log with planned and actual times")
    return days


def _window(home: Home, days: dict[date, int], last: date = date.max) -> list[date]:
    settings = home.settings.explain
    newest = [day for day in reversed(days) if day <= last][: settings.window_days]
    return holding(newest, days, settings.window_events, 1)[::-1]
