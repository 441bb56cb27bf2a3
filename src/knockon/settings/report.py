"""The [report] table of knockon.toml."""

from typing import Literal

from pydantic import Field

from knockon.settings.section import Section

Measure = Literal["public", "working", "timed"]


class ReportSettings(Section):
    """The morning report."""

    title: str | None = Field(
        None,
        description="The railway's name at the top. Without it, the home folder's name.",
        examples=["Great Eastern Main Line"],
    )
    measure: Measure = Field(
        "public",
        description="How punctuality is counted: booked trains by `public` or by `working` times, "
        "with cancellations as failures, or only the trains that were `timed`.",
    )
    punctual_s: int = Field(
        300, ge=0, le=7200, description="A train is punctual when it is at most this late."
    )
    window_days: int = Field(
        28,
        ge=1,
        le=366,
        description="Days behind the usual level, and behind punctuality by station, class and "
        "hour.",
    )
    graph_days: int = Field(
        7, ge=1, le=31, description="Recent service dates in the train graph and the replay."
    )
    forecast_days: int = Field(
        3, ge=0, le=31, description="How many of those days also replay the forecasts."
    )
    corridors: int = Field(
        100, ge=1, le=300, description="The most corridors to offer, busiest first."
    )
    max_events: int = Field(
        150_000,
        ge=1000,
        description="Events that the train graph may hold, which bounds the file's size. Older "
        "days go first, then quieter corridors.",
    )
