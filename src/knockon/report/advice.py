"""The first screen's answer to what to do."""

import polars as pl

from knockon.policies.headline import headline
from knockon.report import daily_paths
from knockon.report.blocks import Answer
from knockon.report.facts import Facts
from knockon.report.words import count, minutes


def advice(facts: Facts) -> Answer:
    """A measure that clearly pays, then what a planner can do without money."""
    points: list[tuple[str, str, str]] = []
    ranking, summary = (facts.results.get(name) for name in ("policies", "policy_summary"))
    said = None
    if ranking is not None and summary is not None:
        said = headline(ranking, summary.row(0, named=True))
        points += [("measures", said.verdict, said.detail)] * said.names_a_measure
    if (paths := facts.results.get("dailyize_summary")) is not None and paths["groups"][0]:
        saving = (
            f"It saves {count(paths['paths_saved'][0], 'daily path')}. {daily_paths.freed(facts)}"
        )
        advice = f"Let {paths['grouped_trains'][0]:,} non-daily trains share paths."
        points.append(("daily-paths", advice, saving))
    if (trains := facts.results.get("risk_trains")) is not None and trains["over_5_min"][0] > 0:
        train, chance = trains.select("train", "over_5_min").row(0)
        risk = f"Its risk of ending over 5 minutes late is {chance:.0%}."
        points.append(("risk", f"Watch train {train}.", risk))
    if not points and (lossy := _lossiest_link(facts)):
        points.append(("punctuality", *lossy))
    if said and not said.names_a_measure:
        points.append(("measures", said.verdict, said.detail))
    if not points:
        points.append(("measures", "No advice yet.", "It needs a week or more of running."))
    (anchor, verdict, detail), *others = points
    rest = [f"{advice} {why}" for _, advice, why in others]
    return Answer("What to do about it?", anchor, verdict, [detail, *rest])


def _lossiest_link(facts: Facts) -> tuple[str, str] | None:
    if facts.running is None:
        return None
    links = facts.running.links.filter(pl.col("added_s") > 0)
    if links.is_empty():
        return None
    link = links.sort("added_s", descending=True, maintain_order=True).row(0, named=True)
    ends = " to ".join(facts.station_name(link[end]) for end in ("previous", "station"))
    return (
        f"Look at the timing of {ends}.",
        f"More time is lost there than anywhere else: {minutes(link['added_s'] / link['timed'])} a "
        f"train, over {count(link['timed'], 'train')}.",
    )
