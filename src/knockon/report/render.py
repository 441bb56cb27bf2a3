"""The report as one HTML file, with nothing to fetch."""

import re
from importlib.resources import files
from typing import Any
from zoneinfo import ZoneInfo

import polars as pl
import polars.selectors as cs
from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape
from pydantic_core import to_json

from knockon import __version__
from knockon.export import csv_text
from knockon.report import causes, daily_paths, data, days, measures, models, punctuality, risk
from knockon.report.blocks import Chart, Table, Trees, Viewer
from knockon.report.facts import Facts
from knockon.report.headline import headline

_SCRIPTS = ("charts.js", "tables.js", "days.js", "graph.js", "replay.js")
MOST_ROWS = 5000
MOST_DECIMALS = 3


def render(facts: Facts) -> str:
    shown = days.shown(facts)
    sections = [
        punctuality.section(facts, shown.corridors),
        causes.section(facts),
        *days.sections(facts, shown),
        *(topic.section(facts) for topic in (models, risk, daily_paths, measures, data)),
    ]
    script = "\n".join(['"use strict";', *(_packaged(name) for name in _SCRIPTS)])
    return (
        _environment()
        .get_template("page.html")
        .render(
            facts=facts,
            headline=headline(facts),
            sections=sections,
            network=shown.network,
            days=shown.days,
            version=__version__,
            made_at=f"{facts.made_at.astimezone(ZoneInfo(facts.zone)):%Y-%m-%d at %H:%M}",
            style=Markup(_packaged("style.css")),
            script=Markup(script),
            plotly=Markup((files("plotly") / "package_data" / "plotly.min.js").read_text("utf-8")),
        )
        .lstrip()
    )


def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("knockon.report", "page"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"prose": _prose, "json": _json, "table_data": _table_data}
    for kind in (Chart, Table, Trees, Viewer):
        environment.tests[kind.__name__] = kind.__instancecheck__
    return environment


def _packaged(name: str) -> str:
    return (files("knockon.report") / "page" / name).read_text("utf-8")


def _prose(text: str) -> Markup:
    """Escaped, with our own commands and keys set as code."""
    return Markup(re.sub(r"`(knockon [^`]*|[a-z_.-]+)`", r"<code>\1</code>", str(escape(text))))


def _json(value: object) -> Markup:
    """Without a `<`, no name can close the script element that holds it."""
    text = to_json(value, inf_nan_mode="null", fallback=list).decode()
    return Markup(text.replace("<", "\\u003c").replace(">", "\\u003e"))


def _table_data(table: Table, simulated: bool) -> dict[str, Any]:
    rows = table.rows.head(MOST_ROWS).with_columns(
        cs.float().fill_nan(None).round(MOST_DECIMALS),
        cs.boolean().replace_strict({True: "Yes", False: "No"}, return_dtype=pl.String),
    )
    shown = rows.with_columns(cs.datetime().dt.to_string("%Y-%m-%d %H:%M"), cs.date().cast(str))
    title = (
        f"simulated {table.title}" if simulated and "simulated" not in table.title else table.title
    )
    return {
        "columns": [_column(values) for values in shown],
        "rows": shown.rows(),
        # A button for the last row or two would take more room than they do.
        "shown": rows.height if table.shown and rows.height <= table.shown + 2 else table.shown,
        "left_out": table.rows.height - rows.height,
        "csv": csv_text(rows),
        "file": "-".join(re.findall(r"\w+", title.lower().replace("'", ""))) + ".csv",
    }


def _column(values: pl.Series) -> dict[str, object]:
    """How to set a column: a number's decimals, or how much room its text needs."""
    if values.dtype.is_numeric():
        exact = (d for d in range(MOST_DECIMALS) if ((values.round(d) - values).abs() < 1e-9).all())
        return {"name": values.name, "decimals": next(exact, MOST_DECIMALS)}
    lengths = values.cast(pl.String).str.len_chars()
    width = "prose" if (lengths > 45).any() else "long" if (lengths > 20).any() else "short"
    return {"name": values.name, "decimals": None, "width": width}
