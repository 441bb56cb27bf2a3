"""One row for each issue time and remaining event, from what was known at that time."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Self

import numpy as np
import polars as pl
from numpy.typing import NDArray

from knockon.forecast import traffic
from knockon.forecast.columns import ROW
from knockon.forecast.estimates import numbered_estimates, with_estimates
from knockon.forecast.habits import CHANGES
from knockon.forecast.positions import paths, positions
from knockon.forecast.timeline import at, running_max, running_sum
from knockon.forecast.totals import NOISE_S
from knockon.forecast.types import with_types
from knockon.forecast.waits import with_links, with_waits
from knockon.network.delay_types import DelayTypes
from knockon.network.links import Network

col = pl.col

BATCH_ROWS = 300_000
# The time in which the loss of the last train through fades to about a third.
FADE_S, QUICK_FADE_S = 5400, 2400
USUAL_HEADWAY_S = 120
# A run that is silent this close to the end of the log may yet report.
_UNSETTLED_S = 1800


@dataclass(frozen=True)
class Railway:
    """An annotated timeline, made ready to be looked at as of any time."""

    line: pl.DataFrame
    recent: pl.DataFrame
    estimates: pl.DataFrame

    @classmethod
    def of(
        cls,
        line: pl.DataFrame,
        estimates: pl.DataFrame,
        network: Network,
        types: DelayTypes,
        typed_from_s: int = 0,
    ) -> Self:
        """Only the runs planned to end after `typed_from_s` get delay types, which are costly."""
        line = with_types(line, types, typed_from_s)
        line = with_totals(with_links(traffic.numbered(line), network))
        return cls(line, traffic.recent_running(line), numbered_estimates(line, estimates))

    def rows(self, times_s: NDArray[np.int64], silent_s: int) -> Iterator[pl.DataFrame]:
        """`described`, in batches of whole issue times."""
        standing = positions(self.line, self.estimates, times_s, silent_s).sort("now_s", "run")
        so_far = (col("final") - col("next") + 1).cast(pl.Int64).cum_sum()
        standing = standing.with_columns(batch=so_far // BATCH_ROWS)
        batches = standing.with_columns(col("batch").max().over("now_s")).partition_by("batch")
        for batch in batches or [standing]:
            yield self.described(batch)

    def described(self, standing: pl.DataFrame) -> pl.DataFrame:
        """A row for each of these positions' remaining events, with each path in order."""
        line = self.line
        ahead = paths(line, standing).with_row_index("row")
        ahead = ahead.with_columns(
            *(
                at(line, name, "event")
                for name in ("planned_s", "reporting", "stretch", "way", "way_back", "single_track")
            ),
            last=at(standing, "last", "position"),
            held_s=col("anchor_s") - col("free_s"),
            cancelled=(at(line, "cancelled_s", "event") <= col("now_s")).fill_null(False),
        ).with_columns(
            reporting=col("reporting") & ~col("cancelled"),
            started=col("last").is_not_null(),
            reported_s=at(line, "actual_s", "last"),
            due_s=col("planned_s") + col("anchor_s"),
        )
        states = _states(line, standing, ahead)
        rows = with_estimates(with_waits(line, ahead), self.estimates)
        rows = traffic.with_traffic(rows, self.recent)
        rows = rows.with_columns(at(states, name, "position") for name in states.columns)
        rows = rows.with_columns(**_path_ahead(line)).with_columns(**_along_the_path())
        return rows.select(ROW)


def with_totals(line: pl.DataFrame) -> pl.DataFrame:
    """Totals since the run began. Those of its running hold only reports up to the event's own."""
    departs, reported = col("kind") == "departure", col("delay_s").is_not_null()
    loss = col("excess_s")
    small = loss.clip(-NOISE_S, NOISE_S)

    def total(value: pl.Expr) -> pl.Expr:
        return running_sum(value.cast(pl.Float64), "run")

    def of_last(events: int) -> pl.Expr:
        earlier = pl.when(col("run").shift(events) == col("run")).then(col("lost_s").shift(events))
        return col("lost_s") - earlier.fill_null(0)

    stops = departs & (col("station") == col("station").shift()) & (col("sequence") > 1)
    return line.with_columns(
        departs=departs,
        start_s=col("planned_s").first().over("run"),
        reports=total(col("own_reliability").fill_null(col("reliability")) * 100),
        last_heard_s=col("actual_s").max().over("run"),
        weekday=col("service_date").dt.weekday(),
        links=total(col("reporting")),
        stops=total(departs),
        dwell_s=total(pl.when(stops).then(col("planned_s").diff())),
        slack_s=total(-col(CHANGES[-2])),
        path_spread_s=total(col("spread_s").fill_null(30) * col("reporting")),
        service_gain_s=total(col("service_change_s")),
        lost_s=total(loss),
        first_delay_s=col("delay_s").drop_nulls().first().over("run"),
        mean_loss_s=total(small) / (total(reported) + 2),
        mean_running_loss_s=total(small * ~departs) / (total(reported & ~departs) + 3),
        rebound_s=small * col("rebound"),
    ).with_columns(loss_of_3_s=of_last(3), loss_of_8_s=of_last(8))


def _states(line: pl.DataFrame, standing: pl.DataFrame, ahead: pl.DataFrame) -> pl.DataFrame:
    """What holds for a whole path: the last report, the silence, and the state of the line."""
    awaited = (
        ahead.filter("reporting")
        .filter(col("position").is_first_distinct())
        .select("position", "free_s", awaited="event", next_planned_s="planned_s")
    )
    going = ahead.filter(~col("cancelled")).group_by("position").agg(end=col("event").max())
    at_last_report = (
        *("first_delay_s", "loss_of_3_s", "loss_of_8_s", "mean_loss_s", "mean_running_loss_s"),
        *("rebound_s", "delay_type", "vertical_factor", "horizontal_factor", "falls_silent"),
    )
    overdue = col("now_s") - col("next_planned_s") - col("free_s")
    held = pl.when(col("last").is_not_null()).then(overdue.clip(0))
    reports_s, now_s = line["actual_s"].drop_nulls().unique().sort(), col("now_s")
    latest = pl.Series(np.searchsorted(reports_s, standing["now_s"], side="right") - 1)
    again = (at(line, "last_heard_s", "next") > now_s).fill_null(False)
    return (
        standing.with_columns(position=pl.int_range(pl.len(), dtype=pl.Int32))
        .join(awaited, on="position", how="left", maintain_order="left")
        .join(going, on="position", how="left", maintain_order="left")
        .select(
            *("last_delay_s", "silent_s", "next_planned_s"),
            *(at(line, name, "last") for name in at_last_report),
            last_loss_s=at(line, "excess_s", "last"),
            off_habit_s=col("last_delay_s") - at(line, "service_delay_s", "last"),
            overdue_s=overdue,
            next_reliability=at(line, "reliability", "awaited"),
            next_own_reliability=at(line, "own_reliability", "awaited"),
            next_spread_s=at(line, "spread_s", "awaited"),
            line_delay_s=_mean_now((col("last_delay_s") + held).clip(0, 1800)),
            line_overdue_s=_mean_now(held.clip(0, 600)),
            all_cancelled=col("end").is_null(),
            is_heard=at(line, "is_heard", "next"),
            reports_left=at(line, "reports", "end") - at(line, "reports", "last").fill_null(0),
            journey_left_s=at(line, "planned_s", "end") - at(line, "planned_s", "next"),
            quiet_s=now_s - reports_s.gather(latest.replace(-1, None)),
            reports_again=pl.when(now_s + _UNSETTLED_S < pl.lit(reports_s).max()).then(again),
        )
    )


def _mean_now(seconds: pl.Expr) -> pl.Expr:
    return seconds.sum().over("now_s") // seconds.count().over("now_s").cast(pl.Int64)


def _path_ahead(line: pl.DataFrame) -> dict[str, pl.Expr]:
    """What the plan and habit put between the last report and the event."""

    def here(name: str) -> pl.Expr:
        return at(line, name, "event")

    summed = ("links", "stops", "dwell_s", "slack_s", "path_spread_s", "service_gain_s")
    copied = (
        *("start_s", "service_date", "priority", "minute", "weekday", "link_s", "departs"),
        *("spread_s", "service_runs", "least_headway_s"),
    )
    usual = here("service_delay_s")
    return {
        **{name: here(name) - at(line, name, "last").fill_null(0) for name in summed},
        **{name: here(name) for name in copied},
        "actual_delay_s": here("delay_s"),
        "horizon_s": col("due_s") - col("now_s"),
        "to_usual_s": usual - col("anchor_s"),
        "to_best_s": here("service_low_s") - col("anchor_s"),
        "to_worst_s": here("service_high_s") - col("anchor_s"),
        "usual_gain_s": usual - at(line, "service_delay_s", "last"),
        "habit_gap_s": usual + col("off_habit_s") - col("free_s"),
    }


def _along_the_path() -> dict[str, pl.Expr]:
    """The traffic on every stretch up to the event, summed or at its worst."""

    def total(value: pl.Expr) -> pl.Expr:
        return running_sum(value, "position")

    def worst(value: pl.Expr) -> pl.Expr:
        return running_max(value, "position")

    age_s, last = col("due_s") - col("passed_s"), col("loss_1_s")
    fade, quick_fade = (-age_s / FADE_S).exp(), (-age_s / QUICK_FADE_S).exp()
    too_close_s = col("least_headway_s") - col("gap_s")
    incident = pl.max_horizontal((last - 120) * fade, col("ahead_stuck_s") - 60).clip(0)
    return {
        "last_train_s": total(last * fade),
        "last_train_quick_s": total(last.clip(0) * quick_fade),
        "worst_stretch_s": worst(last * fade),
        "last_2_trains_s": total(col("loss_2_s") * fade),
        "last_5_trains_s": total(col("loss_5_s") * fade),
        "last_8_trains_s": total(col("loss_8_s")),
        "last_day_s": total(col("loss_day_s")),
        "incidents_s": total(incident),
        "to_last_trains_s": col("passed_delay_s").round() - col("anchor_s"),
        "most_behind_s": worst(col("behind_s")),
        "floor_s": worst(pl.when("departs").then("to_best_s")),
        "closing_s": total(
            (too_close_s.fill_null(USUAL_HEADWAY_S - col("gap_s")) + 60).clip(0, 300)
        ),
        "ahead_later_s": worst(col("ahead_delay_s") - col("anchor_s")),
        "stuck_ahead_s": total(col("ahead_stuck_s").clip(0, 1800)),
        "least_gap_s": -worst(-col("gap_s")),
        "too_close_s": worst(too_close_s),
        "overtaken_s": worst(col("overtaken_s")),
        "opposing_s": total(col("opposing_loss_s").clip(0)),
        "meet_waits_s": total(col("meet_wait_s")),
    }
