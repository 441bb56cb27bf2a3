"""Daily paths: the exact method beside scikit-learn's clusterings, and whole commands timed."""

from pathlib import Path

from benchmarks.measure import DATA, command, print_table

CORRIDORS = {
    name: DATA / "india-corridors" / f"{name}.csv.gz"
    for name in ("delhi-mumbai", "delhi-howrah", "howrah-chennai")
}
FEEDS = {name: DATA / "gtfs" / f"{name}.zip" for name in ("india", "sncf-tgv", "viarail")}


def accuracy(scratch: Path) -> None:
    """Every method on every corridor, and the exact one on the feeds."""
    from knockon.dailyize.comparison import Task, compare_methods, method_table
    from knockon.home import open_home
    from knockon.jobs.dailyize import daily_paths

    home = open_home(scratch)
    rows = []
    for name, file in (CORRIDORS | FEEDS).items():
        paths = daily_paths(home, file, home.settings.dailyize)
        figures = ("week", "trains", "groups", "paths_saved", "proven")
        figures += ("relieved_sections", "mean_freed_s", "longer_sections", "most_longer_s")
        row = {"timetable": name} | paths.summary.select(figures).row(0, named=True)
        row["groups with a free weekday"] = (paths.groups["free_weekdays"] != "").sum()
        row["lone trains"] = paths.shifts.height
        row["helped by a shift"] = paths.shifts["shift_s"].count()
        if name in CORRIDORS:
            task = Task(paths.week, paths.pairs, paths.settings, seed=0)
            print(f"{name}:\n")
            print_table(method_table(task, compare_methods(task)).drop("trains").to_dicts())
        rows.append(row)
    print_table(rows)


def speed(scratch: Path) -> None:
    """The whole command with its printed summary; the best of three."""
    rows = []
    for name, file in (CORRIDORS | FEEDS).items():
        costs = [command(scratch, "dailyize", file, "--out", scratch / "out.csv") for _ in range(3)]
        best = min(costs, key=lambda cost: cost.wall_s)
        rows.append({"timetable": name, "wall_s": best.wall_s, "peak_gb": best.peak_gb})
    print_table(rows)


BENCHMARKS = {"dailyize-accuracy": accuracy, "dailyize-speed": speed}
