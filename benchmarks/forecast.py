"""The whole-journey forecast: its error by the independent scorer and elsewhere, and its time."""

import runpy
from datetime import UTC, date, datetime, timedelta
from pathlib import Path

from benchmarks.measure import DATA, SHARED, command, print_table, seconds

SUMMER = DATA / "uk-geml" / "2017-summer"
TRAINED_UNTIL = date(2017, 8, 9)
LAST_DAY = date(2017, 8, 31)
# What each limit on the data costs.
VARIANTS = {
    "the defaults": "",
    "window_days = 14": "[forecast]\nwindow_days = 14",
    "max_rows = 40000": "[forecast]\nmax_rows = 40000",
}


def _loaded(folder: Path, *sources: Path) -> Path:
    command(folder, "ingest", *sources)
    return folder


def _trained(folder: Path, until: date | None) -> Path:
    from knockon.home import open_home
    from knockon.jobs.train.forecast import train

    train(open_home(folder), until)
    return folder


def _issued(folder: Path, first: date, last: date) -> float:
    """Write f.csv, with a forecast every 15 minutes until the last day's trains are in."""
    span = ("--at", f"{first}T00:00", "--until", f"{last + timedelta(days=1)}T04:00")
    return command(folder, "forecast", *span, "--every", "15m", "--out", folder / "f.csv").wall_s


def _scored(folder: Path, logs: Path, until: date, last: date) -> dict[str, object]:
    first = until + timedelta(days=1)
    _issued(_trained(_loaded(folder, logs), until), first, last)
    score = runpy.run_path(str(SHARED / "tools" / "score_forecasts.py"))["score"]
    found = score(str(logs), str(first), str(folder / "f.csv"))
    return found | {"under overdue": f"{1 - found['forecast'] / found['overdue_persistence']:.1%}"}


def _stored(folder: Path, until: date) -> dict[str, object]:
    """The errors that training stores: every remaining event of running trains."""
    from knockon.home import open_home
    from knockon.warehouse.results import read_result

    errors = read_result(open_home(_trained(folder, until)), "forecast_errors").filter(by="all")
    tested = {"tested on": f"{errors['first_day'][0]} to {errors['last_day'][0]}"}
    return tested | dict(errors["model", "mae_s"].iter_rows()) | {"band": errors["coverage"][0]}


def accuracy(scratch: Path) -> None:
    print_table([_scored(scratch, SUMMER, TRAINED_UNTIL, LAST_DAY)])


def rivals(scratch: Path) -> None:
    from knockon.home import open_home
    from knockon.jobs.backtest.forecast import backtest

    table = backtest(open_home(_loaded(scratch, SUMMER)), TRAINED_UNTIL).drop("task", "r2")
    print_table(table.filter(slice="all").drop("slice").to_dicts())
    errors = table.pivot("model", index=["slice", "events"], values="mae_s")
    print_table(errors.with_columns(table.filter(model="forecast")["coverage"]).to_dicts())


def other_logs(scratch: Path) -> None:
    (logs := scratch / "logs").mkdir()
    for month in (4, 5, 6):
        for file in (DATA / "uk-geml" / "2018").glob(f"*_2018_*{month}_*{month}.csv.gz"):
            (logs / file.name).write_bytes(file.read_bytes())
    print_table([_scored(scratch / "uk", logs, date(2018, 6, 9), date(2018, 6, 30))])
    print_table([_stored(_loaded(scratch / "it", DATA / "it-bologna"), date(2018, 2, 28))])


def limits(scratch: Path) -> None:
    folder, rows = _loaded(scratch, SUMMER), []
    for name, settings in VARIANTS.items():
        (folder / "knockon.toml").write_text(settings, encoding="utf-8")
        rows.append({"settings": name} | _stored(folder, TRAINED_UNTIL))
    print_table(rows)


def _crowded(folder: Path) -> dict[str, float]:
    """Copies of the line's trains, each a minute later, until 1,000 are running at once."""
    import polars as pl

    from knockon.forecast.model import ForecastModel
    from knockon.home import open_home
    from knockon.tracking.serving import serving
    from knockon.warehouse.events import read_events

    home, now = open_home(folder), datetime(2017, 8, 16, 15, tzinfo=UTC)
    model, events = serving(home, ForecastModel), read_events(home, date(2017, 8, 15), now.date())
    copies = pl.concat(
        events.with_columns(
            pl.col("run_id") + f"-{n}", pl.col("planned", "actual") + timedelta(minutes=n % 60)
        )
        for n in range(140)
    )
    actual = pl.col("actual")
    running = copies.filter(
        (actual.min() <= now).over("run_id"), (actual.max() > now).over("run_id")
    )
    trains = f"{running['run_id'].n_unique():,} running trains"
    return {
        trains: seconds(lambda: model.forecast(running, [now]), repeats=3),
        f"{trains}, among two days' {copies.height:,} events": seconds(
            lambda: model.forecast(copies, [now])
        ),
    }


def speed(scratch: Path) -> None:
    (scratch / "knockon.toml").write_text("[forecast]\ntrials = 1", encoding="utf-8")
    folder = _trained(_loaded(scratch, SUMMER), TRAINED_UNTIL)
    three_weeks_s = _issued(folder, date(2017, 8, 10), date(2017, 8, 30))
    times = _crowded(folder) | {"Three weeks, every 15 minutes: the whole command": three_weeks_s}
    print_table([{"work": work, "seconds": took_s} for work, took_s in times.items()])


BENCHMARKS = {
    "forecast-accuracy": accuracy,
    "forecast-rivals": rivals,
    "forecast-other-logs": other_logs,
    "forecast-limits": limits,
    "forecast-speed": speed,
}
