"""A train that divides or joins under one number, which is a run for each portion."""

import polars as pl

from knockon.clock import DAY_S
from knockon.ingest.runs.pieces import STARTS_PIECE, renumbered

col = pl.col
_KIND, _CALL = col("kind"), ("piece", "station")
# A station on the way, from which more trains leave than arrive, or fewer.
_IS_FORK = (col("surplus") != 0) & col("is_through")


def portions_apart(reports: pl.DataFrame) -> pl.DataFrame:
    # Within a single journey, a train leaves from where it arrived.
    is_seam = (_KIND.shift() == "arrival") & (col("station") != col("station").shift())
    is_seam &= (_KIND == "departure") | col("branches")
    is_twin = (_KIND.shift() == _KIND) & (col("station") == col("station").shift())
    doubtful = reports.select(col("piece").filter(~STARTS_PIECE & (is_seam | is_twin)).unique())
    if doubtful.is_empty():
        return reports
    arrivals, departures = (
        _KIND.eq(one).sum().cast(pl.Int64).over(_CALL) for one in ("arrival", "departure")
    )
    is_whole = (_KIND.first() == "departure") & (_KIND.last() == "arrival")
    forked = (
        reports.with_row_index()
        .filter(col("piece").is_in(doubtful["piece"].implode()))
        .with_columns(
            surplus=departures - arrivals,
            is_through=arrivals * departures > 0,
            is_alone=col("row").is_unique(),
        )
        .filter(((_IS_FORK | col("branches")).any() & is_whole).over("piece"))
    )
    # One portion's last row is followed by the next one's first.
    starts = is_seam & ((col("surplus") > 0) | col("branches")) & (col("surplus").shift() < 0)
    forked = forked.with_columns(portion=starts.fill_null(False).cum_sum().over("piece"))
    is_parted = col("portion").max().over("piece") > 0
    portions = pl.concat(
        [forked.filter(is_parted).select("index", "portion"), _untangled(forked.filter(~is_parted))]
    )
    if not (portions["portion"] > 0).any():
        return reports
    reports = reports.with_row_index().join(portions, on="index", how="left", maintain_order="left")
    return renumbered(reports, "portion").drop("index", "portion")


def _untangled(reports: pl.DataFrame) -> pl.DataFrame:
    """Where the portions' rows are mixed, each call goes with the one whose delay it keeps.

    That is believed only if it gives each portion an end of its own.
    """
    index, divides = col("index"), col("surplus").filter(_IS_FORK).first() > 0
    is_twin = _IS_FORK & ((_KIND == "departure") == (col("surplus") > 0))
    delay_s = (col("actual_wall_s") - col("planned_wall_s") + DAY_S // 2) % DAY_S - DAY_S // 2
    reports = reports.with_columns(
        delay_s=pl.coalesce(delay_s, "stated_delay_s"),
        is_twin=is_twin,
        # The portion that starts or ends at the fork has a row to itself there.
        is_lone=index == index.filter(is_twin & col("is_alone")).last().over("piece"),
    )
    lone_s, other_s = (
        col("delay_s").filter(one).first().over("piece")
        for one in (col("is_lone"), col("is_twin") & ~col("is_lone"))
    )
    own_s = col("delay_s").mean().over(_CALL)
    is_beyond = ((index > index.filter("is_lone").first()) == divides).over("piece") & ~_IS_FORK
    keeps_delay = (own_s - lone_s).abs() < (own_s - other_s).abs()
    reports = reports.with_columns(
        portion=(col("is_lone") | (is_beyond & keeps_delay)).fill_null(False)
    )
    is_end = (col("surplus") != 0) & ~col("is_through")
    has_ends = (is_end.sum() == 3) & ((is_end & col("portion")).sum() == 1)
    return reports.filter(has_ends.over("piece")).select("index", col("portion").cast(pl.UInt32))
