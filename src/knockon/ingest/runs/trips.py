"""One train number that makes several trips on one day, or runs in several portions."""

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


def portions_apart(reports: pl.DataFrame) -> pl.DataFrame:
    """A train that divides or joins under one number is a run for each portion.

    One portion's last row is followed by the next one's first, and at some station on the way
    more trains leave than arrive, or fewer, or the second one `branches` off a way that it repeats.
    """
    kind = col("kind")
    is_seam = (
        ((kind == "departure") | col("branches")) & (kind.shift() == "arrival") & ~STARTS_PIECE
    )
    is_seam &= col("station") != col("station").shift()
    seamed = reports.select(col("piece").filter(is_seam).unique()).to_series()
    if seamed.is_empty():
        return reports
    call = ("piece", "station")
    arrivals, departures = (
        (kind == one).sum().cast(pl.Int64).over(call) for one in ("arrival", "departure")
    )
    is_fork = ((col("surplus") != 0) & col("is_through")) | col("branches")
    portions = (
        reports.with_row_index()
        .filter(col("piece").is_in(seamed.implode()))
        .with_columns(surplus=departures - arrivals, is_through=arrivals * departures > 0)
        .with_columns(
            starts=is_seam & ((col("surplus") > 0) | col("branches")) & (col("surplus").shift() < 0)
        )
        .filter(
            (is_fork.any() & (kind.first() == "departure") & (kind.last() == "arrival")).over(
                "piece"
            )
        )
        .select("index", portion=col("starts").fill_null(False).cum_sum().over("piece"))
    )
    if not (portions["portion"] > 0).any():
        return reports
    reports = reports.with_row_index().join(portions, on="index", how="left", maintain_order="left")
    return renumbered(reports, "portion").drop("index", "portion")
