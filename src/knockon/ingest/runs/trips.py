"""One train number that makes several trips on one day."""

import polars as pl

from knockon.ingest.runs.instants import with_planned_instants
from knockon.ingest.runs.pieces import STARTS_PIECE, renumbered

_BETWEEN_TRIPS_S = 3600
_NEXT_NIGHT_S = 18 * 3600
col = pl.col


def trips_apart(reports: pl.DataFrame, zone: str, gap_s: float) -> pl.DataFrame:
    """A trip ends with an arrival, and the next leaves from elsewhere or much later."""
    is_loose = col("source_run_id").is_null() & col("source_sequence").is_null()
    loose = (
        with_planned_instants(reports.with_row_index().filter(is_loose), zone)
        .select("index", "piece", "station", "kind", "adrift", "due_s")
        .sort("piece", "due_s", maintain_order=True)
    )
    pause_s = col("due_s").diff()
    elsewhere = col("station") != col("station").shift()
    origin = pl.when(col("kind") == "departure").then("station").otherwise(pl.lit(""))
    from_origin = col("station") == pl.when(STARTS_PIECE).then(origin).forward_fill()
    is_apart = (
        pl.when(col("kind") == "departure")
        .then((pause_s > gap_s) | (elsewhere & (from_origin | (pause_s >= _BETWEEN_TRIPS_S))))
        # Some sources give the end of last night's run today's service date.
        .otherwise(~col("adrift") & (pause_s > _NEXT_NIGHT_S))
    )
    starts = (~STARTS_PIECE & (col("kind").shift() == "arrival") & is_apart).fill_null(False)
    if not loose.select(starts.any()).item():
        return reports
    trips = loose.with_columns(starts=starts).select(
        "index", trip=col("starts").cum_sum().over("piece")
    )
    reports = reports.with_row_index().join(trips, on="index", how="left", maintain_order="left")
    return renumbered(reports, "trip").drop("index", "trip")
