"""A zone's wall clock and UTC, both as seconds since 1970."""

from bisect import bisect_left
from datetime import datetime
from functools import cache

import polars as pl

from knockon.clock import DAY_S, zone_named

NO_ZONE = "its times have no zone; give one with --tz, like --tz Europe/London"
_YEAR_S = 365 * DAY_S


def to_wall(utc_s: pl.Series, zone: str) -> pl.Series:
    changes = _changes(zone, utc_s)
    return utc_s + changes["after_s"].gather(_last_passed(changes["at_s"], utc_s))


def to_utc(wall_s: pl.Series, zone: str) -> pl.DataFrame:
    """`first_s`, `second_s` and `skipped_s`.

    Only the hour that happens twice has a second instant. A time in the hour that never happens
    is read by the clock before the change, and is `skipped_s` past that change.
    """
    changes = _changes(zone, wall_s)
    begins = changes.select(pl.col("at_s") + pl.min_horizontal("before_s", "after_s")).to_series()
    change = changes[_last_passed(begins, wall_s).fill_null(0)].with_columns(wall_s=wall_s)
    wall, at, before, after = map(pl.col, ("wall_s", "at_s", "before_s", "after_s"))
    is_changing = wall < at + pl.max_horizontal(before, after)
    return change.select(
        first_s=wall - pl.when(is_changing).then(before).otherwise(after),
        second_s=pl.when(is_changing, after < before).then(wall - after),
        skipped_s=pl.when(is_changing, after > before).then(wall - before - at).otherwise(0),
    )


def _last_passed(starts: pl.Series, times: pl.Series) -> pl.Series:
    return starts.search_sorted(times.fill_null(0), side="right") - 1


def _changes(zone: str, times: pl.Series) -> pl.DataFrame:
    """The changes of offset around these times, after a first row that changes nothing."""
    years = (times // _YEAR_S).drop_nulls().unique().clip(1, 200).to_list() or [1]
    first, last = min(years) - 1, max(years) + 1
    offset_s = _offset_s(zone, first * _YEAR_S)
    rows = [row for year in range(first, last + 1) for row in _changes_in(zone, year)]
    return pl.DataFrame(
        [(-(2**60), offset_s, offset_s), *rows], ["at_s", "before_s", "after_s"], orient="row"
    )


@cache
def _changes_in(zone: str, year: int) -> list[tuple[int, int, int]]:
    changes = []
    for start in range(year * _YEAR_S, (year + 1) * _YEAR_S, DAY_S):
        if (before := _offset_s(zone, start)) != (after := _offset_s(zone, start + DAY_S)):
            day = range(start, start + DAY_S + 1)
            at = start + bisect_left(day, True, key=lambda s: _offset_s(zone, s) != before)
            changes.append((at, before, after))
    return changes


def _offset_s(zone: str, utc_s: int) -> int:
    offset = datetime.fromtimestamp(utc_s, zone_named(zone)).utcoffset()
    return int(offset.total_seconds()) if offset else 0
