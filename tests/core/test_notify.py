import json
import logging
import threading
from datetime import UTC, datetime
from email import message_from_bytes, policy
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from aiosmtpd.controller import Controller

from knockon import api
from knockon.errors import KnockonError
from knockon.flows import servers
from knockon.home import open_home
from knockon.jobs.run import notify
from knockon.loopback import HOST
from knockon.warehouse.journal import begin_night, end_step

SECRET = "t0ken-in-the-path"


@pytest.fixture
def webhook():
    """Its address, and the messages that it took. It refuses those for /broken."""
    taken = []

    class Hook(BaseHTTPRequestHandler):
        def do_POST(self):
            body = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
            taken.extend([] if "broken" in self.path else [body])
            self.send_response(500 if "broken" in self.path else 200)
            self.end_headers()

        def log_message(self, *_):
            pass

    with HTTPServer((HOST, 0), Hook) as server:
        threading.Thread(target=server.serve_forever, args=[0.01]).start()
        yield f"json://{HOST}:{server.server_port}", taken
        server.shutdown()


@pytest.fixture
def mailbox():
    taken = []

    class Keeper:
        async def handle_DATA(self, server, session, envelope):  # noqa: N802
            taken.append(message_from_bytes(envelope.content, policy=policy.default))
            return "250 OK"

    mail = Controller(Keeper(), HOST, servers.free_port(), server_hostname="localhost")
    mail.start()
    yield f"mailto://{HOST}:{mail.port}?from=a@rail.example&to=b@rail.example", taken
    mail.stop()


def configured(home, *addresses, when="always"):
    (log := home.folder / "log.csv").write_text(
        "service_date,train,station,planned_arrival,actual_arrival\n2025-03-03,1,A,08:00,08:02\n"
    )
    api.ingest(log, tz="UTC", home=home)
    settings = f"[nightly]\nnotify = {json.dumps(addresses)}\nnotify_when = '{when}'\nretry_s = [0]"
    home.settings_file.write_text(settings)
    return open_home(home.folder)


def test_the_four_answers_and_the_alerts_reach_a_webhook_and_a_mailbox(
    home, webhook, mailbox, monkeypatch
):
    monkeypatch.setenv("HOOK", f"{webhook[0]}/{SECRET}")
    home = configured(home, "$HOOK", mailbox[0])
    begin_night(home, now := datetime.now(UTC), ["risk"])
    end_step(home, now, "risk", "failed", "the disk is full", 1)
    assert "1 alert to 2 addresses" in notify.nightly(home)
    [posted], [mail] = webhook[1], mailbox[1]
    assert posted["title"] == mail["Subject"]
    assert posted["title"].endswith("1 alert")
    for body in (posted["message"], mail.get_body("plain").get_content()):
        assert body.count("The step risk failed: the disk is full") == 1
        assert body.count("?") == 4


def test_a_quiet_night_can_send_nothing(home, webhook):
    assert "no alert" in notify.nightly(configured(home, webhook[0], when="alerts"))
    assert not webhook[1]


@pytest.mark.parametrize("bad", ["{}/broken/" + SECRET, "nonsense://" + SECRET])
def test_a_bad_address_is_named_without_its_secret_and_stops_no_other(home, webhook, caplog, bad):
    caplog.set_level(logging.DEBUG)
    with pytest.raises(KnockonError, match="address 1") as raised:
        notify.nightly(configured(home, bad.format(webhook[0]), webhook[0]))
    assert len(webhook[1]) == 1
    assert SECRET not in str(raised.value) + caplog.text


@pytest.mark.parametrize("line", ['notify = ["json://host/{}]', 'notify = {{ to = "json://{}" }}'])
def test_a_slip_in_the_setting_does_not_show_the_secret(home, knockon, line):
    home.settings_file.write_text("[nightly]\n" + line.format(SECRET))
    call = knockon("status")
    assert (call.status, "notify" in call.err, SECRET in call.err) == (1, True, False)
