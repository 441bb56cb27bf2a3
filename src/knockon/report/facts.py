"""Everything that a report is made from."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from functools import cached_property

import polars as pl

from knockon.selection import Selection
from knockon.settings.report import ReportSettings

RESULTS = (
    *("forecast_errors", "forecast_silence", "next_event_scores", "delay_clusters", "policies"),
    *(f"explain_{t}" for t in ("summary", "events", "incidents", "rankings", "recovery", "causes")),
    *(f"explain_{t}" for t in ("trees", "timetable", "chance")),
    *(f"risk_{t}" for t in ("trains", "quantiles", "clashes", "scores", "calibration")),
    *(f"risk_{t}" for t in ("coefficients", "notes")),
    *(
        f"dailyize_{t}"
        for t in ("summary", "trains", "groups", "days", "paths", "shifts", "sections", "methods")
    ),
    *(
        f"policy_{t}"
        for t in ("summary", "elbow", "clusters", "front", "optimum", "trial", "meets")
    ),
    *(f"retime_{t}" for t in ("summary", "trains", "moves", "running")),
)
# A day, hour or station with so few trains beside the typical one says little.
IS_RARE, FEW_JUDGED = (pl.col(n) < 0.25 * pl.col(n).median() for n in ("timed", "judged"))


@dataclass(frozen=True)
class Running:
    """How the trains ran, up to the day reported on."""

    day: date
    first: date  # where the window begins
    runs: pl.DataFrame  # by service date and class, for all dates
    links: pl.DataFrame  # calls by station and the station before, in the window
    stations: pl.DataFrame  # stops by station, in the window
    quarters: pl.DataFrame  # stops by quarter of an hour, in the window
    events: pl.DataFrame  # of the days in the train graph
    forecasts: Mapping[date, pl.DataFrame]
    forecast_notes: Mapping[date, str]  # why a day has none, or cannot be taken at face value


@dataclass(frozen=True)
class Facts:
    railway: str
    zone: str
    made_at: datetime
    simulated: bool
    settings: ReportSettings
    chosen: Selection
    running: Running | None
    line: pl.DataFrame | None
    station_names: Mapping[str, str]
    places: pl.DataFrame  # stations' coordinates
    cause_names: Mapping[str, str]
    results: Mapping[str, pl.DataFrame]  # only tables that have rows
    decisions: pl.DataFrame
    track_record: pl.DataFrame  # each serving model's score on days that it had not seen
    night: pl.DataFrame  # the steps of the latest nightly flow
    loads: pl.DataFrame
    rejects: pl.DataFrame
    alerts: Sequence[str]

    def tables(self, topic: str) -> dict[str, pl.DataFrame]:
        """One analysis's results, under the rest of their names."""
        named = ((*name.partition("_")[::2], rows) for name, rows in self.results.items())
        return {rest: rows for start, rest, rows in named if start == topic}

    def station(self, column: str | pl.Expr = "station") -> pl.Expr:
        """The readable name where one is loaded, else the code."""
        codes = pl.col(column) if isinstance(column, str) else column
        return codes.cast(pl.String).replace(self._labels)

    def station_name(self, code: str) -> str:
        return self._labels.get(code, code)

    def place(self, column: str = "place") -> pl.Expr:
        """A station, or the two ends of a section."""
        ends = pl.col(column).str.split(" to ")
        return ends.list.eval(self.station(pl.element())).list.join(" to ")

    def cause(self, column: str = "cause") -> pl.Expr:
        return pl.col(column).cast(pl.String).replace(dict(self.cause_names))

    def local(self, column: str) -> pl.Expr:
        return pl.col(column).dt.convert_time_zone(self.zone)

    def needs(self, step: str, usually: str) -> str:
        """The line for an empty section: the night's own reason, if it gave one."""
        for row in self.night.filter(step=step).iter_rows(named=True):
            if row["outcome"] in ("skipped", "failed"):
                said = "was skipped" if row["outcome"] == "skipped" else "failed"
                return (
                    f"Nothing here yet. Last night this step {said}: {row['summary'].rstrip('.')}."
                )
        return f"Nothing here yet. {usually}"

    @cached_property
    def _labels(self) -> dict[str, str]:
        # Two points in use under one name, such as a station's two halves, keep their codes.
        used = set(self.running.events["station"].unique()) if self.running else set()
        uses = Counter(name for code, name in self.station_names.items() if code in used)
        return {
            code: f"{name} ({code})" if uses[name] > 1 else name
            for code, name in self.station_names.items()
        }
