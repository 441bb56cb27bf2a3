"""The factors of delay in the paper's three perspectives, for each run and section."""

from dataclasses import dataclass

import polars as pl

from knockon.network.links import Network
from knockon.policies.holds import with_holds
from knockon.policies.sections import sections_of
from knockon.settings.explain import ExplainSettings

CROSSINGS = ("crossings_barrier", "crossings_lights", "crossings_open")
# Beyond this, the train before is no neighbour, and a night's gap would swamp the regression.
LONG_GAP_MIN = 60.0
# The running time that this share of trains beat stands for the fastest possible.
FASTEST_SHARE = 0.05


@dataclass(frozen=True)
class Factor:
    name: str
    perspective: str
    needs: str = "two trains on a section"


_KM, _LINE = "km in the log or a line file", "a line file"
# Of two collinear factors the earlier stays, so those that a measure changes come first.
FACTORS = (
    Factor("stops", "timetable"),
    Factor("supplement_min", "timetable"),
    Factor("real_speed_kmh", "operation", _KM),
    Factor("trains", "operation"),
    Factor("junctions", "infrastructure", _LINE),
    *(Factor(name, "infrastructure", _LINE) for name in reversed(CROSSINGS)),
    Factor("sidings", "infrastructure", _LINE),
    Factor("single_km", "infrastructure", _LINE),
    Factor("meets", "operation", _LINE),
    Factor("headway_min", "timetable"),
    Factor("buffer_min", "timetable"),
    Factor("real_run_min", "operation"),
    Factor("dwell_min", "operation", "both arrival and departure times"),
    Factor("incidents", "operation"),
    Factor("priority", "operation", "a priority column in the log"),
    Factor("planned_run_min", "timetable"),
    Factor("planned_speed_kmh", "timetable", _KM),
    Factor("double_km", "infrastructure", _LINE),
)


def factors_of(
    events: pl.DataFrame, line: pl.DataFrame | None, network: Network, settings: ExplainSettings
) -> pl.DataFrame:
    """`sections_of` with every factor. One that the data cannot give is null."""
    rows = _with_running(_with_line(sections_of(events), line))
    unexplained_min = pl.col("lost_min") - pl.col("opposing_wait_min", "following_wait_min").pipe(
        pl.sum_horizontal
    )
    return with_holds(rows, events, network, settings).with_columns(
        pl.col("headway_min", "buffer_min").clip(0, LONG_GAP_MIN),
        incidents=(unexplained_min >= settings.incident_s / 60).cast(pl.Int32),
    )


def factor_table(rows: pl.DataFrame) -> pl.DataFrame:
    """`schemas.policy.Factors`."""
    return pl.DataFrame(
        [
            (
                *(factor.perspective, factor.name, rows[factor.name].mean()),
                known := rows[factor.name].count() / rows.height,
                None if known else factor.needs,
            )
            for factor in FACTORS
        ],
        {
            **dict.fromkeys(("perspective", "factor"), pl.String),
            **dict.fromkeys(("average", "known_share"), pl.Float64),
            "needs": pl.String,
        },
        orient="row",
    ).sort("perspective", descending=True, maintain_order=True)


def _with_running(rows: pl.DataFrame) -> pl.DataFrame:
    planned_min, real_min = pl.col("planned_run_min"), pl.col("real_run_min")
    alike = ["train_class", "start", "station", "starts", "stops"]
    length_km = (pl.col("km") - pl.col("start_km")).abs()
    stood_min = pl.col("departure") - pl.col("arrival")
    return (
        rows.with_columns(
            planned_run_min=pl.col("planned_arrival") - pl.col("planned_start"),
            real_run_min=pl.col("arrival") - pl.col("started"),
            planned_dwell_min=pl.col("planned_departure") - pl.col("planned_arrival"),
            dwell_min=pl.when(pl.col("has_dwell") | pl.col("passes")).then(stood_min),
            length_km=length_km,
        )
        .with_columns(
            fastest_run_min=real_min.quantile(FASTEST_SHARE).over(alike).clip(0),
            shortest_dwell_min=pl.min_horizontal(
                stood_min.quantile(FASTEST_SHARE).over(alike), "planned_dwell_min"
            ).clip(0),
            planned_speed_kmh=pl.when(planned_min > 0).then(60 * length_km / planned_min),
            real_speed_kmh=pl.when(real_min > 0).then(60 * length_km / real_min),
        )
        .with_columns(supplement_min=planned_min - pl.col("fastest_run_min"))
    )


def _with_line(rows: pl.DataFrame, line: pl.DataFrame | None) -> pl.DataFrame:
    """What lies on a section is the difference of running totals at its two ends."""
    along = ("single_km", "double_km", *CROSSINGS)
    if line is None:
        unknown = (*along, "junctions", "sidings", "start_at", "station_at")
        return rows.with_columns(
            *(pl.lit(None, pl.Float64).alias(name) for name in unknown),
            track=pl.lit("unknown"),
            single_onward=pl.lit(None, pl.Boolean),
        )
    length_km, single = pl.col("km").diff(-1).abs(), pl.col("tracks") == 1
    totals = (
        line.sort("km")
        .with_columns(single_km=length_km * single, double_km=length_km * ~single)
        .with_columns(pl.col(along).cum_sum().shift(fill_value=0), at=pl.int_range(pl.len()))
    )

    def at(end: str, name: str) -> pl.Expr:
        return pl.col(end).replace_strict(totals["station"], totals[name], default=None)

    def between(start: str, end: str, name: str) -> pl.Expr:
        return (at(end, name) - at(start, name)).abs().cast(pl.Float64).alias(name)

    single_km, double_km = pl.col("single_km"), pl.col("double_km")
    return rows.with_columns(
        *(between("start", "station", name) for name in along),
        junctions=(at("station", "junction") & pl.col("onward").is_not_null()).cast(pl.Float64),
        sidings=at("station", "sidings").cast(pl.Float64),
        start_at=at("start", "at"),
        station_at=at("station", "at"),
        single_onward=between("station", "onward", "single_km") > 0,
    ).with_columns(
        track=pl.when(single_km.is_null())
        .then(pl.lit("unknown"))
        .when(single_km > double_km)
        .then(pl.lit("single"))
        .otherwise(pl.lit("double"))
    )
