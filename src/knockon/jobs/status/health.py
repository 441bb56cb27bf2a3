"""Whether the data and the models can be trusted today."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

import polars as pl

from knockon.errors import InputError, KnockonError
from knockon.evaluation.drift import drift
from knockon.evaluation.scorecard import TIE
from knockon.home import Home
from knockon.jobs.ingest.inbox import held_back
from knockon.jobs.run.turn import is_busy
from knockon.tracking.names import MODELS
from knockon.tracking.serving import Standing
from knockon.tracking.store import is_own
from knockon.warehouse.history import night_starts, read_history
from knockon.warehouse.journal import read_journal
from knockon.warehouse.meta import STORE, read_meta

HOUR = timedelta(hours=1)


@dataclass(frozen=True)
class Alert:
    kind: str  # docs/operations.md lists them
    message: str


def alerts(home: Home, now: datetime | None = None) -> list[Alert]:
    now = now or datetime.now(UTC)
    loads = read_history(home, "loads")
    return [
        *_stale_input(home, loads, now),
        *_jump_in_rejects(home, loads),
        *(Alert("held", sentence) for sentence in held_back(home)),
        *_champions(home),
        *_drift(home),
        *_missed_night(home, now),
        *_failed_steps(home, read_history(home, "nights")),
    ]


def known_alerts(home: Home) -> list[Alert]:
    """Without the warehouse, the night's journal still tells what failed."""
    try:
        return alerts(home)
    except KnockonError:
        return list(_failed_steps(home, read_journal(home)))


def hours_missed(home: Home, now: datetime) -> float | None:
    """Hours since the last nightly flow, if that is too long."""
    last = night_starts(home).max()
    hours = (now - last) / HOUR if isinstance(last, datetime) else 0
    return hours if hours > home.settings.nightly.missed_hours else None


def keeps_its_models(home: Home) -> bool:
    """Else a tracking server does. That may be out of reach, so only the night looks there."""
    return is_own(home) and read_meta(home, STORE) != "server"


def _stale_input(home: Home, loads: pl.DataFrame, now: datetime) -> Iterator[Alert]:
    newest = loads.filter(pl.col("rows_loaded") > 0)["loaded_at"].max()
    if not isinstance(newest, datetime):
        yield Alert("stale", "No data has been loaded.")
    elif (hours := (now - newest) / HOUR) > home.settings.nightly.stale_hours:
        yield Alert("stale", f"The input is stale: nothing new has loaded for {hours:.0f} hours.")


def _jump_in_rejects(home: Home, loads: pl.DataFrame) -> Iterator[Alert]:
    """The newest batch is what the last flow loaded or, if nothing, what the one before did."""
    loads = loads.filter(pl.col("rows_read") > 0)
    if loads.is_empty():
        return
    starts = night_starts(home)
    newest = loads["loaded_at"][-1]
    since = starts.filter(starts <= newest).max() or newest
    is_new = pl.col("loaded_at") >= since
    if loads.filter(~is_new).is_empty():
        # Only one batch so far: its last file stands against those before it.
        is_new = pl.col("load_id") == pl.col("load_id").max()
    new, usual = _reject_share(loads.filter(is_new)), _reject_share(loads.filter(~is_new))
    if new is not None and usual is not None and new - usual > home.settings.nightly.reject_jump:
        yield Alert(
            "rejects",
            f"Rejects jumped to {new:.1%} of the newest rows, from {usual:.1%} before. "
            "`knockon export rejects` lists them.",
        )


def _reject_share(loads: pl.DataFrame) -> float | None:
    read = int(loads["rows_read"].sum())
    return int(loads["rows_rejected"].sum()) / read if read else None


def _champions(home: Home) -> Iterator[Alert]:
    promoted = read_history(home, "decisions").filter("promoted")
    for name in MODELS:
        decisions = promoted.filter(model=name)
        if decisions.is_empty():
            continue
        number = decisions["version"][-1]
        if keeps_its_models(home):
            try:
                standing = Standing(home, name)
            except InputError as error:
                yield Alert("champion", f"No model can serve: {error}.")
                return
            crowned = standing.crowned
            if fault := standing.fault(crowned) if crowned else "no version has that alias":
                yield Alert(
                    "champion",
                    f"The {name} model's champion cannot serve, as {fault}. "
                    "The next night replaces it.",
                )
                continue
            number = crowned.number if crowned else number
        gains = decisions.filter(version=number)["gain"].drop_nulls()
        if len(gains) and gains[-1] < -TIE:
            yield Alert(
                "weak",
                f"The {name} model's error was {-gains[-1]:.0%} above a simple rule's on its test "
                "days. It serves only because there is no better one.",
            )


def _drift(home: Home) -> Iterator[Alert]:
    decisions = read_history(home, "decisions")
    for model in decisions["model"].unique().sort():
        if (ratio := drift(decisions, model)) and ratio >= home.settings.training.drift_ratio:
            yield Alert(
                "drift",
                f"The {model} model has drifted: against its baseline, its error is {ratio:.2f} "
                "times that of earlier nights. It is tuned again with the next new day.",
            )


def _missed_night(home: Home, now: datetime) -> Iterator[Alert]:
    if hours := hours_missed(home, now):
        yield Alert("missed", f"A night was missed: no flow has started for {hours:.0f} hours.")


def _failed_steps(home: Home, nights: pl.DataFrame) -> Iterator[Alert]:
    """A step's failure stands until it runs again, whichever others run meanwhile."""
    latest = nights.unique("step", keep="last", maintain_order=True)
    for (summary,), alike in latest.filter(outcome="failed").group_by(
        "summary", maintain_order=True
    ):
        steps = f"step{'s' * (alike.height > 1)} {', '.join(alike['step'])}"
        yield Alert("failed", f"The {steps} failed: {summary}")
    unfinished = latest.filter(outcome="unfinished")["step"]
    if len(unfinished) and not is_busy(home):
        yield Alert("failed", f"The last flow was stopped during {unfinished[0]}; run it again.")
