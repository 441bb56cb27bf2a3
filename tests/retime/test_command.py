import io

import polars as pl
import pytest
from support.retime import PADDED, daily, mistimed_demo, retiming
from support.simulation import store

from knockon.jobs.policies import retiming_tables
from knockon.jobs.report.facts import gather
from knockon.jobs.retime import retime, retiming_of
from knockon.network.links import Network
from knockon.policies.advice import Advice
from knockon.policies.costs import Costs
from knockon.policies.trial import simulated_savings
from knockon.report.retime import blocks
from knockon.retime.retiming import Retiming
from knockon.settings import Settings
from knockon.simulation.frames import line_of
from knockon.simulation.simulate import FIRST_DATE, simulate
from knockon.warehouse.results import save_results

DAYS = 10
BRANCH = "X dep 0 0, Y arr 10 12, Y dep 11 13, Z arr 25 23"


@pytest.fixture
def two_lines(home):
    store(home, daily(up=PADDED, branch=BRANCH).with_columns(train_class="train", operator="train"))
    return home


@pytest.fixture(scope="module")
def mistimed():
    log = simulate(mistimed_demo(), DAYS, 1).events
    return Retiming(log, Network.learn(log, line_of(mistimed_demo())), Settings(), "UTC")


def test_the_command_names_trains_and_places_and_writes_every_event(knockon, two_lines):
    assert "2 of 2 regular trains" in (said := knockon("retime").out)
    assert "at stops from 80 to 0 s" in said
    table = pl.read_csv(io.StringIO(knockon("retime", "--until", "2025-01-12", "--out", "-").out))
    assert table.columns[:5] == ["train", "station", "kind", "planned", "shift_s"]
    assert table["station"].str.join().item() == "XYYZABBC"
    assert table["planned"].str.starts_with("2025-01-12").all()


@pytest.mark.parametrize("only", [{"train_class": "up"}, {"operator": "UP"}, {"station": "B"}])
def test_a_filter_chooses_the_trains_that_move(two_lines, only):
    assert retime(home=two_lines, **only)["train"].to_list() == ["up"] * 4


@pytest.mark.parametrize(
    ("flags", "said"),
    [
        (("--since", "2025-01-13"), "needs a train with 5 timed runs to one plan"),
        (("--until", "2024-01-01"), "has them from 2025-01-06 to 2025-01-15"),
    ],
)
def test_too_few_days_say_what_is_needed(knockon, two_lines, flags, said):
    call = knockon("retime", *flags)
    assert (call.status, said in call.err) == (1, True)


def test_an_empty_home_says_what_it_needs(knockon):
    assert "needs a running log" in knockon("retime").err


def test_the_report_draws_planned_against_usual_times_until_no_train_gains(two_lines):
    save_results(two_lines, retiming_tables(retiming_of(two_lines, most_trains=1)))
    trains, running, moves = blocks(gather(two_lines))
    assert trains.rows["Train"].to_list() == ["branch"]
    drawn = {trace["name"]: trace["y"] for trace in running.views["branch"]["data"]}
    assert drawn == {"Planned": [10, 1, 14], "Usual": [12, 1, 10], "Retimed": [12, 12]}
    assert moves.rows["Where", "Change"].rows() == [("X to Y", 2), ("Y to Z", -2)]
    save_results(two_lines, retiming_tables(retiming_of(two_lines, most_trains=0)))
    assert not blocks(gather(two_lines))


def test_a_whole_railway_keeps_its_ends_and_its_order(mistimed):
    shift_s, took = pl.col("shift_s"), pl.col("retimed").diff()
    trains = mistimed.shifts.group_by("train").agg(
        ends=(shift_s.first() == 0) & (shift_s.last() == 0),
        in_order=took.min() >= pl.duration(seconds=0),
        bounded=((shift_s % 30 == 0) & (shift_s.abs() <= 180)).all(),
    )
    assert trains.height > 10
    assert trains.select(pl.all_horizontal("ends", "in_order", "bounded").all()).item()
    assert mistimed.running.select(
        (pl.col("planned_s") + pl.col("change_s") >= pl.col("least_s")).all()
    ).item()


def test_it_joins_the_ranking_and_saves_about_as_much_in_the_simulator(mistimed):
    log, network, costs = mistimed.log, mistimed.network, Costs.shipped()
    advice = Advice(log, None, network, costs, Settings(), {}, mistimed)
    *_, measure = advice.measures
    predicted = advice.appraisals["pooled"].singly.filter(policy="retiming")["saved_minutes"].item()
    saved = simulated_savings(mistimed_demo(), [measure], costs, FIRST_DATE, DAYS, 1)
    assert predicted > 2
    assert saved["minutes"].item() == pytest.approx(predicted, rel=0.5)


ODD = {
    "arrivals only": lambda log: log.filter(kind="arrival"),
    "unreported stops": lambda log: log.with_columns(
        pl.when(pl.col("station") != "B").then(pl.col("delay_s", "actual")).name.keep()
    ),
    "all cancelled": lambda log: log.with_columns(cancelled=True),
    "a loop": lambda log: log.with_columns(pl.col("station").replace("C", "A")),
    "one day": lambda log: log.filter(pl.col("service_date") == pl.col("service_date").min()),
}


@pytest.mark.parametrize("oddity", ODD)
def test_odd_logs_give_every_table(oddity):
    found = retiming(ODD[oddity](daily(up=PADDED)))
    assert found.summary["retimed"].item() == found.trains.height == (oddity == "a loop")
    assert found.moves.is_empty() == found.shifts.is_empty()
