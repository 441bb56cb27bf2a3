"""Each event as a step from its run's last known one, and when it could have happened."""

import polars as pl

from knockon.network.graph import event_graph

# A late train hurries, so a low quantile of its times is what the step needs when nothing is wrong.
_UNHINDERED_QUANTILE = 0.25
_SHORTEST_DWELL_QUANTILE = 0.1
_FEWEST_STEPS = 5


def before(column: str | pl.Expr) -> pl.Expr:
    """The value at the run's last known event, or null at its first."""
    value = pl.col(column) if isinstance(column, str) else column
    return pl.when(pl.col("run_id") == pl.col("run_id").shift()).then(value.shift())


def timed_steps(events: pl.DataFrame, late_s: int) -> pl.DataFrame:
    """The event graph, with `at_s` and `free_s`: when each event happened, and could have.

    `side_in` and `side_out` name the side of the station on which the run comes and goes.
    """
    graph = event_graph(_with_sides(events)).drop("ways_in", "ways_out")
    at_s, planned_s = pl.col("at_s"), pl.col("planned_s")
    steps = graph.with_columns(
        at_s=pl.col("actual").dt.epoch("s"), planned_s=pl.col("planned").dt.epoch("s")
    ).with_columns(
        from_station=before("station"),
        from_kind=before("kind"),
        from_s=before(at_s),
        took_s=at_s - before(at_s),
        allowed_s=planned_s - before(planned_s),
        was_late=before("delay_s") >= late_s,
    )
    return steps.with_columns(needs_s=_needed_s()).with_columns(
        free_s=pl.max_horizontal(pl.col("from_s") + pl.col("needs_s"), planned_s)
    )


def is_at_station() -> pl.Expr:
    """A stop, or a run's first known event. Other steps cross a section."""
    return (pl.col("from_station") == pl.col("station")).fill_null(True)


def _needed_s() -> pl.Expr:
    """Never more than the plan allows, and just that where too few late trains tell."""
    hurried_s = pl.when(pl.col("was_late") & (pl.col("took_s") >= 0)).then("took_s")

    def usual(quantile: float, *keys: str | pl.Expr) -> pl.Expr:
        enough = hurried_s.count() >= _FEWEST_STEPS
        return pl.when(enough).then(hurried_s.quantile(quantile)).over(*keys)

    link = ("train_class", "from_station", "from_kind", "station", "kind")
    needs_s = (
        pl.when(is_at_station())
        .then(usual(_SHORTEST_DWELL_QUANTILE, *link))
        .otherwise(usual(_UNHINDERED_QUANTILE, *link, "allowed_s"))
    )
    return pl.min_horizontal(needs_s.cast(pl.Int64), "allowed_s")


def _with_sides(events: pl.DataFrame) -> pl.DataFrame:
    """From the plan. With km there are two sides; without, each neighbouring station is one."""
    run, station, km = pl.col("run_id"), pl.col("station"), pl.col("km")
    events = events.sort("service_date", "run_id", "sequence")
    new_call = run.ne_missing(run.shift()) | station.ne_missing(station.shift())

    def side(step: int) -> pl.Expr:
        return (
            pl.when(run.ne_missing(run.shift(step)))
            .then(None)
            .when(km.shift(step) > km)
            .then(pl.lit("higher km"))
            .when(km.shift(step) < km)
            .then(pl.lit("lower km"))
            .otherwise(station.shift(step))
        )

    calls = events.filter(new_call).select(
        side_in=side(1), side_out=side(-1), next_station=station.shift(-1)
    )
    return events.hstack(calls[events.select(new_call.cum_sum() - 1).to_series()])
