"""The traffic of a loaded timetable or log, whose paths go from station to station."""

from collections.abc import Sequence
from datetime import date

import numpy as np
import polars as pl

from knockon.clock import DAY_S
from knockon.risk.conflicts import Traffic
from knockon.risk.runs import Running

MIN_FLEX_RUNS = 5
_TRAINS_AT_ONCE = 200


def service_traffic(
    running: Running,
    line: pl.DataFrame | None = None,
    single_track: bool = False,
    known_days: Sequence[date] | None = None,
    past: Running | None = None,
) -> Traffic:
    """Each train on its commonest route, with flexibility from its running on `known_days`.

    `single_track` describes the track that no line file does. A plan has no running of its own,
    so its trains take their flexibility from the `past`.
    """
    history = (past or running).runs
    if known_days is not None:
        history = history.filter(pl.col("service_date").is_in(list(known_days)))
    flexibility = _flexibility(history)
    trains = _usual_paths(running).join(flexibility, on="train", how="left")
    notes = (_track_note(line, single_track), *_train_notes(trains))
    trains = trains.sort("train").with_columns(
        pl.col("priority").fill_null(pl.col("priority").max()).fill_null(1),
        *(
            pl.col(flex).fill_null(pl.lit(flexibility[flex].median(), pl.Float64)).fill_null(0)
            for flex in ("departure_flex_s", "run_flex_s")
        ),
    )
    calls = _timed_calls(running.calls, trains, line)
    ends = calls.group_by("row").agg(
        origin=pl.col("station").first(), destination=pl.col("station").last()
    )
    batches = calls.with_columns(batch=pl.col("row") // _TRAINS_AT_ONCE).partition_by("batch")
    encounters = pl.concat(_encounters(batch, calls, single_track) for batch in batches)
    return Traffic(
        trains.with_columns(pl.col("departure_s") % DAY_S, *ends.sort("row").drop("row")),
        _with_exposure(encounters, running.runs, trains),
        notes,
    )


def _usual_paths(running: Running) -> pl.DataFrame:
    routes = running.runs.group_by("train", "route").agg(
        pl.col("departure_s", "run_s").quantile(0.5, "lower"),
        pl.col("service_date", "run_id").last(),
        pl.col("priority").drop_nulls().last(),
        pl.col("volume").mean().round(6),
        runs=pl.len(),
    )
    usual = routes.sort("runs", "service_date", "run_id").unique("train", keep="last")
    return usual.drop("runs", "service_date", "run_id")


def _flexibility(runs: pl.DataFrame) -> pl.DataFrame:
    """The uniform band with the same 10 to 90% range, which a day of disruption hardly moves."""

    def half_width(seconds: pl.Expr) -> pl.Expr:
        spread = seconds.quantile(0.9, "linear") - seconds.quantile(0.1, "linear")
        return pl.when(seconds.count() >= MIN_FLEX_RUNS).then(spread / 1.6)

    return runs.group_by("train").agg(
        departure_flex_s=half_width(pl.col("departure_s") + pl.col("origin_delay_s")),
        run_flex_s=half_width(pl.col("run_s") + pl.col("delay_s") - pl.col("origin_delay_s")),
    )


def _timed_calls(
    calls: pl.DataFrame, trains: pl.DataFrame, line: pl.DataFrame | None
) -> pl.DataFrame:
    """Each train's stations, with the share of its run done there and the band that it runs in."""
    calls = calls.join(
        trains.with_row_index("row"), on=["train", "route"], maintain_order="left"
    ).sort("row", maintain_order=True)
    if line is None:
        calls = calls.with_columns(singles=pl.lit(None, pl.Int64))
    else:
        calls = _with_passes(calls, line)
    whole_s = pl.col("arrive_s").last().over("row").clip(1)
    run_s, flex_s = pl.col("run_s"), pl.col("departure_flex_s") + pl.col("run_flex_s")
    return calls.select(
        "station",
        "singles",
        pl.col("row").cast(pl.Int64),
        step=pl.int_range(pl.len()),
        arrive=pl.col("arrive_s") / whole_s,
        depart=pl.col("depart_s") / whole_s,
        middle_s=pl.col("departure_s") + run_s / 2,
        reach_s=run_s / 2 + flex_s,
    ).unique(["row", "station"], keep="first", maintain_order=True)


def _with_passes(calls: pl.DataFrame, line: pl.DataFrame) -> pl.DataFrame:
    """Add the line's stations that a train passes unrecorded, and count single-track sections."""
    places = line.select(
        "station",
        "km",
        place=pl.int_range(pl.len()),
        singles=(pl.col("tracks") == 1).cast(pl.Int64).cum_sum().shift(fill_value=0),
    )
    calls = calls.join(places, on="station", how="left", maintain_order="left").with_columns(
        pl.col("place", "km", "arrive_s").shift(-1).over("row").name.prefix("next_"),
        call=pl.int_range(pl.len()),
    )
    way = (pl.col("next_place") - pl.col("place")).sign()
    done = ((pl.col("km") - pl.col("from_km")) / (pl.col("next_km") - pl.col("from_km"))).fill_nan(
        0
    )
    passing_s = pl.col("depart_s") + done * (pl.col("next_arrive_s") - pl.col("depart_s"))
    passes = (
        calls.filter((pl.col("next_place") - pl.col("place")).abs() > 1)
        .with_columns(place=pl.int_ranges(pl.col("place") + way, "next_place", way), from_km="km")
        .drop("station", "km", "singles")
        .explode("place")
        .join(places, on="place", maintain_order="left")
        .with_columns(arrive_s=passing_s, depart_s=passing_s)
    )
    return pl.concat([calls, passes.select(calls.columns)]).sort("call", maintain_order=True)


def _encounters(some: pl.DataFrame, calls: pl.DataFrame, single_track: bool) -> pl.DataFrame:
    """The unbroken stretches between stations that two trains share, and could conflict on."""
    apart_s = ((pl.col("middle_s") - pl.col("middle_s_b") + DAY_S / 2) % DAY_S - DAY_S / 2).abs()
    shared = (
        some.lazy()
        .join(calls.lazy(), on="station", suffix="_b")
        .filter(pl.col("row") < pl.col("row_b"), apart_s < pl.col("reach_s") + pl.col("reach_s_b"))
        .sort("row", "row_b", "step")
    )
    following = pl.col("row", "row_b", "step_b", "singles", "arrive", "arrive_b", "depart_b")
    spans = (
        shared.with_columns(following.shift(-1).name.prefix("next_"))
        .filter(row=pl.col("next_row"), row_b=pl.col("next_row_b"))
        .with_columns(
            opposing=pl.col("next_step_b") < pl.col("step_b"),
            single=(pl.col("next_singles") != pl.col("singles")).fill_null(single_track),
        )
        .with_columns(narrow=~pl.col("opposing") | pl.col("single"))
        .with_columns(stretch=pl.struct("row", "row_b", "opposing", "narrow").rle_id())
    )
    return (
        spans.filter("narrow")
        .group_by("stretch", maintain_order=True)
        .agg(
            pl.col("opposing").first(),
            a=pl.col("row").first(),
            b=pl.col("row_b").first(),
            a_start=pl.col("depart").first(),
            a_end=pl.col("next_arrive").last(),
            b_start=pl.when("opposing").then("arrive_b").otherwise("depart_b").first(),
            b_end=pl.when("opposing").then("next_depart_b").otherwise("next_arrive_b").last(),
        )
        .drop("stretch")
        .collect()
    )


def _with_exposure(
    encounters: pl.DataFrame, runs: pl.DataFrame, trains: pl.DataFrame
) -> pl.DataFrame:
    """A Sunday train meets a weekday one only if it is still running on Monday."""
    rows = runs["train"].replace_strict(trains["train"], range(trains.height)).to_numpy()
    days = runs["service_date"].rank("dense").to_numpy() - 1
    running = np.zeros((trains.height, days.max() + 1), bool)
    running[rows, days] = True
    a, b = encounters["a"].to_numpy(), encounters["b"].to_numpy()
    departure_s, run_s = trains["departure_s"].to_numpy(), trains["run_s"].to_numpy()
    a_there_s, b_there_s = (
        departure_s[row]
        + run_s[row] * (encounters[f"{side}_start"] + encounters[f"{side}_end"]).to_numpy() / 2
        for side, row in (("a", a), ("b", b))
    )
    days_later = np.rint((a_there_s - b_there_s) / DAY_S).astype(int)
    packed, both = np.packbits(running, axis=1), np.zeros(encounters.height)
    for later in np.unique(days_later):
        these, shifted = days_later == later, np.packbits(np.roll(running, -later, axis=1), axis=1)
        both[these] = np.bitwise_count(packed[a[these]] & shifted[b[these]]).sum(axis=1)
    own = running.sum(axis=1)
    exposed = encounters.with_columns(a_exposed=both / own[a], b_exposed=both / own[b])
    return exposed.filter(both > 0)


def _track_note(line: pl.DataFrame | None, single_track: bool) -> str:
    track = "single" if single_track else "double"
    if line is not None:
        return (
            "Opposing trains conflict on the line file's single track; track beyond it is assumed "
            f"{track}."
        )
    effect = (
        "opposing trains conflict wherever they meet"
        if single_track
        else "only passes count as conflicts. Ingest a line file, or set risk.single_track, to "
        "count meets"
    )
    return (
        f"There is no line file, so for conflicts all track is assumed to be {track}, and {effect}."
    )


def _train_notes(trains: pl.DataFrame) -> list[str]:
    count, unranked = trains.height, trains["priority"].null_count()
    notes = []
    if unranked == count:
        notes.append("No train has a priority, so all are assumed equal, and SH is 0.")
    elif unranked:
        notes.append(f"The {unranked:,} trains without a priority are assumed to have the lowest.")
    if not (known := trains["departure_flex_s"].count()):
        return [
            *notes,
            "Too few actual times show flexibility, so trains keep their planned times.",
        ]
    rest = "" if known == count else "; the others take the median"
    return [
        *notes,
        f"Flexibility is estimated from past runs for {known:,} of {count:,} trains{rest}.",
    ]
