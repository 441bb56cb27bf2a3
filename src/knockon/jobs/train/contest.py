"""Whether a new fit deserves to serve: against the best simple rule, then against the champion."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from datetime import date

import polars as pl

from knockon.evaluation.days import FRAGMENT_SHARE, DaySplit
from knockon.evaluation.scorecard import TIE, Scorecard
from knockon.home import Home
from knockon.progress import stage
from knockon.tracking.serving import Served, Standing, load
from knockon.tracking.versions import Version
from knockon.warehouse.history import add_to_track_record

# The tag of a version's last whole day. A night's log may end with the first trains of another.
WHOLE_UNTIL = "whole_until"


@dataclass(frozen=True)
class Verdict:
    """A fit to an earlier date than the champion's can win without being promoted.

    `figures` are columns of the table `decisions`.
    """

    won: bool
    promoted: bool
    why: str
    figures: dict[str, object] = field(default_factory=dict)


def evidence(scores: Scorecard, data: str) -> dict[str, object]:
    """The tags by which a later fit of the same data is compared with this one."""
    return {"data_fingerprint": data, "test_error": scores.error}


def hold_contest(
    home: Home,
    kind: type[Served],
    model: Served,
    scores: Scorecard,
    split: DaySplit,
    data: str,
    score: Callable[[Served, Sequence[date]], Scorecard],
) -> Verdict:
    """`scores` are the model's on the test days, and `data` is the fingerprint of its window."""
    standing = Standing(home, kind.name)
    rival = champion = standing.champion
    is_earlier = bool(champion and champion.trained_until > split.seen[-1] and not split.held_back)
    if is_earlier:
        rival = standing.latest(before=split.test[0])
    ours, theirs = scores, None
    if rival and (days := _new_days(rival, scores)):
        with stage(
            f"Scoring version {rival.number} of the {kind.name} model on the days new to it"
        ):
            met = score(load(home, kind, rival), days)
            if met.losses.height:
                ours, theirs = scores if days == scores.days else score(model, days), met.error
        if split.held_back:
            _keep_record(home, rival, met, split)
    elif rival and rival.tags.get("data_fingerprint") == data:
        theirs = float(rival.tags["test_error"])
    won, why = _judged(scores, ours, theirs, rival, champion, home.settings.training.tolerance)
    figures = {
        "first_day": ours.days[0],
        "last_day": ours.days[-1],
        "error": ours.error,
        "baseline": ours.baseline,
        "baseline_error": ours.baseline_error,
        "champion_version": rival and rival.number,
        "champion_error": theirs,
        "gain": scores.gain(scores.error),
    }
    verdict = Verdict(won, won, why, figures)
    if won and champion and is_earlier:
        why += f", so it answers for the days after {split.seen[-1]} that the champion has seen"
        return replace(verdict, promoted=False, why=why)
    return verdict


def _judged(
    scores: Scorecard,
    ours: Scorecard,
    theirs: float | None,
    rival: Version | None,
    champion: Version | None,
    tolerance: float,
) -> tuple[bool, str]:
    loses = scores.gain(scores.error) < -TIE
    to_rule = (
        f"its error is {scores.error:.1f} s, and a simple rule's ({scores.baseline}) is "
        f"{scores.baseline_error:.1f} s"
    )
    if champion is None:
        return (
            True,
            f"there is no other model, although {to_rule}" if loses else "it is the first model",
        )
    if loses:
        return False, to_rule
    if rival is None or theirs is None:
        unmatched = f", and no day is new to both it and version {rival.number}" if rival else ""
        return True, f"no simple rule does better{unmatched}"
    first, last = ours.days[0], ours.days[-1]
    why = (
        f"its error on {first if first == last else f'{first} to {last}'} is {ours.error:.1f} s, "
        f"against {theirs:.1f} s for version {rival.number}"
    )
    if theirs < ours.error <= theirs * (1 + tolerance):
        return True, f"{why}, which is within the {tolerance:.0%} allowed"
    return ours.error <= theirs, why


def _new_days(version: Version, scores: Scorecard) -> list[date]:
    """The test days that it has not learnt, unless they hold too little to tell by."""
    learnt = version.day(WHOLE_UNTIL) or version.trained_until
    daily = scores.losses.group_by("service_date").len().sort("service_date")
    new = daily.filter(pl.col("service_date") > learnt)
    is_enough = new["len"].sum() >= FRAGMENT_SHARE * daily["len"].to_numpy().max()
    return new["service_date"].to_list() if is_enough else []


def _keep_record(home: Home, version: Version, scores: Scorecard, split: DaySplit) -> None:
    days = (scores.on([day]) for day in scores.days if day <= split.whole_until)
    rows = [
        {"service_date": day.days[0], "model": version.name, "version": version.number}
        | {"scored": day.losses.height, "error": day.error}
        | {"baseline": day.baseline, "baseline_error": day.baseline_error}
        for day in days
    ]
    if rows:
        add_to_track_record(home, pl.DataFrame(rows))
