"""The [risk] table of knockon.toml."""

from pydantic import Field

from knockon.settings.section import Section


class RiskSettings(Section):
    """Conflicts and delay distributions."""

    equal_weight: float = Field(
        0.5,
        ge=0,
        le=1,
        description="The chance that a train waits at a conflict with one of equal priority.",
    )
    single_track: bool = Field(
        False,
        description="Take the track of a log or timetable to be single wherever no line file "
        "describes it. That of a plan in km always is.",
    )
    headway_s: int = Field(
        150,
        ge=0,
        le=3600,
        description="The least time between trains that follow each other, wherever neither the "
        "log nor links.csv shows it.",
    )
    turnaround_s: int = Field(
        300,
        ge=0,
        description="The least time in which a plan's vehicle turns, wherever neither the log nor "
        "links.csv shows it.",
    )
    window_days: int = Field(
        63, ge=7, description="Newest service dates that conflicts and the risk model draw on."
    )
    window_events: int = Field(
        10_000_000,
        ge=1000,
        description="The window is shortened to hold no more events than this, but never below "
        "training.min_days.",
    )
    simulated_days: int = Field(
        200,
        ge=20,
        le=5000,
        description="Days for which a plan is simulated when no model suits it, at most.",
    )
