"""Starting a home."""

from pathlib import Path

from knockon.clock import zone_named
from knockon.errors import InputError
from knockon.files import replacing
from knockon.home import HomeLike, open_home
from knockon.settings.template import template


def init(*, tz: str | None = None, home: HomeLike = None) -> Path:
    """Write a commented knockon.toml and make the inbox. Returns the file's path."""
    home = open_home(home)
    text = template(tz and zone_named(tz).key)
    if home.settings_file.exists():
        raise InputError(home.settings_file, "exists already, and was left as it is")
    home.make(home.inbox)
    with replacing(home.settings_file) as scratch:
        scratch.write_text(text, encoding="utf-8")
    return home.settings_file
