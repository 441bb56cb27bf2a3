"""The first screen's answer to whether the data and the models can be trusted."""

from datetime import timedelta

import polars as pl

from knockon.punctuality.words import MANY_UNREPORTED
from knockon.report import data, models
from knockon.report.blocks import Answer
from knockon.report.facts import Facts, Running
from knockon.report.punctuality import UNREPORTED, by_day, window
from knockon.report.words import count, day_name

BAND_HOLDS = (0.7, 0.9)


def trust(facts: Facts) -> Answer:
    doubts = [*facts.alerts, *_data_doubts(facts), *_model_doubts(facts)]
    checked = models.comparisons(facts)
    if doubts:
        verdict = f"With care: {count(len(doubts), 'thing')} to know."
    elif checked:
        verdict = "Yes. Nothing looks wrong with either."
    else:
        verdict = "The data looks sound. No forecast model is trained yet."
    details = [*doubts, " ".join(_loaded(facts)), *checked[:1]]
    question = "Can the data and the models be trusted today?"
    return Answer(question, "data", verdict, list(filter(None, details)), caution=bool(doubts))


def _loaded(facts: Facts) -> list[str]:
    said = []
    if read := facts.loads["rows_read"].sum():
        rejected = int(facts.loads["rows_rejected"].sum())
        said.append(
            f"Of {read:,} rows read, {f'{rejected:,}' if rejected else 'none'} had to be rejected."
        )
    if running := facts.running:
        recent = window(data.calendar(running.runs), running.day, facts.settings.window_days)
        if missing := recent.filter(pl.col("timed") == 0).height:
            said.append(f"The log lacks {missing} of the last {recent.height} days.")
    return said


def thin_days(facts: Facts, running: Running) -> pl.DataFrame:
    """The day shown and the newest one, if they hold far fewer trains than their weekday does."""
    days = by_day(running.runs).filter(pl.col("timed") > 0)
    day, timed = pl.col("service_date"), pl.col("timed")
    recent = days.filter(day > running.day - timedelta(2 * facts.settings.window_days))
    alike = pl.when(pl.len().over(day.dt.weekday()) > 2).then(timed.median().over(day.dt.weekday()))
    return recent.select(day, timed, usual=alike.otherwise(timed.median())).filter(
        timed < pl.col("usual") / 2, (day == running.day) | (day == day.max())
    )


def _data_doubts(facts: Facts) -> list[str]:
    if (running := facts.running) is None:
        return []
    doubts = [
        f"{day_name(day)} has actual times for only {count(timed, 'train')}, against the "
        f"usual {usual:,.0f}."
        for day, timed, usual in thin_days(facts, running).rows()
    ]
    today = by_day(running.runs).filter(service_date=running.day)
    if (unknown := today.select(UNREPORTED / pl.col("runs")).item()) > MANY_UNREPORTED:
        doubts.append(
            f"{unknown:.0%} of the day's trains have no report to judge by, and the rest may be "
            "unlike them."
        )
    return doubts


def _model_doubts(facts: Facts) -> list[str]:
    doubts = []
    for name, (ours, rule) in models.contests(facts).items():
        if ours["mae_s"] > rule["mae_s"]:
            doubts.append(f"The {name} does worse than a simple rule.")
        if (held := ours.get("coverage")) is not None and not BAND_HOLDS[0] <= held <= BAND_HOLDS[
            1
        ]:
            doubts.append(
                f"The forecast's band holds {held:.0%} of delays, where it should hold 80%."
            )
    return doubts
