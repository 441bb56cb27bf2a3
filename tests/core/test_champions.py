import shutil
from datetime import UTC, datetime

import pytest
from support.models import DAYS, Constant, enter

from knockon.errors import MissingInputError
from knockon.jobs.status.health import alerts
from knockon.jobs.train.champions import stand_down
from knockon.tracking.serving import aliased, serving
from knockon.tracking.store import connected
from knockon.tracking.versions import versions
from knockon.warehouse.history import read_history, record

pytestmark = pytest.mark.usefixtures("constant_is_the_forecast")


def served(home, before=None):
    """The serving fit's error, and the number of the last day that it learnt."""
    model = serving(home, Constant, before and DAYS[before])
    return model.error_s, list(map(str, DAYS)).index(model.learnt_until)


def model_alerts(home):
    return [alert.kind for alert in alerts(home) if alert.kind != "stale"]


def test_a_winner_learns_every_day_and_is_scored_on_each_new_one_first(home):
    assert "against 100.0 s for the best simple rule (strong rule)" in enter(home, 50, 19)
    assert served(home) == (50, 19)
    assert served(home, before=17) == (50, 14)

    assert "within the 5% allowed" in enter(home, 51, 20)
    assert "Version 3 became champion" in enter(home, 40, 22, until=22)
    assert served(home) == (40, 22)
    assert aliased(home, "forecast").tags["trained_until"] == str(DAYS[22])
    assert read_history(home, "track_record").select("service_date", "version", "error").rows() == [
        (DAYS[20], 1, 50),
        (DAYS[21], 2, 51),
        (DAYS[22], 2, 51),
    ]
    assert enter(home, 40, 22).startswith("No new data. Version 3 became")


def test_a_loser_never_serves_not_even_for_a_day_that_the_champion_has_seen(home, knockon):
    enter(home, 50, 10)
    assert knockon("rollback", "forecast").status == 1
    assert "Version 2 did not become champion" in enter(home, 60, 18)
    enter(home, 45, 20)
    assert served(home, before=19) == (50, 10)

    assert knockon("rollback", "forecast").status == 0
    assert served(home) == (50, 10)
    assert "version 1, trained to 2025-03-11" in knockon("status").out
    enter(home, 48, 25)
    assert served(home, before=23) == (50, 10)


def test_a_fit_to_an_earlier_date_answers_for_the_past_only_if_it_wins(home):
    enter(home, 50, 10)
    enter(home, 50, 20)
    enter(home, 70, 20, until=13)
    assert served(home, before=15) == (50, 10)
    assert "did not become champion" in enter(home, 45, 20, until=13)
    assert (served(home, before=15), served(home)) == ((45, 13), (50, 20))


def test_other_settings_on_the_same_days_must_do_as_well(home):
    enter(home, 50, 20)
    assert "is 70.0 s, against 50.0 s for version 1" in enter(home, 70, 20)
    enter(home, 30, 20)
    assert served(home) == (30, 20)


def test_losing_to_a_simple_rule_blocks_or_else_alerts(home):
    assert "there is no other model, although" in enter(home, 120, 10)
    assert model_alerts(home) == ["weak"]
    assert "did not become champion: its error is 101.0 s, and a simple" in enter(home, 101, 11)
    assert model_alerts(home) == ["weak"]
    enter(home, 90, 12)
    assert (served(home), model_alerts(home)) == ((90, 12), [])


def test_the_first_trains_of_a_day_do_not_keep_it_out_of_the_record(home):
    enter(home, 50, 19, last_size=1)
    enter(home, 50, 20, last_size=1)
    assert read_history(home, "track_record")["service_date"].to_list() == [DAYS[19]]


@pytest.mark.parametrize("lost", ["", "data/parts/days.parquet"])
def test_a_champion_whose_files_are_gone_alerts_and_is_replaced(home, lost):
    enter(home, 50, 10)
    enter(home, 40, 11)
    path = aliased(home, "forecast").folder / lost
    path.unlink() if lost else shutil.rmtree(path)
    assert (served(home), model_alerts(home)) == ((50, 10), ["champion"])

    assert "Version 2 of the forecast model no longer serves" in enter(home, 40, 11)
    assert (served(home), model_alerts(home)) == ((40, 11), [])


def test_a_model_that_learnt_from_a_withdrawn_load_stops_serving(home):
    def withdraw(loaded_at, first):
        days = {"first_date": DAYS[first], "last_date": DAYS[first]}
        record(
            home,
            "withdrawals",
            withdrawn_at=datetime.now(UTC),
            loaded_at=loaded_at,
            file="a.csv",
            **days,
        )

    began = datetime.now(UTC)
    enter(home, 50, 10)
    loaded_at = datetime.now(UTC)
    enter(home, 40, 11)
    withdraw(loaded_at, 12)
    assert served(home) == (40, 11)
    withdraw(loaded_at, 3)
    assert served(home) == (50, 10)
    assert "it learnt from a.csv" in stand_down(home)[0]
    assert aliased(home, "forecast").number == 1

    withdraw(began, 3)
    with pytest.raises(MissingInputError, match=r"learnt from a\.csv"):
        served(home)
    assert "Version 3 became champion" in enter(home, 50, 10)


def test_a_champion_chosen_by_hand_serves(home, knockon):
    enter(home, 50, 10)
    enter(home, 90, 20)
    loser = versions(home, "forecast")[-1]
    with connected(home) as client:
        again = client.create_model_version("forecast", f"runs:/{loser.run_id}/model", loser.run_id)
        client.set_registered_model_alias("forecast", "champion", again.version)
    assert served(home) == (90, 15)
    assert "version 3, trained to 2025-03-16" in knockon("status").out
    assert "No new data" in enter(home, 90, 20)
    assert served(home) == (90, 15)
    assert "against 90.0 s for version 3" in enter(home, 60, 21)
