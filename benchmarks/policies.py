"""Mitigation measures: the advice against the simulator, the fits on real logs, and speed."""

from pathlib import Path

from benchmarks.measure import DATA, command, print_table, seconds

# None of these was used in development.
SEEDS = (201, 202, 203, 204, 205)
DAYS, SHORT_DAYS = 60, 14
TOP = 5


def accuracy(scratch: Path) -> None:
    _against_the_simulator()
    _on_held_out_days(scratch)


def _against_the_simulator() -> None:
    from dataclasses import replace

    import polars as pl

    from knockon.network.links import Network
    from knockon.policies.advice import Advice
    from knockon.policies.costs import Costs
    from knockon.policies.meets import meets_of
    from knockon.policies.trial import agreement
    from knockon.retime.retiming import Retiming
    from knockon.settings import Settings
    from knockon.simulation.demo import demo_scenario
    from knockon.simulation.frames import line_of
    from knockon.simulation.simulate import simulate

    held = pl.col("simulated_ratio").is_between("bc_low", "bc_high").mean()
    scenario, scores, trials, meets = demo_scenario(), [], [], []
    for seed in SEEDS:
        events = simulate(scenario, DAYS, seed).events
        network = Network.learn(events, line := line_of(scenario))
        retiming = Retiming(events, network, Settings(), "UTC")
        advice = Advice(events, line, network, Costs.shipped(), Settings(), {}, retiming)
        trials.append(trial := advice.trial(scenario, DAYS, seed))
        meets.append(meets_of(advice.rows, line))
        newest = events.filter(pl.col("service_date").rank("dense", descending=True) <= SHORT_DAYS)
        short = replace(advice, events=newest, network=Network.learn(newest, line), retiming=None)
        for name, learnt in (("pooled", advice), ("clustered", advice), ("pooled", short)):
            ranked = (
                learnt.appraisals[name]
                .singly.join(trial.select("description", "^simulated_.*$"), "description")
                .rename({"saved_minutes": f"{name}_minutes"})
            )
            true = pl.col("simulated_minutes")
            picked = true.top_k_by(f"{name}_minutes", TOP).sum() / true.top_k(TOP).sum()
            shares = ranked.select(
                picked.alias("share of the best five's saving"),
                (TOP * true.mean() / true.top_k(TOP).sum()).alias("of five at random"),
                held.alias("intervals that hold the simulated ratio"),
            )
            row = {"estimator": name, "days": learnt.days, "seed": seed, "measures": ranked.height}
            scores.append(row | agreement(ranked, name) | shares.row(0, named=True))
    print_table(sorted(scores, key=lambda row: (row["estimator"], row["days"]), reverse=True))
    by_kind = (
        pl.concat(trials)
        .group_by("policy")
        .agg(pl.col("^.*_minutes$").mean().round(2), pl.len(), held=held)
    )
    print_table(by_kind.sort("simulated_minutes", descending=True).to_dicts())

    def miss(predicted: pl.Expr, observed: str) -> pl.Expr:
        return (predicted - pl.col(observed)).abs().mean()

    errors = pl.concat(meets).select(
        meets=pl.len(),
        waiting_mae_s=miss(pl.col("predicted_waiting_s"), "waiting_after_s"),
        if_unchanged_s=miss(pl.col("waiting_before_s").clip(0), "waiting_after_s"),
        total_mae_s=miss(pl.col("predicted_total_s"), "observed_total_s"),
        if_none_passed_on_s=miss(pl.col("passing_before_s").clip(0), "observed_total_s"),
    )
    print_table(errors.to_dicts())


def _on_held_out_days(scratch: Path) -> None:
    """Two years of UK logs, with the default window and with all of them."""
    import polars as pl

    from knockon.home import open_home
    from knockon.jobs.policies import policies

    command(scratch, "ingest", DATA / "uk-geml", "--tz", "Europe/London")
    rows = []
    for window, settings in (("default", ""), ("all", _NO_WINDOW)):
        (scratch / "knockon.toml").write_text(settings)
        fits = policies(table="fits", home=open_home(scratch)).drop_nulls("mad_s")
        shown = fits.select("estimator", "cluster", "sections", "r2", pl.col("^.*_s$").round(1))
        rows += [{"window": window} | row for row in shown.to_dicts()]
    print_table(rows)


_NO_WINDOW = "[policies]\nwindow_days = 1000\nwindow_events = 10_000_000\n"


def speed(scratch: Path) -> None:
    from functools import partial

    from knockon.home import open_home
    from knockon.jobs.policies import nightly
    from knockon.tracking.runs import tracked

    summer, demo, uk = (open_home(scratch / name) for name in ("summer", "demo", "uk"))
    command(summer.folder, "ingest", DATA / "uk-geml/2017-summer", "--tz", "Europe/London")
    command(demo.folder, "simulate", "--out", scratch)
    command(demo.folder, "ingest", scratch / "line.csv", scratch / "log.csv", "--tz", "UTC")
    rows: list[dict[str, object]] = []
    for name, home in (("reference set", summer), ("demo", demo)):
        with tracked(home, "earlier step", "makes MLflow's database, as in the flow"):
            pass
        rows.append({"work": f"nightly step, {name}", "s": seconds(partial(nightly, home))})
    command(uk.folder, "ingest", DATA / "uk-geml", "--tz", "Europe/London")
    for window, settings in (("default window", ""), ("no window", _NO_WINDOW)):
        uk.settings_file.write_text(settings)
        cost = command(uk.folder, "policies")
        work = f"whole command, two years of UK logs, {window}"
        rows.append({"work": work, "s": cost.wall_s, "GB": cost.peak_gb})
    print_table(rows)


BENCHMARKS = {"policy-accuracy": accuracy, "policy-speed": speed}
