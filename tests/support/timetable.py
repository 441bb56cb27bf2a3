"""Small timetables, as the files that users have."""

from dataclasses import dataclass
from itertools import pairwise

from knockon.dailyize.weekdays import NAMES
from knockon.ingest.timetables.reading import read_timetable_file
from knockon.warehouse.connection import writing
from knockon.warehouse.timetables import store_timetable

CALENDAR = "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date"
STOP_TIMES = "trip_id,arrival_time,departure_time,stop_id,stop_sequence"
FEED = {
    "agency": ["agency_name,agency_timezone", "Shore Rail,Europe/London"],
    "stops": [
        "stop_id,stop_code,stop_name,stop_lat,stop_lon,parent_station",
        "A,ASH,Ashby,52.0,1.0,",
        "A1,,Ashby platform 1,52.0,1.0,A",
        "B,BRK,Brook,52.1,1.0,",
        "C,CLF,Cliffe,52.4,1.0,",
    ],
    "routes": ["route_id,route_short_name,route_type", "R,Shore,2"],
    "trips": ["route_id,service_id,trip_id,trip_short_name", "R,WK,t1,007"],
    "stop_times": [
        STOP_TIMES,
        "t1,08:00:00,08:00:00,A1,1",
        "t1,08:10:00,08:12:00,B,2",
        "t1,08:40:00,08:40:00,C,3",
    ],
    "calendar": [CALENDAR, "WK,1,1,1,1,1,0,0,20250106,20250131"],
}


def write_feed(folder, **changes):
    """The feed above, with some files replaced, or left out with None."""
    folder.mkdir(parents=True, exist_ok=True)
    for stem, lines in (FEED | changes).items():
        if lines is not None:
            (folder / f"{stem}.txt").write_text("\n".join(lines) + "\n")
    return folder


@dataclass(frozen=True)
class Train:
    """It enters a section every `step_s`. `start` is a clock time, which may pass 24:00."""

    number: str
    weekdays: str
    start: str
    stations: str = "ABCD"
    step_s: int = 600

    @property
    def entries(self):
        hours, minutes = map(int, self.start.split(":"))
        start_s = hours * 3600 + minutes * 60
        return [
            (*ends, start_s + n * self.step_s) for n, ends in enumerate(pairwise(self.stations))
        ]


def write_sections(path, *trains):
    lines = ["TRNNUM,WEEKDAYS,STN CODE,ARVL,BLCKSCTN,DAY"]
    for train in trains:
        days = train.weekdays.replace("daily", " ".join(NAMES))
        flags = ",".join(str(int(day in days)) for day in ("Sun", *NAMES[:6]))
        lines += [
            f'{train.number},"{flags}",{start},{time_s},{start}-{end},{time_s // 86_400 + 1}'
            for start, end, time_s in train.entries
        ]
    path.write_text("\n".join(lines) + "\n")
    return path


def store(home, path):
    with writing(home) as db:
        return store_timetable(db, read_timetable_file(path).timetable, path.name)
