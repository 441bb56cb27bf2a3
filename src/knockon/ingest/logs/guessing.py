"""Which column of an unknown table holds which field, judged by its name and by its values."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

import polars as pl

from knockon.clock import DAY_S
from knockon.ingest.files import values
from knockon.ingest.files.header import Header, column_key
from knockon.ingest.logs.zones import to_wall
from knockon.settings.ingest import LOG_FIELDS, TIME_FIELDS, LogField

Guess = dict[LogField, str]
# Each is looked for in a name's words, in lower case with spaces between them.
_SIDES = {
    "planned": r"plan|sched|\bsch|book|timetable|aimed|soll|prévu|prevu|th[eé]or|program|advertis"
    r"|gbtt|wtt|\b[spw]t[ad]\b|\bpt\b",
    "actual": r"\bact(?!iv)|actual|real|réel|reel|\bobs|\bist|effe|faktisk|werkelijk|measur|record"
    r"|\bat[ad]\b",
}
_KINDS = {
    "arrival": r"\barr|arriv|\bank|aank|lleg|\ban\b|\b[spwa]?ta\b",
    "departure": r"\bdep|depart|dép|\babf|\bavg|vertrek|parten|sali|\bab\b|\b[spwa]?td\b",
}
_ESTIMATE = r"estim|expect|predict|forecast|progno|\bet[ad]?\b|\best\b"
_NO_EVENT = (
    r"creat|updat|modif|fetch|poll|pull|scrap|insert|issued|origin|start|headway|travel|dwell"
)
_DELAY = r"delay|\blate|versp|retard|ritardo|retraso|vertraging|försening|forsinkelse|diff"
_COUNTER = r"seq|order|index|\bidx|count|\bnum of|position|unnamed|\brow\b"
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


@dataclass(frozen=True, eq=False)
class _Column:
    name: str
    cells: pl.Series
    filled: pl.Series  # each different value once

    def says(self, pattern: str) -> bool:
        return _says(self.name, pattern)

    def reads_as(self, read: pl.Series) -> bool:
        return 0 < 0.9 * len(read) <= read.count()


def looks_like_a_log(header: Header) -> bool:
    """By its names alone."""

    def has(*patterns: str) -> bool:
        return any(all(_says(name, pattern) for pattern in patterns) for name in header.names)

    others = (*_NAMES.values(), "date|day|datum|tag")[1:]
    return any(map(has, _SIDES.values())) and sum(map(has, others)) >= 2


def guesses(sample: pl.DataFrame, zone: str) -> Iterator[Guess]:
    """The likeliest first. `sample` has a table's first rows, under their own names."""
    columns = [
        _Column(cells.name, cells, filled)
        for cells in sample
        if len(filled := cells.filter(~cells.is_in(values.BLANKS)).unique(maintain_order=True))
    ]
    own = {column_key(one.name): one.name for one in columns}
    guess: Guess = {
        field: own[column_key(field)] for field in LOG_FIELDS if column_key(field) in own
    }

    def free() -> list[_Column]:
        return [one for one in columns if one.name not in guess.values()]

    for field, name in _times(free(), guess, zone):
        guess.setdefault(field, name)
    dates = [one for one in free() if _is_date(one)]
    timed_on = _days(sample, guess)
    for one in sorted(
        dates, key=lambda one: (-_agreement(one, timed_on), not one.says(_NAMES["service_date"]))
    )[:1]:
        guess.setdefault("service_date", one.name)
    for field, name in _extras(free()):
        guess.setdefault(field, name)
    labels = [one for one in free() if one not in dates and _is_label(one)]
    trains, stations = (
        [one for one in columns if one.name == guess[field]] if field in guess else labels
        for field in ("train", "station")
    )
    days = _days(sample, guess)
    kinds = sample[guess["kind"]] if "kind" in guess else None
    pairs = [
        (train, station) for train, station in product(trains, stations) if train is not station
    ]
    for train, station in sorted(pairs, key=lambda pair: -_fit(pair[0], pair[1], days, kinds))[
        :_PAIRS_TRIED
    ]:
        guess |= {"train": train.name, "station": station.name}
        yield {field: guess[field] for field in LOG_FIELDS if field in guess}


def _says(name: str, pattern: str) -> bool:
    words = re.sub(r"[\W_]+", " ", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)).lower().strip()
    return re.search(pattern, words) is not None


def _times(columns: list[_Column], given: Guess, zone: str) -> Iterator[tuple[LogField, str]]:
    """Columns that name their side come first. The others take the sides that are left."""
    timed = [one for one in columns if _is_time(one)]
    # An event's time changes from row to row, unlike the time at which its run was planned.
    variety = {one.name: len(one.filled) / one.cells.count() for one in timed}
    timed = [one for one in timed if 5 * variety[one.name] >= max(variety.values())]
    kinds = [one for one in columns if one.reads_as(values.kinds(one.filled))]
    kinds = [one for one in kinds if len(one.filled) > 1 or len(one.filled[0]) > 1]
    names_kinds = any(_named(one, _KINDS) for one in timed)
    by_row = "kind" in given or bool(kinds and not names_kinds)
    if by_row and kinds:
        yield "kind", kinds[0].name
    taken: dict[str, _Column | None] = dict.fromkeys(given)
    for side in _SIDES:
        for kind in [""] if by_row else [f"_{kind}" for kind in _KINDS]:
            fitting = [
                one
                for one in timed
                if one not in taken.values()
                and _named(one, _SIDES) in (side, None)
                and (by_row or f"_{_named(one, _KINDS) or 'arrival'}" == kind)
            ]
            if side == "planned":  # Plans are in rounder numbers than what was measured.
                fitting = [
                    one
                    for one in fitting
                    if _named(one, _SIDES) or _named(one, _KINDS) or not names_kinds
                ]
                fitting.sort(key=lambda one: -_roundness(one))
            elif plan := taken.get(f"planned{kind}"):
                misses = {one.name: _miss_s(one, plan, zone) for one in fitting}
                fitting = [
                    one for one in fitting if _named(one, _SIDES) or 0 < misses[one.name] < 3600
                ]
                fitting.sort(key=lambda one: (round(_roundness(one), 1), misses[one.name]))
            for one in sorted(fitting, key=lambda one: not _named(one, _SIDES))[:1]:
                if taken.setdefault(side + kind, one) is one:
                    yield _field(side + kind), one.name
    if not any(field.startswith("actual") for field in taken):
        for one in filter(_is_delay, columns):
            kind = f"{of}_" if (of := _named(one, _KINDS)) else ""
            yield _field(f"{kind}delay_{_unit(one)}"), one.name


def _field(name: str) -> LogField:
    return next(field for field in LOG_FIELDS if field == name)


def _is_delay(column: _Column) -> bool:
    is_own = column.says(_DELAY) and not column.says(
        f"{_ESTIMATE}|max|mean|avg|total|cause|reason|code"
    )
    return is_own and column.reads_as(values.numbers(column.filled))


def _moments(text: pl.Series) -> pl.DataFrame:
    return values.moments(values.seconds_as_clocks(text) if values.counts_seconds(text) else text)


def _miss_s(one: _Column, plan: _Column, zone: str) -> float:
    """How far its clock is from the plan's, in all but the worst rows."""

    def clocks_s(column: _Column) -> pl.Series:
        days, clock_s, offset_s = _moments(column.cells)
        utc_s = days.cast(pl.Int64) * DAY_S + clock_s - offset_s
        return to_wall(utc_s, zone).fill_null(clock_s)

    apart_s = (clocks_s(one) - clocks_s(plan) + DAY_S // 2) % DAY_S - DAY_S // 2
    misses = apart_s.abs().drop_nulls().sort()
    return float(misses[int(0.9 * len(misses))]) if len(misses) else 0


def _named(column: _Column, patterns: dict[str, str]) -> str | None:
    return next((word for word, pattern in patterns.items() if column.says(pattern)), None)


def _unit(delay: _Column) -> str:
    if delay.says(r"min|\bm$") or delay.says(r"sec|sek|\bs$"):
        return "min" if delay.says(r"min|\bm$") else "s"
    sizes = values.numbers(delay.cells).abs().drop_nulls()
    late = sizes.filter(sizes > 0)
    return "s" if len(late) and 2 * (late >= 30).sum() > len(late) else "min"


def _is_time(column: _Column) -> bool:
    if column.says(f"{_ESTIMATE}|{_NO_EVENT}|{_DELAY}|platform|track|cancel|{_COUNTER}"):
        return False
    text = column.filled
    # A bare number is a time only under a time's name.
    if not text.str.contains(r"\d[:.h]\d\d").any() or not text.str.contains(":").any():
        if not (_named(column, _SIDES) or _named(column, _KINDS) or column.says("time|zeit")):
            return False
    clocks = _moments(text)["clock_s"]
    return column.reads_as(clocks) and bool((clocks != 0).any())


def _roundness(column: _Column) -> float:
    clocks = _moments(column.filled)["clock_s"].drop_nulls()
    return sum(int((clocks % step_s == 0).sum()) for step_s in (60, 300)) / max(len(clocks), 1)


def _is_date(column: _Column) -> bool:
    is_number = column.filled.str.contains(r"^\d{5}$|^\d{9,}$").any()
    if is_number and not column.says("date|day|datum"):
        return False
    return (
        any(
            column.reads_as(values.dates(column.filled, order))
            for order in ("day-first", "month-first")
        )
        and not (values.moments(column.filled)["clock_s"] > 0).any()
    )


def _agreement(column: _Column, timed_on: pl.Series) -> int:
    """The share of rows, in fifths, whose time is on this date or the next."""
    days = (timed_on - values.dates(column.cells)).dt.total_days()
    return round(5 * int(days.is_between(0, 1).sum()) / len(days))


def _extras(columns: list[_Column]) -> Iterator[tuple[LogField, str]]:
    for one in columns:
        if one.says("cancel|ausfall|annul") and one.reads_as(values.flags(one.filled)):
            name = f"{kind}_cancelled" if (kind := _named(one, _KINDS)) else "cancelled"
            if not one.says(r"\bpart"):
                yield _field(name), one.name
        elif one.says(r"seq|order") and one.reads_as(values.integers(one.filled)):
            yield "sequence", one.name
        elif not one.says("chang"):
            yield from [(field, one.name) for field, words in _EXTRAS.items() if one.says(words)][
                :1
            ]


def _is_label(column: _Column) -> bool:
    """A name or a code, unlike a time, a measure, a flag or a counter."""
    text = column.filled
    is_flag = column.reads_as(values.flags(text)) and not column.reads_as(values.integers(text))
    is_measure = text.str.contains(
        r"^-?\d+[.,]\d*[1-9]|^-\d{1,5}$|(^|[ T])\d\d?:\d\d(:\d\d)?([.+Z ]|$)|^[\[{]"
    ).any()
    return not (is_flag or is_measure or column.says(f"{_COUNTER}|{_DELAY}|{_ESTIMATE}"))


def _days(sample: pl.DataFrame, guess: Guess) -> pl.Series:
    dated = [guess[field] for field in ("service_date", *TIME_FIELDS) if field in guess]
    dates = (values.dates(sample[name]) for name in dated)
    return sample.select(pl.coalesce(*dates, pl.lit(None, pl.Date))).to_series()


def _fit(train: _Column, station: _Column, days: pl.Series, kinds: pl.Series | None) -> float:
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
