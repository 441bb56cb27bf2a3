"""The pictures that any fit can log."""

from collections.abc import Mapping

import numpy as np
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

_FEATURES_SHOWN = 20


def error_distribution(misses_s: Mapping[str, ArrayLike]) -> Figure:
    """Each model's errors, forecast less actual, and the share of events within a given error."""
    figure = Figure(figsize=(11, 4.4), layout="constrained")
    signed, within = figure.subplots(1, 2)
    minutes = {name: np.asarray(miss, dtype=float) / 60 for name, miss in misses_s.items()}
    reach = int(max(3, *(np.quantile(np.abs(miss), 0.97) for miss in minutes.values())))
    # Bins of a whole minute, or logs in whole minutes would draw a comb.
    centres, limits = np.arange(-reach, reach + 1), np.linspace(0, reach, 241)
    edges = np.append(centres - 0.5, reach + 0.5)
    for place, (name, miss) in enumerate(minutes.items()):
        # Half a minute lies on an edge, and is shared between both bins.
        counts = (np.histogram(miss, edges)[0] + np.histogram(-miss, edges)[0][::-1]) / 2
        style = {"color": f"C{place}", "linestyle": ("-", "--", ":")[place % 3]}
        signed.plot(centres, 100 * counts / len(miss), marker=".", **style)
        reached = np.searchsorted(np.sort(np.abs(miss)), limits, side="right") / len(miss)
        label = f"{name} (MAE {np.abs(miss).mean():.3f} min)"
        within.plot(limits, 100 * reached, label=label, **style)
    signed.set(xlabel="Forecast less actual (min)", ylabel="Events (%)", title="Error distribution")
    within.set(xlabel="Error (min)", ylabel="Events (%)", title="Events within a given error")
    within.legend(loc="lower right", fontsize="small")
    return figure


def importance(rises_s: Mapping[str, float]) -> Figure:
    """How much the mean absolute error rises when each feature is shuffled."""
    shown = sorted(rises_s, key=lambda name: rises_s[name])[-_FEATURES_SHOWN:]
    figure = Figure(figsize=(8, 1.2 + 0.25 * len(shown)), layout="constrained")
    axes = figure.subplots()
    axes.barh(shown, [rises_s[name] for name in shown])
    axes.set(xlabel="Rise in MAE when the feature is shuffled (s)", title="Importance")
    return figure
