import io

import mlflow
import polars as pl
import pytest
from polars.testing import assert_frame_equal
from support.risk import PLAN, line, load, log_of, plan

from knockon.errors import MissingInputError
from knockon.home import open_home
from knockon.jobs.conflicts import read_running
from knockon.jobs.risk import nightly, risk
from knockon.jobs.train.risk import loaded_trains
from knockon.risk.model import INPUTS
from knockon.risk.rehearsal import rehearse
from knockon.schemas.risk import RIVALS
from knockon.tracking import flavor
from knockon.tracking.store import connected
from knockon.tracking.versions import versions
from knockon.warehouse.history import read_history
from knockon.warehouse.results import read_result

HEADER = "train,priority,from_km,to_km,departure,run_minutes\n"
FAMILIAR = "up,1,0,60,06:00,60\ndown,2,60,0,06:00,60\n"


@pytest.fixture(autouse=True, scope="module")
def _short_searches():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("knockon.risk.penalties.MAX_TRIALS", 4)
        yield


@pytest.fixture(scope="module")
def trained(tmp_path_factory, _short_searches):
    home = open_home(tmp_path_factory.mktemp("trained"))
    home.settings_file.write_text("[risk]\nsingle_track = true\nsimulated_days = 20\n")
    load(home, log_of(40))
    nightly(home)
    return home


def written(tmp_path, text):
    (file := tmp_path / "plan.csv").write_text(text)
    return file


def test_the_night_stores_each_trains_risk(trained):
    trains = read_result(trained, "risk_trains")
    waiting, clear = trains.head(4), trains.tail(4)
    assert set(waiting["train"]) == {"T1", "T3", "T5", "T7"}
    assert waiting["atp"].min() == 1
    assert trains["chance_cancelled"].count() == 0
    assert trains.select(pl.col("p90_s").is_between("p90_low_s", "p90_high_s").all()).item()
    assert waiting["over_5_min"].min() > 0.95 > 0.25 > clear["over_5_min"].max()
    assert_frame_equal(read_result(trained, "risk_quantiles"), risk(home=trained))


def test_the_rivals_are_comparable_runs(trained):
    with connected(trained) as client:
        runs = client.search_runs([client.get_experiment_by_name("risk").experiment_id])
    metrics = {run.data.tags.get("entrant", run.info.run_name): run.data.metrics for run in runs}
    for rival in RIVALS:
        assert {"mad", "rmse", "pinball", "coverage"} <= set(metrics[rival])
    assert metrics["lasso"]["mad"] < metrics["volume"]["mad"] / 2
    assert "median's penalty trial 1" in metrics


def test_mlflow_serves_the_numbers_of_the_command(trained):
    trains, _ = loaded_trains(trained, read_running(trained))
    with connected(trained):
        served = mlflow.pyfunc.load_model("models:/risk@champion")
    answer = served.predict(flavor.to_pandas(trains.select(INPUTS)))
    assert answer["delay_s"].tolist() == risk(home=trained)["delay_s"].to_list()


def test_a_repeated_night_fits_nothing(trained):
    assert nightly(trained).startswith("No new data")
    assert len(versions(trained, "risk")) == 1


def test_the_summary_names_the_model_and_shows_the_lasso(trained, knockon):
    out = knockon("risk", home=trained).out
    assert f"served is `{read_result(trained, 'risk_scores')['model'][0]}`" in out
    assert "tc atp" in out
    assert "p90_min" in out
    assert "_s " not in out


def test_the_homes_model_judges_a_plan_like_its_past(trained, tmp_path):
    medians = risk(written(tmp_path, HEADER + FAMILIAR), home=trained).filter(quantile=0.5)
    assert not medians["simulated"].any()
    assert medians["delay_s"][1] > medians["delay_s"][0] + 300


def test_one_train_unlike_the_history_has_the_plan_simulated(trained, knockon, tmp_path):
    file = written(tmp_path, HEADER + FAMILIAR + "sleeper,1,0,60,12:00,600\n")
    call = knockon("risk", file, home=trained)
    assert "of sleeper lie outside" in call.err
    assert "These delays are simulated" in call.out


def test_six_copies_of_a_train_are_named_and_queue(trained, knockon, tmp_path):
    copies = "".join(f"copy{n},1,0,60,06:00,60\n" for n in range(6))
    file = written(tmp_path, HEADER + FAMILIAR + copies)
    call = knockon("risk", file, "--table", "trains", "--out", "-", home=trained)
    assert "21 new clashes" in call.err
    assert "copy1 follows copy0 too closely" in call.err
    assert pl.read_csv(io.StringIO(call.out)).filter(origin="km 0")["p50_s"].max() > 600


def test_todays_calls_keep_their_own_past_and_a_quicker_train_loses_time(trained, tmp_path):
    today = log_of(1).select("train", "station", "kind", "planned")
    today.write_csv(file := tmp_path / "calls.csv")
    kept = risk(file, table="trains", home=trained)
    assert kept["runs"].to_list() == [40] * 8
    assert kept["p90_s"].equals(risk(table="trains", home=trained)["p90_s"])
    cut = pl.duration(minutes=10 * ((pl.col("train") == "T0") & (pl.col("station") == "C")))
    today.with_columns(pl.col("planned") - cut).write_csv(quicker := tmp_path / "quicker.csv")
    assert risk(quicker, home=trained)["simulated"].all()
    first = risk(quicker, against=file, home=trained).row(0, named=True)
    assert (first["train"], first["change"]) == ("T0", "retimed")
    assert first["extra_s"] == pytest.approx(600, abs=60)


def test_a_plan_in_an_empty_home_is_simulated_and_nothing_is_kept(home, tmp_path):
    table = risk(written(tmp_path, PLAN), home=home)
    medians = dict(table.filter(quantile=0.5).select("train", "delay_s").rows())
    assert table["simulated"].all()
    assert medians["B"] > medians["A"] + 300
    assert table.select((pl.col("delay_s").diff().over("train") >= 0).all()).item()
    assert not list(home.folder.iterdir())


def test_a_plan_beyond_the_line_file_gets_assumed_sidings():
    trains = plan(("up", 1, 0, 80, 8, 1), ("down", 2, 80, 0, 8, 1))
    arrivals, notes = rehearse(trains, line(A=(0, 2), B=(20, 2)), 20, 0)
    assert 60 < arrivals.filter(train="down")["delay_s"].median() < 1200
    assert "Beyond the line file" in notes[1]


def test_a_plan_that_the_line_cannot_carry_is_called_so():
    trains = plan(*((f"T{n}", n % 2 + 1, n % 2 * 90, 90 - n % 2 * 90, n, 9) for n in range(8)))
    _, notes = rehearse(trains, line(A=(0, 1), B=(90, 1)), 20, 0)
    assert "cannot carry this plan" in notes[-1]


def test_one_train_is_enough_and_a_later_night_contests_the_champion(home):
    load(home, log_of(12, trains=1))
    assert risk(home=home).height == 13
    load(home, log_of(1, trains=2, first_day=12))
    assert "for version 1" in nightly(home)
    assert read_history(home, "tunings").height == 1
    assert read_result(home, "risk_trains").height == 2


def test_runs_cut_short_count_with_their_last_delay_and_as_cancelled(home):
    train, day = pl.col("train"), pl.col("service_date").rank("dense")
    cut, off = (train == "T0") & (day <= 6), (train == "T2") & (day == 1)
    cancelled = off | (cut & (pl.col("station") == "C"))
    delay_s = pl.when(~cancelled).then(pl.col("delay_s") + 3000 * cut)
    load(home, log_of(12, trains=4).with_columns(cancelled=cancelled, delay_s=delay_s))
    rows = risk(table="trains", home=home).rows_by_key("train", named=True, unique=True)
    counts = {name: (row["runs"], row["cut_short"], row["cancelled"]) for name, row in rows.items()}
    assert counts == {"T0": (12, 6, 0), "T1": (12, 0, 0), "T2": (12, 0, 1), "T3": (12, 0, 0)}
    assert rows["T0"]["observed_p90_s"] > 3000
    chances = [rows[name]["chance_cancelled"] for name in ("T0", "T2", "T1")]
    assert 0.5 > chances[0] > 0.25 > chances[1] > chances[2] > 0


def test_too_few_days_are_counted(home):
    load(home, log_of(2))
    with pytest.raises(MissingInputError, match="at least 7 service dates, and has 2"):
        nightly(home)


def test_the_window_is_capped_in_days_and_in_events(home):
    load(home, log_of(60))
    for setting, days in (("window_days = 9", 9), ("window_events = 1200", 50)):
        home.settings_file.write_text(f"[risk]\n{setting}\n")
        runs = read_running(open_home(home.folder)).runs
        assert (
            runs["service_date"]
            .unique()
            .sort()
            .equals(log_of(days, 1, 60 - days)["service_date"].unique().sort())
        )
