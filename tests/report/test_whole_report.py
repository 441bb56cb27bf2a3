"""A report with every analysis in it, as a file and in a browser."""

import csv
import re
from datetime import date

import polars as pl
import pytest
from support.report import FORMULA, LINK, MARKUP, block, embedded, words

from knockon.errors import UnavailableError
from knockon.jobs import forecast
from knockon.jobs.report import report
from knockon.warehouse.results import read_result


@pytest.fixture(scope="module")
def html(full_report):
    return full_report.read_text("utf-8")


@pytest.fixture(scope="module")
def page(browser, full_report):
    """The report with everything drawn. It must never complain, nor ask for anything."""
    page, faults = browser.new_page(viewport={"width": 1366, "height": 768}), []
    page.set_default_timeout(120_000)
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    page.on("pageerror", faults.append)
    page.on("request", lambda r: r.url == full_report.as_uri() or faults.append(r.url))
    page.goto(full_report.as_uri())
    assert not page.locator("#measures .js-plotly-plot").count(), "charts wait until they are near"
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    page.wait_for_function(
        "() => [...document.querySelectorAll('.plot')].every((plot) => plot.data)"
    )
    yield page
    assert not faults


def card(page, title):
    return page.locator("figure", has=page.get_by_role("heading", name=title))


def test_every_section_is_filled_and_the_caveats_are_on_the_first_screen(html, railway):
    assert "Nothing here yet" not in html
    said = words(html, "top")
    assert "Simulated data" in said
    assert "too early to recommend a measure" in said
    assert "illustrative" in words(html, "measures")


def test_the_replay_holds_the_forecasts_as_they_were_issued(html, railway):
    day = embedded(html, "network")["day"]
    packed = embedded(html, f"day-{day}")
    run = next(run for run in packed["runs"] if run["train"] == FORMULA)
    issue = run["forecasts"][len(run["forecasts"]) // 2]
    issued = forecast.replay(railway, date.fromisoformat(day)).filter(
        pl.col("issued_at").dt.epoch("s") == packed["start"] + issue["issued"],
        pl.col("planned").dt.epoch("s") == packed["start"] + run["planned"][issue["event"][-1]],
        train=FORMULA,
        station="Quayhaven",
    )
    assert issued.select("delay_s", "p10_s", "p90_s").rows() == [
        (issue["delay"][-1], issue["p10"][-1], issue["p90"][-1])
    ]


def test_without_mlflow_only_the_forecasts_are_left_out(html, railway, monkeypatch, tmp_path):
    def unreachable(*_):
        raise UnavailableError("the MLflow server does not answer")

    monkeypatch.setattr(forecast, "replay", unreachable)
    without = report(tmp_path / "without.html", home=railway).read_text("utf-8")
    day = embedded(without, f"day-{embedded(without, 'network')['day']}")
    assert day["forecast_note"] == "Forecasts are left out: the MLflow server does not answer."
    assert block(without, "Forecast error by") == block(html, "Forecast error by")


def test_the_replay_plays_pauses_and_scrubs(page):
    def places():
        return page.locator(".track .pill").evaluate_all("(all) => all.map((p) => p.style.top)")

    began, before = page.inner_text(".clock"), places()
    assert before
    assert re.search(r"Forecast issued at \d\d:\d\d", page.inner_text(".board"))
    page.get_by_role("button", name="Play").click()
    page.wait_for_function("(t) => document.querySelector('.clock').value !== t", arg=began)
    page.get_by_role("button", name="Pause").click()
    assert places() != before
    page.locator(".scrub").fill(str(7 * 3600 + 30 * 60))
    assert page.inner_text(".clock") == "07:30"
    assert FORMULA in page.inner_text(".board")


def test_delays_get_the_papers_colours_and_words_as_well(page):
    delays_s = [-60, -59, 59, 60, 300, 301, 900, 901]
    assert page.evaluate("(all) => all.map((s) => BANDS.indexOf(bandOf(s)))", delays_s) == [
        *(0, 1, 1, 2, 2, 3, 3, 4)
    ]
    for text in page.locator(".board .pill").all_inner_texts():
        assert re.fullmatch(r"on time|[\d.]+ min (early|late)", text)


def test_picking_an_incident_lights_up_the_trains_of_its_chain(page, railway, html):
    days = [date.fromisoformat(day["date"]) for day in embedded(html, "network")["days"]]
    incident = (
        read_result(railway, "explain_incidents")
        .with_columns(number=pl.int_range(pl.len()).over("service_date"))
        .filter(pl.col("service_date").is_in(days), "is_incident")
        .sort("others_s", descending=True, maintain_order=True)
        .head(1)
    )
    chain = read_result(railway, "explain_events").join(
        incident, ["root_run_id", "root_sequence", "service_date"], "semi"
    )
    page.select_option("#graph .day", str(incident["service_date"][0]))
    page.select_option("#graph .incident", str(incident["number"][0]))
    tips = page.locator("#graph .plot").evaluate(
        "(plot) => plot.data.find(({ name }) => name === 'The chain').text.filter(Boolean)"
    )
    lit = {tip.split("<br>")[0].replace("&lt;", "<").replace("&gt;", ">") for tip in tips}
    assert lit == set(chain["train"])
    assert len(lit) > 1
    page.get_by_role("link", name="What cost most?").click()
    assert page.input_value("#graph .day") == page.input_value("#player .day") == str(days[0])
    assert page.input_value("#graph .incident") == "0"


def test_a_table_sorts_and_downloads_without_formulas(page):
    table = card(page, "Each train's quantiles")
    table.get_by_role("button", name="Show all").click()
    for reverse in (True, False):
        table.get_by_role("button", name="Over 5 min").click()
        place = table.locator("th").all_inner_texts().index("Over 5 min (%)") + 1
        chances = [int(text) for text in table.locator(f"td:nth-child({place})").all_inner_texts()]
        assert chances == sorted(chances, reverse=reverse)
    with page.expect_download() as download:
        table.get_by_role("button", name="Download CSV").click()
    rows = list(csv.DictReader(download.value.path().read_text("utf-8-sig").splitlines()))
    assert len(rows) == len(chances)
    assert f"'{FORMULA}" in [row["Train"] for row in rows]
    assert download.value.suggested_filename == "simulated-each-trains-quantiles.csv"


def test_names_stay_text_in_every_view_and_in_tooltips(page):
    page.locator(".chart select").evaluate_all(
        """(all) => all.forEach((choice) => {
            choice.selectedIndex = 1;
            choice.dispatchEvent(new Event("change"));
        })"""
    )
    plot = card(page, "Where delay grows").locator(".plot")
    plot.evaluate(
        "(p) => Plotly.Fx.hover(p, [{ curveNumber: 2, pointNumber: p.data[2].x.length - 1 }])"
    )
    assert LINK in plot.locator(".hovertext").text_content()
    assert "<b>E</b>" in card(page, "The groups on a train graph").locator(".legend").text_content()
    assert page.locator("#graph .corridor").inner_text() == f"{LINK} to {MARKUP}"
    assert not page.locator("main img, .plot a").count()


def test_nothing_sticks_out_at_a_phones_width(page):
    page.set_viewport_size({"width": 390, "height": 844})
    page.wait_for_function("() => document.documentElement.scrollWidth <= 390")
    assert page.locator(".answers .card").first.bounding_box()["width"] > 340


def test_a_ring_is_cut_open_and_a_non_stop_run_is_not(page):
    drawn = page.evaluate(
        """(routes) => routes.map((station) => {
            const run = { station };
            run.events = station.map((one) => ({ run, station: one }));
            const places = new Map([0, 1, 2, 3].map((one) => [one, one]));
            return stretches({ runs: [run] }, places).map((all) => all.map((e) => e.station));
        })""",
        [[2, 3, 0, 1], [0, 3]],
    )
    assert drawn == [[[2, 3], [0, 1]], [[0, 3]]]
