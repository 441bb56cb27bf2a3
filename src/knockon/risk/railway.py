"""What a railway asks of a plan: the track that each run takes, and the set that it needs."""

from dataclasses import dataclass
from functools import cached_property

import polars as pl

from knockon.network.links import Network
from knockon.network.single_track import both_ways
from knockon.risk.passages import SECTION, over_sections
from knockon.risk.schedule import Schedule
from knockon.settings.risk import RiskSettings
from knockon.simulation.scenario import Rules

col = pl.col

# A headway is no longer than the gap that this share of today's trains undercut.
_CLOSEST_SHARE = 0.02
# Two trains of these names further apart than this do not share a set.
_LONGEST_LAYOVER_S = 2 * 3600
_MUCH_THE_SAME_S = 900


@dataclass(frozen=True)
class Railway:
    """The line file decides where it can, then the links, then the settings.

    `present` is the timetable that runs today, whose routes show what an express passes.
    """

    network: Network
    line: pl.DataFrame | None
    present: Schedule | None
    settings: RiskSettings

    def passages(self, plan: Schedule) -> pl.DataFrame:
        """With what each section needs. One `stretch` is single track with nowhere to pass."""
        passages = over_sections(plan, self.line, self.present)
        passages = passages.join(self._sections(passages), on=SECTION, maintain_order="left")
        goes_on = (col("run") == col("run").shift()) & col("single") & col("single").shift()
        joined = (goes_on & ~col("can_pass")).fill_null(False)
        return passages.with_columns(stretch=(~joined).cum_sum()).drop("can_pass")

    def in_words(self) -> str:
        known = ["the line file"] * (self.line is not None)
        known += ["the network's links"] * bool(self.network.links.height)
        where = f"Clashes rest on {' and '.join(known)}; elsewhere" if known else "For clashes,"
        track = "single" if self.settings.single_track else "double"
        return f"{where} track is assumed {track}, with headways of {self.settings.headway_s} s."

    @cached_property
    def _usual_headways(self) -> pl.DataFrame:
        """The setting, or less where today's timetable often books less. 0 where it overtakes."""
        if self.present is None:
            return pl.DataFrame(schema=dict.fromkeys(SECTION, pl.String) | {"usual_s": pl.Int64})
        gap_s = pl.min_horizontal(col("enters_s").diff(), col("leaves_s").diff())
        closest_s = col("gap_s").quantile(_CLOSEST_SHARE, "higher")
        return (
            over_sections(self.present, self.line, None)
            .sort("enters_s", "leaves_s")
            .with_columns(gap_s=gap_s.over(*SECTION, "day"))
            .group_by(SECTION)
            .agg(usual_s=closest_s.clip(0, self.settings.headway_s).cast(pl.Int64))
        )

    def turnarounds(self, plan: Schedule) -> pl.DataFrame:
        """Each `run` that needs `least_s` after `by_run` ends, by its vehicle or by the log.

        Train numbers recur on days with other workings, so a pair that today's timetable could
        not possibly form is none, while its times stay much as they are.
        """
        pairs, gap_s = self._pairs(plan), col("leaves_s") - col("comes_s")
        if self.present is None:
            return pairs
        impossible = (
            self._pairs(self.present).filter(gap_s < 0).select("first", "second", was_s=gap_s)
        )
        unformed = pairs.filter(~col("stated")).join(impossible, on=["first", "second"])
        unformed = unformed.filter(gap_s < 0, (gap_s - col("was_s")).abs() <= _MUCH_THE_SAME_S)
        return pairs.join(unformed, on="run", how="anti", maintain_order="left")

    def _pairs(self, plan: Schedule) -> pl.DataFrame:
        runs = plan.runs
        inbound = runs.select(
            *("day", "vehicle", "came_from", "destination"),
            by_run="run",
            first="train",
            left_s="departure_s",
            comes_s="arrival_s",
        )
        outbound = runs.select(
            *("run", "day", "vehicle", "toward"),
            station="origin",
            second="train",
            leaves_s="departure_s",
        )
        links = self.network.of("turnaround").select(
            "station", "first", "second", "least_s", "confidence"
        )
        usual = links.group_by("station").agg(usual_s=col("least_s").median())
        # A set that carries on under another number need not turn.
        turns = (col("came_from") == col("toward")) | (col("destination") != col("station"))
        stated = (
            outbound.join(inbound, on=["day", "vehicle"])
            .filter(
                (col("left_s") < col("leaves_s"))
                | ((col("left_s") == col("leaves_s")) & (col("by_run") < col("run")))
            )
            .sort("left_s", "by_run")
            .unique("run", keep="last")
            .join(links, on=["station", "first", "second"], how="left")
            .join(usual, on="station", how="left")
            .with_columns(
                least_s=col("least_s").fill_null(
                    turns * col("usual_s").fill_null(self.settings.turnaround_s)
                )
            )
        )
        learnt = (
            outbound.filter(col("vehicle").is_null())
            .join(links, on=["station", "second"])
            .join(inbound.filter(col("vehicle").is_null()), on=["day", "first"])
            .filter(
                (col("leaves_s") - col("comes_s")).abs() <= _LONGEST_LAYOVER_S,
                col("left_s") < col("leaves_s"),
            )
            .sort(col("confidence").fill_null(2), "run", "by_run", descending=True)
            .filter(col("run").is_first_distinct())
            .filter(col("by_run").is_first_distinct())
            .with_columns(col("least_s").fill_null(self.settings.turnaround_s))
        )
        columns = ("run", "by_run", "day", "station", "first", "second", "comes_s", "leaves_s")
        both = (
            pairs.select(
                *columns, col("least_s").cast(pl.Int64), stated=col("vehicle").is_not_null()
            )
            for pairs in (stated, learnt)
        )
        return pl.concat(both).sort("run")

    def _sections(self, passages: pl.DataFrame) -> pl.DataFrame:
        """Whether each is `single`, whether trains `can_pass` where it begins, and its times."""
        settings, links = self.settings, self.network.of
        single = (
            both_ways(links("single_track"))
            .group_by(SECTION)
            .agg(
                clearing_s=col("least_s").max(),
                learnt=True,
                corrected=(col("source") == "planner").any(),
            )
        )
        headways = (
            links("headway")
            .filter(col("second").str.starts_with("to "))
            .select("station", toward=col("second").str.strip_prefix("to "), headway_s="least_s")
        )
        sections = (
            passages.select(SECTION)
            .unique()
            .join(single, on=SECTION, how="left")
            .join(headways.unique(SECTION), on=SECTION, how="left")
            .join(self._usual_headways, on=SECTION, how="left")
        )
        is_single = col("learnt").fill_null(settings.single_track)
        # Where only the setting makes track single, nothing says that trains cannot pass.
        places = links("passing_place")["station"].implode()
        can_pass = col("station").is_in(places) | col("learnt").is_null()
        if (line := self.line) is not None:
            here, there = (
                col(end).replace_strict(line["station"], line["km"], default=None)
                for end in SECTION
            )
            lower_km = pl.when(here.is_not_null(), there.is_not_null()).then(
                pl.min_horizontal(here, there)
            )
            tracks = lower_km.replace_strict(line["km"], line["tracks"], default=None)
            is_single = col("corrected").fill_null(False) | (tracks == 1).fill_null(is_single)
            sidings = col("station").replace_strict(line["station"], line["sidings"], default=None)
            can_pass = (sidings > 0).fill_null(can_pass)
        return sections.select(
            *SECTION,
            pl.coalesce("headway_s", "usual_s", settings.headway_s),
            col("clearing_s").fill_null(Rules.clearing_s),
            single=is_single,
            can_pass=can_pass,
        )
