"""Write the reference pages that come from the code: `make docs`."""

import inspect
import pkgutil
import re
from collections.abc import Iterable, Iterator
from importlib import import_module
from pathlib import Path

import pandera.polars as pa

from knockon import api, flows, schemas
from knockon.schemas.events import Estimates, Line, StoredEvents
from knockon.settings.template import keys, shown, tables

MARKER = "<!-- `make docs` writes the rest of this page from the code. -->"


def settings() -> Iterator[str]:
    for name, model in tables():
        yield f"## `[{name}]`" if name else "## Top level"
        yield inspect.getdoc(model) or ""
        rows = []
        for key, field in keys(model):
            value = f"`{shown(field)}`"
            is_example = field.examples and not field.get_default(call_default_factory=True)
            rows.append(
                (f"`{key}`", f"unset; like {value}" if is_example else value, field.description)
            )
        yield _table(("Key", "Default", "Meaning"), rows)


def data_dictionary() -> Iterator[str]:
    yield from _columns("events", StoredEvents)
    yield from _columns("estimates", Estimates)
    yield from _columns("line", Line)
    for module in pkgutil.iter_modules(schemas.__path__):
        for model in vars(import_module(f"{schemas.__name__}.{module.name}")).values():
            is_model = inspect.isclass(model) and issubclass(model, pa.DataFrameModel)
            if is_model and (stored := re.match(r"`?(results\.\w+)`?: ", model.__doc__ or "")):
                yield from _columns(stored[1], model, skip=stored.end())


def python_api() -> Iterator[str]:
    for module in (api, flows):
        yield f"## `{module.__name__}`"
        for name in module.__all__:
            public = getattr(module, name)
            yield f"### `{name}`"
            if not (inspect.isclass(public) and issubclass(public, Exception)):
                yield f"    {name}{_call(inspect.signature(public))}"
            yield inspect.getdoc(public) or ""


def _call(signature: inspect.Signature) -> inspect.Signature:
    untyped = [p.replace(annotation=p.empty) for p in signature.parameters.values()]
    return inspect.Signature(untyped)


def _columns(name: str, model: type[pa.DataFrameModel], skip: int = 0) -> Iterator[str]:
    yield f"## `{name}`"
    about = (inspect.getdoc(model) or "")[skip:]
    yield about[0].upper() + about[1:]
    rows = []
    for column in model.to_schema().columns.values():
        kind = str(column.dtype).partition("(")[0].lower()
        allowed = [check.statistics.get("allowed_values", ()) for check in column.checks]
        values = ", ".join(f"`{value}`" for choice in allowed for value in choice)
        meaning = f"{column.description or ''} {values and f'One of {values}.'}".strip()
        rows.append((f"`{column.name}`", kind + ("?" if column.nullable else ""), meaning))
    yield _table(("Column", "Type", "Meaning"), rows)


def _table(header: tuple[str, ...], rows: Iterable[tuple[str | None, ...]]) -> str:
    lines = [header, ("---",) * len(header), *rows]
    return "\n".join("| " + " | ".join(cell or "" for cell in line) + " |" for line in lines)


def pages() -> Iterator[tuple[Path, str]]:
    writers = {"settings": settings, "data-dictionary": data_dictionary, "python-api": python_api}
    for name, writer in writers.items():
        page = Path(__file__).with_name(f"{name}.md")
        opening = page.read_text(encoding="utf-8").partition(MARKER)[0]
        yield page, opening + "\n\n".join([MARKER, *writer()]) + "\n"


if __name__ == "__main__":
    for page, text in pages():
        page.write_text(text, encoding="utf-8")
