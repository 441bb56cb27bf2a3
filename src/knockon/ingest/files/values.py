"""Dates, clock times, numbers, flags and names, as people write them.

Each reader takes trimmed text, reads each distinct value once, and gives null where it cannot.
"""

from collections.abc import Callable

import polars as pl

from knockon.ingest.files.spellings import (
    DOTTED_CLOCK,
    NUMERIC_DATE,
    WEEKDAY,
    plain_text,
    read_clocks,
    read_moments,
)
from knockon.settings.ingest import DateOrder

# What people and programs write for "no value".
BLANKS = [
    *("-", "--", "\u2013", "\u2014", "--:--", "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "NaT"),
    *("NULL", "null", "None", "<NA>", "\\N"),
]
_TRUE = "true t yes y 1 1.0 x ja j oui si sí sì kyllä wahr vrai vero sant tosi cancelled canceled"
_FALSE = "false f no n 0 0.0 nein nej nee non ei falsch faux falso falskt epätosi"
_KINDS = (
    "arrival a arr arrive arrivals an ankunft ankomst aankomst arrivée arrivo llegada",
    "pass p passing durchfahrt passage",
    "departure d dep depart departures ab abfahrt avgang avgång vertrek départ partenza salida",
)
DAY_SECONDS = r"^(\d{1,6})(?:\.0+)?$"
_text = pl.col("text")


def dates(text: pl.Series, order: DateOrder = "day-first") -> pl.Series:
    """`order` settles 01/02/2024: see `date_orders`. A time after the date is ignored."""
    return _each(
        text, lambda distinct: read_moments(distinct, order, True).select("date")
    ).to_series()


def clocks(text: pl.Series) -> pl.Series:
    """Seconds after midnight, which may pass 24:00."""
    clock = pl.when(pl.col("date").is_null() & pl.col("offset_s").is_null()).then("clock_s")
    return _each(
        text, lambda distinct: read_moments(distinct, "day-first").select(clock)
    ).to_series()


def moments(text: pl.Series, order: DateOrder = "day-first") -> pl.DataFrame:
    """`date`, `clock_s` and `offset_s` from UTC, each null where the text does not give it."""
    # Few timestamps repeat, but their clocks do.
    cells = text.cast(pl.String).to_frame("text")
    is_iso = _text.str.contains(r"^\d{4}-\d\d-\d\d[T ]\d\d:")
    iso, others = cells.select(iso=pl.when(is_iso).then(_text), rest=pl.when(~is_iso).then(_text))
    found = _each(others, lambda distinct: read_moments(distinct, order))
    if not iso.count():
        return found
    stamps = _each(iso.str.slice(11), lambda rest: read_clocks(rest["text"].str.to_lowercase()))
    stamps = stamps.with_columns(date=iso.str.slice(0, 10).str.to_date("%Y-%m-%d", strict=False))
    stamps = stamps.select(pl.when(pl.col("date").is_not_null()).then(pl.all()))
    return found.with_columns(pl.col(name).fill_null(stamps[name]) for name in found.columns)


def counts_seconds(text: pl.Series) -> bool:
    """Whether bare numbers among these times are seconds after midnight, and not like 0805."""
    digits = text.str.extract(DAY_SECONDS).drop_nulls().unique()
    is_serial = text.str.contains(r"^[2-7]\d{4}[.,]\d*[1-9]")
    if digits.is_empty() or is_serial.any() or digits.str.contains(r"^0\d").any():
        return False
    number = digits.cast(pl.Int64)
    if (number < 3000).all():
        return False
    no_clock = (number % 100 >= 60) | (number // 100 % 100 >= 60)
    # Whole minutes end in 00 on a clock, and divide by 60 as a count.
    in_minutes = (number % 60 == 0).all() and (number < 100_000).all()
    return bool(10 * no_clock.sum() > len(number) or in_minutes)


def seconds_as_clocks(text: pl.Series) -> pl.Series:
    """Seconds after midnight, spelt as clock times. Other text stays."""
    return clock_text(text.str.extract(DAY_SECONDS).cast(pl.Int64)).fill_null(text)


def clock_text(seconds: pl.Series) -> pl.Series:
    parts = (seconds // 3600, seconds // 60 % 60, seconds % 60)
    hours, minutes, rest = (part.cast(pl.String).str.zfill(2) for part in parts)
    return hours + ":" + minutes + ":" + rest


def date_orders(text: pl.Series) -> dict[DateOrder, int] | None:
    """How many distinct dates can only be read in each order. None if the order does not matter."""
    distinct = text.filter(~text.str.contains(r"^\d{4}")).unique().str.replace(DOTTED_CLOCK, "")
    parts = distinct.str.extract_groups(f"(?i)^{WEEKDAY}{NUMERIC_DATE}(?:$|[ T,])")
    a, b = pl.col("a").cast(pl.Int32, strict=False), pl.col("b").cast(pl.Int32, strict=False)
    found = parts.struct.unnest().unique().filter(a != b)
    if found.is_empty():
        return None
    # Nobody writes the month first with dots.
    day_first = ((a > 12) | (pl.col("mark") == ".")) & (b <= 12)
    counts = found.select(day=day_first.sum(), month=((b > 12) & (a <= 12)).sum()).row(0)
    return {"day-first": counts[0], "month-first": counts[1]}


def numbers(text: pl.Series, decimal_comma: bool = False, unit: str = "") -> pl.Series:
    """The rest of the column settles 1,234. Where it does not, only `decimal_comma` can.

    `unit` is a pattern for the column's own unit, which may stand beside each number.
    """
    bare = text.cast(pl.String).str.replace(f"(?i) ?(?:{unit})$", "") if unit else text
    if unit == "km":
        bare = bare.str.replace(r"^(\d+)\+(\d{3})$", "${1}${2}e-3")  # a kilometre post
    return _each(bare, lambda distinct: _numbers(distinct, decimal_comma)).to_series()


def integers(text: pl.Series) -> pl.Series:
    number = numbers(text)
    whole = pl.when(number == number.round()).then(number).cast(pl.Int32, strict=False)
    return pl.select(whole).to_series()


def flags(text: pl.Series) -> pl.Series:
    meanings = dict.fromkeys(_TRUE.split(), True) | dict.fromkeys(_FALSE.split(), False)
    flag = plain_text(_text).replace_strict(meanings, default=None, return_dtype=pl.Boolean)
    return _each(text, lambda distinct: distinct.select(flag)).to_series()


def kinds(text: pl.Series) -> pl.Series:
    """Arrival, pass or departure."""
    meanings = {word: words.split()[0] for words in _KINDS for word in words.split()}
    kind = _text.str.to_lowercase().replace_strict(meanings, default=None)
    return _each(text, lambda distinct: distinct.select(kind)).to_series()


def places(latitudes: pl.Series, longitudes: pl.Series) -> pl.DataFrame:
    """`latitude` and `longitude`, both null unless they are a place on Earth other than 0, 0."""
    north, east = (numbers(text, decimal_comma=True, unit="°") for text in (latitudes, longitudes))
    placed = (north.abs() <= 90) & (east.abs() <= 180) & (north.abs() + east.abs() > 0)
    return pl.select(latitude=pl.when(placed).then(north), longitude=pl.when(placed).then(east))


def identifiers(text: pl.Series) -> pl.Series:
    """Names and codes, with their leading zeros. Null for what a spreadsheet has ruined."""
    name = _text.str.normalize("NFC").str.replace_all(r"\s+", " ")
    digits = _text.str.normalize("NFKC").str.extract(r"^([0-9]+)(?:\.0+)?$")
    ruined = _text.str.contains(r"^(#[A-Z/0]+[!?]|#{3,}|\d[.,]\d+[Ee]\+\d+|-?inf(inity)?)$|\x1b")
    # NA and None can be real stations.
    blank = _text.is_in([word for word in BLANKS if word not in ("NA", "None")])
    read = pl.when(~ruined & ~blank).then(pl.coalesce(digits, name))
    return _each(text, lambda distinct: distinct.select(read)).to_series()


def _each(text: pl.Series, read: Callable[[pl.DataFrame], pl.DataFrame]) -> pl.DataFrame:
    cells = text.cast(pl.String).alias("text").to_frame()
    distinct = cells.unique().drop_nulls()
    found = read(distinct)
    known = found.rename({found.columns[0]: "value"}) if found.width == 1 else found
    joined = cells.join(distinct.hstack(known), on="text", how="left", maintain_order="left")
    return joined.drop("text").rename({"value": text.name}, strict=False)


def _numbers(distinct: pl.DataFrame, decimal_comma: bool) -> pl.DataFrame:
    grouped = r"(\d)[ '\u2019](\d{3})"
    text = plain_text(_text).str.replace("\u2212", "-").str.replace_all(grouped, "${1}${2}")
    either = text.str.contains(r"^[+-]?[1-9]\d{0,2}[.,]\d{3}$")
    by_comma = text.str.contains(r"^[+-]?(\d*|\d{1,3}(\.\d{3})+),\d+(e[+-]?\d+)?$") & ~either
    by_point = text.str.contains(r"^[+-]?(\d*|\d{1,3}(,\d{3})+)\.\d+(e[+-]?\d+)?$") & ~either
    commas = ~by_point.any() & (by_comma.any() | (decimal_comma & text.str.contains(",").any()))
    plain = (
        pl.when(by_comma | (either & commas))
        .then(text.str.replace_all(".", "", literal=True).str.replace(",", "."))
        .when(by_point | (either & by_point.any() & ~by_comma.any()))
        .then(text.str.replace_all(",", ""))
        .otherwise(text)
    )
    number = plain.cast(pl.Float64, strict=False)
    return distinct.select(pl.when(number.is_finite()).then(number))
