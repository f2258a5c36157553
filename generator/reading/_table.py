"""Reads a table into records. A record's fields, made with `column`, are its file format."""

import dataclasses
import re
from collections import Counter
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, Generic

from generator.reading._account import Account, Entry, Record, row_numbers
from generator.reading._blocks import Block, Sorter, skip_hidden_sheet, split
from generator.reading._errors import (
    Fault,
    InputError,
    Message,
    ReportedElsewhere,
    joined,
    quoted,
    refusal,
)
from generator.reading._files import read_grids
from generator.reading._grids import MAX_ROWS, TOO_LARGE_UNPACKED, TOO_LONG, UNCALCULATED, Grid
from generator.reading._heads import Heads
from generator.reading._quantities import decimal_mark, refuse_thousands
from generator.reading._schema import LONGEST_TEXT, NO_VALUE, Column, Parser, Schema

Key = tuple[Any, ...]

_EXCEL_ERROR = re.compile(r"#(N/?A|NV|[A-ZÄÖÜ]+[!?]|DIV/0!|#+)|(Err|Fehler):\d{3}")
_LOST_CHARACTER = re.compile(r"(?:^| )\? ?\d|\w\?\w")
_WEB_ADDRESS = re.compile(r"(?:https?://|www\.|\b[\w-]+\.[a-z]{2,}/)\S+", re.IGNORECASE)
_LENGTH_SYMBOL = re.compile(r"^(?:[Øø⌀]|[tdh] ?=) ?")


def column(
    parse: Parser,
    *aliases: str,
    optional: bool = False,
    key: bool = False,
    telling: bool = False,
    derive: tuple[str, Parser] | None = None,
) -> Any:
    """Declares a field that is read from the column of its name, or of one of its aliases.

    An empty optional cell gives None.

    Rows that agree in their `key` columns describe the same thing. A row with a value for each
    `telling` column is never taken for a title. `derive` names another column, and the parser that
    makes this one's value from it where the cell is empty.
    """
    described = Column(parse, aliases, optional, key, telling, derive)
    return dataclasses.field(metadata={"column": described})


class TableReader(Generic[Record]):
    """Reads one file. It notes each fault and goes on, so that all can be listed at once.

    With `sheets`, it reads only these of a workbook. Rows must not conflict with `earlier` ones.
    """

    def __init__(
        self,
        path: Path,
        kind: type[Record],
        parsers: Mapping[str, Parser],
        sheets: list[Grid] | None = None,
        earlier: Mapping[Key, Entry[Record]] | None = None,
    ) -> None:
        self.path, self.kind, self.sheets = path, kind, sheets
        self.schema = schema = Schema(kind, parsers)
        self.columns, self.parsers, self.names = schema.columns, schema.parsers, schema.names
        self.faults: list[Fault] = []
        self.accounts: list[Account] = []
        self.refused_texts: set[str] = set()  # a reference to one of these is not reported again
        self._hidden: list[Account] = []
        self._entries = dict(earlier or {})

    def read(self, faults: list[Fault]) -> dict[Key, Entry[Record]]:
        """Returns the sound rows by their key, and adds to `faults`. A repeated row counts once."""
        try:
            self._read()
        except InputError as error:
            # One fault stands for all rows. It names the sheet, where one is to blame.
            blamed = [account.sheet for account in self.accounts if account.faults]
            blamed += [sheet.worksheet for sheet in self.sheets or [] if not sheet.hidden]
            whole = Account(self.path.name, blamed[0] if blamed else "")
            whole.refuse(error.cause)
            self.accounts = [whole, *self._hidden]
        self.faults = [fault for account in self.accounts for fault in account.faults]
        faults += self.faults
        return self._entries

    def _read(self) -> None:
        grids = self.sheets or read_grids(self.path)
        if grids and grids[0].delimiter:
            grids = [max(grids, key=self._most_heads)]
        found: list[tuple[Grid, Account, list[Block]]] = []
        for grid in grids:
            named = self.sheets or len(grids) > 1
            account = Account(self.path.name, grid.worksheet if named else "")
            self.accounts.append(account)
            above, blocks = split(grid, self.schema)
            if grid.hidden:
                skip_hidden_sheet(grid, account, holds_table=any(b.rows for b in blocks))
                self._hidden.append(account)
            elif tables := Sorter(grid, self.schema, account).tables(above, blocks):
                found.append((grid, account, tables))
        if not found and not (self.sheets and all(g.hidden or not g.rows for g in grids)):
            raise refusal(
                "no header row found. It needs a cell for each of {names}.",
                "Keine sichtbare Kopfzeile gefunden. Sie braucht diese Spalten: {names}.",
                names=joined(map(self.schema.label, self.schema.required)),
            )
        if sum(len(block.rows) for _, _, blocks in found for block in blocks) > MAX_ROWS:
            raise InputError(TOO_LONG)
        if any(grid.partial for grid, _, _ in found):
            raise InputError(TOO_LARGE_UNPACKED)
        for grid, account, blocks in found:
            self._read_sheet(grid, account, blocks)

    def _most_heads(self, grid: Grid) -> tuple[int, int]:
        """Scores a delimiter by the best header that it gives."""
        best = 0, 0
        for _, cells in grid.rows:
            if len(cells) >= best[0] and (named := self.schema.named(cells)):
                best = max(best, (len(named), len(cells)))
            if best[0] == len(self.columns):
                break
        return best

    def _read_sheet(self, grid: Grid, account: Account, blocks: list[Block]) -> None:
        rows: list[tuple[int, dict[str, str], Heads]] = []
        for block in blocks:
            heads = Heads(block, grid, self.schema, account)
            if not heads.sound:
                account.refused.update(block.numbers)
                continue
            account.skip([heads.number], Message("column heads", "Spaltenköpfe"))
            if block.units_row:
                account.skip([block.units_row], Message("units", "Einheiten"))
            rows += [(row[0], texts, heads) for row in block.rows if (texts := heads.texts(row))]
        mark = self._decimal_mark(texts for _, texts, _ in rows)
        for number, texts, heads in rows:
            if (values := self._parse_row(number, texts, heads, mark)) is not None:
                self._add(values, number, heads)
        self.refused_texts.update(
            text for number, cells in grid.rows if number in account.refused for text in cells
        )
        _warn_of_the_unseen(grid, account)

    def _decimal_mark(self, rows: Iterable[dict[str, str]]) -> str | None:
        numeric = self.schema.units
        marks = Counter(decimal_mark(row[name]) for row in rows for name in numeric if name in row)
        return next((mark for mark, _ in marks.most_common() if mark), None)

    def _parse_row(
        self, number: int, row: dict[str, str], heads: Heads, mark: str | None
    ) -> dict[str, Any] | None:
        values = {}
        for name, described in self.columns.items():
            text = row.get(name, "")
            try:
                if text in NO_VALUE and described.derive:
                    source, derive = described.derive
                    if row[source] not in NO_VALUE:  # an empty source has its own fault
                        values[name] = derive(row[source])
                else:
                    unit = heads.positions[name].unit if text else ""
                    values[name] = self._parse_cell(name, text, unit, mark)
            except ReportedElsewhere:
                heads.account.refused.add(number)
            except InputError as error:
                heads.account.refuse(error.cause, number, heads.labels[name])
        return values if len(values) == len(self.columns) else None

    def _parse_cell(self, name: str, text: str, unit: str, mark: str | None) -> Any:
        if text in NO_VALUE:
            if self.columns[name].optional:
                return None
            raise refusal("a value is required.", "Hier fehlt ein Wert.")
        _refuse_damaged(text)
        parser = self.parsers[name]
        if self.schema.units.get(name) == "mm":
            text = _LENGTH_SYMBOL.sub("", text)
        if mark and name in self.schema.units:
            refuse_thousands(text, mark)
        measured = unit.lower() in {"mm", "cm", "m"} and parser is not str
        return parser(f"{text} {unit}" if measured and text[-1:].isdigit() else text)

    def _add(self, values: dict[str, Any], number: int, heads: Heads) -> None:
        account = heads.account
        key = tuple(values[name] for name, column in self.columns.items() if column.key)
        entry = Entry(self.kind(**values), account.file, number, account.sheet, heads.labels)
        first = self._entries.setdefault(key, entry)
        if first is entry:
            account.taken[number] = entry
            return
        other = first.seen_from(account.file, account.sheet)
        if name := next((n for n in values if getattr(first.record, n) != values[n]), None):
            cause = Message(
                "conflicts with {other}; keep one of the two.",
                "Das widerspricht {other}. Bitte nur eine der beiden Zeilen behalten.",
                other=other,
            )
            account.refuse(cause, number, heads.labels[name])
        else:
            account.skip([number], Message("the same as {other}", "gleich {other}", other=other))


def _refuse_damaged(text: str) -> None:
    if text == UNCALCULATED or _EXCEL_ERROR.fullmatch(text):
        raise refusal(
            "a formula without a result; type the value instead.",
            "Die Formel hat kein Ergebnis. Bitte den Wert selbst eintragen.",
        )
    if len(text) > LONGEST_TEXT:
        raise too_long(LONGEST_TEXT)
    if "?" in text and _LOST_CHARACTER.search(_WEB_ADDRESS.sub("", text)):
        raise refusal(
            "{text} lost a character such as ≤ in saving; type it again, "
            'and save as "CSV UTF-8" or .xlsx.',
            "In {text} ging beim Speichern ein Zeichen wie ≤ verloren. Bitte neu eingeben und "
            "als „CSV UTF-8“ oder .xlsx speichern.",
            text=quoted(text),
        )


def too_long(most: int) -> InputError:
    return refusal(
        "longer than {most} characters.", "Der Text ist länger als {most} Zeichen.", most=most
    )


def _warn_of_the_unseen(grid: Grid, account: Account) -> None:
    """Warns of rows that were read, although a filter hides them or a rule may strike them out."""
    if filtered := grid.filtered_rows.intersection(account.taken):
        cause = Message(
            "read although a filter hides them: {rows}.",
            "Gelesen, obwohl ein Filter sie ausblendet: {rows}.",
            rows=row_numbers(filtered),
        )
        account.warn(cause)
    if grid.strikes_by_rule and account.taken:
        cause = Message(
            "conditional formatting may strike rows through here. They are read all the same; "
            "delete those that are withdrawn.",
            "Eine bedingte Formatierung kann hier Zeilen durchstreichen. Sie werden trotzdem "
            "gelesen; bitte löschen, was nicht mehr gilt.",
        )
        account.warn(cause)
