"""A day written by hand and run again and again, and the demo with its times misplaced."""

from functools import cache

import polars as pl
from support.simulation import events_of

from knockon.network.links import Network
from knockon.retime.retiming import Retiming
from knockon.retime.scenario import retimed
from knockon.retime.workings import with_workings
from knockon.settings import Settings
from knockon.simulation.demo import demo_scenario
from knockon.simulation.simulate import simulate

# It loses 2 minutes on its way to B, and has 4 to spare before C.
PADDED = "A dep 0 0, B arr 10 12, B dep 11 13, C arr 25 23"


def daily(days=range(10), **runs):
    """`events_of` on each of these days after Monday 6 January."""
    return pl.concat(
        events_of(**runs).with_columns(
            pl.col("service_date", "planned", "actual") + pl.duration(days=day),
            run_id=pl.col("run_id") + f" {day}",
        )
        for day in days
    )


def retiming(log, links=(), zone="UTC", **policies):
    """`links` are rows of the network, each with only the columns that it needs."""
    empty = Network.empty().links
    network = Network(pl.DataFrame(list(links), empty.schema))
    return Retiming(log, network, Settings.model_validate({"policies": policies}), zone)


def shifts(found, train):
    return found.shifts.filter(train=train)["shift_s"].to_list()


@cache
def mistimed_demo():
    """Every time between a train's ends is 2 minutes too early."""
    demo = demo_scenario()
    calls = with_workings(simulate(demo, 7).events, "UTC").filter(~pl.col("is_end"))
    return retimed(demo, calls.with_columns(shift_s=-120))
