"""The pictures that only the forecast logs."""

import polars as pl
from matplotlib.figure import Figure


def by_horizon(table: pl.DataFrame) -> Figure:
    """Error and band coverage by horizon, from `scores.score_table`."""
    figure = Figure(figsize=(11, 4.4), layout="constrained")
    error, band = figure.subplots(1, 2)
    models = table.filter(by="horizon").group_by("model", maintain_order=True)
    for place, ((name,), rows) in enumerate(models):
        horizons = rows["slice"].str.strip_prefix("horizon ").str.strip_suffix(" min").to_list()
        style = {"color": f"C{place}", "marker": "os^Dvx"[place % 6], "label": name}
        error.plot(horizons, rows["mae_s"], **style)
        if place == 0:
            error.fill_between(horizons, rows["mae_low_s"], rows["mae_high_s"], alpha=0.15)
        if rows["coverage"].count():
            band.plot(horizons, 100 * rows["coverage"], **style)
    band.axhline(80, color="grey", linestyle=":")
    error.set(xlabel="Horizon (min)", ylabel="MAE (s)", title="Error", ylim=(0, None))
    band.set(xlabel="Horizon (min)", ylabel="Delays inside (%)", title="The 10 to 90% band")
    band.set_ylim(50, 100)
    if error.lines:
        error.legend(fontsize="small")
    return figure


def chance_calibration(table: pl.DataFrame) -> Figure:
    """How many trains reported again at each chance, from `silence_scores.silence_table`."""
    figure = Figure(figsize=(5.5, 5), layout="constrained")
    axes, rows = figure.subplots(), table.filter(by="chance")
    chance, again = 100 * rows["chance"], 100 * (1 - rows["never_heard"])
    axes.plot([0, 100], [0, 100], color="grey", linestyle=":")
    axes.plot(chance, again, marker="o")
    for x, y, trains in zip(chance, again, rows["trains"], strict=True):
        axes.annotate(f"{trains:,}", (x, y), (5, -12), textcoords="offset points", fontsize="small")
    axes.set(xlabel="Chance of running (%)", ylabel="Reported again (%)", xlim=(-5, 115))
    axes.set_title("Is it still running? With the number of trains")
    return figure
