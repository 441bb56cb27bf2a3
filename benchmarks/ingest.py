"""Validated ingest beside DuckDB's own CSV reader, and what one more day costs."""

import gzip
import subprocess
import sys
import time
from collections.abc import Callable
from itertools import count
from pathlib import Path

from benchmarks.measure import DATA, command, print_table, seconds

LOGS = DATA / "uk-geml"
# uk-geml has 1.4 million events, so this many copies pass 10 million.
COPIES = 8
# One file has extra columns, at which DuckDB stops unless it matches them by name.
_COPY = """
import sys, duckdb
with duckdb.connect(sys.argv[1]) as db:
    db.execute("SET enable_progress_bar = false")
    db.execute(
        "CREATE TABLE log AS FROM read_csv(?, union_by_name = true, all_varchar = true{options})",
        [sys.argv[2] + "/*/*.csv.gz"],
    )
"""


def speed(scratch: Path) -> None:
    """Whole processes, the best of three each."""
    copies = (scratch / f"copy-{turn}.duckdb" for turn in count())
    homes = (scratch / f"home-{turn}" for turn in count())

    def copy(options: str) -> None:
        call = [sys.executable, "-c", _COPY.format(options=options), next(copies), LOGS]
        subprocess.run(call, check=True)

    home, costs = scratch / "home-0", []
    rows = {
        "Python copies the files into DuckDB as text": seconds(lambda: copy(""), 3),
        "The same, sniffing only 100 rows a file": seconds(lambda: copy(", sample_size = 100"), 3),
        "knockon ingest": seconds(lambda: costs.append(command(next(homes), "ingest", LOGS)), 3),
        "knockon ingest of the same files again": command(home, "ingest", LOGS).wall_s,
        "knockon unload of one file": command(home, "unload", 24).wall_s,
    }
    copy_s = next(iter(rows.values()))
    print_table(
        [{"work": work, "wall_s": s, "times the copy": s / copy_s} for work, s in rows.items()]
    )
    print(f"Peak memory of ingest: {costs[0].peak_gb:.1f} GB")


def new_day(scratch: Path) -> None:
    from knockon.home import open_home
    from knockon.jobs.ingest import ingest
    from knockon.warehouse.connection import fetch, writing

    last = max((LOGS / "2018").glob("LIVST_*"))
    header, *lines = gzip.decompress(last.read_bytes()).decode().splitlines()
    day = [line for line in lines if line[:8] == lines[0][:8]]
    small, large = open_home(scratch / "small"), open_home(scratch / "large")
    ingest(last, home=small)
    ingest(LOGS, home=large)
    with writing(large) as db:
        db.execute(
            "INSERT INTO events SELECT events.* REPLACE (run_id || '-' || n AS run_id, "
            "source_run_id || '-' || n AS source_run_id, train || '-' || n AS train) "
            "FROM range(1, ?) AS copies(n), events",
            [COPIES],
        )
    rows = []
    for home in (small, large):
        held = fetch(home, "SELECT count(*) FROM events").item()
        costs = []
        for date in ("20190107", "20190108", "20190109"):
            path = scratch / f"{date}.csv"
            path.write_text("\n".join([header, *(date + line[8:] for line in day), ""]))
            costs.append(_timed(lambda: ingest(path, home=home)))  # noqa: B023
        best = min(costs, key=lambda cost: cost["wall_s"])
        rows.append({"events held": f"{held:,}", "rows of the new day": len(day), **best})
    print_table(rows)


def _timed(work: Callable[[], object]) -> dict[str, float]:
    wall_s, cpu_s = time.perf_counter(), time.process_time()
    work()
    return {"wall_s": time.perf_counter() - wall_s, "cpu_s": time.process_time() - cpu_s}


BENCHMARKS = {"ingest-speed": speed, "ingest-new-day": new_day}
