"""Errors that the user can mend. The command line prints them without a traceback."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Self


class Message(str):
    """An English text with its German translation. `values` fill the {fields} of both."""

    german: str

    def __new__(cls, english: str, german: str, /, **values: object) -> Self:
        if values:
            english = english.format(**values)
            german = german.format(**{name: in_german(value) for name, value in values.items()})
        message = super().__new__(cls, english)
        message.german = german
        return message

    def __reduce__(self) -> tuple[type[Self], tuple[str, str]]:
        return type(self), (str(self), self.german)


def in_german(text: object) -> str:
    """Returns a Message's German. Other text, such as a file's name, is returned as it is."""
    return text.german if isinstance(text, Message) else str(text)


def joined(parts: Iterable[object], separator: str = ", ") -> Message:
    listed = list(parts)
    return Message(separator.join(map(str, listed)), separator.join(map(in_german, listed)))


def figure(value: float, unit: str = "") -> Message:
    number = f"{value:g}"
    return Message(f"{number} {unit}".strip(), f"{number.replace('.', ',')} {unit}".strip())


class InputError(ValueError):
    """A bad value. The message is one line that names the cause."""

    @property
    def cause(self) -> str:
        """The message. Unlike `str(error)`, it keeps its German."""
        return self.args[0] if self.args and isinstance(self.args[0], Message) else str(self)


def refusal(english: str, german: str, /, **values: object) -> InputError:
    """Makes an error in both languages, for an operator to read."""
    return InputError(Message(english, german, **values))


class ReportedElsewhere(InputError):
    """A cell is unusable only because of a fault in another row. Only that fault is listed."""


@dataclass(frozen=True)
class Fault:
    """One thing wrong or doubtful in a data file. Rows count as a spreadsheet shows them."""

    file: str
    cause: str
    row: int | None = None
    column: str | None = None
    sheet: str = ""  # named only where the workbook has several

    @property
    def place(self) -> Message:
        parts = [self.file]
        if self.sheet:
            parts.append(Message("sheet {name}", "Blatt {name}", name=quoted(self.sheet)))
        if self.row:
            parts.append(Message("row {row}", "Zeile {row}", row=self.row))
        if self.column:
            parts.append(Message("column {name}", "Spalte {name}", name=self.column))
        return joined(parts)

    @property
    def message(self) -> Message:
        return joined([self.place, self.cause], ": ")

    def __str__(self) -> str:
        return str(self.message)


class DataError(InputError):
    """Every fault of a data folder, one to a line."""

    def __init__(self, faults: Iterable[Fault]) -> None:
        self.faults = in_order(faults)
        super().__init__(joined((fault.message for fault in self.faults), "\n"))


def in_order(faults: Iterable[Fault]) -> tuple[Fault, ...]:
    """Sorts faults by file, sheet and row, and drops repeats."""
    return tuple(sorted(dict.fromkeys(faults), key=lambda f: (f.file, f.sheet, f.row or 0)))


def quoted(text: str) -> str:
    """Quotes a user's value for a message, on one line and cut short if it is long."""
    short = str(text) if len(text) <= 60 else text[:57] + "..."
    return Message(repr(short), f"„{' '.join(short.split())}“")


def suggestion(word: str, known: Iterable[str], cutoff: float = 0.6) -> str:
    """Returns a sentence that offers the nearest known word, or nothing if none is near."""
    words = {name.lower(): name for name in known}
    nearest = get_close_matches(word.lower(), list(words), n=1, cutoff=cutoff)
    if not nearest:
        return ""
    return Message(" Did you mean {word}?", " Ist {word} gemeint?", word=words[nearest[0]])
