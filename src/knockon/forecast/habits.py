"""What usually happens at each point, on each link and to each service."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from typing import Self

import polars as pl
import polars.selectors as cs

from knockon.forecast.timeline import LINK, POINT, linked
from knockon.forecast.totals import (
    KEYS,
    KNOTS_S,
    SERVICE,
    TIMED_LINK,
    UNIT,
    WEIGHTED,
    WEIGHTS,
    Totals,
    knot_weights,
    reliability,
)
from knockon.network.daily_paths import paths_kept

col = pl.col

CHANGES = [f"change_{n}_s" for n in range(len(KNOTS_S))]
# An average of this many events is trusted half way.
PRIOR_EVENTS = 6
# A service's own runs soon outweigh those of the others on its path, and of its point.
PRIOR_RUNS = 3
PATH = ["path", *POINT]
_SUMS = (
    *("planned", "heard", "reported", "last_reports", "level", "level_squares"),
    *("changes", "miss_s", "scatter", "freedom"),
)


@dataclass(frozen=True)
class Habits:
    """Tables learnt from past days. What they lack falls back on the next wider table."""

    points: pl.DataFrame
    links: pl.DataFrame
    timed_links: pl.DataFrame
    rebounds: pl.DataFrame
    services: pl.DataFrame
    paths: pl.DataFrame
    timings: pl.DataFrame

    @classmethod
    def learn(cls, totals: Totals, timings: pl.DataFrame) -> Self:
        """From totals that have been put `on_paths`."""
        timed = totals.links.group_by(TIMED_LINK).agg(cs.numeric().sum())
        whole = timed.drop("link_s").group_by(LINK).sum()
        links = _curves(whole, LINK)
        left = timed.join(links, on=LINK).with_columns(
            col(weighted) - col(weight) * col(change)
            for weighted, weight, change in zip(WEIGHTED, WEIGHTS, CHANGES, strict=True)
        )
        timed_links = _curves(left, TIMED_LINK)
        runs = totals.services.drop("service_date").group_by(*KEYS["services"], "path").sum()
        services = _services(_with_curves(runs, links, timed_links))
        return cls(_points(totals), links, timed_links, _rebounds(whole), *services, timings)

    def tables(self) -> dict[str, pl.DataFrame]:
        return {table.name: getattr(self, table.name) for table in fields(self)}

    def annotate(self, line: pl.DataFrame) -> pl.DataFrame:
        """The timeline with its links, and what is usual for each event."""
        line = _with(line, self.points, POINT).with_columns(col("reliability").fill_null(0.5))
        line = _with(_with_curves(linked(line), self.links, self.timed_links), self.rebounds, LINK)
        # Format 1 knew a service by its number alone.
        line = _with(line, self.services, [key for key in SERVICE if key in self.services.columns])
        return (
            self._borrowing(line)
            .with_columns(_summed_curves("service_change_s"))
            .pipe(with_excess)
            .drop(cs.ends_with("_right"))
        )

    def _borrowing(self, line: pl.DataFrame) -> pl.DataFrame:
        """An event with no past of its own takes the habits of its run's daily path."""
        calls = line.select("run", "station", "service_runs", time_s=col("minute") * pl.lit(60.0))
        new = calls.filter(col("service_runs").has_nulls().over("run"))
        borrowed = _with(
            _with(
                line.select("run", "train", *POINT), paths_kept(new, "run", self.timings), ["run"]
            ).with_columns(path=pl.coalesce("path", "train")),
            self.paths,
            PATH,
        )
        return line.with_columns(
            *(col(name).fill_null(borrowed[name]) for name in self.paths.drop(PATH).columns),
            col("service_runs").fill_null(0),
        )


def with_excess(runs: pl.DataFrame) -> pl.DataFrame:
    """Each link's loss beyond what is usual there."""
    return runs.with_columns(excess_s=(col("change_s") - _on_curve()).round().cast(pl.Int64))


def on_paths(totals: Totals, timings: pl.DataFrame) -> Totals:
    """Give each service its daily `path`. One that keeps to none is a path of its own."""
    keys = ["train", "first_minute"]
    services = totals.services.with_columns(service=pl.struct(keys).hash())
    calls = services.select("service", "station", time_s=col("minute").cast(pl.Int32) * 60)
    paths = paths_kept(calls.unique().sort("time_s"), "service", timings)
    services = _with(services, paths, ["service"]).with_columns(path=pl.coalesce("path", "train"))
    return replace(totals, services=services.drop("service"))


def _with(rows: pl.DataFrame, table: pl.DataFrame, keys: Sequence[str]) -> pl.DataFrame:
    return rows.join(table, on=keys, how="left", maintain_order="left")


def _with_curves(rows: pl.DataFrame, links: pl.DataFrame, timed: pl.DataFrame) -> pl.DataFrame:
    return _with(_with(rows, links, LINK), timed, TIMED_LINK)


def _summed_curves(*more: str) -> list[pl.Expr]:
    return [pl.sum_horizontal(name, f"{name}_right", *more) for name in CHANGES]


def _on_curve() -> pl.Expr:
    weights = knot_weights(col("from_delay_s"))
    return pl.sum_horizontal(w * col(name) for w, name in zip(weights, CHANGES, strict=True))


def _points(totals: Totals) -> pl.DataFrame:
    reported = col("reported").sum()
    return (
        totals.points.group_by(POINT)
        .agg(
            reliability=reliability(reported, col("planned").sum()),
            earliest_s=pl.when(reported >= 20).then(col("earliest_s").sum() / reported),
        )
        .sort(POINT)
    )


def _curves(sums: pl.DataFrame, keys: Sequence[str]) -> pl.DataFrame:
    """The mean change at each knot, drawn towards the mean at all of them."""
    level = pl.sum_horizontal(WEIGHTED) / (pl.sum_horizontal(WEIGHTS) + UNIT)
    return sums.select(
        *keys,
        *(
            ((col(weighted) + PRIOR_EVENTS * UNIT * level) / (col(weight) + PRIOR_EVENTS * UNIT))
            .round(1)
            .alias(name)
            for name, weighted, weight in zip(CHANGES, WEIGHTED, WEIGHTS, strict=True)
        ),
    ).sort(keys)


def _rebounds(links: pl.DataFrame) -> pl.DataFrame:
    """The share of a link's small loss that the next links add to or, more often, give back.

    A point that reports late, or a time that was rounded up, is not delay that will last.
    """
    prior = 5 * PRIOR_EVENTS * 30**2
    rebound = col("miss_by_onward") / (col("miss_squares") + prior)
    return links.select(*LINK, rebound=rebound.round(3)).sort(LINK)


def _services(totals: pl.DataFrame) -> tuple[pl.DataFrame, pl.DataFrame]:
    """The habits of each service, drawn towards the others on its path, and those of each path."""
    changes = col("changes")
    sums = (
        totals.with_columns(*_summed_curves(), from_delay_s=col("from_delay_s") / changes.clip(1))
        .with_columns(
            miss_s=(col("change_s") - changes * _on_curve()).round().cast(pl.Int64),
            scatter=col("change_squares") - col("change_s") ** 2 // changes.clip(1),
            freedom=(changes - 1).clip(0),
        )
        .group_by(*SERVICE, "path")
        .agg(col(_SUMS).sum())
        .sort(*SERVICE, "planned", "path")
        .unique(SERVICE, keep="last", maintain_order=True)
    )
    wide = sums.with_columns(
        *(col(name).sum().over(PATH).alias(f"path_{name}") for name in _SUMS),
        *(col(name).sum().over(POINT).alias(f"point_{name}") for name in _SUMS),
    )
    paths = wide.unique(PATH).with_columns(pl.lit(0).alias(name) for name in _SUMS)
    return (
        wide.select(*SERVICE, **_usual(), service_runs=col("reported").cast(pl.Int32)),
        paths.select(*PATH, **_usual()).sort(PATH),
    )


def _usual() -> dict[str, pl.Expr]:
    def drawn(total: str, count: str, prior: pl.Expr, weight: int, pull: pl.Expr) -> pl.Expr:
        others, number = (col(f"path_{name}") - col(name) for name in (total, count))
        return (col(total) + pull * (others + weight * prior) / (number + weight)) / (
            col(count) + pull
        )

    def at_point(total: str, count: str) -> pl.Expr:
        return col(f"point_{total}") / col(f"point_{count}").clip(1)

    def mean(total: str, count: str) -> pl.Expr:
        """The service's own, drawn towards its path's others, and they towards their point's."""
        pull = (col(f"path_{count}") - col(count) + 1).clip(upper_bound=PRIOR_RUNS)
        return drawn(total, count, at_point(total, count), 1, pull)

    def noisy_mean(total: str, count: str, prior: pl.Expr) -> pl.Expr:
        return drawn(total, count, prior, PRIOR_EVENTS, pl.lit(PRIOR_EVENTS))

    def delay_s(level: pl.Expr) -> pl.Expr:
        return pl.when(col("point_reported") > 0).then((level / UNIT).sinh() * 60).round()

    level = mean("level", "reported")
    deviation = (mean("level_squares", "reported") - level**2).clip(0).sqrt()
    scatter = noisy_mean("scatter", "freedom", at_point("scatter", "freedom"))
    return {
        "service_change_s": noisy_mean("miss_s", "changes", pl.lit(0)).round(1),
        "service_delay_s": delay_s(level),
        "service_low_s": delay_s(level - deviation),
        "service_high_s": delay_s(level + deviation),
        "spread_s": scatter.clip(0).sqrt().round(1),
        "own_reliability": mean("reported", "heard").round(3),
        "falls_silent": mean("last_reports", "reported").round(3),
        "is_heard": mean("heard", "planned").round(3),
    }
