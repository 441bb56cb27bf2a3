"""Reading the planner's corrections to the learnt links."""

import polars as pl

from knockon.home import Home
from knockon.ingest.files import values
from knockon.ingest.files.tables import Table, read_table
from knockon.progress import log
from knockon.schemas.network import LINKS
from knockon.warehouse.connection import fetch

col = pl.col

LINKS_FILE = "links.csv"
_NAMES = ("toward", "first", "second")
_NEEDS = {
    "toward": ["single_track"],
    "first": ["turnaround", "connection", "headway", "conflict"],
    "second": ["turnaround", "connection", "headway", "conflict"],
    "least_s": ["headway", "conflict"],
}
_MOVE = "^(from|to|into platform|out of platform) ."
# An edited copy of the links table has these too.
_UNUSED = ("waits", "confidence", "source")


def read_corrections(home: Home) -> pl.DataFrame | None:
    """The rows of the home's links.csv, if it has one, with `remove`."""
    if not (path := home.folder / LINKS_FILE).exists():
        return None
    optional = (*_NAMES, "least_s", "remove", *_UNUSED)
    table = read_table(path, ("link", "station"), optional, home.settings.ingest)
    table.warn_of_unread()
    link = col("link")
    table.refuse(~link.is_in(LINKS).fill_null(False), "link", f"is not one of {', '.join(LINKS)}")
    remove = table.parsed("remove", values.flags, "yes or no", required=False).fill_null(False)
    least_s = table.parsed("least_s", values.integers, "a number of seconds", required=False)
    table.refuse(~least_s.is_between(0, 86_400), "least_s", "is not from 0 to 86400")
    for column, links in _NEEDS.items():
        excused = remove if column == "least_s" else False
        table.refuse(link.is_in(links) & col(column).is_null() & ~pl.lit(excused), column, "")
    for column in _NAMES:
        stray = ~link.is_in(_NEEDS[column]) & col(column).is_not_null()
        table.refuse(stray, column, "has no meaning for this kind of link")
    for column in ("first", "second"):
        no_move = link.is_in(_NEEDS["least_s"]) & ~col(column).str.contains(_MOVE)
        table.refuse(no_move, column, "is not a move, like 'from Bray' or 'to Bray'")
    differs = (link == "headway") & (col("first") != col("second"))
    table.refuse(differs, "second", "is not the same move as first, as a headway needs")
    table.refuse(col("station").is_null(), "station", "")
    key = pl.struct("link", "station", *_NAMES)
    table.refuse(~key.is_first_distinct(), "link", "repeats an earlier row")
    _check_names(home, table)
    return table.rows.select("link", "station", *_NAMES).with_columns(least_s, remove)


def _check_names(home: Home, table: Table) -> None:
    """A train may be one of the next timetable, so an unknown one is only warned of."""
    stations = fetch(home, "SELECT station FROM events UNION SELECT station FROM line")["station"]
    for column in ("station", "toward"):
        unknown = ~col(column).is_in(stations.implode())
        table.refuse(unknown, column, "is no station of this railway")
    pairs = table.rows.filter(col("link").is_in(["turnaround", "connection"]))
    trains = fetch(home, "SELECT DISTINCT train FROM events")["train"]
    if strangers := sorted({*pairs["first"], *pairs["second"]} - set(trains)):
        log.warning("%s: the log has no train %s", table.file, ", ".join(strangers))
