"""A home's network, which is learnt once a night."""

from collections.abc import Mapping
from datetime import date

import polars as pl

from knockon import __version__
from knockon.errors import MissingInputError
from knockon.evaluation.days import holding
from knockon.evaluation.fingerprint import fingerprint
from knockon.home import Home
from knockon.jobs.network.corrections import read_corrections
from knockon.network.links import Network
from knockon.progress import stage
from knockon.schemas.network import Links, NetworkSummary
from knockon.warehouse.events import day_stamps, events_a_day, read_events, read_line
from knockon.warehouse.results import read_result, save_results


def nightly(home: Home) -> str:
    days = window(home, timed_days(home))
    summary = pl.DataFrame(
        {"first_date": days[0], "last_date": days[-1], "basis": basis(home, days)}
    )
    network = network_of(home)
    links, summary = Links.validate(network.links), NetworkSummary.validate(summary)
    save_results(home, {"network_links": links, "network_summary": summary})
    return f"From {days[0]} to {days[-1]}, the network has {network.in_words()}."


def network_of(home: Home, until: date | None = None) -> Network:
    """As learnt from the window of days up to `until`, with the planner's corrections."""
    days = window(home, timed_days(home), until)
    if not days:
        return Network.empty().corrected(read_corrections(home))
    summary, links = (read_result(home, f"network_{name}") for name in ("summary", "links"))
    if summary is not None and links is not None and summary["basis"].item() == basis(home, days):
        return Network(links)
    return learn(home, read_events(home, days[0], days[-1]))


def learn(home: Home, events: pl.DataFrame) -> Network:
    with stage("Learning the network"):
        return Network.learn(events, read_line(home), read_corrections(home))


def timed_days(home: Home) -> dict[date, int]:
    if not (days := events_a_day(home, count="timed")):
        raise MissingInputError("needs a running log with planned and actual times")
    return days


def window(home: Home, days: Mapping[date, int], until: date | None = None) -> list[date]:
    """The newest of these days that the settings let one analysis read, oldest first."""
    settings = home.settings.explain
    newest = [day for day in sorted(days, reverse=True) if day <= (until or day)]
    return holding(newest[: settings.window_days], days, settings.window_events, 1)[::-1]


def basis(home: Home, days: list[date]) -> str:
    """Changes with anything that the links of these days rest on."""
    stamps = day_stamps(home)
    stamped = [(day, stamps.get(day)) for day in days]
    return fingerprint(stamped, read_line(home), read_corrections(home), __version__)
