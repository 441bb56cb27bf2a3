"""`knockon train`. `outline` is the one way to train, and each model has a module that plugs in."""

from datetime import date

import polars as pl

from knockon.clock import to_date
from knockon.evaluation.days import split_days
from knockon.home import HomeLike, open_home
from knockon.jobs.run.turn import taking_turn
from knockon.parallel import side_by_side
from knockon.warehouse.events import service_dates


def train(*, until: str | date | None = None, home: HomeLike = None) -> pl.DataFrame:
    """Fit the next-event and forecast models on service dates up to and including `until`.

    They are judged on the later dates. If there are none, the newest few are held back for that,
    and a winner then learns those too. Returns `model`, `summary`.
    """
    # Imported here, since `unload` and `rollback` need this package without the learners.
    from knockon.jobs.train import delay_types, forecast, next_event

    home, last = open_home(home), None if until is None else to_date(until)
    # Too few days are found before the turn is taken, which would make a mistyped home.
    split_days(service_dates(home), home.settings.training, last)
    jobs = {"next-event": next_event.train, "forecast": forecast.train}
    with taking_turn(home, "training"):
        delay_types.nightly(home, last)
        summaries = side_by_side(lambda job: job(home, last), list(jobs.values()))
    return pl.DataFrame({"model": list(jobs), "summary": summaries})
