"""The night's ingest: the inbox, and any paths given."""

from collections.abc import Sequence
from datetime import timedelta
from pathlib import Path

import polars as pl

from knockon.errors import KnockonError
from knockon.home import Home
from knockon.jobs.ingest import journal, load_files
from knockon.jobs.ingest.inbox import held_back, hold_back, settled
from knockon.progress import log
from knockon.warehouse.history import night_starts
from knockon.warehouse.meta import is_simulated

_FAILURES_QUOTED = 3


def nightly(home: Home, paths: Sequence[str] = (), tz: str | None = None) -> str:
    journal.store(home)
    ready, arriving = settled(home)
    from_demo = is_simulated(home) and all(Path(path).parent == home.simulated for path in paths)
    loads = [load_files(home, paths, tz=tz, simulated=from_demo)] if paths else []
    if ready:
        loads.append(load_files(home, ready, tz=tz, found=True))
        hold_back(home, loads[-1])
    files = pl.concat(loads) if loads else None
    summary = [_account(files) if files is not None else f"There are no files in {home.inbox}."]
    summary += held_back(home)[:_FAILURES_QUOTED]
    if arriving:
        names = ", ".join(path.name for path in arriving)
        summary.append(f"Still being written, and left for the next run: {names}.")
    summary += _catching_up(home)
    if files is not None and (failures := _failures(files)):
        raise KnockonError(" ".join([*failures, *summary]))
    return " ".join(summary)


def _account(files: pl.DataFrame) -> str:
    outcomes = files.group_by("outcome").len().sort("outcome").rows()
    counts = "Files: " + ", ".join(f"{count:,} {outcome}" for outcome, count in outcomes) + "."
    rows = files.filter(outcome="loaded").select(pl.col("^rows_.*$").sum()).row(0)
    if not any(rows):
        return counts
    counts += " {:,} rows read = {:,} loaded + {:,} repeated + {:,} rejected.".format(*rows)
    cells = files["cells_set_aside"].sum()
    return f"{counts} Cells set aside: {cells:,}." if cells else counts


def _failures(files: pl.DataFrame) -> list[str]:
    failed = files.filter(outcome="failed").select("file", "message").rows()
    sentences = [
        f"{file}: {message}" + ("\n" if "\n" in message else "" if message[-1] == "." else ".")
        for file, message in failed
    ]
    for sentence in sentences[_FAILURES_QUOTED:]:
        log.error("%s", sentence)
    return sentences[:_FAILURES_QUOTED]


def _catching_up(home: Home) -> list[str]:
    starts = night_starts(home)
    hours = (starts[-1] - starts[-2]) / timedelta(hours=1) if len(starts) > 1 else 0
    if hours <= home.settings.nightly.missed_hours:
        return []
    return [
        f"A night was missed: the flow last ran {hours:.0f} hours ago, and this run catches up."
    ]
