"""The tables that a file fills as it is: the line, names, and the operator's estimates."""

import polars as pl

from knockon.home import Home
from knockon.warehouse.connection import Connection, append, fetch


def replace_line(db: Connection, line: pl.DataFrame) -> None:
    db.execute("DELETE FROM line")
    append(db, "line", line)
    # Events take their km from the line. The first part of a stamp tells of format 1.
    db.execute("UPDATE day_stamps SET stamp = split_part(stamp, '+', 1) || '+' || uuid()")


def store_names(db: Connection, names: pl.DataFrame) -> None:
    """`of` is station or cause. A name that only repeats its code replaces no real one."""
    for of, kept in (("station", ("latitude", "longitude")), ("cause", ())):
        is_told = (pl.col("name") != pl.col("code")) | pl.col("latitude").is_not_null()
        rows = names.filter(pl.col("of") == of, is_told).select("code", "name", *kept)
        db.register("new_names", rows.to_arrow())
        db.execute(
            f"INSERT INTO {of}_names FROM new_names ON CONFLICT DO UPDATE SET "
            f"name = if(excluded.name = {of}, name, excluded.name)"
            + "".join(f", {place} = coalesce(excluded.{place}, {place})" for place in kept)
        )


def read_listing(home: Home, table: str) -> pl.DataFrame:
    """One of these tables as it is stored. Its name is the code's own, never a user's."""
    return fetch(home, f"FROM {table}").rename({"source_run_id": "run_id"}, strict=False)
