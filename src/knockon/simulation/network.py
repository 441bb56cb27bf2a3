"""Trains on a whole network, first come, first served.

It needs no km and no sidings, since a station is taken to have room for every train.
"""

import heapq
from collections import defaultdict
from collections.abc import Collection, Mapping
from typing import NamedTuple

import polars as pl

from knockon.simulation.scenario import Rules


class Passage(NamedTuple):
    """A run's stand at a station, and then its way over the next section.

    Each ends at the later of the least time that it needs and its earliest time, and then later
    by what it has lost.
    """

    train: str
    section: int
    opposite: int  # the same track the other way, or -1 if that is another track
    runs_on: bool  # there is nowhere to pass at its far end
    is_last: bool
    headway_s: int
    clearing_s: int
    stand_needs_s: int
    stand_earliest_s: int
    stand_lost_s: int
    run_needs_s: int
    run_earliest_s: int
    run_lost_s: int


class Inbound(NamedTuple):
    """The last passage of the run that brings a set, and the time that the set needs to turn."""

    passage: int
    least_s: int


def run_network(
    passages: pl.DataFrame, sets: Mapping[int, Inbound], excused: Collection[tuple[str, str]]
) -> list[int]:
    """When each run ends, in the order of `passages`, which have the columns of `Passage`.

    `sets` go by a run's first passage. The pairs of trains in `excused` never hold each other.
    """
    return _Traffic(passages, sets, excused).run()


class _Traffic:
    def __init__(
        self,
        passages: pl.DataFrame,
        sets: Mapping[int, Inbound],
        excused: Collection[tuple[str, str]],
    ) -> None:
        self._passages = list(map(Passage._make, passages.select(Passage._fields).iter_rows()))
        self._starts = passages["is_last"].shift(fill_value=True).arg_true().to_list()
        self._sets, self._excused = sets, excused
        self._ahead: dict[int, tuple[int, int, str]] = {}  # the last train in: when, and when out
        self._holders: dict[int, list[tuple[int, str]]] = defaultdict(list)  # and until when
        self._ended: dict[int, int] = {}

    def run(self) -> list[int]:
        agenda = [(self._passages[at].stand_earliest_s, at, True) for at in self._starts]
        heapq.heapify(agenda)
        while agenda:
            now, at, is_starting = heapq.heappop(agenda)
            if is_starting:
                if (formed := self._formed(at, now)) > now:
                    heapq.heappush(agenda, (formed, at, True))
                else:
                    heapq.heappush(agenda, (now + self._passages[at].stand_lost_s, at, False))
            elif (free := self._free(at, now)) > now:
                heapq.heappush(agenda, (free, at, False))
            else:
                now, at = self._go(at, now)
                if self._passages[at].is_last:
                    self._ended[at] = now
                else:
                    heapq.heappush(agenda, (_ready(self._passages[at + 1], now), at + 1, False))
        return [self._ended[at] for at in sorted(self._ended)]

    def _formed(self, at: int, now: int) -> int:
        """When its set is ready, or when to ask again. In the end it gets a spare one."""
        if (inbound := self._sets.get(at)) is None:
            return now
        spare = self._passages[at].stand_earliest_s + Rules.spare_set_s
        came = self._ended.get(inbound.passage, now + 1)
        return min(came + inbound.least_s, spare)

    def _free(self, at: int, now: int) -> int:
        """When a train may set out, as far as those that have set out already decide."""
        passage = self._passages[at]
        free = now
        ahead = self._ahead.get(passage.section)
        if ahead and (ahead[2], passage.train) not in self._excused:
            free = min(ahead[0], now) + passage.headway_s
        while passage.opposite >= 0:
            holders = self._holders[passage.opposite]
            holders[:] = [holder for holder in holders if holder[0] > now]
            for until, train in holders:
                if (train, passage.train) not in self._excused:
                    free = max(free, until)
            if not passage.runs_on:
                break
            at += 1
            passage = self._passages[at]
        return free

    def _go(self, at: int, now: int) -> tuple[int, int]:
        """Take the track to the next place to pass. Gives the time there, and the last passage."""
        first = at
        while True:
            passage = self._passages[at]
            leaves = max(now + passage.run_needs_s, passage.run_earliest_s) + passage.run_lost_s
            if passage.headway_s:
                ahead = self._ahead.get(passage.section)
                if ahead and (ahead[2], passage.train) not in self._excused:
                    leaves = max(leaves, ahead[1] + passage.headway_s)
                self._ahead[passage.section] = now, leaves, passage.train
            if not passage.runs_on:
                break
            at += 1
            now = _ready(self._passages[at], leaves)
        if passage.opposite >= 0:
            for held in self._passages[first : at + 1]:
                self._holders[held.section].append((leaves + held.clearing_s, held.train))
        return leaves, at


def _ready(passage: Passage, came: int) -> int:
    return max(came + passage.stand_needs_s, passage.stand_earliest_s) + passage.stand_lost_s
