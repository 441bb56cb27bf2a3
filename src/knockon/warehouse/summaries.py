"""Sums for punctuality and the report, made in DuckDB so that events never reach memory."""

from collections.abc import Iterable, Sequence

import polars as pl

from knockon import sql
from knockon.home import Home
from knockon.selection import Selection
from knockon.settings.report import Measure
from knockon.warehouse.connection import fetch, reading, select

_RESULTS = "SELECT table_name FROM duckdb_tables() WHERE schema_name = 'results'"


def run_totals(home: Home, measure: Measure, punctual_s: int, chosen: Selection) -> pl.DataFrame:
    """Runs that were punctual, late and cancelled, by service date and class."""
    return _judged(home, sql.query("report_runs"), chosen, measure=measure, punctual_s=punctual_s)


def stop_totals(
    home: Home, measure: Measure, punctual_s: int, chosen: Selection
) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Punctual stops: by station, and by planned quarter of an hour."""
    query = sql.query("report_stops")
    totals = _judged(home, query, chosen, measure=measure, punctual_s=punctual_s)
    stations = totals.filter(pl.col("station").is_not_null()).drop("quarter")
    quarters = totals.filter(pl.col("station").is_null()).drop("station")
    return stations, quarters.with_columns(pl.col("quarter").dt.replace_time_zone("UTC"))


def link_totals(home: Home, chosen: Selection) -> pl.DataFrame:
    """Delay, and delay added, by station and the one before."""
    return _of_runs(home, sql.query("report_calls"), chosen)


def judged_runs(home: Home, measure: Measure, chosen: Selection) -> pl.DataFrame:
    return _judged(home, sql.query("punctuality_runs"), chosen, measure=measure)


def judged_stops(
    home: Home, measure: Measure, chosen: Selection, key: str, limits_s: Iterable[int]
) -> pl.DataFrame:
    """Only those at the chosen stations. `key` is `run_id` or `station`."""
    least = " ".join(f"WHEN delay_s <= {limit:d} THEN {limit:d}" for limit in sorted(limits_s))
    query = sql.query("punctuality_stops").format(key=key, least_limit=least)
    return _judged(home, query, chosen, measure=measure, stations=list(chosen.stations))


def _judged(home: Home, query: str, chosen: Selection, **parameters: object) -> pl.DataFrame:
    return _of_runs(home, sql.query("judged") + query, chosen, **parameters)


def _of_runs(home: Home, query: str, chosen: Selection, **parameters: object) -> pl.DataFrame:
    """The query's `{chosen}` holds for each event of `Selection.runs`."""
    condition = "service_date BETWEEN $since AND $until"
    if named := " AND ".join(f"{column} IN ${column}" for column in chosen.names):
        condition += f" AND run_id IN (SELECT run_id FROM events WHERE {condition} AND {named})"
    parameters |= {"since": chosen.since, "until": chosen.until}
    parameters |= {column: list(names) for column, names in chosen.names.items()}
    return fetch(home, query.format(chosen=condition), parameters)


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
