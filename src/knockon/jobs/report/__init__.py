"""The morning report: `knockon report`, and the night's last step."""

import os
from contextlib import nullcontext
from datetime import date
from pathlib import Path
from zoneinfo import ZoneInfo

from knockon.clock import to_date
from knockon.errors import KnockonError, UsageError
from knockon.files import replacing
from knockon.home import Home, HomeLike, open_home
from knockon.jobs.report.facts import gather, traced
from knockon.jobs.selection import select
from knockon.progress import log, stage
from knockon.report.facts import Facts
from knockon.report.headline import figures
from knockon.report.render import render
from knockon.selection import EVERYTHING, Names
from knockon.settings.report import Measure

LATEST = "latest.html"
EXPERIMENT = "nightly"


def report(
    out: str | os.PathLike[str] | None = None,
    *,
    date: str | date | None = None,
    since: str | date | None = None,
    until: str | date | None = None,
    operator: Names = None,
    train_class: Names = None,
    station: Names = None,
    measure: Measure | None = None,
    home: HomeLike = None,
) -> Path:
    """Write the report as one HTML file that works offline, and return its path.

    It covers the newest service date, or `date`. Without `out` it goes to `reports/latest.html`,
    or for an older date to `reports/day-DATE.html`, or with filters to `reports/selection.html`.
    They choose the period and the trains, by operator, class and a station that they call at.
    `measure` is how punctuality is counted, in place of `report.measure`.
    """
    home, day = open_home(home), None if date is None else to_date(date)
    chosen = select(home, since, until, operator, train_class, station)
    name = "selection.html" if chosen != EVERYTHING else f"day-{day}.html" if day else LATEST
    path = Path(out).expanduser() if out else home.reports / name
    if path.suffix.lower() not in (".html", ".htm"):
        raise UsageError(f"{out}: write the report to a .html file")
    with stage("Writing the report"):
        _write(path, render(traced(home, gather(home, day, chosen, measure))))
    return path


def nightly(home: Home) -> str:
    facts = gather(home)
    page = render(facts)
    started = facts.night["started_at"][0] if facts.night.height else facts.made_at
    night = started.astimezone(ZoneInfo(facts.zone)).date()
    for path in (dated := home.reports / f"{night}.html", latest := home.reports / LATEST):
        _write(path, page)
    try:
        _attach(home, dated, facts)
    except KnockonError as error:
        log.warning("The report is not attached to an MLflow run: %s", error)
        return f"Wrote {latest}. It is not attached to an MLflow run: {error}."
    return f"Wrote {latest}."


def _write(path: Path, page: str) -> None:
    with replacing(path) as scratch:
        scratch.write_text(page, encoding="utf-8")


def _attach(home: Home, path: Path, facts: Facts) -> None:
    """One run a night: a second flow on the same date replaces the first one's report."""
    from knockon.tracking.experiments import experiment_id
    from knockon.tracking.runs import Run, tracked
    from knockon.tracking.store import connected

    name = f"night of {path.stem}"
    with connected(home) as client:
        experiment = experiment_id(home, client, EXPERIMENT)
        done = f"attributes.run_name = '{name}' AND attributes.status = 'FINISHED'"
        found = [
            Run(client, experiment, r.info.run_id) for r in client.search_runs([experiment], done)
        ]
        with nullcontext(found[0]) if found else tracked(home, EXPERIMENT, name) as run:
            run.log(metrics=figures(facts))
            if facts.running:
                client.set_tag(run.run_id, "service_date", str(facts.running.day))
            run.log_file(path)
