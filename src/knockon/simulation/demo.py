"""The demo's railway, which is fictional: 152 km from a city to a port, single in the middle."""

from dataclasses import replace
from functools import cache

from knockon.simulation.planning import timetabled
from knockon.simulation.scenario import Hazard, Hazards, Scenario, Station, Train, TrainClass

_STATIONS = (
    # Name, km, tracks, sidings, junction, then crossings with barriers, lights and signs.
    Station("Aldermouth", 0.0, 2, 4, False, 1, 0, 0),
    Station("Brackwell", 8.4, 2, 0, False, 2, 0, 0),
    Station("Corvale Junction", 19.1, 2, 2, True, 1, 1, 0),
    Station("Dunmarsh", 30.6, 2, 0, False, 0, 1, 1),
    Station("Elderwick", 41.2, 1, 1, False, 1, 1, 0),
    Station("Fennyholt", 51.9, 1, 1, False, 0, 1, 2),
    Station("Gorsebeck", 59.0, 1, 0, False, 0, 0, 2),
    Station("Harrowmere", 67.3, 1, 2, False, 1, 1, 0),
    Station("Ivelstead", 78.8, 1, 1, False, 0, 2, 1),
    Station("Kestrel Junction", 89.5, 1, 2, True, 1, 0, 1),
    Station("Larkhollow", 100.2, 1, 1, False, 0, 1, 3),
    Station("Mossgarth", 108.0, 1, 0, False, 0, 1, 1),
    Station("Netherfold", 117.4, 1, 1, False, 1, 1, 0),
    Station("Otterby", 128.7, 2, 1, True, 1, 1, 0),
    Station("Pellingham", 141.0, 2, 0, False, 2, 0, 0),
    Station("Quayhaven", 152.3, 2, 4, False, 0, 0, 0),
)
_CITY, _MIDWAY, _PORT = "Aldermouth", "Kestrel Junction", "Quayhaven"

# Name, priority, km/h, acceleration, braking, dwell, supplement, length of late starts, turnaround.
_EXPRESS = TrainClass("express", 1, 130, 0.35, 0.5, 90, 0.05, 1.0, 840)
_REGIONAL = TrainClass("regional", 2, 100, 0.5, 0.6, 45, 0.05, 0.7, 480)
_FREIGHT = TrainClass("freight", 3, 75, 0.12, 0.25, 0, 0.06, 3.0)
_STOPS = {
    _EXPRESS: frozenset({"Corvale Junction", "Elderwick", "Harrowmere", _MIDWAY, "Otterby"}),
    _REGIONAL: frozenset(station.station for station in _STATIONS) - {"Ivelstead", "Larkhollow"},
    _FREIGHT: frozenset(),
}
_WEEK = ("Mo", "Tu", "We", "Th", "Fr", "Sa", "Su")

# Class, from, to, and each train's number, departure and, unless it is daily, its weekdays.
_SERVICES = (
    (_EXPRESS, _CITY, _PORT, ("E101 07:00", "E103 12:00", "E105 17:00")),
    (_EXPRESS, _PORT, _CITY, ("E102 07:10", "E104 12:10", "E106 17:10")),
    (_REGIONAL, _CITY, _PORT, ("R201 06:15", "R203 08:20", "R205 13:20", "R207 17:20")),
    (_REGIONAL, _PORT, _CITY, ("R202 06:05", "R204 08:30", "R206 15:45", "R208 18:15")),
    (_REGIONAL, _CITY, _MIDWAY, ("R251 16:33",)),
    (_REGIONAL, _MIDWAY, _CITY, ("R252 06:20",)),
    (_FREIGHT, _CITY, _PORT, ("F601 11:10", "F603 21:45")),
    (_FREIGHT, _PORT, _CITY, ("F602 11:20", "F604 21:20")),
    # These can share daily paths.
    (_EXPRESS, _CITY, _PORT, ("E111 09:15 Mo Th", "E113 09:15 Tu Fr", "E115 09:15 Sa")),
    (_EXPRESS, _PORT, _CITY, ("E112 19:00 Mo We Fr", "E114 19:00 Tu Th", "E116 19:05 Su")),
    (_FREIGHT, _CITY, _PORT, ("F611 14:40 Mo We Fr", "F613 14:40 Tu Th")),
    (_FREIGHT, _PORT, _CITY, ("F612 09:00 Mo Tu", "F614 09:00 We Th", "F616 09:00 Sa")),
    (_FREIGHT, _MIDWAY, _PORT, ("F651 18:50 Tu Th Sa", "F653 18:50 Mo We")),
    (_FREIGHT, _CITY, _PORT, ("F621 23:56 Mo We", "F623 00:02 Fr Su")),
    # These nearly can: they are a little too far apart, or both run on Fridays.
    (_EXPRESS, _PORT, _CITY, ("E122 14:00 Mo We Fr", "E124 14:18 Tu Sa")),
    (_EXPRESS, _CITY, _PORT, ("E121 19:10 Mo Tu Fr", "E123 19:16 Fr Su", "E117 09:32 We Su")),
)
_NIGHT_FREIGHT = ("F603", "F604")
# The train that brings each one's set, and the trains that it waits for.
_FORMED_BY = {
    **dict.fromkeys(("E111", "E113", "E115"), "E102"),
    **dict.fromkeys(("E112", "E114", "E116"), "E105"),
    "E122": "E103",
    "R206": "R205",
}
_WAITS_FOR = {"E105": frozenset({"R251"})}

_HAZARDS = Hazards(
    late_start=Hazard(0.22, 330),
    dwell=Hazard(0.08, 110),
    junction=Hazard(0.14, 170),
    train_fault=Hazard(0.004, 720),
    signal_fault=Hazard(0.025, 300),
    crossing_barrier=Hazard(0.001, 240),
    crossing_lights=Hazard(0.004, 240),
    crossing_open=Hazard(0.012, 240),
    cancellation=0.008,
    variation_s=9,
    bad_days=0.35,
)


@cache
def demo_scenario() -> Scenario:
    trains = [
        _train(train_class, origin, destination, *entry.split())
        for train_class, origin, destination, entries in _SERVICES
        for entry in entries
    ]
    return timetabled(Scenario(_STATIONS, tuple(trains), _HAZARDS))


def _train(
    train_class: TrainClass, origin: str, destination: str, name: str, clock: str, *days: str
) -> Train:
    hours, minutes = map(int, clock.split(":"))
    departure_s = hours * 3600 + minutes * 60
    train = Train(name, train_class, origin, destination, departure_s, _STOPS[train_class])
    train = replace(
        train, formed_by=_FORMED_BY.get(name), waits_for=_WAITS_FOR.get(name, frozenset())
    )
    if name in _NIGHT_FREIGHT:
        train = replace(train, departure_flex_s=1200, run_flex_s=300)
    return replace(train, weekdays=frozenset(map(_WEEK.index, days))) if days else train
