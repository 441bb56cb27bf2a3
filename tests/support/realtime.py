"""Logged events published as GTFS and GTFS-Realtime, and a loopback server for them."""

import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import polars as pl
from google.protobuf.json_format import ParseDict
from google.transit.gtfs_realtime_pb2 import FeedMessage

from knockon.ingest.files.values import clock_text
from knockon.loopback import HOST, address

col = pl.col


def calls_of(events):
    """A row for each call, with its times in seconds."""
    times = {
        f"{name}_{side}": col(name).filter(col("kind") != other).first().dt.epoch("s")
        for name in ("planned", "actual")
        for side, other in (("arrival", "departure"), ("departure", "arrival"))
    }
    return (
        events.group_by(call=pl.struct("run_id", "station").rle_id(), maintain_order=True)
        .agg(
            col("run_id", "service_date", "train", "station", "cancelled").first(),
            passes=(col("kind") == "pass").all().cast(int),
            **times,
        )
        .with_columns(stop_sequence=10 * pl.int_range(1, pl.len() + 1).over("run_id"))
    )


def write_static(calls, folder, zone="Etc/UTC"):
    """Each run is a trip of its own."""
    day = col("service_date").dt.to_string("%Y%m%d")
    noon = col("service_date").cast(pl.Datetime("us")) + pl.duration(hours=12)
    start_s = noon.dt.replace_time_zone(zone).dt.epoch("s") - 12 * 3600
    sides = ("planned_arrival", "planned_departure")
    times = calls.select(
        arrival_time=pl.coalesce(sides) - start_s, departure_time=pl.coalesce(sides[::-1]) - start_s
    )
    tables = {
        "agency": pl.DataFrame(
            {"agency_name": "Rail", "agency_url": "https://example.org", "agency_timezone": zone}
        ),
        "routes": pl.DataFrame({"route_id": "R", "route_short_name": "R", "route_type": 2}),
        "stops": calls.select(stop_id="station", stop_name="station", stop_lat=52, stop_lon=1),
        "trips": calls.select(
            route_id=pl.lit("R"), service_id=day, trip_id="run_id", trip_short_name="train"
        ),
        "calendar_dates": calls.select(service_id=day, date=day, exception_type=1),
        "stop_times": calls.select(
            *(clock_text(one).alias(one.name) for one in times),
            "stop_sequence",
            trip_id="run_id",
            stop_id="station",
            pickup_type="passes",
            drop_off_type="passes",
        ),
    }
    folder.mkdir(parents=True)
    for stem, table in tables.items():
        table.unique(maintain_order=True).write_csv(folder / f"{stem}.txt")
    return folder


def snapshot(calls, now_s, kept_s=3600, lag_s=0):
    """As a feed would have it: what has happened, and the last delay carried on from there.

    It lists the runs that start within the hour, and keeps a stop for `kept_s` after it is passed.
    """
    sides = ("arrival", "departure")
    known = {
        side: pl.when(col(f"actual_{side}") <= now_s - lag_s).then(f"actual_{side}")
        for side in sides
    }
    delay_s = pl.coalesce(known[side] - col(f"planned_{side}") for side in sides[::-1])
    planned_s, actual_s = (
        col("planned_arrival").fill_null(col("planned_departure")),
        col("actual_departure").fill_null(col("actual_arrival")),
    )
    end_s = pl.max_horizontal(planned_s.max(), actual_s.max()) + kept_s
    calls = calls.filter(planned_s.is_between(now_s - 86_400, now_s + 86_400))
    calls = calls.filter(((planned_s.min() <= now_s + 3600) & (end_s >= now_s)).over("run_id"))
    is_ahead = (delay_s.is_not_null().cum_sum(reverse=True) == 0).over("run_id")
    last_s = delay_s.forward_fill().fill_null(0).clip(0).over("run_id")
    told = calls.with_columns(
        pl.coalesce(
            known[side],
            pl.when(
                is_ahead
                | ((side == "departure") & known["arrival"].is_not_null() & is_ahead.shift(-1))
            ).then((col(f"planned_{side}") + last_s).clip(now_s + 60)),
        ).alias(side)
        for side in sides
    ).filter(col("cancelled") | (pl.max_horizontal(sides) >= now_s - kept_s))
    feed = FeedMessage(header={"gtfs_realtime_version": "2.0", "timestamp": now_s})
    update = None
    for call in told.iter_rows(named=True):
        if update is None or update.trip.trip_id != call["run_id"]:
            update = feed.entity.add(id=call["run_id"]).trip_update
            update.trip.trip_id, update.trip.start_date = (
                call["run_id"],
                f"{call['service_date']:%Y%m%d}",
            )
        stop = update.stop_time_update.add(
            stop_sequence=call["stop_sequence"], stop_id=call["station"]
        )
        if call["cancelled"]:
            stop.schedule_relationship = stop.SKIPPED
        for side in () if call["cancelled"] else sides:
            if call[side]:
                getattr(stop, side).time = call[side]
    return feed.SerializeToString()


def message(now_s, *trips, **header):
    """Each trip is its TripUpdate, as the reference's JSON has it."""
    entities = [{"id": str(number), "trip_update": trip} for number, trip in enumerate(trips)]
    header = {"gtfs_realtime_version": "2.0", "timestamp": now_s} | header
    return ParseDict({"header": header, "entity": entities}, FeedMessage())


class Publisher(BaseHTTPRequestHandler):
    """The server's `answer` is a body, or a function that is given the request to answer."""

    def do_GET(self):
        self.server.requests.append(self)
        answer = self.server.answer
        answer(self) if callable(answer) else self.send(200, answer)

    def send(self, status, body=b"", **headers):
        self.send_response(status)
        for name, value in ({"Content_Length": len(body)} | headers).items():
            self.send_header(name.replace("_", "-"), str(value))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@contextmanager
def publishing(answer=b""):
    with ThreadingHTTPServer((HOST, 0), Publisher) as server:
        server.answer, server.requests, server.url = answer, [], address(server.server_port)
        server.handle_error = lambda *_: None  # A client may hang up.
        threading.Thread(target=server.serve_forever, args=[0.02], daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
