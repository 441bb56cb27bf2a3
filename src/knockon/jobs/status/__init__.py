"""The state of a home, from its own files alone: it answers when a tracking server does not."""

from collections.abc import Iterator
from contextlib import suppress

import polars as pl

from knockon import sql
from knockon.errors import InputError
from knockon.export import in_zone, times_as_text
from knockon.home import Home, HomeLike, open_home
from knockon.jobs.run.turn import is_busy
from knockon.jobs.status.health import alerts, keeps_its_models
from knockon.report.words import count
from knockon.tracking.names import MODELS
from knockon.tracking.serving import Standing
from knockon.warehouse.connection import fetch
from knockon.warehouse.events import read_line
from knockon.warehouse.history import last_night, read_history
from knockon.warehouse.meta import is_simulated, railway_zone

RECORD_DAYS = 14
Facts = Iterator[tuple[str, str]]


def status(*, home: HomeLike = None) -> pl.DataFrame:
    """What is loaded and rejected, the models in use, the last night and any alerts.

    One row a fact, with the columns `topic`, `item` and `detail`.
    """
    home = open_home(home)
    topics = {
        "home": _home(home),
        "loaded": _loaded(home),
        "rejected": _rejected(home),
        "models": _models(home),
        "last night": _last_night(home),
        "alerts": ((alert.kind, alert.message) for alert in alerts(home)),
    }
    rows = [(topic, *fact) for topic, facts in topics.items() for fact in facts]
    return pl.DataFrame(rows, schema=["topic", "item", "detail"], orient="row")


def _home(home: Home) -> Facts:
    yield "folder", str(home.folder)
    yield "zone", railway_zone(home)
    if is_simulated(home):
        yield "data", "simulated"


def _loaded(home: Home) -> Facts:
    loads = read_history(home, "loads")
    read, loaded, repeated, rejected = (
        loads[f"rows_{count}"].sum() for count in ("read", "loaded", "repeated", "rejected")
    )
    yield "files", f"{loads.height:,}"
    yield (
        "rows",
        f"{read:,} read = {loaded:,} loaded + {repeated:,} repeated + {rejected:,} rejected",
    )
    log = fetch(home, sql.query("status")).row(0, named=True)
    if log["events"]:
        yield "service dates", "{days:,}, from {first_day} to {last_day}".format_map(log)
        yield "runs", "{runs:,}, at {stations:,} stations".format_map(log)
        yield "events", "{events:,}, of which {with_actual:,} have an actual time".format_map(log)
    if log["without_planned"]:
        yield "unplanned", "{without_planned:,} events wait for a timetable".format_map(log)
    if log["mean_delay_s"] is not None:
        yield "mean delay", "{mean_delay_s:.1f} s".format_map(log)
    if (line := read_line(home)) is not None:
        yield "line", f"{line.height} stations, km {line['km'][0]:g} to {line['km'][-1]:g}"


def _rejected(home: Home) -> Facts:
    counts = fetch(home, "SELECT rule, count(*) FROM rejects GROUP BY 1 ORDER BY 2 DESC, 1")
    return ((rule, f"{count:,}") for rule, count in counts.iter_rows())


def _models(home: Home) -> Facts:
    for name in MODELS:
        decisions = read_history(home, "decisions").filter(model=name)
        if decisions.is_empty():
            continue
        in_use = decisions.filter("promoted").tail(1).select("version", "trained_until").rows()
        if keeps_its_models(home):
            with suppress(InputError):  # It is among the alerts.
                champion = Standing(home, name).champion
                in_use = [(champion.number, champion.trained_until)] if champion else []
        serves = "version {}, trained to {}".format(*in_use[0]) if in_use else "none serves"
        yield name, " ".join([f"{serves}. {decisions['reason'][-1]}", *_record(home, name)])


def _record(home: Home, name: str) -> list[str]:
    days = read_history(home, "track_record").filter(model=name).tail(RECORD_DAYS)
    if days.is_empty():
        return []
    weight = pl.col("scored") / pl.col("scored").sum()
    error, rule = days.select((pl.col("error", "baseline_error") * weight).sum()).row(0)
    return [
        f"In service on {count(days.height, 'new day')} to {days['service_date'][-1]}, its error "
        f"was {error:.1f} s, against {rule:.1f} s for each day's best simple rule."
    ]


def _last_night(home: Home) -> Facts:
    night = times_as_text(in_zone(last_night(home), railway_zone(home)))
    if night.is_empty():
        return
    yield "started", night["started_at"][0]
    unfinished = "still to finish" if is_busy(home) else "did not finish"
    for step, outcome, summary in night.select("step", "outcome", "summary").iter_rows():
        yield step, unfinished if outcome == "unfinished" else f"{outcome}: {summary}"
