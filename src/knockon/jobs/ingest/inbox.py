"""The files that wait in the inbox."""

import time
from pathlib import Path

from knockon.home import Home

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


def _state(entry: Path) -> list[tuple[Path, int, float]]:
    state = []
    for file in (entry, *sorted(entry.rglob("*"))):
        try:
            facts = file.stat()
        except FileNotFoundError:
            continue  # renamed by its writer just now
        state.append((file, facts.st_size, facts.st_mtime))
    return state
