"""The four learners of Zhang et al.'s Table 6, and the features that they are given."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from optuna.distributions import BaseDistribution, FloatDistribution, IntDistribution
from sklearn.compose import TransformedTargetRegressor
from sklearn.ensemble import HistGradientBoostingRegressor, RandomForestRegressor
from sklearn.impute import SimpleImputer
from sklearn.neural_network import MLPRegressor
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import QuantileTransformer, StandardScaler
from sklearn.svm import LinearSVR

from knockon.evaluation.study import Params
from knockon.next_event.usual import LEANINGS

# Table 3, with the link's usual change in the place of the station's number.
PAPER_STATUS = [
    *("usual_change_s", "kind_code", "previous_delay_s", "planned_run_s"),
    *("ahead_delay_s", "planned_headway_s"),
]
STATUS = [
    *PAPER_STATUS,
    *("hour", "minute", "weekday"),
    *("last_change_s", "second_last_change_s", "third_last_change_s"),
    *("previous_headway_s", "since_ahead_s", "ahead_change_s"),
    *("hour_excess_s", "day_excess_s", "recent_excess_s"),
    *("usual_delay_s", "link_spread_s", "slack_s", "slower_than_link_s"),
    *LEANINGS,
]
PROPAGATION = ["vertical_factor", "horizontal_factor", "previous_type", "ahead_type"]
FEATURES = STATUS + PROPAGATION


@dataclass(frozen=True)
class Learner:
    """`squared` says that it minimises squared error, so that long stops would pull it about."""

    name: str
    build: Callable[[Params, int], Any]
    space: Mapping[str, BaseDistribution]
    start: Params
    squared: bool = False


def _boosting(params: Params, seed: int) -> Any:
    return HistGradientBoostingRegressor(
        loss="absolute_error", max_iter=150, early_stopping=False, random_state=seed, **params
    )


def _forest(params: Params, seed: int) -> Any:
    return RandomForestRegressor(60, max_samples=0.3, random_state=seed, **params)


def _svr(params: Params, seed: int) -> Any:
    return _scaled(LinearSVR(max_iter=100, random_state=seed, **params), seed)


def _mlp(params: Params, seed: int) -> Any:
    network = MLPRegressor(
        hidden_layer_sizes=(params["width"],) * 3,
        alpha=params["alpha"],
        batch_size=256,
        max_iter=15,
        random_state=seed,
    )
    return _scaled(network, seed)


def _scaled(estimator: Any, seed: int) -> Any:
    """For learners that take no missing value, and that delays' long tails would swamp."""
    return make_pipeline(
        QuantileTransformer(n_quantiles=100, random_state=seed),
        SimpleImputer(add_indicator=True, keep_empty_features=True),
        StandardScaler(),
        TransformedTargetRegressor(estimator, transformer=StandardScaler()),
    )


BOOSTING = Learner(
    "gradient boosting",
    _boosting,
    {
        "learning_rate": FloatDistribution(0.04, 0.25, log=True),
        "max_leaf_nodes": IntDistribution(15, 95, log=True),
        "min_samples_leaf": IntDistribution(10, 200, log=True),
        "max_features": FloatDistribution(0.3, 1),
    },
    {"learning_rate": 0.1, "max_leaf_nodes": 63, "min_samples_leaf": 40, "max_features": 0.7},
)
RIVALS = [
    Learner(
        "random forest",
        _forest,
        {
            "min_samples_leaf": IntDistribution(3, 50, log=True),
            "max_features": IntDistribution(4, 10),
        },
        {"min_samples_leaf": 8, "max_features": 6},
        squared=True,
    ),
    Learner("SVR", _svr, {"C": FloatDistribution(0.003, 3.2, log=True)}, {"C": 0.05}),
    Learner(
        "MLP",
        _mlp,
        {"width": IntDistribution(20, 80), "alpha": FloatDistribution(1e-4, 1, log=True)},
        {"width": 48, "alpha": 0.05},
        squared=True,
    ),
]
