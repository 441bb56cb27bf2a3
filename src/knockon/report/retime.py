"""Retiming: the trains that gain most, and where their plan and their running part."""

import polars as pl

from knockon.report import charts
from knockon.report.blocks import Block, Chart, Table, headed
from knockon.report.facts import Facts
from knockon.report.words import count, in_minutes
from knockon.retime.words import held_out_in_words

DRAWN_TRAINS = 12


def blocks(facts: Facts) -> list[Block]:
    stored = facts.tables("retime")
    if "trains" not in stored:
        return []
    drawn = stored["trains"].head(DRAWN_TRAINS)
    return [
        _trains(facts, stored),
        _running(facts, drawn, stored["running"]),
        _moves(facts, stored),
    ]


def _trains(facts: Facts, stored: dict[str, pl.DataFrame]) -> Table:
    columns = {
        "Train": pl.col("train"),
        "Leaves": facts.local("leaves").dt.strftime("%H:%M"),
        "From": facts.station("origin"),
        "To": facts.station("destination"),
        "Days": pl.col("weekdays"),
        "Runs": pl.col("runs"),
        "Late at stops": in_minutes("stops_before_s"),
        "When retimed": in_minutes("stops_after_s"),
        "Added at its end": in_minutes(
            pl.col("destinations_after_s") - pl.col("destinations_before_s")
        ),
    }
    summary = stored["summary"].row(0, named=True)
    note = (
        f"Mean minutes on the days learnt from. The night tries the "
        f"{count(summary['trains'], 'train')} with most lateness, and `knockon retime` tries all. "
        f"{held_out_in_words(summary)}"
    )
    return Table("Trains to retime", note, headed(stored["trains"], columns), shown=5)


def _running(facts: Facts, trains: pl.DataFrame, running: pl.DataFrame) -> Chart:
    views = {}
    for train in trains["train"]:
        steps = running.filter(train=train).select(
            place=_place(facts),
            planned=in_minutes("planned_s"),
            usual=in_minutes("usual_s"),
            retimed=in_minutes(pl.col("planned_s") + pl.col("change_s")),
        )
        places, hover = range(steps.height), "%{text}<br>%{fullData.name}: %{y} min"
        planned = charts.bars(
            places, steps["planned"], hover, charts.PALE_BLUE, name="Planned", text=steps["place"]
        )
        usual = charts.dots(places, steps["usual"], hover, name="Usual", text=steps["place"])
        changed = steps.with_row_index().filter(pl.col("retimed") != pl.col("planned"))
        retimed = charts.dots(
            changed["index"], changed["retimed"], hover, 1, name="Retimed", text=changed["place"]
        )
        retimed["marker"] |= {"symbol": "square-open", "size": 12, "line": {"width": 2}}
        ends = running.filter(train=train).select(
            pl.when(pl.col("activity") == "running").then(facts.station())
        )
        named = ends.with_row_index().drop_nulls()
        x = charts.axis(
            tickvals=named["index"].to_list(),
            ticktext=named.to_series(1).to_list(),
            tickangle=-45,
            showgrid=False,
            zeroline=False,
        )
        views[train] = charts.figure([planned, usual, retimed], x, "Minutes", height=420)
    note = (
        "A named bar is the run to that place, and the bar after it is the stop, if there is one. "
        "Time is lost where the dot is above the bar."
    )
    return Chart("Planned against usual running time", note, views, "Train", wide=True)


def _moves(facts: Facts, stored: dict[str, pl.DataFrame]) -> Table:
    columns = {
        "Train": pl.col("train"),
        "Where": _place(facts),
        "Planned": in_minutes("planned_s"),
        "Usual": in_minutes("usual_s"),
        "Least": in_minutes("least_s"),
        "Usually late by": in_minutes("late_s"),
        "Change": in_minutes("change_s"),
    }
    note = "Minutes. Each train's changes add up to none, so it starts and ends as it does now."
    return Table("Time to move", note, headed(stored["moves"], columns), shown=0)


def _place(facts: Facts) -> pl.Expr:
    return (
        pl.when(pl.col("activity") == "dwell")
        .then(pl.format("Stop at {}", facts.station()))
        .otherwise(pl.format("{} to {}", facts.station("start"), facts.station()))
    )
