"""The operator's own forecasts, each with the time at which it was issued."""

import polars as pl

from knockon.clock import DAY_S
from knockon.errors import InputError
from knockon.ingest.accounts import Account, Listing
from knockon.ingest.files import values
from knockon.ingest.files.header import Header
from knockon.ingest.files.sources import Source
from knockon.ingest.files.tables import read_table
from knockon.ingest.logs.log import date_order
from knockon.ingest.logs.zones import NO_ZONE, to_utc, to_wall
from knockon.ingest.runs.days import within_a_day
from knockon.ingest.timetables import account as screening
from knockon.ingest.timetables.account import Rule, is_read
from knockon.instants import instant

ESTIMATE_COLUMNS = ("issued_at", "service_date", "train", "station", "kind", "planned", "forecast")
_TIMES = ("issued_at", "planned", "forecast")
col = pl.col


def is_estimates_header(header: Header) -> bool:
    """It has a log's columns too, and must not pass for one."""
    return header.has_all(("issued_at", "forecast"))


def read_estimates_file(source: Source, zone: str | None) -> Listing:
    """The rows of the table `estimates`."""
    table, limits = read_table(source, ESTIMATE_COLUMNS, ["run_id"]), source.settings
    text = table.rows
    order = date_order(source, pl.concat(text[name] for name in ("service_date", *_TIMES)))
    moments = {name: values.moments(text[name], order) for name in _TIMES}
    is_local = col("clock_s").is_not_null() & col("offset_s").is_null()
    if zone is None and any(one.select(is_local.any()).item() for one in moments.values()):
        raise InputError(source.name, NO_ZONE)
    # A clock time is the one nearest to the time before it in the row.
    issued_s = _instants(
        moments["issued_at"], pl.Series(dtype=pl.Int64).clear(text.height), zone or "UTC"
    )
    planned_s = _instants(moments["planned"], issued_s, zone or "UTC")
    account = screening.Account()
    rows = account.open(
        table,
        *(values.identifiers(text[name]) for name in ("train", "station")),
        service_date=values.dates(text["service_date"], order),
        kind=values.kinds(text["kind"]),
        source_run_id=values.identifiers(text["run_id"]),
        issued_at=issued_s,
        planned=planned_s,
        forecast=_instants(moments["forecast"], planned_s, zone or "UTC"),
    )
    delay_h = (col("forecast") - col("planned")) / 3600
    days = col("planned") // DAY_S - col("service_date").cast(pl.Int64)
    rows = account.screen(
        table,
        rows,
        is_read("date_is_readable", "service_date"),
        *(is_read("name_is_readable", name) for name in ("train", "station")),
        is_read("kind_is_known", "kind"),
        *(is_read("time_is_readable", name) for name in _TIMES),
        Rule("time_is_near_service_date", "planned", days.is_between(-2, limits.max_run_days)),
        Rule(
            "delay_is_plausible",
            "forecast",
            delay_h.is_between(-limits.max_early_hours, limits.max_late_hours),
        ),
    )
    summed = Account(source.name, "estimates", account.read, rows.height, account.rejected)
    return Listing(rows.drop("line").with_columns(instant(col(_TIMES))), summed)


def _instants(moments: pl.DataFrame, near_s: pl.Series, zone: str) -> pl.Series:
    """Seconds since 1970. In the hour that happens twice, the turn nearer to `near_s`."""
    moments = moments.with_columns(near_s=near_s, near_wall_s=to_wall(near_s, zone))
    near_wall_s = pl.coalesce(col("near_s") + col("offset_s"), "near_wall_s")
    moments = moments.with_columns(
        wall_s=pl.coalesce(
            col("date").cast(pl.Int64) * DAY_S + col("clock_s"),
            within_a_day(col("clock_s"), near_wall_s - DAY_S // 2),
        )
    )
    is_second = (col("second_s") - col("near_s")).abs() < (col("first_s") - col("near_s")).abs()
    instant_s = pl.coalesce(
        col("wall_s") - col("offset_s"), pl.when(is_second).then("second_s"), "first_s"
    )
    return moments.hstack(to_utc(moments["wall_s"], zone)).select(instant_s).to_series()
