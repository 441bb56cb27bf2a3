"""`knockon backtest`."""

from datetime import date

import polars as pl

from knockon.clock import to_date
from knockon.errors import check_choice
from knockon.home import HomeLike, open_home
from knockon.jobs.backtest import forecast, next_event
from knockon.parallel import side_by_side

_JOBS = {"next-event": next_event.backtest, "forecast": forecast.backtest}


def backtest(
    *, until: str | date | None = None, task: str | None = None, home: HomeLike = None
) -> pl.DataFrame:
    """Compare models and baselines on the dates after `until`, or on the last quarter of them.

    `task` keeps to `next-event` or `forecast`. No model is registered or promoted.
    """
    home, last = open_home(home), None if until is None else to_date(until)
    if task is not None:
        check_choice("task", task, _JOBS)
    jobs = [job for name, job in _JOBS.items() if task in (None, name)]
    tables = side_by_side(lambda job: job(home, last), jobs)
    return pl.concat(tables, how="diagonal_relaxed")
