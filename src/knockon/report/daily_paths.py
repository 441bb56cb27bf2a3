"""Daily paths: groups of non-daily trains, their free weekdays, and shifts that would add more."""

from typing import Any

import polars as pl

from knockon.dailyize.freed import FREED_S, freed_in_words, time_freed
from knockon.report import charts
from knockon.report.blocks import Block, Chart, Note, Section, Table, headed
from knockon.report.facts import Facts
from knockon.report.group_graphs import group_graphs
from knockon.report.words import clock, count, day_name, in_minutes, spoken

TITLE = "Daily paths"
WEEKDAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
STATES = {"blocked": charts.PALE_GREY, "taken": charts.PALE_BLUE, "free": "#a9dcbf"}
DRAWN_GROUPS, GRID_GROUPS, LISTED_SECTIONS = 56, 14, 500


def section(facts: Facts) -> Section:
    stored = facts.tables("dailyize")
    if "summary" not in stored:
        usually = "It needs a timetable, or a week of running, with non-daily trains."
        return Section(TITLE, facts.needs("dailyize", usually))
    summary = stored["summary"].row(0, named=True)
    blocks: list[Block] = []
    if (groups := stored.get("groups")) is not None:
        blocks += [
            group_graphs(facts, groups.head(DRAWN_GROUPS), stored["paths"], stored["trains"]),
            _grid(groups.head(DRAWN_GROUPS), stored["days"]),
            _groups(facts, groups),
        ]
    if "shifts" in stored:
        blocks.append(_shifts(stored["shifts"]))
    if "sections" in stored:
        blocks.append(_sections(facts, stored["sections"]))
    if "methods" in stored and stored["methods"].height:
        blocks.append(_methods(stored["methods"]))
    if summary["stops_only"]:
        note = "The timetable lists stops only: a passing train may hold a slot that looks free."
        blocks.insert(0, Note(note, caution=True))
    return Section(TITLE, _lead(facts, summary), blocks)


def freed(facts: Facts) -> str:
    """From the sections, since format 1 kept no sum of them."""
    return freed_in_words(time_freed(facts.results["dailyize_sections"]).row(0, named=True))


def _lead(facts: Facts, summary: dict[str, Any]) -> str:
    week = (
        f" This is for the week of {day_name(summary['week'], False)}." if summary["week"] else ""
    )
    if not summary["groups"]:
        return f"None of the {count(summary['trains'], 'non-daily train')} can share a path.{week}"
    proof = ""
    if summary["proven"]:
        proof = " It is proven that no grouping saves more."
    elif summary["gap"] is not None:
        proof = f" At most {summary['gap']:,} more could be saved."
    idea = "Trains that run at about the same time on different days can share a path."
    saving = (
        f"{count(summary['grouped_trains'], 'non-daily train')} could share "
        f"{count(summary['groups'], 'daily path')}, which saves {summary['paths_saved']:,}."
    )
    return f"{idea} {saving}{proof} {freed(facts)}{week}"


def _grid(groups: pl.DataFrame, days: pl.DataFrame) -> Chart:
    state = pl.col("state")
    days = days.sort("weekday").with_columns(
        level=state.replace_strict(list(STATES), range(len(STATES))),
        label=pl.when(state == "taken")
        .then(pl.col("train").str.replace(r" \(\d+\)$", "").str.slice(-6))
        .otherwise(state.replace({"blocked": "·"})),
        story=pl.when(state == "free")
        .then(pl.lit("free for a new train"))
        .otherwise(pl.concat_str(state, pl.lit(" by ") + pl.col("train"), ignore_nulls=True)),
    )
    weeks = groups.select("group").join(
        days.group_by("group").agg("level", "label", "story"), "group", maintain_order="left"
    )
    views = {}
    for page in weeks.iter_slices(GRID_GROUPS):
        cells = {
            "type": "heatmap",
            "x": WEEKDAYS,
            "z": page["level"].to_list(),
            "text": page["label"].to_list(),
            "customdata": page["story"].to_list(),
            "texttemplate": "%{text}",
            "textfont": {"size": 11, "color": "#1d2630"},
            "hovertemplate": "%{x}: %{customdata}<extra></extra>",
            "colorscale": [[level / 2, colour] for level, colour in enumerate(STATES.values())],
            "zmin": 0,
            "zmax": 2,
            "showscale": False,
            "xgap": 2,
            "ygap": 2,
        }
        x = charts.axis(side="top", showgrid=False, ticks="")
        y = charts.rows_axis(str(group) for group in page["group"]) | {
            "ticks": "",
            "title": {"text": "Group"},
        }
        height = 50 + 25 * page.height if weeks.height > 8 else 50 + 40 * page.height
        views[f"Groups {page['group'][0]} to {page['group'][-1]}"] = charts.figure(
            [cells], x, y, height=height
        )
    note = (
        "The train that takes the path each day. A new train could take a free day; on a "
        "day with a dot, another train is in the way."
    )
    return Chart("The week of each group", note, views, "Show")


def _groups(facts: Facts, groups: pl.DataFrame) -> Table:
    columns = {
        "Group": pl.col("group"),
        "Trains": pl.col("members"),
        "From": facts.station("from_station"),
        "To": facts.station("to_station"),
        "Starts": clock("start_s"),
        "Taken on": pl.col("weekdays"),
        "Free on": pl.col("free_weekdays"),
    }
    note = "Free days are checked against every other train, daily ones too."
    if groups.height > DRAWN_GROUPS:
        note += f" The charts above show the {DRAWN_GROUPS} largest groups."
    return Table("Groups and their free slots", note, headed(groups, columns))


def _shifts(shifts: pl.DataFrame) -> Table:
    partner = pl.coalesce(pl.format("Group {}", "group"), pl.format("Train {}", "partner"))
    columns = {
        "Train": pl.col("train"),
        "Shift (min)": in_minutes("shift_s"),
        "Would share with": pl.when(pl.col("shift_s").is_not_null()).then(partner),
        "Why no shift helps": pl.col("reason"),
    }
    note = "The smallest move that lets a train left alone share a path. Minus is earlier."
    return Table("Suggested shifts", note, headed(shifts, columns), shown=5)


def _sections(facts: Facts, sections: pl.DataFrame) -> Table:
    note = "Most used first. A window is a time that is free on every day of the week."
    if sections.height > 2 * LISTED_SECTIONS:
        sections = pl.concat([sections.head(LISTED_SECTIONS), sections.tail(LISTED_SECTIONS)])
        note += f" Only the {LISTED_SECTIONS} most and least used are listed."
    columns = {
        "From": facts.station("from_station"),
        "To": facts.station("to_station"),
        "Runs a week": pl.col("runs_per_week"),
        "Paths before": pl.col("paths_before"),
        "Paths after": pl.col("paths_after"),
        "Time freed (min a day)": in_minutes(FREED_S, 0),
        "Longest window before (min)": in_minutes("longest_before_s", 0),
        "Longest window after (min)": in_minutes("longest_after_s", 0),
    }
    return Table("Room for maintenance or freight", note, headed(sections, columns), shown=5)


def _methods(methods: pl.DataFrame) -> Table:
    columns = {
        "Method": spoken("method"),
        "Paths saved": pl.col("paths_saved"),
        "Groups": pl.col("clusters"),
        "Groups with a clash": pl.col("conflicting_clusters"),
        "Settings": pl.col("settings"),
    }
    note = "Only groups with no clash, and alike in every pair, count as saving paths."
    return Table("Ways of grouping compared", note, headed(methods, columns), shown=0)
