"""Checked rows as reports, each in the piece of its run and on its day."""

import re
from collections.abc import Callable

import polars as pl

from knockon.clock import DAY_S
from knockon.ingest.files.header import column_key
from knockon.ingest.logs.checking import noted
from knockon.ingest.logs.log import Layout
from knockon.ingest.logs.reports import to_reports
from knockon.ingest.runs.borders import across_borders
from knockon.ingest.runs.call_dates import morning_heads, with_night_dates
from knockon.ingest.runs.days import with_lead_times
from knockon.ingest.runs.fillers import without_fillers
from knockon.ingest.runs.pieces import (
    in_pieces,
    starts_anew,
    with_service_dates,
)
from knockon.ingest.runs.portions import portions_apart
from knockon.ingest.runs.stored import with_walls
from knockon.ingest.runs.tally import Tally
from knockon.ingest.runs.trips import trips_apart

# Takes service_date, train and source_run_id, and gives the stored events of such runs.
Lookup = Callable[[pl.DataFrame], pl.DataFrame]
# How far from a time its service date is looked for, where the source has none.
_NEARBY_DAYS = (-2, -1, 0, 1)
# Names for a column of dates that do not claim to be the run's.
_CALENDAR_DATES = r"dat[ea]|datum|fecha|(calendar|call|stop|event)date"
_NAMES = ("train", "source_run_id")
col = pl.col


def placed(
    rows: pl.DataFrame, layout: Layout, lookup: Lookup, zone: str, gap_s: float, tally: Tally
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The reports, and the events of the known runs that they may be about."""
    in_order = layout.profile.in_order
    reports = to_reports(rows, zone)
    if date_column := layout.profile.columns.get("service_date"):
        reports = _in_pieces(reports, in_order, tally)
        heads = morning_heads(reports if in_order else reports.clear(), gap_s)
        eves = heads.select(col("service_date") - pl.duration(days=1), *_NAMES)
        runs = reports.select("service_date", *_NAMES)
        known = lookup(pl.concat([runs.filter(starts_anew(*runs.columns)), eves]).unique())
        if heads.height:
            is_sure = bool(re.fullmatch(_CALENDAR_DATES, column_key(date_column)))
            reports = with_night_dates(reports, heads, with_walls(known, zone), gap_s, is_sure)
    else:
        known = lookup(_nearby_runs(reports))
        reports = with_service_dates(reports, with_walls(known, zone), gap_s)
        dateless = reports.filter(col("service_date").is_null()).unique("row")
        tally.rejects.append(noted(dateless, "run_has_a_service_date", pl.lit("service_date")))
        reports = reports.remove(col("row").is_in(dateless["row"].implode()))
        reports = _in_pieces(reports, in_order, tally)
    reports = with_lead_times(portions_apart(reports) if in_order else reports, in_order)
    reports = trips_apart(reports, zone, gap_s)
    return _across_borders(reports, zone, tally) if in_order else reports, known


def _in_pieces(reports: pl.DataFrame, in_order: bool, tally: Tally) -> pl.DataFrame:
    reports, fillers = without_fillers(in_pieces(reports, in_order), in_order)
    tally.set_aside.append(fillers)
    return reports


def _nearby_runs(reports: pl.DataFrame) -> pl.DataFrame:
    day = pl.coalesce(pl.when("planned_dated").then("planned_wall_s"), "actual_wall_s") // DAY_S
    days = reports.select(*_NAMES, day=day).unique()
    return pl.concat(
        days.select(*_NAMES, service_date=(col("day") + nearby).cast(pl.Date))
        for nearby in _NEARBY_DAYS
    ).unique()


def _across_borders(reports: pl.DataFrame, zone: str, tally: Tally) -> pl.DataFrame:
    reports, edges = across_borders(reports, zone)
    firsts = edges.unique("file", keep="first").select("file", "previous", "station")
    for file, previous, station in firsts.rows():
        tally.notes[file].append(
            f"the clock goes back between {previous} and {station}, as at a zone's edge, so later "
            "times of such runs were moved on by an hour"
        )
    return reports
