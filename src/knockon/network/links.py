"""A railway's network: the links by which one train can hold another, learnt from its log."""

from dataclasses import dataclass
from typing import Self

import polars as pl

from knockon.network.moves import learn_conflicts, learn_headways, moves_of
from knockon.network.pairs import learn_connections, learn_turnarounds, planned_pairs
from knockon.network.sides import on_sides, with_sides
from knockon.network.single_track import both_ways, learn_single_track
from knockon.network.steps import timed_steps

col = pl.col

_KEY = ("link", "station", "toward", "first", "second")
# Spelt out, so that a stored model loads without Pandera, which is slow to import.
_SCHEMA = pl.Schema(
    dict.fromkeys(_KEY, pl.String)
    | {"least_s": pl.Int32, "waits": pl.Int32, "confidence": pl.Float64, "source": pl.String}
)
# From an opposing train's coming to leaving, where too few waits tell.
_USUAL_CLEARING_S = 60
_COUNTED = {
    "turnaround": "turnaround",
    "connection": "held connection",
    "single_track": "single-track section",
    "passing_place": "passing place",
    "headway": "headway",
    "conflict": "conflict",
}


@dataclass(frozen=True)
class Network:
    """All of it is in `links`, a `schemas.network.Links`, so that table is what a model stores."""

    links: pl.DataFrame

    @classmethod
    def empty(cls) -> Self:
        return cls(pl.DataFrame(schema=_SCHEMA))

    @classmethod
    def learn(
        cls,
        events: pl.DataFrame,
        line: pl.DataFrame | None = None,
        corrections: pl.DataFrame | None = None,
    ) -> Self:
        sided = with_sides(events)
        return cls.from_steps(sided, timed_steps(sided), line).corrected(corrections)

    @classmethod
    def from_steps(
        cls, sided: pl.DataFrame, steps: pl.DataFrame, line: pl.DataFrame | None
    ) -> Self:
        moves = moves_of(steps)
        named = {
            "turnaround": learn_turnarounds(sided, steps),
            "connection": learn_connections(sided, steps),
            "headway": learn_headways(moves),
            "conflict": learn_conflicts(moves, steps),
        }
        found = [rows.with_columns(link=pl.lit(link)) for link, rows in named.items()]
        links = pl.concat([learn_single_track(steps, line), *found], how="diagonal_relaxed")
        return cls(
            _typed(
                links.with_columns(
                    col("source").fill_null("log"),
                    confidence=(1 / (1 + (-col("odds")).exp())).round(4),
                )
            )
        )

    def corrected(self, corrections: pl.DataFrame | None) -> Self:
        """With a planner's rows in place of what they contradict, less those marked `remove`."""
        if corrections is None:
            return self
        turns = corrections.filter(~col("remove"), link="turnaround")
        sections = both_ways(corrections.filter(link="single_track"))
        kept = (
            self.links.join(pl.concat([corrections, sections]), _KEY, "anti", nulls_equal=True)
            .join(turns, on=["link", "first"], how="anti")
            .join(turns, on=["link", "second"], how="anti")
        )
        added = corrections.filter(~col("remove")).with_columns(source=pl.lit("planner"))
        return type(self)(_typed(pl.concat([kept, added], how="diagonal_relaxed")))

    def of(self, link: str) -> pl.DataFrame:
        return self.links.filter(link=link)

    def in_words(self) -> str:
        real = self.links.filter((col("link") != "headway") | (col("least_s") > 0))["link"]
        counts = {words: (real == link).sum() for link, words in _COUNTED.items()}
        said = [f"{n:,} {words}{'s' * (n > 1)}" for words, n in counts.items() if n]
        return ", ".join(said) or "no known link"

    def pairs(self, events: pl.DataFrame, guess: bool = False) -> pl.DataFrame:
        """Each departure that waits for an arrival, from the plan of these whole runs alone.

        The event (`run_id`, `sequence`) needs `least_s` after (`by_run_id`, `by_sequence`), so it
        takes on that event's delay less `slack_s`. `link` is `turnaround` or `connection`.
        With `guess`, the other starts get the plan's likeliest arrival, with no `confidence`.
        """
        return planned_pairs(_sided(events), self.links, guess)

    def sections(self, events: pl.DataFrame) -> pl.DataFrame:
        """Each `station` and `next_station` in the plan: `single_track`, `clearing_s`, `headway_s`.

        `headway_s` is null where it is not known, and 0 where trains do not hold each other.
        """
        sided = _sided(events)
        headways = self.of("headway").select("station", "second", headway_s="least_s")
        return (
            sided.select("station", "next_station", side="side_out")
            .drop_nulls()
            .unique()
            .with_columns(second=pl.format("to {}", "side"))
            .join(self.single_sides(sided), on=["station", "side"], how="left")
            .join(headways, on=["station", "second"], how="left")
            .select(
                *("station", "next_station", "clearing_s", "headway_s"),
                single_track=col("clearing_s").is_not_null(),
            )
            .sort("station", "next_station")
        )

    def single_sides(self, sided: pl.DataFrame) -> pl.DataFrame:
        """Each `station` and `side` on which the track is single, with its `clearing_s`."""
        return (
            on_sides(both_ways(self.of("single_track")), sided)
            .group_by("station", "side")
            .agg(clearing_s=col("least_s").max().fill_null(_USUAL_CLEARING_S))
        )


def _sided(events: pl.DataFrame) -> pl.DataFrame:
    """A plan need not have every column of a log."""
    if "side_out" in events.columns:
        return events
    lacking = {"service_date": pl.Date, "km": pl.Float64, "train_class": pl.String}
    return with_sides(
        events.with_columns(
            pl.lit(None, dtype).alias(name) for name, dtype in lacking.items() if name not in events
        )
    )


def _typed(links: pl.DataFrame) -> pl.DataFrame:
    return links.select(col(name).cast(dtype) for name, dtype in _SCHEMA.items()).sort(_KEY)
