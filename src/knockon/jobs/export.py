"""The warehouse's own tables, for other programs."""

from collections.abc import Callable
from datetime import date
from functools import partial

import polars as pl

from knockon.clock import to_date
from knockon.errors import UsageError
from knockon.home import Home, HomeLike, open_home
from knockon.warehouse.events import read_logged_events
from knockon.warehouse.history import read_history
from knockon.warehouse.listings import read_listing
from knockon.warehouse.loads import read_loads, read_rejects
from knockon.warehouse.results import read_result
from knockon.warehouse.summaries import result_names

_READERS: dict[str, Callable[[Home], pl.DataFrame]] = {
    "rejects": read_rejects,
    "loads": read_loads,
    **{
        name: partial(read_listing, table=name)
        for name in ("estimates", "line", "station_names", "cause_names")
    },
    **{
        name: partial(read_history, table=name)
        for name in ("nights", "decisions", "tunings", "track_record", "withdrawals")
    },
}


def export(
    table: str,
    *,
    since: str | date | None = None,
    until: str | date | None = None,
    home: HomeLike = None,
) -> pl.DataFrame:
    """A table: events, rejects, loads, estimates, nights, decisions, track_record, or a result.

    An unknown name raises an error that lists them all. `since` and `until` are service dates,
    both included. Events are in running order within each run. One that has an actual time but no
    planned one is here too, though no analysis uses it.
    """
    first, last = (None if day is None else to_date(day) for day in (since, until))
    home = open_home(home)
    if table == "events":
        return read_logged_events(home, first, last)
    read = _READERS.get(table, partial(read_result, name=table.removeprefix("results.")))
    if (rows := read(home)) is None:
        raise UsageError(f"there is no table {table!r}; this home has {', '.join(tables(home))}")
    if not (first or last):
        return rows
    if "service_date" not in rows:
        raise UsageError(f"{table} has no service date, so --since and --until do not apply")
    return rows.filter(pl.col("service_date").is_between(first or date.min, last or date.max))


def tables(home: Home) -> list[str]:
    """The names that `export` takes in this home."""
    return ["events", *_READERS, *result_names(home)]
