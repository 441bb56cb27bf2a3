"""The simple rules that a risk model must beat."""

from dataclasses import replace

import numpy as np
import polars as pl

from knockon.evaluation.metrics import pinball_losses
from knockon.evaluation.scorecard import Scorecard
from knockon.risk.model import RiskModel
from knockon.risk.quantiles import QUANTILES, score

HISTORY = "history"
POOLED = "the same for all trains"


def scorecard(model: RiskModel, trains: pl.DataFrame, arrivals: pl.DataFrame) -> Scorecard:
    """By pinball loss, beside each train's own past and the past of all trains together."""
    pooled = np.quantile(model.arrivals["delay_s"].to_numpy(), QUANTILES).round()
    quantiles = {name: model.quantiles(trains, name) for name in (model.served, HISTORY)}
    quantiles[POOLED] = np.tile(pooled, (trains.height, 1))
    rows = arrivals["train"].replace_strict(trains["train"], range(trains.height)).to_numpy()
    losses = {
        name: pinball_losses(arrivals.select("delay_s"), predicted[rows], QUANTILES).mean(axis=1)
        for name, predicted in quantiles.items()
    }
    return Scorecard(
        model.served,
        [name for name in quantiles if name != model.served],
        arrivals.select("service_date", **losses),
        {name: score(arrivals, trains["train"], found)[0] for name, found in quantiles.items()},
        "pinball",
    )


def outright_winner(model: RiskModel) -> RiskModel:
    """If the validation days' best loses to history on the test days, history serves instead."""
    loss_s = dict(model.scores.select("model", "pinball_s").rows())
    if loss_s[model.served] <= loss_s[HISTORY]:
        return model
    scores = model.scores.with_columns(served=pl.col("model") == HISTORY)
    return replace(model, scores=scores.sort("served", descending=True, maintain_order=True))
