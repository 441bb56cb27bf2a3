"""Punctuality: the trend, who and where is late, and cancellations."""

from collections.abc import Sequence
from datetime import date, timedelta

import polars as pl

from knockon.punctuality.words import measure_in_words
from knockon.report import charts
from knockon.report.blocks import Block, Chart, Figure, Note, Section, Table
from knockon.report.corridors import Corridor
from knockon.report.facts import FEW_JUDGED, Facts, Running
from knockon.report.growth import along_the_line
from knockon.report.words import count, in_minutes, minutes, per_cent, period

NEEDS_LOG = "Nothing here yet. Load a running log with actual times: `knockon ingest FILE`."
PUNCTUAL = per_cent(pl.col("punctual") / pl.col("judged")).fill_nan(None)
MEAN_DELAY = in_minutes(pl.col("late_s") / pl.col("arrived")).fill_nan(None)
_SUMMED = pl.col("judged", "arrived", "punctual", "late_s")
UNREPORTED = pl.col("runs") - pl.col("arrived") - pl.col("cancelled") - pl.col("part_cancelled")


def by_day(runs: pl.DataFrame) -> pl.DataFrame:
    return runs.drop("train_class").group_by("service_date").sum().sort("service_date")


def window(runs: pl.DataFrame, last: date, days: int) -> pl.DataFrame:
    return runs.filter(pl.col("service_date").is_between(last - timedelta(days - 1), last))


def measure_of(facts: Facts, runs: pl.DataFrame) -> str:
    public = runs.select(pl.sum("by_public_times") / pl.sum("runs")).item()
    return measure_in_words(facts.settings.measure, public)


def section(facts: Facts, corridors: Sequence[Corridor]) -> Section:
    if (running := facts.running) is None:
        return Section("Punctuality", NEEDS_LOG)
    days = by_day(running.runs).filter(pl.col("service_date") <= running.day)
    recent = running.runs.filter(pl.col("service_date").is_between(running.first, running.day))
    span = period(running.first, running.day)
    blocks: list[Block] = [
        *_trend(days, facts.settings.window_days),
        _hours(facts, running, span),
        _cancellations(days, recent, span),
        *along_the_line(facts, running, corridors, span),
        _stations(facts, running, span),
        _classes(recent, span),
        _days(days),
    ]
    return Section(
        "Punctuality",
        f"Punctual means at most {minutes(facts.settings.punctual_s)} late, "
        f"{measure_of(facts, recent)}. A train is judged where it ends, and a station or an hour "
        "by every call. One with no report is left out. `knockon punctuality` adds the shares "
        "within 1, 3, 5 and 15 minutes.",
        blocks,
    )


def _trend(days: pl.DataFrame, window_days: int) -> list[Chart]:
    if (days := days.filter(pl.col("judged") > 0)).is_empty():
        return []
    views = {
        "Punctual trains": _daily(days, PUNCTUAL, "%", window_days),
        "Mean delay": _daily(days, MEAN_DELAY, " min", window_days),
    }
    note = f"{period(days['service_date'][0], days['service_date'][-1])}."
    return [Chart("Day by day", note, views, "Show", wide=True)]


def _daily(days: pl.DataFrame, value: pl.Expr, unit: str, window_days: int) -> Figure:
    rolled = _SUMMED.rolling_sum_by(
        "service_date", f"{window_days}d", min_samples=min(window_days, 5)
    )
    days = days.with_columns(value=value, usual=days.select(rolled).select(value).to_series())
    size, hover = 4 if days.height > 200 else 8, f"%{{x}}<br>%{{y}}{unit}, of %{{text:,}} trains"
    traces = [
        charts.dots(
            some["service_date"],
            some["value"],
            hover,
            name=name,
            text=some["judged"],
            marker={"color": colour, "symbol": symbol, "size": size},
            cliponaxis=False,
        )
        for some, name, colour, symbol in (
            (days.filter(~FEW_JUDGED), "Each day", charts.BLUE, "circle"),
            (days.filter(FEW_JUDGED), "Few trains logged", charts.GREY, "circle-open"),
        )
        if some.height
    ]
    if days.height > 7:
        hover, stroke = f"%{{y}}{unit} up to %{{x}}", {"color": charts.ORANGE, "width": 2}
        name = f"Over {window_days} days"
        traces.append(
            charts.line(
                days["service_date"], days["usual"], hover, name=name, mode="lines", line=stroke
            )
        )
    scale = {"range": [0, 103]} if unit == "%" else {"rangemode": "tozero"}
    y = charts.axis(ticksuffix=unit) | scale
    return charts.figure(traces, charts.dates_axis(days["service_date"]), y)


def _hours(facts: Facts, running: Running, span: str) -> Chart:
    hours = (
        running.quarters.group_by(hour=facts.local("quarter").dt.hour())
        .agg(_SUMMED.sum())
        .sort("hour")
        .with_columns(share=PUNCTUAL)
    )
    rare = hours.select(FEW_JUDGED).to_series()
    trace = charts.bars(
        hours["hour"],
        hours["share"],
        "From %{x}:00<br>%{y}% punctual, of %{text:,} calls",
        [charts.PALE_BLUE if few else charts.BLUE for few in rare],
        text=hours["judged"],
    )
    x = charts.axis("Planned hour", dtick=3, showgrid=False, zeroline=False, range=[-0.6, 23.6])
    figure = charts.figure([trace], x, charts.axis(ticksuffix="%", range=[0, 100]), height=260)
    pale = " Pale hours have few trains." if rare.any() else ""
    return Chart("By hour", f"Punctual calls, {span}.{pale}", {"": figure})


def _cancellations(days: pl.DataFrame, recent: pl.DataFrame, span: str) -> Block:
    whole, part, runs = recent.select("cancelled", "part_cancelled", "runs").sum().row(0)
    days = days.filter(pl.col("service_date") >= recent["service_date"][0])
    if not whole + part:
        return Note(f"Cancellations: the log marks no train as cancelled, {span}.")
    traces = [
        charts.bars(days["service_date"], days[column], "%{x}<br>%{y}", colour, name=name)
        for column, name, colour in (
            ("cancelled", "Wholly", charts.ORANGE),
            ("part_cancelled", "In part", charts.PALE_BLUE),
        )
    ]
    return Chart(
        "Cancellations",
        f"Of {count(runs, 'train')}, {whole:,} were cancelled and {part:,} in part, {span}.",
        {
            "": charts.figure(
                traces, charts.dates_axis(days["service_date"]), "Trains", barmode="stack"
            )
        },
    )


def _stations(facts: Facts, running: Running, span: str) -> Table:
    rows = running.stations.sort(FEW_JUDGED, PUNCTUAL, "station").select(
        facts.station().alias("Station"),
        pl.col("judged").alias("Calls"),
        PUNCTUAL.alias("Punctual (%)"),
        MEAN_DELAY.alias("Mean delay (min)"),
    )
    note = f"Least punctual first, and those with few calls last, {span}."
    return Table("By station", note, rows, wide=False)


def _run_columns() -> list[pl.Expr]:
    return [
        pl.col("runs").alias("Trains"),
        PUNCTUAL.alias("Punctual (%)"),
        MEAN_DELAY.alias("Mean delay (min)"),
        pl.col("cancelled").alias("Cancelled"),
        pl.col("part_cancelled").alias("Cancelled in part"),
    ]


def _classes(recent: pl.DataFrame, span: str) -> Table:
    classes = recent.drop("service_date").group_by("train_class").sum()
    unclassed = classes["train_class"].is_null().all()
    name = pl.col("train_class").fill_null("All trains" if unclassed else "No class")
    rows = classes.sort(-pl.col("runs"), "train_class").select(name.alias("Class"), *_run_columns())
    hint = " A train_class column in the log would split this." if unclassed else ""
    return Table("By class", f"{span}.{hint}", rows, wide=False)


def _days(days: pl.DataFrame) -> Table:
    rows = days.reverse().select(
        pl.col("service_date").alias("Service date"),
        *_run_columns(),
        UNREPORTED.alias("No report"),
        pl.col("very_late").alias("Over 15 min late"),
    )
    return Table("By day", "Newest first. An early train counts as no delay.", rows, shown=5)
