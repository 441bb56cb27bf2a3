"""The steps of a night, and their order."""

from collections.abc import Sequence
from dataclasses import dataclass

from knockon.errors import check_choice


@dataclass(frozen=True)
class Step:
    """It waits for the steps that it `needs`, and for those that it comes `after` if they run.

    A `closing` step tells of the night, so it is tried even when the warehouse takes no writes.
    """

    needs: tuple[str, ...] = ()
    after: tuple[str, ...] = ()
    closing: bool = False


_FEATURES = ("dailyize", "network")
# The longest comes first, so that the others fit in beside it.
_ANALYSES = ("forecast", "next-event", "risk", "policies", "explain")
STEPS = {
    "ingest": Step(),
    **dict.fromkeys(_FEATURES, Step(needs=("ingest",))),
    **dict.fromkeys(_ANALYSES, Step(needs=_FEATURES)),
    "report": Step(needs=("ingest",), after=_ANALYSES, closing=True),
    "prune": Step(after=_ANALYSES),
    "publish": Step(needs=("ingest",), after=("report",), closing=True),
    "notify": Step(needs=("ingest",), after=("prune", "publish"), closing=True),
}


def chosen_steps(asked: str | Sequence[str] | None) -> dict[str, list[str]]:
    """These steps and what they need, in order, each with those that it directly waits for."""
    names = [name.strip() for name in (asked.split(",") if isinstance(asked, str) else asked or [])]
    for name in names:
        check_choice("step", name, STEPS)
    wanted = set(names or STEPS)
    for name in reversed(STEPS):
        wanted |= set(STEPS[name].needs) if name in wanted else set()
    earlier: dict[str, set[str]] = {}
    for name, step in STEPS.items():
        earlier[name] = {one for up in step.needs + step.after for one in (up, *earlier[up])}
    chosen = {}
    for name in filter(wanted.__contains__, STEPS):
        before = earlier[name] & wanted
        implied = {one for other in before for one in earlier[other]}
        chosen[name] = [other for other in STEPS if other in before - implied]
    return chosen
