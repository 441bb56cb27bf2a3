import json
import signal
import subprocess
import time

import httpx
import polars as pl
import pytest
from google.transit.gtfs_realtime_pb2 import FeedMessage
from support.processes import BIN, finish, read_until, start, wait_until
from support.realtime import message

from knockon import api
from knockon.flows.servers import free_port
from knockon.jobs.ingest.night import nightly
from knockon.loopback import address
from knockon.warehouse.events import read_events

pytestmark = pytest.mark.processes


def started(home, *arguments):
    process = start(home, "live", "--port", port := free_port(), *arguments)
    read_until(process, "Ctrl-C")
    return process, httpx.Client(base_url=address(port), trust_env=False, timeout=60)


def has_heard(client, said_s):
    issued_at = client.get("/health").json()["issued_at"]
    return (
        issued_at
        and pl.Series([issued_at]).str.to_datetime(time_zone="UTC").dt.epoch("s")[0] == said_s
    )


def test_the_routes_agree_with_the_command_and_a_kill_loses_nothing(
    trained, copy, publisher, knockon, tmp_path
):
    home = copy(trained, "store_s = 3600\n")
    publisher.answer = lambda request: request.send(503)
    process, client = started(home, "--feed", publisher.url)
    with process, client:
        try:
            wait_until(lambda: len(publisher.requests) >= 4)
            assert client.get("/forecast.json").status_code == 503
            assert "503" in client.get("/health").json()["fault"]
            assert (
                "following a feed already"
                in knockon("live", "--feed", publisher.url, home=home).err
            )
            for hour in (8, 9):
                publisher.answer = trained.snapshot(hour)
                wait_until(lambda hour=hour: has_heard(client, trained.at(hour)))
            health, served = client.get("/health"), client.get("/forecast.json").json()
            (published := tmp_path / "trip-updates.pb").write_bytes(
                client.get("/trip-updates.pb").content
            )
            assert client.get("/", headers={"Host": "rebound.example"}).status_code == 400
        finally:
            process.kill()

    assert (health.status_code, health.json()["status"]) == (503, "stale")
    assert health.json()["feed_age_s"] == pytest.approx(time.time() - trained.at(9), abs=60)
    knockon(
        "forecast", "--at", served[0]["issued_at"], "--out", out := tmp_path / "out.json", home=home
    )
    assert served == json.loads(out.read_text())

    feed = FeedMessage.FromString(published.read_bytes())
    stops = [
        (one.trip_update.trip.trip_id, stop)
        for one in feed.entity
        for stop in one.trip_update.stop_time_update
    ]
    ids = {(trip, stop.stop_id, stop.stop_sequence) for trip, stop in stops}
    assert len(ids) > 20
    assert ids <= set(trained.calls["run_id", "station", "stop_sequence"].rows())
    assert all(
        stop.arrival.uncertainty or stop.departure.uncertainty or stop.schedule_relationship
        for _, stop in stops
    )
    static = trained.home.folder.with_name("gtfs")
    subprocess.run(
        [
            BIN / "gtfs-rt-validator",
            "-gtfs",
            static,
            "-rt",
            published,
            "--out",
            tmp_path,
            "--at",
            served[0]["issued_at"],
        ],
        check=True,
    )
    notices = json.loads((tmp_path / "report.json").read_text())["notices"]
    assert [one for one in notices if one["severity"] == "ERROR"] == []

    nightly(home)
    so_far = trained.events.filter(
        pl.col("actual").dt.epoch("s").is_between(trained.at(7), trained.at(9))
    )
    assert set(so_far["actual"]) <= set(read_events(home)["actual"])


def test_a_fresh_feed_is_healthy_until_it_stops_and_is_then_polled_less_often(
    untrained, copy, publisher
):
    publisher.answer = lambda request: request.send(
        200, message(int(time.time())).SerializeToString()
    )
    process, client = started(copy(untrained, "stale_s = 3\n"), "--feed", publisher.url)
    with client:
        try:
            wait_until(lambda: client.get("/health").status_code == 200)
            publisher.answer, asked = (
                lambda request: request.send(429, Retry_After=600),
                len(publisher.requests),
            )
            wait_until(lambda: client.get("/health").status_code == 503)
            assert len(publisher.requests) <= asked + 1
            assert (
                FeedMessage.FromString(client.get("/trip-updates.pb").content).header.timestamp
                < time.time() - 2
            )
        finally:
            process.send_signal(signal.SIGTERM)
            assert "429" in finish(process)


def test_a_replay_changes_nothing_and_gives_its_last_forecast(trained, copy, tmp_path):
    home = copy(trained)
    stored, day = (
        home.warehouse_file.read_bytes(),
        api.export("events", home=home)["service_date"].max(),
    )
    process, client = started(home, "--replay", day, "--out", out := tmp_path / "last.csv")
    with client:
        try:
            wait_until(lambda: client.get("/health").status_code == 200)
            first = client.get("/health").json()["issued_at"]
            wait_until(lambda: client.get("/health").json()["issued_at"] > first)
        finally:
            process.send_signal(signal.SIGINT)
            finish(process)
    assert home.warehouse_file.read_bytes() == stored
    assert pl.read_csv(out)["issued_at"][0] > first
