"""`knockon risk`, and its step of the nightly flow."""

from dataclasses import replace
from typing import Literal, get_args

import polars as pl

from knockon.errors import MissingInputError, UsageError, check_choice
from knockon.evaluation.days import on_days, split_days
from knockon.home import Home, HomeLike, open_home
from knockon.ingest.plan import read_plan
from knockon.jobs.conflicts import File, line_of, read_running
from knockon.jobs.train.risk import loaded_trains, train_risk
from knockon.progress import log, stage
from knockon.risk.assessment import Assessment, assess
from knockon.risk.conflicts import expected_conflicts
from knockon.risk.model import RiskModel, choose_model
from knockon.risk.penalties import search_penalties
from knockon.risk.plans import plan_traffic
from knockon.risk.rehearsal import rehearse
from knockon.risk.runs import Running
from knockon.schemas import risk as schemas
from knockon.settings.operations import TrainingSettings
from knockon.tracking.serving import Standing, serving
from knockon.warehouse.events import service_dates
from knockon.warehouse.results import save_results

Table = Literal["quantiles", "trains", "scores", "calibration", "coefficients"]

_SCHEMAS = {
    "quantiles": schemas.RiskQuantiles,
    "trains": schemas.RiskTrains,
    "scores": schemas.RiskScores,
    "calibration": schemas.RiskCalibration,
    "coefficients": schemas.RiskCoefficients,
    "notes": schemas.RiskNotes,
}
_NAMED_TRAINS = 5


def risk(
    plan: File = None,
    *,
    line: File = None,
    simulate: bool = False,
    table: Table = "quantiles",
    home: HomeLike = None,
) -> pl.DataFrame:
    """Each train's delay quantiles at its destination, for a plan or for the loaded trains.

    The home's model answers, and is trained first if need be. A plan is simulated instead if no
    model suits it, if `simulate` is set, or if it has a `line` file of its own. `table` gives
    instead a row for each of the `trains`, the rivals' `scores` or `calibration`, or the lasso's
    `coefficients`.
    """
    check_choice("table", table, get_args(Table))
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
        return _assess_plan(home, read_plan(plan, home.settings.ingest), line, simulate)
    if simulate or line is not None:
        raise UsageError("simulating, or another line file, needs a train plan")
    running = read_running(home)
    try:
        model = _champion(home, running)
    except MissingInputError as error:
        raise MissingInputError(f"{error}; a train plan can be simulated without any") from None
    return _assess_loaded(home, model, running)


def _champion(home: Home, running: Running | None = None) -> RiskModel:
    if Standing(home, RiskModel.name).champion is None:
        log.info("%s", train_risk(home, running or read_running(home)))
    return serving(home, RiskModel)


def _assess_loaded(home: Home, model: RiskModel, running: Running) -> Assessment:
    trains, notes = loaded_trains(home, running)
    if model.simulated:
        notes.append("The running log that it was fitted on is simulated.")
    return assess(model, model.served, trains, running.arrivals, notes)


def _assess_plan(home: Home, plan: pl.DataFrame, line: File, simulate: bool) -> Assessment:
    track, settings = line_of(home, line), home.settings
    traffic = plan_traffic(plan, track)
    trains = expected_conflicts(traffic, settings.risk.equal_weight, settings.training.seed)
    notes = list(traffic.notes)
    model = None if simulate or line is not None else _trained(home)
    if model is not None:
        outside = trains["train"].filter(model.unfamiliar(trains))
        if 2 * len(outside) <= trains.height:
            if len(outside):
                log.warning("%s", _outside_note(outside))
            if model.simulated:
                notes.append("The running log that it was fitted on is simulated.")
            return assess(model, model.served_for_plans, trains, model.arrivals.clear(), notes)
        notes.append(
            f"The home's model does not suit this plan: {len(outside)} of its {trains.height} "
            "trains have conflicts or running times outside what the model has seen."
        )
    return _assess_by_simulation(home, plan, track, trains, notes)


def _trained(home: Home) -> RiskModel | None:
    if not home.warehouse_file.exists() or not service_dates(home):
        return None
    try:
        return _champion(home)
    except MissingInputError:
        return None


def _assess_by_simulation(
    home: Home,
    plan: pl.DataFrame,
    line: pl.DataFrame | None,
    trains: pl.DataFrame,
    notes: list[str],
) -> Assessment:
    """The model is the plan's own, so it is neither registered nor kept."""
    seed = home.settings.training.seed
    with stage("Simulating the plan"):
        arrivals, assumed = rehearse(plan, line, home.settings.risk.simulated_days, seed)
    days = arrivals["service_date"].unique().to_list()
    split = split_days(days, TrainingSettings(holdout_days=max(1, len(days) // 5)))
    with stage("Fitting the risk models"):
        penalties, _ = search_penalties(on_days(arrivals, split.fit), trains, seed)
        model = choose_model(arrivals, split, trains, trains, penalties, seed)
    model = replace(model, simulated=True)
    return assess(model, model.served, trains, arrivals, [assumed[0], *notes, *assumed[1:]])


def _outside_note(trains: pl.Series) -> str:
    more = len(trains) - _NAMED_TRAINS
    names = ", ".join(trains.head(_NAMED_TRAINS)) + (f" and {more} more" if more > 0 else "")
    return (
        f"The conflicts or running times of {names} lie outside what the model has seen, so "
        "trust those delays less. `--simulate` does not rest on history."
    )
