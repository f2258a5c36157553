"""Errors that the user can mend. The command line prints them without a traceback."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches


class InputError(ValueError):
    """A bad value. The message is one line that names the cause."""


@dataclass(frozen=True)
class Fault:
    """One thing wrong in a data file. Rows count as a spreadsheet shows them."""

    file: str
    cause: str
    row: int | None = None
    column: str | None = None

    def __str__(self) -> str:
        row = f", row {self.row}" if self.row else ""
        column = f", column {self.column}" if self.column else ""
        return f"{self.file}{row}{column}: {self.cause}"


class DataError(InputError):
    """Every fault of a data folder, one to a line."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = tuple(sorted(faults, key=lambda fault: (fault.file, fault.row or 0)))
        super().__init__("\n".join(map(str, self.faults)))


def quoted(text: str) -> str:
    """A user's value for a message: on one line, and cut short if it is long."""
    return repr(text if len(text) <= 60 else text[:57] + "...")


def suggestion(word: str, known: Iterable[str], cutoff: float = 0.6) -> str:
    """A sentence that offers the nearest known word, or nothing."""
    nearest = get_close_matches(word.lower(), list(known), n=1, cutoff=cutoff)
    return f" Did you mean {nearest[0]}?" if nearest else ""
