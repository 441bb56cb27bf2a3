"""The state of a home, from its warehouse alone: it answers when MLflow does not."""

from collections.abc import Iterator

import polars as pl

from knockon import sql
from knockon.export import in_zone, times_as_text
from knockon.home import Home, HomeLike, open_home
from knockon.jobs.run.turn import is_busy
from knockon.jobs.status.health import alerts
from knockon.warehouse.connection import fetch
from knockon.warehouse.events import read_line
from knockon.warehouse.history import last_night, read_history
from knockon.warehouse.meta import is_simulated, railway_zone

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
    by_model = read_history(home, "decisions").partition_by("model", as_dict=True)
    for (model,), decisions in by_model.items():
        for champion in decisions.filter("promoted").tail(1).iter_rows(named=True):
            in_use = "version {version}, trained to {trained_until}".format_map(champion)
            yield str(model), f"{in_use}. {decisions['reason'][-1]}"


def _last_night(home: Home) -> Facts:
    night = times_as_text(in_zone(last_night(home), railway_zone(home)))
    if night.is_empty():
        return
    yield "started", night["started_at"][0]
    unfinished = "still to finish" if is_busy(home) else "did not finish"
    for step, outcome, summary in night.select("step", "outcome", "summary").iter_rows():
        yield step, unfinished if outcome == "unfinished" else f"{outcome}: {summary}"
