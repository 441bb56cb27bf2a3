import gzip
import zipfile
from datetime import date

import polars as pl
import pytest
from support.ingest import HEADER, counts, delays, events, load, rejects, write_log
from support.processes import finish, start

from knockon.errors import KnockonError, UsageError
from knockon.home import open_home
from knockon.jobs.export import tables
from knockon.jobs.ingest import files as taking
from knockon.jobs.ingest import ingest, load_files, storing
from knockon.warehouse.history import read_history
from knockon.warehouse.meta import is_simulated, railway_zone
from knockon.warehouse.results import save_results

GOOD = ["2025-03-03,1,A,,,08:00,08:01", "2025-03-03,1,B,08:30,08:32,,"]
TEXT = "\n".join([HEADER, *GOOD, ""]).encode()
BROKEN = {
    "2025-03-03,2,A,,,08:00,08:01,,,,oops": ("row_fits_header", None, "oops"),
    "2025-03-03,,A,,,08:00,08:01": ("cell_is_filled", "train", None),
    "3 Smarch,2,A,,,08:00,08:01": ("date_is_readable", "service_date", "3 Smarch"),
    "2025-03-03,#REF!,A,,,08:00,08:01": ("name_is_readable", "train", "#REF!"),
    "2025-03-03,2,A,,,08:00,soon": ("time_is_readable", "actual_departure", "soon"),
    "1970-01-01,2,A,,,08:00,08:01": ("date_is_plausible", "service_date", "1970-01-01"),
    "2025-03-03,3,A,,,999:00,": ("time_is_near_service_date", "planned_departure", "999:00"),
    "2025-03-03,4,A,08:10,,08:05,": ("departure_follows_arrival", "planned_departure", "08:05"),
    "2025-03-03,5,A,,,08:00,04:00": ("delay_is_plausible", "actual_departure", "04:00"),
}


def outcomes(files):
    return {file.rpartition("/")[2]: outcome for file, outcome in files["file", "outcome"].rows()}


def test_each_broken_field_is_rejected_by_its_rule(home):
    good = [f"2025-03-03,9,S{minute},,,09:{minute},09:{minute}" for minute in range(10, 30)]
    account = load(home, *BROKEN, *good, header=f"{HEADER},km,cancelled,priority")
    assert rejects(home) == [(line, *said) for line, said in enumerate(BROKEN.values(), start=2)]
    assert counts(account) == (20, 0, len(BROKEN))


def test_a_failed_file_changes_nothing_and_the_others_load(home, knockon, tmp_path):
    folder = tmp_path / "logs"
    (folder / "__MACOSX").mkdir(parents=True)
    (folder / "a.csv").write_bytes(TEXT)
    absurd = ["2025-03-03,1,B,08:30,08:59,,", *(f"2025-03-03,{n},A,,,08:00,03:00" for n in "23")]
    write_log(folder, *absurd, name="b.csv")
    (folder / "c.csv.gz").write_bytes(gzip.compress(TEXT)[:-12])
    (folder / "d.csv").write_bytes(TEXT[:-9])
    (folder / "e.csv").write_bytes(TEXT + b"2025-03-03,2,A,,,08:00,08:0")
    (folder / "f.zip").write_bytes(b"PK\x03\x04 and no more")
    (folder / "__MACOSX" / "._a.csv").write_bytes(b"\0\5")
    (folder / "notes.txt").write_text("Sent by Ann, on Monday\n")
    (folder / "plan.csv").write_text("train,priority,from_km,to_km,departure,run_minutes\n")
    call = knockon("ingest", folder, "--tz", "Europe/London", "--out", tmp_path / "files.csv")
    assert call.status == 1
    assert outcomes(pl.read_csv(tmp_path / "files.csv")) == (
        {"a.csv": "loaded"}
        | dict.fromkeys(["b.csv", "c.csv.gz", "d.csv", "e.csv", "f.zip"], "failed")
        | dict.fromkeys(["._a.csv", "notes.txt", "plan.csv"], "passed over")
    )
    assert "2 of its 3 rows are rejected" in call.err
    assert "knockon conflicts" in call.err
    assert call.err.count("cut off") == 4
    assert (delays(home), rejects(home)) == ([60, 120], [])
    assert read_history(home, "loads").height == 1


def test_a_large_file_is_worked_in_parts_but_loads_or_fails_whole(home, monkeypatch):
    monkeypatch.setattr(storing, "BATCH_ROWS", 5)
    absurd = [f"2025-03-03,{train},A,,,08:00,03:00" for train in range(2, 6)]
    assert load(home, *GOOD, *absurd)["outcome"] == "failed"
    assert delays(home) == []
    others = [row.replace(",1,", f",{train},") for train in (8, 9) for row in GOOD]
    assert counts(load(home, *GOOD, *others, absurd[0])) == (6, 0, 1)
    assert (delays(home), [line for line, *_ in rejects(home)]) == ([60, 120] * 3, [8])


def test_a_file_that_comes_again_is_not_parsed(home, monkeypatch):
    load(home, *GOOD)
    load(home, "2025-03-04,1,B,08:30,08:35,,")
    monkeypatch.delattr(taking, "recognise")
    assert load(home, *GOOD)["outcome"] == "unchanged"
    assert delays(home) == [60, 120, 300]


def test_wider_limits_take_in_old_rejects_and_spare_corrections(home):
    rows = [*GOOD, "2025-03-03,2,A,,,08:00,04:00"]
    load(home, *rows)
    load(home, "2025-03-03,1,B,08:30,08:35,,")
    home.settings_file.write_text("[ingest]\nmax_early_hours = 5\n")
    assert counts(load(open_home(home.folder), *rows)) == (1, 0, 0)
    assert (delays(home), rejects(home)) == ([60, 300, -14_400], [])
    assert counts(read_history(home, "loads").row(0, named=True)) == (3, 0, 0)


def test_clock_times_need_a_zone_which_the_home_then_keeps(home):
    assert "--tz" in load(home, *GOOD, tz=None)["message"]
    load(home, *GOOD, tz="Europe/Helsinki")
    assert railway_zone(home) == "Europe/Helsinki"
    assert load(home, "2025-03-04,1,A,,,08:00,08:01", tz=None)["outcome"] == "loaded"
    with pytest.raises(UsageError, match="Europe/Helsinki, not Europe/London"):
        load(home, *GOOD)


def test_simulated_and_real_data_never_share_a_home(home, tmp_path):
    path = write_log(tmp_path, *GOOD)
    load_files(home, [path], tz="UTC", simulated=True)
    assert is_simulated(home)
    assert "simulated" in load(home, "2025-03-04,1,A,,,08:00,08:01", tz=None)["message"]
    real = open_home(tmp_path / "real")
    ingest(path, tz="UTC", home=real)
    with pytest.raises(KnockonError, match="real data"):
        load_files(real, [path], simulated=True)


def test_a_stray_file_fails_a_call_only_if_nothing_else_was_asked_for(home, tmp_path):
    readme = tmp_path / "README.md"
    readme.write_text("Logs, of March\n")
    assert outcomes(ingest(readme, home=home)) == {"README.md": "failed"}
    assert outcomes(load_files(home, [readme], found=True)) == {"README.md": "passed over"}
    assert "no such file" in ingest(tmp_path / "gone.csv", home=home)["message"].item()


def test_limits_refuse_bombs(home, tmp_path):
    folder = tmp_path / "bombs"
    folder.mkdir()
    (folder / "a.csv.gz").write_bytes(gzip.compress(b"\n" * 3_000_000))
    (folder / "b.csv").write_bytes(TEXT + b"x" * 1_100_000)
    (folder / "c.json").write_bytes(b"[" * 100_000)
    (folder / "d.xml").write_bytes(b'<!DOCTYPE x [<!ENTITY a "b">]><PportTimetableRef/>')
    inner = TEXT
    for depth in range(20):
        with zipfile.ZipFile(folder / "e.zip", "w") as archive:
            archive.writestr("in.zip" if depth else "log.csv", inner)
        inner = (folder / "e.zip").read_bytes()
    home.settings_file.write_text("[ingest]\nmax_unpacked_mb = 2\n")
    files = ingest(folder, home=home)
    causes = ["max_unpacked_mb", "max_line_kb", "max_nesting", "DOCTYPE", "max_nesting"]
    assert all(cause in said for cause, said in zip(causes, files["message"], strict=True))
    assert set(files["outcome"]) == {"failed"}


def test_text_is_never_sql_or_a_formula(home, knockon):
    load(home, "2025-03-03,=1+1,A'); DROP TABLE events; --,,,08:00,08:01")
    assert events(home)["station"].item() == "A'); DROP TABLE events; --"
    written = knockon("export", "events", "--out", "-").out
    assert ",'=1+1," in written
    assert "2025-03-03T08:01:00+00:00" in written
    assert knockon("export", "events", "--since", "2025-03-04").out.startswith("0 events")
    assert knockon("export", "rejects", "--out", "-").out == "file,line,rule,column,value\n"


def test_the_environment_cannot_switch_the_rules_off(home, tmp_path):
    path = write_log(tmp_path, *GOOD, "2025-03-03,5,A,,,08:00,04:00")
    env = {
        "PANDERA_VALIDATION_ENABLED": "False",
        "PANDERA_VALIDATION_DEPTH": "SCHEMA_ONLY",
        "PANDERA_USE_NARWHALS_BACKEND": "True",
    }
    assert "2 loaded + 0 repeated + 1 rejected" in finish(
        start(home, "ingest", path, "--tz", "UTC", env=env)
    )


def test_any_table_can_be_exported(home, knockon):
    load(home, *GOOD)
    save_results(home, {"sums": pl.DataFrame({"service_date": [date(2025, 3, 3)], "late_s": [7]})})
    assert knockon("export", "results.sums", "--out", "-").out.endswith("2025-03-03,7\n")
    assert knockon("export", "sums", "--since", "2025-03-04").out.startswith("sums: 0 rows")
    assert all(knockon("export", name).status == 0 for name in tables(home))
    assert "track_record, withdrawals, sums" in knockon("export", "summs").err
    assert knockon("export", "loads", "--since", "2025-03-04").status == 2


def test_a_sweep_of_the_home_itself_passes_over_what_knockon_wrote(home):
    load(home, *GOOD)
    home.tables.mkdir()
    events(home).write_parquet(home.tables / "events.parquet")
    write_log(home.folder, "2025-03-04,1,A,,,08:00,08:01", name="new.csv")
    found = outcomes(ingest(home.folder, home=home))
    assert [file for file, outcome in found.items() if outcome != "passed over"] == ["new.csv"]
