"""Timetables in the layout of Table 2 of Shahbaz et al.: a row for each section entered."""

import polars as pl

from knockon.clock import DAY_S
from knockon.ingest.files import values
from knockon.ingest.files.header import Header
from knockon.ingest.files.sources import Source
from knockon.ingest.files.tables import Table, is_blank, read_table
from knockon.ingest.timetables.account import Account, Rule, is_read, is_unique
from knockon.timetable.model import ALWAYS, EXCEPTIONS, Reading, Timetable

SECTION_COLUMNS = ("TRNNUM", "WEEKDAYS", "ARVL", "BLCKSCTN")
_OPTIONAL = ("STN CODE", "STATION", "DAY", "Direction")
_DIRECTIONS = {"up": "up", "u": "up", "down": "down", "dn": "down", "d": "down"}
_DASH = r" ?[-\u2010-\u2014] ?"


def is_section_header(header: Header) -> bool:
    """Most of the names are enough, so that reading can say which one is missing."""
    return header.count(SECTION_COLUMNS) >= len(SECTION_COLUMNS) - 1


def read_section_table(source: Source) -> Reading:
    table = read_table(source, SECTION_COLUMNS, _OPTIONAL, source.settings)
    account = Account()
    rows = account.screen(table, _rows(table, account), *_rules(source.settings.max_run_days))
    rows = account.screen(
        table,
        _past_midnight(rows, dated=table.has("DAY")),
        Rule("times_run_forward", "ARVL", ~(_carries_on() & (_step_s() < 0)).fill_null(False)),
        is_unique("ARVL", ["trip_id", "station", "arrival_s"]),
    )
    return account.close(_timetable(rows), "sections")


def _rows(table: Table, account: Account) -> pl.DataFrame:
    text = table.rows
    station, section = pl.col("station"), pl.col("section")
    # A code may itself hold a dash, so the station's own code is taken off first.
    start = pl.coalesce(station, section.str.extract(f"^(.+?){_DASH}"))
    rest = pl.when(section.str.starts_with(start)).then(section.str.strip_prefix(start))
    day, arrival_s = pl.col("day"), pl.col("arrival_s")
    return account.open(
        table,
        train=values.identifiers(text["TRNNUM"]),
        weekdays=_weekdays(text["WEEKDAYS"]),
        station=values.identifiers(text["STN CODE"].fill_null(text["STATION"])),
        section=values.identifiers(text["BLCKSCTN"]),
        arrival_s=_seconds(text["ARVL"]),
        day=values.integers(text["DAY"]).cast(pl.Int64),
        no_day=is_blank(text["DAY"]),
        direction=text["Direction"].str.to_lowercase().replace_strict(_DIRECTIONS, default=None),
        no_direction=is_blank(text["Direction"]),
    ).with_columns(
        trip_id=pl.format("{}/{}", "train", "weekdays"),
        station=start,
        next_station=rest.str.extract(f"^{_DASH}(.+)$"),
        arrival_s=arrival_s
        + pl.when(arrival_s < DAY_S, day > 1).then((day - 1) * DAY_S).otherwise(0),
    )


def _rules(max_run_days: int) -> list[Rule]:
    arrival_s = pl.col("arrival_s")
    return [
        is_read("train_is_named", "TRNNUM", "train"),
        is_read("weekdays_are_seven_flags", "WEEKDAYS", "weekdays"),
        is_read("section_starts_at_station", "BLCKSCTN", "next_station"),
        is_read("time_is_readable", "ARVL", "arrival_s"),
        Rule("time_is_within_run", "ARVL", arrival_s.is_between(0, max_run_days * DAY_S)),
        Rule(
            "day_agrees_with_time",
            "DAY",
            pl.col("no_day") | (pl.col("day") == arrival_s // DAY_S + 1),
        ),
        Rule(
            "direction_is_up_or_down",
            "Direction",
            pl.col("no_direction") | pl.col("direction").is_not_null(),
        ),
    ]


def _weekdays(text: pl.Series) -> pl.Series:
    """The layout starts its week on Sunday, and the model on Monday."""
    spellings = text.unique().drop_nulls()
    flags = spellings.str.replace_all(r"[\s,;|.\[\]()']", "").str.extract("^([01]{7})$")
    from_monday = flags.str.slice(1) + flags.str.slice(0, 1)
    bits = from_monday.str.reverse().str.to_integer(base=2)
    return text.replace_strict(spellings, bits, default=None, return_dtype=pl.Int32)


def _seconds(text: pl.Series) -> pl.Series:
    """Seconds or a clock time. Seconds are whole, so 54.000 has a thousands mark."""
    if not (plain := text.cast(pl.Int32, strict=False)).has_nulls():
        return plain.cast(pl.Int64)
    if not text.str.contains(r"\d{4}[.,]").any():
        text = text.str.replace(r"^(\d{1,3})[.,](\d{3})$", "${1}${2}")
    clocks = pl.select(pl.when(text.str.contains(":")).then(text)).to_series()
    return values.integers(text).cast(pl.Int64).fill_null(values.clocks(clocks))


def _carries_on() -> pl.Expr:
    return pl.col("station") == pl.col("next_station").shift().over("trip_id")


def _step_s() -> pl.Expr:
    return pl.col("arrival_s").diff().over("trip_id")


def _past_midnight(rows: pl.DataFrame, dated: bool) -> pl.DataFrame:
    """Times that start again from zero. With DAY, rows may come in any order."""
    in_order = _carries_on() if dated else pl.col("arrival_s").max() < DAY_S
    wraps = (in_order & _step_s().is_between(-DAY_S, -DAY_S // 2)).fill_null(False)
    days = pl.col("wraps").cum_sum().over("trip_id")
    return rows.with_columns(wraps=wraps).with_columns(pl.col("arrival_s") + days * DAY_S)


def _timetable(rows: pl.DataFrame) -> Timetable:
    nothing = pl.lit(None, pl.String)
    trains = rows.unique("trip_id").with_columns(calendar_id=pl.col("weekdays").cast(pl.String))
    stations = pl.concat([rows["station"], rows["next_station"]]).unique().sort()
    return Timetable(
        trips=trains.sort("trip_id").select(
            *("trip_id", "train", "calendar_id"),
            *(nothing.alias(name) for name in ("operator", "train_class", "zone")),
            stops_only=False,
        ),
        calls=rows.sort("trip_id", "arrival_s", "line").select(
            "trip_id",
            pl.int_range(1, pl.len() + 1, dtype=pl.Int32).over("trip_id").alias("sequence"),
            *("station", "next_station", pl.col("arrival_s").cast(pl.Int32)),
            departure_s=pl.lit(None, pl.Int32),
            interpolated=False,
            direction=pl.col("direction").cast(pl.String),
        ),
        calendars=trains.unique("calendar_id")
        .sort("weekdays")
        .select("calendar_id", "weekdays", first_date=ALWAYS[0], last_date=ALWAYS[1]),
        exceptions=EXCEPTIONS.to_frame(),
        stops=stations.to_frame("stop_id").with_columns(
            station="stop_id",
            code=nothing,
            name=nothing,
            latitude=pl.lit(None, pl.Float64),
            longitude=pl.lit(None, pl.Float64),
        ),
    )
