"""Exact linear programs with whole numbers, by HiGHS."""

import numpy as np
from numpy.typing import ArrayLike
from scipy.optimize import Bounds, LinearConstraint, milp

from knockon.errors import KnockonError
from knockon.policies.regression import Floats

Limit = tuple[Floats, float]  # weights, and the most that their product with the amounts may be


def minimise(
    objective: Floats, limits: list[Limit], lower: ArrayLike, upper: ArrayLike, whole: ArrayLike
) -> Floats:
    # HiGHS's tolerances are absolute, and money runs to billions.
    scaled = np.array([np.append(row, most) / (np.abs(row).max() or 1) for row, most in limits])
    result = milp(
        objective / (np.abs(objective).max() or 1),
        constraints=LinearConstraint(scaled[:, :-1], ub=scaled[:, -1]),
        bounds=Bounds(lower, upper),
        integrality=whole,
        options={"mip_rel_gap": 0, "presolve": False},
    )
    if not result.success:
        raise KnockonError(f"HiGHS found no optimum: {result.message}")
    return np.array(np.where(whole, np.round(result.x), result.x), dtype=float)
