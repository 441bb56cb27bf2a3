"""What to tell a user whose table fits no profile."""

import re
import shlex
from collections.abc import Sequence

from knockon.ingest.files.header import Header
from knockon.ingest.files.tables import listed_names
from knockon.ingest.logs.profiles import PLAIN, Candidate, spec_columns
from knockon.settings.ingest import TIME_FIELDS, LogField

_PLANNED = "plan|sched|booked|timetable|aimed|soll|prévu|theor|program|^[sp]t[ad]$"
_ACTUAL = "act|real|réel|obs|ist|effe|^at[ad]$"
_ARRIVAL = "arr|ank|aank|lleg|^[spa]ta$"
_DEPARTURE = "dep|dép|abf|avg|vertrek|parten|sali|^[spa]td$"
# Never offered as a time: estimates, and delays.
_NO_TIME = "estim|expect|predict|forecast|progno|^et[ad]$|delay|platform|track"
# A column is offered for the first field whose every pattern it holds.
_HINTS: dict[LogField, tuple[str, ...]] = {
    "planned_arrival": (_PLANNED, _ARRIVAL),
    "planned_departure": (_PLANNED, _DEPARTURE),
    "actual_arrival": (_ACTUAL, _ARRIVAL),
    "actual_departure": (_ACTUAL, _DEPARTURE),
    "service_date": ("date|day|datum|^tag|jour|fecha|giorno",),
    "station": ("station|stop|location|point|halt|bahnhof|gare|stazione|estaci|tiploc",),
    "train": ("train|zug|tren|trein|tåg|headcode|service|trip",),
    "kind": ("kind|event|activity",),
    "planned": (_PLANNED,),
    "actual": (_ACTUAL,),
}


def suggested_mapping(header: Header) -> dict[LogField, str]:
    mapping: dict[LogField, str] = {field: field for field in _HINTS if header.has(field)}
    for field, patterns in _HINTS.items():
        for name, key in zip(header.names, header.keys, strict=True):
            is_free = field not in mapping and name not in mapping.values()
            if field in TIME_FIELDS and re.search(_NO_TIME, key):
                continue
            if is_free and all(re.search(pattern, key) for pattern in patterns):
                mapping[field] = name
    return mapping


def looks_like_a_log(header: Header) -> bool:
    fields = set(suggested_mapping(header))
    return bool(fields & set(TIME_FIELDS)) and len(fields) >= 3


def unknown_layout(header: Header, candidates: Sequence[Candidate]) -> str:
    """The columns found, the fields needed, and a mapping to try."""
    found = f"unknown layout. Its columns are: {listed_names(header)}."
    nearest = max(reversed(candidates), key=lambda one: header.count(_columns(one)))
    named = [name for field in nearest.insisted for name in _columns(nearest, field)]
    if missing := sorted(name for name in named if not header.has(name)):
        return f"{found} The mapping names {', '.join(missing)}, which it lacks."
    if nearest.name != PLAIN and header.count(_columns(nearest)) > len(_columns(nearest)) / 2:
        conditions = [nearest.profile.rows, *nearest.profile.only_if.values()]
        wanted = [*_columns(nearest), *(name for one in conditions for name in one)]
        missing = [name for name in wanted if not header.has(name)]
        found += f" It is like {nearest.name}, but lacks {', '.join(missing)}."
    options = " ".join(
        f"--map {shlex.quote(f'{field}={name}')}"
        for field, name in suggested_mapping(header).items()
        if not header.has(field)
    )
    return (
        f"{found} A running log needs service_date, train, station, and some of planned_arrival, "
        "actual_arrival, planned_departure and actual_departure. "
        + (f"Check and try: {options}" if options else "Name them with --map FIELD=COLUMN.")
    )


def _columns(candidate: Candidate, field: LogField | None = None) -> list[str]:
    specs = candidate.profile.columns
    chosen = [specs[field]] if field else specs.values()
    return list(dict.fromkeys(name for spec in chosen for name in spec_columns(spec)))
