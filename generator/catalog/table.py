"""Reads a table into records. A record's fields, made with `column`, are its file format."""

import dataclasses
import re
from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Generic, TypeVar

from generator.catalog import files
from generator.catalog.errors import Fault, InputError, quoted, suggestion
from generator.catalog.quantities import Number, decimal_mark, refuse_thousands, same_unit
from generator.catalog.text import fold

Record = TypeVar("Record")
Parser = Callable[[str], Any]

_NO_VALUE = {"", "-", "–", "—", "/", "∞"}
_HEADER_UNIT = re.compile(r"(.+?) ?(?:[(\[](?:in )?(.+)[)\]]|\bin (\S+))")
_EXCEL_ERROR = re.compile(r"#(N/?A|NV|[A-Z]+[!?]|DIV/0!|#+)")
_LOST_CHARACTER = re.compile(r"(?:^| )\? ?\d|\w\?\w")
_LONGEST_TEXT = 300


@dataclass(frozen=True)
class Column:
    parse: Parser
    aliases: tuple[str, ...]
    optional: bool
    key: bool


def column(parse: Parser, *aliases: str, optional: bool = False, key: bool = False) -> Any:
    """A field read from the column of its name or an alias. An empty optional cell is None.

    Rows that agree in their `key` columns describe the same thing.
    """
    return dataclasses.field(metadata={"column": Column(parse, aliases, optional, key)})


@dataclass(frozen=True)
class Entry(Generic[Record]):
    """A record, with the place that it came from."""

    record: Record
    file: str
    row: int

    def fault(self, column: str, cause: str) -> Fault:
        return Fault(self.file, cause, self.row, column)


class TableReader(Generic[Record]):
    """Reads one file. It notes each fault and goes on, so that all can be listed at once."""

    def __init__(self, path: Path, kind: type[Record], parsers: Mapping[str, Parser]) -> None:
        self.path = path
        self.kind = kind
        self.faults: list[Fault] = []
        self.columns: dict[str, Column] = {
            field.name: field.metadata["column"]
            for field in dataclasses.fields(kind)  # type: ignore[arg-type]
            if field.metadata
        }
        self.parsers = {name: parsers.get(name, c.parse) for name, c in self.columns.items()}
        self.names = {fold(a): name for name, c in self.columns.items() for a in (name, *c.aliases)}

    def read(self, faults: list[Fault]) -> dict[tuple[Any, ...], Entry[Record]]:
        """The sound rows by their key; a row that is there twice counts once. Adds to `faults`."""
        entries = self._read()
        faults += self.faults
        return entries

    def _read(self) -> dict[tuple[Any, ...], Entry[Record]]:
        try:
            grid, start = self._find_header(files.read_grids(self.path))
            if len(grid.rows) - start - 1 > files.MAX_ROWS:
                raise InputError(files.TOO_LONG)
        except InputError as error:
            self._fault(str(error))
            return {}
        (header_row, header), *rows = grid.rows[start:]
        places = self._place_columns(header, header_row)
        if places is None:
            return {}
        rows = [row for row in rows if row[1] != header and self._fits(*row, header, grid)]
        texts = {
            number: {name: cells[i] if i < len(cells) else "" for name, (i, _) in places.items()}
            for number, cells in rows
        }
        mark = self._decimal_mark(list(texts.values()))
        units = {name: unit for name, (_, unit) in places.items()}
        entries: dict[tuple[Any, ...], Entry[Record]] = {}
        for number, row in texts.items():
            if (values := self._parse_row(number, row, units, mark)) is not None:
                self._add(entries, values, number)
        return entries

    def _fault(self, cause: str, row: int | None = None, column: str | None = None) -> None:
        self.faults.append(Fault(self.path.name, cause, row, column))

    def _recognise(self, head: str) -> tuple[str | None, str]:
        """The column that a head such as `Dicke (mm)` names, and its unit."""
        match = _HEADER_UNIT.fullmatch(head) if len(head) <= _LONGEST_TEXT else None
        if match and (name := self.names.get(fold(match[1]))):
            return name, match[2] or match[3]
        return self.names.get(fold(head)), ""

    def _find_header(self, grids: list[files.Grid]) -> tuple[files.Grid, int]:
        """The grid and row with the most known heads. The lower row wins, as titles are above."""
        found = []
        for grid in grids:
            for index, (_, cells) in enumerate(grid.rows[: files.HEADER_WITHIN]):
                if known := {self._recognise(cell)[0] for cell in cells} - {None}:
                    found.append(((len(known), len(cells), index), grid))
        if not found:
            names = ", ".join(self.columns)
            raise InputError(f"no header row found. It needs a cell for each of {names}.")
        (most, _, index), best = max(found, key=lambda item: item[0])
        worksheets = sorted({grid.worksheet for score, grid in found if score[0] == most})
        if len(worksheets) > 1:
            raise InputError(f"the worksheets {' and '.join(worksheets)} both hold such a table.")
        return best, index

    def _place_columns(self, header: list[str], row: int) -> dict[str, tuple[int, str]] | None:
        places: dict[str, tuple[int, str]] = {}
        unknown = []
        for index, head in enumerate(header):
            name, unit = self._recognise(head)
            if name in places:
                self._fault("this column is there twice.", row, name)
            elif name:
                places[name] = index, unit
                parser = self.parsers[name]
                if unit and isinstance(parser, Number) and not same_unit(unit, parser.unit):
                    self._fault(f"the unit must be {parser.unit or 'none'}, not {unit}.", row, name)
            elif head:
                unknown.append(head)
        absent = [name for name in self.columns if name not in places]
        for name in absent:
            if not self.columns[name].optional:
                self._fault("this column is missing.", row, name)
        # A column of remarks is harmless, unless it may be a misspelling of one that is absent.
        for head in unknown if absent else ():
            cause = (
                f"unknown column.{suggestion(head, absent)} To keep it as a column of your own, "
                f"add those that are absent: {', '.join(absent)}."
            )
            self._fault(cause, row, quoted(head))
        return None if self.faults else places

    def _fits(self, number: int, cells: list[str], header: list[str], grid: files.Grid) -> bool:
        """Whether every value has a head above it. An unquoted decimal comma shifts them."""
        heads = header + [""] * len(cells)
        stray = next((c for c, head in zip(cells, heads, strict=False) if c and not head), None)
        split = grid.delimiter == "," and len(cells) > len(header)
        if split and re.search(r"\d\n\d+(\n|$)", "\n".join(cells)):
            self._fault("more cells than heads; put quotes around a decimal comma.", number)
        elif stray:
            self._fault(f"{quoted(stray)} has no column head; is a delimiter unquoted?", number)
        else:
            return True
        return False

    def _decimal_mark(self, rows: list[dict[str, str]]) -> str | None:
        numeric = {name for name, parser in self.parsers.items() if isinstance(parser, Number)}
        marks = Counter(decimal_mark(row[name]) for row in rows for name in numeric & set(row))
        return next((mark for mark, _ in marks.most_common() if mark), None)

    def _parse_row(
        self, number: int, row: dict[str, str], units: dict[str, str], mark: str | None
    ) -> dict[str, Any] | None:
        values = {}
        for name in self.columns:
            try:
                values[name] = self._parse_cell(name, row.get(name, ""), units.get(name, ""), mark)
            except InputError as error:
                self._fault(str(error), number, name)
        return values if len(values) == len(self.columns) else None

    def _parse_cell(self, name: str, text: str, unit: str, mark: str | None) -> Any:
        if text in _NO_VALUE:
            if self.columns[name].optional:
                return None
            raise InputError("a value is required.")
        if text == files.UNCALCULATED or _EXCEL_ERROR.fullmatch(text):
            raise InputError("a formula without a result; type the value instead.")
        if len(text) > _LONGEST_TEXT:
            raise InputError(f"longer than {_LONGEST_TEXT} characters.")
        if _LOST_CHARACTER.search(text):
            raise InputError(
                f"{quoted(text)} lost a character such as ≤ in saving; type it again, "
                'and save as "CSV UTF-8" or .xlsx.'
            )
        parser = self.parsers[name]
        if mark and isinstance(parser, Number):
            refuse_thousands(text, mark)
        measured = unit.lower() in {"mm", "cm", "m"} and parser is not str
        return parser(f"{text} {unit}" if measured and text[-1].isdigit() else text)

    def _add(
        self, entries: dict[tuple[Any, ...], Entry[Record]], values: dict[str, Any], number: int
    ) -> None:
        key = tuple(values[name] for name, column in self.columns.items() if column.key)
        first = entries.setdefault(key, Entry(self.kind(**values), self.path.name, number))
        for name, value in values.items():
            if getattr(first.record, name) != value:
                self._fault(f"conflicts with row {first.row}; keep one of the two.", number, name)
                return
