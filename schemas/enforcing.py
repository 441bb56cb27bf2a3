"""Pandera's checks, run so that the environment cannot switch them off."""

from collections.abc import Iterable
from contextlib import AbstractContextManager

import pandera.polars as pa
import polars as pl
from pandera.config import ValidationDepth, config_context
from pandera.errors import SchemaErrors


def enforced() -> AbstractContextManager[None]:
    """PANDERA_VALIDATION_ENABLED and its kin may be set for another program's sake."""
    return config_context(validation_enabled=True, validation_depth=ValidationDepth.SCHEMA_AND_DATA)


def failure_cases(rules: Iterable[tuple[str, str, pl.Expr]], table: pl.DataFrame) -> pl.DataFrame:
    """For a table that breaks some of these rules: each a name, a column and a claim."""
    checks: dict[str, list[pa.Check]] = {}
    for name, column, claim in rules:
        checks.setdefault(column, []).append(_check(name, claim))
    schema = pa.DataFrameSchema(
        {column: pa.Column(checks=listed, nullable=True) for column, listed in checks.items()}
    )
    try:
        with enforced():
            schema.validate(table, lazy=True)
    except SchemaErrors as errors:
        return pl.DataFrame(errors.failure_cases)
    raise AssertionError("Pandera passed a table that breaks its rules")


def _check(name: str, claim: pl.Expr) -> pa.Check:
    # A claim about an empty cell holds, unless it is the claim that the cell is filled.
    holds = claim.fill_null(True)
    return pa.Check(lambda data: data.lazyframe.select(holds), name=name, ignore_na=False)
