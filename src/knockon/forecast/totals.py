"""What a day adds to the habits. All are sums of whole numbers, so days add up in any order."""

from dataclasses import dataclass, fields
from typing import Self

import polars as pl

from knockon.forecast.timeline import LINK, POINT, linked

col = pl.col

# Raise it when a total changes its meaning, so that the stored ones are made again.
VERSION = 1
# The usual change over a link is kept for each of these delays, and interpolated between them.
KNOTS_S = (-180, -60, 60, 180, 420, 1200)
WEIGHTS = [f"weight_{n}" for n in range(len(KNOTS_S))]
WEIGHTED = [f"weighted_{n}_s" for n in range(len(KNOTS_S))]
# Weights and compressed delays are counted in hundredths.
UNIT = 100
# One incident must not move a link's usual change.
CLIP_S, MOST_CHANGE_S = 150, 480
# A loss up to this size may be no more than a rounded or early report.
NOISE_S = 90
TIMED_LINK = [*LINK, "link_s"]
# Some railways give one number to different trains on weekdays and at weekends.
SERVICE = ["train", *POINT, "minute"]
KEYS = {
    "points": POINT,
    "links": TIMED_LINK,
    "services": list(dict.fromkeys([*SERVICE, "first_minute", *TIMED_LINK])),
}


@dataclass(frozen=True)
class Totals:
    """Each table has its `KEYS`, its sums, and a `service_date` for the day or days summed."""

    points: pl.DataFrame
    links: pl.DataFrame
    services: pl.DataFrame

    @classmethod
    def of(cls, line: pl.DataFrame) -> Self:
        """Of a timeline. Each day's depend on that day alone."""
        reported, daily = col("delay_s").is_not_null(), ["service_date", *POINT]
        line = line.with_columns(heard=reported.any().over("run"))
        share = reliability(reported.sum(), col("heard").sum()).over(daily)
        line = _with_misses(linked(line.with_columns(reliability=share)))
        return cls(_points(line), _links(line), _services(line))

    def tables(self) -> dict[str, pl.DataFrame]:
        return {table.name: getattr(self, table.name) for table in fields(self)}

    def where(self, days: pl.Expr) -> Self:
        return type(self)(*(table.filter(days) for table in self.tables().values()))


def reliability(reported: pl.Expr, planned: pl.Expr) -> pl.Expr:
    return (reported + 0.5) / (planned + 1)


def knot_weights(from_delay_s: pl.Expr) -> list[pl.Expr]:
    """How much each knot counts, at the delay with which a train enters a link."""
    delay = from_delay_s.clip(KNOTS_S[0], KNOTS_S[-1])
    edges = [KNOTS_S[0] - 1, *KNOTS_S, KNOTS_S[-1] + 1]
    return [
        pl.min_horizontal((delay - low) / (knot - low), (high - delay) / (high - knot)).clip(0, 1)
        for low, knot, high in zip(edges, edges[1:], edges[2:], strict=False)
    ]


def _with_misses(line: pl.DataFrame) -> pl.DataFrame:
    """Each change is cut back to near the day's others. `miss_s` is its link's small loss."""
    change = col("change_s")
    middle = change.median().over("service_date", *TIMED_LINK).clip(-MOST_CHANGE_S, MOST_CHANGE_S)
    return line.with_columns(middle_s=middle.round().cast(pl.Int64)).with_columns(
        change_s=col("middle_s") + (change - col("middle_s")).clip(-CLIP_S, CLIP_S),
        miss_s=(change - col("middle_s")).clip(-NOISE_S, NOISE_S),
    )


def _summed(rows: pl.DataFrame, table: str, **values: pl.Expr) -> pl.DataFrame:
    keys = ["service_date", *KEYS[table]]
    whole = (value.cast(pl.Int64).alias(name) for name, value in values.items())
    return rows.select(*keys, *whole).group_by(keys).sum()


def _points(line: pl.DataFrame) -> pl.DataFrame:
    reported = col("delay_s").is_not_null()
    earliest_s = col("delay_s").quantile(0.05).over("service_date", *POINT)
    return _summed(
        line, "points", planned=col("heard"), reported=reported, earliest_s=earliest_s * reported
    )


def _links(line: pl.DataFrame) -> pl.DataFrame:
    miss, run = col("miss_s"), col("run")
    onward = pl.sum_horizontal(miss.shift(-n) * (run.shift(-n) == run) for n in (1, 2, 3))
    weights = zip(WEIGHTS, knot_weights(col("from_delay_s")), strict=True)
    return _summed(
        line.drop_nulls("change_s").with_columns(
            (weight * UNIT).round().alias(name) for name, weight in weights
        ),
        "links",
        **{name: col(name) for name in WEIGHTS},
        **{name: col(by) * col("change_s") for name, by in zip(WEIGHTED, WEIGHTS, strict=True)},
        miss_squares=miss**2,
        miss_by_onward=miss * onward,
    )


def _services(line: pl.DataFrame) -> pl.DataFrame:
    reported, change = col("delay_s").is_not_null(), col("change_s")
    # Compressed, so that the mean is close to the median.
    level = ((col("delay_s") / 60).arcsinh() * UNIT).round()
    return _summed(
        line.with_columns(first_minute=col("minute").first().over("run")),
        "services",
        planned=col("run").is_not_null(),
        heard=col("heard"),
        reported=reported,
        last_reports=(col("event") == pl.when(reported).then("event").max().over("run")),
        level=level,
        level_squares=level**2,
        changes=change.is_not_null(),
        change_s=change,
        change_squares=change**2,
        from_delay_s=col("from_delay_s").clip(KNOTS_S[0], KNOTS_S[-1]) * change.is_not_null(),
    )
