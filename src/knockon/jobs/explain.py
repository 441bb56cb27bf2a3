"""Tracing a home's delays to where they began."""

from collections.abc import Mapping
from dataclasses import fields, replace
from datetime import date, timedelta
from typing import Literal, get_args

import polars as pl

from knockon.errors import KnockonError, MissingInputError, UsageError, check_choice
from knockon.evaluation.days import batches
from knockon.evaluation.fingerprint import fingerprint
from knockon.explain.attribution import Attribution, attribute
from knockon.explain.chance import beside_chance, placebo_waits
from knockon.explain.ranking import Explanation, Period, explanation_of
from knockon.home import Home, HomeLike, open_home
from knockon.jobs.network import basis, learn, network_of, timed_days, window
from knockon.jobs.network.corrections import read_corrections
from knockon.jobs.selection import select
from knockon.network.chance import FEWEST_DAYS, beyond_chance
from knockon.network.links import Network
from knockon.progress import stage
from knockon.schemas.explain import Chance
from knockon.schemas.shaping import schema_of, typed
from knockon.selection import EVERYTHING, Names, Selection
from knockon.warehouse.events import cause_names, read_events, read_line, station_names
from knockon.warehouse.results import save_results

Table = Literal[
    "events",
    "incidents",
    "trees",
    "rankings",
    "timetable",
    "recovery",
    "causes",
    "summary",
    "chance",
    "links",
]

EXPERIMENT = "explain"
_DAY = timedelta(days=1)


def explain(
    date: str | date | None = None,
    *,
    table: Table = "events",
    since: str | date | None = None,
    until: str | date | None = None,
    operator: Names = None,
    train_class: Names = None,
    station: Names = None,
    home: HomeLike = None,
) -> pl.DataFrame:
    """Each delayed event's type and root, on one service date or on all that are loaded.

    `table` asks for another view: `incidents`, their `trees`, `rankings` of places and trains,
    waits that the `timetable` builds in, `recovery`, the log's reason codes as `causes`, the
    totals as `summary`, the blame that `chance` would bring, or the network's `links`. The
    filters choose whose losses count; every train is still traced.
    """
    check_choice("table", table, get_args(Table))
    home = open_home(home)
    chosen = selection_of(home, date, since, until, operator, train_class, station)
    if table == "links":
        return links(home, chosen)
    if table == "chance":
        return chance(home, chosen)
    found: pl.DataFrame = getattr(explanation(home, chosen), table)
    return found


def nightly(home: Home) -> str:
    days = window(home, timed_days(home))
    chosen = Selection(days[0], days[-1])
    found = explanation(home, chosen)
    compared = schema_of(Chance).to_frame()
    if len(days) >= FEWEST_DAYS:
        compared = _compared(home, days, found)
    save_results(home, stored_as(found) | {"explain_chance": compared})
    said = [in_words(found, station_names(home)), chance_in_words(compared)]
    try:
        _log(home, days, found, compared)
    except KnockonError as error:
        said.append(f"It is not logged to MLflow: {error}.")
    return " ".join(filter(None, said))


def selection_of(
    home: Home,
    day: str | date | None,
    since: str | date | None,
    until: str | date | None,
    *names: Names,
) -> Selection:
    if day is not None and (since or until):
        raise UsageError("give either one date, or since and until")
    return select(home, *((since, until) if day is None else (day, day)), *names)


def explanation(home: Home, chosen: Selection = EVERYTHING) -> Explanation:
    """Every table for the chosen events. Nothing is stored."""
    days, settings = timed_days(home), home.settings
    wanted = _wanted(days, chosen)
    spans = batches(wanted, settings.explain.window_events)
    traced = [_attributed(home, days, replace(chosen, since=a, until=b)) for a, b in spans]
    found, counts, networks = zip(*traced, strict=True)
    period = Period(min(wanted), max(wanted), sum(counts), networks[-1])
    return explanation_of(found, period, cause_names(home), settings.next_event.late_s)


def stored_as(found: Explanation) -> dict[str, pl.DataFrame]:
    return {f"explain_{table.name}": getattr(found, table.name) for table in fields(found)}


def links(home: Home, chosen: Selection) -> pl.DataFrame:
    """As learnt up to the end of the period."""
    if chosen.operators or chosen.classes:
        raise UsageError("links belong to the whole network; choose them only by station and date")
    found = network_of(home, max(_wanted(timed_days(home), chosen))).links
    at_station = pl.any_horizontal(pl.col("station", "toward").is_in(chosen.stations))
    return found.filter(at_station) if chosen.stations else found


def chance(home: Home, chosen: Selection) -> pl.DataFrame:
    """For the newest window of the period."""
    if chosen.names:
        raise UsageError("chance is measured on the whole network; choose only its dates")
    days = window(home, _wanted(timed_days(home), chosen))
    if len(days) < FEWEST_DAYS:
        raise MissingInputError(f"needs actual times on {FEWEST_DAYS} service dates or more")
    return _compared(home, days, explanation(home, Selection(days[0], days[-1])))


def in_words(found: Explanation, names: Mapping[str, str]) -> str:
    total = found.summary.row(0, named=True)
    first, last = total["first_date"], total["last_date"]
    when = f"On {first}" if first == last else f"From {first} to {last}"
    said = [f"{when}, no train was late."]
    if lost_s := total["primary_s"] + total["knock_on_s"]:
        said = [
            f"{when}, late trains lost {lost_s / 60:,.0f} minutes, "
            f"{total['knock_on_s'] / lost_s:.0%} of them waiting for other trains, and made up "
            f"{total['recovered_s'] / 60:,.0f}."
        ]
    if total["cancelled"]:
        said += [
            f"Cancellations, {total['cancelled']:,} whole or in part, count as "
            f"{total['cancelled_s'] / 60:,.0f} minutes more."
        ]
    for worst in found.incidents.filter("is_incident").head(1).iter_rows(named=True):
        place = " to ".join(names.get(end, end) for end in worst["place"].split(" to "))
        said += [
            f"The costliest incident, {worst['incident_s'] / 60:,.0f} minutes, began on train "
            f"{worst['train']} ({place}, {worst['service_date']})."
        ]
    return " ".join(said)


def chance_in_words(compared: pl.DataFrame) -> str:
    share = beyond_chance(compared)
    return "" if share is None else f"Of the blame on other trains, {share:.0%} is beyond chance."


def _wanted(days: dict[date, int], chosen: Selection) -> dict[date, int]:
    if wanted := {day: events for day, events in days.items() if chosen.has_day(day)}:
        return wanted
    when = chosen.since if chosen.since == chosen.until else "those dates"
    raise MissingInputError(
        f"needs actual times on {when}; the log has them from {min(days)} to {max(days)}"
    )


def _attributed(
    home: Home, days: dict[date, int], chosen: Selection
) -> tuple[Attribution, int, Network]:
    """With the number of timed events. Chains cross midnight, so the days beside are read too.

    A short period is traced with the night's window, or with the one that ends with it. A
    longer one has links of its own.
    """
    first, last, settings = chosen.since, chosen.until, home.settings
    learnt = window(home, days)
    learnt = learnt if last >= learnt[0] else window(home, days, last)
    events = read_events(home, min(first - _DAY, learnt[0]), learnt[-1] + _DAY)
    network = network_of(home, learnt[-1]) if first >= learnt[0] else learn(home, events)
    with stage(f"Tracing the delays of {first if first == last else f'{first} to {last}'}"):
        found = attribute(events, network, settings.explain, settings.next_event.late_s)
    return found.within(chosen), events.filter(chosen.events())["delay_s"].count(), network


def _compared(home: Home, days: list[date], found: Explanation) -> pl.DataFrame:
    settings, late_s = home.settings.explain, home.settings.next_event.late_s
    with stage("Tracing a placebo, in which the trains never met"):
        events = read_events(home, days[0], days[-1])
        waits = placebo_waits(events, read_line(home), read_corrections(home), settings, late_s)
    compared = beside_chance(found.events, waits)
    return typed(Chance, compared.with_columns(first_date=days[0], last_date=days[-1]))


def _log(home: Home, days: list[date], found: Explanation, compared: pl.DataFrame) -> None:
    from knockon.jobs.logged import is_logged
    from knockon.tracking.runs import tracked

    settings = home.settings.explain.model_dump() | {"late_s": home.settings.next_event.late_s}
    if is_logged(home, EXPERIMENT, given := fingerprint(basis(home, days), settings)):
        return
    totals = found.summary.select(pl.selectors.integer()).row(0, named=True)
    if (share := beyond_chance(compared)) is not None:
        totals |= {"placebo_s": compared["placebo_s"].sum(), "beyond_chance_share": share}
    with tracked(home, EXPERIMENT, f"explain {days[-1]}", input=given) as run:
        run.log(settings | {"data_first_day": days[0], "data_last_day": days[-1]}, totals)
        run.log_table("chance", compared)
        run.log_table("rankings", found.rankings)
