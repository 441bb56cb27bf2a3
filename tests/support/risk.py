"""Small plans, lines and logs for the tests of conflicts and risk."""

from datetime import UTC, date, datetime, time, timedelta

import numpy as np
import polars as pl

from knockon.risk.rehearsal import single_line
from knockon.warehouse.connection import append, writing

MONDAY = date(2024, 1, 8)
PLAN = """train,priority,from_km,to_km,departure,run_minutes,departure_flex_minutes
A,1,0,100,08:00,60,0
B,3,0,100,07:30,120,0
C,3,100,0,08:15,90,0
D,2,100,0,23:30,60,0
E,2,0,100,00:10,60,0
F,1,0,100,14:00,60,60
G,2,100,0,15:00,60,60
"""


def plan(*trains):
    """Each is name, priority, from km, to km, then departure, run and flexibilities in hours."""
    times = ["departure_s", "run_s", "departure_flex_s", "run_flex_s"]
    schema = {"train": str, "priority": int, "from_km": float, "to_km": float}
    rows = [(*train, 0, 0)[:8] for train in trains]
    frame = pl.DataFrame(rows, schema | dict.fromkeys(times, float), orient="row")
    return frame.with_columns(pl.col(times) * 3600)


def line(**stations):
    """Each station's km, and the tracks from it to the next."""
    km, tracks = zip(*stations.values(), strict=True)
    return single_line([float(place) for place in km]).with_columns(
        station=pl.Series(list(stations)), tracks=pl.Series(tracks, dtype=pl.Int32)
    )


def run(train, calls, day=0, priority=None, late_s=(0, 0)):
    """Events from `calls` like "A 8, B 8.5 8.6, C 9": hours of arrival and departure.

    `late_s` is the delay at the origin and everywhere after it.
    """
    service_date = MONDAY + timedelta(day)
    midnight, rows = datetime.combine(service_date, time(), UTC), []
    for station, *hours in map(str.split, calls.split(",")):
        kinds = ("arrival", "departure") if rows else ("departure",)
        for kind, hour in zip(kinds, hours, strict=False):
            planned, delay_s = midnight + timedelta(hours=float(hour)), late_s[bool(rows)]
            rows.append(
                {
                    "run_id": f"{service_date}-{train}",
                    "service_date": service_date,
                    "train": train,
                    "sequence": len(rows) + 1,
                    "station": station,
                    "kind": kind,
                    "planned": planned,
                    "actual": planned + timedelta(seconds=delay_s),
                    "delay_s": delay_s,
                    "cancelled": False,
                    "priority": priority,
                }
            )
    return rows


def events(*runs):
    rows = [row for one in runs for row in one]
    return pl.DataFrame(rows, schema_overrides={"priority": pl.Int32})


def log_of(days, trains=8, first_day=0):
    """Odd trains meet the even one before them, wait for it, and arrive about 10 minutes later."""
    runs = []
    for day in range(first_day, first_day + days):
        random = np.random.default_rng(day)
        for number in range(trains):
            hour, odd = 6 + number // 2 * 3, number % 2
            calls = f"{'AC'[odd]} {hour}, B {hour + 0.5}, {'CA'[odd]} {hour + 1}"
            late_s = (0, int(600 * odd + random.exponential(120)))
            runs.append(run(f"T{number}", calls, day, 1 + odd, late_s))
    return events(*runs)


def load(home, logged):
    with writing(home) as db:
        append(db, "events", logged)
