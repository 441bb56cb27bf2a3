from datetime import date, datetime, time, timedelta

import polars as pl
import pytest
import xlsxwriter
from support.ingest import delays, load

from knockon.errors import InputError
from knockon.home import open_home
from knockon.ingest.files.tables import read_table
from knockon.ingest.line import read_line_file
from knockon.ingest.plan import read_plan
from knockon.jobs.ingest import ingest
from knockon.schemas.events import Line, Plan
from knockon.settings.ingest import IngestSettings
from knockon.warehouse.events import read_line

PLAN = "train,priority,from_km,to_km,departure,run_minutes,run_flex_minutes\n"


@pytest.fixture
def saved(tmp_path):
    def save(text, encoding="utf-8", name="table.csv"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return save


def test_lines_are_counted_through_titles_gaps_and_quoted_line_ends(saved):
    path = saved('Title\n\nA, b \n1,"x\ny"\n\n,\nA,b\n2, 5" gauge\n')
    assert read_table(path, ["a", "B"], ["c"]).rows.rows() == [
        (4, "1", "x\ny", None),
        (9, "2", '5" gauge', None),
    ]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ('a,b\n1,2\n3,"4\n5,6\n', "line 3: cut off, or a quotation mark"),
        ("a,b\n1,2,3\n", "line 2: the row has more cells"),
        ("a,b,A\n1,2,3\n", "two columns are named a"),
        ("a,c\n1,2\n", "has no column b; it has a, c"),
        ('[{"a": 1, "b": 2},\n{"a"', "line 2: cut off"),
        ("PAR1 and no more", "cut off"),
    ],
)
def test_a_fault_is_named(saved, text, said):
    with pytest.raises(InputError, match=said):
        read_table(saved(text), ["a", "b"])


@pytest.mark.parametrize(
    ("names", "encoding", "setting"),
    [
        (["Genève", "Zürich"], "utf-16-le", None),
        (["Москва Курская", "Санкт-Петербург", "Нижний Новгород"], "cp1251", None),
        (["Břeclav", "Plzeň"], "cp1250", "cp1250"),
    ],
)
def test_encodings(saved, names, encoding, setting):
    path = saved("\n".join(["station", *names, ""]), encoding)
    table = read_table(path, ["station"], settings=IngestSettings(encoding=setting))
    assert table.rows["station"].to_list() == names


def test_an_unclear_code_page_asks_for_the_setting(saved):
    with pytest.raises(InputError, match=r"set ingest\.encoding"):
        read_table(saved("station\n池饯倒拘池饯倒拘\n", "gbk"), ["station"])


def test_ambiguous_dates_ask_for_the_setting(home):
    rows = ["03/04/2025,1,A,,,08:00,08:01"]
    assert "03/04/2025, may be day-first or month-first" in load(home, *rows)["message"]
    home.settings_file.write_text('[ingest]\ndate_order = "month-first"\n')
    load(open_home(home.folder), *rows)
    load(open_home(home.folder), "04/03/2025,1,A,,,08:00,08:02", "13/03/2025,1,A,,,08:00,08:03")
    assert delays(home) == [120, 180]


def test_typed_parquet_and_each_sheet_of_a_workbook(home, tmp_path):
    call = {"service_date": date(2025, 3, 3), "train": 1, "station": "A"}
    typed = {"planned_arrival": timedelta(hours=25), "actual_arrival": time(1, 1)}
    typed |= {"planned_departure": datetime(2025, 3, 4, 1, 5), "actual_departure": time(1, 7)}
    pl.DataFrame([call | typed]).write_parquet(tmp_path / "a.parquet")
    with xlsxwriter.Workbook(tmp_path / "b.xlsx") as book:
        book.add_worksheet("About").write(0, 0, "March")
        hours = book.add_format({"num_format": "[h]:mm"})
        for train in (2, 3):
            sheet = book.add_worksheet(f"Train {train}")
            sheet.write_row(0, 0, [*call, "planned_arrival", "actual_arrival"])
            sheet.write_row(1, 0, [45719, train, "A"])
            sheet.write_row(1, 3, [1.25, 1.25 + (train + 1) / 1440], hours)
    files = ingest([tmp_path / "a.parquet", tmp_path / "b.xlsx"], tz="UTC", home=home)
    assert files["outcome"].to_list() == ["loaded", "passed over", "loaded", "loaded"]
    assert delays(home) == [60, 120, 180, 240]


def test_a_plan_from_a_european_spreadsheet(saved):
    path = saved(PLAN.replace(",", ";").upper() + "007;1;0,5 km;12,345;8.05;90 min;\n", "utf-16")
    assert Plan.validate(read_plan(path)).rows() == [("007", 1, 0.5, 12.345, 29_100, 5400, 0, 0)]


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ("", "no trains"),
        (
            "A,1,0,9,08:00,60,\nA,1,0,9,09:00,60,\n",
            "line 3, column train: 'A' is in the plan twice",
        ),
        ("A,1,0,9,soon,60,\n", "column departure: 'soon'"),
        ("A,1,9,9,08:00,60,\n", "column to_km"),
        ('A,1,0,"1,234",08:00,60,\n', "column to_km: '1,234'"),
        ("A,1,0,9,08:00,60,60\n", "column run_flex_minutes"),
        ("A,,0,9,08:00,60,\n", "column priority: the cell is empty"),
    ],
)
def test_a_bad_plan_is_refused(saved, rows, said):
    with pytest.raises(InputError, match=said):
        read_plan(saved(PLAN + rows))


def test_a_line_file_is_loaded_in_km_order(home, saved):
    path = saved("Station;km;Tracks;sidings;junction\nB;12+500;;yes;x\nA;0;single;2;no\n")
    assert ingest(path, home=home)["format"].item() == "line"
    assert Line.validate(read_line(home)).rows() == [
        ("A", 0, 1, 2, False, 0, 0, 0),
        ("B", 12.5, 2, 1, True, 0, 0, 0),
    ]
    with pytest.raises(InputError, match="line 2, column tracks"):
        read_line_file(saved("station,km,tracks\nA,0,\nB,5,1\nC,9,1\n"))
    with pytest.raises(InputError, match="'Total' is no station"):
        read_line_file(saved("station,km\nA,2\nB,5\nTotal,7\n"))
