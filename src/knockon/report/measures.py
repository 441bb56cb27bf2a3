"""Measures: benefit against cost, the Pareto front, and the delay clusters behind them."""

from typing import Any

import polars as pl

from knockon.policies.headline import caveats
from knockon.report import charts, retime
from knockon.report.blocks import Block, Chart, Note, Section, Table, headed
from knockon.report.facts import Facts
from knockon.report.words import in_minutes, listed, period, spoken

DRAWN_MEASURES, LISTED_MEETS = 10, 500


def section(facts: Facts) -> Section:
    stored = facts.tables("policy")
    if "summary" not in stored:
        usually = "It needs a week or more of running, and then a nightly run: `knockon run`."
        return Section("Measures", facts.needs("policies", usually))
    summary = stored["summary"].row(0, named=True)
    blocks: list[Block] = [Note(" ".join(said), caution=True)] if (said := caveats(summary)) else []
    if (policies := facts.results.get("policies")) is not None:
        blocks += [_ratios(policies.head(DRAWN_MEASURES), summary), _policies(policies, summary)]
    blocks += retime.blocks(facts)
    if "front" in stored:
        blocks.append(_fronts(stored["front"], summary))
    if "elbow" in stored:
        blocks.append(_elbow(stored["elbow"], stored.get("clusters")))
    if "optimum" in stored:
        blocks.append(_optimum(stored["optimum"], summary))
    if "trial" in stored:
        blocks.append(_trial(stored["trial"]))
    if "meets" in stored:
        blocks.append(_meets(facts, stored["meets"]))
    if summary["notes"]:
        blocks.append(Note(summary["notes"].replace("_", " ")))
    lead = (
        "What each measure would save in passengers' time, against what it would cost. A ratio "
        "above 1 pays for itself. From the running of "
        f"{period(summary['first_day'], summary['last_day'])}."
    )
    return Section("Measures", lead, blocks)


def _marks(summary: dict[str, Any]) -> str:
    """For a title, so that the caveats travel with a picture or a download."""
    marks = ["illustrative costs"] * summary["illustrative"] + [summary["basis"]]
    return f" ({', '.join(marks)})"


def _ratios(policies: pl.DataFrame, summary: dict[str, Any]) -> Chart:
    ratios = policies.select(pl.col("bc_ratio", "bc_low", "bc_high").round(2))
    names = policies.select(pl.format("{}. {}", "rank", "description")).to_series()
    trace = charts.dots(
        ratios["bc_ratio"],
        range(policies.height),
        "%{text}<br>Benefit/cost %{x}",
        size=10,
        name="With its 95% interval",
        text=policies["description"],
        error_x=charts.whiskers(*ratios),
    )
    even = charts.guide([1, 1], [-1, policies.height], "Pays for itself")
    x, height = (
        charts.axis("Benefit / cost", rangemode="tozero"),
        charts.rows_height(len(names), 48),
    )
    figure = charts.figure([trace, even], x, charts.rows_axis(names, lines=3), height=height)
    note = "The best measures. Intervals come from resampling days, and from the model's error."
    return Chart(f"Benefit against cost{_marks(summary)}", note, {"": figure}, wide=True)


def _policies(policies: pl.DataFrame, summary: dict[str, Any]) -> Table:
    columns = {
        "Rank": pl.col("rank"),
        "Measure": pl.col("description"),
        "Minutes saved a day": pl.col("saved_minutes").round(1),
        f"Cost a year ({summary['currency']})": pl.col("cost").round(),
        f"Benefit a year ({summary['currency']})": pl.col("benefit").round(),
        "Benefit / cost": pl.col("bc_ratio").round(2),
        "95% from": pl.col("bc_low").round(2),
        "95% to": pl.col("bc_high").round(2),
        "Rank range": pl.concat_str(
            "best_rank",
            pl.when(pl.col("worst_rank") > pl.col("best_rank")).then("worst_rank"),
            separator=" to ",
            ignore_nulls=True,
        ),
        "In the best set": pl.col("chosen"),
    }
    note = "The rank range is over other values of time. The best set saves no minute twice."
    return Table(f"Measures ranked{_marks(summary)}", note, headed(policies, columns), shown=5)


def _group_name() -> pl.Expr:
    def part(column: str, label: str) -> pl.Expr:
        return pl.when(~pl.col(column).is_in(["all", "unknown"])).then(pl.format(label, column))

    name = pl.concat_str(
        part("train_class", "{}"),
        part("track", "{} track"),
        part("cluster", "delays of {}"),
        separator=", ",
        ignore_nulls=True,
    )
    return name.replace("", "All trains")


def _fronts(fronts: pl.DataFrame, summary: dict[str, Any]) -> Chart:
    fronts = fronts.with_columns(pl.col("cost", "delay_hours").round(), name=_group_name())
    fronts = fronts.sort(
        pl.col("cluster") != "all", -pl.len().over("name").cast(int), maintain_order=True
    )
    views = {}
    for (name,), front in fronts.group_by("name", maintain_order=True):
        hover = "Cost %{x:,}<br>%{y:,} passenger-hours"
        traces = [charts.line(front["cost"], front["delay_hours"], hover, name="Best trade-offs")]
        for cost, hours in front.filter("chosen").select("cost", "delay_hours").head(1).iter_rows():
            traces.append(charts.ring(cost, hours, "Picked by the value of time"))
        x = f"Cost a year ({summary['currency']})"
        views[name] = charts.figure(traces, x, "Passenger-hours of delay a year")
    note = "At each point, less delay can only be had for more money."
    return Chart(f"The Pareto front{_marks(summary)}", note, views, "Trains")


def _elbow(elbow: pl.DataFrame, clusters: pl.DataFrame | None) -> Chart:
    elbow = elbow.with_columns(pl.col("inertia", "silhouette").round(2))
    views = {}
    for column, name, title in (
        ("inertia", "Elbow", "Spread within clusters (min²)"),
        ("silhouette", "Silhouette", "Silhouette (higher is clearer)"),
    ):
        traces = [charts.line(elbow["k"], elbow[column], "%{x} clusters: %{y}", name=name)]
        traces += [
            charts.ring(k, y, "Chosen") for k, y in elbow.filter("chosen")["k", column].rows()
        ]
        views[name] = charts.figure(traces, charts.axis("Clusters", dtick=1), title)
    note = "Delays are split where more clusters stop helping"
    note += "." if clusters is None else f": {listed(clusters['cluster'].to_list())}."
    return Chart("The elbow: how many sizes of delay", note, views, "Show")


def _optimum(optimum: pl.DataFrame, summary: dict[str, Any]) -> Table:
    columns = {
        "Trains": _group_name(),
        "Factor": spoken("factor"),
        "Average now": pl.col("average").round(2),
        "Optimum": pl.col("optimum").round(2),
        "Seen from": pl.col("low").round(2),
        "Seen to": pl.col("high").round(2),
    }
    rows = headed(optimum.sort(pl.col("cluster") != "all", maintain_order=True), columns)
    note = "Each factor at the picked point, for one run, within the range that the data has seen."
    return Table(f"Average and optimum{_marks(summary)}", note, rows, shown=0)


def _trial(trial: pl.DataFrame) -> Table:
    columns = {
        "Measure": pl.col("description"),
        "Simulated": pl.col("simulated_minutes").round(1),
        "Predicted, pooled": pl.col("pooled_minutes").round(1),
        "Predicted, by cluster": pl.col("clustered_minutes").round(1),
    }
    note = "Minutes saved a day when the measure is applied in the simulator, and as predicted."
    return Table("The advice tested", note, headed(trial, columns), shown=0)


def _meets(facts: Facts, meets: pl.DataFrame) -> Table:
    columns = {
        "Met": facts.local("met_at"),
        "Station": facts.station(),
        "Passing train": pl.col("passing_train"),
        "Its delay": in_minutes("passing_before_s"),
        "Waiting train": pl.col("waiting_train"),
        "Its delay before": in_minutes("waiting_before_s"),
        "After": in_minutes("waiting_after_s"),
        "Predicted after": in_minutes("predicted_waiting_s"),
    }
    worst = meets.sort(pl.col("waiting_before_s") - pl.col("waiting_after_s"), "met_at", "station")
    note = "The meets that cost the waiting train most, in minutes."
    return Table("Meets on single track", note, headed(worst.head(LISTED_MEETS), columns), shown=0)
