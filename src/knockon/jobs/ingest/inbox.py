"""The files that wait in the inbox."""

import shlex
import time
from pathlib import Path

import polars as pl

from knockon.home import Home
from knockon.warehouse.connection import writing
from knockon.warehouse.loads import read_held_files, replace_held_files

# What browsers, rsync and FTP servers call a file that is still on its way.
_UNFINISHED = (".part", ".partial", ".tmp", ".crdownload", ".filepart")


def settled(home: Home) -> tuple[list[Path], list[Path]]:
    """The inbox's files and folders that are ready, and those still being written."""
    home.inbox.mkdir(exist_ok=True)
    entries = sorted(path for path in home.inbox.iterdir() if not path.name.startswith("."))
    before = {entry: _state(entry) for entry in entries}
    newest = max((changed for state in before.values() for *_, changed in state), default=0)
    settle_s = home.settings.nightly.settle_s
    time.sleep(min(settle_s, max(0, newest + settle_s - time.time())))
    ready = [
        entry
        for entry in entries
        if entry.suffix.lower() not in _UNFINISHED and _state(entry) == before[entry]
    ]
    return ready, [entry for entry in entries if entry not in ready]


def hold_back(home: Home, files: pl.DataFrame) -> None:
    """Keep the reasons for those of the inbox's `files` that were held back, for the alert."""
    held = files.filter(outcome="held back").select(
        pl.col("file").str.strip_prefix(f"{home.inbox.as_posix()}/"), reason="message"
    )
    if held.height or read_held_files(home).height:
        with writing(home) as db:
            replace_held_files(db, held)


def held_back(home: Home) -> list[str]:
    """A sentence for each file that is held back, and is still in the inbox and not loaded."""
    held = ((file, reason, _on_disk(home, file)) for file, reason in read_held_files(home).rows())
    return [
        f"{file} is held back in the inbox: {reason}. Remove it, or load it with "
        f"`knockon ingest {shlex.quote(str(path))}`."
        for file, reason, path in held
        if path.exists()
    ]


def _on_disk(home: Home, file: str) -> Path:
    """The file, or the archive that it is in."""
    path = home.inbox / file
    return next((archive for archive in path.parents if archive.is_file()), path)


def _state(entry: Path) -> list[tuple[Path, int, float]]:
    state = []
    for file in (entry, *sorted(entry.rglob("*"))):
        try:
            facts = file.stat()
        except FileNotFoundError:
            continue  # renamed by its writer just now
        state.append((file, facts.st_size, facts.st_mtime))
    return state
