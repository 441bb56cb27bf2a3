"""The picture of the delay types."""

import polars as pl
from matplotlib.figure import Figure

from knockon.schemas.next_event import DELAY_TYPES

_TYPE_STYLES = {
    "primary": ("#d55e00", "^"),
    "own": ("#0072b2", "o"),
    "other_train": ("#009e73", "s"),
    "both": ("#cc79a7", "D"),
}


def delay_types_figure(typed: pl.DataFrame, most_points: int = 3000) -> Figure:
    """Delayed events against each of their two neighbours, as in the paper's Figures 5 to 8."""
    delayed = typed.drop_nulls("type")
    shown = delayed.sample(min(most_points, delayed.height), seed=0)
    figure = Figure(figsize=(11, 4.8), layout="constrained")
    neighbours = {"previous": "the train's previous event", "ahead": "the train ahead"}
    for axes, (arc, neighbour) in zip(figure.subplots(1, 2), neighbours.items(), strict=True):
        for name in reversed(DELAY_TYPES):
            colour, marker = _TYPE_STYLES[name]
            rows = shown.filter(type=name).select(pl.col(f"{arc}_delay_s").fill_null(0), "delay_s")
            share = delayed.filter(type=name).height / max(1, delayed.height)
            label = f"{name} ({share:.0%})"
            axes.scatter(*rows.to_numpy().T / 60, 12, colour, marker=marker, alpha=0.5, label=label)
        axes.set_xscale("symlog", linthresh=5)
        axes.set_yscale("symlog", linthresh=5)
        for axis, ticks in ((axes.xaxis, [-5, 0, 2, 5, 15, 60]), (axes.yaxis, [1, 2, 5, 15, 60])):
            axis.set_ticks(ticks, [str(tick) for tick in ticks])
        axes.set(xlabel=f"Delay of {neighbour} (min)", ylabel="Delay (min)")
    figure.legend(*axes.get_legend_handles_labels(), loc="outside right center", reverse=True)
    figure.suptitle("Delay types, with their shares of delayed events")
    return figure
