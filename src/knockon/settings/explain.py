"""The [explain] table of knockon.toml."""

from pydantic import Field

from knockon.settings.section import Section


class ExplainSettings(Section):
    """Tracing delays to their roots."""

    incident_s: int = Field(
        180,
        ge=1,
        le=7200,
        description="A chain of delay is an incident if it costs this much beyond steady losses.",
    )
    cancellation_s: int = Field(
        1800,
        ge=0,
        le=86_400,
        description="The lost time that a cancelled run counts as; part of a run in proportion.",
    )
    headway_s: int = Field(
        210,
        ge=1,
        le=3600,
        description="A train that loses time was held by the one ahead if it is this close behind, "
        "wherever the log does not show the real headway.",
    )
    clearing_s: int = Field(
        120,
        ge=1,
        le=3600,
        description="A train that loses time waited for an opposing one if it enters single track "
        "this soon after the other left it, or as much later as the log shows that it needs.",
    )
    reach_s: int = Field(
        900,
        ge=0,
        le=3600,
        description="A train that loses time was held by one that is stuck at most this much "
        "planned running time ahead.",
    )
    window_days: int = Field(
        28,
        ge=1,
        description="Newest service dates that the night learns links from and explains.",
    )
    window_events: int = Field(
        1_000_000,
        ge=1000,
        description="The window is shortened, to no less than one date, to hold at most this many "
        "events. Longer periods are explained in batches of this size.",
    )
