"""Validated ingest beside DuckDB's own CSV reader, and what one more day costs."""

import gzip
import time
from collections.abc import Callable
from pathlib import Path

from benchmarks.measure import DATA, command, print_table

LOGS = DATA / "uk-geml"
# uk-geml has 1.4 million events, so this many copies pass 10 million.
COPIES = 8


def speed(scratch: Path) -> None:
    import knockon.ingest.runs.batches  # noqa: F401  (imports are timed in the whole command only)
    from knockon.jobs.ingest import ingest

    bare = _timed(lambda: _read_csv(scratch / "bare.duckdb"))
    told = _timed(
        lambda: _read_csv(scratch / "told.duckdb", ", all_varchar = true, sample_size = 100")
    )
    ours = _timed(lambda: ingest(LOGS, home=scratch / "home"))
    again = _timed(lambda: ingest(LOGS, home=scratch / "home"))
    whole = command(scratch / "whole", "ingest", LOGS)
    rows = {
        "DuckDB's bare read_csv into a table": bare,
        "The same as text, sniffing only 100 rows a file": told,
        "Validated ingest": ours,
        "Ingest of the same files again": again,
        f"The whole command (peak {whole.peak_gb:.1f} GB)": {"wall_s": whole.wall_s},
    }
    print_table(
        [
            {"work": work, **cost, "times bare": cost["wall_s"] / bare["wall_s"]}
            for work, cost in rows.items()
        ]
    )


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


def _read_csv(database: Path, options: str = "") -> None:
    """One file has extra columns, at which DuckDB stops unless it matches them by name."""
    import duckdb

    files = [str(file) for file in sorted(LOGS.glob("*/*.csv.gz"))]
    with duckdb.connect(database) as db:
        db.execute(f"CREATE TABLE log AS FROM read_csv(?, union_by_name = true{options})", [files])


def _timed(work: Callable[[], object]) -> dict[str, float]:
    wall_s, cpu_s = time.perf_counter(), time.process_time()
    work()
    return {"wall_s": time.perf_counter() - wall_s, "cpu_s": time.process_time() - cpu_s}


BENCHMARKS = {"ingest-speed": speed, "ingest-new-day": new_day}
