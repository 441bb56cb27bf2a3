"""Independent work, side by side: on this machine's cores, or on a cluster that a flow lends."""

import os
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from contextvars import ContextVar, copy_context
from functools import partial
from typing import Any, TypeVar

from threadpoolctl import threadpool_limits

Item = TypeVar("Item")
Result = TypeVar("Result")
Mapper = Callable[[Callable[[Any], Any], Sequence[Any]], list[Any]]

CORES = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
# Each piece of work holds its own rows in memory.
MOST_AT_ONCE = 4

_mapper: ContextVar[Mapper | None] = ContextVar("mapper", default=None)


def spread(work: Callable[[Item], Result], items: Sequence[Item]) -> list[Result]:
    """`work` on each item, in order. It may run elsewhere: it must be seeded and open no file."""
    mapper: Mapper = _mapper.get() or side_by_side
    return mapper(partial(_alone, work), items)


def side_by_side(work: Callable[[Item], Result], items: Sequence[Item]) -> list[Result]:
    """`work` on each item, in threads of this process."""
    with one_thread(), ThreadPoolExecutor(min(CORES, MOST_AT_ONCE)) as pool:
        futures = [pool.submit(copy_context().run, work, item) for item in items]
        try:
            return [future.result() for future in futures]
        finally:
            pool.shutdown(cancel_futures=True)


@contextmanager
def one_thread() -> Iterator[None]:
    """Keep this thread's fits from starting more. OpenMP's spin while a busy machine holds one up.

    It reaches only the libraries that are already imported.
    """
    with threadpool_limits(1):
        yield


@contextmanager
def spreading_with(mapper: Mapper) -> Iterator[None]:
    token = _mapper.set(mapper)
    try:
        yield
    finally:
        _mapper.reset(token)


def _alone(work: Callable[[Item], Result], item: Item) -> Result:
    with one_thread():
        return work(item)
