"""Small railways, hand-written and random, and a way to put events straight into a home."""

from datetime import UTC, date, datetime, timedelta

import polars as pl
from hypothesis import strategies as st

from knockon.explain.attribution import attribute
from knockon.explain.ranking import Period, explanation_of
from knockon.network.links import Network
from knockon.schemas.events import Events
from knockon.settings.explain import ExplainSettings
from knockon.simulation.scenario import Hazard, Hazards, Rules, Scenario, Station, Train, TrainClass
from knockon.warehouse.connection import append, writing

INSTANT = float("inf")
# A kilometre a minute, with no time lost at stops.
FAST = TrainClass("fast", 1, 60, INSTANT, INSTANT)
SLOW = TrainClass("slow", 3, 30, INSTANT, INSTANT)

ROUGH = Hazards(
    late_start=Hazard(0.4, 900),
    dwell=Hazard(0.2, 200),
    junction=Hazard(0.3, 200),
    train_fault=Hazard(0.05, 1500),
    signal_fault=Hazard(0.3, 300),
    crossing_open=Hazard(0.05, 300),
    variation_s=10,
    bad_days=0.3,
)


def abc(*trains, tracks=1, sidings=1):
    """A, B and C, 10 km apart."""
    stations = (
        Station(name, km, tracks, sidings) for name, km in zip("ABC", (0, 10, 20), strict=True)
    )
    return Scenario(tuple(stations), trains, rules=Rules(headway_s=120, clearing_s=60))


@st.composite
def scenarios(draw):
    """Awkward lines, crowded within two hours, with trains that start and end anywhere."""
    stations, km = [], 0
    for number in range(draw(st.integers(2, 8))):
        tracks, sidings = draw(st.sampled_from([1, 1, 1, 2])), draw(st.sampled_from([0, 1, 1, 2]))
        stations.append(Station(f"S{number}", km, tracks, sidings, number % 3 == 1, 0, 0, 1))
        km += draw(st.integers(1, 15))
    names = [station.station for station in stations]
    ends = st.sampled_from([[names[0], names[-1]], [names[-1], names[0]]]) | st.permutations(names)
    trains = []
    for number in range(draw(st.integers(6, 16))):
        priority = draw(st.integers(1, 3))
        stock = TrainClass(
            f"class {priority}", priority, draw(st.integers(30, 160)), supplement=0.05
        )
        stops = frozenset(draw(st.sets(st.sampled_from(names))))
        departure_s, flex_s = draw(st.integers(0, 7200)), draw(st.sampled_from([0, 1800]))
        train = Train(
            f"T{number}", stock, *draw(ends)[:2], departure_s, stops, departure_flex_s=flex_s
        )
        trains.append(train)
    rules = Rules(draw(st.sampled_from([1, 150])), draw(st.sampled_from([0, 45])))
    return Scenario(tuple(stations), tuple(trains), ROUGH, rules)


def events_of(**runs):
    """Each run is "station kind planned actual" items, in minutes after 08:00; - is unknown."""
    start = datetime(2025, 1, 6, 8, tzinfo=UTC)
    kinds = {"arr": "arrival", "pass": "pass", "dep": "departure"}
    rows = [
        {
            "run_id": run,
            "service_date": start.date(),
            "train": run,
            "sequence": sequence,
            "station": station,
            "kind": kinds[kind],
            "cancelled": False,
            "planned": start + timedelta(minutes=float(planned)),
            "actual": None if actual == "-" else start + timedelta(minutes=float(actual)),
            "delay_s": None if actual == "-" else round((float(actual) - float(planned)) * 60),
        }
        for run, items in runs.items()
        for sequence, (station, kind, planned, actual) in enumerate(
            map(str.split, items.split(",")), 1
        )
    ]
    return pl.DataFrame(rows, {name: kind.type for name, kind in Events.to_schema().dtypes.items()})


def on_days(*days):
    """Each day's `events_of`, on dates that follow each other."""
    return pl.concat(
        events_of(**runs).with_columns(
            pl.col("service_date", "planned", "actual") + timedelta(days=day),
            run_id=pl.format("{}/{}", "run_id", pl.lit(day)),
        )
        for day, runs in enumerate(days)
    )


def explained(events, line=None, network=None, **settings):
    network = network or Network.learn(events, line)
    found = attribute(events, network, ExplainSettings(**settings), late_s=60)
    period = Period(date.min, date.max, events.height, network)
    return explanation_of([found], period, {}, late_s=60)


def store(home, events, line=None):
    with writing(home) as db:
        append(db, "events", events)
        if line is not None:
            append(db, "line", line)
