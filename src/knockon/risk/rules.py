"""The simple rules that a risk model must beat."""

import numpy as np
import polars as pl

from knockon.evaluation.scorecard import TIE, Scorecard
from knockon.risk.model import RiskModel
from knockon.risk.quantiles import QUANTILES, losses, score

HISTORY = "history"
POOLED = "the same for all trains"


def scorecard(model: RiskModel, trains: pl.DataFrame, arrivals: pl.DataFrame) -> Scorecard:
    """By pinball loss, beside each train's own past and the past of all trains together."""
    pooled = np.quantile(model.arrivals["delay_s"].to_numpy(), QUANTILES).round()
    quantiles = {name: model.quantiles(trains, name) for name in (model.served, HISTORY)}
    quantiles[POOLED] = np.tile(pooled, (trains.height, 1))
    lost = {name: losses(arrivals, trains["train"], found) for name, found in quantiles.items()}
    return Scorecard(
        model.served,
        [name for name in quantiles if name != model.served],
        arrivals.select("service_date", **lost),
        {name: score(arrivals, trains["train"], found)[0] for name, found in quantiles.items()},
        "pinball",
    )


def outright_winner(model: RiskModel) -> RiskModel:
    """If the chosen rival loses to history on the test days, that or the pooled one serves."""
    loss_s = dict(model.scores.select("model", "pinball_s").rows())
    for rival in (model.served, "pooled"):
        if loss_s[rival] <= loss_s[HISTORY] * (1 + TIE):
            return model.serving(rival)
    return model.serving(HISTORY)
