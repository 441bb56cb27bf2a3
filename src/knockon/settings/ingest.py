"""The [ingest] table of knockon.toml."""

from datetime import date
from typing import Literal, Self, get_args

from pydantic import Field, field_validator, model_validator

from knockon.clock import zone_named
from knockon.errors import UsageError
from knockon.settings.section import Section

DateOrder = Literal["day-first", "month-first"]
LogField = Literal[
    "service_date",
    "train",
    "station",
    "planned_arrival",
    "actual_arrival",
    "planned_pass",
    "actual_pass",
    "planned_departure",
    "actual_departure",
    "kind",
    "planned",
    "actual",
    "sequence",
    "run_id",
    "operator",
    "train_class",
    "priority",
    "km",
    "cancelled",
    "cause",
    "passing",
    "cancellation_cause",
    "platform",
    "vehicle",
    "public_arrival",
    "public_departure",
    "public",
    "arrival_delay_min",
    "arrival_delay_s",
    "departure_delay_min",
    "departure_delay_s",
    "delay_min",
    "delay_s",
    "actual_dwell_s",
    "arrival_cancelled",
    "departure_cancelled",
    "cancelled_at",
    "run_deleted",
    "inferred",
]
LOG_FIELDS: tuple[LogField, ...] = get_args(LogField)
# In pairs: a planned time, then its actual time.
TIME_FIELDS = tuple(
    field for field in LOG_FIELDS if field.startswith(("planned", "actual")) and field[-2:] != "_s"
)
PUBLIC_FIELDS = tuple(field for field in LOG_FIELDS if field.startswith("public"))
DELAY_FIELDS = tuple(field for field in LOG_FIELDS if "delay" in field)
Condition = dict[str, list[str]]


class Profile(Section):
    """How one railway's table maps to the plain running log."""

    zone: str | None = Field(None, description="The zone of the source's local times.")
    date_order: DateOrder | None = Field(None, description="How the source writes 01/02/2024.")
    day_seconds: bool | None = Field(
        None, description="Whether a time that is a bare number counts seconds after midnight."
    )
    in_order: bool = Field(True, description="Whether each run's rows are in running order.")
    columns: dict[LogField, str] = Field(
        description="Each field's column. 'A + B' joins two, and 'A | B' takes the first filled."
    )
    known_by: list[str] = Field([], description="Columns without which a table is not this one.")
    patterns: dict[LogField, str] = Field(
        {}, description="A regular expression whose first group is the field's part of the cell."
    )
    values: dict[LogField, dict[str, str]] = Field(
        {}, description="What the source's own words mean; '*' stands for any other word."
    )
    only_if: dict[LogField, Condition] = Field(
        {}, description="A field counts only where these columns hold one of these values."
    )
    withdrawn_if: dict[LogField, Condition] = Field(
        {}, description="An actual time is taken back where these columns hold one of these values."
    )
    rows: Condition = Field(
        {}, description="Only rows where these columns hold one of these values are read."
    )
    skip_if: Condition = Field(
        {}, description="Rows where these columns hold one of these values are not read."
    )
    valid_until: dict[str, date] = Field(
        {}, description="The last service date on which a value in only_if counts."
    )

    @field_validator("zone")
    @classmethod
    def _zone_exists(cls, zone: str | None) -> str | None:
        return checked_zone(zone)

    @model_validator(mode="after")
    def _rules_have_columns(self) -> Self:
        ruled = {*self.patterns, *self.values, *self.only_if, *self.withdrawn_if}
        if unmapped := sorted(ruled - set(self.columns)):
            raise ValueError(f"{', '.join(unmapped)} has a rule but no entry in columns")
        return self


class IngestSettings(Section):
    """Reading logs and timetables."""

    date_order: DateOrder | None = Field(
        None,
        description="How to read 01/02/2024 when no date in the file settles it.",
        examples=["day-first"],
    )
    encoding: str | None = Field(
        None,
        description="The code page of files that are not Unicode. Without it, it is guessed.",
        examples=["cp1250"],
    )
    all_modes: bool = Field(False, description="Load buses, trams and ferries too.")
    earliest_date: date = Field(date(1990, 1, 1), description="Earlier dates are rejected.")
    max_days_ahead: int = Field(
        730, ge=0, le=36_500, description="Dates further than this after today are rejected."
    )
    max_run_days: int = Field(
        14, ge=1, le=366, description="Times this many days after the service date are rejected."
    )
    max_late_hours: float = Field(24, gt=0, le=8760, description="Longer delays are rejected.")
    max_early_hours: float = Field(
        3, gt=0, le=8760, description="Times further ahead of the plan are rejected."
    )
    max_rejected_share: float = Field(
        0.5, ge=0, le=1, description="A file with a larger share of rejected rows fails whole."
    )
    run_gap_hours: float = Field(
        6,
        gt=0,
        le=18,
        description="Without a service date or run id, a longer pause starts a train's next run.",
    )
    infer_within_s: int = Field(
        180,
        ge=0,
        description="When a GTFS-Realtime feed drops a stop, its last estimate becomes the actual "
        "time only if it was made at most this long before that time.",
    )
    max_gap_days: int = Field(
        120, ge=1, description="An inbox file this far from the home's dates is held back."
    )
    min_known_stations: float = Field(
        0.05,
        ge=0,
        le=1,
        description="An inbox file is held back if the home knows a smaller share of its stations.",
    )
    max_unpacked_mb: int = Field(4096, ge=1, description="The largest file, once unpacked.")
    max_packing_ratio: int = Field(
        300, ge=1, description="How many times larger than itself an archive may unpack to."
    )
    max_line_kb: int = Field(1024, ge=1, description="The longest line of a text table.")
    max_nesting: int = Field(
        16, ge=1, le=200, description="How deeply archives, JSON and XML may be nested."
    )
    profiles: dict[str, Profile] = Field(
        {}, description="Your own railway's layouts, by name; see docs/inputs.md."
    )

    @field_validator("encoding")
    @classmethod
    def _encoding_exists(cls, encoding: str | None) -> str | None:
        try:
            b"name".decode(encoding or "ascii", errors="replace")
        except (LookupError, UnicodeError):
            raise ValueError(f"{encoding!r} is not a code page; use a name like cp1252") from None
        return encoding


def checked_zone(zone: str | None) -> str | None:
    try:
        return None if zone is None else zone_named(zone).key
    except UsageError as error:
        raise ValueError(str(error)) from None
