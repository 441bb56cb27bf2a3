"""What `dailyize` stores for the report.

Weekdays are text like "Mon Wed Sat", and empty where there are none. Times are seconds after
midnight on the railway's clock.
"""

import pandera.polars as pa
import polars as pl


class Summary(pa.DataFrameModel):
    """results.dailyize_summary: one row."""

    method: pl.String
    route: pl.String = pa.Field(nullable=True, description="Empty for the whole network.")
    week: pl.Date = pa.Field(nullable=True, description="Its Monday; empty if all weeks are alike.")
    window_s: pl.Int32 = pa.Field(gt=0)
    daily_trains: pl.Int32 = pa.Field(ge=0)
    single_touch_trains: pl.Int32 = pa.Field(ge=0, description="Non-daily, on one section only.")
    trains: pl.Int32 = pa.Field(ge=0, description="The non-daily trains that could be grouped.")
    grouped_trains: pl.Int32 = pa.Field(ge=0)
    groups: pl.Int32 = pa.Field(ge=0)
    paths_saved: pl.Int32 = pa.Field(ge=0, description="A group of n trains saves n - 1 paths.")
    proven: pl.Boolean = pa.Field(description="It is proven that no grouping saves more.")
    gap: pl.Int32 = pa.Field(
        ge=0, nullable=True, description="At most this many more could be saved; empty if unknown."
    )
    stops_only: pl.Boolean = pa.Field(description="The timetable omits the stations passed.")
    relieved_sections: pl.Int32 = pa.Field(ge=0, description="Those on which a path is saved.")
    mean_freed_s: pl.Int32 = pa.Field(ge=0, description="The mean of their `freed_s`.")
    longer_sections: pl.Int32 = pa.Field(ge=0, description="Those whose longest window grows.")
    most_longer_s: pl.Int32 = pa.Field(ge=0, description="The most that one grows by.")
    fingerprint: pl.String = pa.Field(description="Of the timetable and the settings.")


class Trains(pa.DataFrameModel):
    """results.dailyize_trains: one non-daily train."""

    train: pl.String = pa.Field(unique=True)
    group: pl.Int32 = pa.Field(nullable=True, description="Empty for a train left alone.")
    weekdays: pl.String = pa.Field(description="When it takes the path, counted at its start.")
    free_weekdays: pl.String = pa.Field(description="When a new train could take that path.")
    origin_weekdays: pl.String = pa.Field(description="The days on which it leaves its origin.")
    direction: pl.String = pa.Field(isin=("up", "down"), nullable=True)
    from_station: pl.String
    to_station: pl.String
    start_s: pl.Int32 = pa.Field(ge=0, lt=86_400, description="When it enters its first section.")
    sections: pl.Int32 = pa.Field(ge=1)


class Groups(pa.DataFrameModel):
    """results.dailyize_groups: one daily path that several trains share. Largest first."""

    group: pl.Int32 = pa.Field(unique=True)
    representative: pl.String = pa.Field(description="The member whose path stands for all.")
    members: pl.String = pa.Field(description="Its trains, separated by commas.")
    trains: pl.Int32 = pa.Field(ge=2)
    direction: pl.String = pa.Field(isin=("up", "down"), nullable=True)
    from_station: pl.String
    to_station: pl.String
    start_s: pl.Int32 = pa.Field(ge=0, lt=86_400)
    similarity: pl.Float64 = pa.Field(description="That of its least similar pair.")
    weekdays: pl.String
    free_weekdays: pl.String


class Days(pa.DataFrameModel):
    """results.dailyize_days: the weekday grid, seven rows a group."""

    group: pl.Int32
    weekday: pl.Int32 = pa.Field(ge=1, le=7, description="1 is Monday, at the path's start.")
    state: pl.String = pa.Field(isin=("taken", "free", "blocked"))
    train: pl.String = pa.Field(
        nullable=True, description="The member that takes it, or the train most in the way."
    )
    blocked_sections: pl.Int32 = pa.Field(ge=0, description="Where another train is too close.")


class Paths(pa.DataFrameModel):
    """results.dailyize_paths: each grouped train at each of its stations, for a train graph."""

    group: pl.Int32
    train: pl.String
    representative: pl.Boolean = pa.Field(description="This train's path is the group's.")
    sequence: pl.Int32 = pa.Field(ge=1)
    station: pl.String
    time_s: pl.Int32 = pa.Field(
        description="From midnight of the day on which the group's path starts, so that members "
        "lie side by side. It may pass 24 hours or be negative."
    )


class Timings(pa.DataFrameModel):
    """results.dailyize_timings: every train of the week at each station, and the path it takes."""

    path: pl.String = pa.Field(description="Its group's representative, or else the train itself.")
    train: pl.String
    station: pl.String
    time_s: pl.Int32 = pa.Field(ge=0, lt=86_400, description="When it leaves, or at last arrives.")


class Shifts(pa.DataFrameModel):
    """results.dailyize_shifts: one train left alone. Smallest shift first."""

    train: pl.String = pa.Field(unique=True)
    shift_s: pl.Int32 = pa.Field(nullable=True, description="Negative is earlier; empty if none.")
    group: pl.Int32 = pa.Field(nullable=True, description="The group it would join, if numbered.")
    partner: pl.String = pa.Field(
        nullable=True, description="That group's representative, or another train left alone."
    )
    reason: pl.String = pa.Field(nullable=True, description="Why no shift helps.")


class Sections(pa.DataFrameModel):
    """results.dailyize_sections: one section in one direction. Most used first."""

    from_station: pl.String
    to_station: pl.String
    direction: pl.String = pa.Field(isin=("up", "down"), nullable=True)
    runs_per_week: pl.Int32 = pa.Field(ge=1)
    paths_before: pl.Int32 = pa.Field(ge=1, description="Daily paths, with one for every train.")
    paths_after: pl.Int32 = pa.Field(ge=1, description="Daily paths, with one for every group.")
    free_before_s: pl.Int32 = pa.Field(ge=0, description="The length of its windows together.")
    free_after_s: pl.Int32 = pa.Field(ge=0)
    longest_before_s: pl.Int32 = pa.Field(ge=0, description="Its longest window.")
    longest_after_s: pl.Int32 = pa.Field(ge=0)
    freed_s: pl.Int32 = pa.Field(ge=0, description="What grouping adds to its windows, each day.")


class Windows(pa.DataFrameModel):
    """results.dailyize_windows: a time when a section is free on every day of the week."""

    from_station: pl.String
    to_station: pl.String
    stage: pl.String = pa.Field(isin=("before", "after"))
    start_s: pl.Int32 = pa.Field(ge=0, lt=86_400)
    length_s: pl.Int32 = pa.Field(gt=0, le=86_400)


class Methods(pa.DataFrameModel):
    """results.dailyize_methods: the exact method beside the clusterings, by one standard."""

    method: pl.String = pa.Field(unique=True)
    settings: pl.String
    trains: pl.Int32 = pa.Field(ge=0)
    clustered_trains: pl.Int32 = pa.Field(ge=0)
    clusters: pl.Int32 = pa.Field(ge=0, description="Those of two trains or more.")
    largest_cluster: pl.Int32 = pa.Field(ge=0)
    conflicting_clusters: pl.Int32 = pa.Field(ge=0, description="Two members clash.")
    conflict_free_clusters: pl.Int32 = pa.Field(ge=0)
    conflict_free_trains: pl.Int32 = pa.Field(ge=0)
    paths_saved: pl.Int32 = pa.Field(
        ge=0, description="By clusters that are free of conflict and similar in every pair."
    )
    took_s: pl.Float64 = pa.Field(ge=0)


TABLES: dict[str, type[pa.DataFrameModel]] = {
    "summary": Summary,
    "trains": Trains,
    "groups": Groups,
    "days": Days,
    "paths": Paths,
    "timings": Timings,
    "shifts": Shifts,
    "sections": Sections,
    "windows": Windows,
    "methods": Methods,
}
