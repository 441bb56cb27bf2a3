"""Which column of an unknown table holds which field."""

from collections.abc import Iterator
from itertools import product

import polars as pl

from knockon.ingest.files import values
from knockon.ingest.files.header import Header, column_key
from knockon.ingest.logs.columns import (
    KINDS,
    SIDES,
    Column,
    is_date,
    is_delay,
    is_kind,
    is_label,
    is_time,
    miss_s,
    named,
    roundness,
    says,
    unit,
)
from knockon.settings.ingest import LOG_FIELDS, TIME_FIELDS, LogField

Guess = dict[LogField, str]
_ABOUT = (
    r"type|class|categ|kind|status|origin|dest|final|first|last|\bfrom|\bto\b|next|prev|direction"
    r"|lat\b|lon\b"
)
_NAMES = {
    "service_date": r"service|origin|operat|betrieb|start|run|traffic",
    "station": r"station|stop|location|point|halt|bahnhof|gare|stazione|estaci|tiploc|stelle"
    r"|crs|place|asema",
    "train": r"train|zug|tren|trein|tåg|\btog|juna|headcode|service|trip|journey|fahrt|\brun|ride",
}
_EXTRAS: dict[LogField, str] = {
    "platform": r"platform|gleis|\btrack|spoor|binario",
    "operator": r"operator|company|\btoc\b|betreiber|carrier",
    "train_class": r"(train|service|product) (type|class|categ)|gattung|^(category|product)$",
    "vehicle": r"vehicle|\bunit\b|fahrzeug",
    "cause": r"cause|reason|ursache",
}
_PAIRS_TRIED = 4
col = pl.col


def looks_like_a_log(header: Header) -> bool:
    """By its names alone."""

    def has(*patterns: str) -> bool:
        return any(all(says(name, pattern) for pattern in patterns) for name in header.names)

    others = (*_NAMES.values(), "date|day|datum|tag")[1:]
    return any(map(has, SIDES.values())) and sum(map(has, others)) >= 2


def guesses(sample: pl.DataFrame, zone: str) -> Iterator[Guess]:
    """The likeliest first. `sample` has a table's first rows, under their own names."""
    columns = [
        Column(cells.name, cells, filled)
        for cells in sample
        if len(filled := cells.filter(~cells.is_in(values.BLANKS)).unique(maintain_order=True))
    ]
    own = {column_key(one.name): one.name for one in columns}
    guess: Guess = {
        field: own[column_key(field)] for field in LOG_FIELDS if column_key(field) in own
    }

    def free() -> list[Column]:
        return [one for one in columns if one.name not in guess.values()]

    for field, name in _times(free(), guess, zone):
        guess.setdefault(field, name)
    dates = [one for one in free() if is_date(one)]
    timed_on = _days(sample, guess)
    for one in sorted(
        dates, key=lambda one: (-_agreement(one, timed_on), not one.says(_NAMES["service_date"]))
    )[:1]:
        guess.setdefault("service_date", one.name)
    for field, name in _extras(free()):
        guess.setdefault(field, name)
    labels = [one for one in free() if one not in dates and is_label(one)]
    trains, stations = (
        [one for one in columns if one.name == guess[field]] if field in guess else labels
        for field in ("train", "station")
    )
    days = _days(sample, guess)
    kinds = sample[guess["kind"]] if "kind" in guess else None
    pairs = [
        (train, station) for train, station in product(trains, stations) if train is not station
    ]
    pairs.sort(key=lambda pair: -_fit(pair[0], pair[1], days, kinds))
    for train, station in pairs[:_PAIRS_TRIED]:
        guess |= {"train": train.name, "station": station.name}
        yield {field: guess[field] for field in LOG_FIELDS if field in guess}


def _times(columns: list[Column], given: Guess, zone: str) -> Iterator[tuple[LogField, str]]:
    """The times, and the kind or the delays that go with them."""
    timed = [one for one in columns if is_time(one)]
    kinds = [one for one in columns if is_kind(one)]
    names_kinds = any(named(one, KINDS) for one in timed)
    by_row = "kind" in given or bool(kinds and not names_kinds)
    if by_row and kinds:
        yield "kind", kinds[0].name
    has_actuals = any(field.startswith("actual") for field in given)
    for kind in [None] if by_row else KINDS:
        own = [one for one in timed if by_row or (named(one, KINDS) or "arrival") == kind]
        plan = _plan(
            [one for one in own if named(one, SIDES) or named(one, KINDS) or not names_kinds]
        )
        actual = _actual([one for one in own if one is not plan], plan, zone)
        has_actuals |= actual is not None
        for side, one in (("planned", plan), ("actual", actual)):
            if one:
                yield _field(f"{side}_{kind}" if kind else side), one.name
    for one in () if has_actuals else filter(is_delay, columns):
        prefix = f"{of}_" if (of := named(one, KINDS)) else ""
        yield _field(f"{prefix}delay_{unit(one)}"), one.name


def _plan(times: list[Column]) -> Column | None:
    """It changes from row to row, unlike when a run was planned, and is rounder than the actual."""
    if planned := [one for one in times if named(one, SIDES) == "planned"]:
        return max(planned, key=lambda one: len(one.filled))
    return max((one for one in times if not named(one, SIDES)), key=roundness, default=None)


def _actual(times: list[Column], plan: Column | None, zone: str) -> Column | None:
    """One that is named so, else the most precise of those that keep near the plan."""
    stated = [one for one in times if named(one, SIDES) == "actual"]
    if stated or not plan:
        return max(stated, key=lambda one: len(one.filled), default=None)
    misses = {one: miss_s(one, plan, zone) for one in times if not named(one, SIDES)}
    near = (one for one in misses if 0 < misses[one] < 3600)
    return min(near, key=lambda one: (round(roundness(one), 1), misses[one]), default=None)


def _field(name: str) -> LogField:
    return next(field for field in LOG_FIELDS if field == name)


def _agreement(column: Column, timed_on: pl.Series) -> int:
    """The share of rows, in fifths, whose time is on this date or the next."""
    days = (timed_on - values.dates(column.cells)).dt.total_days()
    return round(5 * int(days.is_between(0, 1).sum()) / len(days))


def _extras(columns: list[Column]) -> Iterator[tuple[LogField, str]]:
    for one in columns:
        if one.says(r"^(?!.*\bpart).*(cancel|ausfall|annul)") and one.reads_as(
            values.flags(one.filled)
        ):
            name = f"{kind}_cancelled" if (kind := named(one, KINDS)) else "cancelled"
            yield _field(name), one.name
        elif one.says(r"seq|order") and one.reads_as(values.integers(one.filled)):
            yield "sequence", one.name
        elif not one.says("chang"):
            yield from [(field, one.name) for field, words in _EXTRAS.items() if one.says(words)][
                :1
            ]


def _days(sample: pl.DataFrame, guess: Guess) -> pl.Series:
    dated = [guess[field] for field in ("service_date", *TIME_FIELDS) if field in guess]
    dates = (values.dates(sample[name]) for name in dated)
    return sample.select(pl.coalesce(*dates, pl.lit(None, pl.Date))).to_series()


def _fit(train: Column, station: Column, days: pl.Series, kinds: pl.Series | None) -> float:
    """A run calls at several stations, each of them once, and its train runs on other days too."""
    rows = pl.DataFrame(
        {"day": days, "train": train.cells, "station": station.cells, "kind": kinds}
    )
    is_numeric = col("station").str.contains(r"^\d+$")
    number = col("station").cast(pl.Int64, strict=False)
    once, travels, shared, recurs, together, counts, numeric, filled = (
        rows.select(
            once=pl.struct(pl.all()).n_unique() / pl.len(),
            travels=(col("station").n_unique().over("day", "train") > 1).mean(),
            shared=col("station").is_duplicated().mean(),
            recurs=(col("day").n_unique().over("train") > 1).mean(),
            together=(col("train") == col("train").shift()).mean(),
            counts=(number.diff() == 1).fill_null(False).mean(),
            numeric=is_numeric.mean(),
            filled=(col("train").is_not_null() & col("station").is_not_null()).mean(),
        )
        .fill_null(0)
        .row(0)
    )
    by_name = sum(
        2 * one.says(_NAMES[field]) - 2 * one.says(_ABOUT) - one.says(_NAMES[other])
        for one, field, other in ((train, "train", "station"), (station, "station", "train"))
    ) + 0.5 * train.says(r"num|\bnr|\bno\b|code")
    by_values = 3 * once + travels + shared + recurs + together / 2 - 3 * counts - numeric / 2
    return float(by_name + by_values + 3 * filled)
