"""A registered model's versions. The home's own are read without MLflow, which is much quicker."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import UTC, date, datetime
from pathlib import Path

from knockon.home import Home
from knockon.tracking import database
from knockon.tracking.moving import followed, former_places, local_path
from knockon.tracking.names import WON
from knockon.tracking.store import connected, is_own

TRAINED_UNTIL = "trained_until"


@dataclass(frozen=True)
class Version:
    """One that was registered by hand has none of our tags."""

    name: str
    number: int
    registered_ms: int
    description: str
    source: str
    run_id: str
    aliases: tuple[str, ...]
    tags: Mapping[str, str]

    @property
    def registered_at(self) -> datetime:
        return datetime.fromtimestamp(self.registered_ms / 1000, UTC)

    @property
    def fingerprint(self) -> str | None:
        return self.tags.get("fingerprint")

    @property
    def trained_until(self) -> date:
        return self.day(TRAINED_UNTIL) or date.min

    @property
    def has_won(self) -> bool:
        # Format 1 said so only in words.
        said = self.description.startswith(f"Version {self.number} became champion")
        return self.tags[WON] == "true" if WON in self.tags else said

    @property
    def folder(self) -> Path | None:
        return local_path(self.source)

    def day(self, tag: str) -> date | None:
        try:
            return date.fromisoformat(self.tags.get(tag, ""))
        except ValueError:
            return None


def versions(home: Home, name: str) -> list[Version]:
    """Oldest first."""
    found = _in_home(home, name) if is_own(home) else _on_server(home, name)
    # A run's model that was registered again by hand has learnt the same days.
    learnt = {v.run_id: v.tags[TRAINED_UNTIL] for v in found if v.run_id and v.day(TRAINED_UNTIL)}
    return [
        replace(one, tags={TRAINED_UNTIL: learnt.get(one.run_id, ""), **one.tags})
        for one in sorted(found, key=lambda version: version.number)
    ]


def _in_home(home: Home, name: str) -> list[Version]:
    if not database.file(home).exists():
        return []
    with database.opened(home) as db:

        def rows(columns: str, table: str) -> list[tuple[int, ...]]:
            return db.execute(f"SELECT {columns} FROM {table} WHERE name = ?", [name]).fetchall()

        former = former_places(db, home.mlruns)  # left only in a home that is read-only
        aliases = rows("version, alias", "registered_model_aliases")
        tags = rows("version, key, value", "model_version_tags")
        stored = "version, creation_time, description, coalesce(storage_location, source), run_id"
        found = rows(f"{stored}, current_stage", "model_versions")
    return [
        Version(
            name,
            number,
            registered_ms,
            str(description or ""),
            followed(str(source), former, home.mlruns),
            str(run_id or ""),
            tuple(str(alias) for owner, alias in aliases if owner == number),
            {str(key): str(value) for owner, key, value in tags if owner == number},
        )
        for number, registered_ms, description, source, run_id, stage in found
        if str(stage) != "Deleted_Internal"
    ]


def _on_server(home: Home, name: str) -> list[Version]:
    with connected(home) as client:
        if not client.search_registered_models(f"name = '{name}'"):
            return []
        aliases = client.get_registered_model(name).aliases
        return [
            Version(
                name,
                int(row.version),
                row.creation_timestamp,
                row.description or "",
                str(row.source),
                row.run_id or "",
                tuple(alias for alias, owner in aliases.items() if int(owner) == int(row.version)),
                row.tags,
            )
            for row in client.search_model_versions(f"name = '{name}'")
        ]
