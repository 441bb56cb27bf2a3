"""The tables of the paper's case study, from simulated scenarios that are held out in turn."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
import polars as pl

from knockon.evaluation.metrics import day_weights
from knockon.evaluation.study import Study
from knockon.parallel import spread
from knockon.risk import rivals
from knockon.risk.conflicts import FEATURES
from knockon.risk.fleets import FLEET_FEATURES, SPACING_FEATURES
from knockon.risk.model import pooled_rows
from knockon.risk.penalties import MAX_TRAINS, Folds, make_folds, tune_penalties
from knockon.risk.quantiles import QUANTILES, Floats, observed_quantiles, score

# Table 1 of Shih et al., in minutes.
_PAPER_MAD = (1.48, 1.63, 1.71, 1.72, 1.77, 1.87, 2.09, 2.69, 2.91, 3.93, 5.94, 8.16, 13.77)
_PAPER_DELAY = (
    2.42,
    4.27,
    5.89,
    8.45,
    10.59,
    12.67,
    14.72,
    16.93,
    19.62,
    23.23,
    28.95,
    34.11,
    43.73,
)
_TAIL = (0.5, 0.8, 0.9, 0.95, 0.99)  # With the median, for comparison.
_ADDED = {
    "none": (),
    "fleets": FLEET_FEATURES,
    "spacing": SPACING_FEATURES,
    "both": FLEET_FEATURES + SPACING_FEATURES,
}


@dataclass(frozen=True)
class Lasso:
    """A tuned lasso for some quantiles, with its held-out predictions: a row a train."""

    folds: list[Folds]
    studies: list[Study]
    predicted: Floats

    @property
    def observed(self) -> Floats:
        return np.column_stack([folds.observed for folds in self.folds])

    @property
    def penalties(self) -> list[float]:
        return [study.best.params["penalty"] for study in self.studies]


def cross_validate(rows: pl.DataFrame, seed: int) -> Lasso:
    """The paper's model. `rows` are arrivals with their trains' features and scenario."""
    studies = tune_penalties(make_folds(_tuning_rows(rows, seed), FEATURES, "scenario", seed), seed)
    return _lasso(make_folds(rows, FEATURES, "scenario", seed), studies)


def _tail_lasso(rows: pl.DataFrame, features: Sequence[str], seed: int) -> Lasso:
    """With up to 35 terms tuning is slow, so the 90th percentile's penalty serves all."""
    sampled = make_folds(_tuning_rows(rows, seed), features, "scenario", seed)
    studies = tune_penalties([sampled[QUANTILES.index(0.9)]], seed)
    folds = [f for f in make_folds(rows, features, "scenario", seed) if f.quantile in _TAIL]
    return _lasso(folds, studies * len(folds))


def _tuning_rows(rows: pl.DataFrame, seed: int) -> pl.DataFrame:
    sizes = rows.group_by("scenario").agg(pl.col("train").n_unique()).sort("scenario")
    shuffled = sizes.sample(fraction=1, shuffle=True, seed=seed)
    return rows.join(shuffled.filter(pl.col("train").cum_sum() <= MAX_TRAINS), "scenario", "semi")


def _lasso(folds: list[Folds], studies: list[Study]) -> Lasso:
    held_out = spread(_at_best_penalty, list(zip(folds, studies, strict=True)))
    return Lasso(folds, studies, np.sort(np.column_stack(held_out), axis=1))


def _at_best_penalty(tuned: tuple[Folds, Study]) -> Floats:
    folds, study = tuned
    return folds.held_out(study.best.params["penalty"])


def accuracy_table(rows: pl.DataFrame, lasso: Lasso) -> pl.DataFrame:
    """Table 1, beside the paper's.

    `noise_s` is the MAD that a perfect model would have, since a quantile observed on few days is
    itself uncertain: half the distance between those of odd and of even days.
    """
    odd = pl.int_range(pl.len()).over("train") % 2 == 1
    first, second = (observed_quantiles(rows.filter(half))[1] for half in (odd, ~odd))
    mad_s, mean_s = np.abs(lasso.observed - lasso.predicted).mean(0), lasso.observed.mean(0)
    return pl.DataFrame(
        {
            "quantile": QUANTILES,
            "penalty": lasso.penalties,
            "mad_s": mad_s,
            "noise_s": np.abs(first - second).mean(0) / 2,
            "mean_delay_s": mean_s,
            "mad_share": mad_s / np.where(mean_s > 0, mean_s, np.nan),
            "paper_mad_s": np.multiply(_PAPER_MAD, 60),
            "paper_mean_delay_s": np.multiply(_PAPER_DELAY, 60),
            "paper_mad_share": np.divide(_PAPER_MAD, _PAPER_DELAY),
        }
    ).fill_nan(None)


def rivals_table(rows: pl.DataFrame, lasso: Lasso, seed: int) -> pl.DataFrame:
    """On the lasso's folds. A held-out train has no history, so that rival sits out."""
    trains = rows.unique("train").sort("train").drop("delay_s")
    trains = trains.with_columns(fold=lasso.folds[0].fold)
    arrivals = rows.select("train", "delay_s")
    names = ("forest", "volume", "weibull")
    predicted = spread(partial(_held_out, arrivals, trains, seed), names)
    table = []
    for name, quantiles in zip(("lasso", *names), (lasso.predicted, *predicted), strict=True):
        metrics, _ = score(arrivals, trains["train"], quantiles)
        seconds = {f"{metric}_s": metrics[metric] for metric in ("mad", "rmse", "pinball")}
        table.append({"model": name, **seconds, "coverage": metrics["coverage"]})
    return pl.DataFrame(table)


def tail_table(rows: pl.DataFrame, lines: str, seed: int) -> pl.DataFrame:
    """What more features do to MAD above the 70th percentile, with 95% intervals over scenarios."""
    scenario = rows.unique("train").sort("train")["scenario"].rank("dense").to_numpy() - 1
    weights = day_weights(scenario.max() + 1, seed)[:, scenario]
    lassos = spread(partial(_tail_lasso, rows, seed=seed), [FEATURES + f for f in _ADDED.values()])
    tables, misses = [], {}
    for name, lasso in zip(_ADDED, lassos, strict=True):
        misses[name] = miss = np.abs(lasso.observed - lasso.predicted)
        changes = weights @ miss / (weights @ misses["none"]) - 1
        table = {
            "lines": lines,
            "added": name,
            "quantile": [folds.quantile for folds in lasso.folds],
            "mad_s": miss.mean(axis=0),
            "mad_share": miss.mean(axis=0) / lasso.observed.mean(axis=0),
            "change": miss.mean(axis=0) / misses["none"].mean(axis=0) - 1,
            "change_low": np.quantile(changes, 0.025, axis=0),
            "change_high": np.quantile(changes, 0.975, axis=0),
        }
        tables.append(pl.DataFrame(table))
    return pl.concat(tables)


def _held_out(arrivals: pl.DataFrame, trains: pl.DataFrame, seed: int, rival: str) -> Floats:
    predicted = np.empty((trains.height, len(QUANTILES)))
    for fold in trains["fold"].unique():
        held = trains["fold"] == fold
        seen = arrivals.join(trains.filter(~held), on="train", how="semi", maintain_order="left")
        predict = rivals.fit(rival, pooled_rows(seen, trains, seed), seed)
        predicted[held.to_numpy()] = predict(trains.filter(held))
    return predicted
