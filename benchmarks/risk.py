"""Conflicts, delay distributions and the study of Shih et al."""

import os
from datetime import date
from pathlib import Path

from benchmarks.measure import DATA, command, print_table, seconds

TEST_DAYS = 28
ORIGINS = 5


def accuracy(scratch: Path) -> None:
    """Fitted as a night would, then scored on the following dates without a refit."""
    import polars as pl

    from knockon.home import open_home
    from knockon.jobs.ingest import ingest
    from knockon.jobs.simulate import simulate

    simulate(scratch / "files", days=120)
    sources = {
        "UK summer 2017": [DATA / "uk-geml/2017-summer"],
        "UK 2018": [DATA / "uk-geml/2018"],
        "Italy": [DATA / "it-bologna"],
        "Demo (simulated)": [scratch / "files/log.csv", scratch / "files/line.csv"],
    }
    homes = {name: open_home(scratch / name) for name in sources}
    results = {}
    for name, paths in sources.items():
        ingest(paths, tz="UTC" if "Demo" in name else None, home=homes[name])
        results[name] = _rolling(homes[name], until=date(2017, 8, 9) if "summer" in name else None)
    print_table([{"data": name, **_served(models)} for name, models in results.items()])

    rivals = []
    for name, models in results.items():
        scores = pl.concat(model.scores for model in models)
        means = _weighted("pinball_s", "mad_s", "rmse_s", "coverage")
        for row in scores.group_by("model").agg(means).sort("pinball_s").to_dicts():
            rivals.append({"data": name, **row})
    print_table(rivals)

    calibration = []
    for name in ("UK summer 2017", "UK 2018"):
        rows = pl.concat(m.calibration.join(m.scores.head(1), on="model") for m in results[name])
        shares = rows.group_by("quantile").agg(_weighted("coverage")).sort("quantile").rows()
        calibration.append({"data": name, **{f"{q:.0%}": f"{share:.2f}" for q, share in shares}})
    print_table(calibration)

    windows = {days: _rolling(homes["UK 2018"], days) for days in (14, 126)}
    windows[homes["UK 2018"].settings.risk.window_days] = results["UK 2018"]
    print_table([{"window_days": days, **_served(windows[days])} for days in sorted(windows)])


def thin_histories(scratch: Path) -> None:
    """Ireland's last days, for the trains with under five arrivals before them."""
    from dataclasses import replace

    import polars as pl

    from knockon.evaluation.days import on_days
    from knockon.evaluation.metrics import mean_interval
    from knockon.home import open_home
    from knockon.jobs.conflicts import read_running
    from knockon.jobs.train.risk import Window
    from knockon.risk import rivals
    from knockon.risk.rules import HISTORY, scorecard

    command(scratch, "ingest", DATA / "ie-rail", "--tz", "Europe/Dublin")
    window = Window(home := open_home(scratch), read_running(home))
    model = window.fit({"penalties": rivals.SLIGHT_PENALTIES}).model
    known = model.arrivals.filter(pl.len().over("train") >= 5)
    thin = on_days(window.arrivals, window.split.test).join(known, on="train", how="anti")
    losses = scorecard(model, window.trains, thin).losses
    alone = scorecard(replace(model, paths=rivals.NO_PATHS, _fitted={}), window.trains, thin).losses
    losses = losses.with_columns(alone[HISTORY].alias("history without daily paths"))
    rows = []
    for name in losses.columns[1:]:
        extra_s, low_s, high_s = mean_interval(losses, pl.col(name) - pl.col(HISTORY))
        above = f"{extra_s:.1f} ({low_s:.1f} to {high_s:.1f})"
        rows.append({"model": name, "pinball_s": losses[name].mean(), "above history": above})
    print(f"{thin.height} arrivals, {window.split.test[0]} to {window.split.test[-1]}\n")
    print_table(rows)


def _rolling(home, window_days=None, until=None):
    from knockon.evaluation.days import on_days, split_days
    from knockon.jobs.train.risk import loaded_trains
    from knockon.risk.model import choose_model
    from knockon.risk.penalties import search_penalties
    from knockon.risk.runs import summarise
    from knockon.warehouse.events import read_events, service_dates
    from knockon.warehouse.meta import railway_zone

    days, settings = service_dates(home), home.settings
    first, last = settings.risk.window_days, len(days) - TEST_DAYS
    count = min(ORIGINS, (last - first) // TEST_DAYS + 1)
    ends = [first + (last - first) * step // max(count - 1, 1) for step in range(count)]
    models = []
    for end in [days.index(until) + 1] if until else ends:
        window = days[max(0, end - (window_days or first)) : end + TEST_DAYS]
        running = summarise(read_events(home, window[0], window[-1]), railway_zone(home))
        split = split_days(
            running.arrivals["service_date"].unique(), settings.training, days[end - 1]
        )
        at_fit, trains = (loaded_trains(home, running, d)[0] for d in (split.fit, split.seen))
        penalties, _ = search_penalties(on_days(running.arrivals, split.fit), at_fit, 0)
        models.append(choose_model(running.arrivals, split, at_fit, trains, penalties, 0))
    return models


def _weighted(*columns):
    import polars as pl

    return (pl.col(*columns) * pl.col("arrivals")).sum() / pl.col("arrivals").sum()


def _served(models):
    import polars as pl

    served = pl.concat(model.scores.head(1) for model in models)
    coverage, pinball_s = served.select(_weighted("coverage", "pinball_s")).row(0)
    return {
        "periods": served.height,
        "arrivals": served["arrivals"].sum(),
        "served": ", ".join(served["model"].unique().sort()),
        "within the 90th percentile": f"{coverage:.1%}",
        "by period": " ".join(f"{share:.0%}" for share in served["coverage"]),
        "pinball_s": pinball_s,
    }


def study(scratch: Path) -> None:
    from knockon.home import open_home
    from knockon.jobs.study import study_tables

    tables = {}
    workers = os.cpu_count() or 1
    took_s = seconds(lambda: tables.update(study_tables(open_home(scratch), workers=workers)))
    for name in ("accuracy", "rivals", "tail"):
        print_table(tables[name].to_dicts())
    print_table([{"work": f"The whole study, {workers} processes", "seconds": took_s}])


def speed(scratch: Path) -> None:
    _lasso_beside_scikit_learn()
    _conflicts_and_nights(scratch)


def _lasso_beside_scikit_learn() -> None:
    import numpy as np
    from sklearn.linear_model import QuantileRegressor
    from sklearn.preprocessing import PolynomialFeatures, scale

    from knockon.evaluation.metrics import pinball
    from knockon.risk.lasso import LassoQuantileRegressor

    random, quantile, alpha = np.random.default_rng(0), 0.9, 1e-3
    features = random.gamma(2, 1, (10_000, 3))
    delays = features @ [1, 2, 3] + random.gamma(2, 1 + features[:, 0])
    terms = scale(PolynomialFeatures(2, include_bias=False).fit_transform(features))
    rows = []
    for solver in (
        QuantileRegressor(quantile=quantile, alpha=alpha),
        LassoQuantileRegressor(quantile, alpha=alpha, degree=1, standardize=False),
    ):
        took_s = seconds(lambda solver=solver: solver.fit(terms, delays), repeats=2)
        loss = pinball(delays, solver.predict(terms), quantile) + alpha * np.abs(solver.coef_).sum()
        rows.append(
            {
                "10,000 rows, 9 terms": type(solver).__name__,
                "seconds": took_s,
                "times faster": rows[0]["seconds"] / took_s if rows else 1.0,
                "objective": f"{loss:.12f}",
            }
        )
    print_table(rows)


def _conflicts_and_nights(scratch: Path) -> None:
    from knockon.home import open_home
    from knockon.jobs.conflicts import conflicts
    from knockon.jobs.ingest import ingest
    from knockon.jobs.risk import nightly
    from knockon.warehouse.connection import writing

    plan = _plan_of_200(scratch / "plan.csv")
    took = {
        "conflicts(), 200 trains": seconds(lambda: conflicts(plan, home=scratch), repeats=2),
        "knockon conflicts, 200 trains": command(scratch, "conflicts", plan).wall_s,
    }
    home = open_home(scratch / "summer")
    ingest([DATA / "uk-geml/2017-summer"], home=home)
    with writing(home) as db:
        db.execute("CREATE TABLE last_day AS FROM events WHERE service_date = '2017-08-31'")
        db.execute("DELETE FROM events WHERE service_date = '2017-08-31'")
    took["The first night, with tuning"] = seconds(lambda: nightly(home))
    with writing(home) as db:
        db.execute("INSERT INTO events FROM last_day")
    took["A night with one new day"] = seconds(lambda: nightly(home))
    print_table([{"work": work, "seconds": took_s} for work, took_s in took.items()])


def _plan_of_200(file: Path) -> Path:
    import numpy as np

    random = np.random.default_rng(0)
    rows = ["train,priority,from_km,to_km,departure,run_minutes,departure_flex_minutes"]
    for train in range(200):
        kind, minute, origin = random.integers(3), random.integers(1440), train % 2 * 200
        rows.append(
            f"{train},{kind + 1},{origin},{200 - origin},{minute // 60}:{minute % 60:02},"
            f"{(130, 170, 210)[kind]},{(30, 90, 180)[kind]}"
        )
    file.write_text("\n".join(rows))
    return file


BENCHMARKS = {
    "risk-accuracy": accuracy,
    "risk-thin-histories": thin_histories,
    "risk-study": study,
    "risk-speed": speed,
}
