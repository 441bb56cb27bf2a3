"""A plan's file, read and checked on the home's railway, and simulated there."""

from dataclasses import dataclass, replace
from datetime import timedelta
from functools import cached_property
from os import PathLike
from typing import TypeAlias

import polars as pl

from knockon.evaluation.days import FRAGMENT_SHARE, holding
from knockon.home import Home
from knockon.ingest.line import read_line_file
from knockon.ingest.plan import read_plan
from knockon.ingest.timed_plan import is_timed, read_timed_plan
from knockon.jobs.network import network_of
from knockon.jobs.network.corrections import read_corrections
from knockon.network.links import Network
from knockon.progress import log
from knockon.risk.clashes import NO_CLASHES, find_clashes
from knockon.risk.conflicts import Traffic
from knockon.risk.luck import past_luck
from knockon.risk.network_rehearsal import affordable_days, rehearse_calls
from knockon.risk.passes import with_usual_passes
from knockon.risk.plans import plan_traffic
from knockon.risk.railway import Railway
from knockon.risk.rehearsal import line_for, rehearse
from knockon.risk.runs import Running
from knockon.risk.schedule import WEEK, Schedule
from knockon.risk.services import service_traffic
from knockon.warehouse.events import events_a_day, read_events, read_line, station_names
from knockon.warehouse.meta import railway_zone

File: TypeAlias = str | PathLike[str] | None

# The most events of the log that a plan is checked against, and that it draws its luck from.
_EVENTS = 1_000_000
_NAMED = 5


@dataclass(frozen=True)
class Plan:
    """`in_km` is the `schemas.events.Plan` of a plan that does not time its calls."""

    schedule: Schedule
    in_km: pl.DataFrame | None = None


class Planning:
    """What a home knows that bears on a plan. It may be empty, and `line` replaces its line."""

    def __init__(self, home: Home, line: File = None) -> None:
        self.home, self._exists = home, home.warehouse_file.exists()
        self.days = events_a_day(home) if self._exists else {}
        self.zone = railway_zone(home) if self._exists else home.settings.zone or "UTC"
        self.line = read_line(home) if self._exists else None
        if line is not None:
            self.line = read_line_file(line, home.settings.ingest)

    def read(self, file: str | PathLike[str]) -> Plan:
        settings = self.home.settings.ingest
        if not is_timed(file, settings):
            in_km = read_plan(file, settings)
            return Plan(Schedule.of_lines(in_km, line_for(in_km, self.line)[0]), in_km)
        events = read_timed_plan(file, settings, self.zone, self._spellings)
        if (events["service_date"].sort()[-1] - events["service_date"].sort()[0]).days >= WEEK:
            log.info("%s: the plan is its last seven days", file)
        stations = events["station"].unique().sort()
        unknown = stations.filter(~stations.is_in(list(self._spellings.values())))
        if len(unknown) and (self.days or self.line is not None):
            log.warning("%s: the home knows no track at %s", file, some_of(unknown))
        return Plan(self._completed(Schedule.of_events(events)))

    def on_one_line(self, *plans: pl.DataFrame) -> list[Plan]:
        """Plans in km, with the same assumed sidings wherever no line file applies."""
        self.line = line_for(pl.concat(plans), self.line)[0]
        return [Plan(Schedule.of_lines(plan, self.line), plan) for plan in plans]

    def traffic(self, plan: Plan, past: Running | None) -> Traffic:
        if plan.in_km is not None:
            return plan_traffic(plan.in_km, self.line)
        single_track = self.home.settings.risk.single_track
        return service_traffic(plan.schedule.running(), self.line, single_track, past=past)

    def clashes(self, plan: Plan) -> pl.DataFrame:
        return find_clashes(plan.schedule, self._railway_of(plan))

    def present_clashes(self) -> pl.DataFrame:
        """Less those that are only the log's: a run told twice, or meets where it times no wait."""
        if (present := self.present) is None:
            return NO_CLASHES
        shows_waits = (present.calls["departure_s"] > present.calls["arrival_s"]).any()
        return find_clashes(present, self.railway).filter(
            pl.col("first") != pl.col("second"), (pl.col("clash") != "single track") | shows_waits
        )

    def affordable_days(self, plan: Plan) -> int:
        days = self.home.settings.risk.simulated_days
        return days if plan.in_km is not None else affordable_days(plan.schedule, days)

    def rehearse(
        self, plan: Plan, clashes: pl.DataFrame, days: int
    ) -> tuple[pl.DataFrame, list[str]]:
        seed, railway = self.home.settings.training.seed, self._railway_of(plan)
        if plan.in_km is not None:
            return rehearse(plan.in_km, self.line, days, seed, railway.turnarounds(plan.schedule))
        return rehearse_calls(plan.schedule, railway, clashes, self._luck, days, seed)

    @cached_property
    def railway(self) -> Railway:
        network = Network.empty().corrected(read_corrections(self.home))
        network = network_of(self.home) if self.days else network
        return Railway(network, self.line, self.present, self.home.settings.risk)

    @cached_property
    def present(self) -> Schedule | None:
        """The log's newest week, which ends before any day that it has only begun."""
        if not self.days:
            return None
        usual = pl.Series(self.days.values()).to_numpy().max() * FRAGMENT_SHARE
        last = max(day for day, events in self.days.items() if events >= usual)
        week = [day for day in reversed(self.days) if timedelta(0) <= last - day < timedelta(WEEK)]
        events = read_events(self.home, holding(week, self.days, _EVENTS, 1)[-1], last)
        present = Schedule.of_log(events, self.zone)
        return present if present.calls.height else None

    @cached_property
    def _luck(self) -> pl.DataFrame | None:
        if not self.days:
            return None
        settings = self.home.settings
        days = holding(list(self.days)[::-1][: settings.risk.window_days], self.days, _EVENTS, 1)
        events = read_events(self.home, days[-1], days[0])
        return past_luck(events, self.railway.network, settings.explain, self.zone)

    @cached_property
    def _spellings(self) -> dict[str, str]:
        names = station_names(self.home) if self._exists else {}
        known = [] if self.line is None else self.line["station"].to_list()
        known += [] if self.present is None else self.present.calls["station"].unique().to_list()
        spelt = {names[station].lower(): station for station in sorted(known) if station in names}
        return spelt | {station.lower(): station for station in sorted(known)}

    def _railway_of(self, plan: Plan) -> Railway:
        if plan.in_km is None:
            return self.railway
        return replace(self.railway, line=line_for(plan.in_km, self.line)[0])

    def _completed(self, plan: Schedule) -> Schedule:
        """Where it gives no priority or passing times, trains keep those that they have today."""
        if self.present is None:
            return plan
        today = self.present.runs.drop_nulls("priority").unique("train", keep="last")
        kept = pl.col("train").replace_strict(today["train"], today["priority"], default=None)
        ranked = replace(plan, calls=plan.calls.with_columns(pl.col("priority").fill_null(kept)))
        return with_usual_passes(ranked, self.present)


def some_of(names: pl.Series) -> str:
    more = len(names) - _NAMED
    return ", ".join(names.head(_NAMED)) + (f" and {more:,} more" if more > 0 else "")
