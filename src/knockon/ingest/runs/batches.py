"""Logs of one layout, read together: their events, and an account of every row."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import polars as pl

from knockon.errors import InputError
from knockon.ingest.accounts import Account, ForeignFileError, Screen
from knockon.ingest.logs.checking import checked_rows, files_with_local_times, noted
from knockon.ingest.logs.log import Log
from knockon.ingest.logs.zones import NO_ZONE
from knockon.ingest.runs.backwards import without_backward_times
from knockon.ingest.runs.merging import merge
from knockon.ingest.runs.pieces import (
    RUN_NAME,
    STARTS_PIECE,
    with_rounds,
)
from knockon.ingest.runs.placing import Lookup, placed
from knockon.ingest.runs.stored import NO_EVENTS
from knockon.ingest.runs.tally import Tally, accounts_of, note_unplanned
from knockon.settings.ingest import IngestSettings

col = pl.col


@dataclass(frozen=True)
class Known:
    """What is loaded already."""

    runs: Lookup
    # Gives events that lack planned times those of the timetable.
    plans: Callable[[pl.DataFrame], pl.DataFrame]


NOTHING_KNOWN = Known(lambda _: NO_EVENTS, lambda events: events)


@dataclass(frozen=True)
class Batch:
    runs: pl.DataFrame  # all events of the new and the changed runs
    replaced: pl.DataFrame  # service_date and run_id of the stored runs that changed or went
    accounts: list[Account | InputError]  # one for each log
    spoken_of: pl.DataFrame  # `file`, and the columns of the table load_runs


def read_batch(
    logs: Sequence[Log],
    known: Known,
    zone: str | None,
    limits: IngestSettings,
    screen: Screen | None = None,
) -> Batch:
    """A log that fails, or that `screen` turns away, leaves no trace in the runs."""
    text = pl.concat(
        log.rows.with_columns(file=pl.lit(number, pl.UInt32)) for number, log in enumerate(logs)
    ).with_row_index("row")
    layout, gap_s = logs[0].layout, limits.run_gap_hours * 3600
    checked = checked_rows(text, layout, limits)
    failed: dict[int, InputError] = {}
    if zone is None:
        local = files_with_local_times(checked.rows)
        failed = {file: InputError(logs[file].file, NO_ZONE) for file in local}
    while True:
        good = checked.rows.filter(~col("file").is_in(list(failed))) if failed else checked.rows
        tally = Tally([checked.rejects], [checked.set_aside])
        reports, stored = placed(good, layout, known.runs, zone or "UTC", gap_s, tally)
        for file, log in enumerate(logs):
            if log.replaced_on:
                reports = reports.remove(
                    col("service_date").is_in(list(log.replaced_on)), file=file
                )
        runs, replaced = _merged(reports, stored, zone or "UTC", limits, tally)
        runs, backward = without_backward_times(known.plans(runs))
        tally.set_aside.append(noted(backward, "times_run_forward", "actual_" + col("kind")))
        note_unplanned(runs, text["file"], tally)
        accounts = accounts_of(logs, text, tally)
        faults = {
            file: one.fault(limits)
            for file, one in enumerate(accounts)
            if file not in failed and not logs[file].is_part
        }
        new = {file: fault for file, fault in faults.items() if fault}
        if screen and not new:
            taken = reports.filter(~col("row").is_in(pl.concat(tally.rejects)["row"].implode()))
            reasons = screen(taken.select("file", "service_date", "station").unique())
            new = {file: ForeignFileError(logs[file].file, why) for file, why in reasons.items()}
        if not new:
            outcomes = [failed.get(file, one) for file, one in enumerate(accounts)]
            return Batch(runs, replaced, outcomes, _spoken_of(reports, tally))
        failed |= new


def _merged(
    reports: pl.DataFrame, known: pl.DataFrame, zone: str, limits: IngestSettings, tally: Tally
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The changed runs, and the stored ones that they replace."""
    runs, deleted = NO_EVENTS, NO_EVENTS
    if reports["run_deleted"].any():
        # What a file deletes goes from the earlier files of this batch too.
        run = ["service_date", "train"]
        deleted = known.join(reports.filter("run_deleted"), on=run, how="semi")
        known = known.join(deleted, on="run", how="anti", maintain_order="left")
        tally.news.append(reports.filter("run_deleted")["row"])
        reports = reports.remove(col("file") <= col("file").filter("run_deleted").max().over(run))
    reports = with_rounds(reports)
    rounds = reports["round"].unique().sort()
    for number in rounds:
        part = reports.filter(round=number) if len(rounds) > 1 else reports
        merged = merge(part, known, zone, limits)
        is_kept = ~col("run").is_in(merged.runs["run"].unique().implode())
        known, runs = (pl.concat([old.filter(is_kept), merged.runs]) for old in (known, runs))
        tally.news.append(merged.news)
        tally.rejects.append(merged.rejects)
    return runs, pl.concat(
        one.select("service_date", "run_id").drop_nulls() for one in (runs, deleted)
    )


def _spoken_of(reports: pl.DataFrame, tally: Tally) -> pl.DataFrame:
    """What tells later on which dates a load bears, and whether another file is its correction."""
    if (rejects := pl.concat(tally.rejects)).height:
        reports = reports.filter(~col("row").is_in(rejects["row"].implode()))
    starts = reports.select(STARTS_PIECE.arg_true()).to_series()
    ends = starts.shift(-1, fill_value=reports.height) - 1
    event = pl.format("{} {}", "kind", "station")
    told = reports.select("file", "service_date", "station", "kind", "lead_wall_s", run=RUN_NAME)
    firsts = told[starts].select(
        "file", "service_date", "run", first_event=event, first_s="lead_wall_s"
    )
    lasts = told[ends].select(last_event=event, last_s="lead_wall_s", reports=ends - starts + 1)
    return firsts.hstack(lasts)
