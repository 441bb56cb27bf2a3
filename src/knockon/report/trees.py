"""An incident's tree: which train passed how many minutes to which, and how."""

from collections import defaultdict
from typing import Any

import polars as pl

from knockon.report.blocks import Branch
from knockon.report.facts import Facts
from knockon.report.words import count

col = pl.col

# Trains that lost less, and passed nothing on, are only counted.
SHOWN_S = 60
_HOW = {
    "following": "behind {}",
    "meet": "waiting for {} to come off single track",
    "queue": "in the queue behind {}",
    "conflict": "waiting for {} to clear the junction or platform",
    "turnaround": "waiting for its set, which came as {}",
    "connection": "holding the connection from {}",
}
Row = dict[str, Any]


def branches(facts: Facts, losses: pl.DataFrame) -> list[Branch]:
    """One incident's rows of `explain_trees`, as the trains that it struck and those they hit.

    A train hangs from the one that cost it most, and names any other that it also waited for.
    """
    cause = ["run_id", "train", "link", "by_train", "from_run_id", col("cancelled_s") > 0]
    parts = (
        losses.with_columns(facts.place(), facts.local("actual"))
        .sort(-col("unusual_s"), "actual")
        .group_by(cause, maintain_order=True)
        .agg(col("place", "actual").first(), col("unusual_s").sum(), col("is_root").any())
        .sort(-col("unusual_s"), maintain_order=True)
    )
    runs: dict[str, list[Row]] = defaultdict(list)
    for part in parts.iter_rows(named=True):
        runs[part["run_id"]].append(part)
    below = _hung(runs)

    def grown(parent: str | None) -> list[Branch]:
        found, unshown_s = [], []
        for run in sorted(below[parent], key=lambda run: runs[run][0]["actual"]):
            lost_s, others = sum(part["unusual_s"] for part in runs[run]), grown(run)
            if lost_s < SHOWN_S and not others:
                unshown_s.append(lost_s)
                continue
            shown = runs[run][:1] + [part for part in runs[run][1:] if part["unusual_s"] >= SHOWN_S]
            told = [_told(part, with_minutes=len(shown) > 1) for part in shown]
            found.append(Branch(runs[run][0]["train"], lost_s, told, others))
        if unshown_s:
            each = "under a minute" + " each" * (len(unshown_s) > 1)
            found.append(Branch(count(len(unshown_s), "more train"), sum(unshown_s), [each]))
        return found

    return grown(None)


def _hung(runs: dict[str, list[Row]]) -> dict[str | None, list[str]]:
    """The runs below each run. Two trains can hold each other in turn, so grow from the top."""
    parents: dict[str, str | None] = {
        run: None for run, parts in runs.items() if any(part["is_root"] for part in parts)
    }
    while waiting := [run for run in runs if run not in parents]:
        offers = [(run, p) for run in waiting for p in runs[run] if p["from_run_id"] in parents]
        if largest := [(run, part) for run, part in offers if part is runs[run][0]] or offers[:1]:
            parents |= {run: part["from_run_id"] for run, part in largest}
        else:
            # A filter, or the end of the period, has left out the train that it came from.
            parents[min(waiting, key=lambda run: runs[run][0]["actual"])] = None
    below = defaultdict(list)
    for run, parent in parents.items():
        below[parent].append(run)
    return below


def _told(part: Row, with_minutes: bool) -> str:
    if part["cancelled_s"]:
        how = f"cancelled, as its set was on {part['by_train']}" if part["link"] else "cancelled"
    elif part["link"]:
        how = _HOW[part["link"]].format(part["by_train"])
        how += "" if part["from_run_id"] else ", having missed its own path"
    else:
        how = "by the incident itself"
    lost = f"{part['unusual_s'] / 60:.0f} min " if with_minutes else ""
    return f"{lost}{how} ({part['place']}, {part['actual']:%H:%M})"
