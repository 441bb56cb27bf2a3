"""Noticing that a model has got worse."""

import polars as pl

NIGHTS_COMPARED = 14


def drift(decisions: pl.DataFrame, model: str) -> float | None:
    """The served model's latest error over its usual one, or None without earlier nights.

    Errors are taken relative to the baseline's, since a stormy week raises both.
    """
    ours = pl.coalesce(1 - pl.col("gain"), pl.col("error") / pl.col("baseline_error"))
    served = (
        pl.when("promoted")
        .then(ours)
        .otherwise(pl.col("champion_error") / pl.col("baseline_error"))
    )
    ratios = (
        decisions.filter(pl.col("baseline_error") > 0, model=model)
        .select(served)
        .to_series()
        .drop_nulls()
    )
    usual = ratios[:-1].tail(NIGHTS_COMPARED).median()
    return float(ratios[-1]) / usual if isinstance(usual, float) and usual > 0 else None
