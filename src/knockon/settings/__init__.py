"""knockon.toml: every key is optional."""

from pathlib import Path

from pydantic import Field, field_validator

from knockon.settings.dailyize import DailyizeSettings
from knockon.settings.explain import ExplainSettings
from knockon.settings.forecast import ForecastSettings
from knockon.settings.ingest import IngestSettings, checked_zone
from knockon.settings.live import LiveSettings
from knockon.settings.next_event import NextEventSettings
from knockon.settings.operations import NightlySettings, TrainingSettings
from knockon.settings.policies import PoliciesSettings
from knockon.settings.report import ReportSettings
from knockon.settings.risk import RiskSettings
from knockon.settings.section import Section
from knockon.settings.toml import read_toml


class Settings(Section):
    """The railway."""

    zone: str | None = Field(
        None,
        description="The railway's time zone. Without it, the first load decides.",
        examples=["Europe/London"],
    )
    ingest: IngestSettings = IngestSettings()
    training: TrainingSettings = TrainingSettings()
    next_event: NextEventSettings = NextEventSettings()
    forecast: ForecastSettings = ForecastSettings()
    explain: ExplainSettings = ExplainSettings()
    risk: RiskSettings = RiskSettings()
    dailyize: DailyizeSettings = DailyizeSettings()
    policies: PoliciesSettings = PoliciesSettings()
    report: ReportSettings = ReportSettings()
    live: LiveSettings = LiveSettings()
    nightly: NightlySettings = NightlySettings()

    @field_validator("zone")
    @classmethod
    def _zone_exists(cls, zone: str | None) -> str | None:
        return checked_zone(zone)


def read_settings(path: Path) -> Settings:
    return read_toml(path, Settings) if path.exists() else Settings()
