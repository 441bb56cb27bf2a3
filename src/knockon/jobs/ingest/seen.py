"""Files that have come before: which are left alone, and which are loaded again."""

from collections import Counter
from collections.abc import Collection, Mapping
from pathlib import Path, PurePosixPath

from knockon.ingest.files.sources import Source
from knockon.ingest.timetables.finding import gtfs_feeds
from knockon.warehouse.connection import Connection
from knockon.warehouse.loads import TIMETABLE_FORMATS, Load, is_log, share_runs


class Seen:
    def __init__(self, loads: list[Load], paths: Mapping[Path, list[Source]], found: bool) -> None:
        """`paths` are this call's, with their files. Nobody asked for those `found`."""
        self._loads = loads
        sources = [source for within in paths.values() for source in within]
        self._names = Counter(source.short_name for source in sources)
        self._names.update(PurePosixPath(feed).name for feed in gtfs_feeds(sources))
        self._asked: set[str] = set()
        held = {load["file"] for load in loads if not load["unloaded_at"]}
        for path, within in () if found else paths.items():
            files = {*gtfs_feeds(within), *(source.name for source in within)}
            # A folder that is swept for new files does not ask for its old ones.
            if path.is_file() or path.as_posix() in files or held.isdisjoint(files):
                self._asked |= files
        # A load that holds comes before one that was taken back, and a newer before an older.
        in_order = sorted(loads, key=lambda load: load["unloaded_at"] is None)
        self._by_fingerprint = {load["fingerprint"]: load for load in in_order}

    def load_of(self, *fingerprints: str) -> Load | None:
        found = [load for one in fingerprints if (load := self._by_fingerprint.get(one))]
        return min(found, key=lambda load: load["unloaded_at"] is not None, default=None)

    def add(self, fingerprint: str, format: str) -> None:
        """A file that this call has loaded."""
        blank = dict.fromkeys(("load_id", "limits", "unloaded_at"))
        self._by_fingerprint[fingerprint] = blank | {"format": format}

    def is_asked_for(self, file: str) -> bool:
        return file in self._asked

    def rivals(self, load: Load, file: str, name: str) -> list[Load]:
        """The later loads that may have overwritten this one, and that this call will not repeat.

        Unless it was asked for, a file only counts as put back if it lies where they did.
        """
        if load["load_id"] is None:
            return []
        asked = self.is_asked_for(file)
        return [
            later
            for later in self._loads
            if (asked or later["name"] == name)
            and _may_overwrite(later, load)
            and self._names[_name(later)] <= (_name(later) == name)
            and (asked or _place(later["file"]) == _place(file))
        ]


def is_overwritten(db: Connection, load: Load, rivals: Collection[Load]) -> bool:
    """Only of logs is it known which runs they spoke of, and only since format 2."""
    if not (is_log(load) and load["name"]):
        return True
    return share_runs(db, load["load_id"], [later["load_id"] for later in rivals])


def _may_overwrite(later: Load, load: Load) -> bool:
    if _kind(later) != _kind(load):
        return False
    if later["unloaded_at"]:
        # A load of format 1 takes its service dates with it, and what others said of them.
        return not later["name"] and not load["name"]
    return bool(later["load_id"] > load["load_id"])


def _kind(load: Load) -> str:
    if is_log(load):
        return "log"
    return "timetable" if load["format"] in TIMETABLE_FORMATS else str(load["format"])


def _name(load: Load) -> str:
    return str(load["name"] or PurePosixPath(load["file"]).name)


def _place(file: str) -> tuple[str, ...]:
    # No more than its own folder, since the home may have moved.
    return PurePosixPath(file).parts[-2:]
