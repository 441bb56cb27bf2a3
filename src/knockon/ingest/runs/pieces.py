"""Reports sorted into pieces: what one file says, once, about one run."""

import polars as pl

from knockon.clock import DAY_S

_NEARLY_A_DAY_S = 20 * 3600
# A clock time is at most this far before its plan; further is late, on the next day.
EARLY_S = 6 * 3600
col = pl.col
# What a run is known by: the source's own id, else its train's number.
RUN_NAME = pl.coalesce("source_run_id", "train")
STARTS_PIECE = col("piece").ne_missing(col("piece").shift())


def starts_anew(*names: str) -> pl.Expr:
    """Whether any of these columns differs from the row before."""
    return pl.any_horizontal(col(name).ne_missing(col(name).shift()) for name in names)


def with_service_dates(reports: pl.DataFrame, known: pl.DataFrame, gap_s: float) -> pl.DataFrame:
    """For a source without them: a run lasts until its train pauses for `gap_s`.

    The date stays null where runs overlap, so that no pause tells them apart.
    """
    planned_s, actual_s = (
        pl.when(f"{side}_dated").then(f"{side}_wall_s") for side in ("planned", "actual")
    )
    # A train that is due before midnight belongs to that day, however late it leaves.
    late_s = (actual_s - col("planned_wall_s") + EARLY_S) % DAY_S - EARLY_S
    dated = pl.coalesce(planned_s, actual_s - late_s, actual_s)
    event = [col("station", "kind", "service_date"), RUN_NAME.alias("name")]
    both = pl.concat(
        [
            reports.with_row_index().select("index", *event, at_s=dated),
            known.select(*event, at_s=pl.coalesce("planned_wall_s", "actual_wall_s")),
        ],
        how="diagonal",
    )
    starts = col("name").ne_missing(col("name").shift()) | (col("at_s").diff() > gap_s)
    recurs = (col("at_s").max() - col("at_s").min()).over("run", "station", "kind")
    first_day = (col("at_s").min() // DAY_S).cast(pl.Date)
    dates = (
        both.drop_nulls("at_s")
        .sort("name", "at_s")
        .with_columns(run=starts.cum_sum())
        .with_columns(recurs_s=recurs)
        .select(
            "index",
            service_date=pl.when(col("recurs_s").max() < _NEARLY_A_DAY_S)
            .then(col("service_date").min().fill_null(first_day))
            .over("run"),
        )
    )
    reports = reports.drop("service_date").with_row_index()
    return reports.join(dates, on="index", how="left", maintain_order="left").drop("index")


def in_pieces(reports: pl.DataFrame, in_order: bool) -> pl.DataFrame:
    """Each `piece` together and in its stated order. A repeat of an event has a later `turn`."""
    reports = _by_run(reports, in_order).with_columns(turn=pl.lit(0, pl.UInt32), branches=False)
    if reports["source_sequence"].count():
        reports = _by_sequence(reports)
    elif not in_order and reports["planned_dated"].all():
        reports = _by_time(reports)
    return _repeats_apart(reports)


def with_rounds(reports: pl.DataFrame) -> pl.DataFrame:
    """Pieces that may be of one run get successive values of `round`, in the order of the files."""
    pieces = reports.filter(STARTS_PIECE)
    order = pl.struct("file", "turn", unowned=col("operator").is_null())
    rounds = pieces.select(order.rank("dense").over("service_date", RUN_NAME)).to_series()
    return reports.with_columns(round=pl.lit(rounds).gather(STARTS_PIECE.cum_sum() - 1))


def _by_run(reports: pl.DataFrame, in_order: bool) -> pl.DataFrame:
    names = ["file", "service_date", "source_run_id", "train", "operator"]
    block = reports.select(starts_anew(*names).cum_sum() - 1).to_series()
    blocks = reports.select(names).filter(block.diff().fill_null(1) > 0).with_row_index()
    run = [col("file"), col("service_date"), RUN_NAME]
    # Two operators may share a number, but an empty cell is no second operator.
    only = pl.when(col("operator").drop_nulls().n_unique() == 1).then(col("operator").max())
    meant = col("operator").forward_fill().fill_null(only) if in_order else only
    blocks = blocks.with_columns(col("operator").fill_null(meant.over(run))).select(
        "operator",
        piece=col("index")
        .min()
        .over(*run, pl.when(col("source_run_id").is_null()).then("operator")),
    )
    return _sorted(reports.with_columns(blocks[block]), "piece")


def _by_sequence(reports: pl.DataFrame) -> pl.DataFrame:
    """A sequence is believed only where it is complete, and numbers each call once."""
    planned = col("planned_wall_s").drop_nulls().n_unique().over("piece", "source_sequence", "kind")
    stations = col("station").n_unique().over("piece", "source_sequence")
    is_sound = col("source_sequence").is_not_null() & (planned < 2) & (stations == 1)
    return (
        reports.with_columns(is_sound=is_sound)
        .with_columns(pl.when(col("is_sound").all().over("piece")).then("source_sequence"))
        .drop("is_sound")
        .sort("piece", "source_sequence", maintain_order=True)
    )


def _by_time(reports: pl.DataFrame) -> pl.DataFrame:
    """Within one minute, a call's events stay together, and the calls go as they were run."""
    call = ("piece", "station")
    return reports.sort(
        "piece",
        col("planned_wall_s") - col("planned_offset_s").fill_null(0),
        col("planned_wall_s").min().over(call),
        col("planned_wall_s").max().over(call),
        col("actual_wall_s").min().over(call),
        "station",
        "kind",
        maintain_order=True,
    )


def _repeats_apart(reports: pl.DataFrame) -> pl.DataFrame:
    unplanned = pl.when(col("source_sequence").is_null()).then("actual_wall_s")
    event = pl.struct(
        *("piece", "station", "kind", "source_sequence", "planned_offset_s"),
        at_s=pl.coalesce("planned_wall_s", unplanned),
    )
    events = reports.select(event.hash()).to_series()
    if events.n_unique() == reports.height:
        return reports
    reports = reports.with_row_index().with_columns(event=events)
    told: tuple[str, ...] = (
        "actual_wall_s",
        "withdrawn",
        "cancelled",
        "cause",
        "train_class",
        "priority",
        "km",
    )
    told += ("stated_delay_s", "platform", "vehicle", "public_lag_s")
    # An echo says just what the report before it said, so its row counts as repeated.
    is_echo = pl.all_horizontal(
        col(name).eq_missing(col(name).shift()) for name in ("event", *told)
    )
    repeats = reports.filter(events.is_duplicated()).sort("event", "index")
    turns = (
        repeats.remove(is_echo)
        .select("row", turn=col("index").rank("ordinal").over("event") - 1)
        .group_by("row")
        .max()
    )
    echoes = repeats.filter(is_echo)
    # After a departure that it only repeats, the train goes somewhere new.
    after_echo = (echoes.filter(kind="departure")["index"] + 1).implode()
    reports = (
        reports.with_columns(branches=col("index").is_in(after_echo) & ~events.is_duplicated())
        .join(echoes, on="index", how="anti", maintain_order="left")
        .drop("index", "event", "turn")
        .join(turns, on="row", how="left", maintain_order="left")
    )
    return renumbered(reports.with_columns(col("turn").fill_null(0)), "turn")


def renumbered(reports: pl.DataFrame, part: str) -> pl.DataFrame:
    reports = reports.sort("piece", part, maintain_order=True)
    return reports.with_columns(piece=pl.struct("piece", part).rle_id())


def _sorted(reports: pl.DataFrame, by: str) -> pl.DataFrame:
    return reports if reports[by].is_sorted() else reports.sort(by, maintain_order=True)
