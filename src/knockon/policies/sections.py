"""A row for each run and section: from leaving one timing point to leaving the next.

So a stop, a junction or a wait belongs to the section that leads to it. That is where a log shows
it when a train is held at a station that it should have passed. Times are minutes since 1970.
"""

import polars as pl

ALL = "all"
OTHER = "other"
MAX_CLASSES = 6


def calls_of(events: pl.DataFrame) -> pl.DataFrame:
    """A row for each visit to a station. Where only one of its times is known, it gives both."""
    visit = pl.struct("run_id", "station").rle_id()
    timed = events.filter(~pl.col("cancelled")).with_columns(
        planned=pl.col("planned").dt.epoch("s") / 60,
        delay=pl.col("delay_s") / 60,
        visit=visit,
        # Some logs give the class at only some of a run's stations.
        train_class=pl.col("train_class").drop_nulls().first().over("run_id"),
    )
    first = timed.filter(pl.col("visit").is_first_distinct())
    last = timed.filter(pl.col("visit").is_last_distinct())
    run = pl.col("run_id")
    return first.select(
        *("run_id", "service_date", "train", "priority", "sequence", "station", "km"),
        train_class=_main_classes(first["train_class"]),
        planned_arrival="planned",
        planned_departure=last["planned"],
        arrival=pl.col("planned") + pl.coalesce("delay", last["delay"]),
        departure=last["planned"] + pl.coalesce(last["delay"], "delay"),
        has_dwell=pl.col("delay").is_not_null()
        & last["delay"].is_not_null()
        & (pl.col("sequence") < last["sequence"]),
        passes=pl.col("kind") == "pass",
        is_first=run.is_first_distinct(),
        is_last=run.is_last_distinct(),
    )


def sections_of(events: pl.DataFrame) -> pl.DataFrame:
    """Timing points that did not report are passed over, so a section may span several."""
    stop = ~pl.col("passes") & ~pl.col("is_last")
    calls = (
        calls_of(events)
        .with_columns(
            stops_here=stop,
            stops_so_far=stop.cum_sum().cast(pl.Int64),
            onward=pl.when(~pl.col("is_last")).then(pl.col("station").shift(-1)),
        )
        .with_columns(_planned_traffic())
        .drop_nulls("departure")
    )

    def before(name: str) -> pl.Expr:
        return pl.col(name).shift()

    stops = pl.col("stops_so_far").diff()
    return (
        calls.with_columns(
            start=before("station"),
            start_km=before("km"),
            planned_start=before("planned_departure"),
            started=before("departure"),
            headway_min=before("headway_min"),
            trains=before("trains"),
            stops=stops,
            starts=stops - pl.col("stops_here") + before("stops_here"),
        )
        .filter(pl.col("run_id") == before("run_id"))
        .with_columns(
            delay_min=pl.col("departure") - pl.col("planned_departure"),
            delay_before_min=pl.col("started") - pl.col("planned_start"),
            position=pl.int_range(pl.len()).over("run_id"),
            # Passengers leave all along the way, so each section counts for a share of the run.
            weight=1 / pl.len().over("run_id"),
        )
        .drop("stops_so_far", "is_first", "is_last")
    )


def late_minutes(events: pl.DataFrame) -> float:
    """Each run's mean lateness along its way, summed over the runs."""
    calls = calls_of(events).drop_nulls("departure").filter(~pl.col("run_id").is_first_distinct())
    late = (pl.col("departure") - pl.col("planned_departure")).clip(0)
    return float(calls.group_by("run_id").agg(late=late.mean())["late"].sort().sum())


def either_way(*ends: str) -> list[pl.Expr]:
    """Keys that are the same for a section in both directions."""
    return [pl.min_horizontal(ends).alias("low"), pl.max_horizontal(ends).alias("high")]


def _planned_traffic() -> list[pl.Expr]:
    """On the way to the next station, counting trains that did not report too."""
    way = ["station", "onward"]
    gap = pl.col("planned_departure").diff().over(way, order_by=["planned_departure", "run_id"])
    return [
        gap.alias("headway_min"),
        pl.len().over("service_date", *either_way(*way)).alias("trains"),
    ]


def _main_classes(classes: pl.Series) -> pl.Series:
    """The commonest keep their names."""
    counts = classes.drop_nulls().value_counts().sort("count", classes.name, descending=True)
    if counts.is_empty():
        return classes.fill_null(ALL)
    main = counts[classes.name].head(MAX_CLASSES)
    return classes.replace_strict(main, main, default=OTHER).fill_null(OTHER)
