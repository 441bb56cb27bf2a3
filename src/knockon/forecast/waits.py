"""The trains that a run must wait for, by the links of its network, and how late they make it."""

import polars as pl

from knockon.forecast.timeline import at, running_max
from knockon.network.links import Network

col = pl.col

LINKS = ("turnaround", "connection", "meet")
# Nobody is held for a train that has been silent for longer than this.
_LONGEST_SILENCE_S = 1200
_NOTICED_S = 60


def with_links(line: pl.DataFrame, network: Network) -> pl.DataFrame:
    """For each of `LINKS`, the event that one waits for, and the slack between them in the plan.

    Also whether the way to each event holds `single_track`, and its `least_headway_s`.
    """
    plan = line.select(
        *("event", "service_date", "train", "sequence", "station", "kind", "planned", "km"),
        # One id may be used again on another date.
        run_id=pl.format("{} {}", "service_date", "run_id"),
    )
    numbers = plan.select("run_id", "sequence", "event")
    pairs = (
        network.pairs(plan, guess=True)
        .join(numbers, on=["run_id", "sequence"])
        .join(numbers.rename(lambda name: f"by_{name}"), on=["by_run_id", "by_sequence"])
    )
    line = _with_sections(line, network.sections(plan))
    pairs = pl.concat([pairs, _meets(line)], how="diagonal_relaxed")
    for link in LINKS:
        tightest = pairs.filter(link=link).sort("slack_s", "by_event").unique("event", keep="first")
        told = col("by_event", "slack_s", "confidence").name.prefix(f"{link}_")
        named = tightest.select("event", told)
        line = line.join(named, on="event", how="left", maintain_order="left")
    return line


def _with_sections(line: pl.DataFrame, sections: pl.DataFrame) -> pl.DataFrame:
    came = pl.when(col("run") == col("run").shift()).then(col("station").shift())
    used = line.select("from_event", station=came, next_station="station").join(
        sections, on=["station", "next_station"], how="left", maintain_order="left"
    )
    singles = col("single_track").fill_null(False).cum_sum()
    return line.hstack(
        used.select(
            single_track=(singles > singles.gather("from_event")).fill_null(False),
            clearing_s=col("clearing_s").forward_fill(),
            least_headway_s="headway_s",
        )
    )


def _meets(line: pl.DataFrame) -> pl.DataFrame:
    """On single track, a train waits for the opposing one that usually goes through before it."""
    usual_s = col("planned_s") + col("service_delay_s").fill_null(0).cast(pl.Int64)
    moves = (
        line.with_columns(halfway_s=(usual_s + usual_s.gather("from_event")) // 2)
        .filter("single_track")
        .sort("halfway_s", "event")
    )
    opposing = moves.select("halfway_s", way="way_back", by_event="event", clear_s="planned_s")
    return (
        moves.join_asof(
            opposing, on="halfway_s", by="way", allow_exact_matches=False, check_sortedness=False
        )
        .drop_nulls("by_event")
        .select(
            link=pl.lit("meet"),
            # Where only arrivals are logged, the wait shows at the far end.
            event=pl.when(from_kind="arrival").then("event").otherwise("from_event"),
            by_event="by_event",
            slack_s=col("planned_s") - col("link_s") - col("clear_s") - col("clearing_s"),
        )
    )


def with_waits(line: pl.DataFrame, paths: pl.DataFrame) -> pl.DataFrame:
    """How much later than its anchor each link would make the train, at worst up to each event."""
    theirs = paths.filter(~col("cancelled")).select(
        "now_s", by="event", by_delay_s="anchor_s", by_held_s="held_s", by_started="started"
    )

    def by_link(link: str) -> pl.DataFrame:
        asked = paths.select(
            *("row", "position", "now_s", "anchor_s"),
            by=at(line, f"{link}_by_event", "event"),
            slack_s=at(line, f"{link}_slack_s", "event"),
            confidence=at(line, f"{link}_confidence", "event"),
        )
        return asked.drop_nulls("by").join(theirs, on=["now_s", "by"], how="left")

    for link in ("meet", "connection"):
        late_s = (col("by_delay_s") - col("slack_s") - col("anchor_s")).clip(-900)
        found = by_link(link).filter(col("by_held_s") <= _LONGEST_SILENCE_S)
        paths = paths.join(
            found.select("row", late_s.alias(f"to_{link}_s")), "row", "left", maintain_order="left"
        )
    inbound = _inbound(line, by_link("turnaround"))
    return paths.join(inbound, on="position", how="left", maintain_order="left").with_columns(
        to_meet_s=running_max(col("to_meet_s"), "position"),
        to_connection_s=running_max(col("to_connection_s"), "position"),
        to_inbound_s=_to_inbound(),
    )


def _inbound(line: pl.DataFrame, starts: pl.DataFrame) -> pl.DataFrame:
    """An inbound train that is no longer forecast is as late as it last reported."""
    starts = starts.with_columns(run=at(line, "run", "by"))
    reports = line.select("run", "actual_s", "delay_s").filter(
        col("actual_s").is_not_null(), col("run").is_in(starts["run"].implode())
    )
    return (
        starts.sort("now_s")
        .join_asof(reports, left_on="now_s", right_on="actual_s", by="run", check_sortedness=False)
        .select(
            "position",
            inbound=pl.when("by_started").then("by"),
            inbound_delay_s=pl.coalesce("by_delay_s", "delay_s").cast(pl.Float64),
            inbound_slack_s="slack_s",
            inbound_confidence="confidence",
            inbound_held_s="by_held_s",
            inbound_silent_s=col("now_s") - col("actual_s"),
            start_anchor_s="anchor_s",
        )
    )


def with_inbound_forecast(rows: pl.DataFrame, running: pl.DataFrame) -> pl.DataFrame:
    """The `inbound` arrival's forecast, if it is among the corrected rows, replaces its anchor."""
    forecasts = running.select("now_s", inbound="event", forecast_s=col("middle_s").round())
    return (
        rows.join(forecasts, on=["now_s", "inbound"], how="left", maintain_order="left")
        .with_columns(inbound_delay_s=pl.coalesce("forecast_s", "inbound_delay_s"))
        .with_columns(to_inbound_s=_to_inbound())
        .drop("forecast_s")
    )


def _to_inbound() -> pl.Expr:
    return col("inbound_delay_s") - col("inbound_slack_s") - col("start_anchor_s")


def awaited(line: pl.DataFrame, answers: pl.DataFrame) -> pl.DataFrame:
    """For each of the `answers` of one issue time, the train that it is forecast to wait for.

    That train's forecast makes it later than it was, and its own forecast agrees.
    """
    coming = answers.filter(col("status").is_in(["due", "running"]))
    theirs = coming.select(by="event", by_delay_s="p50_s")
    before_s = pl.when(step=0).then("last_delay_s").otherwise(col("p50_s").shift()).fill_null(0)
    later = answers.select(
        "event", "p50_s", "status", least_s=before_s.clip(0) + _NOTICED_S
    ).filter(col("p50_s") >= col("least_s"), col("status") != "cancelled")
    asked = pl.concat(
        later.select(
            *("event", "least_s"),
            link=pl.lit(link),
            by=at(line, f"{link}_by_event", "event"),
            slack_s=at(line, f"{link}_slack_s", "event").cast(pl.Int64),
            is_guess=at(line, f"{link}_confidence", "event").is_null() & (link == "turnaround"),
        )
        for link in LINKS
    )
    found = (
        asked.join(theirs, on="by")
        .filter(col("by_delay_s") - col("slack_s") >= col("least_s"))
        .sort(col("by_delay_s") - col("slack_s"), "link")
        .unique("event", keep="last")
        .select(
            "event",
            "link",
            "is_guess",
            by_train=at(line, "train", "by"),
            by_run_id=at(line, "run_id", "by"),
        )
    )
    return answers.select("event").join(found, "event", "left", maintain_order="left").drop("event")
