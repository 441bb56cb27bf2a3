"""A run as it would load, for a person to check."""

import polars as pl

from knockon.ingest.runs.stored import to_stored

_EVENTS_SHOWN = 12


def first_run(events: pl.DataFrame, zone: str) -> str:
    run = to_stored(events.filter(run=events["run"][0]))
    times = pl.col("planned", "actual").dt.convert_time_zone(zone).dt.to_string("%Y-%m-%d %H:%M:%S")
    cells = run.head(_EVENTS_SHOWN).select("station", "kind", times, "delay_s")
    rows = [cells.columns, *cells.cast(pl.String).fill_null("").rows()]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ["  " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    more = [f"  ... and {run.height - cells.height:,} more events"] * (run.height > cells.height)
    train, day = run["train", "service_date"].row(0)
    return "\n".join([f"The first run, train {train} on {day}:", *lines, *more])
