"""Delay types and propagation factors on a timeline, made whole or kept up to date."""

import polars as pl

from knockon.forecast.timeline import at, with_rows
from knockon.network.delay_types import DelayTypes
from knockon.network.factors import with_factors
from knockon.network.graph import LONGEST_HEADWAY, event_graph, train_ahead, with_ways
from knockon.network.type_features import DELAY_TYPES

col = pl.col

_FACTORS = ("vertical_factor", "horizontal_factor")
_ARCS = ("previous", "ahead")
_TYPED = ("type", "previous_delay_s", "ahead_delay_s", *_ARCS)
_DELAY_TYPE = col("type").cast(pl.Enum(DELAY_TYPES)).to_physical()


def with_types(line: pl.DataFrame, types: DelayTypes, from_s: int) -> pl.DataFrame:
    """For the runs planned to end after `from_s`. `previous` and `ahead` are the line's events."""
    events = _with_actuals(ways_of(line, from_s), line).rename({"event": "row"})
    typed = with_factors(types.typed(event_graph(events)))
    typed = typed.with_columns(col("row").gather(arc).alias(arc) for arc in _ARCS)
    told = typed.select(*_TYPED, *_FACTORS, event="row", delay_type=_DELAY_TYPE)
    return line.join(told, on="event", how="left", maintain_order="left")


def ways_of(line: pl.DataFrame, from_s: int) -> pl.DataFrame:
    """What the types need of the plan."""
    plan = line.select(
        *("event", "run", "run_id", "service_date", "sequence", "station", "kind", "km", "planned"),
        is_typed=col("planned_s").max().over("run") >= from_s,
    )
    return with_ways(plan.filter("is_typed"))


def retyped(
    line: pl.DataFrame, ways: pl.DataFrame, types: DelayTypes, changes: pl.DataFrame
) -> pl.DataFrame:
    """As `with_types` would give, after each of these `event`s has changed from `since` on.

    A type rests on an event's own delay, its run's last one, and that of the train ahead.
    """
    changes = changes.join(ways.select("event", "run", "station"), on="event")
    if changes.is_empty():
        return line
    ways = _with_actuals(ways, line)
    stations = changes.group_by("station").agg(col("since").min())
    behind = (
        ways.select("event", "station", "actual")
        .filter(col("actual") > changes["since"].min())
        .join(stations, on="station")
        .filter(col("actual") > col("since"))
    )
    timed = ways.filter(col("run").is_in(changes["run"].implode())).drop_nulls("actual")
    previous = pl.when(col("run") == col("run").shift()).then(col("event").shift())
    timed = timed.select("event", previous=previous)
    line = with_rows(
        line, changes.select("event", *(pl.lit(None, line[n].dtype).alias(n) for n in _TYPED))
    )
    moved = timed.filter(
        col("previous").ne_missing(at(line, "previous", "event"))
        | col("previous").is_in(changes["event"].implode())
    )
    line = with_rows(line, moved)
    asked = pl.concat([changes["event"], behind["event"], moved["event"]])
    asking = ways.filter(col("event").is_in(asked.implode())).drop_nulls("actual")
    if asking.height:
        line = with_rows(line, _typed(line, ways, asking, types))
    return _with_factors(line, ways.drop_nulls("actual")["event"])


def _with_actuals(ways: pl.DataFrame, line: pl.DataFrame) -> pl.DataFrame:
    delay_s = at(line, "delay_s", "event")
    actual = pl.when(delay_s.is_not_null()).then(at(line, "actual", "event"))
    return ways.with_columns(delay_s, actual=actual)


def _typed(
    line: pl.DataFrame, ways: pl.DataFrame, asking: pl.DataFrame, types: DelayTypes
) -> pl.DataFrame:
    earliest = asking.select(col("actual").min() - LONGEST_HEADWAY).item()
    passed = ways.filter(col("actual") >= earliest).join(
        asking, on="station", how="semi", maintain_order="left"
    )
    ahead = train_ahead(passed.drop("event").with_row_index("event"), asking, "actual")
    arcs = asking.select(
        "event",
        "delay_s",
        previous=at(line, "previous", "event"),
        ahead=passed["event"].gather(ahead),
    )
    delays = (at(line, "delay_s", arc).alias(f"{arc}_delay_s") for arc in _ARCS)
    return types.typed(arcs.with_columns(delays)).select("event", *_TYPED)


def _with_factors(line: pl.DataFrame, timed: pl.Series) -> pl.DataFrame:
    """A chain may reach far, so all are summed again."""
    numbers = pl.Series(dtype=pl.Int32).clear(line.height)
    numbers.scatter(timed, pl.int_range(len(timed), dtype=pl.Int32, eager=True))
    graph = line.select("type", "delay_s", *_ARCS)[timed]
    graph = with_factors(graph.with_columns(numbers.gather(graph[arc]).alias(arc) for arc in _ARCS))
    return line.with_columns(
        graph.select(pl.col(_FACTORS).gather(numbers), delay_type=_DELAY_TYPE.gather(numbers))
    )
