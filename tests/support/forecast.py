"""A small made-up railway for the forecast's tests."""

from datetime import UTC, date, datetime, timedelta

import numpy as np
import polars as pl

from knockon.forecast.estimates import NO_ESTIMATES
from knockon.forecast.learners import START
from knockon.forecast.replay import folds
from knockon.forecast.timeline import timeline
from knockon.forecast.totals import Totals
from knockon.forecast.training import Lessons, Past
from knockon.network.daily_paths import NO_TIMINGS
from knockon.network.delay_types import DelayTypes
from knockon.network.links import Network
from knockon.settings.forecast import ForecastSettings

FIRST_DAY = date(2024, 3, 4)
STATIONS = "ABJCDE"  # J never reports.
QUICK = "[forecast]\ntrials = 1\nmax_rows = 3000\n[next_event]\ncluster_trials = 1\n"


def day(number):
    return FIRST_DAY + timedelta(days=number)


def moment(number, clock):
    hours, minutes = map(int, clock.split(":"))
    midnight = datetime.combine(day(number), datetime.min.time(), UTC)
    return midnight + timedelta(hours=hours, minutes=minutes)


def frame(rows):
    """Events from (train, day, station, kind, planned, actual), in running order."""
    names = ["train", "service_date", "station", "kind", "planned", "actual"]
    instants = dict.fromkeys(names[-2:], pl.Datetime("us", "UTC"))
    return (
        pl.DataFrame(rows, names, schema_overrides=instants, orient="row")
        .with_columns(run_id=pl.format("{}/{}", "service_date", "train"))
        .with_columns(
            sequence=pl.int_range(1, pl.len() + 1, dtype=pl.Int32).over("run_id"),
            priority=pl.lit(None, pl.Int32),
            km=pl.lit(None, pl.Float64),
        )
    )


def run(train, number, calls):
    """One run from text: `A d 08:00 08:02, B a 08:10` leaves A 2 minutes late and is silent."""
    kinds = {"a": "arrival", "p": "pass", "d": "departure"}
    rows = []
    for call in calls.split(","):
        station, kind, planned, *actual = call.split()
        seen = moment(number, actual[0]) if actual else None
        rows.append((train, day(number), station, kinds[kind], moment(number, planned), seen))
    return frame(rows)


def railway(days=14, seed=0):
    """Hourly trains each way, past midnight. Each day, one section is slow for every train."""
    random, rows = np.random.default_rng(seed), []
    for number in range(days):
        slow, by_min = random.choice(list("BCD")), random.integers(0, 7)
        for hour in range(12, 24):
            for stations, minute in ((STATIONS, 20), (STATIONS[::-1], 45)):
                train = f"{stations[0]}{hour}"
                planned, late = moment(number, f"{hour}:{minute}"), int(random.exponential(2))
                for station in stations:
                    for kind, minutes in _calls(station, stations):
                        planned += timedelta(minutes=minutes)
                        if kind == "arrival":
                            late += int(random.exponential(1.5)) - 1 + by_min * (station == slow)
                        late = max(late, 0) if kind == "departure" else late
                        actual = None if station == "J" else planned + timedelta(minutes=int(late))
                        rows.append((train, day(number), station, kind, planned, actual))
    return frame(rows)


def _calls(station, stations):
    if station == "J":
        return [("pass", 4)]
    both = [("arrival", 10), ("departure", 1)]
    return [("departure", 0)] if station == stations[0] else both[: 1 + (station != stations[-1])]


def totals(events):
    blocks = folds(events["service_date"].unique().sort().to_list())
    first = pl.col("service_date").replace_strict({d: days[0] for days in blocks for d in days})
    tables = Totals.of(timeline(events, "UTC")).tables().values()
    return Totals(*(table.with_columns(first) for table in tables))


def lessons(events, until, estimates=NO_ESTIMATES):
    seen = events.filter(pl.col("service_date") <= until)
    by_rule = DelayTypes(60, {}, [], pl.DataFrame())
    past = Past(seen, estimates, totals(seen), NO_TIMINGS, Network.empty(), by_rule, "UTC")
    return Lessons.draw(past, ForecastSettings(max_rows=5000))


def fitted(events, until, estimates=NO_ESTIMATES):
    return lessons(events, until, estimates).fit(START | {"min_samples_leaf": 40})


def known_at(events, time):
    return events.with_columns(actual=pl.when(pl.col("actual") <= time).then("actual"))


def write_log(events, path):
    """As a plain running log, in which a pass is a call without a wait."""
    times = {
        f"{name}_{side}": pl.col(name).filter(pl.col("kind") != other).first().dt.to_string("%+")
        for name in ("planned", "actual")
        for side, other in (("arrival", "departure"), ("departure", "arrival"))
    }
    calls = events.group_by("service_date", "train", "station", maintain_order=True).agg(**times)
    calls.write_csv(path)
    return path
