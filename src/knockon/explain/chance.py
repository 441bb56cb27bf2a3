"""How much blame chance alone would bring: the same railway, on days that never happened."""

import polars as pl

from knockon.explain.attribution import split
from knockon.network.chance import placebo
from knockon.network.holds import with_holds
from knockon.network.links import Network
from knockon.network.sides import with_sides
from knockon.network.steps import timed_steps
from knockon.settings.explain import ExplainSettings

col = pl.col


def placebo_waits(
    events: pl.DataFrame,
    line: pl.DataFrame | None,
    corrections: pl.DataFrame | None,
    settings: ExplainSettings,
    late_s: int,
) -> pl.DataFrame:
    """The knock-on time that is found at the placebo's delayed events, with its own links."""
    sided = with_sides(placebo(events))
    steps = timed_steps(sided)
    network = Network.from_steps(sided, steps, line).corrected(corrections)
    parts = split(with_holds(sided, steps, network, settings), late_s)
    return parts.filter(col("delay_s") >= late_s).select("link", "knock_on_s")


def beside_chance(real: pl.DataFrame, by_chance: pl.DataFrame) -> pl.DataFrame:
    """Knock-on time by `link`, in the log and in its placebo."""
    knock_on_s = col("knock_on_s").cast(pl.Int64)
    both = pl.concat(
        [real.select("link", knock_on_s), by_chance.select("link", placebo_s=knock_on_s)],
        how="diagonal",
    )
    return (
        both.group_by("link")
        .agg(pl.all().sum())
        .filter(col("knock_on_s") + col("placebo_s") > 0)
        .sort(-col("knock_on_s"), "link")
    )
