"""The spellings of dates and times. `values` reads whole columns through these."""

import polars as pl

from knockon.clock import DAY_S
from knockon.settings.ingest import DateOrder

_MONTHS = [
    *("jan|gen|ene", "feb|f[eé]v", "mar|m[aä]r|mrz|mrt", "apr|avr|abr", "ma[yijg]|mei"),
    *(
        "jun|juin|giu",
        "jul|juil|lug",
        "aug|ao[uû]|ago",
        "sep|set",
        "o[ckt]t",
        "nov",
        "d[eé][cz]|dic",
    ),
]
_SERIAL_1970 = 25_569  # a spreadsheet's number for 1 January 1970

WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +)?"
NUMERIC_DATE = r"(?P<a>\d{1,2})(?P<mark>[-/.]) ?(?P<b>\d{1,2})[-/.] ?(?P<y>\d{4}|\d\d)\.?"
_DATES = [
    r"(?P<y>\d{4})[-/.](?P<m>\d{1,2})[-/.](?P<d>\d{1,2})",
    r"(?P<y>(?:19|20)\d\d)(?P<m>\d\d)(?P<d>\d\d)(?:\.0+$)?",
    NUMERIC_DATE,
    r"(?P<d>\d{1,2})(?:st|nd|rd|th)?[-/. ]*(?P<name>\p{L}{3,10})[-/., ]*(?P<y>\d{4}|\d\d)",
    r"(?P<name>\p{L}{3,10})[-/. ]+(?P<d>\d{1,2})(?:st|nd|rd|th)?[-/., ]+(?P<y>\d{4})",
]
_CLOCK = (
    r"^(?:(?P<days>\d{1,2}) days?,? )?"
    r"(?:(?P<h>\d{1,3})[:.h](?P<m>[0-5]\d)(?:[:.](?P<s>[0-5]\d(?:[.,]\d+)?))?"
    r"|(?P<h2>\d\d?)(?P<m2>[0-5]\d)(?P<s2>[0-5]\d)?)"
    r" ?(?:(?P<half>[ap])\.?m\.?|h|uhr)?"
    r" ?(?:(?P<utc>z|utc|gmt)?(?:(?P<sign>[+-])(?P<oh>[01]\d):?(?P<om>[0-5]\d)?)?)$"
)
DOTTED_CLOCK = r"^(\d\d?)\.(\d\d)\.(\d\d)$"  # or a date, in a column of dates
_text = pl.col("text")


def plain_text(text: pl.Expr) -> pl.Expr:
    return text.str.normalize("NFKC").str.to_lowercase().str.replace_all(r"\s+", " ")


def _whole(part: pl.Expr) -> pl.Expr:
    return part.cast(pl.Int64, strict=False)


def read_moments(distinct: pl.DataFrame, order: DateOrder, of_days: bool = False) -> pl.DataFrame:
    text = plain_text(_text) if of_days else plain_text(_text).str.replace(DOTTED_CLOCK, "$1:$2:$3")
    found = distinct.select(text).with_columns(date=pl.lit(None, pl.Date), rest=_text)
    for pattern in _DATES:
        found = _with_dates(found, pattern, order)
    number = pl.when(_text.str.contains(r"^\d+([.,]\d+)?(e-\d+)?$")).then(_text)
    found = found.select(
        "text",
        "date",
        *read_clocks(found["rest"]),
        number=number.str.replace(",", ".").cast(pl.Float64, strict=False),
        dated=pl.col("rest") != _text,
        bare=pl.col("rest") == "",
    )
    date, clock_s = pl.col("date"), pl.col("clock_s")
    is_read = ~pl.col("dated") | (date.is_not_null() & (pl.col("bare") | clock_s.is_not_null()))
    is_read &= ~_text.str.contains(r"^\d+:\d\d ?-")  # 08:05-08:10 is a span, and has no offset.
    return _with_counted_times(
        found.with_columns(pl.when(is_read).then(pl.col("date", "clock_s", "offset_s"))), of_days
    )


def _with_dates(found: pl.DataFrame, pattern: str, order: DateOrder) -> pl.DataFrame:
    """Move a leading date of this spelling from `rest` to `date`."""
    # Only a date of eight digits may run straight into its time.
    gap = r"[ t_]?" if "19|20" in pattern else r"(?:$|t|,? |:)"
    unread = pl.when(pl.col("rest") == _text).then(_text)
    parts = found.select(unread.str.extract_groups(f"^{WEEKDAY}{pattern}{gap}(?P<after>.*)$"))
    parts = parts.to_series().struct.unnest()
    if parts["y"].null_count() == parts.height:
        return found
    if "name" in parts.columns:
        named = [pl.col("name").str.contains(f"^(?:{start})") for start in _MONTHS]
        day, month = "d", pl.coalesce(pl.when(is_it).then(n) for n, is_it in enumerate(named, 1))
    elif "a" in parts.columns:
        day, month = ("a", pl.col("b")) if order == "day-first" else ("b", pl.col("a"))
    else:
        day, month = "d", pl.col("m")
    year = _whole(pl.col("y"))
    century = pl.when(pl.col("y").str.len_chars() == 4).then(0).when(year < 69).then(2000)
    iso = pl.format("{}-{}-{}", year + century.otherwise(1900), month, pl.col(day))
    read = parts.select("after", date=iso.str.to_date("%Y-%m-%d", strict=False))
    return found.with_columns(
        date=pl.coalesce("date", read["date"]), rest=pl.coalesce(read["after"], "rest")
    )


def read_clocks(text: pl.Series) -> pl.DataFrame:
    part = pl.col
    hours, minutes = _whole(pl.coalesce("h", "h2")), _whole(pl.coalesce("m", "m2"))
    seconds = pl.coalesce("s", "s2").str.replace(",", ".").cast(pl.Float64, strict=False).round()
    of_half = pl.when(hours <= 12).then(hours % 12 + 12 * (part("half") == "p"))
    hours = pl.when(part("half").is_null()).then(hours).otherwise(of_half)
    hours += 24 * _whole(part("days")).fill_null(0)
    offset_s = _whole(part("oh")) * 3600 + _whole(part("om")).fill_null(0) * 60
    return (
        text.str.extract_groups(_CLOCK)
        .struct.unnest()
        .select(
            clock_s=hours * 3600 + minutes * 60 + _whole(seconds).fill_null(0),
            offset_s=pl.when(part("sign") == "-")
            .then(-offset_s)
            .otherwise(pl.coalesce(offset_s, pl.when(part("utc").is_not_null()).then(0))),
        )
    )


def _with_counted_times(found: pl.DataFrame, of_days: bool) -> pl.DataFrame:
    """Bare numbers: a spreadsheet's days and fractions of a day, and Unix time."""
    number = pl.when(pl.col("date").is_null()).then("number")
    # 0.25 is 06:00 beside 0.3333, and 00:25 beside 8.30.
    in_fractions = _text.str.contains(r"^0[.,](\d{3,}|\d)$").any() & ~(
        _text.str.contains(r"^\d\d[.,]\d+$").any()
    )
    is_serial = _text.str.contains(r"^[2-7]\d{4}([.,]\d+)?$") & ~(
        _text.str.contains(r"^[012]\d{5}$").any()
    )
    # A spreadsheet's days come with fractions, unless they are dates alone.
    is_serial &= of_days | _text.str.contains(r"^\d+[.,]\d*[1-9]").any()
    is_fraction = in_fractions & (number < 10) & ~_text.str.contains(r"^0\d")
    unix_s = (
        pl.when(number.is_between(1e9, 1e10))
        .then(number)
        .when(number.is_between(1e12, 1e13))
        .then(number / 1000)
    )
    since_1970_s = _whole(
        pl.when(is_serial).then((number - _SERIAL_1970) * DAY_S).otherwise(unix_s).round()
    )
    return found.select(
        date=pl.coalesce("date", (since_1970_s // DAY_S).cast(pl.Date)),
        clock_s=pl.coalesce(
            since_1970_s % DAY_S,
            pl.when(is_fraction).then(_whole((number * DAY_S).round())),
            "clock_s",
        ),
        offset_s=pl.coalesce("offset_s", pl.when(unix_s.is_not_null()).then(0)),
    )
