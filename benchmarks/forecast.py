"""The whole-journey forecast: its errors and alarms, what each source adds, its scale and speed."""

from datetime import UTC, date, datetime, timedelta
from pathlib import Path

import polars as pl

from benchmarks import issued
from benchmarks.measure import DATA, command, print_table, seconds

SUMMER, IRELAND = DATA / "uk-geml" / "2017-summer", DATA / "ie-rail"
# The last date to train on, and the last to forecast.
SUMMER_DAYS = date(2017, 8, 9), date(2017, 8, 31)
IRISH_DAYS = date(2025, 10, 7), date(2025, 10, 14)
BERLIN_DAYS = date(2025, 9, 6), date(2025, 9, 8)
COPIES = 16


def _loaded(folder: Path, *sources: object) -> Path:
    folder.mkdir(exist_ok=True)
    command(folder, "ingest", *sources)
    return folder


def _trained(folder: Path, until: date | None) -> Path:
    from knockon.home import open_home
    from knockon.jobs.train.forecast import train

    train(open_home(folder), until)
    return folder


def _issued(folder: Path, first: date, last: date) -> float:
    """Write a forecast for every 15 minutes until the last day's trains are in."""
    span = ("--at", f"{first}T00:00", "--until", f"{last + timedelta(days=1)}T03:00")
    return command(folder, "forecast", *span, "--out", folder / "forecasts.parquet").wall_s


def _tested(folder: Path, until: date, last: date) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The home's events, and their forecasts by a model that was trained up to a date."""
    from knockon.api import export

    _issued(_trained(folder, until), until + timedelta(days=1), last)
    in_utc = pl.selectors.datetime().dt.convert_time_zone("UTC")
    forecasts = pl.read_parquet(folder / "forecasts.parquet")
    return export("events", home=folder).with_columns(in_utc), forecasts.with_columns(in_utc)


def _print_scores(folder: Path, until: date, last: date) -> None:
    events, forecasts = _tested(folder, until, last)
    print_table(issued.scores(events, forecasts, until + timedelta(days=1)))
    print_table(issued.alarms(events, forecasts))


def accuracy(scratch: Path) -> None:
    _print_scores(_loaded(scratch / "ie", IRELAND, "--tz", "Europe/Dublin"), *IRISH_DAYS)
    _print_scores(_loaded(scratch / "uk", SUMMER), *SUMMER_DAYS)


def operator(scratch: Path) -> None:
    from knockon.home import open_home
    from knockon.warehouse.events import read_estimates

    (scratch / "knockon.toml").write_text("[training]\nmin_days = 5", encoding="utf-8")
    _loaded(
        scratch, DATA / "de-berlin", DATA / "de-berlin-estimates.csv.gz", "--tz", "Europe/Berlin"
    )
    estimates = read_estimates(open_home(scratch), BERLIN_DAYS[0] + timedelta(days=1))
    print_table(issued.against_operator(*_tested(scratch, *BERLIN_DAYS), estimates))


def rivals(scratch: Path) -> None:
    from knockon.api import backtest

    folder = _loaded(scratch, IRELAND, "--tz", "Europe/Dublin")
    table = backtest(until=IRISH_DAYS[0], task="forecast", home=folder).drop("task", "r2")
    errors = table.drop_nulls("mae_s").drop("trains", "chance", "never_heard", "brier")
    told = ["all", "about to start", "under 5 past runs"]
    print_table(errors.filter(pl.col("slice").is_in(told)).sort("slice").to_dicts())
    errors = errors.filter(~pl.col("model").str.starts_with("forecast "))
    sliced = errors.pivot("model", index=["slice", "events"], values="mae_s")
    print_table(sliced.with_columns(errors.filter(model="forecast")["coverage"]).to_dicts())
    silence = table.select("model", "slice", "trains", "chance", "never_heard", "brier")
    print_table(silence.drop_nulls("trains").to_dicts())


def _write_copies(folder: Path, copies: int) -> tuple[Path, Path]:
    """Ireland's whole days under other names: those before the last, and the last."""
    log = pl.read_csv(IRELAND / "log.csv.gz", infer_schema=False)
    day, last = pl.col("service_date"), str(IRISH_DAYS[1])
    for name, days in (("history", day < last), ("new-day", day == last)):
        (folder / name).mkdir(parents=True)
        for copy in range(copies):
            renamed = log.filter(days).with_columns(
                pl.col("train", "station", "run_id") + f"/{copy}"
            )
            renamed.write_csv(folder / name / f"copy-{copy}.csv")
    return folder / "history", folder / "new-day"


def scale(scratch: Path) -> None:
    """Each size's model forecasts the first copy's test days. Then come two whole nights."""
    from knockon.forecast.model import ForecastModel
    from knockon.home import open_home
    from knockon.tracking.serving import serving
    from knockon.warehouse.events import read_events

    first, rows = IRISH_DAYS[0] + timedelta(days=1), []
    start = datetime.combine(first, datetime.min.time(), UTC)
    times = [start + timedelta(minutes=15 * n) for n in range(6 * 96)]
    for copies in (1, COPIES):
        history, new_day = _write_copies(scratch / f"logs-{copies}", copies)
        folder = _loaded(scratch / f"home-{copies}", history, "--tz", "Europe/Dublin")
        home = open_home(_trained(folder, IRISH_DAYS[0]))
        events = read_events(home).filter(pl.col("run_id").str.ends_with("/0"))
        forecasts = serving(home, ForecastModel).forecast(events, times)
        rows += [{"copies": copies} | row for row in issued.scores(events, forecasts, first)]
    print_table(rows)
    nights = {"First": command(folder, "run"), "Next": command(folder, "run", new_day)}
    print_table([{"night": n, "wall_s": c.wall_s, "peak_gb": c.peak_gb} for n, c in nights.items()])


def _crowded(folder: Path) -> dict[str, float]:
    """Copies of the line's trains, each a minute later, until 1,000 are running at once."""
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
    history, _ = _write_copies(scratch / "logs", 2)
    irish = _trained(_loaded(scratch / "ie", history, "--tz", "Europe/Dublin"), IRISH_DAYS[0])
    one_s = min(command(irish, "forecast", "--at", "2025-10-13T17:30").wall_s for _ in range(3))
    folder = _trained(_loaded(scratch / "uk", SUMMER), SUMMER_DAYS[0])
    weeks_s = _issued(folder, date(2017, 8, 10), date(2017, 8, 30))
    times = {
        "One forecast on two copies of Ireland: the whole command": one_s,
        "Three UK weeks, every 15 minutes: the whole command": weeks_s,
    } | _crowded(folder)
    print_table([{"work": work, "seconds": took_s} for work, took_s in times.items()])


BENCHMARKS = {
    "forecast-accuracy": accuracy,
    "forecast-operator": operator,
    "forecast-rivals": rivals,
    "forecast-scale": scale,
    "forecast-speed": speed,
}
