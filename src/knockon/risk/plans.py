"""The traffic of a train plan, whose paths are straight lines in time and distance."""

import math

import polars as pl

from knockon.risk.conflicts import Traffic


def plan_traffic(plan: pl.DataFrame, line: pl.DataFrame | None = None) -> Traffic:
    """`schemas.events.Plan` on this line. Track that no line file describes is single."""
    paths = plan.select(
        "from_km",
        "to_km",
        row=pl.int_range(pl.len()),
        low_km=pl.min_horizontal("from_km", "to_km"),
        high_km=pl.max_horizontal("from_km", "to_km"),
    )
    pairs = (
        paths.join(paths, how="cross", suffix="_b", maintain_order="left_right")
        .with_columns(
            low_km=pl.max_horizontal("low_km", "low_km_b"),
            high_km=pl.min_horizontal("high_km", "high_km_b"),
            length_km=pl.col("high_km") - pl.col("low_km"),
            opposing=(pl.col("to_km") > pl.col("from_km"))
            != (pl.col("to_km_b") > pl.col("from_km_b")),
        )
        .filter(pl.col("low_km") < pl.col("high_km"))
    )
    shared = (pl.col("high_km") - pl.col("low_km")) / pl.col("length_km")
    volume = pairs.group_by("row").agg(volume=shared.sum())
    trains = plan.with_columns(
        origin=pl.format("km {}", _plain("from_km")),
        destination=pl.format("km {}", _plain("to_km")),
        volume=paths["row"].replace_strict(volume["row"], volume["volume"], default=1.0),
    )
    encounters = _encounters(pairs.filter(pl.col("row") < pl.col("row_b")), line)
    return Traffic(trains, encounters, (_track_note(plan, line),))


def single_stretches(line: pl.DataFrame | None) -> list[tuple[float, float]]:
    """The km between the line's double-track sections."""
    stretches, start = [], -math.inf
    if line is not None:
        sections = line.select("km", "tracks", next_km=pl.col("km").shift(-1)).drop_nulls()
        for km, _, next_km in sections.filter(pl.col("tracks") > 1).iter_rows():
            if start < km:
                stretches.append((start, km))
            start = next_km
    return [*stretches, (start, math.inf)]


def _encounters(pairs: pl.DataFrame, line: pl.DataFrame | None) -> pl.DataFrame:
    single = pl.DataFrame(single_stretches(line), ["single_from", "single_to"], orient="row")
    meets = (
        pairs.filter("opposing")
        .join(single, how="cross", maintain_order="left_right")
        .with_columns(
            low_km=pl.max_horizontal("low_km", "single_from"),
            high_km=pl.min_horizontal("high_km", "single_to"),
        )
        .filter(pl.col("low_km") < pl.col("high_km"))
    )
    return pl.concat([pairs.filter(~pl.col("opposing")), meets.select(pairs.columns)]).select(
        "opposing",
        a="row",
        b="row_b",
        a_start=_share_done("low_km"),
        a_end=_share_done("high_km"),
        b_start=_share_done("low_km", "_b"),
        b_end=_share_done("high_km", "_b"),
        a_exposed=1.0,
        b_exposed=1.0,
    )


def _share_done(km: str, suffix: str = "") -> pl.Expr:
    origin, destination = pl.col(f"from_km{suffix}"), pl.col(f"to_km{suffix}")
    return (pl.col(km) - origin) / (destination - origin)


def _plain(km: str) -> pl.Expr:
    return pl.col(km).round(3).cast(pl.String).str.strip_suffix(".0")


def _track_note(plan: pl.DataFrame, line: pl.DataFrame | None) -> str:
    if line is None:
        return (
            "There is no line file, so the plan's whole line is assumed to be single track, where "
            "opposing trains conflict."
        )
    first, last = line["km"][0], line["km"][-1]
    ends = pl.concat([plan["from_km"], plan["to_km"]])
    beyond = "" if ends.is_between(first, last).all() else "; track beyond it is assumed single"
    extent = f"km {first:g} to {last:g}"
    return f"Opposing trains conflict only on single track in the line file ({extent}){beyond}."
