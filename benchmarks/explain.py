"""`explain` against the simulator's truth, a placebo, and the UK operator's reason codes."""

from __future__ import annotations

from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path
from typing import TYPE_CHECKING

from benchmarks.measure import DATA, command, print_table, seconds

if TYPE_CHECKING:
    import polars as pl

    from knockon.home import Home

SEEDS = (9101, 9102, 9103)  # the method was developed on seeds below 10
DAYS = 100
EVENT = ["run_id", "sequence"]
INCIDENTS_LEFT_OUT = 60


def accuracy(scratch: Path) -> None:
    """From the written log and line files, through `ingest`."""
    import polars as pl

    from knockon.jobs.explain import explain
    from knockon.jobs.simulate import simulate
    from knockon.schemas.explain import TYPES

    judged: dict[str, list[pl.DataFrame]] = {"explain": [], "DBSCAN and KNN": []}
    doubled, cancelled = [], []
    for seed in SEEDS:
        folder = scratch / str(seed)
        simulate(folder / "files", days=DAYS, seed=seed)
        home = _loaded(folder, "UTC", folder / "files/log.csv", folder / "files/line.csv")
        truth = pl.read_csv(folder / "files/truth.csv", infer_schema_length=None)
        judged["explain"].append(_beside(truth, explain(home=home)))
        judged["DBSCAN and KNN"].append(_beside(truth, _papers_types(home)))
        doubled.append(truth.join(_more_than_doubled(home), on=EVENT))
        cancelled.append(_cancellations(home, seed))
    pooled = {method: pl.concat(parts) for method, parts in judged.items()}
    print_table(
        [
            {"method": method, "type": name} | _f1(rows["type"] == name, rows["type_found"] == name)
            for method, rows in pooled.items()
            for name in TYPES
        ]
    )
    rule = pl.concat(doubled)
    true, said = rule["type"] == "primary", rule["doubled"]
    print_table(
        [
            *({"method": method} | _scores(rows) for method, rows in pooled.items()),
            {"method": "delay more than doubled", "F1, primary": _f1(true, said)["F1"]}
            | {"F1, knock-on": _f1(~true, ~said)["F1"]},
        ]
    )
    right = pl.col("by_run_id").eq_missing(pl.col("from_run_id"))
    by_cause = pl.concat(cancelled).group_by("cause").agg(cancellations=pl.len(), right=right.sum())
    print_table(by_cause.sort("cause").to_dicts())


def chance(scratch: Path) -> None:
    """Real weekdays beside their placebo. Only waits and losses of 2 minutes or more count."""
    import polars as pl

    from knockon.network.chance import placebo
    from knockon.network.links import Network
    from knockon.warehouse.events import read_events

    def weekdays(log: str, zone: str, *dates: date) -> pl.DataFrame:
        events = read_events(_loaded(scratch / zone, zone, DATA / log), *dates)
        return events.filter(pl.col("service_date").dt.weekday() <= 5)

    def large_min(part: pl.Expr, events: pl.DataFrame) -> float:
        delayed = events.filter(pl.col("delay_s") >= 60)
        return delayed.select(part.filter(part >= 120).sum()).item() / 60

    ireland = weekdays("ie-rail", "Europe/Dublin", date(2025, 9, 26), date(2025, 10, 14))
    is_origin = pl.col("station") == pl.col("station").first().over("run_id")
    poorer = ireland.filter(~is_origin | (pl.col("train").rank("dense") % 10 == 0))
    logs = {
        "Ireland": ireland,
        "Ireland, whole minutes and a tenth of the origins": poorer.with_columns(
            pl.col("planned", "actual").dt.truncate("1m")
        ),
        "Berlin": weekdays("de-berlin", "Europe/Berlin"),
        "UK": weekdays("uk-geml/2017-summer", "Europe/London"),
    }
    rows, knock_on = [], pl.col("knock_on_s")
    for name, events in logs.items():
        real, moved = _attributed(events, None), _attributed(placebo(events), None)
        real_min, placebo_min = large_min(knock_on, real), large_min(knock_on, moved)
        lost_min = large_min(knock_on + pl.col("primary_s"), real)
        rows.append(
            {"log": name, "days": events["service_date"].n_unique(), "knock-on, min": real_min}
            | {"placebo, min": placebo_min, "ratio": placebo_min / real_min}
            | {"excess, of all lost time": (real_min - placebo_min) / lost_min}
        )
    print_table(rows)
    print(f"Sweden: {Network.learn(weekdays('se-national', 'Europe/Stockholm')).in_words()}\n")


def robustness(scratch: Path) -> None:
    """Poorer logs, and a railway that the method was not developed on."""
    import polars as pl

    from knockon.simulation.demo import demo_scenario
    from knockon.simulation.frames import line_of
    from knockon.simulation.planning import timetabled
    from knockon.simulation.simulate import simulate

    demo = demo_scenario()
    outcome, line = simulate(demo, DAYS, SEEDS[0]), line_of(demo)
    events, actual = outcome.events, pl.col("actual")
    kept = pl.int_range(pl.len()).shuffle(seed=0) % 10 > 0
    logs = {
        "as written": (events, line),
        "no line file": (events, None),
        "no line file, km, class or priority": (
            events.with_columns(
                pl.when(False).then(pl.col("km", "train_class", "priority")).name.keep()
            ),
            None,
        ),
        "whole minutes": (events.with_columns(actual.dt.truncate("1m")), line),
        "a tenth of times missing": (events.with_columns(pl.when(kept).then(actual)), line),
        "no departures": (events.filter(pl.col("kind") != "departure"), line),
    }
    rows = [{"log": name} | _by_pair(outcome.truth, *log) for name, log in logs.items()]
    # The new timings do not allow for the demo's turnarounds and connections.
    trains = [replace(train, formed_by=None, waits_for=frozenset()) for train in demo.trains]
    extra = [
        replace(train, name=f"X{train.name}", departure_s=train.departure_s + 5400)
        for train in trains[:14]
    ]
    rules = replace(demo.rules, headway_s=180, clearing_s=90, priority_weight=10)
    busy = timetabled(replace(demo, trains=(*trains, *extra), rules=rules))
    outcome = simulate(busy, DAYS, SEEDS[0])
    name = "40 trains a day, other signalling"
    print_table([*rows, {"log": name} | _by_pair(outcome.truth, outcome.events, line)])


def roots(scratch: Path) -> None:
    """Leave out the incident that a chain is traced to, and see if the chain goes."""
    import polars as pl

    from knockon.simulation.demo import demo_scenario
    from knockon.simulation.frames import line_of
    from knockon.simulation.simulate import simulate

    demo, seed = demo_scenario(), SEEDS[0]
    outcome = simulate(demo, DAYS, seed)
    steps = _attributed(outcome.events, line_of(demo)).filter(pl.col("delay_s") >= 60)
    others = steps.filter(pl.col("run_id") != pl.col("root_run_id"))
    root = ["root_run_id", "root_sequence"]
    chains = (
        others.group_by(root)
        .agg(pl.len(), pl.col("service_date").min())
        .sort(-pl.col("len").cast(pl.Int64), *root)
        .head(INCIDENTS_LEFT_OUT)
        .join(outcome.truth.select(*EVENT, "incident"), left_on=root, right_on=EVENT, how="left")
    )
    halved = []
    for run_id, sequence, _, day, incident in chains.iter_rows():
        without = [incident] if incident else []
        spared = simulate(demo, 3, seed, first_date=day - timedelta(1), without=without).events
        chain = others.filter(root_run_id=run_id, root_sequence=sequence).join(spared, on=EVENT)
        halved += (chain["delay_s_right"] <= chain["delay_s"] / 2).to_list()
    print_table(
        [
            {
                "longest chains": chains.height,
                "with a true incident at the root": chains["incident"].count(),
                "delayed events of other trains": len(halved),
                "at least halved without it": sum(halved) / len(halved),
            }
        ]
    )


def reason_codes(scratch: Path) -> None:
    """Codes that speak of congestion or of something earlier suggest knock-on delay."""
    import polars as pl
    from sklearn.metrics import roc_auc_score

    from knockon.jobs.explain import explanation
    from knockon.warehouse.events import cause_names, read_events

    home = _loaded(scratch, "Europe/London", DATA / "uk-geml", DATA / "uk-geml-reference.xml.gz")
    text = pl.col("cause").replace_strict(cause_names(home), default=None)
    knock_on = text.str.contains("congestion|earlier|late running|in front")
    coded = read_events(home).group_by("run_id").agg(pl.col("cause").drop_nulls().last())
    held = pl.col("type").is_in(["other_train", "both"])
    rows, explained = [], explanation(home)
    for method, found in (("explain", explained.events), ("DBSCAN and KNN", _papers_types(home))):
        runs = (
            found.group_by("run_id")
            .agg(held=held.any(), share=held.mean())
            .join(coded.select("run_id", label=knock_on & ~text.str.contains("journey")), "run_id")
            .drop_nulls()
        )
        rows.append(
            {"method": method, "coded runs": runs.height, "coded knock-on": runs["label"].mean()}
            | {"found held": runs["held"].mean(), "agree": (runs["label"] == runs["held"]).mean()}
            | _f1(runs["label"], runs["held"])
            | {"AUC": float(roc_auc_score(runs["label"], runs["share"]))}
        )
    print_table(rows)
    print_table(explained.causes.head(8).to_dicts())
    print_table(explained.summary.to_dicts())


def speed(scratch: Path) -> None:
    from knockon.jobs import network
    from knockon.jobs.explain import nightly

    home = _loaded(scratch, "Europe/Dublin", DATA / "ie-rail")
    whole = command(home.folder, "explain", "--out", scratch / "explained.csv")
    print_table(
        [
            {"work": "the command, learning the network", "s": whole.wall_s, "GB": whole.peak_gb},
            {"work": "the night's network", "s": seconds(lambda: network.nightly(home))},
            {"work": "the night's explain, with its placebo", "s": seconds(lambda: nightly(home))},
        ]
    )


def _loaded(folder: Path, zone: str, *paths: Path) -> Home:
    from knockon.home import open_home

    command(folder, "ingest", *paths, "--tz", zone)
    return open_home(folder)


def _papers_types(home: Home) -> pl.DataFrame:
    """It names the train ahead but no minutes, so it is given all the growth in delay."""
    import polars as pl

    from knockon.network.delay_types import DelayTypes
    from knockon.network.graph import event_graph
    from knockon.warehouse.events import read_events

    graph = event_graph(read_events(home))
    held = pl.col("type").is_in(["other_train", "both"])
    grown_s = (pl.col("delay_s") - pl.col("previous_delay_s").fill_null(0).clip(0)).clip(0)
    typed = DelayTypes.fit(graph, home.settings.next_event).typed(graph)
    return typed.with_columns(
        by_run_id=pl.when(held).then(pl.col("run_id").gather("ahead")), knock_on_s=grown_s * held
    ).drop_nulls("type")


def _more_than_doubled(home: Home) -> pl.DataFrame:
    """The simplest rule for a primary delay, which looks at no other train."""
    import polars as pl

    from knockon.warehouse.events import read_events

    before_s = pl.col("delay_s").shift().over("run_id").fill_null(0).clip(0)
    return read_events(home).select(*EVENT, doubled=pl.col("delay_s") > 2 * before_s)


def _cancellations(home: Home, seed: int) -> pl.DataFrame:
    """Each true cancellation, with the run that `explain` says it came from."""
    import polars as pl

    from knockon.jobs.explain import explain
    from knockon.simulation.demo import demo_scenario
    from knockon.simulation.simulate import simulate

    found = explain(table="trees", home=home).filter(pl.col("cancelled_s") > 0)
    return simulate(demo_scenario(), DAYS, seed).cancellations.join(found, on="run_id", how="left")


def _attributed(events: pl.DataFrame, line: pl.DataFrame | None) -> pl.DataFrame:
    import polars as pl

    from knockon.explain.attribution import attribute
    from knockon.network.links import Network
    from knockon.settings.explain import ExplainSettings

    delay_s = (pl.col("actual") - pl.col("planned")).dt.total_seconds().cast(pl.Int32)
    events = events.with_columns(delay_s=delay_s)
    return attribute(events, Network.learn(events, line), ExplainSettings(), 60).steps


def _beside(truth: pl.DataFrame, found: pl.DataFrame) -> pl.DataFrame:
    columns = [*EVENT, "type", "by_run_id", "knock_on_s"]
    return truth.select(columns).join(found.select(columns), on=EVENT, suffix="_found")


def _f1(true: pl.Series, said: pl.Series) -> dict[str, object]:
    right, trues, saids = (int(flags.sum()) for flags in (true & said, true, said))
    return {
        "cases": trues,
        "precision": right / max(saids, 1),
        "recall": right / trues,
        "F1": 2 * right / (trues + saids),
    }


def _scores(rows: pl.DataFrame) -> dict[str, object]:
    """A minute is right if it is given at the right event, to the right train."""
    import polars as pl

    primary, said_primary = rows["type"] == "primary", rows["type_found"] == "primary"
    held, said_held = (rows[name].is_in(["other_train", "both"]) for name in ("type", "type_found"))
    right = rows.filter(pl.col("by_run_id") == pl.col("by_run_id_found"))
    right_s = right.select(pl.min_horizontal("knock_on_s", "knock_on_s_found").sum()).item()
    return {
        "F1, primary": _f1(primary, said_primary)["F1"],
        "F1, knock-on": _f1(~primary, ~said_primary)["F1"],
        "F1, held by another train": _f1(held, said_held)["F1"],
        "true minutes given to the right train": right_s / rows["knock_on_s"].sum(),
        "given minutes that are right": right_s / rows["knock_on_s_found"].sum(),
    }


def _by_pair(
    truth: pl.DataFrame, events: pl.DataFrame, line: pl.DataFrame | None
) -> dict[str, object]:
    """Minutes are matched by pair of runs, as a poor log may lack the event itself."""
    import polars as pl

    found = _attributed(events, line).filter(pl.col("delay_s") >= 60)
    pair = ["run_id", "by_run_id"]
    true, said = (rows.group_by(pair).agg(pl.col("knock_on_s").sum()) for rows in (truth, found))
    right_s = true.join(said, pair).select(pl.min_horizontal("^knock_on_s.*$").sum()).item()
    return {
        "F1, primary": _scores(_beside(truth, found))["F1, primary"],
        "true minutes given to the right train": right_s / true["knock_on_s"].sum(),
        "given minutes that are right": right_s / said["knock_on_s"].sum(),
    }


BENCHMARKS = {
    "explain-accuracy": accuracy,
    "explain-chance": chance,
    "explain-robustness": robustness,
    "explain-roots": roots,
    "explain-reason-codes": reason_codes,
    "explain-speed": speed,
}
