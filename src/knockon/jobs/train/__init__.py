"""`knockon train`."""

from datetime import date

import polars as pl

from knockon.clock import to_date
from knockon.home import HomeLike, open_home
from knockon.jobs.run.turn import taking_turn
from knockon.jobs.train import forecast, next_event

_JOBS = {"next-event": next_event, "forecast": forecast}


def train(*, until: str | date | None = None, home: HomeLike = None) -> pl.DataFrame:
    """Fit the next-event and forecast models on service dates up to and including `until`.

    Without it the newest few dates are held back to judge the models. Returns `model`, `summary`.
    """
    home, last = open_home(home), None if until is None else to_date(until)
    with taking_turn(home, "training"):
        summaries = [job.train(home, last) for job in _JOBS.values()]
    return pl.DataFrame({"model": list(_JOBS), "summary": summaries})
