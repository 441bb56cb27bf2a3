"""Tables in the shape of their models."""

import pandera.polars as pa
import polars as pl


def schema_of(model: type[pa.DataFrameModel]) -> pl.Schema:
    return pl.Schema({name: dtype.type for name, dtype in model.to_schema().dtypes.items()})


def typed(model: type[pa.DataFrameModel], table: pl.DataFrame) -> pl.DataFrame:
    """The model's columns, in its order and types, validated."""
    schema = schema_of(model)
    return model.validate(table.select(schema.names()).cast(schema))
