"""Reading from the home what the report is made from."""

from dataclasses import replace
from datetime import UTC, date, datetime, timedelta
from itertools import islice
from math import ceil
from typing import get_args

import polars as pl

from knockon.errors import KnockonError, MissingInputError, check_choice
from knockon.evaluation.days import on_days
from knockon.home import Home
from knockon.jobs.status.health import alerts
from knockon.report.facts import IS_RARE, RESULTS, Facts, Running
from knockon.report.punctuality import by_day, window
from knockon.selection import EVERYTHING, Selection
from knockon.settings.report import Measure
from knockon.warehouse import summaries
from knockon.warehouse.events import (
    cause_names,
    read_events,
    read_line,
    station_names,
    station_places,
)
from knockon.warehouse.history import last_night, read_history
from knockon.warehouse.meta import is_simulated, railway_zone

ISSUED_EVERY = timedelta(minutes=15)
# Beyond this many events, fewer days are forecast and issues are further apart.
EVENTS_FORECAST = 40_000
# Beyond this many, punctuality by station and hour covers fewer days.
EVENTS_SUMMED = 3_000_000


def gather(
    home: Home,
    day: date | None = None,
    chosen: Selection = EVERYTHING,
    measure: Measure | None = None,
    *,
    replay: bool = True,
) -> Facts:
    """Only the `replay`'s forecasts need MLflow, and the rest does not wait on them."""
    check_choice("measure", measure := measure or home.settings.report.measure, get_args(Measure))
    decisions = read_history(home, "decisions")
    return Facts(
        railway=home.settings.report.title or home.folder.name,
        zone=railway_zone(home),
        made_at=datetime.now(UTC),
        simulated=is_simulated(home),
        settings=home.settings.report.model_copy(update={"measure": measure}),
        chosen=chosen,
        running=_running(home, day, chosen, measure, replay and "forecast" in decisions["model"]),
        line=read_line(home),
        station_names=station_names(home),
        places=station_places(home),
        cause_names=cause_names(home),
        results=_results(home),
        decisions=decisions,
        track_record=read_history(home, "track_record"),
        night=last_night(home),
        loads=read_history(home, "loads"),
        rejects=summaries.reject_totals(home),
        alerts=[alert.message for alert in alerts(home)],
    )


def traced(home: Home, facts: Facts) -> Facts:
    """With the drawn days explained afresh, if the last night did not reach them or is too new.

    With filters, the whole window is.
    """
    if (running := facts.running) is None:
        return facts
    first, last = running.events["service_date"][0], running.events["service_date"][-1]
    stored = facts.results.get("explain_summary")
    if facts.chosen != EVERYTHING:
        first = min(first, running.first)
    elif stored is not None and stored["last_date"][0] == last:
        return facts
    from knockon.jobs.explain import explanation, stored_as

    found = explanation(home, replace(facts.chosen, since=first, until=last))
    results = {**facts.results, **stored_as(found)}
    return replace(facts, results={name: rows for name, rows in results.items() if rows.height})


def _results(home: Home) -> dict[str, pl.DataFrame]:
    results = summaries.filled_results(home, RESULTS)
    if "incident_s" in results.get("explain_summary", pl.DataFrame()):
        return results
    # Format 1 did not tell incidents from everyday losses, so its days must be traced again.
    return {name: rows for name, rows in results.items() if not name.startswith("explain_")}


def _running(
    home: Home, asked: date | None, chosen: Selection, measure: Measure, replay: bool
) -> Running | None:
    settings = home.settings.report
    runs = summaries.run_totals(home, measure, settings.punctual_s, chosen)
    days = by_day(runs).filter(pl.col("timed") > 0)
    if asked and asked not in days["service_date"]:
        known = days["service_date"]
        span = f"; the log runs from {known[0]} to {known[-1]}" if len(known) else ""
        raise MissingInputError(f"no train has an actual time on {asked}{span}")
    if days.is_empty() and chosen != EVERYTHING:
        raise MissingInputError("no train that the filters choose has an actual time")
    if days.is_empty():
        return None
    # A date that has hardly begun does not lead.
    day = asked or days.tail(settings.window_days).filter(~IS_RARE)["service_date"][-1]
    length = settings.window_days if chosen.since == date.min else (day - chosen.since).days + 1
    recent = window(days, day, min(length, (day - days["service_date"][0]).days + 1)).reverse()
    fitting = (recent["events"].cum_sum() <= EVENTS_SUMMED).sum()
    first = recent["service_date"].head(max(1, int(fitting)))[-1]
    summed = replace(chosen, since=first, until=day)
    links = summaries.link_totals(home, summed)
    stops = summaries.stop_totals(home, measure, settings.punctual_s, summed)
    drawn = _drawn_days(home, days.filter(pl.col("service_date") <= (asked or date.max)), day)
    events = on_days(read_events(home, min(drawn), max(drawn)), list(drawn)).filter(chosen.runs())
    return Running(day, first, runs, links, *stops, events, *_forecasts(home, drawn, replay))


def _drawn_days(home: Home, days: pl.DataFrame, day: date) -> dict[date, int]:
    """The day reported on, then the newest others that fit, each with its number of events."""
    settings, is_other = home.settings.report, pl.col("service_date") != day
    newest = days.reverse().sort(is_other, maintain_order=True).head(settings.graph_days)
    fits = pl.col("events").cum_sum() <= settings.max_events
    return dict(newest.filter(fits | ~is_other).select("service_date", "events").iter_rows())


def _forecasts(
    home: Home, drawn: dict[date, int], has_model: bool
) -> tuple[dict[date, pl.DataFrame], dict[date, str]]:
    """Some days' forecasts as they stood, and what the reader must know about the others."""
    if not has_model:
        return {}, dict.fromkeys(drawn, "Forecasts appear here once a model is trained.")
    from knockon.forecast.model import ForecastModel
    from knockon.jobs.forecast import replay
    from knockon.tracking.serving import Serving

    notes = {day: f"For this day's forecasts, run: knockon report --date {day}" for day in drawn}
    forecasts: dict[date, pl.DataFrame] = {}
    for day, events in islice(drawn.items(), home.settings.report.forecast_days):
        try:
            seen = Serving(home, ForecastModel).has_seen(day)
            if forecasts and (seen or sum(drawn[d] for d in forecasts) > EVENTS_FORECAST):
                break
            forecasts[day] = replay(
                home, day, ISSUED_EVERY * min(ceil(events / EVENTS_FORECAST), 4)
            )
        except KnockonError as error:
            return {}, dict.fromkeys(drawn, f"Forecasts are left out: {error}.")
        notes[day] = "The model was trained on this day, which flatters it." if seen else ""
    return forecasts, notes
