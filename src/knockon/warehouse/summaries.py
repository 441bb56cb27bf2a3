"""Sums for the report, made in DuckDB so that years of events never reach memory."""

from collections.abc import Sequence
from datetime import date

import polars as pl

from knockon import sql
from knockon.home import Home
from knockon.warehouse.connection import fetch, reading, select

_RESULTS = "SELECT table_name FROM duckdb_tables() WHERE schema_name = 'results'"


def run_totals(home: Home, punctual_s: int) -> pl.DataFrame:
    """Runs that were punctual, late and cancelled, by service date and class."""
    return fetch(home, sql.query("report_runs"), {"punctual_s": punctual_s})


def call_totals(
    home: Home, first: date, last: date, punctual_s: int
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Punctual calls and delay added: by link, and by planned quarter of an hour."""
    parameters = {"first": first, "last": last, "punctual_s": punctual_s}
    totals = fetch(home, sql.query("report_calls"), parameters)
    links = totals.filter(pl.col("station").is_not_null()).drop("quarter")
    quarters = totals.filter(pl.col("station").is_null()).drop("previous", "station")
    return links, quarters.with_columns(pl.col("quarter").dt.replace_time_zone("UTC"))


def reject_totals(home: Home) -> pl.DataFrame:
    """Rejected rows by rule, each with its newest example."""
    query = """
        SELECT rule, count(DISTINCT (load_id, line)) OVER (PARTITION BY rule) AS rows,
            file, line, "column", value
        FROM rejects
        QUALIFY row_number() OVER (PARTITION BY rule ORDER BY load_id DESC, line, "column") = 1
        ORDER BY rows DESC, rule
    """
    return fetch(home, query)


def result_names(home: Home) -> list[str]:
    return fetch(home, _RESULTS)["table_name"].sort().to_list()


def filled_results(home: Home, names: Sequence[str]) -> dict[str, pl.DataFrame]:
    """Those of these result tables that have rows, all as they stood at one moment."""
    with reading(home) as db:
        stored = select(db, _RESULTS)
        present = [name for name in names if name in stored["table_name"]]
        tables = {name: select(db, f'SELECT * FROM results."{name}"') for name in present}
    return {name: rows for name, rows in tables.items() if rows.height}
