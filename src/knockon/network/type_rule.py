"""A delay's type, given its three parts: `carried_s`, `primary_s` and `knock_on_s`."""

import polars as pl

# A smaller part than this does not change the type.
PART_S = 30


def type_from_parts() -> pl.Expr:
    carried, primary, knock_on = pl.col("carried_s"), pl.col("primary_s"), pl.col("knock_on_s")
    return (
        pl.when(primary > carried + knock_on)
        .then(pl.lit("primary"))
        .when((knock_on < PART_S) & (knock_on <= carried))
        .then(pl.lit("own"))
        .when(carried < PART_S)
        .then(pl.lit("other_train"))
        .otherwise(pl.lit("both"))
        .alias("type")
    )
