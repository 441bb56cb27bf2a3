"""Where a plan gives two trains less room than the railway needs."""

import polars as pl

from knockon.clock import DAY_S
from knockon.risk.passages import SECTION
from knockon.risk.railway import Railway
from knockon.risk.schedule import WEEK, Schedule, in_cycle
from knockon.schemas.risk import RiskClashes
from knockon.schemas.shaping import schema_of

col = pl.col

_WEEKDAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
_PAIR = ["clash", "first", "second"]
# Timetables are rounded, and a time between two calls is only an estimate.
_ROUNDING_S, _ESTIMATE_S = 30, 60
# Each train is compared with this many before it, which bounds the work on a crowded section.
_MOST_AHEAD = 8
_FOUND = (
    "clash",
    "first",
    "second",
    "run",
    "by_run",
    "day",
    *SECTION,
    "time_s",
    "gap_s",
    "least_s",
)

_WORDS = {
    "headway": "{second} follows {first} too closely between {station} and {toward}",
    "overtaking": "{second} overtakes {first} between {station} and {toward}",
    "single track": "{second} meets {first} on the single track between {station} and {toward}",
    "turnaround": "{second} leaves {station} before the set of {first} is ready",
}
NO_CLASHES = schema_of(RiskClashes).to_frame()


def find_clashes(plan: Schedule, railway: Railway) -> pl.DataFrame:
    """`schemas.risk.RiskClashes`: new ones first, and then the worst of each kind in turn.

    One that today's timetable has too, and no worse, is not `new`: past delays include it.
    """
    found = _clashes(plan, railway)
    if railway.present is None or railway.present is plan:
        found = found.with_columns(new=railway.present is None)
    else:
        trains = [pl.min_horizontal("first", "second"), pl.max_horizontal("first", "second")]
        pair = pl.concat_list(col("clash"), *trains).alias("pair")
        present = _clashes(railway.present, railway).group_by(pair).agg(was_s=col("short_s").max())
        found = (
            found.with_columns(pair)
            .join(present, on="pair", how="left")
            .with_columns(new=(col("short_s") > col("was_s") + _ROUNDING_S).fill_null(True))
            .drop("pair", "was_s")
        )
    found = found.sort(-col("short_s"), "time_s", *_PAIR)
    return found.sort(~col("new"), pl.int_range(pl.len()).over("new", "clash"), maintain_order=True)


def in_words(clash: dict[str, object]) -> str:
    """A row of `find_clashes`, for a planner."""
    return _WORDS[str(clash["clash"])].format(**clash)


def _clashes(plan: Schedule, railway: Railway) -> pl.DataFrame:
    """A row for each kind and pair of trains, at its worst place."""
    passages, cycle_s = railway.passages(plan), plan.days * DAY_S
    turns = railway.turnarounds(plan).with_columns(
        clash=pl.lit("turnaround"),
        toward=pl.lit(None, pl.String),
        time_s="leaves_s",
        gap_s=col("leaves_s") - col("comes_s"),
    )
    found = [
        _following(passages, cycle_s),
        _opposing(passages, cycle_s),
        turns.filter(col("gap_s") < col("least_s") - _ROUNDING_S),
    ]
    short_s = col("least_s") - col("gap_s")
    days = col("day").unique().sort().replace_strict(range(WEEK), _WEEKDAYS).str.join(" ")
    return (
        pl.concat((rows.select(_FOUND) for rows in found), how="vertical_relaxed")
        .with_columns(short_s=short_s)
        .sort(-short_s, "time_s", "day", *SECTION)
        .group_by(
            "clash",
            one=pl.min_horizontal("first", "second"),
            other=pl.max_horizontal("first", "second"),
        )
        .agg(
            col("first", "second", *SECTION).first(),
            (col("time_s").first() % DAY_S).cast(pl.Float64),
            col("gap_s", "least_s", "short_s").first().cast(pl.Float64),
            places=pl.struct(SECTION).n_unique().cast(pl.Int64),
            days=pl.when(col("day").n_unique() == plan.days).then(pl.lit("daily")).otherwise(days),
        )
        .drop("one", "other")
    )


def _following(passages: pl.DataFrame, cycle_s: int) -> pl.DataFrame:
    """A headway of 0 marks a section with room for trains side by side."""
    pairs = _with_earlier(passages.filter(col("headway_s") > 0), SECTION, cycle_s)
    entering_s, leaving_s = col("in_s") - col("by_in_s"), col("out_s") - col("by_out_s")
    overtakes = (entering_s > 0) & (leaving_s < 0)
    return (
        pairs.with_columns(gap_s=pl.min_horizontal(entering_s, leaving_s), least_s="headway_s")
        .filter(_is_short())
        .with_columns(
            clash=pl.when(overtakes.any().over("run", "by_run"))
            .then(pl.lit("overtaking"))
            .otherwise(pl.lit("headway"))
        )
    )


def _opposing(passages: pl.DataFrame, cycle_s: int) -> pl.DataFrame:
    """A train holds each section of a stretch from entering the stretch until leaving it."""
    held = passages.filter("single").with_columns(
        col("enters_s", "station").first().over("stretch"),
        col("leaves_s", "toward").last().over("stretch"),
        col("estimated").any().over("stretch"),
        low=pl.min_horizontal(SECTION),
        high=pl.max_horizontal(SECTION),
        upward=col("station") < col("toward"),
    )
    return (
        _with_earlier(held, ["low", "high"], cycle_s)
        .filter(col("upward") != col("by_upward"))
        .with_columns(
            clash=pl.lit("single track"),
            gap_s=col("in_s") - col("by_out_s"),
            least_s=pl.min_horizontal("clearing_s", _ROUNDING_S),
        )
        .filter(_is_short())
    )


def _is_short() -> pl.Expr:
    doubt_s = (
        pl.when(col("estimated") | col("by_estimated")).then(_ESTIMATE_S).otherwise(_ROUNDING_S)
    )
    return (col("gap_s") < col("least_s") - doubt_s) | (
        (col("gap_s") == 0) & (col("least_s") > _ROUNDING_S)
    )


def _with_earlier(passages: pl.DataFrame, track: list[str], cycle_s: int) -> pl.DataFrame:
    """Each passage beside those that entered the same track just before it, as `by_...`."""
    once = passages.with_columns(in_s=in_cycle("enters_s") % cycle_s).with_columns(
        out_s=col("in_s") + col("leaves_s") - col("enters_s"), time_s="enters_s"
    )
    # The cycle's first trains follow its last.
    last = once.filter(col("out_s") > cycle_s - 3600).with_columns(col("in_s", "out_s") - cycle_s)
    ordered = pl.concat([last, once]).sort(*track, "in_s", "out_s", "train")
    ordered = ordered.with_columns(track=pl.struct(track).rle_id())
    facts = [n for n in ("track", "run", "in_s", "out_s", "estimated", "upward") if n in ordered]
    return pl.concat(
        ordered.lazy()
        .with_columns(
            col(facts).shift(ahead).name.prefix("by_"),
            first=col("train").shift(ahead),
            second="train",
        )
        .filter(
            col("track") == col("by_track"),
            col("run") != col("by_run"),
            col("in_s") >= 0,
            col("in_s") < col("by_out_s") + pl.max_horizontal("headway_s", "clearing_s"),
        )
        .collect()
        for ahead in range(1, _MOST_AHEAD + 1)
    )
