"""How good the forecast was, beside simple rules, by horizon, size of delay and what was known."""

import math
from collections.abc import Iterator, Mapping
from itertools import pairwise

import polars as pl

from knockon.evaluation.metrics import errors, mean_interval, pinball
from knockon.forecast.band import ABOUT_TO_START, HORIZON_EDGES_MIN
from knockon.forecast.corrector import LEVELS

col = pl.col

DELAY_EDGES_MIN = (1, 5, 15, 30)
FEW_RUNS = 5
OPERATOR = "operator's estimate"
_LAST = col("last_delay_s").fill_null(0)
BASELINES = {
    "last delay": _LAST,
    "overdue rule": pl.max_horizontal(_LAST, col("now_s") - col("next_planned_s")),
    "usual change": col("free_s"),
    OPERATOR: pl.coalesce("estimate_s", "free_s"),
}


def with_baselines(forecasts: Mapping[str, pl.DataFrame]) -> dict[str, pl.DataFrame]:
    """Forecasts of the same paths, and the rules', for the events that were reported in the end."""
    scored = {name: rows.drop_nulls("actual_delay_s") for name, rows in forecasts.items()}
    rows = next(iter(scored.values())).drop("p10_s", "p90_s")
    rules = [name for name in BASELINES if name != OPERATOR or rows["estimate_s"].count()]
    return scored | {name: rows.with_columns(p50_s=BASELINES[name]) for name in rules}


def running(rows: pl.DataFrame) -> pl.DataFrame:
    """The rows of running trains; all of them where no run reports twice."""
    return rows.filter("started") if rows["started"].any() else rows


def metrics(rows: pl.DataFrame) -> dict[str, float]:
    outcome = rows["actual_delay_s"]
    found = errors(outcome, rows["p50_s"])
    if "p10_s" in rows.columns:
        low, high = rows["p10_s"], rows["p90_s"]
        edges = zip((low, high), LEVELS, strict=True)
        found |= {
            "coverage": float(outcome.is_between(low, high).to_numpy().mean()),
            "band_s": float((high - low).to_numpy().mean()),
            "pinball_s": sum(pinball(outcome, edge, level) for edge, level in edges) / 2,
        }
    return found


def misses_s(scored: Mapping[str, pl.DataFrame]) -> dict[str, pl.Series]:
    miss_s = col("p50_s") - col("actual_delay_s")
    return {name: running(rows).select(miss_s).to_series() for name, rows in scored.items()}


def score_table(scored: Mapping[str, pl.DataFrame], seed: int) -> pl.DataFrame:
    """`schemas.forecast.ForecastErrors`. The others are compared with the first."""
    found, first = [], next(iter(scored.values()))
    for name, rows in scored.items():
        rows = rows.select(
            *("service_date", "started", "horizon_s", "last_delay_s", "service_runs", "estimate_s"),
            col(r"^(actual_delay|p\d0)_s$"),
            about_to_start=ABOUT_TO_START,
            first_miss_s=(first["actual_delay_s"] - first["p50_s"]).abs(),
        )
        days = {"first_day": rows["service_date"].min(), "last_day": rows["service_date"].max()}
        for described, inside in _slices(rows):
            if inside.height:
                found.append({"model": name} | described | _errors(inside, seed) | days)
    whole = dict.fromkeys(("from_min", "to_min"), pl.Int32)
    return pl.DataFrame(found, schema_overrides=whole, infer_schema_length=None).fill_nan(None)


def _errors(rows: pl.DataFrame, seed: int) -> dict[str, float | None]:
    found = metrics(rows)
    miss_s = (col("actual_delay_s") - col("p50_s")).abs()
    mae_s, low_s, high_s = mean_interval(rows, miss_s, seed)
    extra = mean_interval(rows, miss_s - col("first_miss_s"), seed)
    return {
        "events": rows.height,
        "mae_s": mae_s,
        "mae_low_s": low_s,
        "mae_high_s": high_s,
        **dict(zip(("extra_s", "extra_low_s", "extra_high_s"), extra, strict=True)),
        "rmse_s": found["rmse"],
        **{name: found.get(name) for name in ("r2", "coverage", "band_s", "pinball_s")},
    }


def _slices(rows: pl.DataFrame) -> Iterator[tuple[dict[str, object], pl.DataFrame]]:
    def described(
        by: str, name: str, low: int | None = None, high: int | None = None
    ) -> dict[str, object]:
        return {"by": by, "slice": name, "from_min": low, "to_min": high}

    yield described("all", "all"), running(rows)
    for by, value_s, edges in (
        ("horizon", col("horizon_s").clip(0), (0, *HORIZON_EDGES_MIN, None)),
        ("delay", col("last_delay_s"), (None, *DELAY_EDGES_MIN, None)),
    ):
        for low, high in pairwise(edges):
            span = f"under {high}" if low is None else f"{low}-{high}" if high else f"over {low}"
            low_s, high_s = -math.inf if low is None else low * 60, (high or math.inf) * 60
            inside = rows.filter("started", value_s.is_between(low_s, high_s, "left"))
            yield described(by, f"{by} {span} min", low, high), inside
    started, estimated = col("started"), col("estimate_s").is_not_null()
    for by, name, chosen in (
        ("not started", "not started", ~started),
        ("start", "about to start", col("about_to_start")),
        ("history", f"under {FEW_RUNS} past runs", started & (col("service_runs") < FEW_RUNS)),
        ("estimate", "estimated, after a report", estimated & started),
        ("estimate", "estimated, before any report", estimated & ~started),
    ):
        yield described(by, name), rows.filter(chosen)
