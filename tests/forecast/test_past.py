import polars as pl
from polars.testing import assert_frame_equal
from support.forecast import day, railway, write_log

from knockon.forecast.replay import folds
from knockon.home import open_home
from knockon.jobs.forecast import past
from knockon.jobs.ingest import ingest
from knockon.warehouse.events import events_a_day

col = pl.col
LOG = railway(days=14).filter(col("train").str.contains("1[2-5]"))
A_DAY = 80  # events, once loaded


def load(home, events, name):
    ingest([write_log(events, home.folder / name)], tz="UTC", home=home)


def totals(home, days):
    return past.totals_of(home, folds([day(n) for n in days]), events_a_day(home))


def test_a_night_reads_only_new_and_changed_days_and_totals_are_exact(home, tmp_path, monkeypatch):
    load(home, LOG.filter(col("service_date") < day(8)), "first.csv")
    before = totals(home, range(8))
    corrected = LOG.filter(service_date=day(2)).with_columns(col("actual") + pl.duration(minutes=9))
    changes = pl.concat([corrected, LOG.filter(service_date=day(8))])
    load(home, changes, "second.csv")
    read, reader = [], past.logged_trains
    monkeypatch.setattr(past, "logged_trains", lambda *a: read.append(a[1:]) or reader(*a))
    totals(home, range(9))
    after = totals(home, range(8))
    assert read == [(day(2), day(2)), (day(8), day(8))]
    assert after.services["level"].sum() > before.services["level"].sum()

    (tmp_path / "fresh").mkdir()
    kept = LOG.filter(col("service_date") < day(8), col("service_date") != day(2))
    load(fresh := open_home(tmp_path / "fresh"), pl.concat([kept, corrected]), "all.csv")
    for name, table in totals(fresh, range(8)).tables().items():
        assert_frame_equal(table, after.tables()[name], check_row_order=False)


def test_a_big_railway_keeps_every_day_and_each_run_s_neighbours(home):
    copies = [LOG.with_columns(col("train", "station") + f"-{n}") for n in range(4)]
    home.settings_file.write_text(f"[forecast]\nwindow_events = {14 * A_DAY + 10}")
    load(home := open_home(home.folder), pl.concat(copies), "all.csv")
    sizes = events_a_day(home)
    sample = past.sampled_runs(home, list(sizes), sizes, totals(home, range(14)))
    daily = sample.group_by("service_date").agg(
        pl.len(), copies=col("station").str.tail(1).n_unique()
    )
    assert daily.drop("service_date").rows() == [(A_DAY, 1)] * 14
