"""One row a forecast: an event, and what was known when its train made the event before."""

import polars as pl

from knockon.network.delay_types import DelayTypes
from knockon.network.factors import with_factors
from knockon.network.graph import event_graph, train_ahead, with_ways
from knockon.schemas.events import KINDS
from knockon.schemas.next_event import DELAY_TYPES

CHANGE = pl.col("delay_s") - pl.col("previous_delay_s")
# One long stop should not drown the usual running in a mean.
_RECENT_CLIP_S = 240
_EVENT = ["run_id", "service_date", "train", "sequence", "station", "kind", "planned"]
_OUTCOME = ["actual", "delay_s"]


def forecast_rows(events: pl.DataFrame, types: DelayTypes, zone: str) -> pl.DataFrame:
    """Every event that follows a reported one, as seen at `issued_at`, that report's time.

    `actual` and `delay_s` are the outcome. No other column depends on another train's actual time
    at or after `issued_at`, or on this train's later ones.
    """
    events = with_ways(events)
    graph = with_factors(types.typed(event_graph(events)))
    rows = _with_previous(events, graph)
    rows = rows.hstack(_own_run(rows, graph))
    rows = rows.hstack(_train_ahead(rows, graph)).drop("previous", "ways_in", "ways_out")
    local = pl.col("planned").dt.convert_time_zone(zone).dt
    rows = rows.with_columns(
        link=pl.concat_str("previous_station", "previous_kind", "station", "kind", separator="\t"),
        kind_code=_coded("kind", KINDS),
        hour=local.hour() + local.minute() / 60,
        minute=local.minute(),
        weekday=pl.col("service_date").dt.weekday(),
    )
    return rows.hstack(_recent_running(rows))


def _with_previous(events: pl.DataFrame, graph: pl.DataFrame) -> pl.DataFrame:
    arcs = graph.select("run_id", "sequence", "event", "previous")
    last_reported = pl.col("event").forward_fill().over("run_id")
    return (
        events.join(arcs, on=["run_id", "sequence"], how="left", maintain_order="left")
        .with_columns(
            previous=pl.when(pl.col("event").is_null()).then(last_reported).otherwise("previous")
        )
        .select(*_EVENT, *_OUTCOME, "previous", "ways_in", "ways_out")
        .drop_nulls("previous")
    )


def _own_run(rows: pl.DataFrame, graph: pl.DataFrame) -> pl.DataFrame:
    took_min = (pl.col("actual") - pl.col("actual").gather("previous")).dt.total_minutes()
    previous = graph.select(
        "vertical_factor",
        issued_at="actual",
        previous_sequence="sequence",
        previous_planned="planned",
        previous_station="station",
        previous_kind="kind",
        previous_delay_s="delay_s",
        previous_type=_coded("type", DELAY_TYPES),
        previous_headway_s="headway_s",
        last_change_s=CHANGE,
        second_last_change_s=CHANGE.gather("previous"),
        third_last_change_s=CHANGE.gather("previous").gather("previous"),
        last_took_min=took_min,
        second_last_took_min=took_min.gather("previous"),
    )[rows["previous"]]
    planned_run = rows["planned"] - pl.col("previous_planned")
    return previous.with_columns(planned_run_s=planned_run.dt.total_seconds())


def _train_ahead(rows: pl.DataFrame, graph: pl.DataFrame) -> pl.DataFrame:
    """The last train known to have passed the point. The one truly ahead may not be there yet."""
    known = graph.select("planned", *_OUTCOME, "previous_delay_s", "type", "horizontal_factor")
    return known.select(pl.all().gather(train_ahead(graph, rows, "issued_at"))).select(
        "horizontal_factor",
        ahead_delay_s="delay_s",
        ahead_type=_coded("type", DELAY_TYPES),
        ahead_change_s=CHANGE,
        planned_headway_s=(rows["planned"] - pl.col("planned")).dt.total_seconds(),
        since_ahead_s=(rows["issued_at"] - pl.col("actual")).dt.total_seconds(),
    )


def _recent_running(rows: pl.DataFrame) -> pl.DataFrame:
    """How the latest trains ran over the same link: a speed restriction lasts hours or days."""
    change = CHANGE.clip(-_RECENT_CLIP_S, _RECENT_CLIP_S)
    link = pl.col("link").hash()
    done = rows.drop_nulls(_OUTCOME).select(
        link, at="actual", change_s=change, took_s=change + pl.col("planned_run_s")
    )
    asked = rows.select(link, at="issued_at").with_row_index("row")

    def lately(column: str, period: str) -> pl.Expr:
        return pl.col(column).rolling_mean_by("at", period, closed="left").over("link")

    return (
        pl.concat([asked, done], how="diagonal")
        .sort("at")
        .select(
            "row",
            hour_took_s=lately("took_s", "1h"),
            day_took_s=lately("took_s", "24h"),
            recent_change_s=lately("change_s", "4h"),
        )
        .drop_nulls("row")
        .sort("row")
        .drop("row")
    )


def _coded(column: str, names: tuple[str, ...]) -> pl.Expr:
    return pl.col(column).cast(pl.Enum(names)).to_physical()
