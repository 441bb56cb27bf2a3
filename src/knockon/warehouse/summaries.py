"""Sums for the report, made in DuckDB so that years of events never reach memory."""

from collections.abc import Sequence

import polars as pl

from knockon import sql
from knockon.home import Home
from knockon.selection import Selection
from knockon.warehouse.connection import fetch, reading, select

_RESULTS = "SELECT table_name FROM duckdb_tables() WHERE schema_name = 'results'"


def run_totals(home: Home, punctual_s: int, chosen: Selection) -> pl.DataFrame:
    """Runs that were punctual, late and cancelled, by service date and class."""
    return fetch(home, *_of_runs("report_runs", chosen, punctual_s))


def call_totals(
    home: Home, punctual_s: int, chosen: Selection
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Punctual calls and delay added: by link, and by planned quarter of an hour."""
    totals = fetch(home, *_of_runs("report_calls", chosen, punctual_s))
    links = totals.filter(pl.col("station").is_not_null()).drop("quarter")
    quarters = totals.filter(pl.col("station").is_null()).drop("previous", "station")
    return links, quarters.with_columns(pl.col("quarter").dt.replace_time_zone("UTC"))


def _of_runs(query: str, chosen: Selection, punctual_s: int) -> tuple[str, dict[str, object]]:
    """The query with its parameters. Its `{chosen}` holds for each event of `Selection.runs`."""
    condition = "service_date BETWEEN $since AND $until"
    if named := " AND ".join(f"{column} IN ${column}" for column in chosen.names):
        condition += f" AND run_id IN (SELECT run_id FROM events WHERE {condition} AND {named})"
    parameters = {"since": chosen.since, "until": chosen.until, "punctual_s": punctual_s}
    names = {column: list(names) for column, names in chosen.names.items()}
    return sql.query(query).format(chosen=condition), {**parameters, **names}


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
