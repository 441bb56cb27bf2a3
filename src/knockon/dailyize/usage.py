"""How much each section is used, and when it is free on every day of the week."""

import polars as pl

from knockon.clock import DAY_S
from knockon.dailyize.freed import FREED_S
from knockon.dailyize.week import ENDS, Week


def entries_after(week: Week, placed: pl.DataFrame, window_s: int) -> pl.DataFrame:
    """The entries that are left once each group keeps to one time on a section.

    That time is the representative's, or off its path another member's. A member that is more than
    the window from it keeps its own.
    """
    members = placed.drop_nulls("group").select(
        "id", "group", follows=pl.col("id") != pl.col("path")
    )
    leaders = (
        week.paths.join(members, on="id")
        .sort("follows", "id")
        .unique(["group", "section"], keep="first")
        .select("group", "section", leader="id", leader_s="entry_s")
    )
    gap_s = (pl.col("entry_s") - pl.col("leader_s") + DAY_S // 2) % DAY_S - DAY_S // 2
    moves = (pl.col("id") != pl.col("leader")) & (gap_s.abs() < window_s)
    return (
        week.entries.join(members, on="id", how="left")
        .join(leaders, on=["group", "section"], how="left")
        .remove(moves)
        .select(week.entries.columns)
    )


def free_windows(entries: pl.DataFrame, min_free_s: int) -> pl.DataFrame:
    """`section`, `start_s`, `length_s`: from one train leaving it to the next one entering."""
    enters_s, leaves_s = pl.col("enters_s"), pl.col("leaves_s")
    overnight_s = leaves_s.max().over("section") - DAY_S
    clear_s = pl.max_horizontal(leaves_s.cum_max().shift().over("section"), overnight_s)
    return (
        entries.with_columns(enters_s=pl.col("entry_s") % DAY_S)
        .with_columns(leaves_s=enters_s + pl.col("exit_s") - pl.col("entry_s"))
        .sort("section", "enters_s")
        .select("section", start_s=clear_s % DAY_S, length_s=enters_s - clear_s)
        .filter(pl.col("length_s") >= min_free_s)
    )


def window_table(week: Week, stages: dict[str, pl.DataFrame], min_free_s: int) -> pl.DataFrame:
    """`schemas.dailyize.Windows`, from the entries "before" and "after"."""
    return (
        pl.concat(
            free_windows(entries, min_free_s).with_columns(stage=pl.lit(stage))
            for stage, entries in stages.items()
        )
        .join(week.sections, on="section")
        .select(*ENDS, "stage", "start_s", "length_s")
        .sort(*ENDS, pl.col("stage") == "after", "start_s")
    )


def section_table(week: Week, stages: dict[str, pl.DataFrame], min_free_s: int) -> pl.DataFrame:
    """`schemas.dailyize.Sections`, from the entries "before" and "after"."""
    runs = week.entries.group_by("section").agg(
        runs_per_week=pl.col("weekdays").bitwise_count_ones().sum()
    )
    table = week.sections.drop("run_s").join(runs, on="section")
    for stage, entries in stages.items():
        paths = entries.group_by("section").agg(pl.n_unique("id").alias(f"paths_{stage}"))
        free = (
            free_windows(entries, min_free_s)
            .group_by("section")
            .agg(
                pl.sum("length_s").alias(f"free_{stage}_s"),
                pl.max("length_s").alias(f"longest_{stage}_s"),
            )
        )
        table = table.join(paths, on="section").join(free, on="section", how="left")
    figures = pl.col("runs_per_week", "^paths_.*$", "^free_.*$", "^longest_.*$")
    return (
        table.select(*ENDS, "direction", figures.fill_null(0).cast(pl.Int32))
        .with_columns(freed_s=FREED_S)
        .sort("runs_per_week", *ENDS, descending=[True, False, False])
    )
