"""Grouping non-daily trains into daily paths."""

import os
from collections.abc import Sequence
from datetime import date, timedelta
from typing import Literal, get_args

import polars as pl
from pydantic import ValidationError

from knockon.clock import to_date
from knockon.dailyize.exact import best_grouping
from knockon.dailyize.freed import freed_in_words
from knockon.dailyize.logged import logged_timetable, ordinary_week
from knockon.dailyize.similarity import compatible, near_pairs
from knockon.dailyize.tables import DailyPaths
from knockon.dailyize.week import Week, prepare_week
from knockon.errors import InputError, MissingInputError, UsageError, check_choice
from knockon.evaluation.fingerprint import fingerprint
from knockon.home import Home, HomeLike, open_home
from knockon.ingest.timetables.reading import read_timetable_file
from knockon.network.daily_paths import NO_TIMINGS
from knockon.progress import log
from knockon.report.words import count
from knockon.settings.dailyize import DailyizeSettings
from knockon.timetable.calendar import monday_of, representative_week
from knockon.timetable.model import Timetable

# DuckDB, Pandera, scikit-learn and MLflow are imported where they are used: the exact method on a
# file needs none of them, and takes less time than they take to load.

Method = Literal["exact", "hac", "tuned", "dbscan", "kmeans", "birch", "spectral"]
Table = Literal[
    "trains",
    "groups",
    "days",
    "paths",
    "timings",
    "shifts",
    "sections",
    "windows",
    "summary",
    "methods",
]
STOPS_ONLY = (
    "This timetable lists only stops. Trains are compared, and checked for clashes, only between "
    "the same two successive stops, so a slot or a window that looks free may hold a passing train."
)


def dailyize(
    timetable: str | os.PathLike[str] | None = None,
    *,
    route: str | Sequence[str] | None = None,
    week: str | date | None = None,
    method: Method = "exact",
    window_s: int | None = None,
    all_modes: bool = False,
    table: Table = "trains",
    home: HomeLike = None,
) -> pl.DataFrame:
    """Group the non-daily trains of a timetable file, or of the loaded one, into daily paths.

    Where none is loaded, the running log's planned times give the week's timetable.
    `route` is a route's two ends or its stations, and `week` any date in the week to study. The
    "trains" table has a row for each non-daily train, whose `group` is empty if it is left alone.
    The "methods" table compares all methods, and logs them to MLflow.
    """
    home = open_home(home)
    check_choice("table", table, get_args(Table))
    settings = chosen_settings(home, route, week, window_s)
    return table_of(daily_paths(home, timetable, settings, method, all_modes), table, home)


def nightly(home: Home) -> str:
    """Group the week's trains, if the timetable or the settings have changed.

    The methods are compared only on a loaded timetable: a log gives a new week every week.
    """
    from knockon.schemas.dailyize import TABLES
    from knockon.warehouse.results import read_result, save_results
    from knockon.warehouse.timetables import loaded_timetables

    settings, loaded = home.settings.dailyize, loaded_timetables(home)
    logged = _logged(home, settings) if loaded.is_empty() else None
    given = [logged.monday, logged.sections, logged.trains, logged.entries] if logged else [loaded]
    inputs = fingerprint(*given, settings, home.settings.training.seed)
    stored = read_result(home, "dailyize_summary")
    # Format 1 did not store the time freed.
    if stored is not None and "mean_freed_s" in stored and stored["fingerprint"].item() == inputs:
        return f"The timetable is unchanged. {headline(stored)}"
    paths = _grouped(home, logged, settings) if logged else daily_paths(home, None, settings)
    tables = {
        name: schema.empty() if logged and name == "methods" else table_of(paths, name, home)
        for name, schema in TABLES.items()
    }
    tables["summary"] = tables["summary"].with_columns(fingerprint=pl.lit(inputs))
    valid = {f"dailyize_{name}": TABLES[name].validate(tables[name], lazy=True) for name in TABLES}
    save_results(home, valid)
    source = f"The timetable is the log's, for the week of {logged.monday}. " if logged else ""
    return source + headline(tables["summary"])


def chosen_settings(
    home: Home, route: str | Sequence[str] | None, week: str | date | None, window_s: int | None
) -> DailyizeSettings:
    """The home's settings, with those that the call gives in their place."""
    given = {
        "route": route.split(",") if isinstance(route, str) else route,
        "week": None if week is None else to_date(week),
        "window_s": window_s,
    }
    changes = {name: value for name, value in given.items() if value is not None}
    try:
        return DailyizeSettings.model_validate(home.settings.dailyize.model_dump() | changes)
    except ValidationError as error:
        name, cause = error.errors()[0]["loc"][0], error.errors()[0]["msg"]
        if name == "route":
            cause = "give its two ends or its stations, like NDLS,MMCT"
        raise UsageError(f"{name} {given[str(name)]!r}: {cause}") from None


def daily_paths(
    home: Home,
    file: str | os.PathLike[str] | None,
    settings: DailyizeSettings,
    method: str = "exact",
    all_modes: bool = False,
) -> DailyPaths:
    check_choice("method", method, get_args(Method))
    if file is not None:
        week = _week(*_in_file(home, file, all_modes), settings)
    else:
        week = _loaded(home, settings) or _logged(home, settings)
    return _grouped(home, week, settings, method)


def timings_until(home: Home, day: date) -> pl.DataFrame:
    """`schemas.dailyize.Timings` of a week that had begun by that day, for models to learn from."""
    from knockon.warehouse.results import read_result

    summary, stored = (read_result(home, f"dailyize_{name}") for name in ("summary", "timings"))
    if summary is not None and stored is not None:
        route, monday = summary.select("route", "week").row(0)
        if route is None and (monday or day) <= day:
            return stored
    settings = home.settings.dailyize.model_copy(update={"route": None, "week": None})
    try:
        return _grouped(home, _logged(home, settings, day), settings).timings
    except MissingInputError:
        return NO_TIMINGS


def table_of(paths: DailyPaths, name: str, home: Home) -> pl.DataFrame:
    if name == "methods":
        from knockon.jobs.dailyize.methods import compare_and_log

        return compare_and_log(home, paths)
    table: pl.DataFrame = getattr(paths, name)
    return table


def headline(summary: pl.DataFrame) -> str:
    facts = summary.row(0, named=True)
    if not facts["trains"]:
        return f"There are no non-daily trains to group; {facts['daily_trains']:,} run daily."
    saving = (
        f"Grouping {facts['grouped_trains']:,} of {count(facts['trains'], 'non-daily train')} "
        f"into {count(facts['groups'], 'group')} "
        f"saves {count(facts['paths_saved'], 'daily path')}"
    )
    if facts["proven"]:
        saving += "; it is proven that no grouping saves more"
    elif facts["gap"] is not None:
        saving += f"; the search was cut short, and at most {facts['gap']:,} more can be saved"
    return f"{saving}. {freed_in_words(facts)}" if facts["groups"] else f"{saving}."


def _grouped(
    home: Home, week: Week, settings: DailyizeSettings, method: str = "exact"
) -> DailyPaths:
    pairs = near_pairs(week, settings.window_s, settings.variable_window)
    if method == "exact":
        fitting = pairs.filter(compatible(settings.min_similarity))
        grouping = best_grouping(fitting, settings.time_limit_s)
    else:
        from knockon.dailyize.comparison import Task, run_method

        task = Task(week, pairs, settings, home.settings.training.seed)
        grouping = run_method(task, method).verdict.grouping
    return DailyPaths(week, pairs, grouping, method, settings)


def _week(timetable: Timetable, span: tuple[date, date], settings: DailyizeSettings) -> Week:
    monday = monday_of(settings.week) if settings.week else representative_week(timetable, span)
    return prepare_week(timetable, monday, settings)


def _loaded(home: Home, settings: DailyizeSettings) -> Week | None:
    """Of everything loaded, within the dates of the newest timetable."""
    from knockon.warehouse.timetables import loaded_timetables, read_timetable

    if (loaded := loaded_timetables(home)).is_empty():
        return None
    span = (loaded["first_date"][-1], loaded["last_date"][-1])
    return _week(read_timetable(home), span, settings)


def _logged(home: Home, settings: DailyizeSettings, until: date = date.max) -> Week:
    from knockon.warehouse.events import events_a_day, read_events, station_names
    from knockon.warehouse.meta import railway_zone

    sizes = events_a_day(home, (pl.col("events") > 0) & (pl.col("service_date") <= until))
    first = monday_of(settings.week) if settings.week else ordinary_week(sizes)
    events = read_events(home, first, first + timedelta(days=6))
    if events.is_empty():
        raise MissingInputError(f"needs a timetable, or a running log of the week of {first}")
    timetable = logged_timetable(events, station_names(home), railway_zone(home))
    return prepare_week(timetable, monday_of(first + timedelta(days=3)), settings)


def _in_file(
    home: Home, file: str | os.PathLike[str], all_modes: bool
) -> tuple[Timetable, tuple[date, date]]:
    asked = {"all_modes": True} if all_modes else {}
    reading = read_timetable_file(file, home.settings.ingest.model_copy(update=asked))
    if reading.timetable.trips.is_empty():
        raise InputError(file, ". ".join(["holds no trains", *reading.notes]))
    for note in reading.notes:
        log.warning("%s", note)
    if reading.rejects.height:
        log.warning("%s", reading.rejects_in_brief())
    return reading.timetable, reading.timetable.span
