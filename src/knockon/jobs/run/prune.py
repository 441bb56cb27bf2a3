"""Keeping a year of nights from filling the disk."""

import os
from pathlib import Path

from knockon.home import Home
from knockon.tracking.pruning import close_killed_runs, prune_runs
from knockon.warehouse.history import read_history


def nightly(home: Home) -> str:
    keep = home.settings.nightly.keep_nights
    reports = sorted(home.reports.glob("????-??-??.html"))[:-keep]
    for stale in (*reports, *_left_by_kills(home)):
        stale.unlink(missing_ok=True)
    # A run of a few steps is not a night that counts here.
    starts = read_history(home, "nights").filter(step="prune")["started_at"]
    if len(starts):
        close_killed_runs(home, starts[-1])
    runs = prune_runs(home, starts[-keep]) if len(starts) > keep else 0
    return f"Pruned {len(reports)} reports and {runs} MLflow runs older than {keep} nights."


def _left_by_kills(home: Home) -> list[Path]:
    """This process may be writing tonight's report just now."""
    return [part for part in home.reports.glob(".*.part") if f".{os.getpid()}." not in part.name]
