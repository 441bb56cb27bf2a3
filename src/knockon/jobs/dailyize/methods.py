"""The daily-path methods side by side, as MLflow runs."""

import polars as pl

from knockon.dailyize.comparison import Task, compare_methods, method_table
from knockon.dailyize.tables import DailyPaths
from knockon.home import Home
from knockon.progress import stage
from knockon.tracking.runs import tracked

EXPERIMENT = "dailyize"


def compare_and_log(home: Home, paths: DailyPaths) -> pl.DataFrame:
    """`schemas.dailyize.Methods`. Each row is also a run."""
    task = Task(paths.week, paths.pairs, paths.settings, home.settings.training.seed)
    trains = paths.week.candidates.height
    with stage(f"Comparing the ways to group {trains:,} trains"):
        outcomes = compare_methods(task)
    table = method_table(task, outcomes)
    standard = paths.settings.model_dump(include={"window_s", "variable_window", "min_similarity"})
    common = {f"standard_{name}": value for name, value in standard.items()}
    common |= paths.summary.select("route", "week").row(0, named=True)
    for outcome in outcomes if trains else []:
        with tracked(home, EXPERIMENT, outcome.method, paths.week.entries) as run:
            figures = {"trains": trains, "took_s": outcome.took_s, **outcome.verdict.figures}
            run.log(common | {"method": outcome.method} | outcome.params, figures)
            if outcome.study:
                run.log_study("hac", outcome.study)
            if outcome.method == "exact":
                run.log_table("methods", table)
    return table
