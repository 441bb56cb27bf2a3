"""Weighing whether one train waits for another, against what it would lose anyway.

If a link holds, the second train moves at its own time or `least_s` after the first, whichever
is later. Each day on which that fits a loss better than chance speaks for the link, and each day
on which the second train went regardless speaks against it.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl
from numpy.typing import NDArray

from knockon.network.steps import MISHAP_S

col = pl.col
Floats = NDArray[np.float64]

# What a case takes from the second train's step.
STEP_FACTS = ("lost_s", "usual_s", "scatter_s", "mishaps", "mishap_s")
# The longer a wait, the less exactly its end is timed.
_SCATTER_PER_WAIT = 0.1
# A pool's own links count as much as the wider pool's once there are this many.
_POOL_PRIOR = 5
_ROUNDS = 15


@dataclass(frozen=True)
class Hypothesis:
    """One kind of link, before the log is seen."""

    least_s: Sequence[int]  # the times that it may need
    prior: float  # the chance that a candidate is one
    lapses: float  # the share of days on which a true link does not hold


def weigh(
    cases: pl.DataFrame, keys: Sequence[str], link: Hypothesis, pools: Sequence[Sequence[str]] = ()
) -> pl.DataFrame:
    """For each candidate: the log `odds` that it is a link, its `least_s`, and its `waits`.

    A case has `STEP_FACTS`, and `behind_s`: how long after the second train was free to move the
    first one did. It may have `most_s`, a bound on the least time. Candidates in one of the
    `pools`, widest first, tend to be alike, so they lend each other evidence.
    """
    shared = [name for name in dict.fromkeys(n for pool in pools for n in pool) if name not in keys]
    cases = cases.sort(*keys, *shared, "behind_s").with_columns(candidate=pl.struct(keys).rle_id())
    found = cases.filter(col("candidate").is_first_distinct()).select(*keys, *shared)
    candidate, least_s = cases["candidate"].to_numpy(), np.array(link.least_s, dtype=float)
    most_s = cases["most_s"].to_numpy() if "most_s" in cases else np.full(cases.height, np.inf)
    fits = (_fit(cases, most_s.clip(max=needs_s), link.lapses) for needs_s in least_s)
    fit = np.column_stack([np.zeros(found.height), *(np.bincount(candidate, f) for f in fits)])
    likelihood = np.exp((fit - fit.max(axis=1, keepdims=True)).clip(-50))
    first = [1 - link.prior, *[link.prior / len(least_s)] * len(least_s)]
    prior = np.tile(first, (found.height, 1))
    for pool in pools:
        members = found.with_row_index().select(col("index").first().over(pool))["index"].to_numpy()
        prior = _pooled(likelihood, prior, members)
    belief = likelihood * prior
    linked = belief[:, 1:].sum(axis=1)
    bound_s = most_s[cases["candidate"].is_first_distinct().to_numpy(), None]
    needed_s = (belief[:, 1:] * np.minimum(least_s, bound_s)).sum(axis=1) / linked
    wait_s = cases["behind_s"].to_numpy() + needed_s[candidate] - cases["usual_s"].to_numpy()
    beyond_s = (cases["lost_s"] - cases["usual_s"]).to_numpy()
    waited = (wait_s >= MISHAP_S / 2) & (beyond_s >= wait_s / 2)
    return found.select(keys).with_columns(
        odds=pl.Series(np.log(linked / belief[:, 0])),
        least_s=pl.Series(needed_s).round().cast(pl.Int32),
        waits=pl.Series(np.bincount(candidate, waited, found.height)).cast(pl.Int32),
    )


def _fit(cases: pl.DataFrame, least_s: Floats, lapses: float) -> Floats:
    """The log of how much likelier each loss is with the link than without."""
    lost_s, usual_s, scatter_s, mishaps, mishap_s = (cases[name].to_numpy() for name in STEP_FACTS)
    wait_s = cases["behind_s"].to_numpy() + least_s
    own_s = lost_s - usual_s
    own_density, own_below = _scatter(own_s, scatter_s)
    # Mishaps have a long tail: a Lomax distribution.
    tail = 2 * mishap_s**2 / (mishap_s + (own_s - MISHAP_S).clip(0)) ** 3
    own_density += mishaps * tail * (own_s > MISHAP_S / 2)
    density, below = _scatter(lost_s - wait_s, scatter_s + _SCATTER_PER_WAIT * wait_s.clip(0))
    # Only a wait that would stand out from the usual loss can speak for the link.
    ratio = below + density * own_below / own_density
    ratio = np.where(wait_s > usual_s + scatter_s, ratio, ratio.clip(max=1))
    return np.asarray(np.log(lapses + (1 - lapses) * ratio))


def _scatter(off_s: Floats, scale_s: Floats) -> tuple[Floats, Floats]:
    """Density and distribution of Student's t with two degrees of freedom."""
    z = off_s / scale_s
    root = np.sqrt(2 + z * z)
    return 1 / (root * root * root * scale_s), 0.5 + z / (2 * root)


def _pooled(likelihood: Floats, wider: Floats, pool: NDArray[np.int64]) -> Floats:
    """Each pool's shares of no link and of each least time, by expectation-maximisation."""
    prior, sizes = wider, np.bincount(pool)[pool, None]
    for _ in range(_ROUNDS):
        belief = likelihood * prior
        belief /= belief.sum(axis=1, keepdims=True)
        sums = np.column_stack([np.bincount(pool, share)[pool] for share in belief.T])
        # A candidate is no evidence for its own prior.
        prior = (sums - belief + _POOL_PRIOR * wider) / (sizes - 1 + _POOL_PRIOR)
    return prior
