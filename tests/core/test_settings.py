import re
import tomllib

import pytest

from knockon.settings import Settings, read_settings
from knockon.settings.template import keys, tables, template


def test_init_writes_the_defaults_and_never_overwrites(home, knockon):
    assert knockon("init", "--tz", "Europe/Rome").status == 0
    assert read_settings(home.settings_file) == Settings(zone="Europe/Rome")
    assert knockon("init").status == 1
    assert "Europe/Rome" in home.settings_file.read_text()


def test_every_key_is_described_and_works_when_uncommented():
    assert all(field.description for _, model in tables() for _, field in keys(model))
    uncommented = re.sub(r"^# (\w+ = )", r"\1", template(), flags=re.MULTILINE)
    assert Settings.model_validate(tomllib.loads(uncommented)).nightly.cron == "0 3 * * *"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("zone = 'Mars/Olympus'", "key zone: 'Mars/Olympus' is not a time zone"),
        ("[nightly]\nkeep_night = 3", "key nightly.keep_night: there is no such key"),
        ("[nightly]\ncron = 'nightly'", "key nightly.cron: 'nightly' is not a cron"),
        ("[training]\nmin_days = 'many'", "key training.min_days"),
        ("\nzone Europe", "line 2"),
    ],
)
def test_a_wrong_setting_is_named(home, knockon, text, message):
    home.settings_file.write_text(text)
    call = knockon("status")
    assert call.status == 1
    assert "knockon.toml" in call.err
    assert message in call.err


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_settings_saved_on_windows(home, encoding):
    home.settings_file.write_text("# Jyväskylä\r\nzone = 'Europe/Helsinki'\r\n", encoding)
    assert home.settings.zone == "Europe/Helsinki"


@pytest.mark.parametrize(
    ("cron", "status"),
    [
        ("30 2 * * MON-FRI", 0),
        ("@daily", 0),
        ("0 0 3 * * *", 1),
        ("0 3 31 2 *", 1),
        ("0 24 * * *", 1),
    ],
)
def test_a_schedule_must_mean_the_same_to_prefect(home, knockon, cron, status):
    home.settings_file.write_text(f"[nightly]\ncron = '{cron}'")
    call = knockon("status")
    assert (call.status, "key nightly.cron" in call.err) == (status, bool(status))
