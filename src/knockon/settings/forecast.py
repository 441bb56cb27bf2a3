"""The [forecast] table of knockon.toml."""

from pydantic import Field

from knockon.settings.section import Section


class ForecastSettings(Section):
    """The whole-journey forecast."""

    silent_minutes: int = Field(
        120,
        ge=2,
        le=720,
        description="A train stops being forecast once its next report is this overdue, or half "
        "of it if the train has never reported or lacks only its last report. It takes effect "
        "with the next model.",
    )
    trials: int = Field(6, ge=1, description="Optuna trials of the model's settings.")
    window_days: int = Field(
        120, ge=4, description="Newest service dates that the model learns from."
    )
    window_events: int = Field(
        1_000_000,
        ge=1000,
        description="If that window holds more events than this, only some of each week's runs "
        "are replayed, and likewise of the test days. Habits come from all of them.",
    )
    max_rows: int = Field(
        150_000, ge=1000, description="The most past forecasts sampled from the window for a fit."
    )
