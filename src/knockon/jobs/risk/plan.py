"""`knockon risk PLAN`: by the home's model where that can tell, and else by simulation."""

from collections.abc import Sequence
from dataclasses import replace
from os import PathLike

import polars as pl

from knockon.errors import MissingInputError, UsageError
from knockon.evaluation.days import on_days, split_days
from knockon.home import Home
from knockon.jobs.conflicts import read_running
from knockon.jobs.plans import File, Plan, Planning, some_of
from knockon.jobs.train.risk import champion
from knockon.progress import log, stage
from knockon.risk.assessment import Assessment, assess
from knockon.risk.clashes import in_words
from knockon.risk.comparison import Comparison, side_by_side, verdict
from knockon.risk.conflicts import expected_conflicts
from knockon.risk.model import choose_model
from knockon.risk.penalties import search_penalties
from knockon.risk.rivals import SLIGHT_PENALTIES
from knockon.risk.runs import NO_RUNS
from knockon.risk.schedule import changes, strangers
from knockon.settings.operations import TrainingSettings

col = pl.col

_CLASHES_SAID = 3


def assess_plan(home: Home, file: str | PathLike[str], line: File, simulate: bool) -> Assessment:
    planning, settings = Planning(home, line), home.settings
    plan = planning.read(file)
    past = read_running(home) if planning.days else None
    traffic, clashes = planning.traffic(plan, past), planning.clashes(plan)
    trains = expected_conflicts(traffic, settings.risk.equal_weight, settings.training.seed)
    runs, notes = (
        past.recorded if past else NO_RUNS,
        [*traffic.notes, *_absent_notes(planning, plan)],
    )
    if plan.in_km is None:
        notes.append(planning.railway.in_words())
    unseen = _warned_of(plan, clashes)
    try:
        model = champion(home, past) if past and not simulate and line is None else None
    except MissingInputError:
        model = None
    if model is not None:
        judged = trains.with_columns(changed=_changed(planning, plan))
        outside = trains["train"].filter(model.unfamiliar(trains) | trains["train"].is_in(unseen))
        if plan.in_km is None and planning.present is not None:
            outside = (
                pl.concat([outside, strangers(plan.schedule, planning.present)]).unique().sort()
            )
        if outside.is_empty():
            if model.simulated:
                notes.append("The running log that it was fitted on is simulated.")
            own = runs.join(judged.filter(~col("changed")), on="train", how="semi")
            return assess(model, model.served_for_plans, judged, own, runs, clashes, notes)
        notes.append(
            f"The home's model does not suit this plan: the clashes, conflicts or running times "
            f"of {some_of(outside)} lie outside what it has seen."
        )
        log.warning("%s The plan is simulated instead.", notes[-1])
    return _by_simulation(planning, plan, trains, runs, clashes, notes)


def compare_plans(
    home: Home, file: str | PathLike[str], against: str | PathLike[str], line: File
) -> Comparison:
    """Both are simulated, with the same luck, since a model's answer cannot be set beside that."""
    planning = Planning(home, line)
    ours, theirs = plans = [planning.read(one) for one in (file, against)]
    if (ours.in_km is None) != (theirs.in_km is None):
        raise UsageError(
            f"cannot compare {file} with {against}: one is a plan in km, and the other times its "
            "calls; give both in the same way"
        )
    if ours.in_km is not None and theirs.in_km is not None:
        ours, theirs = plans = planning.on_one_line(ours.in_km, theirs.in_km)
    clashes = [planning.clashes(plan) for plan in plans]
    _warned_of(ours, clashes[0])
    days = min(map(planning.affordable_days, plans))
    with stage("Simulating both plans"):
        rehearsed = [planning.rehearse(*pair, days) for pair in zip(plans, clashes, strict=True)]
    arrivals = [rows for rows, _ in rehearsed]
    trains = side_by_side(changes(ours.schedule, theirs.schedule), arrivals, clashes)
    named = (
        rows.with_columns(plan=pl.lit(str(name)))
        for rows, name in zip(clashes, (file, against), strict=True)
    )
    (_, assumed), (_, also) = rehearsed
    notes = [*assumed, *(f"{against}: {note}" for note in also if note not in assumed)]
    return Comparison(trains, pl.concat(named), [verdict(trains, arrivals), *notes])


def _warned_of(plan: Plan, clashes: pl.DataFrame) -> list[str]:
    """The trains with a clash that no past delay includes.

    A plan in km does not say where trains wait, so its meets and passes are its conflicts.
    """
    new = clashes.filter("new")
    if plan.in_km is not None:
        new = new.filter(col("clash").is_in(["headway", "turnaround"]))
    if new.height:
        said = "; ".join(map(in_words, new.head(_CLASHES_SAID).iter_rows(named=True)))
        rest = "; and more, which `--table clashes` lists" if new.height > _CLASHES_SAID else ""
        count = f"{new.height:,} new clashes" if new.height > 1 else "a new clash"
        kinds = "" if plan.in_km is None else " of headway or turnaround"
        log.warning("The plan has %s%s: %s%s.", count, kinds, said, rest)
    return [*new["first"], *new["second"]]


def _changed(planning: Planning, plan: Plan) -> pl.Expr:
    """A train's past says nothing about a path that has been moved."""
    if plan.in_km is not None or planning.present is None:
        return pl.lit(True)
    kept = changes(plan.schedule, planning.present).filter(change="none")
    return ~col("train").is_in(kept["train"].implode())


def _absent_notes(planning: Planning, plan: Plan) -> list[str]:
    if planning.present is None:
        return []
    usual = planning.present.runs.group_by("day").len()["len"].to_numpy().min()
    if 2 * plan.schedule.runs.height >= usual * plan.schedule.days:
        return []
    return ["The plan is taken to be all the traffic, though the log has many more trains."]


def _by_simulation(
    planning: Planning,
    plan: Plan,
    trains: pl.DataFrame,
    past_runs: pl.DataFrame,
    clashes: pl.DataFrame,
    notes: list[str],
) -> Assessment:
    """The model is the plan's own, so it is neither registered nor kept."""
    seed = planning.home.settings.training.seed
    with stage("Simulating the plan"):
        arrivals, assumed = planning.rehearse(plan, clashes, planning.affordable_days(plan))
    days = arrivals["service_date"].unique().to_list()
    split = split_days(days, TrainingSettings(holdout_days=max(1, len(days) // 5)))
    with stage("Fitting the risk models"):
        penalties: Sequence[float] = SLIGHT_PENALTIES
        if plan.in_km is not None:
            penalties, _ = search_penalties(on_days(arrivals, split.fit), trains, seed)
        judged = choose_model(arrivals, split, trains, trains, penalties, seed)
        model = replace(judged.refitted(arrivals, trains, penalties), simulated=True)
    runs = arrivals.select("train", ended_s="delay_s", cancelled=False)
    notes = [assumed[0], *notes, *assumed[1:]]
    return assess(model, model.served, trains, runs, past_runs, clashes, notes)
