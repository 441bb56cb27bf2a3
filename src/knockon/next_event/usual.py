"""How trains usually run over each link. This stands in for the station, of which there may be
thousands."""

from dataclasses import dataclass
from typing import Self

import polars as pl

from knockon.next_event.features import CHANGE

FOLDS = 5
_FEWEST_EVENTS = 5
_CLIP_S = 120
# Each is the mean time lost, beyond the usual change, by like events on the link.
LEANINGS = {
    "timing_leaning_s": ["planned_run_s"],
    "service_leaning_s": ["train"],
    "lateness_leaning_s": ["planned_run_s", "lateness"],
    # With whole-minute times, a long last link hints that the next will seem short.
    "last_link_leaning_s": ["planned_run_s", "last_took_min"],
    "last_two_links_leaning_s": ["last_took_min", "second_last_took_min"],
}
_LATENESS = pl.sum_horizontal(pl.col("previous_delay_s") > edge_s for edge_s in (-61, -1, 60, 180))
_KEYS = {"links": [], "timings": ["planned_run_s"], **LEANINGS}
EXCESS = CHANGE - pl.col("usual_change_s")


@dataclass(frozen=True)
class UsualRunning:
    tables: dict[str, pl.DataFrame]

    @classmethod
    def fit(cls, rows: pl.DataFrame) -> Self:
        took = CHANGE + pl.col("planned_run_s")
        rows = rows.with_columns(lateness=_LATENESS)
        tables = {
            "links": rows.group_by("link").agg(
                link_change_s=CHANGE.median(),
                link_spread_s=(CHANGE - CHANGE.median()).abs().clip(0, 2 * _CLIP_S).mean(),
                link_took_s=took.median(),
                link_fastest_s=took.quantile(0.1),
            ),
            "timings": rows.group_by("link", "planned_run_s")
            .having(pl.len() >= _FEWEST_EVENTS)
            .agg(timing_change_s=CHANGE.median()),
        }
        rows = cls(tables)._looked_up(rows)
        # A few events say little, so their mean is shrunk towards nothing.
        leaning = EXCESS.clip(-_CLIP_S, _CLIP_S).sum() / (pl.len() + _FEWEST_EVENTS)
        for name, keys in LEANINGS.items():
            tables[name] = rows.group_by("link", *keys).agg(leaning.alias(name))
        return cls({name: table.sort("link", *_KEYS[name]) for name, table in tables.items()})

    @classmethod
    def out_of_fold(cls, rows: pl.DataFrame) -> pl.DataFrame:
        """Rows to learn from, described by other days, so that none holds its own outcome."""
        fold = pl.col("service_date").rank("dense") % FOLDS
        return pl.concat(
            cls.fit(rows.filter(fold != number)).described(rows.filter(fold == number))
            for number in range(FOLDS)
        )

    def described(self, rows: pl.DataFrame) -> pl.DataFrame:
        """Add `usual_change_s`, which is 0 on a new link, and the features that rest on it."""
        usual_took = pl.col("planned_run_s") + pl.col("usual_change_s")
        return self._looked_up(rows.with_columns(lateness=_LATENESS)).with_columns(
            usual_delay_s=pl.col("previous_delay_s") + pl.col("usual_change_s"),
            slack_s=usual_took - pl.col("link_fastest_s"),
            slower_than_link_s=usual_took - pl.col("link_took_s"),
            hour_excess_s=pl.col("hour_took_s") - usual_took,
            day_excess_s=pl.col("day_took_s") - usual_took,
            recent_excess_s=pl.col("recent_change_s") - pl.col("link_change_s"),
        )

    def _looked_up(self, rows: pl.DataFrame) -> pl.DataFrame:
        for name, table in self.tables.items():
            rows = rows.join(table, ["link", *_KEYS[name]], "left", maintain_order="left")
        return rows.with_columns(usual_change_s=pl.coalesce("timing_change_s", "link_change_s", 0))
