"""The [policies] table of knockon.toml."""

from pydantic import Field

from knockon.settings.section import Section


class PoliciesSettings(Section):
    """Mitigation measures and retiming. Their costs are in costs.toml."""

    window_days: int = Field(120, ge=1, description="Newest service dates to learn from.")
    window_events: int = Field(
        1_000_000,
        ge=1000,
        description="The window ends early at this many events, once it has training.min_days.",
    )
    min_sections: int = Field(
        100, ge=30, description="Runs over a section that a group needs to get a regression."
    )
    max_clusters: int = Field(8, ge=3, le=20, description="The largest k that the elbow tries.")
    max_inflation: float = Field(
        10,
        gt=1,
        description="A factor is left out as collinear above this variance inflation factor.",
    )
    retime_most_s: int = Field(
        180, ge=60, le=900, description="The furthest that `retime` moves a planned time."
    )
    retime_min_runs: int = Field(
        5, ge=3, description="Runs to one plan that a train needs before it is retimed."
    )
    retime_destination_weight: float = Field(
        30,
        ge=0,
        le=10_000,
        description="A second added at a destination counts as this many saved at stops.",
    )
    retime_headway_s: int = Field(
        180,
        ge=0,
        le=3600,
        description="No trains are brought closer than this, or than the network's headway.",
    )
    retime_ranked_trains: int = Field(
        100,
        ge=0,
        description="The ranking and the report try to retime this many: those with most lateness.",
    )
