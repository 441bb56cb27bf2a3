"""The whole nightly flow: on the demo, on Ireland, and on a busy machine."""

import os
import subprocess
import sys
from pathlib import Path

import polars as pl

from benchmarks.measure import DATA, command, print_table

IRISH_DAY = "2025-10-14"


def _night(home: Path, *arguments: object) -> dict[str, float]:
    cost = command(home, "run", *arguments, "--out", "-")
    steps = pl.read_csv(cost.out.encode())
    for step in ("next-event", "forecast", "risk"):
        print(f"- {home.name}, {step}: {steps.filter(step=step)['summary'].item()}")
    took = dict(steps.filter(outcome="done").select("step", "took_s").rows())
    return took | {"whole command, s": cost.wall_s, "peak memory, GB": cost.peak_gb}


def _print(nights: dict[str, dict[str, float]]) -> None:
    print()
    steps = dict.fromkeys(step for took in nights.values() for step in took)
    print_table(
        [
            {"step": step} | {night: round(took.get(step, 0), 1) for night, took in nights.items()}
            for step in steps
        ]
    )


def ireland(scratch: Path) -> None:
    rows = pl.read_csv(DATA / "ie-rail" / "log.csv.gz", infer_schema=False)
    day = pl.col("service_date")
    rows.filter(day < IRISH_DAY).write_csv(history := scratch / "history.csv")
    rows.filter(day == IRISH_DAY).write_csv(new_day := scratch / "new-day.csv")
    home = scratch / "ireland"
    first = _night(home, history, "--tz", "Europe/Dublin")
    _print({"first night": first, "next night": _night(home, new_day)})


def busy_machine(scratch: Path) -> None:
    """`train` on 20 simulated days, alone and while another program fills every core."""
    command(scratch, "simulate", "--out", files := scratch / "files", "--days", 20)
    took_s = {}
    for name, spinners in (("idle", 0), ("every core busy", os.cpu_count() or 1)):
        command(home := scratch / name, "ingest", files, "--tz", "UTC")
        spinning = [subprocess.Popen([sys.executable, "-c", "while 1: 0"]) for _ in range(spinners)]
        try:
            took_s[name] = command(home, "train").wall_s
        finally:
            for process in spinning:
                process.kill()
                process.wait()
    print_table([took_s | {"ratio": took_s["every core busy"] / took_s["idle"]}])


def commands(scratch: Path) -> None:
    help_s = min(command(scratch, "--help").wall_s for _ in range(5))
    demo_s = command(scratch / "demo", "demo").wall_s
    print_table([{"knockon --help, s": help_s, "knockon demo, s": demo_s}])


BENCHMARKS = {
    "commands": commands,
    "busy-machine": busy_machine,
    "nightly-ireland": ireland,
}
