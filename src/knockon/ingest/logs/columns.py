"""What one column of an unknown table may be, by its name and by its values."""

import re
from dataclasses import dataclass

import polars as pl

from knockon.clock import DAY_S
from knockon.ingest.files import values
from knockon.ingest.logs.zones import to_wall

# Each is looked for in a name's words, in lower case with spaces between them.
SIDES = {
    "planned": r"plan|sched|\bsch|book|timetable|aimed|soll|prévu|prevu|th[eé]or|program|advertis"
    r"|gbtt|wtt|\b[spw]t[ad]\b|\bpt\b",
    "actual": r"\bact(?!iv)|actual|real|réel|reel|\bobs|\bist|effe|faktisk|werkelijk|measur|record"
    r"|\bat[ad]\b",
}
KINDS = {
    "arrival": r"\barr|arriv|\bank|aank|lleg|\ban\b|\b[spwa]?ta\b",
    "departure": r"\bdep|depart|dép|\babf|\bavg|vertrek|parten|sali|\bab\b|\b[spwa]?td\b",
}
_ESTIMATE = r"estim|expect|predict|forecast|progno|\bet[ad]?\b|\best\b"
_NO_EVENT = (
    r"creat|updat|modif|fetch|poll|pull|scrap|insert|issued|origin|start|headway|travel|dwell"
)
_DELAY = r"delay|\blate|versp|retard|ritardo|retraso|vertraging|försening|forsinkelse|diff"
_COUNTER = r"seq|order|index|\bidx|count|\bnum of|position|unnamed|\brow\b"


@dataclass(frozen=True, eq=False)
class Column:
    name: str
    cells: pl.Series
    filled: pl.Series  # each different value once

    def says(self, pattern: str) -> bool:
        return says(self.name, pattern)

    def reads_as(self, read: pl.Series) -> bool:
        return 0 < 0.9 * len(read) <= read.count()


def says(name: str, pattern: str) -> bool:
    words = re.sub(r"[\W_]+", " ", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)).lower().strip()
    return re.search(pattern, words) is not None


def is_kind(column: Column) -> bool:
    # A lone letter that never changes may mean anything.
    is_telling = len(column.filled) > 1 or len(column.filled[0]) > 1
    return is_telling and column.reads_as(values.kinds(column.filled))


def is_delay(column: Column) -> bool:
    is_own = column.says(_DELAY) and not column.says(
        f"{_ESTIMATE}|max|mean|avg|total|cause|reason|code"
    )
    return is_own and column.reads_as(values.numbers(column.filled))


def _moments(text: pl.Series) -> pl.DataFrame:
    return values.moments(values.seconds_as_clocks(text) if values.counts_seconds(text) else text)


def miss_s(one: Column, plan: Column, zone: str) -> float:
    """How far its clock is from the plan's, in all but the worst rows."""

    def clocks_s(column: Column) -> pl.Series:
        days, clock_s, offset_s = _moments(column.cells)
        utc_s = days.cast(pl.Int64) * DAY_S + clock_s - offset_s
        return to_wall(utc_s, zone).fill_null(clock_s)

    apart_s = (clocks_s(one) - clocks_s(plan) + DAY_S // 2) % DAY_S - DAY_S // 2
    misses = apart_s.abs().drop_nulls().sort()
    return float(misses[int(0.9 * len(misses))]) if len(misses) else 0


def named(column: Column, patterns: dict[str, str]) -> str | None:
    return next((word for word, pattern in patterns.items() if column.says(pattern)), None)


def unit(delay: Column) -> str:
    if delay.says(r"min|\bm$") or delay.says(r"sec|sek|\bs$"):
        return "min" if delay.says(r"min|\bm$") else "s"
    sizes = values.numbers(delay.cells).abs().drop_nulls()
    late = sizes.filter(sizes > 0)
    return "s" if len(late) and 2 * (late >= 30).sum() > len(late) else "min"


def is_time(column: Column) -> bool:
    if column.says(f"{_ESTIMATE}|{_NO_EVENT}|{_DELAY}|platform|track|cancel|{_COUNTER}"):
        return False
    text = column.filled
    # A bare number is a time only under a time's name.
    has_times_name = named(column, SIDES) or named(column, KINDS) or column.says("time|zeit")
    if not (has_times_name or text.str.contains(r"\d:\d\d").any()):
        return False
    clocks = _moments(text)["clock_s"]
    return column.reads_as(clocks) and bool((clocks != 0).any())


def roundness(column: Column) -> float:
    clocks = _moments(column.filled)["clock_s"].drop_nulls()
    return sum(int((clocks % step_s == 0).sum()) for step_s in (60, 300)) / max(len(clocks), 1)


def is_date(column: Column) -> bool:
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


def is_label(column: Column) -> bool:
    """A name or a code, unlike a time, a measure, a flag or a counter."""
    text = column.filled
    is_flag = column.reads_as(values.flags(text)) and not column.reads_as(values.integers(text))
    is_measure = text.str.contains(
        r"^-?\d+[.,]\d*[1-9]|^-\d{1,5}$|(^|[ T])\d\d?:\d\d(:\d\d)?([.+Z ]|$)|^[\[{]"
    ).any()
    return not (is_flag or is_measure or column.says(f"{_COUNTER}|{_DELAY}|{_ESTIMATE}"))
