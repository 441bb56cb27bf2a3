"""Following a feed: the time to a new forecast, the memory over a week, and the simple rule."""

import os
import time
from datetime import UTC, date, datetime, timedelta
from pathlib import Path
from statistics import median
from typing import Any

import polars as pl

from benchmarks import issued
from benchmarks.measure import DATA, command, print_table

ZONE = "Europe/Dublin"
WEEK = date(2025, 10, 8), date(2025, 10, 14)
COPIES = 17


class _Answers:
    """Stands for an address, so that no time is the network's."""

    name, body = "a benchmark", b""

    def fetch(self) -> bytes:
        return self.body


def _following(scratch: Path, copies: int, since: date, first: date) -> tuple[Any, ...]:
    """A home that has learnt Ireland's days before `first`, and knows the rest as a timetable."""
    from knockon.home import open_home
    from knockon.jobs.live.feeds import Polled
    from knockon.jobs.live.follower import Follower
    from knockon.jobs.train.forecast import train
    from knockon.warehouse.events import read_events
    from tests.support.realtime import calls_of, write_static

    command(scratch / "whole", "ingest", DATA / "ie-rail", "--tz", ZONE)
    events = read_events(open_home(scratch / "whole"), since, WEEK[1])
    events = pl.concat(
        events.with_columns(pl.col("run_id", "train", "station") + f"/{n}") for n in range(copies)
    )
    is_past = pl.col("service_date") < first
    log = events.filter(is_past)["service_date", "train", "station", "kind", "planned", "actual"]
    log.write_parquet(scratch / "past.parquet")
    calls = calls_of(events.filter(~is_past))
    command(
        scratch / "home",
        "ingest",
        scratch / "past.parquet",
        write_static(calls, scratch / "gtfs", ZONE),
    )
    train(home := open_home(scratch / "home"), None)
    return home, calls, Follower(home), (answers := _Answers()), Polled(answers, home)


def speed(scratch: Path) -> None:
    from tests.support.realtime import snapshot

    _, calls, follower, answers, feed = _following(scratch, COPIES, date(2025, 10, 6), WEEK[1])
    peak_s, took_s = int(datetime(2025, 10, 14, 16, 30, tzinfo=UTC).timestamp()), []
    for poll in range(22):
        # The first brings the day so far.
        answers.body = snapshot(calls, peak_s + 30 * poll, kept_s=120 if poll else 86_400)
        started = time.perf_counter()
        follower.follow(feed)
        took_s.append(time.perf_counter() - started)
    started = time.perf_counter()
    follower.close()
    rows = follower.state.issue.rows
    running = rows.filter(pl.col("last_delay_s").is_not_null())["run_id"].n_unique()
    sizes = {
        "running trains": running,
        "all trains": rows["run_id"].n_unique(),
        "rows": rows.height,
    }
    times = {"first, s": took_s[0], "median, s": median(took_s[2:]), "slowest, s": max(took_s[2:])}
    print_table(
        [sizes | times | {"storing, s": time.perf_counter() - started, "GB": _resident_gb()}]
    )


def memory(scratch: Path) -> None:
    from tests.support.realtime import snapshot

    (scratch / "home").mkdir()
    (scratch / "home" / "knockon.toml").write_text("[live]\nstore_s = 3", encoding="utf-8")
    home, calls, follower, answers, feed = _following(scratch, 1, date(2025, 9, 30), WEEK[0])
    start_s, rows = int(datetime.combine(WEEK[0], datetime.min.time(), UTC).timestamp()), []
    for day in range(7):
        resident_gb = []
        for minute in range(300, 1440, 20):
            answers.body = snapshot(calls, start_s + day * 86_400 + minute * 60, kept_s=1800)
            follower.follow(feed)
            follower.keep_house()
            resident_gb.append(_resident_gb())
        warehouse_mb = home.warehouse_file.stat().st_size / 2**20
        rows.append(
            {"day": day + 1, "most resident GB": max(resident_gb), "warehouse MB": warehouse_mb}
        )
    print_table(rows)


def rule(scratch: Path) -> None:
    """Each day is forecast with the habits of the two before it, and the first also with none."""
    from knockon.forecast.rule import by_rule
    from knockon.home import open_home
    from knockon.warehouse.events import read_events

    command(scratch, "ingest", DATA / "ie-rail", "--tz", ZONE)
    events, rows = read_events(open_home(scratch), WEEK[0] - timedelta(days=2), WEEK[1]), []
    for past_days in (0, 2):
        forecasts = []
        for day in pl.date_range(*WEEK, eager=True):
            age = (day - pl.col("service_date")).dt.total_days()
            model = by_rule(events.filter(age.is_between(1, past_days)), ZONE, 7200, 1)
            start = datetime.combine(day, datetime.min.time(), UTC)
            times = [start + timedelta(minutes=15 * n) for n in range(96)]
            forecasts.append(model.forecast(events.filter(age.is_between(0, 1)), times))
        scores = issued.scores(events, pl.concat(forecasts), WEEK[0])
        rows += [{"days of habits": past_days} | row for row in scores]
    print_table(rows)


def _resident_gb() -> float:
    pages = int(Path("/proc/self/statm").read_text().split()[1])
    return pages * os.sysconf("SC_PAGE_SIZE") / 2**30


BENCHMARKS = {"live-speed": speed, "live-memory": memory, "live-rule": rule}
