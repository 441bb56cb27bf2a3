"""Turning the filters that a user typed into a `Selection`, with the log's own spellings."""

from datetime import date
from difflib import get_close_matches

from knockon.clock import to_date
from knockon.errors import UsageError
from knockon.home import Home
from knockon.selection import Names, Selection
from knockon.warehouse.connection import fetch
from knockon.warehouse.events import station_names

_LISTED = 8


def select(
    home: Home,
    since: str | date | None = None,
    until: str | date | None = None,
    operator: Names = None,
    train_class: Names = None,
    station: Names = None,
) -> Selection:
    first = date.min if since is None else to_date(since)
    last = date.max if until is None else to_date(until)
    if first > last:
        raise UsageError(f"the period would end on {last}, before it begins on {first}")
    given = {"operator": operator, "train_class": train_class, "station": station}
    return Selection(first, last, *(_as_logged(home, *named) for named in given.items()))


def _as_logged(home: Home, column: str, names: Names) -> tuple[str, ...]:
    """Case does not matter, and a station may go by its readable name."""
    if not names:
        return ()
    logged = fetch(home, f"SELECT DISTINCT {column} FROM events")[column].drop_nulls().sort()
    readable = station_names(home) if column == "station" else {}
    found: list[str] = []
    for name in [names] if isinstance(names, str) else names:
        spelt = name.casefold()
        alike = [v for v in logged if spelt in (v.casefold(), readable.get(v, v).casefold())]
        if not alike:
            known = [readable.get(value, value) for value in logged]
            near = known if len(known) <= _LISTED else get_close_matches(name, known, _LISTED, 0.5)
            hint = f"; try {', '.join(near)}" if near else ""
            raise UsageError(f"the log has no {column.replace('_', ' ')} {name!r}{hint}")
        found += [name] if name in alike else alike
    return tuple(found)
