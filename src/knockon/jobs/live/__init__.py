"""Following a feed, and serving its forecasts."""

import time
from contextlib import ExitStack, suppress
from datetime import date
from pathlib import Path

import polars as pl
from filelock import FileLock, Timeout

from knockon.clock import to_date
from knockon.errors import InputError, KnockonError, UsageError
from knockon.home import Home, HomeLike, open_home
from knockon.jobs.live.feeds import Feed, Folder, Polled, Replay
from knockon.jobs.live.follower import Follower
from knockon.live.address import Address, FeedError, is_address
from knockon.loopback import stopping_at_sigterm
from knockon.warehouse.meta import is_simulated

LONGEST_BACK_OFF_S, LONGEST_ASKED_S = 300, 3600


def live(
    feed: str | Path | None = None,
    *,
    replay: str | date | None = None,
    speed: float = 60,
    port: int | None = None,
    home: HomeLike = None,
) -> pl.DataFrame:
    """Follow a feed, and serve the board on loopback until Ctrl-C or SIGTERM.

    `feed` is a GTFS-Realtime address, or a folder of files that `ingest` reads; without it, the
    settings name one. `replay` plays a loaded service date instead, `speed` times as fast, and
    stores nothing. Gives the last forecast.
    """
    from knockon.live.server import serving  # FastAPI is slow to import.

    home = open_home(home)
    if feed and replay:
        raise UsageError("give --feed or --replay, not both")
    follower = Follower(home, is_replay=bool(replay))
    with suppress(KeyboardInterrupt), ExitStack() as stack:
        source = Replay(home, to_date(replay), speed) if replay else _opened(home, feed, stack)
        stack.enter_context(stopping_at_sigterm())
        url = stack.enter_context(serving(lambda: follower.state, port or home.settings.live.port))
        stack.callback(follower.close)
        print(f"Board  {url}\n{source.doing}. Ctrl-C stops it.", flush=True)
        failures = 0
        while True:
            started = time.monotonic()
            try:
                follower.follow(source)
                failures, wait_s = 0, source.every_s - (time.monotonic() - started)
            except FeedError as error:
                failures += 1
                back_off_s = min(
                    source.every_s * 2 ** min(failures, 20), max(LONGEST_BACK_OFF_S, source.every_s)
                )
                wait_s = max(back_off_s, min(error.wait_s, LONGEST_ASKED_S))
            _wait(follower, wait_s)
    return follower.state.issue.forecast if follower.state.issue else pl.DataFrame()


def _opened(home: Home, given: str | Path | None, stack: ExitStack) -> Feed:
    settings = home.settings.live
    if not (feed := str(given or settings.feed or "")):
        raise UsageError(
            "name a feed with --feed or live.feed in knockon.toml, or give --replay DATE"
        )
    if is_simulated(home):
        raise KnockonError(f"{home.folder} holds simulated data; use --replay, or another --home")
    source: Feed
    if is_address(feed):
        stack.callback((address := Address(feed, settings)).close)
        source = Polled(address, home)
    elif (folder := (Path.cwd() if given else home.folder) / Path(feed).expanduser()).is_dir():
        source = Folder(folder, home)
    else:
        raise InputError(
            feed.partition("?")[0], "neither a folder nor an address like https://host/path"
        )
    home.make(home.working)
    try:
        stack.enter_context(FileLock(home.working / "live.lock", blocking=False))
    except Timeout:
        raise KnockonError(f"{home.folder} is following a feed already") from None
    return source


def _wait(follower: Follower, wait_s: float) -> None:
    """The warehouse and the champion are seen to between polls, however long those are apart."""
    until = time.monotonic() + wait_s
    follower.keep_house()
    while (left_s := until - time.monotonic()) > 0:
        time.sleep(min(left_s, 1))
        if left_s > 1:
            follower.keep_house()
