"""`knockon rollback`."""

import polars as pl

from knockon.errors import MissingInputError, check_choice
from knockon.home import HomeLike, open_home
from knockon.jobs.train.champions import decide
from knockon.jobs.train.contest import Verdict
from knockon.tracking import registry
from knockon.tracking.names import MODELS, PREVIOUS
from knockon.tracking.serving import Standing
from knockon.warehouse.history import read_history


def rollback(model: str, *, home: HomeLike = None) -> pl.DataFrame:
    """Make the previous champion of `model` serve again, and return the recorded decision."""
    home = open_home(home)
    check_choice("model", model, MODELS)
    standing = Standing(home, model)
    previous = next((one for one in standing.versions if PREVIOUS in one.aliases), None)
    if standing.crowned is None or previous is None:
        raise MissingInputError(f"the {model} model has no previous champion to return to")
    if fault := standing.fault(previous):
        raise MissingInputError(f"version {previous.number} of {model} cannot serve, as {fault}")
    champion = standing.crowned
    why = f"version {champion.number} was rolled back"
    registry.describe(home, champion, champion.description, won=False)
    decide(home, previous, Verdict(True, True, why, {"champion_version": champion.number}))
    return read_history(home, "decisions").tail(1)
