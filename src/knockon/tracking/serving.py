"""Which version answers, and loading it."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, datetime
from pathlib import Path
from typing import Generic, TypeVar

import polars as pl

from knockon.errors import DamagedModelError, MissingInputError
from knockon.evaluation.model import Model
from knockon.home import Home
from knockon.progress import log
from knockon.tracking import flavor
from knockon.tracking.names import CHAMPION
from knockon.tracking.store import connected, is_own
from knockon.tracking.versions import Version, versions
from knockon.warehouse.history import withdrawals

Served = TypeVar("Served", bound=Model)

# The folder, beside a version's own, of the fit that was judged for it; and that fit's last day.
JUDGED, JUDGED_UNTIL = "judged", "judged_until"


def aliased(home: Home, name: str, alias: str = CHAMPION) -> Version | None:
    return next((version for version in versions(home, name) if alias in version.aliases), None)


class Standing:
    """A model's versions that may serve: the champion, and those that once won."""

    def __init__(self, home: Home, name: str) -> None:
        self._home, self.name = home, name
        self.versions = versions(home, name)
        self._withdrawals = withdrawals(home) if self.versions else pl.DataFrame()
        self.crowned = next((one for one in self.versions if CHAMPION in one.aliases), None)
        self.winners = sorted(
            (
                one
                for one in self.versions
                if (one.has_won or one is self.crowned) and not self.fault(one)
            ),
            key=lambda version: (version.trained_until, version.number),
        )

    @property
    def champion(self) -> Version | None:
        """Or, while it cannot serve, the winner that has learnt the most."""
        return self.crowned if self.crowned in self.winners else self.latest()

    def latest(self, before: date = date.max) -> Version | None:
        return next((one for one in self.winners[::-1] if one.trained_until < before), None)

    def fault(self, version: Version) -> str | None:
        """Why it cannot serve."""
        learnt = self._withdrawals.filter(
            pl.col("loaded_at") <= version.registered_at,
            pl.col("withdrawn_at") >= version.registered_at,
            pl.col("first_date") <= version.trained_until,
        )
        if learnt.height:
            return f"it learnt from {Path(learnt['file'][0]).name}, which was taken back"
        if is_own(self._home) and version.folder:
            return flavor.lack(version.folder / "data" / "parts")
        return None


class Serving(Generic[Served]):
    """Loads each fit once, however many days are asked for."""

    def __init__(self, home: Home, kind: type[Served]) -> None:
        self._home, self._kind = home, kind
        self._standing = standing = Standing(home, kind.name)
        self._loaded: dict[tuple[int, bool], Served] = {}
        fault = standing.crowned and standing.fault(standing.crowned)
        if standing.champion is None:
            lost = f"its champion cannot serve, as {fault}; " if fault else ""
            raise MissingInputError(f"needs a trained {kind.name} model: {lost}run `knockon train`")
        self.champion = standing.champion
        if fault:
            message = "The %s champion cannot serve, as %s; version %d stands in"
            log.warning(message, kind.name, fault, self.champion.number)

    def model(self, day: date | None = None, at: datetime | None = None) -> Served:
        """The champion. If it has seen the `day`, the latest winner that has not.

        A night learns the first hours of its day, but nothing of the times `at` which it serves.
        """
        unseen = self._unseen(day, at)
        version, is_judged = unseen or (self.champion, False)
        if (key := (version.number, is_judged)) not in self._loaded:
            if unseen is None:
                log.warning(
                    "The %s model was trained on days up to %s, so it has seen %s and will look "
                    "better than it is. `knockon train --until DATE` fits one that has not.",
                    *(version.name, version.trained_until, day),
                )
            elif key != (self.champion.number, False):
                fit = "the fit that was judged for " if is_judged else ""
                log.info("The champion has seen %s, so %sversion %d serves", day, fit, key[0])
            self._loaded[key] = load(self._home, self._kind, version, is_judged)
        return self._loaded[key]

    def version(self, day: date, at: datetime) -> Version:
        return (self._unseen(day, at) or (self.champion, False))[0]

    def has_seen(self, day: date) -> bool:
        """Whether every fit that may serve was trained on it."""
        return self._unseen(day) is None

    def _unseen(self, day: date | None, at: datetime | None = None) -> tuple[Version, bool] | None:
        is_later = at is not None and at >= self.champion.registered_at
        if day is None or is_later or self.champion.trained_until < day:
            return self.champion, False
        if earlier := self._standing.latest(day):
            return earlier, False
        judged = (v for v in self._standing.winners[::-1] if (v.day(JUDGED_UNTIL) or day) < day)
        return next(((version, True) for version in judged), None)


def serving(home: Home, kind: type[Served], before: date | None = None) -> Served:
    return Serving(home, kind).model(before)


def load(home: Home, kind: type[Served], version: Version, judged: bool = False) -> Served:
    with _fetched(home, version, judged) as folder:
        model = flavor.read_model(folder)
    if not isinstance(model, kind):
        raise DamagedModelError(version.source, f"it is a {model.name} model, not {kind.name}")
    return model


@contextmanager
def _fetched(home: Home, version: Version, judged: bool) -> Iterator[Path]:
    if is_own(home) and version.folder:
        yield version.folder.with_name(JUDGED) if judged else version.folder / "data" / "parts"
        return
    source = f"{version.source.rpartition('/')[0]}/{JUDGED}" if judged else version.source
    with connected(home), tempfile.TemporaryDirectory() as scratch:
        from mlflow.artifacts import download_artifacts
        from mlflow.exceptions import MlflowException

        try:
            folder = Path(download_artifacts(source, dst_path=scratch))
        except (MlflowException, OSError) as error:
            if not any(sign in str(error) for sign in ("NOT_EXIST", "No such", "404")):
                raise
            raise DamagedModelError(source, "its files are gone") from None
        yield folder if judged else folder / "data" / "parts"
