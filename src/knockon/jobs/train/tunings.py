"""Reusing tuned settings until a retune is due."""

import json
from datetime import UTC, datetime, timedelta

import polars as pl

from knockon.evaluation.days import DaySplit
from knockon.evaluation.drift import drift
from knockon.evaluation.study import Params
from knockon.home import Home
from knockon.warehouse.history import read_history, record, withdrawals


def tuned_params(home: Home, model: str, split: DaySplit) -> Params | None:
    """The model's stored settings, or None if it is time to tune.

    That is so on a schedule, after drift, and once the data has doubled. Settings tuned on days
    after the split's are never reused: they have seen its test days. Nor are those tuned on data
    that was taken back.
    """
    settings, until = home.settings.training, split.seen[-1]
    usable = read_history(home, "tunings").filter(pl.col("tuned_until") <= until, study=model)
    for loaded_at, withdrawn_at, first_date in withdrawals(home)[
        "loaded_at", "withdrawn_at", "first_date"
    ].rows():
        meanwhile = pl.col("tuned_at").is_between(loaded_at, withdrawn_at)
        usable = usable.remove(meanwhile & (pl.col("tuned_until") >= first_date))
    if usable.is_empty():
        return None
    last = usable.row(-1, named=True)
    decisions = read_history(home, "decisions")
    drifted = (drift(decisions, model) or 0) >= settings.drift_ratio
    due = (
        until - last["tuned_until"] >= timedelta(days=settings.retune_days)
        or len(split.seen) >= 2 * last["days"]
        or (drifted and until > last["tuned_until"])
    )
    return None if due else dict(json.loads(last["params"]))


def keep_params(home: Home, model: str, split: DaySplit, params: Params) -> None:
    record(
        home,
        "tunings",
        tuned_at=datetime.now(UTC),
        study=model,
        tuned_until=split.seen[-1],
        days=len(split.seen),
        params=json.dumps(params),
    )
