"""Reading from the home what the report is made from."""

from dataclasses import replace
from datetime import UTC, date, datetime, timedelta
from itertools import islice
from math import ceil
from typing import get_args

import polars as pl

from knockon.errors import KnockonError, MissingInputError
from knockon.evaluation.days import on_days
from knockon.home import Home
from knockon.jobs.status.health import alerts
from knockon.report.facts import RESULTS, Facts, Running
from knockon.report.punctuality import IS_RARE, by_day, window
from knockon.warehouse import summaries
from knockon.warehouse.events import cause_names, read_events, read_line, station_names
from knockon.warehouse.history import last_night, read_history
from knockon.warehouse.meta import is_simulated, railway_zone

ISSUED_EVERY = timedelta(minutes=15)
# Beyond this many events, fewer days are forecast and issues are further apart.
EVENTS_FORECAST = 40_000
# Beyond this many, punctuality by station and hour covers fewer days.
EVENTS_SUMMED = 3_000_000


def gather(home: Home, day: date | None = None) -> Facts:
    """Only the replay's forecasts need MLflow, and the rest does not wait on them."""
    decisions = read_history(home, "decisions")
    return Facts(
        railway=home.settings.report.title or home.folder.name,
        zone=railway_zone(home),
        made_at=datetime.now(UTC),
        simulated=is_simulated(home),
        settings=home.settings.report,
        running=_running(home, day, decisions),
        line=read_line(home),
        station_names=station_names(home),
        cause_names=cause_names(home),
        results=summaries.filled_results(home, RESULTS),
        decisions=decisions,
        night=last_night(home),
        loads=read_history(home, "loads"),
        rejects=summaries.reject_totals(home),
        alerts=[alert.message for alert in alerts(home)],
    )


def traced(home: Home, facts: Facts) -> Facts:
    """With the drawn days explained afresh, if the last night did not reach them or is too new."""
    if (running := facts.running) is None:
        return facts
    first, last = running.events["service_date"][0], running.events["service_date"][-1]
    stored = facts.results.get("explain_summary")
    if stored is not None and stored["last_date"][0] == last:
        return facts
    from knockon.jobs.explain import Table, explanation

    found = explanation(home, first, last)
    results = {**facts.results, **{f"explain_{t}": getattr(found, t) for t in get_args(Table)}}
    return replace(facts, results={name: rows for name, rows in results.items() if rows.height})


def _running(home: Home, asked: date | None, decisions: pl.DataFrame) -> Running | None:
    settings = home.settings.report
    runs = summaries.run_totals(home, settings.punctual_s)
    days = by_day(runs).filter(pl.col("timed") > 0)
    if asked and asked not in days["service_date"]:
        known = days["service_date"]
        span = f"; the log runs from {known[0]} to {known[-1]}" if len(known) else ""
        raise MissingInputError(f"no train has an actual time on {asked}{span}")
    if days.is_empty():
        return None
    # A date that has hardly begun does not lead.
    day = asked or days.tail(settings.window_days).filter(~IS_RARE)["service_date"][-1]
    recent = window(days, day, settings.window_days).reverse()
    fitting = (recent["events"].cum_sum() <= EVENTS_SUMMED).sum()
    first = recent["service_date"].head(max(1, int(fitting)))[-1]
    links, quarters = summaries.call_totals(home, first, day, settings.punctual_s)
    drawn = _drawn_days(home, days.filter(pl.col("service_date") <= (asked or date.max)), day)
    events = on_days(read_events(home, min(drawn), max(drawn)), list(drawn))
    return Running(day, first, runs, links, quarters, events, *_forecasts(home, drawn, decisions))


def _drawn_days(home: Home, days: pl.DataFrame, day: date) -> dict[date, int]:
    """The day reported on, then the newest others that fit, each with its number of events."""
    settings, is_other = home.settings.report, pl.col("service_date") != day
    newest = days.reverse().sort(is_other, maintain_order=True).head(settings.graph_days)
    fits = pl.col("events").cum_sum() <= settings.max_events
    return dict(newest.filter(fits | ~is_other).select("service_date", "events").iter_rows())


def _forecasts(
    home: Home, drawn: dict[date, int], decisions: pl.DataFrame
) -> tuple[dict[date, pl.DataFrame], dict[date, str]]:
    """Some days' forecasts as they stood, and what the reader must know about the others."""
    trained = decisions.filter(model="forecast")["trained_until"].sort()
    if trained.is_empty():
        return {}, dict.fromkeys(drawn, "Forecasts appear here once a model is trained.")
    from knockon.jobs.forecast import replay

    notes = {day: f"For this day's forecasts, run: knockon report --date {day}" for day in drawn}
    forecasts: dict[date, pl.DataFrame] = {}
    for day, events in islice(drawn.items(), home.settings.report.forecast_days):
        seen = day <= trained[0]
        if forecasts and (seen or sum(drawn[d] for d in forecasts) > EVENTS_FORECAST):
            break
        try:
            forecasts[day] = replay(
                home, day, ISSUED_EVERY * min(ceil(events / EVENTS_FORECAST), 4)
            )
        except KnockonError as error:
            return {}, dict.fromkeys(drawn, f"Forecasts are left out: {error}.")
        notes[day] = "The model was trained on this day, which flatters it." if seen else ""
    return forecasts, notes
