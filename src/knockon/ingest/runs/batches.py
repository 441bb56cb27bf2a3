"""Logs of one layout, read together: their events, and an account of every row."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import polars as pl

from knockon.clock import DAY_S
from knockon.errors import InputError
from knockon.ingest.accounts import Account
from knockon.ingest.logs.log import Layout, Log
from knockon.ingest.logs.profiles import cell
from knockon.ingest.logs.reports import checked_rows, files_with_local_times, to_reports
from knockon.ingest.runs.days import with_lead_times
from knockon.ingest.runs.merging import merge
from knockon.ingest.runs.pieces import in_pieces, with_rounds, with_service_dates
from knockon.ingest.runs.stored import from_stored, with_walls
from knockon.ingest.runs.trips import trips_apart
from knockon.settings.ingest import TIME_FIELDS, IngestSettings

# Takes service_date, train and source_run_id, and gives the stored events of such runs.
Lookup = Callable[[pl.DataFrame], pl.DataFrame]
# How far from a time its service date is looked for, where the source has none.
_NEARBY_DAYS = (-2, -1, 0, 1)
col = pl.col


@dataclass(frozen=True)
class Batch:
    runs: pl.DataFrame  # all events of the new and the changed runs
    known: pl.DataFrame  # the stored events that were looked at
    accounts: list[Account | InputError]  # one for each log


def read_batch(
    logs: Sequence[Log], lookup: Lookup, zone: str | None, limits: IngestSettings
) -> Batch:
    """A log that fails leaves no trace in the runs."""
    layout = logs[0].layout
    text = pl.concat(
        log.rows.with_columns(file=pl.lit(number, pl.UInt32)) for number, log in enumerate(logs)
    ).with_row_index("row")
    rows, unread = checked_rows(text, layout, limits)
    failed: dict[int, InputError] = {}
    if zone is None:
        cause = "its times have no zone; give one with --tz, like --tz Europe/London"
        failed = {file: InputError(logs[file].file, cause) for file in files_with_local_times(rows)}
    while True:
        good = rows.filter(~col("file").is_in(list(failed))) if failed else rows
        reports = to_reports(good, zone or "UTC")
        known = from_stored(lookup(_wanted_runs(reports)))
        runs, news, rejects = _merged(reports, known, layout, zone or "UTC", limits)
        accounts = _accounts(logs, text, news, pl.concat([unread, rejects]))
        faults = {
            file: one.fault(limits)
            for file, one in enumerate(accounts)
            if file not in failed and not logs[file].is_part
        }
        if not (new := {file: fault for file, fault in faults.items() if fault}):
            return Batch(runs, known, [failed.get(n, one) for n, one in enumerate(accounts)])
        failed |= new


def _wanted_runs(reports: pl.DataFrame) -> pl.DataFrame:
    names = ("train", "source_run_id")
    if reports["service_date"].count():
        return reports.select("service_date", *names).unique()
    day = pl.coalesce("planned_wall_s", "actual_wall_s") // DAY_S
    days = reports.select(*names, day=day).unique()
    return pl.concat(
        days.select(*names, service_date=(col("day") + nearby).cast(pl.Date))
        for nearby in _NEARBY_DAYS
    ).unique()


def _merged(
    reports: pl.DataFrame, known: pl.DataFrame, layout: Layout, zone: str, limits: IngestSettings
) -> tuple[pl.DataFrame, pl.Series, pl.DataFrame]:
    """The changed runs, the rows that changed them, and the rejects."""
    gap_s, in_order = limits.run_gap_hours * 3600, layout.profile.in_order
    if "service_date" not in layout.profile.columns:
        reports = with_service_dates(reports, with_walls(known, zone), gap_s)
    dateless = reports.filter(col("service_date").is_null())["row"].unique()
    rule = {"rule": pl.lit("run_has_a_service_date"), "field": pl.lit("service_date")}
    rejects = [dateless.to_frame().with_columns(**rule).select("rule", "row", "field")]
    if len(dateless):
        reports = reports.filter(~col("row").is_in(dateless.implode()))
    runs, news = known.clear(), [dateless.clear()]
    if reports.is_empty():
        return runs, news[0], rejects[0]
    reports = with_lead_times(in_pieces(reports, in_order), in_order)
    reports = with_rounds(trips_apart(reports, zone, gap_s))
    rounds = reports["round"].unique().sort()
    for number in rounds:
        part = reports.filter(round=number) if len(rounds) > 1 else reports
        merged = merge(part, known, zone, limits)
        is_kept = ~col("run").is_in(merged.runs["run"].unique().implode())
        known, runs = (pl.concat([old.filter(is_kept), merged.runs]) for old in (known, runs))
        news.append(merged.news)
        rejects.append(merged.rejects)
    return runs, pl.concat(news), pl.concat(rejects)


def _accounts(
    logs: Sequence[Log], text: pl.DataFrame, news: pl.Series, rejects: pl.DataFrame
) -> list[Account]:
    is_news = pl.repeat(False, text.height, eager=True).scatter(news, True)
    loaded = dict(text["file"].filter(is_news).value_counts().iter_rows())
    described = _described(rejects, text, logs[0].layout)
    by_file = described.partition_by("file", as_dict=True)
    return [
        Account(
            log.file,
            log.layout.format,
            log.rows.height,
            loaded.get(number, 0),
            by_file.get((number,), described.clear()).with_columns(file=pl.lit(log.file)),
            log.notes,
            unsure_line=log.rows["line"][-1] if log.may_be_cut and log.rows.height else None,
        )
        for number, log in enumerate(logs)
    ]


def _described(rejects: pl.DataFrame, text: pl.DataFrame, layout: Layout) -> pl.DataFrame:
    """Rejects in the file's own terms: its line, its column and what the cell holds."""
    specs = {str(field): spec for field, spec in layout.profile.columns.items()}
    first_time = next(specs[field] for field in TIME_FIELDS if field in specs)
    specs.setdefault("service_date", first_time)
    for field in TIME_FIELDS:
        side = field.partition("_")[0]
        specs.setdefault(field, specs.get(side) or specs.get(f"{side}_departure") or first_time)
    value = pl.coalesce(
        *(pl.when(field=pl.lit(field)).then(cell(spec)) for field, spec in specs.items()),
        pl.when(field=pl.lit("surplus")).then("surplus"),
    )
    rejects = rejects.sort("row")
    return (
        text[rejects["row"]]
        .hstack(rejects.drop("row"))
        .select(
            "file",
            "line",
            "rule",
            column=col("field").replace_strict(specs, default=None, return_dtype=pl.String),
            value=value.str.slice(0, 200),
        )
    )
