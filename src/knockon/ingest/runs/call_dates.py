"""Logs whose date is each call's own, so that a night train's last calls bear the next day's."""

import polars as pl

from knockon.clock import DAY_S
from knockon.ingest.runs.pieces import RUN_NAME, in_pieces

_DAY = ["service_date", "name"]
_NOON_S = DAY_S // 2
col = pl.col
_CLOCK_S = pl.coalesce("planned_wall_s", "actual_wall_s") % DAY_S


def morning_heads(reports: pl.DataFrame, gap_s: float) -> pl.DataFrame:
    """The reports with which a train's date begins in mid-journey, in the morning.

    Gives their `index`, `service_date`, `name`, `train`, `source_run_id` and `start_s`, and
    whether the train `sets_out_again` that evening, and `runs_on` past its last call.
    """
    calls = _calls(reports)
    firsts = calls.filter(pl.struct(_DAY).is_first_distinct())
    under_way = (col("kind") != "departure") | (reports["kind"] == "departure").all()
    # A call that spans midnight may bear either date.
    early = (col("clock_s") < gap_s) | (
        col("next_s") < pl.min_horizontal(col("clock_s") - _NOON_S, gap_s)
    )
    calls = calls.join(firsts.filter(under_way, early), on=_DAY, how="semi", maintain_order="left")
    sets_out = (col("kind") == "departure") & (col("kind").shift() == "arrival")
    breaks = (col("clock_s").diff() % DAY_S > gap_s) | (
        sets_out & (col("station") != col("station").shift())
    )
    return (
        calls.with_columns(is_head=(breaks.fill_null(False).cum_sum() == 0).over(_DAY))
        .with_columns(
            start_s=col("clock_s").first().over(_DAY),
            sets_out_again=(~col("is_head").last() & (col("clock_s").last() > DAY_S - gap_s)).over(
                _DAY
            ),
        )
        .with_columns(runs_on=col("sets_out_again") & (col("kind").last() != "arrival").over(_DAY))
        .filter("is_head")
    )


def with_night_dates(
    reports: pl.DataFrame, heads: pl.DataFrame, known: pl.DataFrame, gap_s: float, is_sure: bool
) -> pl.DataFrame:
    """Give the heads that carry on from the evening before to that day's run.

    A log that is sorted by clock time within each service date looks the same, but on its first
    and last days. `is_sure` says that the column's name already tells the two apart.
    """
    days = heads.unique(_DAY, keep="first").select(*_DAY, "start_s", "sets_out_again", "runs_on")
    loaded = _calls(known)
    ends = (
        pl.concat([loaded, _calls(reports)])
        .join(
            days.with_columns(col("service_date") - pl.duration(days=1)),
            on=_DAY,
            how="semi",
            maintain_order="left",
        )
        .unique(_DAY, keep="last")
        .filter((col("kind") != "arrival") | (reports["kind"] == "arrival").all())
        .join(days.select(*_DAY, has_head=True), on=_DAY, how="left")
        .select("name", "has_head", col("service_date") + pl.duration(days=1), end_s="clock_s")
    )
    wait_s = (col("start_s") - col("end_s")) % DAY_S
    is_night = (col("end_s") > DAY_S - gap_s) | (col("end_s") < 600)
    # Calls after midnight also come as the next part of their own date's run.
    has_own_run = loaded.select(_DAY).unique().with_columns(has_own_run=True)
    days = (
        days.join(ends, on=_DAY, how="left")
        .join(has_own_run, on=_DAY, how="left")
        .with_columns(
            is_linked=(
                (wait_s <= gap_s)
                & is_night
                & (col("sets_out_again") | col("has_own_run").is_null())
            ).fill_null(False)
        )
    )
    shows_it = (col("is_linked") & (~col("sets_out_again") | col("has_head").is_null())).any()
    days = days.filter((shows_it | is_sure) & (col("is_linked") | col("runs_on")))
    if (moved := heads.join(days, on=_DAY, how="semi")["index"]).is_empty():
        return reports
    is_moved = pl.repeat(False, reports.height, eager=True).scatter(moved, True)
    return in_pieces(_on_the_day_before(reports, is_moved), in_order=True)


def _calls(events: pl.DataFrame) -> pl.DataFrame:
    same_station = col("station") == col("station").shift(-1)
    return events.select(
        *("service_date", "train", "source_run_id", "station", "kind"),
        index=pl.int_range(pl.len()),
        name=RUN_NAME,
        clock_s=_CLOCK_S,
        next_s=pl.when(same_station).then(_CLOCK_S.shift(-1)),
    ).drop_nulls("clock_s")


def _on_the_day_before(reports: pl.DataFrame, is_moved: pl.Series) -> pl.DataFrame:
    """The clock times that place these reports take the date that the log gave them."""
    day_s = col("service_date").cast(pl.Int64) * DAY_S
    is_eve = (_CLOCK_S - _CLOCK_S.shift(-1) > _NOON_S) & (col("row") == col("row").shift(-1))
    day_s -= is_eve.fill_null(False) * DAY_S
    leads = {
        "planned": col("planned_wall_s").is_not_null(),
        "actual": col("planned_wall_s").is_null(),
    }
    columns = []
    for side, is_lead in leads.items():
        wall_s, dated = col(f"{side}_wall_s"), col(f"{side}_dated")
        takes_date = is_lead & is_moved & ~dated & wall_s.is_not_null()
        columns += [wall_s + takes_date * day_s, dated | takes_date]
    return reports.with_columns(
        *columns, col("service_date") - pl.duration(days=pl.lit(is_moved).cast(pl.Int32))
    )
