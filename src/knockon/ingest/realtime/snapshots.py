"""One GTFS-Realtime message, as protobuf or JSON, and its trip updates as tables."""

import json
import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta
from functools import cache
from typing import Any

import polars as pl

from knockon.errors import InputError
from knockon.ingest.accounts import StrayFileError
from knockon.ingest.files.sources import PROTOBUF_SUFFIXES, Source

# A message opens with its header, and that with its version.
_PROTOBUF = re.compile(rb"\n[\x03-\x7f]\n[\x01-\x09]\d")
_JSON = re.compile(rb'(?i)"gtfs_?realtime_?version"')
_SNIFFED = 2048
_TRIPS = pl.Schema(
    dict.fromkeys(("file", "line", "direction_id", "relation", "delay_s", "made_s"), pl.Int64())
    | dict.fromkeys(("trip_id", "route_id", "start_date", "start_time", "vehicle"), pl.String())
    | dict.fromkeys(("copy_id", "copy_date", "copy_time"), pl.String())
)
_STOPS = pl.Schema(
    {"stop_id": pl.String()}
    | dict.fromkeys(("update", "stop_sequence", "relation"), pl.Int64())
    | {
        f"{kind}_{name}": pl.Int64()
        for kind in ("arrival", "departure")
        for name in ("s", "delay_s", "planned_s")
    }
)


@dataclass(frozen=True)
class Snapshot:
    file: str
    said_s: int
    message: Any

    @property
    def is_whole(self) -> bool:
        """Else it holds only what changed, and a trip that it lacks has not been dropped."""
        return not self.message.header.incrementality


@dataclass(frozen=True)
class Updates:
    """`file` counts the snapshots, `line` a snapshot's entities, and `update` all their trips."""

    trips: pl.DataFrame
    stops: pl.DataFrame


def is_snapshot(name: str, data: bytes) -> bool:
    ends = (data[:_SNIFFED] + data[-_SNIFFED:]).replace(b"\0", b"")
    is_named = name.lower().removesuffix(".gz").endswith(PROTOBUF_SUFFIXES)
    return bool(is_named or _PROTOBUF.match(data) or _JSON.search(ends))


def read_snapshot(source: Source, fetched_s: int | None = None) -> Snapshot:
    """Without a time of its own, it is as new as its newest trip, or else as its fetching."""
    message = _message(source.name, source.read())
    trips = [entity.trip_update for entity in message.entity if entity.HasField("trip_update")]
    if message.entity and not trips:
        raise StrayFileError(source.name, "GTFS-Realtime with no TripUpdates, such as positions")
    said_s = message.header.timestamp or max((one.timestamp for one in trips), default=0)
    if not (said_s := said_s or fetched_s):
        raise InputError(source.name, "it has no timestamp to tell actual times by", "header")
    limits = source.settings
    span = limits.earliest_date, date.today() + timedelta(days=limits.max_days_ahead)
    first_s, last_s = (datetime(*day.timetuple()[:3], tzinfo=UTC).timestamp() for day in span)
    if not first_s <= said_s <= last_s:
        cause = f"its timestamp, {said_s}, is no plausible number of seconds since 1970"
        raise InputError(source.name, cause, "header")
    return Snapshot(source.name, said_s, message)


def updates_of(snapshots: Sequence[Snapshot]) -> Updates:
    trips: list[tuple[object, ...]] = []
    stops: list[tuple[object, ...]] = []
    for file, snapshot in enumerate(snapshots):
        for line, entity in enumerate(snapshot.message.entity, start=1):
            if entity.HasField("trip_update") and not entity.is_deleted:
                stops += [_stop(len(trips), one) for one in entity.trip_update.stop_time_update]
                trips.append(_trip(file, line, entity.trip_update))
    said_s = pl.Series([one.said_s for one in snapshots], dtype=pl.Int64)
    return Updates(
        _frame(trips, _TRIPS)
        .with_columns(update=pl.int_range(pl.len()), said_s=pl.lit(said_s).gather("file"))
        .with_columns(made_s=pl.min_horizontal("made_s", "said_s")),
        _frame(stops, _STOPS),
    )


def _frame(rows: Sequence[tuple[object, ...]], schema: pl.Schema) -> pl.DataFrame:
    columns = zip(*rows, strict=True) if rows else [()] * len(schema)
    return pl.DataFrame(
        pl.Series(name, values, dtype)
        for (name, dtype), values in zip(schema.items(), columns, strict=True)
    )


def _trip(file: int, line: int, update: Any) -> tuple[object, ...]:
    trip, copy = update.trip, update.trip_properties
    texts = (
        *(trip.trip_id, trip.route_id, trip.start_date, trip.start_time),
        *(
            update.vehicle.id or update.vehicle.label,
            copy.trip_id,
            copy.start_date,
            copy.start_time,
        ),
    )
    return (
        *(file, line, _given(trip, "direction_id"), trip.schedule_relationship),
        *(_given(update, "delay"), min(update.timestamp, 2**62) or None, *map(_text, texts)),
    )


def _stop(update: int, stop: Any) -> tuple[object, ...]:
    """It runs for every stop of every poll, so it calls little."""
    comes, goes = stop.arrival, stop.departure
    return (
        _text(stop.stop_id),
        update,
        stop.stop_sequence or _given(stop, "stop_sequence"),
        stop.schedule_relationship,
        comes.time or None,
        comes.delay if comes.HasField("delay") else None,
        comes.scheduled_time or None,
        goes.time or None,
        goes.delay if goes.HasField("delay") else None,
        goes.scheduled_time or None,
    )


def _given(message: Any, name: str) -> int | None:
    return getattr(message, name) if message.HasField(name) else None


def _text(text: str | bytes) -> str | None:
    """Protobuf gives bytes for text that is not UTF-8."""
    return (text if isinstance(text, str) else text.decode(errors="replace")).strip() or None


def _message(name: str, data: bytes) -> Any:
    from google.protobuf import json_format
    from google.protobuf.message import DecodeError
    from google.transit.gtfs_realtime_pb2 import FeedMessage

    message = FeedMessage()
    opening = data[:64].lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n")
    try:
        if opening.startswith(b"{") and not _PROTOBUF.match(data):
            json_format.ParseDict(_respelt(json.loads(data), FeedMessage.DESCRIPTOR), message)
        else:
            message.ParseFromString(data)
    except json.JSONDecodeError as error:
        cause = f"cut off, or not valid JSON: {error.msg}"
        raise InputError(name, cause, f"line {error.lineno}") from None
    except json_format.ParseError as error:
        field = ".".join(re.findall(r"Failed to parse (\w+) field", str(error))) or "a field"
        raise InputError(name, f"not GTFS-Realtime: {field} has a wrong kind of value") from None
    except (DecodeError, ValueError, TypeError, RecursionError):
        raise InputError(name, "cut off, or not GTFS-Realtime") from None
    if not message.HasField("header"):
        raise InputError(name, "not GTFS-Realtime: it has no header" if data else "it is empty")
    return message


def _respelt(value: Any, descriptor: Any) -> Any:
    """Feeds write TripUpdate, tripUpdate or trip_update, and add fields of their own."""
    if isinstance(value, list):
        return [_respelt(item, descriptor) for item in value]
    if not isinstance(value, dict):
        return value
    found = {}
    for name, inner in value.items():
        if field := _fields(descriptor).get(name.replace("_", "").lower()):
            if field.message_type:
                found[field.name] = _respelt(inner, field.message_type)
            elif field.enum_type and isinstance(inner, str):
                found[field.name] = re.sub("(?<=[a-z])(?=[A-Z])", "_", inner).upper()
            else:
                is_text = field.type == field.TYPE_STRING and isinstance(inner, int | float)
                found[field.name] = str(inner) if is_text else inner
    return found


@cache
def _fields(descriptor: Any) -> dict[str, Any]:
    return {field.name.replace("_", ""): field for field in descriptor.fields}
