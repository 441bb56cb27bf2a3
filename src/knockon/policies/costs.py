"""The cost file. costs.toml beside this module explains its keys and holds the shipped values."""

import re
import tomllib
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from importlib.resources import files
from typing import Annotated, Any, Self

import polars as pl
from pydantic import (
    ConfigDict,
    Field,
    ModelWrapValidatorHandler,
    PrivateAttr,
    StringConstraints,
    model_validator,
)

from knockon.settings.section import Section

Positive = Annotated[float, Field(gt=0, le=1e15)]
Amount = Annotated[float, Field(ge=0, le=1e15)]
Life = Annotated[float, Field(ge=1, le=200)]


class _Table(Section):
    # Strict, or `true` would be 1 and "1.500" one and a half.
    model_config = ConfigDict(strict=True, allow_inf_nan=False)


class Trains(_Table):
    passengers: Amount
    mass_t: Positive
    acceleration_ms2: float = Field(gt=0, le=3)


class TrainClass(_Table):
    passengers: Amount | None = None
    mass_t: Positive | None = None
    acceleration_ms2: float | None = Field(None, gt=0, le=3)


class Operating(_Table):
    stop: Amount
    train_km: Amount
    train_hour: Amount
    energy: Amount


class _Investment(_Table):
    capital: Positive
    life_years: Life


class Works(_Investment):
    yearly: Amount


class FasterAcceleration(_Investment):
    seconds_per_start: float = Field(gt=0, le=120)
    added_ms2: float = Field(ge=0, le=3)


class FewerStops(_Table):
    seconds_per_stop: float = Field(ge=0, le=600)
    lost_fares: Positive
    passengers: Amount
    extra_minutes: Amount


class TimetableChange(_Investment):
    supplement_percent: float = Field(gt=0, le=50)


class AddedTrains(_Investment):
    trains_per_day: int = Field(ge=1, le=100)
    longest_wait_minutes: Amount


class CrossingUpgrade(_Table):
    capital_open: Positive
    capital_lights: Positive
    yearly: Amount
    life_years: Life


class DoubleTrack(_Table):
    capital_per_km: Positive
    yearly_per_km: Amount
    life_years: Life


class Costs(_Table):
    checked: bool
    currency: Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=20)]
    value_of_time: Positive
    timetabled_share: float = Field(ge=0, le=1)
    discount_percent: float = Field(ge=0, le=50)
    days_per_year: float = Field(ge=1, le=366)
    trains: Trains
    classes: dict[str, TrainClass]
    operating: Operating
    faster_acceleration: FasterAcceleration
    fewer_stops: FewerStops
    timetable_change: TimetableChange
    added_trains: AddedTrains
    junction_priority: Works
    crossing_upgrade: CrossingUpgrade
    more_sidings: Works
    double_track: DoubleTrack

    _as_shipped: list[str] = PrivateAttr()

    @model_validator(mode="wrap")
    @classmethod
    def _over_shipped(cls, given: Any, validate: ModelWrapValidatorHandler[Self]) -> Self:
        if not given:
            raise ValueError(
                "holds no value; `knockon policies --write-costs` writes a file to edit"
            )
        given, shipped = _plain_keys(given), tomllib.loads(shipped_costs())
        costs = validate(_merged(shipped, given))
        own, in_use = dict(_leaves(given)), dict(_leaves(costs.model_dump()))
        costs._as_shipped = [
            key
            for key, value in _leaves(shipped)
            if key not in ("checked", "currency")
            and in_use.get(key) == value
            and not (costs.checked and key in own)
        ]
        return costs

    @classmethod
    def shipped(cls) -> Self:
        return cls.model_validate(tomllib.loads(shipped_costs()))

    def as_shipped(self, tables: Iterable[str], classes: Iterable[str]) -> list[str]:
        """The keys that are still illustrative: of the top, these tables, and these classes."""
        wanted = {"", "trains", *tables, *(f"classes.{plain_key(name)}" for name in classes)}
        return [key for key in self._as_shipped if key.rpartition(".")[0] in wanted]

    @property
    def own_classes(self) -> set[str]:
        """Those of which the user has changed something."""
        return {
            name
            for name, values in self.classes.items()
            for key in values.model_fields_set
            if f"classes.{name}.{key}" not in self._as_shipped
        }

    def of_class(self, name: str, classes: Iterable[str]) -> pl.Expr:
        """One of the keys of [trains], for each row's `train_class`."""
        values = {train_class: getattr(self.train(train_class), name) for train_class in classes}
        return pl.col("train_class").replace_strict(values, return_dtype=pl.Float64)

    def train(self, train_class: str) -> Trains:
        own = self.classes.get(plain_key(train_class), TrainClass())
        return self.trains.model_copy(update=own.model_dump(exclude_none=True))

    def annuity(self, capital: float, life_years: float) -> float:
        """The yearly amount that is worth as much as spending `capital` now."""
        rate = self.discount_percent / 100
        if rate < 1e-9:
            return capital / life_years
        return float(capital * rate / (1 - (1 + rate) ** -life_years))

    def start_energy(self, train_class: str, acceleration_ms2: float) -> float:
        """Equation 5, for one start."""
        return self.train(train_class).mass_t * acceleration_ms2 * self.operating.energy

    def running(self, km: float, minutes: float) -> float:
        """Equation 4, and the crew's time."""
        return km * self.operating.train_km + minutes / 60 * self.operating.train_hour


def shipped_costs() -> str:
    """The commented cost file."""
    return files(__package__).joinpath("costs.toml").read_text(encoding="utf-8")


def plain_key(name: str) -> str:
    return re.sub(r"[\s_-]+", "_", unicodedata.normalize("NFC", name).strip().lower())


def _plain_keys(table: Mapping[str, Any], path: str = "") -> dict[str, Any]:
    plain: dict[str, Any] = {}
    for name, value in table.items():
        if (key := plain_key(name)) in plain:
            raise ValueError(f"key {path}{key} is given twice")
        plain[key] = _plain_keys(value, f"{path}{key}.") if isinstance(value, dict) else value
    return plain


def _merged(shipped: Mapping[str, Any], given: Mapping[str, Any]) -> dict[str, Any]:
    return dict(shipped) | {
        key: _merged(shipped[key], value)
        if isinstance(value, dict) and isinstance(shipped.get(key), dict)
        else value
        for key, value in given.items()
    }


def _leaves(table: Mapping[str, Any], path: str = "") -> Iterator[tuple[str, Any]]:
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _leaves(value, f"{path}{key}.")
        else:
            yield path + key, value
