"""Deciding which model serves."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime

import polars as pl

from knockon.home import Home
from knockon.tracking import registry
from knockon.tracking.registry import Served, Version
from knockon.warehouse.history import read_history, record


@dataclass(frozen=True)
class Score:
    """A model's error on some days, and its simple baseline's, in seconds. Lower is better."""

    error: float
    baseline_error: float


def already_judged(home: Home, name: str, fingerprint: str) -> str | None:
    """The decision on a model with this very input, so that a repeated run fits nothing twice."""
    same = [v.number for v in registry.versions(home, name) if v.fingerprint == fingerprint]
    decisions = read_history(home, "decisions").filter(pl.col("version").is_in(same), model=name)
    return f"No new data. {decisions['reason'][-1]}" if decisions.height else None


def contest(
    home: Home,
    model: Served,
    version: Version,
    days: Sequence[date],
    score: Callable[[Served, list[date]], Score],
) -> str:
    """Crown the model if it is no worse than the champion on those `days` that neither has seen."""
    champion = registry.aliased(home, version.name)
    seen_until = max(version.trained_until, champion.trained_until if champion else date.min)
    unseen = sorted(day for day in days if day > seen_until)
    ours = score(model, unseen) if unseen else None
    theirs = None
    if champion is None:
        promoted, why = True, "it is the first model"
    elif ours is None:
        promoted, why = False, f"no day is new to both it and version {champion.number}"
    else:
        theirs = score(registry.load(home, type(model), champion), unseen)
        promoted = ours.error <= theirs.error
        why = (
            f"its error on {unseen[0]} to {unseen[-1]} is {ours.error:.1f} s, against "
            f"{theirs.error:.1f} s for version {champion.number}"
        )
    return decide(
        home,
        version,
        promoted,
        why,
        first_day=min(unseen, default=None),
        last_day=max(unseen, default=None),
        error=ours and ours.error,
        baseline_error=ours and ours.baseline_error,
        champion_version=champion and champion.number,
        champion_error=theirs and theirs.error,
    )


def decide(home: Home, version: Version, promoted: bool, why: str, **evidence: object) -> str:
    reason = (
        f"Version {version.number} {'became' if promoted else 'did not become'} champion: {why}."
    )
    registry.describe(home, version, reason)
    if promoted:
        registry.crown(home, version)
    record(
        home,
        "decisions",
        decided_at=datetime.now(UTC),
        model=version.name,
        version=version.number,
        trained_until=version.trained_until,
        promoted=promoted,
        reason=reason,
        **evidence,
    )
    return reason
