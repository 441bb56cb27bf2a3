"""How far a measure's true saving may be from the predicted one, beyond the choice of days.

Resampling days cannot see what the model leaves out. These errors were read from trials in the
simulator, on other seeds than the benchmark's. Only retiming's is assumed.
"""

import numpy as np

from knockon.policies.regression import Floats

# The true change of lateness is between these multiples of the predicted one, 19 times in 20.
_MULTIPLES = {
    "faster_acceleration": (0.7, 1.4),
    "fewer_stops": (0.7, 1.7),
    "timetable_change": (0.4, 1.3),
    "retiming": (0.5, 1.5),
    "added_trains": (0.8, 7.0),
    "junction_priority": (0.8, 3.5),
    "crossing_upgrade": (0.7, 5.0),
    "more_sidings": (0.7, 1.8),
    "double_track": (0.8, 2.0),
}
# Any change also reshuffles who waits for whom, by this share of the affected runs' lateness.
_RESHUFFLED = 0.007
_Z_95 = 1.96


def with_model_error(policy: str, saved: Floats, affected: float) -> Floats:
    """`saved` has a saving for each resample of days, and `affected` is in the same unit."""
    scale, shuffle = np.random.default_rng(0).standard_normal((2, len(saved)))
    multiple = np.where(scale < 0, *_MULTIPLES[policy]) ** (np.abs(scale) / _Z_95)
    return np.asarray(saved * multiple + _RESHUFFLED * affected * shuffle)
