"""Exact linear programs with whole numbers, by HiGHS."""

import highspy
import numpy as np
from numpy.typing import ArrayLike

from knockon.errors import KnockonError
from knockon.policies.regression import Floats

Limit = tuple[Floats, float]  # weights, and the most that their product with the amounts may be


def minimise(
    objective: Floats, limits: list[Limit], lower: ArrayLike, upper: ArrayLike, whole: ArrayLike
) -> Floats:
    # Not through SciPy, whose copy of HiGHS writes to standard output, where a table may be going.
    highs = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("presolve", "off")
    highs.setOptionValue("mip_rel_gap", 0.0)
    highs.setOptionValue("mip_heuristic_run_feasibility_jump", False)
    count, places = len(objective), np.arange(len(objective), dtype=np.int32)
    highs.addVars(count, np.full(count, lower, float), np.full(count, upper, float))
    highs.changeColsIntegrality(count, places, np.full(count, whole, np.uint8))
    # HiGHS's tolerances are absolute, and money runs to billions.
    highs.changeColsCost(count, places, objective / (np.abs(objective).max() or 1))
    for row, most in limits:
        scale = np.abs(row).max() or 1
        highs.addRow(-np.inf, most / scale, count, places, row / scale)
    highs.run()
    if (status := highs.getModelStatus()) != highspy.HighsModelStatus.kOptimal:
        raise KnockonError(f"HiGHS found no optimum: {highs.modelStatusToString(status)}")
    amounts = np.array(highs.getSolution().col_value)
    return np.array(np.where(whole, np.round(amounts), amounts), dtype=float)
