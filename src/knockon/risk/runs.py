"""Events reduced to what risk needs: a row a run, and a path for each of a train's routes."""

from collections.abc import Sequence
from dataclasses import dataclass

import polars as pl

from knockon.network.daily_paths import paths_kept

NO_RUNS = pl.DataFrame(schema={"train": pl.String, "ended_s": pl.Float64, "cancelled": pl.Boolean})


@dataclass(frozen=True)
class Running:
    """`runs` has each run's planned times, its delay at both ends and the volume that it ran in.

    `calls` has the stations of the latest run of each train and route, in seconds from its start.
    """

    runs: pl.DataFrame
    calls: pl.DataFrame

    @property
    def arrivals(self) -> pl.DataFrame:
        """The delays at a destination, or where a run ended that was not seen to reach it."""
        return self.runs.select("service_date", "train", delay_s="ended_s").drop_nulls("delay_s")

    @property
    def recorded(self) -> pl.DataFrame:
        """The runs that have an `ended_s`, or were `cancelled` at their destination."""
        known = pl.col("ended_s").is_not_null() | pl.col("cancelled")
        return self.runs.filter(known).select(NO_RUNS.columns)


def summarise(events: pl.DataFrame, zone: str) -> Running:
    """From `schemas.events.Events`, in running order."""
    calls = _calls(events, zone)
    latest_s = pl.coalesce("leaving_delay_s", "delay_s")
    # A train that falls silent early on tells little about its arrival.
    tells = pl.col("cancelled").last() | (2 * pl.col("depart_s") >= pl.col("arrive_s").last())
    runs = calls.group_by("service_date", "run_id", maintain_order=True).agg(
        pl.col("train", "departure_s").first(),
        pl.col("priority").drop_nulls().first(),
        route=pl.col("station").str.join("\t"),
        run_s=pl.col("arrive_s").last(),
        origin_delay_s=pl.col("leaving_delay_s").first(),
        delay_s=pl.col("delay_s").last(),
        ended_s=pl.coalesce(pl.col("delay_s").last(), latest_s.filter(tells).drop_nulls().last()),
        cancelled=pl.col("cancelled").last(),
        volume=pl.col("volume").mean(),
    )
    runs = runs.with_columns(pl.col("route").hash())
    latest = runs.unique(["train", "route"], keep="last").select("service_date", "run_id", "route")
    paths = calls.join(latest, on=["service_date", "run_id"], maintain_order="left")
    return Running(
        runs, paths.select("service_date", "train", "route", "station", "arrive_s", "depart_s")
    )


def combine(parts: Sequence[Running]) -> Running:
    """Summaries of different dates as one."""
    runs = pl.concat(part.runs for part in parts).sort("service_date", "run_id")
    calls = pl.concat(part.calls for part in parts)
    is_latest = pl.col("service_date") == pl.col("service_date").max().over("train", "route")
    return Running(runs, calls.filter(is_latest))


def with_paths(trains: pl.DataFrame, running: Running, timings: pl.DataFrame) -> pl.DataFrame:
    """Add each train's daily `path`, found by its usual times. Without one, it is its own."""
    calls = running.calls.join(
        trains.select("train", "route", "departure_s"), on=["train", "route"], maintain_order="left"
    ).with_columns(time_s=pl.col("departure_s") + pl.col("depart_s"))
    paths = paths_kept(calls, "train", timings)
    return trains.join(paths, on="train", how="left", maintain_order="left").with_columns(
        path=pl.coalesce("path", "train")
    )


def _calls(events: pl.DataFrame, zone: str) -> pl.DataFrame:
    run = ("service_date", "run_id")
    delay = pl.when(~pl.col("cancelled")).then(pl.col("delay_s").cast(pl.Float64))
    calls = (
        events.with_columns(call=pl.struct(*run, "station").rle_id(), delay_s=delay)
        .group_by("call", maintain_order=True)
        .agg(
            pl.col(*run, "train", "station", "priority", "delay_s", "cancelled").first(),
            leaving_delay_s=pl.col("delay_s").last(),
            arrive=pl.col("planned").first(),
            depart=pl.col("planned").last(),
        )
    )
    start = pl.col("depart").first().over(run)
    clock = start.dt.convert_time_zone(zone).dt.replace_time_zone(None)
    return calls.with_columns(
        departure_s=_seconds(clock - pl.col("service_date").cast(pl.Datetime)),
        arrive_s=_seconds(pl.col("arrive") - start).clip(0),
        depart_s=_seconds(pl.col("depart") - start).clip(0),
        volume=pl.len().over("service_date", "station"),
    )


def _seconds(duration: pl.Expr) -> pl.Expr:
    return duration.dt.total_seconds().cast(pl.Float64)
