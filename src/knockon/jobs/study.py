"""`knockon study`: the case study of Shih et al., on our simulator."""

from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from multiprocessing import get_context
from typing import Literal, get_args

import polars as pl

from knockon.errors import UsageError, check_choice
from knockon.home import Home, HomeLike, open_home
from knockon.jobs.train.risk import log_penalties
from knockon.parallel import spread, spreading_with
from knockon.progress import log, stage
from knockon.risk.case_study import (
    Lasso,
    accuracy_table,
    cross_validate,
    rivals_table,
    tail_table,
)
from knockon.risk.factorial import design, run_cell
from knockon.risk.model import RiskModel, pooled_rows
from knockon.risk.rivals import lasso_coefficients
from knockon.tracking.runs import tracked

Table = Literal["accuracy", "rivals", "tail", "coefficients"]

DAYS = 60
SMALL_DAYS = 20
_BATCH = 24


def study(
    *,
    small: bool = False,
    days: int | None = None,
    workers: int = 1,
    table: Table = "accuracy",
    home: HomeLike = None,
) -> pl.DataFrame:
    """Simulate the paper's factorial experiment, and return its Table 1 beside the paper's.

    `table` gives instead the `rivals`, the lasso's `coefficients`, or what fleet and siding
    features do in the `tail`. `small` runs 24 scenarios for 20 `days` each, not 192 for 60.
    `workers` is the number of local processes.
    """
    check_choice("table", table, get_args(Table))
    return study_tables(open_home(home), small, days, workers)[table]


def study_tables(
    home: Home, small: bool = False, days: int | None = None, workers: int = 1
) -> dict[str, pl.DataFrame]:
    days = (SMALL_DAYS if small else DAYS) if days is None else days
    if days < 2 or workers < 1:
        raise UsageError("the study needs at least 2 days a scenario and 1 worker")
    seed = home.settings.training.seed
    with _on_processes(workers):
        trains, arrivals = _simulate(days, seed, small)
        rows = arrivals.join(trains, on="train", maintain_order="left")
        even, uneven = rows.filter(~pl.col("uneven")), rows.filter("uneven")
        with stage("Tuning the lasso and cross-validating its rivals"):
            lasso = cross_validate(even, seed)
            rivals = rivals_table(even, lasso, seed)
        with stage("Adding fleets and siding spacing"):
            tail = [
                tail_table(even, "even", seed),
                tail_table(uneven, "uneven", seed),
            ]
    sample = pooled_rows(even.select("train", "delay_s"), trains, seed)
    tables = {
        "accuracy": accuracy_table(even, lasso),
        "rivals": rivals,
        "tail": pl.concat(tail),
        "coefficients": lasso_coefficients(sample, lasso.penalties),
    }
    _log(home, tables, lasso, even, {"days": days, "small": small, "seed": seed})
    return tables


def _simulate(days: int, seed: int, small: bool) -> tuple[pl.DataFrame, pl.DataFrame]:
    cells, done = design(days, seed, small), []
    with stage(f"Simulating {len(cells)} scenarios for {days} days each"):
        for start in range(0, len(cells), _BATCH):
            done += spread(run_cell, cells[start : start + _BATCH])
            log.info("%d of %d scenarios", len(done), len(cells))
    return pl.concat(trains for trains, _ in done), pl.concat(arrivals for _, arrivals in done)


@contextmanager
def _on_processes(workers: int) -> Iterator[None]:
    if workers == 1:
        yield
        return
    # Polars' threads do not survive a fork.
    with (
        ProcessPoolExecutor(workers, get_context("spawn")) as pool,
        spreading_with(lambda work, items: list(pool.map(work, items))),
    ):
        yield


def _log(
    home: Home,
    tables: dict[str, pl.DataFrame],
    lasso: Lasso,
    rows: pl.DataFrame,
    params: dict[str, object],
) -> None:
    for scores in tables["rivals"].iter_rows(named=True):
        rival = scores.pop("model")
        with tracked(
            home, RiskModel.name, f"simulated study: {rival}", rows, data="simulated"
        ) as run:
            metrics = {name.removesuffix("_s"): value for name, value in scores.items()}
            run.log({"model": rival, **params}, {**metrics, "mae": metrics["mad"]})
            if rival == "lasso":
                log_penalties(run, lasso.studies)
                for name, table in tables.items():
                    run.log_table(name, table)
