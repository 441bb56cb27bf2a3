import pytest

from knockon.errors import InputError
from knockon.jobs.policies.costs import read_costs
from knockon.policies.costs import Costs, shipped_costs


@pytest.fixture
def read(home, tmp_path):
    def read(text, name="costs.toml", encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return read_costs(home, tmp_path / name)

    return read


def test_capital_becomes_an_annuity(read):
    assert read("discount_percent = 10").annuity(1000, 2) == pytest.approx(576.19, abs=0.01)
    assert read("discount_percent = 0").annuity(1000, 4) == 250


def test_only_values_left_as_shipped_are_illustrative(read):
    edited = shipped_costs().replace("capital_per_km = 3_000_000", "capital_per_km = 1")
    keys = read(edited).as_shipped(["double_track"], [])
    assert "double_track.life_years" in keys
    assert "double_track.capital_per_km" not in keys
    assert "more_sidings.capital" not in keys


def test_checked_vouches_for_the_keys_in_the_file_and_no_others(read):
    whole = read(shipped_costs().replace("checked = false", "checked = true"))
    assert whole.as_shipped(["double_track", "operating"], ["freight"]) == []
    assert "value_of_time" in read("checked = true").as_shipped([], [])


def test_a_class_overrides_the_typical_train(read):
    costs = read('[classes."Inter City"]\npassengers = 400\n[trains]\nmass_t = 111')
    assert (costs.train("inter-city").passengers, costs.train("INTER CITY").mass_t) == (400, 111)
    assert costs.train("local").passengers == Costs.shipped().trains.passengers


@pytest.mark.parametrize(
    ("text", "name", "encoding"),
    [
        ('currency = "£"\r\n[double_track]\r\nlife_years = 12.5', "c.toml", "utf-16"),
        ('Currency = "£"\n[Double-Track]\n"Life Years" = 12.5', "c.toml", "cp1252"),
        ("key,value\ncurrency,£\ndouble_track.life_years,12.5\n", "c.csv", "utf-8-sig"),
        ("Our costs\n\nKey;Value\ncurrency;£\nDouble track.Life years;12,5\n", "c.csv", "utf-16"),
    ],
)
def test_files_as_people_save_them_give_the_same_values(read, text, name, encoding):
    costs = read(text, name, encoding)
    assert (costs.currency, costs.double_track.life_years) == ("£", 12.5)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("value_of_tiem = 3", "key value_of_tiem: there is no such key"),
        ("value_of_time = -3", "key value_of_time: .*greater than 0"),
        ("value_of_time = nan", "key value_of_time"),
        ("value_of_time = true", "key value_of_time"),
        ('value_of_time = "1.500"', "key value_of_time"),
        ("value_of_time = 12,5", "value_of_time"),
        ("[double_track]\nlife_years = 0", "key double_track.life_years"),
        ("[added_trains]\ntrains_per_day = 1.5", "key added_trains.trains_per_day"),
        ("[classes.fast]\nseats = 1", "key classes.fast.seats"),
        ("double_track = 5", "key double_track"),
        ("currency = 'a'\nCurrency = 'b'", "key currency is given twice"),
        ("# nothing", "holds no value"),
    ],
)
def test_a_wrong_file_names_the_key(read, text, said):
    with pytest.raises(InputError, match=f"costs.toml.*{said}"):
        read(text)


@pytest.mark.parametrize(
    "rows", ["operating.stop,lots", "operating.stop,", "operating.stop,1\noperating.stop,2"]
)
def test_a_wrong_spreadsheet_names_the_key(read, rows):
    with pytest.raises(InputError, match=r"key operating\.stop"):
        read(f"key,value\n{rows}\n", "costs.csv")


def test_the_commented_file_is_written_once_and_then_used(knockon, home):
    assert knockon("policies", "--write-costs").status == 0
    path = home.folder / "costs.toml"
    path.write_text(path.read_text().replace('"EUR"', '"THB"'))
    assert knockon("policies", "--write-costs").status == 1
    assert read_costs(home).currency == "THB"
