"""Punctuality: the measures on one bad day, and how often a comparison cries wolf."""

from datetime import date, timedelta
from pathlib import Path

import numpy as np
import polars as pl

from benchmarks.measure import DATA, command, print_table

BAD_DAY = date(2017, 7, 6)
LOGS = {"UK": ("uk-geml", "Europe/London"), "Italy": ("it-bologna", "Europe/Rome")}
TRIALS = 200


def accuracy(scratch: Path) -> None:
    from knockon.jobs.punctuality import punctuality

    for name, (folder, zone) in LOGS.items():
        command(scratch / name, "ingest", DATA / folder, "--tz", zone)
    day = pl.concat(
        punctuality(measure=measure, since=BAD_DAY, until=BAD_DAY, home=scratch / "UK")
        for measure in ("public", "working", "timed")
    )
    print_table(day.filter(at="destination").to_dicts())
    print_table([row for name in LOGS for row in _alarms(scratch / name)])
    whole = command(scratch / "UK", "punctuality", "--against", "2017-01-01..2017-12-31")
    print(f"{whole.out}\nThat took {whole.wall_s:.1f} s and {whole.peak_gb:.1f} GB.")


def _alarms(folder: Path) -> list[dict[str, object]]:
    """Four weeks, split at random, where nothing differs, or into their two fortnights."""
    from knockon.home import open_home
    from knockon.jobs.punctuality import Period
    from knockon.punctuality.comparison import compared, figures
    from knockon.punctuality.matching import matched
    from knockon.selection import EVERYTHING

    runs, day = Period(open_home(folder), EVERYTHING, "public").runs, pl.col("service_date")
    days, random = runs["service_date"].unique().sort(), np.random.default_rng(0)
    share = {"punctual_share": figures(300)["punctual_share"]}
    starts = days.filter(days <= days[-1] - timedelta(27))
    found = []
    for start in starts.sample(TRIALS, with_replacement=True, seed=0):
        month = [start + timedelta(n) for n in range(28)]
        some = runs.filter(day.is_in(month))
        for split, order in (("at random", random.permutation(28)), ("fortnights", range(28))):
            halves = some.with_columns(is_against=day.is_in([month[n] for n in order[:14]]))
            pairs = matched(halves, LOGS[folder.name][1]).with_columns(key=pl.lit(""))
            found.append(compared(pairs, share, 0).with_columns(split=pl.lit(split)))
    alarms = (
        pl.concat(found)
        .drop_nulls("low")
        .group_by("split", maintain_order=True)
        .agg(
            comparisons=pl.len(),
            holds_zero=((pl.col("low") <= 0) & (pl.col("high") >= 0)).mean(),
            median_margin=(pl.col("high") - pl.col("change")).median(),
        )
    )
    return [{"log": folder.name} | row for row in alarms.to_dicts()]


BENCHMARKS = {"punctuality-accuracy": accuracy}
