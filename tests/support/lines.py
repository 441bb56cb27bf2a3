"""Small logs for the tests of the event graph and the next-event model."""

from datetime import UTC, date, datetime, timedelta

import numpy as np
import polars as pl

from knockon.network.delay_types import DelayTypes
from knockon.network.graph import event_graph
from knockon.settings.next_event import NextEventSettings
from knockon.warehouse.connection import append, writing

FIRST_DAY = date(2025, 3, 3)
START = datetime(2025, 3, 3, 6, tzinfo=UTC)
QUICK = "[next_event]\ntrials = 1\ncluster_trials = 2\n"


def events_of(**runs):
    """Each run is a list of (station, kind, planned minute, delay in minutes or None)."""
    return _frame(
        (name, FIRST_DAY, name, sequence, *event)
        for name, run in runs.items()
        for sequence, event in enumerate(run, start=1)
    )


def passing(stations, first_minute, delays):
    """A run that passes a station every ten minutes."""
    calls = zip(stations, delays, strict=True)
    return [(name, "pass", first_minute + 10 * n, delay) for n, (name, delay) in enumerate(calls)]


def line_log(days, trains=16, seed=0, stations="ABCDEF", disorder=0.0):
    """Whole-minute times both ways along a line, some unreported and some out of order.

    Late trains recover and every fourth service loses time, which neither baseline can know.
    """
    random, rows = np.random.default_rng(seed), []
    for day, train in np.ndindex(days, trains):
        delay = int(random.choice([0, 0, 0, 1, 3, 9]))
        minute = day * 1440 + train * 3
        for sequence, station in enumerate(stations[:: 1 if train % 2 else -1], start=1):
            delay += 2 * (train % 4 == 0) - (delay > 2) + int(random.choice([0] * 8 + [-1, 4]))
            shown = None if random.random() < 0.1 else delay - 9 * (random.random() < disorder)
            run = (f"{day}-{train}", FIRST_DAY + timedelta(day), str(train), sequence)
            rows.append((*run, station, "pass", minute + 3 * sequence, shown))
    return _frame(rows)


def _frame(rows):
    schema = {"run_id": str, "service_date": pl.Date, "train": str, "sequence": pl.Int32}
    schema |= {"station": str, "kind": str, "minute": int, "delay": int}
    planned = pl.lit(START) + pl.duration(minutes="minute")
    return (
        pl.DataFrame(list(rows), schema, orient="row")
        .with_columns(
            planned=planned,
            actual=planned + pl.duration(minutes="delay"),
            delay_s=(60 * pl.col("delay")).cast(pl.Int32),
            cancelled=False,
            km=pl.lit(None, pl.Float64),
        )
        .drop("minute", "delay")
    )


def types_by_rule():
    return DelayTypes.fit(event_graph(events_of()), NextEventSettings())


def load(home, events, settings=QUICK):
    home.settings_file.write_text(settings)
    with writing(home) as db:
        append(db, "events", events)
