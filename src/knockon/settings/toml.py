"""A TOML file that a user edits, checked against its model."""

import codecs
import re
import tomllib
from pathlib import Path
from typing import TypeVar

from pydantic import BaseModel, ValidationError

from knockon.errors import InputError

Model = TypeVar("Model", bound=BaseModel)


def read_toml(path: Path, model: type[Model]) -> Model:
    try:
        text = _text(path.read_bytes())
        return model.model_validate(tomllib.loads(text))
    except OSError as error:
        raise InputError(path, error.strerror or str(error)) from None
    except UnicodeDecodeError:
        raise InputError(path, "not text; save it as UTF-8") from None
    except tomllib.TOMLDecodeError as error:
        at = re.search(r"at line (\d+)", str(error))
        line = text.rstrip().split("\n")[: int(at[1]) if at else None][-1].strip()
        line = re.sub(r"://.*", "://...", line)  # An address may hold a secret.
        raise InputError(path, f"not valid TOML: {error}: {line[:80]}") from None
    except ValidationError as error:
        raise refusal(path, error) from None


def refusal(path: Path, error: ValidationError) -> InputError:
    """The first fault, by its dotted key."""
    fault = error.errors()[0]
    cause = fault["msg"].removeprefix("Value error, ")
    if fault["type"] == "extra_forbidden":
        cause = "there is no such key"
    elif fault["type"] not in ("missing", "value_error") and "://" not in repr(fault["input"]):
        cause += f", not {fault['input']!r}"
    key = ".".join(map(str, fault["loc"]))
    return InputError(path, cause, f"key {key}" if key else None)


def _text(raw: bytes) -> str:
    # Windows editors add a byte-order mark, or save comments in a legacy code page.
    if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return raw.decode("utf-16")
    try:
        return raw.decode("utf-8-sig")
    except UnicodeDecodeError:
        return raw.decode("cp1252")
