"""The tables of knockon.toml that govern training and unattended running."""

import re
from typing import Literal

from pydantic import Field, NonNegativeFloat, field_validator

from knockon.settings.section import Section

# Plainly right, which spares each command the import of Prefect.
_DAILY = re.compile(r"[1-5]?\d (1?\d|2[0-3]) \* \* \*")


class TrainingSettings(Section):
    """What all models share."""

    seed: int = Field(0, ge=0, description="Seed of every random draw.")
    min_days: int = Field(7, ge=4, description="Service dates needed before a model is trained.")
    holdout_days: int = Field(
        5,
        ge=1,
        description="Newest service dates on which a nightly fit is judged before it learns them; "
        "never more than a quarter of the dates.",
    )
    tolerance: float = Field(
        0.05,
        ge=0,
        description="The share by which a new fit's error may exceed the champion's, which has "
        "learnt most of the days that the fit is kept from.",
    )
    retune_days: int = Field(
        28, ge=1, description="Days of new data after which Optuna tunes a model again."
    )
    drift_ratio: float = Field(
        1.3,
        gt=1,
        description="A model has drifted when its error, relative to its baseline, is this many "
        "times that of earlier nights. Drift raises an alert and a retune.",
    )


class NightlySettings(Section):
    """The nightly flow and its servers."""

    cron: str = Field("0 3 * * *", description="When the flow runs, in the railway's zone.")
    prefect_port: int = Field(4200, ge=1, le=65535, description="Prefect's port on loopback.")
    mlflow_port: int = Field(5000, ge=1, le=65535, description="The MLflow UI's port on loopback.")
    dask_scheduler: str | None = Field(
        None,
        description="A Dask scheduler for the independent fits, trials and simulated scenarios.",
        examples=["tcp://127.0.0.1:8786"],
    )
    retry_s: tuple[NonNegativeFloat, ...] = Field(
        (10, 30),
        description="The waits before a step is tried again, when MLflow or the warehouse is out "
        "of reach.",
    )
    settle_s: float = Field(
        5, ge=0, description="An inbox file is left for later if it changes within this time."
    )
    stale_hours: float = Field(
        48, gt=0, description="Input is stale when no new event has been loaded for this long."
    )
    missed_hours: float = Field(
        26, gt=0, description="A night is missed when no flow has started for this long."
    )
    reject_jump: float = Field(
        0.05,
        gt=0,
        le=1,
        description="Alert when the newest loads' share of rejected rows exceeds that of earlier "
        "loads by this much.",
    )
    keep_nights: int = Field(
        30,
        ge=1,
        description="Nights whose reports, trials, plots and models are kept. Events, each fit's "
        "metrics, the champions and the champions before them are never pruned.",
    )

    notify: tuple[str, ...] = Field(
        (),
        repr=False,
        description="Apprise addresses that get the alerts and the morning's answers. $NAME in one "
        "is taken from the environment.",
        examples=[["mailto://mail.example?from=knockon@example.org&to=control@example.org"]],
    )
    notify_when: Literal["always", "alerts"] = Field(
        "always", description='"alerts" sends nothing after a night that has none.'
    )

    @field_validator("notify", mode="before")
    @classmethod
    def _one_or_several(cls, addresses: object) -> object:
        return [addresses] if isinstance(addresses, str) else addresses

    @field_validator("cron")
    @classmethod
    def _is_a_schedule(cls, cron: str) -> str:
        if len(cron.split()) > 5:
            raise ValueError(
                f"{cron!r} has more than five fields, which schedulers read differently; "
                "give minute, hour, day, month and weekday, like '0 3 * * *'"
            )
        if not _DAILY.fullmatch(cron) and not _prefect_takes(cron):
            raise ValueError(f"{cron!r} is not a cron schedule like '0 3 * * *'")
        return cron


def _prefect_takes(cron: str) -> bool:
    from prefect._vendor.croniter.croniter import croniter
    from prefect.schedules import Cron

    try:
        Cron(cron)
        croniter(cron).get_next()  # The 31st of February passes the first test.
    except ValueError:
        return False
    return True
