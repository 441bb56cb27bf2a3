"""Each train's risk against long simulated truth, and a simulated plan against real days."""

from datetime import timedelta
from pathlib import Path

from benchmarks.measure import DATA, command, print_table

# Seeds 0 to 10 and 999 served in development.
SEEDS, TRUTH_SEED, TRUTH_DAYS = range(101, 113), 100, 3000
LATER_DAYS = 7


def truth(scratch: Path) -> None:
    """The demo's 60 days on new seeds, fitted, chosen and refitted as on a night."""
    import numpy as np
    import polars as pl

    from knockon.home import open_home
    from knockon.jobs.conflicts import read_running
    from knockon.jobs.ingest import ingest
    from knockon.jobs.simulate import simulate
    from knockon.jobs.train.risk import Window, loaded_trains
    from knockon.risk.cancellations import cancellation_chances, run_counts
    from knockon.risk.quantiles import QUANTILES, observed_quantiles
    from knockon.risk.rehearsal import simulated_arrivals
    from knockon.simulation.demo import demo_scenario

    long = simulated_arrivals(demo_scenario(), TRUTH_DAYS, TRUTH_SEED)
    true, at = observed_quantiles(long.drop_nulls())[1], QUANTILES.index(0.9)
    lost = long.group_by("train").agg(pl.col("delay_s").is_null().mean()).sort("train")["delay_s"]
    rows = []
    for seed in SEEDS:
        simulate(files := scratch / f"files{seed}", seed=seed)
        home = open_home(scratch / f"home{seed}")
        ingest([files / "log.csv", files / "line.csv"], tz="UTC", home=home)
        fit = Window(home, running := read_running(home)).fit(None)
        model, trains = fit.refit(), loaded_trains(home, running)[0]
        served, runs = model.quantiles(trains, model.served), running.recorded
        low, high = model.pool.interval(trains, served)
        found = {
            "served": served[:, at],
            **{
                name: model.quantiles(trains, name)[:, at]
                for name in ("pooled", "forest", "history")
            },
            "one constant": np.quantile(model.arrivals["delay_s"], 0.9),
            "the best constant": np.median(true[:, at]),
        }
        own = run_counts(runs).select(pl.col("cancelled") / pl.col("runs")).to_series()
        rows.append(
            {"seed": seed, "model": model.served}
            | {name: np.abs(p90_s - true[:, at]).mean() for name, p90_s in found.items()}
            | {
                "in the interval": ((low <= true) & (true <= high))[:, at].mean(),
                "gain on the rules": fit.scores.gain(fit.scores.error),
                "cancelled": 100 * (cancellation_chances(trains, runs) - lost).abs().mean(),
                "own rate": 100 * (own - lost).abs().mean(),
                "one rate": 100 * (lost - runs["cancelled"].mean()).abs().mean(),
            }
        )
    print("Mean distance from the true 90th percentile (s), and chance of cancellation (points)\n")
    print_table([*rows, pl.DataFrame(rows).drop("seed", "model").mean().row(0, named=True)])


def rehearsal(scratch: Path) -> None:
    """A log's own timetable, simulated from the days before its last week, against that week."""
    import numpy as np

    from knockon.home import open_home
    from knockon.jobs.ingest import ingest
    from knockon.network.links import Network
    from knockon.risk import rivals
    from knockon.risk.clashes import find_clashes
    from knockon.risk.luck import past_luck
    from knockon.risk.network_rehearsal import affordable_days, rehearse_calls
    from knockon.risk.quantiles import QUANTILES, score
    from knockon.risk.railway import Railway
    from knockon.risk.runs import summarise
    from knockon.risk.schedule import Schedule
    from knockon.warehouse.events import read_events, service_dates
    from knockon.warehouse.meta import railway_zone

    rows = []
    for name, path, zone in (
        ("Ireland", DATA / "ie-rail", "Europe/Dublin"),
        ("UK 2018", DATA / "uk-geml/2018", None),
    ):
        ingest([path], tz=zone, home=(home := open_home(scratch / name)))
        days, settings, zone = service_dates(home), home.settings, railway_zone(home)
        *seen, last = days[-LATER_DAYS - settings.risk.window_days : -LATER_DAYS]
        events = read_events(home, seen[0], last)
        later = summarise(read_events(home, last + timedelta(1)), zone).arrivals
        plan, network = Schedule.of_log(events, zone), Network.learn(events)
        railway = Railway(network, None, plan, settings.risk)
        luck = past_luck(events, network, settings.explain, zone)
        count, clashes = affordable_days(plan, 200), find_clashes(plan, railway)
        simulated, _ = rehearse_calls(plan, railway, clashes, luck, count, 0)
        past, trains = summarise(events, zone).arrivals, simulated.select("train").unique()
        later = later.join(trains, on="train")
        for source, arrivals, predicted in (
            ("simulated", simulated, rivals.history(simulated)(trains)),
            ("own past", past, rivals.history(past)(trains)),
            (
                "one constant",
                past,
                np.tile(np.quantile(past["delay_s"], QUANTILES), (trains.height, 1)),
            ),
        ):
            metrics, delays = score(later, trains["train"], predicted)[0], arrivals["delay_s"]
            rows.append(
                {"data": name, "clashes": clashes.height, "source": source, "later": later.height}
                | {"mean_s": delays.mean(), "p50_s": delays.median(), "p90_s": delays.quantile(0.9)}
                | {"pinball_s": metrics["pinball"], "coverage": metrics["coverage"]}
            )
    print_table(rows)
    _six_copies(scratch / "Ireland")


def _six_copies(home: Path) -> None:
    import polars as pl

    from knockon.jobs.export import export

    today = export("events", since="2025-10-14", until="2025-10-14", home=home)
    one = today.filter(train="A602")
    copies = (one.with_columns(train=pl.lit(f"copy {number}")) for number in range(6))
    today.write_csv(old := home / "today.csv")
    pl.concat([today, *copies]).write_csv(new := home / "copies.csv")
    cost = command(home, "risk", new, "--against", old, "--out", home / "out.csv")
    medians = pl.read_csv(home / "out.csv").filter(change="added")["p50_s"].sort() / 60
    print_table([{"six copies, median minutes": medians.round(1).to_list(), "wall_s": cost.wall_s}])


BENCHMARKS = {"risk-truth": truth, "risk-rehearsal": rehearsal}
