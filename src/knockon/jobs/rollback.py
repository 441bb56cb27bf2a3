"""`knockon rollback`."""

import polars as pl

from knockon.errors import MissingInputError
from knockon.home import HomeLike, open_home
from knockon.jobs.train.champions import decide
from knockon.tracking import registry
from knockon.warehouse.history import read_history


def rollback(model: str, *, home: HomeLike = None) -> pl.DataFrame:
    """Make the previous champion of `model` serve again, and return the recorded decision."""
    home = open_home(home)
    champion = registry.aliased(home, model)
    previous = registry.aliased(home, model, registry.PREVIOUS)
    if champion is None or previous is None:
        raise MissingInputError(f"the {model} model has no previous champion to return to")
    why = f"version {champion.number} was rolled back"
    decide(home, previous, True, why, champion_version=champion.number)
    return read_history(home, "decisions").tail(1)
