"""Causes: the incidents, places and trains that cost most, and where time is recovered."""

from typing import Any

import polars as pl

from knockon.network.chance import beyond_chance
from knockon.report import charts
from knockon.report.blocks import Block, Branch, Chart, Figure, Note, Section, Table, Trees, headed
from knockon.report.facts import Facts
from knockon.report.spread import delay_map
from knockon.report.trees import branches
from knockon.report.words import count, during, in_minutes, listed, minutes, per_cent, sentence

DRAWN, LISTED = 10, 500
_KINDS = {
    "Incidents": "incident_s",
    "Everyday losses": "everyday_s",
    "Steady offsets": "offset_s",
    "Built into the timetable": "timetable_s",
}


def section(facts: Facts) -> Section:
    stored = facts.tables("explain")
    if "summary" not in stored:
        usually = "It needs a running log, and then a nightly run: `knockon run`."
        return Section("Causes", facts.needs("explain", usually))
    summary = stored["summary"].row(0, named=True)
    span = during(summary["first_date"], summary["last_date"])
    if "rankings" not in stored:
        return Section("Causes", f"{span}, no train lost time.")
    makers = [
        ("trees", _trees),
        ("trees", delay_map),
        ("rankings", _costliest),
        ("recovery", _recovery),
        ("trees", _incidents),
        ("chance", _chance),
        ("timetable", _timetable),
        ("causes", _reasons),
    ]
    made = (make(facts, stored[table]) for table, make in makers if table in stored)
    blocks: list[Block] = [*filter(None, made), Note(summary["assumed"])]
    return Section("Causes", " ".join([*_totals(span, summary), *chance_in_words(facts)]), blocks)


def incidents(facts: Facts) -> pl.DataFrame:
    """Those above the threshold, the costliest first, in the reader's names and time."""
    found = facts.results["explain_incidents"].filter("is_incident")
    return found.with_columns(facts.place(), facts.local("actual"), facts.cause())


def costliest_places(facts: Facts, rankings: pl.DataFrame) -> pl.DataFrame:
    places = rankings.filter(pl.col("by") != "train").with_columns(facts.place("name"))
    return places.sort(-pl.col("incident_s"), -pl.col("total_s"), "name")


def chance_in_words(facts: Facts) -> list[str]:
    chance = facts.results.get("explain_chance")
    if chance is None or (share := beyond_chance(chance)) is None:
        return []
    return [f"On this railway, {share:.0%} of the blame on other trains is beyond chance."]


def _totals(span: str, summary: dict[str, Any]) -> list[str]:
    said = [f"{span}, no train lost time."]
    if lost_s := summary["primary_s"] + summary["knock_on_s"]:
        said = [
            f"{span}, trains lost {minutes(lost_s)}, {summary['knock_on_s'] / lost_s:.0%} of it "
            f"waiting for other trains. They won back {summary['recovered_s'] / lost_s:.0%}."
        ]
    if summary["cancelled"]:
        cancelled = count(summary["cancelled"], "cancellation")
        said += [f"For {cancelled}, add {minutes(summary['cancelled_s'])}."]
    incident, everyday, offset, timetable = (f"{summary[s] / 60:,.0f}" for s in _KINDS.values())
    kinds = [
        f"{incident} went to {count(summary['incidents'], 'incident')}",
        f"{everyday} to smaller everyday losses",
        f"{offset} to steady offsets from the plan",
        f"{timetable} to waits that the timetable builds in",
    ]
    kinds = [kind for kind in kinds if not kind.startswith("0 to")]
    return [*said, f"Each minute is counted once, where its chain began: {listed(kinds)}."]


def _trees(facts: Facts, trees: pl.DataFrame) -> Trees:
    """The day's own costliest incident comes first."""
    found = incidents(facts)
    today = found.filter(service_date=facts.running.day) if facts.running else found
    drawn = pl.concat([today.head(1), found.head(DRAWN)]).unique(maintain_order=True)
    tops = []
    for one in drawn.iter_rows(named=True):
        losses = trees.filter(root_run_id=one["root_run_id"], root_sequence=one["root_sequence"])
        told = f"{one['actual']:%a} {one['actual'].day} {one['actual']:%b, %H:%M}, "
        told += count(losses["run_id"].n_unique(), "train")
        reason = [sentence(f"Reason given: {one['cause']}")] if one["cause"] else []
        tops.append(
            Branch(one["place"], one["incident_s"], [told, *reason], branches(facts, losses))
        )
    note = "The day's costliest, then the period's. Each train hangs from the one that delayed it."
    return Trees("How incidents spread", note, tops)


def _costliest(facts: Facts, rankings: pl.DataFrame) -> Chart:
    places = costliest_places(facts, rankings)
    orders = {
        "Stations and sections": places,
        "Stations": places.filter(by="station"),
        "Sections": places.filter(by="section"),
        "Trains": rankings.filter(by="train"),
    }
    views = {name: _bars(rows, list(_KINDS)[:2]) for name, rows in orders.items() if rows.height}
    for kind, column in list(_KINDS.items())[1:3]:
        if (rows := places.filter(pl.col(column) > 0)).height:
            views[kind] = _bars(rows.sort(-pl.col(column), "name"), [kind])
    return Chart("Where delay began", f"The {DRAWN} that cost most.", views, "Show")


def _bars(rows: pl.DataFrame, kinds: list[str]) -> Figure:
    top = rows.head(DRAWN)
    series = headed(top, {kind: in_minutes(_KINDS[kind], 0) for kind in kinds}).to_dict()
    return charts.ranking(top["name"].to_list(), series, "Minutes")


def _recovery(facts: Facts, recovery: pl.DataFrame) -> Chart:
    names, won = recovery.head(DRAWN).select(facts.place("name"), in_minutes("recovered_s", 0))
    figure = charts.ranking(names.to_list(), {"Minutes recovered": won}, "Minutes")
    figure["data"][0]["marker"]["color"] = charts.GREEN
    return Chart("Where time was recovered", "Late trains made up most time here.", {"": figure})


def _incidents(facts: Facts, _: pl.DataFrame) -> Table:
    found = incidents(facts).head(LISTED)
    columns = {
        "Reported": pl.col("actual"),
        "Train": pl.col("train"),
        "Where": pl.col("place"),
        "Cost (min)": in_minutes("incident_s", 0),
        "Cost others (min)": in_minutes("others_s", 0),
        "Trains struck": pl.col("trains_struck"),
        "Other trains hit": pl.col("trains_hit"),
    }
    if found["cancelled"].sum():
        columns["Cancelled"] = pl.col("cancelled")
    if found["cause"].is_not_null().any():
        columns["Reason given"] = pl.col("cause")
    note = "An incident is one fault, with all the delay and cancellations that followed from it."
    return Table("The costliest incidents", note, headed(found, columns), shown=5)


def _chance(facts: Facts, chance: pl.DataFrame) -> Table:
    columns = {
        "How": pl.col("link"),
        "In the log (min)": in_minutes("knock_on_s", 0),
        "By chance (min)": in_minutes("placebo_s", 0),
    }
    note = (
        f"{during(*chance.select('first_date', 'last_date').row(0))}, for all trains. Chance is "
        "what the same method finds when each train's runs are moved to other days."
    )
    return Table("How other trains were in the way", note, headed(chance, columns), wide=False)


def _timetable(facts: Facts, faults: pl.DataFrame) -> Table:
    columns = {
        "Train": pl.col("train"),
        "Where": facts.place(),
        "Waits for": pl.format("{} ({})", "by_train", "link"),
        "Days": pl.col("days"),
        "Usually (min)": in_minutes("usual_s"),
    }
    note = "These recur on most days, so no train is blamed for them."
    rows = headed(faults.head(LISTED), columns)
    return Table("Waits that the timetable builds in", note, rows, wide=False, shown=5)


def _reasons(facts: Facts, causes: pl.DataFrame) -> Table:
    columns = {
        "Reason given": facts.cause(),
        "Trains": pl.col("runs"),
        "Lost (min)": in_minutes("lost_s", 0),
        "Waiting for other trains (%)": per_cent("knock_on_share", 0),
    }
    rows = headed(causes.sort(-pl.col("lost_s"), "cause"), columns)
    return Table("By the reason in the log", "Only trains that were given one.", rows, shown=5)
