"""Records what became of each row of a file or worksheet: taken, refused, or skipped."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Generic, NamedTuple, TypeVar

from generator.reading._errors import Fault, Message, joined, quoted

Record = TypeVar("Record")


@dataclass(frozen=True)
class Entry(Generic[Record]):
    """A record, with the file and row that it came from."""

    record: Record
    file: str
    row: int
    sheet: str = ""
    heads: Mapping[str, str] = field(default_factory=dict, compare=False, repr=False)

    def fault(self, column: str, cause: str) -> Fault:
        return Fault(self.file, cause, self.row, self.heads.get(column, column), self.sheet)

    def seen_from(self, file: str, sheet: str) -> Message:
        """Names this entry's row, and its file and sheet if they differ from the given ones."""
        if (file, sheet) == (self.file, self.sheet):
            return Message("row {row}", "Zeile {row}", row=self.row)
        return self.fault("", "").place


class Skipped(NamedTuple):
    rows: tuple[int, ...]  # none if a whole file or a column is meant
    reason: str


@dataclass
class Account:
    """What became of one file or sheet.

    Each non-empty row ends up in just one of `taken`, `refused` and `skipped`.
    """

    file: str
    sheet: str = ""
    table: str = ""
    taken: dict[int, Entry[Any]] = field(default_factory=dict)
    settings: list[str] = field(default_factory=list)  # the keys taken, where it holds no table
    refused: set[int] = field(default_factory=set)
    skipped: list[Skipped] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    warnings: list[Fault] = field(default_factory=list)

    def refuse(self, cause: str, row: int | None = None, column: str | None = None) -> None:
        self.faults.append(Fault(self.file, cause, row, column, self.sheet))
        if row:
            self.refused.add(row)

    def warn(self, cause: str, row: int | None = None, column: str | None = None) -> None:
        self.warnings.append(Fault(self.file, cause, row, column, self.sheet))

    def skip(self, rows: Iterable[int], reason: str) -> None:
        self.skipped.append(Skipped(tuple(rows), reason))

    def skip_title(self, number: int, cells: list[str]) -> None:
        text = quoted(" ".join(filter(None, cells)))
        self.skip([number], Message("title or note {text}", "Titel oder Notiz {text}", text=text))


def row_numbers(numbers: Iterable[int]) -> Message:
    """Words row numbers as `row 2` or `rows 2-5, 9`."""
    ordered = sorted(numbers)
    runs: list[list[int]] = []
    for number in ordered:
        if runs and runs[-1][-1] == number - 1:
            runs[-1][1:] = [number]
        else:
            runs.append([number])
    listed = joined("-".join(map(str, run)) for run in runs)
    if len(ordered) == 1:
        return Message("row {rows}", "Zeile {rows}", rows=listed)
    return Message("rows {rows}", "Zeilen {rows}", rows=listed)
