"""Changing which version serves, and recording why."""

from datetime import UTC, date, datetime

import polars as pl

from knockon.errors import DamagedModelError
from knockon.home import Home
from knockon.jobs.train.contest import Verdict
from knockon.tracking import registry
from knockon.tracking.names import MODELS
from knockon.tracking.serving import Served, Standing, load
from knockon.tracking.store import is_own
from knockon.tracking.versions import Version
from knockon.warehouse.connection import writing
from knockon.warehouse.history import read_history, record
from knockon.warehouse.meta import STORE, write_meta


def already_judged(home: Home, name: str, fingerprint: str) -> str | None:
    """The decision on a model with this very input, so that a repeated run fits nothing twice."""
    standing, decisions = Standing(home, name), read_history(home, "decisions").filter(model=name)
    for version in standing.versions[::-1] if standing.champion else []:
        own = decisions.filter(
            pl.col("trained_until") == version.trained_until, version=version.number
        )
        if version.fingerprint == fingerprint and own.height and not standing.fault(version):
            return f"No new data. {own['reason'][-1]}"
    return None


def has_winner_before(home: Home, name: str, day: date) -> bool:
    return Standing(home, name).latest(day) is not None


def settle(home: Home, kind: type[Served]) -> list[str]:
    """Leave a champion that loads, or none, and say what had to change for that."""
    said = _stand_down(home, kind.name)
    while champion := Standing(home, kind.name).champion:
        try:
            load(home, kind, champion)
        except DamagedModelError as error:
            said.append(_deposed(home, champion, error.cause))
            continue
        promoted = read_history(home, "decisions").filter("promoted", model=kind.name)
        if champion.number not in promoted["version"].tail(1):
            decide(home, champion, Verdict(True, True, "it was found to hold the alias in MLflow"))
        break
    return said


def stand_down(home: Home) -> list[str]:
    """Take the alias from each champion that may no longer serve, and say who serves now."""
    return [sentence for name in MODELS for sentence in _stand_down(home, name)]


def decide(home: Home, version: Version, verdict: Verdict) -> str:
    became = "became" if verdict.promoted else "did not become"
    reason = f"Version {version.number} {became} champion: {verdict.why}."
    registry.describe(home, version, reason, verdict.won)
    if verdict.promoted:
        registry.crown(home, version)
        with writing(home) as db:
            write_meta(db, STORE, "home" if is_own(home) else "server")
    record(
        home,
        "decisions",
        decided_at=datetime.now(UTC),
        model=version.name,
        version=version.number,
        trained_until=version.trained_until,
        promoted=verdict.promoted,
        reason=reason,
        **verdict.figures,
    )
    return reason


def _stand_down(home: Home, name: str) -> list[str]:
    standing = Standing(home, name)
    if standing.crowned and (fault := standing.fault(standing.crowned)):
        return [_deposed(home, standing.crowned, fault)]
    if standing.champion and not standing.crowned:
        decide(home, standing.champion, Verdict(True, True, "no version held the alias"))
    return []


def _deposed(home: Home, version: Version, fault: str) -> str:
    registry.depose(home, version)
    said = f"Version {version.number} of the {version.name} model no longer serves, as {fault}"
    if (heir := Standing(home, version.name).champion) is None:
        return f"{said}."
    figures: dict[str, object] = {"champion_version": version.number}
    decide(
        home,
        heir,
        Verdict(True, True, f"version {version.number} cannot serve, as {fault}", figures),
    )
    return f"{said}; version {heir.number} took its place."
