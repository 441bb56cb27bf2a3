"""Splitting by service date, so that a model is never judged on its own past."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import accumulate, groupby
from statistics import median

import polars as pl

from knockon.errors import MissingInputError
from knockon.progress import log
from knockon.settings.operations import TrainingSettings

VALIDATION_SHARE = 0.2
FEWEST_DAYS = 4
FEWEST_TEST_DAYS = 2
# A date with less than this share of a day's events is a fragment: its first or last few trains.
FRAGMENT_SHARE = 0.1


@dataclass(frozen=True)
class DaySplit:
    """Tune on `fit` against `validation`, refit on both (`seen`), then score `test` once.

    Test days that were `held_back` are there to be learnt afterwards. `whole_until` is the last of
    them that is no fragment.
    """

    fit: list[date]
    validation: list[date]
    test: list[date]
    held_back: bool = False
    whole_until: date = date.min

    @property
    def seen(self) -> list[date]:
        return self.fit + self.validation


def split_days(
    days: Sequence[date], settings: TrainingSettings, until: date | None = None
) -> DaySplit:
    """Dates after `until` are the test days; without it, the newest few are."""
    days = sorted(days)
    usable = [day for day in days if until is None or day <= until]
    if len(usable) < settings.min_days:
        raise MissingInputError(
            f"needs actual times on at least {settings.min_days} service dates"
            f"{f' up to {until}' if until else ''}, and has {len(usable)}"
        )
    seen = usable if until else usable[: -min(settings.holdout_days, len(usable) // 4)]
    test = days[len(seen) :]
    return DaySplit(*_cut(seen), test)


def window_split(
    sizes: Mapping[date, int],
    settings: TrainingSettings,
    until: date | None = None,
    window_days: int | None = None,
    window_events: float = math.inf,
) -> DaySplit:
    """`split_days` for training, given each date's number of events. There is always a test day.

    If nothing worth testing on follows `until`, the newest days up to it are held back. The days
    before the test, and the test days, each hold at most `window_events`.
    """
    split, least = (
        split_days(list(sizes), settings, until),
        FRAGMENT_SHARE * median(sizes.values() or [0]),
    )
    held_back = until is None or sum(sizes[day] for day in split.test) < least
    days = split.seen if until and held_back else split.seen + split.test
    if held_back:
        newest = split_days(days, settings).test[::-1]
        test = holding(newest, sizes, window_events, FEWEST_TEST_DAYS)[::-1]
    else:
        test = holding(split.test, sizes, window_events, FEWEST_TEST_DAYS)
        if test != split.test:
            log.info("The test stops at %s, to keep within window_events", test[-1])
    before = days[: days.index(test[0])][::-1][:window_days]
    seen = holding(before, sizes, window_events, FEWEST_DAYS)[::-1]
    whole_until = max((day for day in test if sizes[day] >= least), default=seen[-1])
    return DaySplit(*_cut(seen), test, held_back, whole_until)


def _cut(seen: list[date]) -> tuple[list[date], list[date]]:
    cut = len(seen) - max(1, round(len(seen) * VALIDATION_SHARE))
    return seen[:cut], seen[cut:]


def on_days(rows: pl.DataFrame, days: Sequence[date]) -> pl.DataFrame:
    return rows.filter(pl.col("service_date").is_in(list(days)))


def backtest_until(
    days: Sequence[date], settings: TrainingSettings, until: date | None
) -> date | None:
    """Where a backtest stops training: at `until`, else before the last quarter of the dates.

    None with so few dates that only the nightly split fits.
    """
    if until and not split_days(days, settings, until).test:
        raise MissingInputError(f"needs service dates after {until} to test on")
    seen = days[: len(days) - len(days) // 4]
    return until or (seen[-1] if len(seen) >= settings.min_days else None)


def holding(
    days: Sequence[date], sizes: Mapping[date, int], events: float, fewest: int
) -> list[date]:
    """The first days that hold at most so many events, but no fewer than `fewest` days."""
    fitting = sum(total <= events for total in accumulate(sizes[day] for day in days))
    return list(days[: max(fitting, fewest)])


def batches(sizes: Mapping[date, int], events: int) -> list[tuple[date, date]]:
    """The first and last date of each stretch of about so many events, in order."""
    days = sorted(sizes)
    numbered = zip(days, accumulate(sizes[day] for day in days), strict=True)
    stretches = (list(run) for _, run in groupby(numbered, lambda pair: (pair[1] - 1) // events))
    return [(stretch[0][0], stretch[-1][0]) for stretch in stretches]
