import gzip
import os
import shutil
import time
from datetime import UTC, datetime

import polars as pl
import pytest
from polars.testing import assert_frame_equal
from support.processes import holding_open
from support.realtime import message

from knockon import api
from knockon.jobs.live import follower as following
from knockon.jobs.live.feeds import Folder, Polled
from knockon.jobs.live.follower import Follower
from knockon.live.address import Address, FeedError
from knockon.warehouse.events import read_events

LOGGED = ["train", "station", "kind", "planned", "actual", "cancelled"]


def follow(home, url):
    follower, feed = Follower(home), Polled(Address(url, home.settings.live), home)
    return follower, lambda: follower.follow(feed)


def assert_as_the_command(follower, home):
    issue = follower.state.issue
    assert issue.forecast.height
    assert_frame_equal(issue.forecast, api.forecast(issue.issued_at, home=home))


def test_a_published_day_is_collected_as_its_log_and_forecast_as_by_the_command(
    trained, copy, publisher
):
    home = copy(trained, "store_s = 0\n")
    follower, poll = follow(home, publisher.url)
    for hour in range(4, 29):
        publisher.answer = trained.snapshot(hour)
        poll()
        if hour % 3 == 0:
            follower.keep_house()
        if hour in (9, 11, 17):
            assert_as_the_command(follower, home)
    follower.close()

    day = trained.events["service_date"][0]
    assert_frame_equal(read_events(home, day).select(LOGGED), trained.events.select(LOGGED))
    assert not list(home.live.glob("*.parquet"))
    assert api.export("loads", home=home)["format"].to_list().count("live") <= 2

    collected = read_events(home, day)
    api.unload("past.csv", home=home)
    assert_frame_equal(read_events(home), collected)
    api.unload("live", home=home)
    assert read_events(home).is_empty()


def test_the_rule_serves_until_a_champion_is_taken_up(
    untrained, trained, copy, publisher, monkeypatch
):
    monkeypatch.setattr(following, "LOOK_S", 0)
    follower, poll = follow(home := copy(untrained), publisher.url)
    publisher.answer = untrained.snapshot(9)
    poll()
    follower.keep_house()
    issue = follower.state.issue
    estimated = issue.forecast.join(api.export("estimates", home=home), on=LOGGED[:4])
    assert "simple rule" in follower.state.health()["method"]
    assert estimated.height > 20
    assert estimated.select((pl.col("expected") == pl.col("forecast")).mean()).item() > 0.9

    shutil.copytree(trained.home.mlruns, home.mlruns)
    follower.keep_house()
    assert follower.state.issue.method == "version 1 of the model"
    assert_as_the_command(follower, home)


def test_a_held_warehouse_delays_only_the_storing(trained, copy, publisher):
    follower, poll = follow(home := copy(trained, "store_s = 0\n"), publisher.url)
    publisher.answer = trained.snapshot(9)
    poll()
    with holding_open(home, read_only=False):
        for hour in (9.5, 12.5):
            publisher.answer = trained.snapshot(hour)
            poll()
            follower.keep_house()
        assert follower.state.issue.issued_at.timestamp() == trained.at(12.5)
    assert_as_the_command(follower, home)
    follower.keep_house()
    assert read_events(home)["actual"].max().timestamp() > trained.at(12)


def test_a_feeds_usual_lag_makes_no_train_overdue(trained, copy, publisher):
    home, late_s = copy(trained), {}
    follower, poll = follow(home, publisher.url)
    for minute in range(0, 32, 4):
        publisher.answer = trained.snapshot(8 + minute / 60, lag_s=480)
        poll()
    issue = follower.state.issue
    assert 360 <= issue.lag_s <= 480
    for name, rows in (
        ("allowed", issue.forecast),
        ("not", api.forecast(issue.issued_at, home=home)),
    ):
        late_s[name] = rows.filter(status="running").group_by("run_id").first()["delay_s"].mean()
    assert late_s["allowed"] < late_s["not"] - 60


def _slowly(request):
    request.send(200, Content_Length=10**6)
    for _ in range(100):
        request.wfile.write(b"\n")
        time.sleep(0.05)


@pytest.mark.parametrize(
    ("answer", "said", "wait_s"),
    [
        (lambda request: request.send(429, Retry_After=90), "429 Too Many Requests", 90),
        (lambda request: request.send(403, b"bad key SECRET-1"), "check its key", 0),
        (lambda request: request.connection.close(), "broke off", 0),
        (_slowly, "live.timeout_s", 0),
        (
            lambda request: request.send(200, gzip.compress(bytes(2**21)), Content_Encoding="gzip"),
            "live.max_mb",
            0,
        ),
        (
            lambda request: request.send(302, Location="https://elsewhere.example/?SECRET-1"),
            "redirects to elsewhere.example",
            0,
        ),
        (b"<html>SECRET-1</html>", "not GTFS-Realtime", 0),
        (message(int(time.time()) + 86_400).SerializeToString(), "ahead of this machine's", 0),
    ],
    ids=["429", "403", "hangs up", "slow", "oversized", "redirected", "malformed", "future"],
)
def test_a_faulty_feed_is_named_without_its_key(
    home, publisher, monkeypatch, caplog, answer, said, wait_s
):
    monkeypatch.setenv("FEED_KEY", "SECRET-1")
    home.settings_file.write_text(
        "[live]\ntimeout_s = 1\nmax_mb = 1\nheaders.x-api-key = '$FEED_KEY'"
    )
    publisher.answer = answer
    follower, poll = follow(home, f"{publisher.url}/${{FEED_KEY}}?$format=pb")
    with caplog.at_level("DEBUG"), pytest.raises(FeedError) as fault:
        poll()

    [request] = publisher.requests
    assert (request.path, request.headers["x-api-key"]) == ("/SECRET-1?$format=pb", "SECRET-1")
    assert said in follower.state.fault
    assert fault.value.wait_s == wait_s
    assert "SECRET" not in caplog.text + str(follower.state.health())


def test_a_feed_that_goes_back_or_stands_still_brings_nothing_new(untrained, copy, publisher):
    follower, poll = follow(copy(untrained, "stale_s = 0.5\n"), publisher.url)
    publisher.answer = untrained.snapshot(9)
    poll()
    issue, publisher.answer = follower.state.issue, untrained.snapshot(8)
    time.sleep(0.5)
    with pytest.raises(FeedError, match="its time has stopped"):
        poll()
    assert follower.state.issue is issue
    assert follower.state.health()["status"] == "stale"


def test_a_folder_may_hold_snapshots_logs_and_damaged_files(trained, copy, tmp_path):
    (folder := tmp_path / "feed").mkdir()
    follower, feed = Follower(home := copy(trained)), Folder(folder, home)

    def drop(name, content):
        (folder / name).write_bytes(content)
        os.utime(folder / name, (time.time() - 5,) * 2)
        follower.follow(feed)
        return follower.state.issue.issued_at

    assert drop("a.pb", trained.snapshot(8)).timestamp() == trained.at(8)
    assert drop("b.pb", b"\n\x0d\n\x032.0").timestamp() == trained.at(8)
    so_far = trained.events.filter(pl.col("actual") <= datetime.fromtimestamp(trained.at(10), UTC))
    log = so_far.select("service_date", "train", "station", "kind", "planned", "actual")
    assert drop("log.csv", log.write_csv().encode()) == so_far["actual"].max()
    assert_as_the_command(follower, home)


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ([], "name a feed"),
        (["--feed", "nowhere"], "neither a folder nor an address"),
        (["--feed", "ftp://feed.example/"], "must be like https"),
        (["--feed", "https://feed.example/?key=$NO_SUCH_KEY"], "variable NO_SUCH_KEY"),
        (["--replay", "2025-01-01"], "no train has an actual time"),
    ],
)
def test_a_wrong_start_says_why(knockon, arguments, said):
    call = knockon("live", *arguments)
    assert call.status
    assert said in call.err


def test_trains_that_are_first_heard_of_on_their_way_are_running(untrained, copy, publisher):
    follower, poll = follow(copy(untrained), publisher.url)
    publisher.answer = untrained.snapshot(9, kept_s=0)
    poll()
    now = datetime.fromtimestamp(untrained.at(9), UTC)
    under_way = untrained.events.filter(
        (pl.col("actual") > now) & (pl.col("actual").min().over("run_id") < now)
    )
    forecast = follower.state.issue.forecast.filter(
        pl.col("train").is_in(under_way["train"].implode())
    )
    assert set(forecast["status"]) == {"running"}
    assert forecast["sequence"].min() > 1
