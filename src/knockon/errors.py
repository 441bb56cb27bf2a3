"""Faults that a user can act on. Commands print their message without a traceback."""

from collections.abc import Collection
from os import PathLike


class KnockonError(Exception):
    """A job failed, and the message says why."""


class UsageError(KnockonError):
    """The call itself is wrong: an unknown zone, an unreadable time, a bad output name."""


class InputError(KnockonError):
    """A file cannot be used. The message names the file, the place in it and the cause."""

    def __init__(self, file: str | PathLike[str], cause: str, place: str | None = None) -> None:
        super().__init__(file, cause, place)
        self.file, self.cause, self.place = str(file), cause, place

    def __str__(self) -> str:
        return f"{self.file}{f', {self.place}' if self.place else ''}: {self.cause}"


class DamagedModelError(InputError):
    """A stored model's files are gone or damaged, so another must take its place."""


class MissingInputError(KnockonError):
    """An analysis lacks its inputs. The nightly flow skips it and repeats the message."""


class UnavailableError(KnockonError):
    """The warehouse or a server is out of reach for now, so a retry may succeed."""


class WarehouseHeldError(UnavailableError):
    """Another program has the warehouse open."""

    SIGN = "close it there, and query tables/ instead"


def check_choice(name: str, value: str, choices: Collection[str]) -> None:
    if value not in choices:
        raise UsageError(f"there is no {name} {value!r}; choose from {', '.join(choices)}")
