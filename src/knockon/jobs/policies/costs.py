"""Reading the cost file, and handing out the commented one."""

from os import PathLike
from pathlib import Path
from typing import Any

import polars as pl
from pydantic import ValidationError

from knockon.errors import InputError
from knockon.files import replacing
from knockon.home import Home, HomeLike, open_home
from knockon.ingest.files import values
from knockon.ingest.files.tables import read_table
from knockon.policies.costs import Costs, plain_key, shipped_costs
from knockon.settings.toml import read_toml, refusal

COSTS_FILE = "costs.toml"
_SPREADSHEETS = (".csv", ".tsv", ".xlsx")


def write_costs(*, home: HomeLike = None) -> Path:
    """Write the commented cost file into the home, where `policies` finds it. Returns its path."""
    path = open_home(home).folder / COSTS_FILE
    if path.exists():
        raise InputError(path, "exists already, and was left as it is")
    with replacing(path) as scratch:
        scratch.write_text(shipped_costs(), encoding="utf-8")
    return path


def read_costs(home: Home, file: str | PathLike[str] | None = None) -> Costs:
    path = home.folder / COSTS_FILE if file is None else Path(file)
    if file is None and not path.exists():
        return Costs.shipped()
    if path.suffix.lower() not in _SPREADSHEETS:
        return read_toml(path, Costs)
    try:
        return Costs.model_validate(_from_spreadsheet(home, path))
    except ValidationError as error:
        raise refusal(path, error) from None


def _from_spreadsheet(home: Home, path: Path) -> dict[str, Any]:
    """Rows of `key` and `value`, with keys like double_track.life_years."""
    table = read_table(path, ("key", "value"), settings=home.settings.ingest)
    keys = table.parsed("key", lambda text: text, "a key")
    text, comma = table.rows["value"], table.header.separator == ";"
    is_number = pl.Series(
        [plain_key(key) not in ("currency", "checked") for key in keys], dtype=pl.Boolean
    )
    numbers = values.numbers(text.set(~is_number, None), decimal_comma=comma)
    given: dict[str, Any] = {}
    cells = zip(table.rows["line"], keys, text, numbers, values.flags(text), strict=True)
    for line, key, cell, number, flag in cells:
        *tables, name = key.split(".")
        within = given
        for inner in tables:
            within = within.setdefault(inner, {}) if isinstance(within, dict) else within
        if not isinstance(within, dict) or name in within:
            raise InputError(path, "is given twice", f"line {line}, key {key}")
        if number is not None:
            within[name] = int(number) if number.is_integer() else number
        else:
            within[name] = flag if plain_key(key) == "checked" and flag is not None else cell
    return given
