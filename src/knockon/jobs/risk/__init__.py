"""`knockon risk`, and its step of the nightly flow."""

from dataclasses import replace
from typing import Literal, get_args

import polars as pl

from knockon.errors import MissingInputError, UsageError, check_choice
from knockon.home import Home, HomeLike, open_home
from knockon.jobs.conflicts import read_running
from knockon.jobs.plans import File, Planning
from knockon.jobs.risk.plan import assess_plan, compare_plans
from knockon.jobs.train.risk import champion, loaded_trains, train_risk
from knockon.progress import log
from knockon.risk.assessment import Assessment, assess
from knockon.risk.comparison import Comparison
from knockon.risk.model import RiskModel
from knockon.risk.runs import Running
from knockon.schemas import risk as schemas
from knockon.tracking.serving import serving
from knockon.warehouse.events import service_dates
from knockon.warehouse.results import save_results

Table = Literal["quantiles", "trains", "scores", "calibration", "coefficients", "clashes"]

_SCHEMAS = {
    "quantiles": schemas.RiskQuantiles,
    "trains": schemas.RiskTrains,
    "clashes": schemas.RiskClashes,
    "scores": schemas.RiskScores,
    "calibration": schemas.RiskCalibration,
    "coefficients": schemas.RiskCoefficients,
    "notes": schemas.RiskNotes,
}


def risk(
    plan: File = None,
    *,
    against: File = None,
    line: File = None,
    simulate: bool = False,
    table: Table = "quantiles",
    home: HomeLike = None,
) -> pl.DataFrame:
    """Each train's delay quantiles at its destination, for a plan or for the loaded trains.

    A plan is a GTFS feed, a table of calls, or a table of trains in km. The home's model answers,
    and is trained first if need be. A plan is simulated instead if any train is outside what the
    model has seen, if `simulate` is set, or if it has a `line` file of its own. `table` gives
    instead a row for each of the `trains`, the `clashes`, the rivals' `scores` or `calibration`,
    or the lasso's `coefficients`. With `against`, both plans are simulated, and each train's row
    has its delay in both.
    """
    check_choice("table", table, get_args(Table))
    if against is not None:
        both = compare_risk(open_home(home), plan, against, line, table)
        for note in both.notes:
            log.info("%s", note)
        return both.clashes if table == "clashes" else both.trains
    assessment = assess_risk(open_home(home), plan, line, simulate)
    for note in assessment.notes["note"]:
        log.info("%s", note)
    chosen: pl.DataFrame = getattr(assessment, table)
    return chosen


def nightly(home: Home) -> str:
    if not service_dates(home):
        raise MissingInputError("needs a running log with actual times")
    running = read_running(home)
    decision = train_risk(home, running)
    assessment = _assess_loaded(home, serving(home, RiskModel), running)
    save_results(
        home,
        {
            f"risk_{name}": schema.validate(getattr(assessment, name), lazy=True)
            for name, schema in _SCHEMAS.items()
        },
    )
    return f"{decision} {assessment.notes['note'][0]}"


def assess_risk(home: Home, plan: File, line: File = None, simulate: bool = False) -> Assessment:
    if plan is not None:
        return assess_plan(home, plan, line, simulate)
    if simulate or line is not None:
        raise UsageError("simulating, or another line file, needs a train plan")
    running = read_running(home)
    try:
        model = champion(home, running)
    except MissingInputError as error:
        raise MissingInputError(f"{error}; a train plan can be simulated without any") from None
    return _assess_loaded(home, model, running)


def compare_risk(home: Home, plan: File, against: File, line: File, table: Table) -> Comparison:
    if plan is None or against is None:
        raise UsageError("comparing needs two train plans: `risk PLAN --against OTHER`")
    if table not in ("quantiles", "trains", "clashes"):
        raise UsageError(f"two plans have a table of trains and one of clashes, but no {table}")
    found = compare_plans(home, plan, against, line)
    return replace(found, trains=schemas.PlanComparison.validate(found.trains))


def _assess_loaded(home: Home, model: RiskModel, running: Running) -> Assessment:
    trains, notes = loaded_trains(home, running)
    if model.simulated:
        notes.append("The running log that it was fitted on is simulated.")
    runs, planning = running.recorded, Planning(home)
    if not runs["cancelled"].any():
        notes.append("The log marks no run as cancelled, so no chance of that is given.")
    return assess(model, model.served, trains, runs, runs, planning.present_clashes(), notes)
