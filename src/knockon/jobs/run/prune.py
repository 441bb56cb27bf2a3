"""Keeping a year of nights from filling the disk."""

from knockon.home import Home
from knockon.tracking.pruning import close_killed_runs, prune_runs
from knockon.warehouse.history import night_starts


def nightly(home: Home) -> str:
    keep = home.settings.nightly.keep_nights
    reports = sorted(home.reports.glob("????-??-??.html"))[:-keep]
    for stale in (*reports, *home.reports.glob(".*.part")):
        stale.unlink()
    starts = night_starts(home)
    if len(starts):
        close_killed_runs(home, starts[-1])
    runs = prune_runs(home, starts[-keep]) if len(starts) > keep else 0
    return f"Pruned {len(reports)} reports and {runs} MLflow runs older than {keep} nights."
