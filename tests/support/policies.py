"""Short logs written by hand, and the demo's line for a few weeks."""

from functools import cache

from support.simulation import events_of

from knockon.network.links import Network
from knockon.policies.advice import Advice
from knockon.policies.costs import Costs
from knockon.policies.factors import factors_of
from knockon.settings import Settings
from knockon.simulation.demo import demo_scenario
from knockon.simulation.frames import line_of
from knockon.simulation.scenario import Scenario, Station
from knockon.simulation.simulate import simulate

DEMO_DAYS, DEMO_SEED = 14, 1


def abc_line():
    """10 km of single track with crossings, a junction with a siding, then 20 km more."""
    rows = [
        ("A", 0, 1, 1, False, 1, 0, 2),
        ("B", 10, 1, 1, True, 0, 1, 0),
        ("C", 30, 1, 1, False, 0, 0, 0),
    ]
    return line_of(Scenario(tuple(Station(*row) for row in rows), ()))


def meet_at_b(late):
    """`up` is booked to wait at B until 2 minutes after `down`, which comes this late."""
    held = max(late - 2, 0)
    return events_of(
        down=f"C dep -8 {late - 8}, B pass 12 {late + 12}, A arr 22 {late + 22}",
        up=f"A dep 0 0, B arr 10 10, B dep 15 {held + 15}, C arr 35 {held + 35}",
    )


def factors(events, line):
    return factors_of(events, line, Network.learn(events, line), Settings().explain)


def advice_on(events, line=None, costs=None):
    return Advice(
        events, line, Network.learn(events, line), costs or Costs.shipped(), Settings(), {}
    )


@cache
def demo_advice():
    scenario = demo_scenario()
    return advice_on(simulate(scenario, DEMO_DAYS, DEMO_SEED).events, line_of(scenario))
