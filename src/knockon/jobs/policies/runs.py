"""The regressions and the trial as MLflow runs."""

import re
from collections.abc import Mapping

import polars as pl

from knockon.evaluation.fingerprint import fingerprint
from knockon.evaluation.metrics import errors
from knockon.home import Home
from knockon.jobs.logged import is_logged
from knockon.policies.advice import Advice
from knockon.policies.estimators import GROUP
from knockon.policies.trial import agreement
from knockon.schemas.policies import ESTIMATORS
from knockon.tracking.runs import tracked

EXPERIMENT = "policies"
_OUTCOMES = {"pooled": "lateness added on a section", "clustered": "delay, given its cluster"}


def log_fits(home: Home, advice: Advice, tables: Mapping[str, pl.DataFrame]) -> None:
    """A run for each estimator and for its baseline, unless these fits were logged already."""
    data, settings = advice.events, home.settings
    fits = fingerprint(
        data,
        advice.line,
        advice.network.links,
        settings.explain,
        settings.policies,
        settings.training,
    )
    if is_logged(home, EXPERIMENT, fits):
        return
    tags = {"basis": tables["summary"]["basis"].item(), "input": fits}
    last = data["service_date"].cast(pl.String).sort()[-1]
    for name in ESTIMATORS:
        held_out, scores = advice.held_out[name], tables["fits"].filter(estimator=name)
        params = {"outcome": _OUTCOMES[name], "held_out_sections": held_out.height}
        with tracked(home, EXPERIMENT, f"{name} {last}", data, **tags) as run:
            run.log(params | settings.policies.model_dump(), _errors(held_out, "predicted_s"))
            run.log_table("fits", scores)
            run.log_table("coefficients", tables["coefficients"].filter(estimator=name))
            if name == "clustered":
                run.log({"clusters": ", ".join(tables["clusters"]["cluster"])}, _by_group(scores))
                run.log_table("elbow", tables["elbow"])
        if held_out.height:
            with tracked(home, EXPERIMENT, f"{name} baseline {last}", data, **tags) as run:
                run.log(params | {"rule": "the group's mean"}, _errors(held_out, "baseline_s"))


def log_trial(home: Home, trial: pl.DataFrame) -> None:
    for name in ESTIMATORS:
        with tracked(home, EXPERIMENT, f"{name} trial", basis="simulated") as run:
            run.log({"measures": trial.height}, agreement(trial, name))
            run.log_table("trial", trial)


def _errors(held_out: pl.DataFrame, by: str) -> dict[str, float]:
    return errors(held_out["observed_s"], held_out[by]) if held_out.height else {}


def _by_group(scores: pl.DataFrame) -> dict[str, float]:
    metrics = {}
    for row in scores.iter_rows(named=True):
        # MLflow allows few characters in a name, and a class may have any.
        group = "/".join(re.sub(r"[^A-Za-z0-9-]+", "_", row[label])[:60] for label in GROUP)
        for metric, column in (("r2", "r2"), ("mad", "mad_s"), ("rmse", "rmse_s")):
            if row[column] is not None:
                metrics[f"groups/{group}/{metric}"] = row[column]
    return metrics
