"""Profiles: which one fits a header, and the log's fields that it takes from the columns."""

import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

import polars as pl

from knockon.errors import UsageError
from knockon.ingest.files.header import Header, column_key
from knockon.settings.ingest import (
    DELAY_FIELDS,
    LOG_FIELDS,
    TIME_FIELDS,
    Condition,
    IngestSettings,
    LogField,
    Profile,
)

PLAIN = "plain"
_ONE_EVENT = ("kind", "planned", "actual", "public")
# Where a log has only public times, they are its plan.
_PLANS: list[tuple[LogField, LogField]] = [
    ("public_arrival", "planned_arrival"),
    ("public_departure", "planned_departure"),
    ("public", "planned"),
]


@dataclass(frozen=True)
class Candidate:
    name: str
    profile: Profile
    insisted: frozenset[LogField]  # a user named their columns, so a miss is a slip
    marks: list[str]  # a third of these shows that a header is the profile's, mapped or not

    def fitted(self, header: Header) -> Profile | None:
        """The profile cut down to the columns that the header has, if they make a log."""
        profile = self.profile
        if 3 * header.count(self.marks) < len(self.marks):
            return None
        columns = {
            field: " | ".join(present)
            for field, spec in profile.columns.items()
            if (present := [one for one in spec.split(" | ") if header.has_all(one.split(" + "))])
        }
        if not _has_one_event_a_row(columns):
            columns = {f: spec for f, spec in columns.items() if f not in _ONE_EVENT}
        if not any(field.startswith("planned") for field in columns):
            columns |= {plan: columns[public] for public, plan in _PLANS if public in columns}
        unguarded = {
            field for field in columns if not header.has_all(profile.only_if.get(field, ()))
        }
        needed = {"station", *self.insisted, *self._identity()}
        if unguarded & {*needed, *TIME_FIELDS} or not header.has_all(
            [*profile.rows, *profile.known_by]
        ):
            return None
        if not (needed <= set(columns) and {*TIME_FIELDS, *DELAY_FIELDS} & set(columns)):
            return None
        return profile.model_copy(
            update={
                "columns": {f: spec for f, spec in columns.items() if f not in unguarded},
                "withdrawn_if": {
                    field: condition
                    for field, condition in profile.withdrawn_if.items()
                    if field in columns and header.has_all(condition)
                },
                "skip_if": profile.skip_if if header.has_all(profile.skip_if) else {},
            }
        )

    def _identity(self) -> Iterator[LogField]:
        yield "train" if "train" in self.profile.columns else "run_id"
        if "service_date" in self.profile.columns and self.name != PLAIN:
            yield "service_date"


def candidates(settings: IngestSettings, mapping: Mapping[str, str]) -> list[Candidate]:
    """The user's profiles, the published ones, then the plain log; `mapping` amends each."""
    mapped = _checked(mapping)
    plain = Profile(columns={field: field for field in LOG_FIELDS})
    built_in = {**_published(), PLAIN: plain}
    profiles = settings.profiles | {n: p for n, p in built_in.items() if n not in settings.profiles}
    return [
        Candidate(
            name,
            _amended(name, profile, mapped),
            frozenset({*mapped, *(profile.columns if name in settings.profiles else ())}),
            [] if profile is plain else source_columns(profile),
        )
        for name, profile in profiles.items()
    ]


def source_columns(profile: Profile) -> list[str]:
    guards = [profile.only_if.get(field, {}) for field in profile.columns]
    conditions = [profile.rows, profile.skip_if, *guards, *profile.withdrawn_if.values()]
    named = [name for spec in profile.columns.values() for name in spec_columns(spec)]
    return list(dict.fromkeys([*named, *(name for one in conditions for name in one)]))


def spec_columns(spec: str) -> list[str]:
    return [name for one in spec.split(" | ") for name in one.split(" + ")]


def cell(spec: str) -> pl.Expr:
    """The text that a field's column, or columns, hold."""
    return pl.coalesce(_joined(one.split(" + ")) for one in spec.split(" | "))


def field_text(profile: Profile, field: LogField) -> pl.Expr:
    text = cell(profile.columns[field])
    if pattern := profile.patterns.get(field):
        text = text.str.extract(pattern)
    if words := profile.values.get(field):
        meanings = {word.lower(): meaning for word, meaning in words.items()}
        other = pl.lit(meanings["*"]) if "*" in meanings else text
        text = text.str.to_lowercase().replace_strict(meanings, default=other)
    if field in profile.only_if:
        text = pl.when(holds(profile.only_if[field])).then(text)
    if field in profile.withdrawn_if:
        text = pl.when(~holds(profile.withdrawn_if[field])).then(text)
    return text


def holds(condition: Condition) -> pl.Expr:
    return pl.all_horizontal(
        column(name).is_not_null() if "*" in words else _is_among(column(name), words)
        for name, words in condition.items()
    )


def column(name: str) -> pl.Expr:
    return pl.col(held_as(name))


def held_as(name: str) -> str:
    """A source's column in a frame, where it must not pass for `line` or for a pattern."""
    return f"column {column_key(name)}"


def _is_among(text: pl.Expr, words: list[str]) -> pl.Expr:
    return text.str.contains(f"(?i)^(?:{'|'.join(map(pl.escape_regex, words))})$").fill_null(False)


def _has_one_event_a_row(columns: Mapping[LogField, str]) -> bool:
    times = set(columns) & set(TIME_FIELDS)
    return "kind" in columns and (not times or bool(times & set(_ONE_EVENT)))


def _joined(names: list[str]) -> pl.Expr:
    """A date and a time. A date alone is no time, and a spreadsheet's date has a midnight."""
    *dates, last = map(column, names)
    if not dates:
        return last
    parts = [date.str.replace(r"[ T]00:00:00(\.0+)?$", "") for date in dates]
    joined = pl.concat_str([*parts, last], separator=" ", ignore_nulls=True)
    return pl.when(last.is_not_null()).then(joined)


def _amended(name: str, profile: Profile, mapped: dict[LogField, str]) -> Profile:
    for field, pattern in profile.patterns.items():
        try:
            pl.Series([""]).str.extract(pattern)
        except pl.exceptions.PolarsError:
            key = f"ingest.profiles.{name}.patterns.{field}"
            raise UsageError(f"{key} is not a regular expression that Polars takes") from None
    patterns = {field: one for field, one in profile.patterns.items() if field not in mapped}
    return profile.model_copy(update={"columns": profile.columns | mapped, "patterns": patterns})


def _checked(mapping: Mapping[str, str]) -> dict[LogField, str]:
    fields = {column_key(field): field for field in LOG_FIELDS}
    for name, spec in mapping.items():
        if column_key(name) not in fields:
            raise UsageError(f"{name!r} is not a field; the fields are {', '.join(LOG_FIELDS)}")
        if not column_key(spec):
            raise UsageError(f"name the column that holds {name}, like {name}=COLUMN")
    return {fields[column_key(name)]: spec.strip() for name, spec in mapping.items()}


@cache
def _published() -> dict[str, Profile]:
    text = (files("knockon.ingest.logs") / "profiles.toml").read_text(encoding="utf-8")
    return IngestSettings.model_validate(tomllib.loads(text)).profiles
