"""Finding, among the runs and events already known, those that new reports are about."""

import polars as pl

from knockon.clock import DAY_S
from knockon.ingest.runs.days import within_a_day

_HOUR_S = 3600
_EVENT = ["run", "station", "kind"]
col = pl.col


def with_runs(
    reports: pl.DataFrame, known: pl.DataFrame, first_new: int, gap_s: float
) -> pl.DataFrame:
    """Adds `run`: a known run's number, else a new one. Known runs also settle a piece's day."""
    reports = reports.with_columns(run=col("piece").cast(pl.Int64) + first_new)
    if known.is_empty():
        return reports
    chosen = _chosen_runs(reports, known, gap_s)
    shift_s = col("shift_s").fill_null(0)
    reports = (
        reports.join(chosen, on="piece", how="left", suffix="_known", maintain_order="left")
        .with_columns(
            col("lead_wall_s", "planned_wall_s") + shift_s, run=pl.coalesce("run_known", "run")
        )
        .drop("run_known", "shift_s")
    )
    return _with_run_so_far(reports, known)


def with_known_events(reports: pl.DataFrame, known: pl.DataFrame) -> pl.DataFrame:
    """Adds `known`: the row of `known` that a report restates, if there is one."""
    if known.is_empty():
        return reports.with_columns(known=pl.lit(None, pl.UInt32))
    reports = reports.with_row_index()
    pairs = _event_pairs(reports, known).sort("renumbered", "miss_s", "index", "known")
    exact = one_to_one(pairs.filter("is_exact"))
    reports = reports.join(exact, on="index", how="left", maintain_order="left")
    # Other matches are retimings, unless they cross an exact one, as a loop's next visit would.
    bounds = reports.select(
        "index",
        floor=col("known").forward_fill().over("piece"),
        ceiling=col("known").backward_fill().over("piece"),
    )
    retimed = one_to_one(
        pairs.join(exact, on="known", how="anti", maintain_order="left")
        .join(bounds, on="index", maintain_order="left")
        .filter(
            (col("known") > col("floor")).fill_null(True),
            (col("known") < col("ceiling")).fill_null(True),
            col("overlaps"),
        )
    )
    reports = reports.join(retimed, on="index", how="left", maintain_order="left")
    return reports.with_columns(col("known").fill_null(col("known_right"))).drop(
        "index", "known_right"
    )


def _with_run_so_far(reports: pl.DataFrame, known: pl.DataFrame) -> pl.DataFrame:
    """`after_s` and `last_delay_s`, which settle the repeated hour where a piece alone cannot."""
    delay_s = (col("actual_s") - col("planned_s")).drop_nulls()
    ends = known.group_by("run").agg(end_s=col("due_s").max(), last_delay_s=delay_s.last())
    same = [*_EVENT, "lead_wall_s"]
    restated = known.select(*same, after_s="due_s").unique(same, keep="first")
    carries_on = pl.when(col("after_s").count() == 0).then("end_s")
    return (
        reports.join(restated, on=same, how="left", maintain_order="left")
        .join(ends, on="run", how="left", maintain_order="left")
        .with_columns(pl.coalesce(col("after_s").forward_fill(), carries_on).over("piece"))
        .drop("end_s")
    )


def _outline(events: pl.DataFrame, by: str) -> pl.DataFrame:
    return (
        events.sort(by, "lead_wall_s", maintain_order=True)
        .group_by(by, maintain_order=True)
        .agg(
            col("service_date", "train", "source_run_id", "operator").drop_nulls().first(),
            col("has_plan", "adrift").first(),
            start_s=col("lead_wall_s").first(),
            end_s=col("lead_wall_s").last(),
            origin=col("station").first(),
            terminus=col("station").last(),
            is_trip=(col("kind").first() == "departure") & (col("kind").last() == "arrival"),
        )
    )


def _chosen_runs(reports: pl.DataFrame, known: pl.DataFrame, gap_s: float) -> pl.DataFrame:
    """`piece`, `run` and `shift_s`, for the pieces that belong to a known run."""
    pieces = _outline(reports, "piece")
    runs = _outline(known.with_columns(adrift=False), "run")
    runs = runs.join(known.select("run", "run_id").unique("run"), on="run")
    runs = runs.rename(lambda name: name if name == "run" else f"{name}_known")
    same_id = col("source_run_id") == col("source_run_id_known")
    same_id |= (col("source_run_id") == col("run_id_known")).fill_null(False)
    same_operator = (col("operator") == col("operator_known")).fill_null(True)
    pairs = (
        pl.concat(
            pieces.join(
                runs,
                left_on=["service_date", name],
                right_on=["service_date_known", f"{name}_known"],
                coalesce=False,
            )
            for name in ("source_run_id", "train")
        )
        .filter(same_id.fill_null(same_operator))
        .unique(["piece", "run"])
    )
    shared = _shared_events(reports, known, pairs.select("piece", "run"))
    pairs = pairs.join(shared, on=["piece", "run"], how="left").with_columns(
        col("exact", "shared").fill_null(0)
    )
    earliest_s = pl.max_horizontal(
        col("start_s_known") - 6 * _HOUR_S, col("end_s_known") - 18 * _HOUR_S
    )
    follows_s = within_a_day(col("start_s"), earliest_s) - col("start_s")
    away_s = pl.max_horizontal(
        col("start_s") - col("end_s_known"), col("start_s_known") - col("end_s")
    )
    return (
        pairs.filter(same_id.is_not_null() | ~_is_another_trip(gap_s))
        .sort(
            ["exact", "shared", "miss_s", away_s, "piece", "run"],
            descending=[True, True, False, False, False, False],
        )
        .unique("piece", keep="first", maintain_order=True)
        .unique("run", keep="first", maintain_order=True)
        .select("piece", "run", shift_s=pl.when("adrift").then(pl.coalesce("shift_s", follows_s)))
    )


def _shared_events(reports: pl.DataFrame, known: pl.DataFrame, pairs: pl.DataFrame) -> pl.DataFrame:
    """How many events each pair shares, and the whole days between the two that agree best."""
    apart_s = col("lead_wall_s_known") - col("lead_wall_s")
    miss_s = pl.when("adrift").then(within_a_day(apart_s, pl.lit(-DAY_S // 2))).otherwise(apart_s)
    return (
        reports.select("piece", "station", "kind", "lead_wall_s", "adrift")
        .join(pairs, on="piece")
        .join(known.select(*_EVENT, "lead_wall_s"), on=_EVENT, suffix="_known")
        .with_columns(miss_s=miss_s.abs(), shift_s=apart_s - miss_s)
        .sort("miss_s", col("shift_s").abs())
        .group_by("piece", "run")
        .agg(col("miss_s", "shift_s").first(), exact=(col("miss_s") == 0).sum(), shared=pl.len())
    )


def _is_another_trip(gap_s: float) -> pl.Expr:
    """Two whole trips under one number, unless one takes up where the other leaves off."""

    def joins(earlier: str, later: str) -> pl.Expr:
        pause_s = (col(f"start_s{later}") - col(f"end_s{earlier}")) % DAY_S
        return (col(f"terminus{earlier}") == col(f"origin{later}")) & (pause_s <= gap_s)

    apart = (col("start_s") > col("end_s_known")) | (col("end_s") < col("start_s_known"))
    # A late train's actual times may well lie outside its planned ones.
    comparable = col("has_plan") | (col("miss_s") > gap_s / 2).fill_null(True)
    # The portion of a train that divides or joins shares only one call with the rest.
    is_portion = (
        col("has_plan")
        & (col("shared") == 1)
        & pl.all_horizontal(
            col(end) != col(f"{end}_known") for end in ("origin", "terminus", "start_s", "end_s")
        )
    )
    return (
        col("is_trip")
        & col("is_trip_known")
        & (apart | is_portion)
        & comparable
        & (col("exact") == 0)
        & ~joins("", "_known")
        & ~joins("_known", "")
    )


def _event_pairs(reports: pl.DataFrame, known: pl.DataFrame) -> pl.DataFrame:
    theirs = known.with_row_index("known").select(
        *_EVENT,
        *("known", "source_sequence", "planned_s", "planned_wall_s", "actual_wall_s"),
        *("lead_wall_s", "due_s"),
        start_s=col("due_s").min().over("run"),
        end_s=col("due_s").max().over("run"),
    )
    ours = reports.select(
        *_EVENT,
        *("index", "source_sequence", "is_planned", "has_plan", "lead_wall_s", "lead_offset_s"),
        "lead_s",
        start_s=col("due_s").min().over("piece"),
        end_s=col("due_s").max().over("piece"),
    )
    their_s = pl.coalesce(
        pl.when(~col("has_plan")).then("actual_wall_s_known"), "lead_wall_s_known"
    )
    is_end = col("due_s_known").is_between("start_s_known", "end_s_known", closed="none").not_()
    same_turn = col("lead_offset_s").is_null() | (col("lead_s") == col("planned_s_known"))
    return ours.join(
        theirs.rename(lambda n: n if n in (*_EVENT, "known") else f"{n}_known"), on=_EVENT
    ).select(
        "index",
        "known",
        is_exact=pl.when("is_planned")
        .then((col("lead_wall_s") == col("planned_wall_s_known")) & same_turn)
        .otherwise(col("lead_wall_s") == col("actual_wall_s_known"))
        .fill_null(False),
        renumbered=(col("source_sequence") != col("source_sequence_known")).fill_null(False),
        miss_s=(col("lead_wall_s") - their_s).abs(),
        # What is planned wholly after a run, or before it, continues it.
        overlaps=((col("start_s") <= col("end_s_known")) & (col("end_s") >= col("start_s_known")))
        | (is_end & (col("start_s") == col("end_s")))
        | (~col("has_plan") & col("planned_s_known").is_not_null())
        | (col("source_sequence") == col("source_sequence_known")).fill_null(False),
    )


def one_to_one(pairs: pl.DataFrame) -> pl.DataFrame:
    """Of pairs of `index` and `known` in order of preference, those that use each only once."""
    pairs = pairs.select("index", "known")
    matched = [pairs.clear()]
    while not pairs.is_empty():
        best = pairs.filter(col("index").is_first_distinct() & col("known").is_first_distinct())
        matched.append(best)
        pairs = pairs.filter(
            ~col("index").is_in(best["index"].implode()),
            ~col("known").is_in(best["known"].implode()),
        )
    return pl.concat(matched)
