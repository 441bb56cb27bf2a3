"""Facts about the whole home."""

from knockon.home import Home
from knockon.warehouse.connection import Connection, fetch

# Where the champions are kept: "home" or "server".
STORE = "model_store"


def read_meta(home: Home, key: str) -> str | None:
    values = fetch(home, "SELECT value FROM meta WHERE key = ?", [key])["value"]
    return str(values[0]) if len(values) else None


def write_meta(db: Connection, key: str, value: str) -> None:
    db.execute("INSERT OR REPLACE INTO meta VALUES (?, ?)", [key, value])


def railway_zone(home: Home) -> str:
    return home.settings.zone or read_meta(home, "zone") or "UTC"


def is_simulated(home: Home) -> bool:
    return read_meta(home, "simulated") == "true"
