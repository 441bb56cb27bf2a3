"""One night: running each step's job, and writing down what came of it."""

import logging
import time
import traceback
from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, nullcontext
from datetime import UTC, datetime

import polars as pl

from knockon.errors import KnockonError, MissingInputError, UnavailableError, WarehouseHeldError
from knockon.home import Home
from knockon.jobs.run.graph import STEPS
from knockon.parallel import one_thread
from knockon.progress import log
from knockon.redaction import redacted
from knockon.warehouse import journal
from knockon.warehouse.connection import check_writable, impatient

Job = Callable[[Home], str]


class Night:
    def __init__(
        self, home: Home, steps: Sequence[str], paths: Sequence[str] = (), tz: str | None = None
    ) -> None:
        self.home, self.paths, self.tz = home, paths, tz
        self._started_at = datetime.now(UTC)
        self._began_s: dict[str, float] = {}
        self._tries: Counter[str] = Counter()
        # Once one step has waited its time for the warehouse, the others do not.
        self._is_held = False
        journal.begin_night(home, self._started_at, steps)

    @property
    def steps(self) -> pl.DataFrame:
        return journal.read_journal(self.home).filter(started_at=self._started_at)

    def attempt(self, step: str, job: Job) -> str:
        """Raises `UnavailableError` while another try is due, and `KnockonError` at a failure."""
        log.info("== %s", step)
        self._began_s.setdefault(step, time.monotonic())
        self._tries[step] += 1
        try:
            with self.patience(), one_thread():
                if not STEPS[step].closing:
                    check_writable(self.home)
                return self._end(step, "done", job(self.home))
        except MissingInputError as lack:
            return self._end(step, "skipped", str(lack))
        except UnavailableError as error:
            if self._tries[step] <= len(self.home.settings.nightly.retry_s) and not self._is_held:
                log.warning("%s", error)
                raise
            self._is_held |= isinstance(error, WarehouseHeldError)
            cause = self.fail(step, error)
        except Exception as error:
            cause = self.fail(step, error)
        # Raised out here, so that Prefect's log gets no earlier error that may quote a secret.
        raise KnockonError(cause)

    def fail(self, step: str, error: BaseException) -> str:
        if isinstance(error, KnockonError | OSError):
            return self._end(step, "failed", str(error))
        details = self.home.working / f"{step}-error.log"
        details.write_text(redacted("".join(traceback.format_exception(error))), encoding="utf-8")
        first_line = str(error).partition("\n")[0]
        cause = f"unexpected {type(error).__name__}: {first_line} (details in {details})"
        return self._end(step, "failed", cause)

    def patience(self) -> AbstractContextManager[None]:
        return impatient() if self._is_held else nullcontext()

    def close(self) -> None:
        """What the warehouse cannot take now stays in the journal, for the next night to file."""
        try:
            with self.patience():
                journal.file_nights(self.home)
        except KnockonError as error:
            log.debug("The night is not filed: %s", error)

    def _end(self, step: str, outcome: str, summary: str) -> str:
        summary, now_s = redacted(summary), time.monotonic()
        level = logging.ERROR if outcome == "failed" else logging.INFO
        log.log(level, "%s %s: %s", step, outcome, summary)
        took_s = now_s - self._began_s.get(step, now_s)
        journal.end_step(self.home, self._started_at, step, outcome, summary, took_s)
        return summary


def failure(steps: pl.DataFrame) -> str | None:
    """Why a night with these steps fails, if it does."""
    failed = steps.filter(~pl.col("outcome").is_in(["done", "skipped"]))["step"]
    return f"these steps failed: {', '.join(failed)}" if len(failed) else None


def freed_since(home: Home) -> datetime | None:
    """The start of the last night, if it failed on a held warehouse that is now free."""
    failed = journal.newest(journal.read_journal(home)).filter(outcome="failed")
    if not failed["summary"].str.contains(WarehouseHeldError.SIGN, literal=True).any():
        return None
    try:
        with impatient(0):
            check_writable(home)
    except KnockonError:
        return None
    started_at: datetime = failed["started_at"][0]
    return started_at
