"""A load's files as the warehouse keeps them, so that it can be replayed once they are gone."""

import hashlib
from collections.abc import Iterable, Mapping
from functools import partial

import polars as pl
import pyarrow as arrow

from knockon.ingest.files.sources import Source
from knockon.ingest.realtime.listener import FORMAT
from knockon.ingest.realtime.snapshots import Snapshot, read_snapshot
from knockon.settings.ingest import IngestSettings
from knockon.warehouse.connection import Connection, select
from knockon.warehouse.loads import load_contents

Kept = dict[str, object]  # a row of the table load_contents, less its load and zone


def packed(sources: Iterable[Source]) -> list[Kept]:
    return [
        {"file": one.name, "sheet": one.sheet, "content": _packed(one.stored())}
        | {"settings": one.settings.model_dump_json()}
        for one in sources
    ]


def unpacked(contents: pl.DataFrame) -> list[Source]:
    return [
        Source(
            file,
            partial(_unpacked, content),
            IngestSettings.model_validate_json(settings),
            sheet=sheet,
        )
        for file, sheet, content, settings in contents[
            "file", "sheet", "content", "settings"
        ].rows()
    ]


def last_snapshot(db: Connection) -> Snapshot | None:
    """The GTFS-Realtime snapshot that was loaded last."""
    query = "SELECT max(load_id) FROM loads WHERE format = ? AND unloaded_at IS NULL"
    load_id = select(db, query, [FORMAT]).item()
    return read_snapshot(unpacked(load_contents(db, load_id))[0]) if load_id else None


def feed_fingerprint(feed: Mapping[str, Source], all_modes: bool) -> str:
    parts = [stem + source.fingerprint() for stem, source in sorted(feed.items())]
    return digest(*parts, f"all modes: {all_modes}")


def digest(*parts: str) -> str:
    return hashlib.sha256("".join(parts).encode()).hexdigest()


def _packed(data: bytes) -> bytes:
    sink = arrow.BufferOutputStream()
    with arrow.CompressedOutputStream(sink, "zstd") as stream:
        stream.write(data)
    return bytes(sink.getvalue())


def _unpacked(content: bytes) -> bytes:
    return bytes(arrow.input_stream(arrow.py_buffer(content), compression="zstd").read())
