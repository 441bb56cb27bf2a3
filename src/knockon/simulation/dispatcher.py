"""Moves the trains in time order, knowing only what has happened so far."""

import heapq
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from itertools import count
from typing import NamedTuple

from knockon.simulation.incidents import SignalFault
from knockon.simulation.priority import should_wait_to_be_overtaken, should_wait_to_meet
from knockon.simulation.runs import Loss, Run
from knockon.simulation.scenario import Scenario
from knockon.simulation.track import Stretch, Track, section_to

_NOTICE_S = 3600  # how long before its departure a train is taken into account
_OVERDUE_S = 120  # nobody is held for a train that is this overdue at its next move
_RECONSIDER_S = 60
_OPEN_ENDED = ("no_room", "turnaround", "connection")  # nobody is held for a train that waits so


class Hold(NamedTuple):
    cause: str
    by: Run
    until: int | None = None  # else until something moves


class Record(NamedTuple):
    run: Run
    call: int
    on_arrival: bool
    loss: Loss


class Dispatcher:
    """`tick_s` rounds every move up, as a timetable does."""

    def __init__(
        self, scenario: Scenario, faults: Mapping[int, list[SignalFault]], tick_s: int = 1
    ) -> None:
        self._track, self._rules = Track(scenario.stations), scenario.rules
        self._faults, self._tick_s = faults, tick_s
        self._now = 0
        self._agenda: list[tuple[int, int, int, Callable[[], None]]] = []
        self._tickets = count()
        self._turn: dict[Run, int] = {}  # each run under way, and its one valid ticket
        self._held: dict[Run, tuple[int, Hold]] = {}
        self._ready: dict[Run, int] = {}
        self._stopped_by: dict[Run, Loss] = {}
        self._records: list[Record] = []

    def dispatch(self, runs: Sequence[Run]) -> list[Record]:
        """Fill in the runs' arrivals and departures, and say why each lost time."""
        for run in runs:
            self._at(run.planned_departure[0] - _NOTICE_S, partial(self._stand, run))
        while self._agenda:
            self._now, _, _, action = heapq.heappop(self._agenda)
            action()
        if self._turn:
            raise AssertionError(f"deadlock: {[run.run_id for run in self._turn]}")
        return self._records

    def _at(self, time: int, action: Callable[[], None], priority: int = 0) -> None:
        heapq.heappush(
            self._agenda, (time + -time % self._tick_s, priority, next(self._tickets), action)
        )

    def _try_at(self, time: int, run: Run) -> None:
        self._turn[run] = ticket = next(self._tickets)
        self._at(time, partial(self._try, run, ticket), run.priority)

    def _try(self, run: Run, ticket: int) -> None:
        if self._turn.get(run) != ticket:
            return
        if run in self._held:
            since, ended = self._held.pop(run)
            self._lose(run, Loss(self._now - since, ended.cause, ended.by.run_id))
        hold = self._hold_outside(run) if run.moving else self._hold_at_station(run)
        if hold is None:
            (self._arrive if run.moving else self._depart)(run)
            self._wake()
            return
        self._held[run] = self._now, hold
        if hold.until is not None:
            self._try_at(hold.until, run)

    def _wake(self) -> None:
        for run in self._held:
            self._try_at(self._now, run)

    def _lose(self, run: Run, loss: Loss) -> None:
        if loss.seconds > 0:
            self._records.append(Record(run, run.call, run.moving, loss))
            if not run.moving:
                self._stopped_by[run] = loss

    def _hold_outside(self, run: Run) -> Hold | None:
        lane = self._track.lane(run, run.call)
        if lane.trains[0] is not run:
            return Hold("headway", lane.trains[lane.trains.index(run) - 1])
        if hold := self._headway_after(lane.last_out):
            return hold
        other = self._track.in_the_way(run, run.route[run.call])
        return Hold("no_room", other) if other else None

    def _hold_at_station(self, run: Run) -> Hold | None:
        if hold := self._awaiting(run):
            return hold
        stretch = self._track.stretch(run, run.call + 1)
        if stretch and run in stretch.holders:
            return self._headway_after(self._track.lane(run, run.call + 1).last_in)
        if stretch and stretch.holders and stretch.holders[-1].route.step != run.route.step:
            return Hold("meet", stretch.holders[-1])
        if hold := self._headway_after(self._track.lane(run, run.call + 1).last_in):
            return hold
        if stretch and (other := self._track.in_the_way(run, stretch.far_end(run))):
            return Hold("no_room", other)
        return self._giving_way(run, stretch)

    def _awaiting(self, run: Run) -> Hold | None:
        for cause, other, call, least_s, longest_s in run.awaits:
            until = run.planned_departure[call] + longest_s
            if len(other.arrivals) > other.last_call:
                until = min(until, other.arrivals[-1] + least_s)
            if call == run.call and self._now < until:
                return Hold(cause, other, until)
        return None

    def _headway_after(self, last: tuple[int, Run] | None) -> Hold | None:
        if last and self._now < (free := last[0] + self._rules.headway_s):
            return Hold("headway", last[1], free)
        return None

    def _giving_way(self, run: Run, stretch: Stretch | None) -> Hold | None:
        """These holds are a choice, so they end in time: they can cause no deadlock."""
        track, rules, now = self._track, self._rules, self._now
        if now - self._ready[run] >= rules.longest_hold_s:
            return None
        for other in self._turn:
            if other is run or not self._is_coming(other, run):
                continue
            if other.route.step == run.route.step:
                if should_wait_to_be_overtaken(run, other, track, rules, now):
                    return Hold("overtake", other, now + _RECONSIDER_S)
            elif stretch and should_wait_to_meet(run, other, stretch, track, rules, now):
                return Hold("meet", other, now + _RECONSIDER_S)
        return None

    def _is_coming(self, other: Run, run: Run) -> bool:
        if other not in self._held:
            return self._now - other.due <= _OVERDUE_S
        hold = self._held[other][1]
        return (
            hold.by is not run and hold.cause not in _OPEN_ENDED and other.priority < run.priority
        )

    def _arrive(self, run: Run) -> None:
        lane, stretch = self._track.lane(run, run.call), self._track.stretch(run, run.call)
        lane.last_out = self._now, lane.trains.popleft()
        if stretch and run.call == run.call_at(stretch.far_end(run)):
            self._release(run, stretch.holders)
        run.moving = False
        if run.call < run.last_call:
            self._take_place(run, run.route[run.call])
            self._stand(run)
        else:
            run.arrivals.append(self._now)
            run.departures.append(self._now)
            del self._turn[run], self._ready[run]

    def _stand(self, run: Run) -> None:
        """Work out when a train that has just come to a station could leave it."""
        call = run.call
        run.arrivals.append(self._now if call else run.planned_departure[0])
        run.due = run.arrivals[-1] + run.dwell_s[call]
        if run.is_booked_to_stop(call):
            run.due = max(run.due, run.planned_departure[call])
        losses = run.station_losses.get(call, ())
        for loss in losses:
            self._lose(run, loss)
        self._ready[run] = run.due + sum(loss.seconds for loss in losses)
        self._try_at(self._ready[run], run)

    def _depart(self, run: Run) -> None:
        restart_s, restart = self._restart(run)
        if run.call:
            self._release(run, self._track.places[run.route[run.call]])
        run.departures.append(self._now)
        run.call, run.moving = run.call + 1, True
        lane, stretch = self._track.lane(run, run.call), self._track.stretch(run, run.call)
        lane.trains.append(run)
        lane.last_in = self._now, run
        if stretch and run not in stretch.holders:
            stretch.holders.append(run)
            self._take_place(run, stretch.far_end(run))
        faults = self._faults.get(section_to(run, run.call), ())
        losses = [fault.loss for fault in faults if fault.start <= self._now < fault.end]
        losses += run.section_losses.get(run.call, ())
        for loss in [*losses, *restart]:
            self._lose(run, loss)
        fastest = self._now + run.running_s[run.call] + restart_s
        # A driver with time in hand eases off.
        aim = run.planned_arrival[run.call] - run.early_s[run.call]
        run.due = max(fastest, aim)
        self._try_at(max(fastest + sum(loss.seconds for loss in losses), aim), run)

    def _restart(self, run: Run) -> tuple[int, list[Loss]]:
        """Time lost braking and starting where a train could have passed, and who is to blame.

        A short check only slows a train, so it costs no more than its own length again.
        """
        stopped_by = self._stopped_by.pop(run, None)
        if run.call == 0 or run.dwell_s[run.call]:
            return 0, []
        stock, arrival = run.train.train_class, run.arrivals[-1]
        stop_s = round(stock.braking_loss_s + stock.starting_loss_s)
        restart_s, booked_s = min(self._now - arrival, stop_s), min(run.due - arrival, stop_s)
        return restart_s, [stopped_by._replace(seconds=restart_s - booked_s)] if stopped_by else []

    def _take_place(self, run: Run, station: int) -> None:
        if run.call_at(station) < run.last_call and run not in self._track.places[station]:
            self._track.places[station].append(run)

    def _release(self, run: Run, holders: list[Run]) -> None:
        def release() -> None:
            holders.remove(run)
            self._wake()

        self._at(self._now + self._rules.clearing_s, release)
