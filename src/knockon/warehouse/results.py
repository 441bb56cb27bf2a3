"""Each analysis's latest tables, for the report and for any DuckDB client."""

from collections.abc import Mapping

import polars as pl

from knockon.home import Home
from knockon.warehouse.connection import reading, select, writing


def save_results(home: Home, tables: Mapping[str, pl.DataFrame]) -> None:
    """Replace these tables together. Their names are the code's own, never a user's."""
    if not home.is_writable:
        return  # It still answers.
    with writing(home) as db:
        for name, table in tables.items():
            db.register("new_rows", table.to_arrow())
            db.execute(f'CREATE OR REPLACE TABLE results."{name}" AS SELECT * FROM new_rows')


def read_result(home: Home, name: str) -> pl.DataFrame | None:
    with reading(home) as db:
        stored = "SELECT 1 FROM duckdb_tables() WHERE schema_name = 'results' AND table_name = ?"
        if not db.execute(stored, [name]).fetchall():
            return None
        return select(db, f'SELECT * FROM results."{name}"')
