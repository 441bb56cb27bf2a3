"""Times are worked on as seconds since 1970, and kept and shown as instants."""

import polars as pl


def instant(seconds: pl.Expr) -> pl.Expr:
    return (seconds * 1_000_000).cast(pl.Datetime("us", "UTC"))
