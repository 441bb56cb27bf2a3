"""Local times across a zone's edge, where the clock goes back an hour between two stations."""

import polars as pl

from knockon.clock import DAY_S
from knockon.ingest.logs.zones import to_utc
from knockon.ingest.runs.pieces import STARTS_PIECE

_HOUR_S = 3600
# A smaller step back is a slip of rounding.
_ROUNDING_S = 120
_LINK = ["file", "previous", "station"]
col = pl.col


def across_borders(reports: pl.DataFrame, zone: str) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The reports with times beyond an edge on the clock before it, and the first such of each."""
    step_s = pl.when(~STARTS_PIECE, "is_planned").then(col("lead_wall_s").diff())
    steps = reports.select(
        *("row", "file", "piece", "station", "kind", "lead_wall_s", "lead_offset_s"),
        previous=col("station").shift(),
        step_s=step_s,
        jump_s=((col("actual_wall_s").diff() - step_s + DAY_S // 2) % DAY_S - DAY_S // 2).abs(),
    )
    edges = steps.filter(
        col("step_s").is_between(-_HOUR_S, -_ROUNDING_S, "none"),
        col("station") != col("previous"),
        col("lead_offset_s").is_null(),
        # If the actual times go on regardless, the train was only retimed on its way.
        col("jump_s").fill_null(0) < _HOUR_S // 2,
    )
    if not edges.is_empty():
        edges = _believed(
            edges.filter(to_utc(edges["lead_wall_s"], zone)["second_s"].is_null()), steps
        )
    if edges.is_empty():
        return reports, edges
    is_beyond = col("row").is_in(edges["row"].implode()).cum_max().over("piece")
    walls = col("lead_wall_s", "planned_wall_s", "actual_wall_s")
    return reports.with_columns(walls + is_beyond * _HOUR_S), edges


def _believed(edges: pl.DataFrame, steps: pl.DataFrame) -> pl.DataFrame:
    """Rows that are merely out of order step back too, but not as the only flaw of a whole trip,
    and other runs then take the same two stations in their stride.
    """
    kind = col("kind")
    is_inner = ~pl.struct("station").is_first_distinct() | (kind != "departure")
    whole = (
        steps.join(edges, on="piece", how="semi", maintain_order="left")
        .group_by("piece")
        .agg(
            is_whole=((col("step_s") < 0).sum() == 1)
            & ((kind.first() == "departure") | (kind == "arrival").all())
            & ((kind.last() == "arrival") | (kind == "departure").all())
            & (is_inner.slice(1).all() | (kind == "departure").all())
        )
        .filter("is_whole")
    )
    onward = steps.filter(col("step_s").is_between(0, _HOUR_S, "left"))
    homeward = onward.rename({"previous": "station", "station": "previous"})
    strides = pl.concat(one.select(_LINK) for one in (onward, homeward))
    return edges.join(whole, on="piece", how="semi").join(strides, on=_LINK, how="anti")
