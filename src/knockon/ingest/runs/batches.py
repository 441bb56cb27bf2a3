"""Logs of one layout, read together: their events, and an account of every row."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import polars as pl

from knockon.clock import DAY_S
from knockon.errors import InputError
from knockon.ingest.accounts import REJECTS, Account, ForeignFileError, Screen
from knockon.ingest.files.header import column_key
from knockon.ingest.logs.log import Layout, Log
from knockon.ingest.logs.profiles import cell
from knockon.ingest.logs.reports import checked_rows, files_with_local_times, noted, to_reports
from knockon.ingest.logs.zones import NO_ZONE
from knockon.ingest.runs.backwards import without_backward_times
from knockon.ingest.runs.borders import across_borders
from knockon.ingest.runs.call_dates import morning_heads, with_night_dates
from knockon.ingest.runs.days import with_lead_times
from knockon.ingest.runs.fillers import without_fillers
from knockon.ingest.runs.merging import merge
from knockon.ingest.runs.pieces import (
    RUN_NAME,
    STARTS_PIECE,
    in_pieces,
    starts_anew,
    with_rounds,
    with_service_dates,
)
from knockon.ingest.runs.stored import NO_EVENTS, from_stored, with_walls
from knockon.ingest.runs.trips import portions_apart, trips_apart
from knockon.settings.ingest import DELAY_FIELDS, TIME_FIELDS, IngestSettings

# How far from a time its service date is looked for, where the source has none.
_NEARBY_DAYS = (-2, -1, 0, 1)
# Names for a column of dates that do not claim to be the run's.
_CALENDAR_DATES = (
    "date",
    "datum",
    "data",
    "fecha",
    "calendardate",
    "calldate",
    "stopdate",
    "eventdate",
)
col = pl.col


@dataclass(frozen=True)
class Known:
    """What is loaded already."""

    # Takes service_date, train and source_run_id, and gives the stored events of such runs.
    runs: Callable[[pl.DataFrame], pl.DataFrame]
    # Gives events that lack planned times those of the timetable.
    plans: Callable[[pl.DataFrame], pl.DataFrame]


@dataclass(frozen=True)
class Batch:
    runs: pl.DataFrame  # all events of the new and the changed runs
    replaced: pl.DataFrame  # service_date and run_id of the stored runs that changed or went
    accounts: list[Account | InputError]  # one for each log
    spoken_of: pl.DataFrame  # `file`, and the columns of the table load_runs


@dataclass
class _Tally:
    """What became of the rows, as the stages go by."""

    rejects: list[pl.DataFrame]
    set_aside: list[pl.DataFrame]
    news: list[pl.Series] = field(default_factory=list)
    notes: defaultdict[int, list[str]] = field(default_factory=lambda: defaultdict(list))  # by file


def read_batch(
    logs: Sequence[Log],
    known: Known | None,
    zone: str | None,
    limits: IngestSettings,
    screen: Screen | None = None,
) -> Batch:
    """A log that fails, or that `screen` turns away, leaves no trace in the runs."""
    text = pl.concat(
        log.rows.with_columns(file=pl.lit(number, pl.UInt32)) for number, log in enumerate(logs)
    ).with_row_index("row")
    checked = checked_rows(text, logs[0].layout, limits)
    failed: dict[int, InputError] = {}
    if zone is None:
        local = files_with_local_times(checked.rows)
        failed = {file: InputError(logs[file].file, NO_ZONE) for file in local}
    while True:
        good = checked.rows.filter(~col("file").is_in(list(failed))) if failed else checked.rows
        tally = _Tally([checked.rejects], [checked.set_aside])
        reports, stored = _placed(good, logs, known, zone or "UTC", limits, tally)
        runs, replaced = _merged(reports, stored, zone or "UTC", limits, tally)
        runs, backward = without_backward_times(known.plans(runs) if known else runs)
        tally.set_aside.append(noted(backward, "times_run_forward", "actual_" + col("kind")))
        _note_unplanned(runs, text["file"], tally)
        accounts = _accounts(logs, text, tally)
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


def _placed(
    rows: pl.DataFrame,
    logs: Sequence[Log],
    known: Known | None,
    zone: str,
    limits: IngestSettings,
    tally: _Tally,
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The reports, each in its piece and on its day, and the stored runs that they may be about."""
    profile, gap_s = logs[0].layout.profile, limits.run_gap_hours * 3600
    reports = to_reports(rows, zone)
    date_column = profile.columns.get("service_date")
    heads = morning_heads(reports if date_column and profile.in_order else reports.clear(), gap_s)
    stored = from_stored(known.runs(_wanted_runs(reports, heads))) if known else NO_EVENTS
    if not date_column:
        reports = with_service_dates(reports, with_walls(stored, zone), gap_s)
        dateless = reports.filter(col("service_date").is_null()).unique("row")
        tally.rejects.append(noted(dateless, "run_has_a_service_date", pl.lit("service_date")))
        reports = reports.filter(~col("row").is_in(dateless["row"].implode()))
    elif heads.height:
        is_sure = column_key(date_column) in _CALENDAR_DATES
        reports = with_night_dates(reports, heads, with_walls(stored, zone), gap_s, is_sure)
    for file, log in enumerate(logs):
        if log.replaced_on:
            reports = reports.remove(col("service_date").is_in(list(log.replaced_on)), file=file)
    reports, fillers = without_fillers(in_pieces(reports, profile.in_order), profile.in_order)
    tally.set_aside.append(fillers)
    if profile.in_order:
        reports = portions_apart(reports)
    reports = trips_apart(with_lead_times(reports, profile.in_order), zone, gap_s)
    if profile.in_order:
        reports, edges = across_borders(reports, zone)
        for file, previous, station in edges.unique("file", keep="first")[
            "file", "previous", "station"
        ].rows():
            tally.notes[file].append(
                f"the clock goes back between {previous} and {station}, as at a zone's edge, so "
                "later times of such runs were moved on by an hour",
            )
    return reports, stored


def _wanted_runs(reports: pl.DataFrame, heads: pl.DataFrame) -> pl.DataFrame:
    names = ("train", "source_run_id")
    if reports["service_date"].count():
        runs = reports.select("service_date", *names)
        eves = heads.select(col("service_date") - pl.duration(days=1), *names)
        return pl.concat([runs.filter(starts_anew(*runs.columns)), eves]).unique()
    day = pl.coalesce(pl.when("planned_dated").then("planned_wall_s"), "actual_wall_s") // DAY_S
    days = reports.select(*names, day=day).unique()
    return pl.concat(
        days.select(*names, service_date=(col("day") + nearby).cast(pl.Date))
        for nearby in _NEARBY_DAYS
    ).unique()


def _merged(
    reports: pl.DataFrame, known: pl.DataFrame, zone: str, limits: IngestSettings, tally: _Tally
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


def _note_unplanned(runs: pl.DataFrame, files: pl.Series, tally: _Tally) -> None:
    is_told = pl.any_horizontal(col("actual_s", "stated_delay_s").is_not_null())
    unplanned = runs.filter(col("planned_s").is_null(), is_told, col("row").is_not_null())
    firsts = unplanned.group_by(file=pl.lit(files).gather("row")).agg(
        pl.len(), col("train", "service_date", "station").first()
    )
    for file, count, train, day, station in firsts.rows():
        tally.notes[file].append(
            f"{count:,} actual times have no planned time, and so no delay, until a timetable "
            f"gives one; the first is of train {train} on {day} at {station}"
        )


def _spoken_of(reports: pl.DataFrame, tally: _Tally) -> pl.DataFrame:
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


def _accounts(logs: Sequence[Log], text: pl.DataFrame, tally: _Tally) -> list[Account]:
    is_news = pl.repeat(False, text.height, eager=True)
    is_news.scatter(pl.concat([text["row"].clear(), *tally.news]), True)
    loaded = dict(text["file"].filter(is_news).value_counts().iter_rows())
    rejected = pl.concat(tally.rejects)
    set_aside = pl.concat(tally.set_aside).join(
        rejected, on="row", how="anti", maintain_order="left"
    )
    rejects, cells = (
        _described(faults, text, logs[0].layout).partition_by("file", as_dict=True)
        for faults in (rejected, set_aside)
    )

    none = REJECTS.to_frame()

    def of_file(faults: dict[tuple[object, ...], pl.DataFrame], number: int) -> pl.DataFrame:
        own = faults.get((number,))
        return none if own is None else own.with_columns(file=pl.lit(logs[number].file))

    return [
        Account(
            log.file,
            log.layout.format,
            log.rows.height,
            loaded.get(number, 0),
            of_file(rejects, number),
            [*log.notes, *tally.notes[number]],
            unsure_line=log.rows["line"][-1] if log.may_be_cut and log.rows.height else None,
            set_aside=of_file(cells, number),
        )
        for number, log in enumerate(logs)
    ]


def _described(rejects: pl.DataFrame, text: pl.DataFrame, layout: Layout) -> pl.DataFrame:
    """Rejects in the file's own terms: its line, its column and what the cell holds."""
    specs = {str(field): spec for field, spec in layout.profile.columns.items()}
    first_time = next(specs[name] for name in (*TIME_FIELDS, *DELAY_FIELDS) if name in specs)
    specs.setdefault("service_date", first_time)
    for name in TIME_FIELDS:
        side, _, kind = name.partition("_")
        delays = [
            one for one in DELAY_FIELDS if side == "actual" and one.startswith((kind, "delay"))
        ]
        stand_ins = (
            specs[one]
            for one in (side, *delays, f"{side}_dwell_s", f"{side}_departure")
            if one in specs
        )
        specs.setdefault(name, next(stand_ins, first_time))
    value = pl.coalesce(
        *(pl.when(field=pl.lit(name)).then(cell(spec)) for name, spec in specs.items()),
        pl.when(field=pl.lit("surplus")).then("surplus"),
    )
    rejects = rejects.sort("row", maintain_order=True)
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
