"""The served model: six rivals, judged on later days, of which the best answers."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from typing import Any, ClassVar, Self

import numpy as np
import polars as pl

from knockon.evaluation.days import DaySplit, on_days
from knockon.evaluation.model import Parts
from knockon.parallel import spread
from knockon.risk import rivals
from knockon.risk.conflicts import FEATURES
from knockon.risk.pooling import Pool
from knockon.risk.quantiles import QUANTILES, Floats, chance_over, losses, score
from knockon.risk.rivals import TRAIN_FEATURES, Predictor
from knockon.schemas.risk import RIVALS

INPUTS = ("train", *TRAIN_FEATURES)
# Beyond this many, arrivals are sampled for the rivals that pool all trains.
MAX_ARRIVALS = 40_000
_TABLES = ("arrivals", "trains", "coefficients", "scores", "calibration", "paths")


@dataclass(frozen=True)
class RiskModel:
    """Each train's delay quantiles at its destination, from its conflicts and its past."""

    name: ClassVar[str] = "risk"

    arrivals: pl.DataFrame
    trains: pl.DataFrame
    coefficients: pl.DataFrame
    seed: int
    paths: pl.DataFrame = field(default_factory=rivals.NO_PATHS.clear)
    simulated: bool = False
    scores: pl.DataFrame = field(default_factory=pl.DataFrame)
    calibration: pl.DataFrame = field(default_factory=pl.DataFrame)
    _fitted: dict[str, Predictor] = field(default_factory=dict, compare=False, repr=False)

    @classmethod
    def fit(
        cls, arrivals: pl.DataFrame, trains: pl.DataFrame, penalties: Sequence[float], seed: int
    ) -> Self:
        """Only the lasso is fitted now. The others are rebuilt from the rows when first asked.

        The trains may have a daily `path`, whose arrivals those with few of their own can borrow.
        """
        paths = trains.select("train", "path") if "path" in trains.columns else rivals.NO_PATHS
        arrivals = arrivals.select("train", "delay_s").sort(pl.all())
        trains = trains.select(INPUTS).join(arrivals, on="train", how="semi", maintain_order="left")
        coefficients = rivals.lasso_coefficients(pooled_rows(arrivals, trains, seed), penalties)
        return cls(arrivals, trains, coefficients, seed, paths)

    def refitted(
        self, arrivals: pl.DataFrame, trains: pl.DataFrame, penalties: Sequence[float]
    ) -> Self:
        """On more days, with the scores that it has earned."""
        model = self.fit(arrivals, trains, penalties, self.seed)
        return replace(
            model, simulated=self.simulated, scores=self.scores, calibration=self.calibration
        )

    @property
    def served(self) -> str:
        return str(self.scores["model"][0])

    @property
    def served_for_plans(self) -> str:
        """A train's past says nothing about a path that has been moved."""
        return str(self.scores.filter(pl.col("model") != "history")["model"][0])

    @cached_property
    def pool(self) -> Pool:
        return Pool.fit(self.arrivals, self.trains, self.seed)

    def quantiles(self, trains: pl.DataFrame, rival: str) -> Floats:
        """A row a train. A polynomial can run away, so it is kept within the delays seen."""
        if rival not in self._fitted:
            self._fitted[rival] = self._rebuild(rival)
        delays = self.arrivals["delay_s"].to_numpy()
        return np.asarray(np.clip(self._fitted[rival](trains), delays.min(), delays.max()).round())

    def predict(self, rows: pl.DataFrame, rival: str | None = None) -> pl.DataFrame:
        """`schemas.risk.RiskQuantiles` for trains with the columns in `INPUTS`."""
        predicted = self.quantiles(rows, rival := rival or self.served)
        return pl.DataFrame(
            {
                "train": rows["train"].gather(np.arange(rows.height).repeat(len(QUANTILES))),
                "quantile": np.tile(QUANTILES, rows.height),
                "delay_s": predicted.ravel() + 0.0,
                "over_5_min": chance_over(predicted, 300).repeat(len(QUANTILES)),
                "over_15_min": chance_over(predicted, 900).repeat(len(QUANTILES)),
            }
        ).with_columns(model=pl.lit(rival), simulated=self.simulated)

    def unfamiliar(self, trains: pl.DataFrame) -> pl.Series:
        """Which trains have conflicts or a running time well beyond any that it was fitted on."""
        margins = dict.fromkeys(FEATURES, 0.5) | {"run_s": 600.0}
        beyond = []
        for name, least in margins.items():
            seen = self.trains[name].to_numpy()
            margin = max(least, 0.2 * float(np.ptp(seen)))
            beyond.append(~pl.col(name).is_between(seen.min() - margin, seen.max() + margin))
        return trains.select(pl.any_horizontal(beyond)).to_series()

    def serving(self, rival: str) -> Self:
        served = (pl.col("model") == rival).alias("served")
        scores = self.scores.select("model", served, pl.exclude("model", "served"))
        return replace(
            self, scores=scores.sort(~served, "validation_pinball_s", maintain_order=True)
        )

    def to_parts(self) -> Parts:
        settings = {"seed": self.seed, "simulated": self.simulated}
        return Parts(settings, {name: getattr(self, name) for name in _TABLES})

    @classmethod
    def from_parts(cls, parts: Parts) -> Self:
        named: dict[str, Any] = parts.settings | parts.tables
        return cls(**named)

    def _rebuild(self, rival: str) -> Predictor:
        if rival == "lasso":
            return rivals.polynomial(self.coefficients)
        if rival == "pooled":
            # The two err in different ways, so their mean is better than either.
            return lambda rows: (self.pool.quantiles(rows) + self.quantiles(rows, "forest")) / 2
        if rival == "history":
            return rivals.history(self.arrivals, self.paths)
        return rivals.fit(rival, pooled_rows(self.arrivals, self.trains, self.seed), self.seed)


def choose_model(
    arrivals: pl.DataFrame,
    split: DaySplit,
    trains_at_fit: pl.DataFrame,
    trains: pl.DataFrame,
    penalties: Sequence[float],
    seed: int,
) -> RiskModel:
    """Rank the rivals on the validation days, refit them, and score them once on the test days.

    The trains' features come twice, since their flexibility is learnt from the days before.
    """
    draft = RiskModel.fit(on_days(arrivals, split.fit), trains_at_fit, penalties, seed)
    model = RiskModel.fit(on_days(arrivals, split.seen), trains, penalties, seed)
    validation, test = on_days(arrivals, split.validation), on_days(arrivals, split.test)
    validated = spread(partial(_judge, draft, trains_at_fit, validation), RIVALS)
    tested = spread(partial(_judge, model, trains, test), RIVALS)
    scores = pl.DataFrame(
        {
            "model": rival,
            "validation_pinball_s": before["pinball"],
            **{f"{name}_s": metrics[name] for name in ("pinball", "mad", "rmse")},
            "coverage": metrics["coverage"],
            "arrivals": test.height,
            "first_day": split.test[0],
            "last_day": split.test[-1],
        }
        for rival, (before, _), (metrics, _) in zip(RIVALS, validated, tested, strict=True)
    ).sort("validation_pinball_s", maintain_order=True)
    best = scores["model"][0]
    ours, theirs = (
        losses(validation, trains_at_fit["train"], draft.quantiles(trains_at_fit, rival))
        for rival in ("pooled", best)
    )
    gain = ours - theirs
    # A few days rank close rivals by luck, so the steadiest stays unless it is clearly beaten.
    is_clear = gain.mean() > 2 * gain.std() / np.sqrt(len(gain))
    return replace(
        model, scores=scores, calibration=pl.concat(calibration for _, calibration in tested)
    ).serving(best if is_clear else "pooled")


def _judge(
    model: RiskModel, trains: pl.DataFrame, arrivals: pl.DataFrame, rival: str
) -> tuple[dict[str, float], pl.DataFrame]:
    metrics, calibration = score(arrivals, trains["train"], model.quantiles(trains, rival))
    return metrics, calibration.select(pl.lit(rival).alias("model"), pl.all())


def pooled_rows(arrivals: pl.DataFrame, trains: pl.DataFrame, seed: int) -> pl.DataFrame:
    """Arrivals, or a sample of them, with their trains' features."""
    if arrivals.height > MAX_ARRIVALS:
        drawn = np.random.default_rng(seed).choice(arrivals.height, MAX_ARRIVALS, replace=False)
        arrivals = arrivals[np.sort(drawn)]
    return arrivals.join(trains, on="train", maintain_order="left")
