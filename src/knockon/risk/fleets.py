"""Features for the long tail, which the paper leaves open: fleets of trains and siding spacing."""

import numpy as np
import polars as pl

from knockon.clock import DAY_S
from knockon.risk.quantiles import Floats

FLEET_FEATURES = ("fleet", "trailing")
SPACING_FEATURES = ("spacing_km", "blocked_s")
DRAWS = 2000


def tail_features(
    plan: pl.DataFrame, sidings_km: Floats, equal_weight: float = 0.5, seed: int = 0
) -> pl.DataFrame:
    """For trains that run the whole of a single line, in under 12 hours, and its passing places.

    `fleet`: expected pairs of trains that it waits for between the same two sidings.
    `trailing`: expected slower trains that it catches up with, and follows to a siding.
    `spacing_km`: the mean distance between the sidings on either side of its conflicts.
    `blocked_s`: over its waits, the time that both trains take to cover that distance.
    """
    km, pace = _crossing_km(plan, np.random.default_rng(seed))
    conflict = (km > sidings_km[0]) & (km < sidings_km[-1])
    gaps_km = np.diff(sidings_km)
    gap = np.clip(np.searchsorted(sidings_km, km) - 1, 0, len(gaps_km) - 1)
    lower = np.subtract.outer(*[plan["priority"].to_numpy()] * 2)
    waits = conflict * ((lower > 0) + equal_weight * (lower == 0))
    in_each_gap = np.array(
        [(waits * (gap == number)).sum(axis=2) for number in range(len(gaps_km))]
    )
    pairs = ((in_each_gap**2).sum(axis=0) - (waits**2).sum(axis=2)) / 2
    own, other = pace[:, :, None], pace[:, None, :]
    catches_up = conflict & (own * other > 0) & (np.abs(own) < np.abs(other))
    spacing_km = conflict * gaps_km[gap]
    # One imaginary conflict in all the draws gives a train that has none the line's own spacing.
    total_km, count = spacing_km.sum(axis=(0, 2)) + gaps_km.mean(), conflict.sum(axis=(0, 2)) + 1
    return plan.select(
        fleet=pairs.mean(axis=0),
        trailing=catches_up.sum(axis=2).mean(axis=0),
        spacing_km=(total_km / count).round(6),
        blocked_s=(waits * spacing_km * (np.abs(own) + np.abs(other))).sum(axis=2).mean(axis=0),
    )


def _crossing_km(plan: pl.DataFrame, random: np.random.Generator) -> tuple[Floats, Floats]:
    """Where each two paths would cross in each draw, and each path's signed seconds a km."""
    departure_s, run_s = (
        plan[f"{name}_s"].to_numpy()
        + plan[f"{name}_flex_s"].to_numpy() * random.uniform(-1, 1, (DRAWS, plan.height))
        for name in ("departure", "run")
    )
    from_km, to_km = plan["from_km"].to_numpy(), plan["to_km"].to_numpy()
    pace, midway_s = run_s / (to_km - from_km), departure_s + run_s / 2
    apart_s = (midway_s[:, :, None] - midway_s[:, None, :] + DAY_S / 2) % DAY_S - DAY_S / 2
    closing = pace[:, None, :] - pace[:, :, None]
    beyond_km = np.divide(apart_s, closing, out=np.full_like(apart_s, np.inf), where=closing != 0)
    return (from_km[0] + to_km[0]) / 2 + beyond_km, pace
