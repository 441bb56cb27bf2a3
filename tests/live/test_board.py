from dataclasses import replace
from datetime import UTC, datetime, timedelta

import pytest
from support.report import MARKUP

from knockon.jobs.live.follower import Follower
from knockon.live.server import serving
from knockon.warehouse.connection import writing
from knockon.warehouse.events import read_events, service_dates


class Clock:
    def poll(self):
        yield self.now


@pytest.mark.parametrize("width", [1280, 360])
def test_the_board_follows_the_forecast_and_shows_its_age(untrained, copy, browser, width):
    from playwright.sync_api import expect

    expect.set_options(timeout=30_000)
    with writing(railway := copy(untrained)) as db:
        db.execute("UPDATE events SET train = '<b>E</b>' WHERE train = 'E101'")
        db.execute(
            "INSERT OR REPLACE INTO station_names (station, name) VALUES ('Quayhaven', ?)", [MARKUP]
        )
    follower, clock = Follower(railway, is_replay=True), Clock()
    events = read_events(railway, service_dates(railway)[-1]).filter(train="<b>E</b>")
    clock.now = events["actual"].drop_nulls()[1]
    follower.follow(clock)
    page, errors = browser.new_page(viewport={"width": width, "height": 800}), []
    page.on("pageerror", errors.append)
    page.on("console", lambda said: said.type == "error" and errors.append(said.text))
    with serving(lambda: follower.state, 0) as url:
        page.goto(url)
        expect(page.locator("h1")).to_contain_text(f"{clock.now:%H:%M}")
        page.locator("#find").fill("<b>")
        page.locator("#groups button.row", has_text="<b>E</b>").click()
        expect(page.locator(".calls .band").last).to_be_visible()
        page.locator("#station").select_option(label=MARKUP)
        expect(page.locator("#leaving .row").first).to_be_visible()
        expect(page.locator("#rule")).to_contain_text("No model is trained yet")
        assert page.locator("main img").count() == 0
        assert page.evaluate("document.documentElement.scrollWidth") <= width

        clock.now += timedelta(minutes=5)
        follower.follow(clock)
        expect(page.locator("h1")).to_contain_text(f"{clock.now:%H:%M}")
        expect(page.locator("#warning")).to_be_hidden()

        old = replace(follower.state.issue, made_at=datetime.now(UTC) - timedelta(minutes=10))
        follower.state = replace(follower.state, issue=old)
        expect(page.locator("#warning")).to_have_text("This forecast is 10 min old.")
        assert errors == []
    expect(page.locator("#warning")).to_contain_text("Knockon does not answer")
    page.close()
