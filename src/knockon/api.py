"""Knockon's Python API: one function a command. Nothing else in the package is public.

`run`, `demo` and `serve` need Prefect, so they are in `knockon.flows`.
"""

from knockon.errors import InputError, KnockonError, MissingInputError, UsageError
from knockon.jobs.backtest import backtest
from knockon.jobs.conflicts import conflicts
from knockon.jobs.dailyize import dailyize
from knockon.jobs.explain import explain
from knockon.jobs.export import export
from knockon.jobs.forecast import forecast
from knockon.jobs.ingest import ingest
from knockon.jobs.init import init
from knockon.jobs.live import live
from knockon.jobs.policies import policies
from knockon.jobs.policies.costs import write_costs
from knockon.jobs.punctuality import punctuality
from knockon.jobs.report import report
from knockon.jobs.retime import retime
from knockon.jobs.risk import risk
from knockon.jobs.rollback import rollback
from knockon.jobs.simulate import simulate
from knockon.jobs.status import status
from knockon.jobs.study import study
from knockon.jobs.train import train
from knockon.jobs.unload import unload
from knockon.risk.lasso import LassoQuantileRegressor

__all__ = [
    "InputError",
    "KnockonError",
    "LassoQuantileRegressor",
    "MissingInputError",
    "UsageError",
    "backtest",
    "conflicts",
    "dailyize",
    "explain",
    "export",
    "forecast",
    "ingest",
    "init",
    "live",
    "policies",
    "punctuality",
    "report",
    "retime",
    "risk",
    "rollback",
    "simulate",
    "status",
    "study",
    "train",
    "unload",
    "write_costs",
]
