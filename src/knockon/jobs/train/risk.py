"""Fitting, tracking and promoting the risk model."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

import numpy as np
import polars as pl

from knockon.evaluation.days import DaySplit, on_days, split_days
from knockon.evaluation.fingerprint import fingerprint
from knockon.evaluation.metrics import pinball
from knockon.evaluation.study import Study
from knockon.home import Home
from knockon.jobs.train.champions import Score, already_judged, contest
from knockon.jobs.train.tunings import keep_params, tuned_params
from knockon.progress import stage
from knockon.risk.conflicts import expected_conflicts
from knockon.risk.figures import calibration_figure, conflicts_figure
from knockon.risk.model import INPUTS, RiskModel, choose_model
from knockon.risk.penalties import search_penalties
from knockon.risk.quantiles import QUANTILES, score
from knockon.risk.runs import Running
from knockon.risk.services import service_traffic
from knockon.tracking import registry
from knockon.tracking.runs import Run, tracked
from knockon.warehouse.events import read_line
from knockon.warehouse.meta import is_simulated


def train_risk(home: Home, running: Running) -> str:
    """Fit the rivals on these runs, and say whether the best of them became champion."""
    arrivals, seed = running.arrivals, home.settings.training.seed
    split = split_days(arrivals["service_date"].unique().to_list(), home.settings.training)
    identity = fingerprint(running.runs, read_line(home), home.settings.risk, split, seed)
    if decision := already_judged(home, RiskModel.name, identity):
        return decision
    trains_at_fit, _ = loaded_trains(home, running, split.fit)
    trains, _ = loaded_trains(home, running, split.seen)
    penalties, studies = _penalties(home, on_days(arrivals, split.fit), trains_at_fit, split)
    with stage("Comparing the risk models"):
        model = choose_model(arrivals, split, trains_at_fit, trains, penalties, seed)
        model = replace(model, simulated=is_simulated(home))
    seen = on_days(arrivals, split.seen)
    for rival in model.scores["model"].reverse():
        role = "served" if rival == model.served else "rival"
        with tracked(home, RiskModel.name, rival, seen, role=role, job="train") as run:
            _log_rival(run, model, rival, studies)
            if rival == model.served:
                run.log_figure("calibration", calibration_figure(model.calibration))
                run.log_figure("conflicts", conflicts_figure(model))
                example = trains.select(INPUTS).head()
                version = registry.register(run, model, example, split.seen[-1], identity)
    return contest(
        home,
        model,
        version,
        split.test,
        lambda entrant, days: _score(entrant, trains, on_days(arrivals, days)),
    )


def loaded_trains(
    home: Home, running: Running, known_days: Sequence[date] | None = None
) -> tuple[pl.DataFrame, list[str]]:
    """The trains with their features, and what was assumed."""
    settings = home.settings.risk
    traffic = service_traffic(running, read_line(home), settings.single_track, known_days)
    trains = expected_conflicts(traffic, settings.equal_weight, home.settings.training.seed)
    return trains, list(traffic.notes)


def log_penalties(run: Run, studies: Sequence[Study]) -> None:
    """All trials as a table. Only the median's become child runs: 250 would bury the rivals."""
    trials = [
        {"quantile": quantile, **trial.params, **trial.metrics}
        for quantile, study in zip(QUANTILES, studies, strict=True)
        for trial in study.trials
    ]
    run.log_table("trials", pl.DataFrame(trials).drop("loss"))
    run.log_study("median's penalty", studies[QUANTILES.index(0.5)])


def _penalties(
    home: Home, arrivals: pl.DataFrame, trains: pl.DataFrame, split: DaySplit
) -> tuple[Sequence[float], list[Study]]:
    if stored := tuned_params(home, RiskModel.name, split):
        return stored["penalties"], []
    with stage("Tuning the lasso's penalties"):
        penalties, studies = search_penalties(arrivals, trains, home.settings.training.seed)
    keep_params(home, RiskModel.name, split, {"penalties": penalties})
    return penalties, studies


def _log_rival(run: Run, model: RiskModel, rival: str, studies: Sequence[Study]) -> None:
    row = model.scores.row(by_predicate=pl.col("model") == rival, named=True)
    metrics = {name[:-2]: value for name, value in row.items() if name.endswith("_s")}
    run.log(
        {"model": rival, "served": row["served"], "seed": model.seed},
        {**metrics, "mae": row["mad_s"], "coverage": row["coverage"]},
    )
    run.log_table("calibration", model.calibration.filter(model=rival))
    if rival == "lasso":
        penalties = model.coefficients.select("quantile", "penalty").unique()
        run.log({f"penalty_{quantile}": penalty for quantile, penalty in penalties.iter_rows()})
        run.log_table("coefficients", model.coefficients)
        if studies:
            log_penalties(run, studies)


def _score(model: RiskModel, trains: pl.DataFrame, arrivals: pl.DataFrame) -> Score:
    """Pinball loss, beside that of giving every train the same quantiles."""
    metrics, _ = score(arrivals, trains["train"], model.quantiles(trains, model.served))
    pooled = np.quantile(model.arrivals["delay_s"].to_numpy(), QUANTILES)
    return Score(metrics["pinball"], pinball(arrivals.select("delay_s"), pooled, QUANTILES))
