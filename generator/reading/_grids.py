"""What a file holds once it is read: rows of text, and how each cell looks."""

from collections.abc import Mapping
from typing import NamedTuple

from generator.reading._errors import Message

MAX_BYTES = 5_000_000
MAX_ROWS = 2000
HEADER_WITHIN = 20  # rows that a CSV file may have beyond MAX_ROWS, for its titles and heads
UNCALCULATED = "#FORMULA"
DELIMITERS = ";\t,|"
TOO_LONG = Message("the file has more than 2,000 rows.", "Die Tabelle hat mehr als 2.000 Zeilen.")
TOO_LARGE_UNPACKED = Message(
    "the file is larger than 5 MB when unpacked.", "Die Datei ist entpackt größer als 5 MB."
)
Row = tuple[int, list[str]]  # its number, and its cells


class Look(NamedTuple):
    """What a person sees of a cell besides its text."""

    doubt: str = ""  # why the cell must not be used, such as a line through it
    lines: str = ""  # the text with its line breaks, if it has any
    continued: bool = False  # merged with the cell above
    width: int = 1  # the columns that it is merged over
    struck: bool = False
    caution: str = ""  # why a person may take the cell for something else


class Grid(NamedTuple):
    """One way to read a file: a worksheet, or the text split at one delimiter."""

    rows: list[Row]  # the non-empty ones
    delimiter: str = ""
    worksheet: str = ""
    looks: Mapping[tuple[int, int], Look] = {}  # by a row's number and a cell's index
    hidden: bool = False
    hidden_rows: frozenset[int] = frozenset()  # hidden by hand
    filtered_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()
    strikes_by_rule: bool = False  # has conditional formatting that strikes cells through
    partial: bool = False  # too large, so that `rows` holds only its start

    def look(self, row: int, index: int) -> Look:
        return self.looks.get((row, index), _PLAIN)


_PLAIN = Look()
