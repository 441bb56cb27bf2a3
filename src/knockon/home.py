"""The home: one railway's folder."""

import os
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TypeAlias

from knockon.errors import KnockonError
from knockon.settings import Settings, read_settings


@dataclass(frozen=True)
class Home:
    folder: Path

    @property
    def settings_file(self) -> Path:
        return self.folder / "knockon.toml"

    @property
    def warehouse_file(self) -> Path:
        return self.folder / "knockon.duckdb"

    @property
    def inbox(self) -> Path:
        return self.folder / "inbox"

    @property
    def mlruns(self) -> Path:
        return self.folder / "mlruns"

    @property
    def reports(self) -> Path:
        return self.folder / "reports"

    @property
    def tables(self) -> Path:
        return self.folder / "tables"

    @property
    def live(self) -> Path:
        """What `live` has heard and the warehouse has yet to take."""
        return self.folder / "live"

    @property
    def outputs(self) -> set[Path]:
        """The folders that Knockon writes to, which no search for input enters."""
        return {self.tables, self.mlruns, self.reports, self.live}

    @property
    def simulated(self) -> Path:
        """Where the demo writes its input files."""
        return self.folder / "simulated"

    @property
    def working(self) -> Path:
        """Locks, server logs and Prefect's own records: nothing that a backup needs."""
        return self.folder / ".knockon"

    @cached_property
    def settings(self) -> Settings:
        return read_settings(self.settings_file)

    @property
    def is_writable(self) -> bool:
        places = (self.folder, self.warehouse_file)
        return all(os.access(place, os.W_OK) for place in places if place.exists())

    def make(self, folder: Path) -> None:
        """Make the home, or a folder in it, to write to."""
        if not self.is_writable:
            raise KnockonError(f"{self.folder} is read-only: it can answer, but not change")
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise KnockonError(f"{folder}: cannot be made: {error.strerror}") from error


HomeLike: TypeAlias = Home | str | os.PathLike[str] | None


def open_home(home: HomeLike = None) -> Home:
    """The folder given, else KNOCKON_HOME, else the current one. Only writing to it makes it."""
    if isinstance(home, Home):
        return home
    folder = Path(home or os.environ.get("KNOCKON_HOME") or ".").expanduser().resolve()
    if folder.exists() and not folder.is_dir():
        raise KnockonError(f"{folder}: cannot be a home: it is a file")
    return Home(folder)
