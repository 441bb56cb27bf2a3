"""Expected conflicts, by the Monte Carlo process of Shih et al. (equations 1 to 3)."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import polars as pl
from numpy.typing import NDArray
from scipy.sparse import csr_array

from knockon.clock import DAY_S

FEATURES = ("tc", "atp", "sh")
TOLERANCE = 1e-4
# A draw is one encounter in one iteration. A small plan gets more iterations than it needs, since
# they are cheap; a national timetable gets fewer, and its standard errors show it.
MIN_ITERATIONS, AMPLE_ITERATIONS = 400, 40_000
MIN_DRAWS, MAX_DRAWS = 2_000_000, 200_000_000
_BLOCK_DRAWS = 200_000

Array = NDArray[np.floating]


@dataclass(frozen=True)
class Traffic:
    """Trains, and where they could get in each other's way.

    `trains` has train, origin, destination, priority, departure_s, run_s, departure_flex_s,
    run_flex_s and volume. `encounters` has a row for each stretch that the trains in rows `a` and
    `b` share: whether they are `opposing`, the share of its run that each has done at the
    stretch's ends (a_start, a_end, b_start, b_end), and the share of its own running days on which
    the other runs too (a_exposed, b_exposed). `notes` say what was assumed.
    """

    trains: pl.DataFrame
    encounters: pl.DataFrame
    notes: tuple[str, ...]


def expected_conflicts(traffic: Traffic, equal_weight: float = 0.5, seed: int = 0) -> pl.DataFrame:
    """The trains with TC, ATP and SH, their standard errors, and the iterations that they took."""
    trains = traffic.trains
    encounters = _with_gaps(traffic.encounters, trains)
    certain = encounters.filter(pl.col("fewest") == pl.col("most"))
    uncertain = encounters.filter(pl.col("fewest") < pl.col("most"))
    known = _tally(certain, trains, equal_weight) @ certain["most"].to_numpy()
    mean, error, iterations = _sample(uncertain, trains, equal_weight, known, seed)
    shape = (len(FEATURES), trains.height)
    return trains.with_columns(
        **dict(zip(FEATURES, mean.reshape(shape).round(6), strict=True)),
        **{f"{name}_se": se for name, se in zip(FEATURES, error.reshape(shape), strict=True)},
        iterations=pl.lit(iterations, pl.Int64),
    )


def crossings(start_gap: Array, end_gap: Array) -> Array:
    """How often two paths cross, given how many days apart they are at each end of a stretch.

    The plan repeats, so they cross whenever the gap passes a whole number of days. Paths that
    only touch at an end do not cross.
    """
    low, high = np.minimum(start_gap, end_gap), np.maximum(start_gap, end_gap)
    return np.asarray(np.maximum(np.ceil(high) - np.floor(low) - 1, 0))


def _with_gaps(encounters: pl.DataFrame, trains: pl.DataFrame) -> pl.DataFrame:
    """Add the planned gaps in days, and bounds on the crossings that flexibility allows."""
    departure, run, departure_flex, run_flex = _columns(
        trains, "departure_s", "run_s", "departure_flex_s", "run_flex_s"
    )
    a, b = _columns(encounters, "a", "b")
    gaps, reaches = [], []
    for end in ("start", "end"):
        done_a, done_b = _columns(encounters, f"a_{end}", f"b_{end}")
        gap_s = departure[a] + done_a * run[a] - departure[b] - done_b * run[b]
        reach_s = (
            departure_flex[a] + departure_flex[b] + done_a * run_flex[a] + done_b * run_flex[b]
        )
        gaps.append(gap_s.round(3) / DAY_S)
        reaches.append(reach_s / DAY_S)
    low, high = np.subtract(gaps, reaches), np.add(gaps, reaches)
    inner_low, inner_high = high.min(axis=0), low.max(axis=0)
    return encounters.with_columns(
        start_gap=gaps[0],
        end_gap=gaps[1],
        fewest=crossings(inner_low, inner_high) * (inner_low < inner_high),
        most=crossings(low.min(axis=0), high.max(axis=0)),
    )


def _tally(encounters: pl.DataFrame, trains: pl.DataFrame, equal_weight: float) -> csr_array:
    """The matrix that turns crossings into each train's TC, then each one's ATP, then SH."""
    priority = trains["priority"].to_numpy()
    a, b, opposing, a_exposed, b_exposed = _columns(
        encounters, "a", "b", "opposing", "a_exposed", "b_exposed"
    )
    values, rows = [], []
    for own, other, exposed in ((a, b, a_exposed), (b, a, b_exposed)):
        inferior, equal = priority[own] > priority[other], priority[own] == priority[other]
        shares = (1.0, inferior + equal_weight * equal, inferior & ~opposing)
        values += [exposed * share for share in shares]
        rows += [own + feature * trains.height for feature in range(len(FEATURES))]
    columns = np.tile(np.arange(encounters.height), len(rows))
    shape = (len(FEATURES) * trains.height, encounters.height)
    return csr_array((np.concatenate(values), (np.concatenate(rows), columns)), shape=shape)


def _sample(
    encounters: pl.DataFrame, trains: pl.DataFrame, equal_weight: float, known: Array, seed: int
) -> tuple[Array, Array, int]:
    """Draw days until a typical one moves no feature by 0.01% of its train's conflicts.

    The paper looks at the latest day alone, and so stops as soon as a day repeats the mean.
    """
    total, squares, iterations = np.zeros_like(known), np.zeros_like(known), 0
    if encounters.is_empty():
        return known, total, iterations
    tally = _tally(encounters, trains, equal_weight).astype(np.float32)
    days = _Days(encounters, trains, seed)
    block = int(np.clip(_BLOCK_DRAWS // encounters.height, 16, MIN_ITERATIONS))
    fewest = np.clip(MIN_DRAWS // encounters.height, MIN_ITERATIONS, AMPLE_ITERATIONS)
    while True:
        drawn = (tally @ days.draw(block)).astype(float)
        total += drawn.sum(axis=1)
        squares += (drawn**2).sum(axis=1)
        iterations += block
        mean = total / iterations
        deviation = np.sqrt(np.maximum(squares / iterations - mean**2, 0))
        scale = np.tile(np.maximum((known + mean)[: trains.height], 1), len(FEATURES))
        settled = np.all(deviation / iterations <= TOLERANCE * scale)
        if iterations >= fewest and (settled or iterations * encounters.height > MAX_DRAWS):
            return known + mean, deviation / np.sqrt(iterations - 1), iterations


class _Days:
    """Random days: each train takes one path within its band."""

    def __init__(self, encounters: pl.DataFrame, trains: pl.DataFrame, seed: int) -> None:
        self.random = np.random.default_rng(seed)
        flex_s = np.concatenate(_columns(trains, "departure_flex_s", "run_flex_s"))
        self.flex = (flex_s / DAY_S).astype(np.float32)[:, None]
        a, b = _columns(encounters, "a", "b")
        moved = np.c_[a, b, a + trains.height, b + trains.height].ravel()
        starts, ones = np.arange(encounters.height + 1) * 4, np.ones(encounters.height)
        self.ends = []
        for end in ("start", "end"):
            done_a, done_b, gap = _columns(encounters, f"a_{end}", f"b_{end}", f"{end}_gap")
            effects = np.c_[ones, -ones, done_a, -done_b].ravel().astype(np.float32)
            shift = csr_array((effects, moved, starts), shape=(encounters.height, len(flex_s)))
            self.ends.append((gap.astype(np.float32)[:, None], shift))

    def draw(self, days: int) -> Array:
        """Each encounter's crossings, a column a day."""
        moves = self.flex * (2 * self.random.random((len(self.flex), days), np.float32) - 1)
        return crossings(*(gap + shift @ moves for gap, shift in self.ends))


def _columns(frame: pl.DataFrame, *names: str) -> list[NDArray[Any]]:
    return [frame[name].to_numpy() for name in names]
