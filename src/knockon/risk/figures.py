"""The pictures that a risk model's MLflow run keeps."""

import polars as pl
from matplotlib.figure import Figure

from knockon.risk.model import RiskModel
from knockon.risk.quantiles import QUANTILES, observed_quantiles


def calibration_figure(calibration: pl.DataFrame) -> Figure:
    figure = Figure(figsize=(5.5, 5), layout="constrained")
    axes = figure.subplots()
    axes.axline((0, 0), (1, 1), color="grey", linestyle=":", label="perfect")
    for (rival,), rows in calibration.group_by("model", maintain_order=True):
        axes.plot(rows["quantile"], rows["coverage"], marker=".", label=str(rival))
    axes.set(
        title="Calibration on the test days",
        xlabel="Predicted quantile",
        ylabel="Share of arrivals at or below it",
    )
    axes.legend()
    return figure


def conflicts_figure(model: RiskModel) -> Figure:
    """After the paper's Figure 7: the trains' observed quantiles, and the lasso's."""
    trains = model.trains.sort("train")
    _, observed, _ = observed_quantiles(model.arrivals)
    fitted = model.quantiles(trains, "lasso")
    figure = Figure(figsize=(7, 4.5), layout="constrained")
    axes = figure.subplots()
    for quantile, colour in ((0.5, "C0"), (0.9, "C1")):
        column = QUANTILES.index(quantile)
        for delays, marker, source in ((observed, ".", "observed"), (fitted, "_", "lasso")):
            label = f"{quantile:.0%}, {source}"
            axes.plot(trains["atp"], delays[:, column] / 60, marker, color=colour, label=label)
    axes.set(
        title="Each train's delay against its conflicts",
        xlabel="Conflicts at which it is expected to wait (ATP)",
        ylabel="Delay at its destination (min)",
    )
    axes.legend()
    return figure
