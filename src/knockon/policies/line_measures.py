"""Measures that change the line, found in the line file."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import polars as pl

from knockon.policies.costs import Costs
from knockon.policies.measure import Measure
from knockon.policies.sections import ALL


@dataclass(frozen=True)
class _Line:
    """Stations are positions in km order, as in the rows' `start_at` and `station_at`."""

    stations: Sequence[Mapping[str, Any]]
    names: Mapping[str, str]

    def code(self, at: int) -> str:
        return str(self.stations[at]["station"])

    def name(self, at: int) -> str:
        return self.names.get(self.code(at), self.code(at))

    def km(self, low: int, high: int) -> float:
        return float(self.stations[high]["km"] - self.stations[low]["km"])

    def track(self, at: int) -> str:
        return "single" if self.stations[at]["tracks"] == 1 else "double"


def line_measures(
    rows: pl.DataFrame, line: pl.DataFrame, costs: Costs, names: Mapping[str, str]
) -> list[Measure]:
    known = _Line(line.sort("km").rows(named=True), names)
    measures = [*_junction_priority(rows, known, costs), *_crossing_upgrades(known, costs)]
    for low, high in single_stretches(line):
        measures.append(_double_track(known, low, high, costs))
        measures += [_siding(known, low, at, high, costs) for at in range(low + 1, high)]
    return measures


def single_stretches(line: pl.DataFrame) -> list[tuple[int, int]]:
    """Single track between neighbouring places where trains can pass, as positions in km order."""
    double = pl.col("tracks") > 1
    ends = pl.col("at").is_in([0, line.height - 1])
    passing = (
        line.sort("km")
        .with_row_index("at")
        .filter((pl.col("sidings") > 0) | double | double.shift() | ends)
    )
    places = passing.select("at", double).rows()
    return [(low, high) for (low, is_double), (high, _) in pairwise(places) if not is_double]


def _covers(at: int) -> pl.Expr:
    """Whether a row runs over the section from this position to the next."""
    ends = ["start_at", "station_at"]
    return (pl.min_horizontal(ends) <= at) & (at < pl.max_horizontal(ends))


def _enters(low: int, high: int) -> pl.Expr:
    """Whether a row ends where its train waits to go on to this stretch."""
    at, upwards = pl.col("station_at"), pl.col("station_at") > pl.col("start_at")
    return (
        pl.when(upwards).then(at.is_between(low, high - 1)).otherwise(at.is_between(low + 1, high))
    )


def _junction_priority(rows: pl.DataFrame, line: _Line, costs: Costs) -> Iterator[Measure]:
    terms = costs.junction_priority
    at_junctions = rows.filter(pl.col("junctions") > 0)
    first_class = (
        at_junctions.group_by("station_at", "train_class")
        .agg(pl.col("priority").mean(), pl.len().cast(pl.Int64))
        .sort("station_at", "priority", -pl.col("len"), "train_class", nulls_last=True)
        .unique("station_at", keep="first", maintain_order=True)
    )
    for at, train_class in first_class.select("station_at", "train_class").iter_rows():
        trains = "this line's trains" if train_class == ALL else f"{train_class} trains"
        yield Measure(
            "junction_priority",
            f"Give {trains} priority through the junction at {line.name(at)}",
            (pl.col("station_at") == at) & (pl.col("train_class") == train_class),
            {"junctions": -pl.col("junctions")},
            cost=costs.annuity(terms.capital, terms.life_years) + terms.yearly,
            capital=terms.capital,
            train_class=train_class,
            stations=(line.code(at),),
        )


def _crossing_upgrades(line: _Line, costs: Costs) -> Iterator[Measure]:
    """Those with signs only, a section at a time. Those with lights matter less, so all at once."""
    sections = range(len(line.stations) - 1)
    for at in sections:
        if line.stations[at]["crossings_open"]:
            place = f"signs only between {line.name(at)} and {line.name(at + 1)}"
            yield _barriers(line, [at], "crossings_open", place, costs)
    if lit := [at for at in sections if line.stations[at]["crossings_lights"]]:
        yield _barriers(line, lit, "crossings_lights", "lights only", costs)


def _barriers(line: _Line, sections: list[int], kind: str, place: str, costs: Costs) -> Measure:
    terms = costs.crossing_upgrade
    count = sum(line.stations[at][kind] for at in sections)
    passed = pl.sum_horizontal(_covers(at) * line.stations[at][kind] for at in sections)
    capital = count * (terms.capital_open if kind == "crossings_open" else terms.capital_lights)
    tracks = {line.track(at) for at in sections}
    crossings = "level crossing" if count == 1 else f"{count} level crossings"
    return Measure(
        "crossing_upgrade",
        f"Fit barriers to the {crossings} with {place}",
        passed > 0,
        {kind: -passed, "crossings_barrier": passed},
        cost=costs.annuity(capital, terms.life_years) + count * terms.yearly,
        capital=capital,
        track=tracks.pop() if len(tracks) == 1 else ALL,
        stations=tuple(map(line.code, sections)),
        crossings=kind,
    )


def _double_track(line: _Line, low: int, high: int, costs: Costs) -> Measure:
    terms, km = costs.double_track, line.km(low, high)
    doubled_km = pl.sum_horizontal(_covers(at) * line.km(at, at + 1) for at in range(low, high))
    enters = _enters(low, high)
    capital = terms.capital_per_km * km
    return Measure(
        "double_track",
        f"Double the {km:.1f} km of track between {line.name(low)} and {line.name(high)}",
        enters | (doubled_km > 0),
        {
            "single_km": -doubled_km,
            "double_km": doubled_km,
            **{name: -pl.col(name) * enters for name in ("meets", "opposing_wait_min")},
        },
        cost=costs.annuity(capital, terms.life_years) + terms.yearly_per_km * km,
        capital=capital,
        track="single",
        stations=tuple(map(line.code, range(low, high))),
    )


def _siding(line: _Line, low: int, at: int, high: int, costs: Costs) -> Measure:
    terms = costs.more_sidings
    # Both the chance of a wait and its length go with the length of the stretch.
    share = line.km(low, at) / line.km(low, high)
    removed = 1 - share**2 - (1 - share) ** 2
    enters, here = _enters(low, high), pl.col("station_at") == at
    return Measure(
        "more_sidings",
        f"Build a passing siding at {line.name(at)}",
        enters | here,
        {"sidings": here, "opposing_wait_min": -pl.col("opposing_wait_min") * removed * enters},
        cost=costs.annuity(terms.capital, terms.life_years) + terms.yearly,
        capital=terms.capital,
        track="single",
        stations=(line.code(at),),
    )
