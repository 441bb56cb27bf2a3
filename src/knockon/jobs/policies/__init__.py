"""`knockon policies`, and its step of the nightly flow."""

import math
from os import PathLike

import polars as pl

from knockon.errors import MissingInputError, UsageError, check_choice
from knockon.home import Home, HomeLike, open_home
from knockon.jobs.policies.costs import read_costs
from knockon.jobs.policies.runs import log_fits, log_trial
from knockon.jobs.retime import retiming_of
from knockon.policies.advice import Advice
from knockon.policies.headline import headline
from knockon.policies.tables import TABLES, Tables
from knockon.policies.trial import agreement
from knockon.progress import stage
from knockon.retime.retiming import Retiming
from knockon.schemas.policies import ESTIMATORS, Trial
from knockon.simulation.demo import demo_scenario
from knockon.simulation.frames import line_of
from knockon.warehouse.events import read_line, station_names
from knockon.warehouse.meta import is_simulated
from knockon.warehouse.results import read_result, save_results


def policies(
    *,
    costs: str | PathLike[str] | None = None,
    budget: float | None = None,
    table: str = "ranking",
    home: HomeLike = None,
) -> pl.DataFrame:
    """Delay mitigation measures, ranked by benefit/cost. On real logs these are associations.

    `costs` is a cost file; without it, the home's costs.toml, else illustrative values. `chosen`
    marks the best set whose yearly cost is within `budget`. `table` names another of the tables
    to return: summary, stability, factors, elbow, clusters, fits, coefficients, front, optimum,
    by_cluster or meets. All are stored for the report. In the demo's home, trial applies each
    measure in the simulator, and the estimator that comes closer ranks from then on.
    """
    check_choice("table", table, (*TABLES, "trial"))
    if budget is not None and not 0 <= budget < math.inf:
        raise UsageError(f"the budget is an amount of 0 or more, not {budget:g}")
    home = open_home(home)
    priced = read_costs(home, costs)
    retiming = retiming_of(home, most_trains=home.settings.policies.retime_ranked_trains)
    line, names = read_line(home), station_names(home)
    advice = Advice(retiming.log, line, retiming.network, priced, home.settings, names, retiming)
    results = {"trial": _trial(home, advice)} if table == "trial" else {}
    trial = results.get("trial", stored(home, "trial"))
    with stage("Appraising measures"):
        tables = Tables(advice, closer_estimator(trial), budget, is_simulated(home))
        results |= {name: tables.table(name) for name in TABLES}
        named = {_stored_as(name): result for name, result in results.items()}
    save_results(home, named | retiming_tables(retiming))
    log_fits(home, advice, results)
    if table == "trial":
        log_trial(home, results["trial"])
    return results[table]


def nightly(home: Home) -> str:
    ranking, summary = policies(home=home), stored(home, "summary")
    assert summary is not None
    said = headline(ranking, summary.row(0, named=True))
    return f"{said.verdict} {said.detail}" + " This data is simulated." * is_simulated(home)


def stored(home: Home, table: str) -> pl.DataFrame | None:
    return read_result(home, _stored_as(table))


def closer_estimator(trial: pl.DataFrame | None) -> str:
    """Without a trial of its own, a home goes by the benchmark's."""
    if trial is None or trial.is_empty():
        return "pooled"
    return min(ESTIMATORS, key=lambda name: agreement(trial, name)["error_minutes"])


def _stored_as(table: str) -> str:
    return "policies" if table == "ranking" else f"policy_{table}"


def retiming_tables(retiming: Retiming) -> dict[str, pl.DataFrame]:
    """Stored even when empty, so that the report shows no older ones."""
    names = ("summary", "trains", "moves", "running")
    return {f"retime_{name}": getattr(retiming, name) for name in names}


def _trial(home: Home, advice: Advice) -> pl.DataFrame:
    scenario = demo_scenario()
    if not is_simulated(home) or advice.line is None or not advice.line.equals(line_of(scenario)):
        raise MissingInputError(
            "the trial needs the demo's home, because only its railway can be simulated"
        )
    with stage(f"Simulating {advice.days} days with each of {len(advice.measures)} measures"):
        return Trial.validate(advice.trial(scenario, advice.days, home.settings.training.seed))
