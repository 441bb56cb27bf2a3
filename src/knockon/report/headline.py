"""The first screen: four questions, answered in plain words."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

import polars as pl

from knockon.report import causes
from knockon.report.advice import advice
from knockon.report.blocks import Answer
from knockon.report.facts import FEW_JUDGED, Facts, Running
from knockon.report.punctuality import UNREPORTED, by_day, measure_of, window
from knockon.report.trust import thin_days, trust
from knockon.report.words import count, day_name, during, minutes, sentence

# A day is unlike the usual when it is this far from it and outside the middle half of recent days.
NOTICEABLE = 0.03
LEAST_USUAL_DAYS = 3


@dataclass(frozen=True)
class Headline:
    day: str
    answers: list[Answer]


def headline(facts: Facts) -> Headline:
    day = day_name(facts.running.day) if facts.running else "No running log yet"
    return Headline(day, [_ran(facts), _cost(facts), advice(facts), trust(facts)])


def figures(facts: Facts) -> dict[str, float]:
    """The day's figures, by which MLflow compares nights."""
    if (running := facts.running) is None:
        return {}
    today = by_day(running.runs).filter(service_date=running.day).row(0, named=True)
    found = {
        "trains": today["runs"],
        "cancelled": today["cancelled"],
        "punctual_share": today["timed_punctual"] / today["timed"],
        "mean_delay_s": today["timed_late_s"] / today["timed"],
    }
    # A metric keeps its meaning from night to night, whatever the report shows.
    if today["judged"]:
        found[f"{facts.settings.measure}_punctual_share"] = today["punctual"] / today["judged"]
    return found


def _ran(facts: Facts) -> Answer:
    question = "How did the railway run?"
    if (running := facts.running) is None:
        hint = "Load a log with actual times: `knockon ingest FILE`."
        return Answer(question, "punctuality", "Not known yet.", [hint])
    days = by_day(running.runs).with_columns(unreported=UNREPORTED)
    today = (day := days.filter(service_date=running.day)).row(0, named=True)
    if not today["judged"]:
        why = "No train has reported in the second half of its journey."
        return Answer(question, "punctuality", "Not known yet.", [why])
    share = today["punctual"] / today["judged"]
    before = window(days, running.day - timedelta(1), facts.settings.window_days)
    judgement, usual = _against_usual(share, before.filter(pl.col("judged") > 0))
    if running.day in thin_days(facts, running)["service_date"]:
        judgement = ", of the few in the log"
    mean = minutes(today["late_s"] / max(today["arrived"], 1))
    others = " ".join(_not_arrived(today))
    if today["judged"] == today["arrived"] == 1:
        verdict = f"The one train timed {f'ended {mean} late' if not share else 'was punctual'}."
        measure = sentence(f"That is {measure_of(facts, day)}")
        return Answer(question, "punctuality", verdict, [f"{measure} {usual}", others])
    very_late = count(today["very_late"], "train") if today["very_late"] else "no train"
    delays = f"The mean delay was {mean}, with {very_late} over 15 minutes late. "
    details = [
        f"{today['punctual']:,} of {today['judged']:,} ended at most "
        f"{minutes(facts.settings.punctual_s)} late, {measure_of(facts, day)}. {usual}",
        delays * bool(today["arrived"]) + others,
    ]
    verdict = f"{share:.0%} of trains were punctual{judgement}."
    return Answer(question, "punctuality", verdict, details)


def _not_arrived(today: dict[str, Any]) -> Iterator[str]:
    if today["cancelled"] or today["part_cancelled"]:
        yield f"Cancelled: {today['cancelled']:,} wholly and {today['part_cancelled']:,} in part."
    else:
        yield "The log shows no cancellation."
    if today["unreported"]:
        yield f"Left out, with no report to judge by: {today['unreported']:,} of {today['runs']:,}."


def _against_usual(share: float, before: pl.DataFrame) -> tuple[str, str]:
    before = before.filter(~FEW_JUDGED)
    if before.height < LEAST_USUAL_DAYS:
        return "", "There are too few earlier days to say what is usual."
    daily = pl.col("punctual") / pl.col("judged")
    usual, low, high = before.select(
        pl.col("punctual").sum() / pl.col("judged").sum(),
        low=daily.quantile(0.25),
        high=daily.quantile(0.75),
    ).row(0)
    judgement = "about as usual"
    if share < min(low, usual - NOTICEABLE):
        judgement = "worse than usual"
    elif share > usual + NOTICEABLE and share >= high:
        judgement = "better than usual"
    return f", {judgement}", f"Lately {usual:.0%} have been punctual."


def _cost(facts: Facts) -> Answer:
    question = "What cost most?"
    if (running := facts.running) is None:
        return Answer(question, "causes", "Not known yet.", ["It needs a running log."])
    stored = facts.tables("explain")
    found = causes.incidents(facts) if "incidents" in stored else pl.DataFrame()
    if found.is_empty() or (today := found.filter(service_date=running.day)).is_empty():
        verdict, details = _latest_train(facts, running, is_traced="summary" in stored)
        return Answer(question, "train-graph", verdict, details)
    worst = today.row(0, named=True)
    verdict = f"{worst['place']}: one incident cost {minutes(worst['incident_s'])}."
    details = [" ".join(_story(worst))]
    place = causes.costliest_places(facts, stored["rankings"]).row(0, named=True)
    summary = stored["summary"].row(0, named=True)
    lately = (
        f"{during(summary['first_date'], summary['last_date'])}, the costliest place was "
        f"{place['name']}, with {place['incident_s'] / summary['incident_s']:.0%} of what "
        "incidents cost."
    )
    details.append(" ".join([lately, *causes.chance_in_words(facts)]))
    # The train graph marks only what has a time.
    return Answer(question, "train-graph" if worst["own_s"] else "causes", verdict, details)


def _story(worst: dict[str, Any]) -> Iterator[str]:
    at, train = f"{worst['actual']:%H:%M}", f"train {worst['train']}"
    # The incident's cost leaves out what the train loses there anyway.
    own = minutes(min(worst["own_s"], worst["incident_s"]))
    spread = "held up no other train in the log"
    if worst["others_s"]:
        spread = (
            f"that cost {count(worst['trains_hit'], 'other train')} {minutes(worst['others_s'])}"
        )
    if not worst["total_s"]:
        yield f"The {at} {train} was cancelled."
    elif worst["trains_struck"] > 1:
        yield (
            f"From {at}, {train} and {count(worst['trains_struck'] - 1, 'other')} lost "
            f"{own}, and {spread}."
        )
    else:
        yield f"By {at}, {train} had lost {own}, and {spread}."
    if worst["cancelled"]:
        cancelled = count(worst["cancelled"], "cancellation")
        yield f"The cost includes {minutes(worst['cancelled_s'])} for {cancelled}."
    if worst["cause"]:
        yield sentence(f"Reason given: {worst['cause']}")


def _latest_train(facts: Facts, running: Running, is_traced: bool) -> tuple[str, list[str]]:
    late = running.events.filter(
        pl.col("delay_s") >= 60, ~pl.col("cancelled"), service_date=running.day
    )
    if late.is_empty():
        return "Nothing: no train was a minute late.", []
    worst = late.sort("delay_s", descending=True, maintain_order=True).row(0, named=True)
    verdict = (
        f"Train {worst['train']} was {minutes(worst['delay_s'])} late at "
        f"{facts.station_name(worst['station'])}."
    )
    why = "`knockon run` traces delays to where they began."
    if is_traced:
        why = "No loss was large enough to be an incident."
    return verdict, [f"That was the day's longest delay. {why}"]
