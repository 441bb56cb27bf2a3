"""Measures that change how one class of trains runs. They need no line file."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import polars as pl

from knockon.policies.costs import Costs
from knockon.policies.measure import Measure
from knockon.policies.optimisation import operating_cost
from knockon.policies.sections import ALL

STOPS_PER_CLASS = 2
# A stop can go if the class usually makes it, briefly, and other trains already run through.
USUAL_SHARE, SHORT_STOP_MIN, THROUGH_SHARE = 0.5, 3.0, 0.1


@dataclass(frozen=True)
class _Class:
    name: str
    rows: pl.DataFrame
    days: int
    costs: Costs

    @property
    def trains(self) -> str:
        return "trains" if self.name == ALL else f"{self.name} trains"

    @property
    def where(self) -> pl.Expr:
        return pl.col("train_class") == self.name

    @property
    def runs_a_day(self) -> float:
        return self.rows["run_id"].n_unique() / self.days

    def yearly(self, amount: pl.Expr) -> float:
        return float(self.rows.select(amount.sum()).item()) / self.days * self.costs.days_per_year


def service_measures(rows: pl.DataFrame, costs: Costs, names: Mapping[str, str]) -> list[Measure]:
    days = rows["service_date"].n_unique()
    through = rows.group_by("station").agg(share=pl.col("passes").mean())
    optional = through.filter(pl.col("share") >= THROUGH_SHARE)
    measures = []
    for name in rows["train_class"].unique().sort():
        trains = _Class(name, rows.filter(train_class=name), days, costs)
        measures += [_faster_acceleration(trains), _timetable_change(trains), _added(trains)]
        measures += _fewer_stops(trains, optional, names)
    return measures


def _quicker(minutes: pl.Expr) -> dict[str, pl.Expr]:
    """Running takes less time, and the timetable stays as it is."""
    real_min = pl.col("real_run_min")
    minutes = pl.min_horizontal(minutes, real_min.clip(0) / 2)
    return {
        "supplement_min": minutes,
        "real_run_min": -minutes,
        "real_speed_kmh": pl.col("real_speed_kmh") * minutes / (real_min - minutes),
        "slack_used_min": minutes,
    }


def _faster_acceleration(trains: _Class) -> Measure:
    costs, terms = trains.costs, trains.costs.faster_acceleration
    capital = terms.capital * trains.runs_a_day
    energy = trains.yearly(pl.col("starts")) * costs.start_energy(trains.name, terms.added_ms2)
    return Measure(
        "faster_acceleration",
        f"Make {trains.trains} accelerate faster, by {terms.seconds_per_start:g} s a start",
        trains.where & (pl.col("starts") > 0),
        _quicker(pl.col("starts") * terms.seconds_per_start / 60),
        cost=costs.annuity(capital, terms.life_years) + energy,
        capital=capital,
        train_class=trains.name,
        operates=True,
    )


def _timetable_change(trains: _Class) -> Measure:
    costs, terms = trains.costs, trains.costs.timetable_change
    share = terms.supplement_percent / 100
    added_min = pl.col("planned_run_min").clip(0) * share
    # A passenger has sat through all that was added before the place where they leave.
    later_min = added_min.cum_sum().over("run_id")
    sat_min = later_min * pl.col("weight")
    return Measure(
        "timetable_change",
        f"Give {trains.trains} {terms.supplement_percent:g}% more running time in the timetable",
        trains.where,
        {
            "planned_run_min": added_min,
            "supplement_min": added_min,
            "planned_speed_kmh": -pl.col("planned_speed_kmh") * share / (1 + share),
            "later_plan_min": later_min,
        },
        cost=costs.annuity(terms.capital, terms.life_years)
        + costs.running(0, trains.yearly(added_min)),
        capital=terms.capital,
        timetabled_hours=-trains.yearly(sat_min) * costs.train(trains.name).passengers / 60,
        train_class=trains.name,
        operates=True,
    )


def _added(trains: _Class) -> Measure:
    costs, terms = trains.costs, trains.costs.added_trains
    stock, growth = costs.train(trains.name), terms.trains_per_day / trains.runs_a_day
    # The new trains run like the others, so each section gets its share of them.
    added = trains.where.sum().over("start", "station") * 2 * growth / trains.days
    denser = added / pl.col("trains")
    operating = operating_cost(trains.rows, costs, trains.days)
    gap_min = pl.col("planned_start").diff().over("start", "station", order_by="planned_start")
    longest = terms.longest_wait_minutes
    shorter_min = (gap_min / 2).clip(0, longest) - (gap_min / 2 / (1 + growth)).clip(0, longest)
    capital = terms.capital * terms.trains_per_day
    return Measure(
        "added_trains",
        f"Run more {trains.trains}: {terms.trains_per_day} more a day",
        added > 0,
        {
            "trains": added,
            **{
                name: -pl.col(name) * denser / (1 + denser)
                for name in ("headway_min", "buffer_min")
            },
            **{
                name: pl.col(name) * denser
                for name in ("meets", "opposing_wait_min", "following_wait_min")
            },
        },
        cost=costs.annuity(capital, terms.life_years) + operating * growth,
        capital=capital,
        timetabled_hours=trains.yearly(shorter_min * pl.col("weight")) * stock.passengers / 60,
        train_class=trains.name,
        operates=True,
    )


def _fewer_stops(
    trains: _Class, optional: pl.DataFrame, names: Mapping[str, str]
) -> Iterator[Measure]:
    costs, terms = trains.costs, trains.costs.fewer_stops
    brief = pl.col("stops_here") & (pl.col("planned_dwell_min") <= SHORT_STOP_MIN)
    stations = (
        trains.rows.group_by("station")
        .agg(made=brief.sum(), usual=brief.mean() >= USUAL_SHARE)
        .filter("usual")
        .join(optional, on="station")
        .sort(pl.col("share") * pl.col("made"), "station", descending=True)
    )
    saved_min = pl.lit(terms.seconds_per_stop / 60)
    stock = costs.train(trains.name)
    one_stop = costs.operating.stop + costs.start_energy(trains.name, stock.acceleration_ms2)
    for station in stations["station"].head(STOPS_PER_CLASS):
        here = brief & (pl.col("station") == station)
        stops = trains.yearly(here)
        yield Measure(
            "fewer_stops",
            f"Let {trains.trains} run through {names.get(station, station)} without stopping",
            trains.where & here,
            _quicker(saved_min)
            | {
                "stops": pl.lit(-1),
                "dwell_min": -pl.col("dwell_min"),
                "slack_used_min": saved_min + pl.col("shortest_dwell_min"),
            },
            cost=stops * terms.lost_fares,
            operating_saved=stops * one_stop,
            timetabled_hours=-stops * terms.passengers * terms.extra_minutes / 60,
            train_class=trains.name,
            stations=(station,),
            operates=True,
        )
