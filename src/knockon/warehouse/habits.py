"""The forecast's running totals, kept by service date."""

from collections.abc import Mapping, Sequence
from datetime import date

import polars as pl

from knockon.home import Home
from knockon.warehouse.connection import append, fetch, reading, select, writing


def totalled_days(home: Home) -> dict[date, str]:
    """The dates that have totals, each with the stamp of what they were made from."""
    return dict(fetch(home, "FROM habit_days").iter_rows())


def replace_totals(
    home: Home, stamps: Mapping[date, str], tables: Mapping[str, pl.DataFrame]
) -> None:
    """Store these dates' totals in place of any that they had. Dates that are gone lose theirs."""
    days = pl.DataFrame(list(stamps.items()), ["service_date", "stamp"], orient="row")
    stale = "service_date IN ? OR service_date NOT IN (SELECT service_date FROM day_stamps)"
    with writing(home) as db:
        for name, rows in {**tables, "days": days}.items():
            db.execute(f"DELETE FROM habit_{name} WHERE {stale}", [list(stamps)])
            append(db, f"habit_{name}", rows)


def summed_totals(
    home: Home, name: str, keys: Sequence[str], blocks: Sequence[Sequence[date]]
) -> pl.DataFrame:
    """One table's totals over each block of dates, under the block's first date."""
    pairs = [(day, block[0]) for block in blocks for day in block]
    named = ", ".join(["block", *keys])
    with reading(home) as db:
        db.register(
            "blocks", pl.DataFrame(pairs, ["service_date", "block"], orient="row").to_arrow()
        )
        return select(
            db,
            f"SELECT {named}, sum(COLUMNS(* EXCLUDE (service_date, {named})))::BIGINT "
            f"FROM habit_{name} JOIN blocks USING (service_date) GROUP BY ALL",
        ).rename({"block": "service_date"})
