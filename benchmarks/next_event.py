"""The next-event model: its error beside its rivals and baselines, and its time."""

from datetime import date
from pathlib import Path

from benchmarks.measure import DATA, command, print_table

SUMMER = DATA / "uk-geml" / "2017-summer"
TRAINED_UNTIL = date(2017, 8, 9)
# What each limit on the data costs, and how far the seed alone moves the error.
VARIANTS = {
    "the defaults": "",
    "seed = 1": "[training]\nseed = 1",
    "window_days = 14": "[next_event]\nwindow_days = 14",
    "window_days = 4": "[next_event]\nwindow_days = 4",
    "max_rows = 35000": "[next_event]\nmax_rows = 35000",
}


def _loaded(folder: Path, source: Path = SUMMER) -> Path:
    command(folder, "ingest", source)
    return folder


def accuracy(scratch: Path) -> None:
    from knockon.home import open_home
    from knockon.jobs.backtest import next_event

    table = next_event.backtest(open_home(_loaded(scratch)), TRAINED_UNTIL)
    print_table(
        [
            {
                "model": row["model"],
                "MAE (min)": f"{row['mae_s'] / 60:.3f}",
                "95% interval": f"{row['mae_low_s'] / 60:.3f} to {row['mae_high_s'] / 60:.3f}",
                "RMSE (min)": f"{row['rmse_s'] / 60:.3f}",
                "R²": f"{row['r2']:.4f}",
                "gain from propagation (s)": None
                if row["gain_s"] is None
                else "{gain_s:+.2f} ({gain_low_s:+.2f} to {gain_high_s:+.2f})".format(**row),
            }
            for row in table.iter_rows(named=True)
        ]
    )


def _trained(folder: Path, until: date | None, settings: str = "") -> dict[str, object]:
    from knockon.home import open_home
    from knockon.jobs.train import next_event
    from knockon.warehouse.results import read_result

    (folder / "knockon.toml").write_text(settings, encoding="utf-8")
    next_event.train(home := open_home(folder), until)
    scores = read_result(home, "next_event_scores")
    errors = {name: f"{mae_s / 60:.3f}" for name, mae_s in scores["model", "mae_s"].iter_rows()}
    return {"test events": scores["events"][0]} | errors


def limits(scratch: Path) -> None:
    folder = _loaded(scratch)
    print_table(
        [
            {"settings": name} | _trained(folder, TRAINED_UNTIL, text)
            for name, text in VARIANTS.items()
        ]
    )


def other_logs(scratch: Path) -> None:
    logs = {
        "uk-geml": date(2018, 9, 30),
        "it-bologna": date(2018, 2, 15),
        "fi-ic27": None,
    }
    print_table(
        [
            {"log": name, "trained to": until}
            | _trained(_loaded(scratch / name, DATA / name), until)
            for name, until in logs.items()
        ]
    )


BENCHMARKS = {
    "next-event-accuracy": accuracy,
    "next-event-limits": limits,
    "next-event-other-logs": other_logs,
}
