"""The timed event graph: each event's predecessor on its own run, and the train ahead of it."""

from datetime import timedelta

import numpy as np
import polars as pl

# Beyond this, the last train through a point is no longer a train ahead.
LONGEST_HEADWAY = timedelta(hours=2)
# Trains run the same way if they share one of this many stations, so an express may skip some.
STATIONS_COMPARED = 3


def event_graph(events: pl.DataFrame) -> pl.DataFrame:
    """The events that have an actual time, in running order, each linked to two earlier ones.

    `event` numbers the rows from 0. `previous` and `ahead` are such numbers, or null, and come
    with `previous_delay_s`, `ahead_delay_s` and `headway_s`. But for the numbering, a row depends
    only on the plan and on actual times up to its own. Pass the events that have no actual time
    too: they tell the direction.
    """
    events = events if "ways_in" in events.columns else with_ways(events)
    graph = events.drop_nulls(["actual", "delay_s"]).with_row_index("event")
    graph = graph.with_columns(previous=_previous(graph), ahead=train_ahead(graph, graph, "actual"))
    return graph.with_columns(
        previous_delay_s=pl.col("delay_s").gather("previous"),
        ahead_delay_s=pl.col("delay_s").gather("ahead"),
        headway_s=(pl.col("actual") - pl.col("actual").gather("ahead")).dt.total_seconds(),
    )


def with_ways(events: pl.DataFrame) -> pl.DataFrame:
    """Events in running order, with keys that are equal for trains that run the same way there.

    `ways_in` name the station and where the train comes from, and `ways_out` where it goes. They
    are read from the plan, so they do not tell which later events were reported.
    """
    run, station, kind = pl.col("run_id"), pl.col("station"), pl.col("kind")
    events = events.sort("service_date", "run_id", "sequence")
    new_call = run.ne_missing(run.shift()) | station.ne_missing(station.shift())
    calls = events.filter(new_call).select(behind=_sides(1), beyond=_sides(-1))
    sides = calls[events.select(new_call.cum_sum() - 1).to_series()]
    behind, beyond = pl.col("behind"), pl.col("beyond")
    # A run's first arrival has nothing behind it, and its last departure nothing beyond.
    coming = pl.when(behind.list.len() > 0).then(behind).otherwise(beyond)
    going = pl.when(beyond.list.len() > 0).then(beyond).otherwise(behind)
    return (
        events.hstack(sides)
        .with_columns(
            ways_in=pl.when(kind != "departure").then(coming.list.eval(pl.element() * 2)),
            ways_out=pl.when(kind != "arrival").then(going.list.eval(pl.element() * 2 + 1)),
        )
        .drop("behind", "beyond")
    )


def train_ahead(graph: pl.DataFrame, asking: pl.DataFrame, before: str) -> pl.Series:
    """For each row of `asking`, the last event of another train at its point, in its direction.

    Only events strictly before the instant in the column `before` count: within one whole minute,
    the order is unknown. An arrival follows an arrival or a pass; the others follow a departure
    or a pass.
    """
    passed = (
        pl.concat(
            graph.select("event", "actual", "planned", way=ways).explode("way")
            for ways in ("ways_in", "ways_out")
        )
        .drop_nulls("way")
        .sort("actual", "planned", "event")
    )
    asked = asking.select(at=before, way=pl.coalesce("ways_out", "ways_in")).with_row_index("row")
    found = (
        asked.explode("way")
        .drop_nulls()
        .sort("at")
        .join_asof(
            passed,
            left_on="at",
            right_on="actual",
            by="way",
            tolerance=LONGEST_HEADWAY,
            allow_exact_matches=False,
            check_sortedness=False,
        )
        .drop_nulls("event")
        .sort("actual", "planned", "event")
        .unique("row", keep="last")
    )
    ahead = asked.join(found, on="row", how="left", maintain_order="left")["event"]
    return ahead.set(graph["run_id"].gather(ahead).eq_missing(asking["run_id"]), None)


def _sides(step: int) -> pl.Expr:
    """Keys of a call's nearest stations on one side, and of its heading where km is known."""
    run, station, km = pl.col("run_id"), pl.col("station"), pl.col("km")

    def key(neighbour: pl.Expr, calls_away: int) -> pl.Expr:
        same_run = run == run.shift(calls_away)
        keyed = pl.struct(station, neighbour.alias("neighbour")).hash(seed=step + 1) // 2
        return pl.when(same_run & neighbour.is_not_null()).then(keyed)

    distances = [step * calls for calls in range(1, STATIONS_COMPARED + 1)]
    keys = [key(station.shift(calls), calls) for calls in distances]
    return pl.concat_list(*keys, key(km > km.shift(step), step)).list.drop_nulls()


def _previous(graph: pl.DataFrame) -> pl.Series:
    """The nearest earlier event of the run, passing over any that was timed after this one."""
    run = graph["run_id"].rle_id().to_numpy()
    actual = graph["actual"].to_physical().to_numpy()
    previous = np.arange(graph.height) - 1
    unsettled = np.arange(graph.height)
    while unsettled.size:
        previous[unsettled[run[previous[unsettled]] != run[unsettled]]] = -1
        candidate = previous[unsettled]
        unsettled = unsettled[(candidate >= 0) & (actual[candidate] > actual[unsettled])]
        previous[unsettled] -= 1
    return pl.Series(previous).replace(-1, None).cast(pl.get_index_type())
