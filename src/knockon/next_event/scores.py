"""Next-event forecasts beside their two baselines."""

import polars as pl

from knockon.evaluation.metrics import errors, mean_interval
from knockon.evaluation.scorecard import Scorecard

LAST_DELAY = "last delay"
LINK_MEDIAN = "last delay + link's median change"
BASELINES = {
    LAST_DELAY: pl.col("previous_delay_s"),
    LINK_MEDIAN: pl.col("previous_delay_s") + pl.col("link_change_s").fill_null(0),
}


def forecasts(rows: pl.DataFrame, models: dict[str, pl.Series]) -> pl.DataFrame:
    """The outcome, then a column of forecast delays for each model and baseline."""
    return rows.select("service_date", "delay_s", **models, **BASELINES)


def names(forecasts: pl.DataFrame) -> list[str]:
    return forecasts.columns[2:]


def metrics(forecasts: pl.DataFrame, name: str) -> dict[str, float]:
    found = errors(forecasts["delay_s"], forecasts[name])
    return found | {"mae_min": found["mae"] / 60}


def scorecard(forecasts: pl.DataFrame) -> Scorecard:
    """The first model is the one that would serve."""
    entrants = names(forecasts)
    losses = forecasts.select("service_date", **{name: _error(name) for name in entrants})
    found = {name: metrics(forecasts, name) for name in entrants if forecasts.height}
    return Scorecard(entrants[0], list(BASELINES), losses, found)


def misses_s(forecasts: pl.DataFrame, shown: list[str]) -> dict[str, pl.Series]:
    return {name: forecasts[name] - forecasts["delay_s"] for name in shown}


def score_table(forecasts: pl.DataFrame, seed: int) -> pl.DataFrame:
    scores = []
    for name in names(forecasts):
        mae_s, low_s, high_s = mean_interval(forecasts, _error(name), seed)
        found = metrics(forecasts, name)
        scores.append((name, forecasts.height, mae_s, low_s, high_s, found["rmse"], found["r2"]))
    columns = ["model", "events", "mae_s", "mae_low_s", "mae_high_s", "rmse_s", "r2"]
    return pl.DataFrame(scores, columns, orient="row").fill_nan(None)


def gain(forecasts: pl.DataFrame, name: str, over: str, seed: int) -> dict[str, float]:
    """How much lower one model's error is than another's on the same events, with its interval."""
    interval = mean_interval(forecasts, _error(over) - _error(name), seed)
    return dict(zip(("gain_s", "gain_low_s", "gain_high_s"), interval, strict=True))


def _error(name: str) -> pl.Expr:
    return (pl.col(name) - pl.col("delay_s")).abs()
