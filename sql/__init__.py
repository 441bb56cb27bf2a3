"""DuckDB migrations and queries, as .sql files."""

from importlib.resources import files
from itertools import groupby


def query(name: str) -> str:
    return (files(__name__) / f"{name}.sql").read_text(encoding="utf-8")


def migrations() -> list[str]:
    """One script a format version, in order: the files whose names start with its number."""
    parts = sorted((files(__name__) / "migrations").iterdir(), key=lambda part: part.name)
    return [
        "\n".join(part.read_text(encoding="utf-8") for part in same)
        for _, same in groupby(parts, lambda part: part.name.partition("_")[0])
    ]
