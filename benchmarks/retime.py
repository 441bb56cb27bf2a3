"""Retiming: replayed on later days of real logs, and run in the simulator."""

from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

from benchmarks.measure import DATA, command, print_table

if TYPE_CHECKING:
    import polars as pl

    from knockon.retime.program import Floats, Journey
    from knockon.retime.retiming import Retiming

# The weights and quantiles were chosen on days up to these.
LOGS = {
    "Ireland": ("ie-rail", "Europe/Dublin", date(2025, 10, 7)),
    "UK": ("uk-geml/2017-summer", "Europe/London", date(2017, 8, 7)),
}
SEEDS, DAYS = (201, 202, 203), 60
MISPLACED_S = 120
OTHER_WEIGHTS = (5, 300)


def accuracy(scratch: Path) -> None:
    import polars as pl

    from knockon.home import open_home
    from knockon.jobs.retime import retiming_of
    from knockon.selection import Selection
    from knockon.warehouse.events import read_events

    rows, costs = [], []
    for name, (folder, zone, until) in LOGS.items():
        home = open_home(scratch / name)
        command(home.folder, "ingest", DATA / folder, "--tz", zone)
        cost = command(home.folder, "retime", "--until", until)
        costs.append({"log": name, "whole command, s": cost.wall_s, "GB": cost.peak_gb})
        later = read_events(home).filter(pl.col("service_date") > until)
        for method, found in _methods(retiming_of(home, Selection(until=until))).items():
            replayed = found.replayed_on(later)
            own = _changes(replayed.drop_nulls("shift_s"))["stops"]
            rows.append(
                {"log": name, "method": method, "trains": found.trains.height}
                | _changes(replayed)
                | {"retimed trains' stops": own, "gaps broken": _broken(found, replayed)}
            )
    print_table(rows)
    print_table(costs)


def simulated(scratch: Path) -> None:
    """Learnt from 60 days, and run on 60 others with the same draws as the old timetable."""
    import polars as pl

    from knockon.network.links import Network
    from knockon.retime.retiming import Retiming
    from knockon.retime.scenario import retimed
    from knockon.retime.workings import with_workings
    from knockon.settings import Settings
    from knockon.simulation.demo import demo_scenario
    from knockon.simulation.frames import line_of
    from knockon.simulation.simulate import simulate

    def lateness(events: pl.DataFrame, name: str) -> pl.DataFrame:
        late_s = pl.col("delay_s").clip(0).alias(name)
        return with_workings(events, "UTC").with_columns(late_s)

    demo = demo_scenario()
    calls = with_workings(simulate(demo, 7).events, "UTC").filter(~pl.col("is_end"))
    timetables = {"the demo's": demo} | {
        f"times on the way {words}": retimed(demo, calls.with_columns(shift_s=shift_s))
        for words, shift_s in (("too early", -MISPLACED_S), ("too late", MISPLACED_S))
    }
    rows = []
    for name, scenario in timetables.items():
        results: dict[tuple[str, str], list[pl.DataFrame]] = {}
        for seed in SEEDS:
            past, later = (simulate(scenario, DAYS, s).events for s in (seed, seed + 100))
            learnt = Retiming(past, Network.learn(past, line_of(scenario)), Settings(), "UTC")
            for method, found in _methods(learnt).items():
                run = simulate(retimed(scenario, found.shifts), DAYS, seed + 100).events
                after_s = lateness(run, "after_s")["after_s"]
                both = lateness(later, "before_s").with_columns(after_s)
                results.setdefault((method, "simulated"), []).append(both)
                if found is learnt:
                    results.setdefault((method, "replayed"), []).append(found.replayed_on(later))
        rows += [
            {"timetable": name, "method": method, "how": how} | _changes(pl.concat(parts))
            for (method, how), parts in results.items()
        ]
    print_table(rows)


def _methods(found: "Retiming") -> dict[str, "Retiming"]:
    """The program at three weights, and a rule under the same limits."""
    from dataclasses import replace
    from functools import partial

    from knockon.retime.shifts import shifts_of

    methods = {"program": found}
    for weight in OTHER_WEIGHTS:
        policies = found.settings.policies.model_copy(update={"retime_destination_weight": weight})
        settings = found.settings.model_copy(update={"policies": policies})
        methods[f"program, weight {weight}"] = replace(found, settings=settings)
    for name, share in (("median", 0.5), ("lowest tenth", 0.1)):
        methods[f"later by the {name} delay"] = ruled = replace(found)
        rule = partial(_by_usual_delay, share)
        vars(ruled)["points"] = shifts_of(
            found.events, found.runs, found.network, found.settings, rule
        )
    return methods


def _by_usual_delay(share: float, journey: "Journey") -> "Floats":
    import numpy as np

    usual_s = np.quantile(journey.delay_s, share, axis=0) // journey.tick_s * journey.tick_s
    shift_s = usual_s.clip(0, journey.latest_s)
    for _ in shift_s:
        np.minimum.at(shift_s, journey.starts, shift_s[journey.ends] + journey.spare_s)
    return shift_s


def _changes(replayed: "pl.DataFrame") -> dict[str, str]:
    from knockon.retime.replay import lateness

    means = replayed.select(lateness()).row(0, named=True)
    return {
        place: f"{before_s:.1f} to {after_s:.1f} s, {after_s / before_s - 1:+.1%}"
        for place in ("stops", "passes", "destinations")
        for before_s, after_s in [(means[f"{place}_before_s"], means[f"{place}_after_s"])]
    }


def _broken(found: "Retiming", replayed: "pl.DataFrame") -> str:
    """Later days may have trains that the shifts knew nothing of."""
    import polars as pl

    from knockon.retime.gaps import planned_gaps

    gaps = planned_gaps(replayed, found.network, found.settings)
    shift_s = replayed["shift_s"].fill_null(0)
    closer_s = shift_s.gather(gaps["by"]) - shift_s.gather(gaps["event"])
    return f"{gaps.filter(closer_s > pl.col('slack_s')).height} of {gaps.height:,}"


BENCHMARKS = {"retime-accuracy": accuracy, "retime-simulated": simulated}
