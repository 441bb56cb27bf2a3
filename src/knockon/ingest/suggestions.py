"""What to tell a user whose table fits no profile."""

import json
import shlex
from collections.abc import Sequence
from dataclasses import replace

import polars as pl

from knockon.errors import InputError
from knockon.ingest.files.header import Header, column_key
from knockon.ingest.files.sources import Source
from knockon.ingest.files.tables import listed_names, rows_below
from knockon.ingest.logs.guessing import Guess, guesses
from knockon.ingest.logs.log import lacks_dates, read_log
from knockon.ingest.logs.profiles import PLAIN, Candidate, candidates, spec_columns
from knockon.ingest.runs.batches import NOTHING_KNOWN, read_batch
from knockon.ingest.runs.preview import first_run
from knockon.settings.ingest import LogField

_SAMPLE_ROWS = 5000
_NEEDS = (
    "A running log needs service_date, train, station, and some of planned_arrival, "
    "actual_arrival, planned_departure and actual_departure."
)


def unknown_layout(
    source: Source, header: Header, layouts: Sequence[Candidate], zone: str | None
) -> str:
    """The columns found, and a mapping that has been tried on the first rows."""
    found = f"unknown layout. Its columns are: {listed_names(header)}."
    nearest = max(reversed(layouts), key=lambda one: header.count(_columns(one)))
    named = [name for field in nearest.insisted for name in _columns(nearest, field)]
    if missing := sorted(name for name in named if not header.has(name)):
        return f"{found} The mapping names {', '.join(missing)}, which it lacks."
    if nearest.name != PLAIN and header.count(_columns(nearest)) > len(_columns(nearest)) / 2:
        conditions = [nearest.profile.rows, *nearest.profile.only_if.values()]
        wanted = [*_columns(nearest), *(name for one in conditions for name in one)]
        missing = [name for name in dict.fromkeys(wanted) if not header.has(name)]
        found += f" It is like {nearest.name}, but lacks {', '.join(missing)}."
    header = _first_rows(header)
    faults = []
    for guess in guesses(_sample(source, header), zone or "UTC"):
        try:
            return f"{found}\n\n{_offer(guess, _tried(source, header, guess, zone), zone)}"
        except InputError as error:
            faults.append(f" The likeliest mapping, {_options(guess)}, fails: {error.cause}.")
    return f"{found} {_NEEDS}{''.join(faults[:1])} Name them with --map FIELD=COLUMN."


def _first_rows(header: Header) -> Header:
    return replace(
        header, below=lambda columns: header.below(columns).head(_SAMPLE_ROWS), open_ended=False
    )


def _sample(source: Source, header: Header) -> pl.DataFrame:
    keys = header.keys
    names = [
        name for name, key in zip(header.names, keys, strict=True) if key and keys.count(key) == 1
    ]
    if not names:
        return pl.DataFrame()
    rows = rows_below(source, header, {f"column {n}": name for n, name in enumerate(names)})
    return pl.DataFrame({name: rows[f"column {n}"] for n, name in enumerate(names)})


def _tried(source: Source, header: Header, guess: Guess, zone: str | None) -> str:
    """The first run as it would load. A mapping that does not work raises its fault."""
    settings = source.settings
    # Which way round the dates are has no bearing on which columns hold them.
    source = replace(
        source,
        settings=settings.model_copy(update={"date_order": settings.date_order or "day-first"}),
    )
    mapping = {str(field): name for field, name in guess.items()}
    plain = next(one for one in candidates(settings, mapping) if one.name == PLAIN)
    profile = plain.fitted(header)
    if not profile or lacks_dates(log := read_log(source, header, PLAIN, profile)):
        raise InputError(source.name, "it lacks a date or a time")
    batch = read_batch([log], NOTHING_KNOWN, zone or "UTC", settings)
    if isinstance(account := batch.accounts[0], InputError):
        raise account
    if batch.runs.is_empty() or 4 * account.rejects.height > account.rows_read:
        raise InputError(source.name, account.message() or "it gives no events")
    return first_run(batch.runs, zone or "UTC")


def _offer(guess: Guess, run: str, zone: str | None) -> str:
    profile = [
        *(["[ingest.profiles.ours]", f"zone = {json.dumps(zone)}"] if zone else []),
        "[ingest.profiles.ours.columns]",
        *(f"{field} = {json.dumps(name, ensure_ascii=False)}" for field, name in guess.items()),
    ]
    return "\n\n".join(
        [
            f"This mapping reads its first rows. {run}",
            "To keep it, for the inbox too, paste this profile into knockon.toml:",
            "\n".join(profile),
            f"Or check and try: {_options(guess)}",
        ]
    )


def _options(guess: Guess) -> str:
    return " ".join(
        f"--map {shlex.quote(f'{field}={name}')}"
        for field, name in guess.items()
        if column_key(name) != column_key(field)
    )


def _columns(candidate: Candidate, field: LogField | None = None) -> list[str]:
    specs = candidate.profile.columns
    chosen = [specs[field]] if field else specs.values()
    return list(dict.fromkeys(name for spec in chosen for name in spec_columns(spec)))
