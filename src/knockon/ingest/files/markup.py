"""Flat XML: an element's attributes, and the elements in it that hold only text, are a record."""

import codecs
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from knockon.errors import InputError
from knockon.ingest.files.header import NOTHING, Header
from knockon.ingest.files.records import Record, record_headers
from knockon.ingest.files.sources import Source
from knockon.ingest.files.unpacking import too_deep

_DECLARATION = re.compile(rb"\s*<\?xml[^>]*encoding=.([\w-]+)")


@dataclass
class _Element:
    line: int
    record: Record
    text: list[str] = field(default_factory=list)


def declared_encoding(data: bytes) -> str | None:
    """The code page that a file names, other than Unicode, which is told from the bytes."""
    name = found[1].decode() if (found := _DECLARATION.match(data)) else "utf-8"
    try:
        return None if codecs.lookup(name).name.startswith("utf") else name
    except LookupError:
        return None


def xml_headers(source: Source, text: bytes) -> Iterator[Header]:
    """One for each kind of element, the commonest first."""
    kinds = xml_records(source, text)
    if not kinds:
        yield NOTHING
    for found in sorted(kinds.values(), key=len, reverse=True):
        yield from record_headers([record for _, record in found], [line for line, _ in found])


def xml_records(source: Source, text: bytes) -> dict[str, list[tuple[int, Record]]]:
    """The records of each tag in this UTF-8 text, with their lines."""
    parser = expat.ParserCreate("utf-8")
    path = [_Element(0, {})]
    kinds = defaultdict(list)

    def start(_: str, attributes: dict[str, str]) -> None:
        if len(path) > source.settings.max_nesting:
            raise too_deep(source.name, source.settings)
        own = {k: v for k, v in attributes.items() if not k.startswith(("xmlns", "xsi:"))}
        path.append(_Element(parser.CurrentLineNumber, own))

    def end(tag: str) -> None:
        element, name = path.pop(), tag.rpartition(":")[2]
        if element.record:
            kinds[name].append((element.line, element.record))
        else:
            path[-1].record[name] = "".join(element.text)

    def refuse_entities(*_: object) -> None:
        raise InputError(source.name, "XML with a DOCTYPE, whose entities are not safe to read")

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = lambda part: path[-1].text.append(part)
    parser.StartDoctypeDeclHandler = refuse_entities
    try:
        parser.Parse(text.lstrip(), True)
    except expat.ExpatError as error:
        raise InputError(source.name, f"cut off, or not valid XML: {error}") from None
    return kinds
