"""Parquet, JSON and JSON Lines. A nested field is the column parent_child."""

import io
import json
from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

import polars as pl

from knockon.errors import InputError
from knockon.ingest.files.header import NOTHING, Header, numbered
from knockon.ingest.files.sources import Source
from knockon.ingest.files.unpacking import too_deep
from knockon.ingest.files.values import clock_text

Record = dict[str, Any]


def parquet_headers(source: Source, data: bytes) -> Iterator[Header]:
    names = list(_read_parquet(source, data, n_rows=0).columns)

    def below(columns: Mapping[str, int]) -> pl.DataFrame:
        cells = _read_parquet(source, data, columns=sorted({names[n] for n in columns.values()}))
        text = {name: _as_text(cells[names[number]]) for name, number in columns.items()}
        return numbered(pl.DataFrame(text), 1)

    yield Header(names, below)


def _read_parquet(source: Source, data: bytes, **choice: Any) -> pl.DataFrame:
    import pyarrow as arrow
    import pyarrow.parquet

    try:
        about = pyarrow.parquet.read_metadata(io.BytesIO(data))
        groups = [about.row_group(number) for number in range(about.num_row_groups)]
        # Runs of one value take no room even before packing, so count a byte a cell at least.
        size = max(sum(g.total_byte_size for g in groups), about.num_rows * about.num_columns)
        if size > source.settings.max_unpacked_mb * 2**20:
            limit = f"{source.settings.max_unpacked_mb:,} MB (ingest.max_unpacked_mb)"
            raise InputError(source.name, f"unpacks to more than {limit}")
        return pl.read_parquet(io.BytesIO(data), **choice)
    except (arrow.ArrowException, pl.exceptions.PolarsError, OSError) as error:
        raise InputError(source.name, f"cut off or damaged: {str(error).splitlines()[0]}") from None


def _as_text(cells: pl.Series) -> pl.Series:
    if cells.dtype.is_nested():
        encoded = pl.struct(cells.alias("cell")).struct.json_encode()
        return pl.select(encoded.str.extract(r'^\{"cell":([\[{].*)\}$')).to_series()
    if cells.dtype == pl.Duration:
        return clock_text(cells.dt.total_seconds())
    return cells.cast(pl.String, strict=False)


def json_headers(source: Source, text: bytes) -> Iterator[Header]:
    """The outermost records first, then those that wrappers hold. An empty answer has no names."""
    records, lines = _parsed(source, text)
    _check_nesting(source, records)
    if _holds_nothing(records):
        return iter([NOTHING])
    return record_headers(records, lines)


def record_headers(records: list[Record], lines: list[int] | None) -> Iterator[Header]:
    flat = [_flat(record) for record in records]
    names = list(dict.fromkeys(name for record in flat for name in record))
    children = _children(flat)
    yield Header([*names, *children], partial(_below, flat, lines, names, children))
    held = [
        [child for record in flat if _are_records(record.get(parent)) for child in record[parent]]
        for parent in dict.fromkeys(parent for parent, _ in children.values())
    ]
    for inner in sorted(held, key=lambda inner: -sum(map(len, inner))):
        yield from record_headers(inner, None)


def _holds_nothing(value: object) -> bool:
    """Trafikverket's INFO is about the answer, and no part of it."""
    if isinstance(value, dict):
        return all(_holds_nothing(inner) for name, inner in value.items() if name != "INFO")
    return isinstance(value, list) and all(map(_holds_nothing, value))


def _parsed(source: Source, text: bytes) -> tuple[list[Record], list[int] | None]:
    """The records, and their line numbers if each has a line of its own."""
    read = partial(json.loads, parse_int=str, parse_float=str, parse_constant=str)
    line = 0
    try:
        try:
            whole = read(text)
            records, lines = whole if isinstance(whole, list) else [whole], None
        except json.JSONDecodeError as error:
            if error.msg != "Extra data":
                raise
            records, lines = [], []
            for line, row in enumerate(text.split(b"\n")):
                if row.strip():
                    found = found if isinstance(found := read(row), list) else [found]
                    records += found
                    lines += [line + 1] * len(found)
    except json.JSONDecodeError as error:
        cause = f"cut off, or not valid JSON: {error.msg}"
        raise InputError(source.name, cause, f"line {line + error.lineno}") from None
    except RecursionError:
        raise too_deep(source.name, source.settings) from None
    return [record if isinstance(record, dict) else {"": record} for record in records], lines


def _check_nesting(source: Source, level: list[Any]) -> None:
    for _ in range(source.settings.max_nesting):
        inner = (item.values() if isinstance(item, dict) else item for item in level)
        level = [item for items in inner for item in items if isinstance(item, dict | list)]
        if not level:
            return
    raise too_deep(source.name, source.settings)


def _flat(record: Record, prefix: str = "") -> Record:
    flat: Record = {}
    for name, value in record.items():
        if isinstance(value, dict):
            flat |= _flat(value, f"{prefix}{name}_")
        else:
            flat[prefix + name] = value
    return flat


def _are_records(value: object) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(v, dict) for v in value)


def _children(records: list[Record]) -> dict[str, tuple[str, str]]:
    """The columns that lists of records give, each with its list and its own name."""
    return {
        f"{parent}_{name}": (parent, name)
        for record in records
        for parent, value in record.items()
        if _are_records(value)
        for name in dict.fromkeys(name for child in value for name in child)
    }


def _below(
    records: list[Record],
    lines: list[int] | None,
    names: list[str],
    children: dict[str, tuple[str, str]],
    columns: Mapping[str, int],
) -> pl.DataFrame:
    """One row a record, or one for each record in the list that the columns reach into."""
    places = [*(("", name) for name in names), *children.values()]
    wanted = [places[number] for number in columns.values()]
    parent = next((parent for parent, _ in wanted if parent), None)
    rows, numbers = [], []
    for index, record in enumerate(records):
        for child in record[parent] if parent and _are_records(record.get(parent)) else [{}]:
            holders = {"": record, parent: child}
            rows.append([_text(holders.get(held, {}).get(name)) for held, name in wanted])
            numbers.append(lines[index] if lines else len(rows))
    cells = pl.DataFrame(rows, schema=dict.fromkeys(columns, pl.String), orient="row")
    return numbered(cells, 1).with_columns(line=pl.Series(numbers, dtype=pl.Int64))


def _text(value: object) -> str | None:
    if isinstance(value, str) and not value.isascii():
        return value.encode(errors="replace").decode()  # JSON can spell half a letter.
    return (
        value
        if value is None or isinstance(value, str)
        else _text(json.dumps(value, ensure_ascii=False))
    )
