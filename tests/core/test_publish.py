import duckdb
import polars as pl
import pytest

from knockon import api
from knockon.errors import KnockonError
from knockon.jobs.run import publish
from knockon.warehouse.results import save_results

HEADER = "service_date,train,station,planned_departure,actual_departure\n"


def load(home, name, *rows):
    (file := home.folder / name).write_text(HEADER + "\n".join(rows) + "\n")
    assert api.ingest(file, tz="UTC", home=home)["outcome"].item() == "loaded"


def inodes(home):
    return {file.stem: file.stat().st_ino for file in home.tables.rglob("*.parquet")}


@pytest.fixture
def published(home):
    load(home, "a.csv", "2025-03-03,1,A,08:00,08:02", "2025-03-04,1,A,08:00,08:01")
    save_results(home, {"answer": pl.DataFrame({"n": [1]}), "other": pl.DataFrame({"n": [2]})})
    assert "of which 4 changed" in publish.nightly(home)
    return home


def test_only_what_changed_is_written_and_sql_sees_the_export(published):
    before = inodes(published)
    (published.tables / "notes.txt").write_text("mine")
    load(published, "b.csv", "2025-03-04,1,A,08:00,08:05", "2025-03-05,1,A,08:00,08:03")
    save_results(published, {"answer": pl.DataFrame({"n": [3]})})
    assert "5 files" in publish.nightly(published)
    same = {name for name, inode in inodes(published).items() if before.get(name) == inode}
    assert same == {"2025-03-03", "other"}
    delays = duckdb.sql(f"SELECT delay_s FROM '{published.tables}/events/*.parquet'").fetchall()
    assert [delay for (delay,) in delays] == [120, 300, 180]
    assert pl.read_parquet(published.tables / "events").equals(api.export("events", home=published))
    assert (published.tables / "notes.txt").read_text() == "mine"


def test_a_failure_leaves_the_old_set_whole(published, monkeypatch):
    before = {file: file.read_bytes() for file in published.tables.rglob("*.*")}
    load(published, "b.csv", "2025-03-04,1,A,08:00,08:05")

    def full_disk(home, name):
        raise OSError("No space left on device")

    monkeypatch.setattr(publish, "read_result", full_disk)
    with pytest.raises(KnockonError, match="left as it was: No space"):
        publish.nightly(published)
    assert {file: file.read_bytes() for file in published.tables.rglob("*.*")} == before
