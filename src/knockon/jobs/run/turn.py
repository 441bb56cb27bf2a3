"""One training job at a time in a home. Readers never wait for this."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime

from filelock import BaseFileLock, FileLock, Timeout

from knockon.files import replacing
from knockon.home import Home
from knockon.progress import log


@contextmanager
def taking_turn(home: Home, doing: str) -> Iterator[None]:
    """Wait for any other holder. The system frees the lock of a process that is killed."""
    home.make(home.working)
    lock, holder = _lock(home), home.working / "holder.txt"
    try:
        lock.acquire(timeout=1)
    except Timeout:
        who = holder.read_text(encoding="utf-8") if holder.exists() else "another job"
        log.warning("Waiting: the warehouse in %s is held by %s", home.folder, who)
        lock.acquire(poll_interval=0.5)
    try:
        if lock.lock_counter == 1:
            since = datetime.now().astimezone().isoformat(timespec="seconds")
            with replacing(holder) as scratch:
                scratch.write_text(f"{doing} (process {os.getpid()}, since {since})", "utf-8")
        yield
    finally:
        lock.release()


def is_busy(home: Home) -> bool:
    if not home.is_writable or not home.working.exists():
        return False
    lock = _lock(home)
    try:
        with lock.acquire(blocking=False):
            return lock.lock_counter > 1
    except Timeout:
        return True


def _lock(home: Home) -> BaseFileLock:
    return FileLock(home.working / "turn.lock", is_singleton=True)
