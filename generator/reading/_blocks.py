"""Finds the blocks of a sheet, each a header with its rows, and accounts for all other rows.

A row is skipped only if it cannot be one of the table's. In doubt it stays in its block, where it
is either read or refused.
"""

import re
from dataclasses import dataclass, field

from generator.reading._account import Account, row_numbers
from generator.reading._errors import Message, quoted
from generator.reading._grids import DELIMITERS, UNCALCULATED, Grid, Row
from generator.reading._quantities import decimal_mark
from generator.reading._schema import NO_VALUE, Schema, is_figure

_SIMPLE_UNIT = r"(?:[cm]?m[²³⁴234]?|[kM]?Nc?m?|daN|k[gp]|t|%)"
_UNIT = re.compile(rf"[(\[](?:in )?(\D.*)[)\]]|(?:in )?({_SIMPLE_UNIT}(?:/{_SIMPLE_UNIT})?)", re.I)
_UNITS_LABEL = re.compile(r"(?:einheit(?:en)?|units?):?", re.IGNORECASE)
_FOREIGN_UNIT = re.compile(r"(?:\bin |[(\[]|^)(N|daN|kg|kp|Newton)(?:[)\].,;/]| (?!\d)|$)")


@dataclass
class Block:
    header: Row
    share: float  # of the required columns, those that the header has
    rows: list[Row] = field(default_factory=list)
    units_row: int | None = None
    units: dict[int, str] = field(default_factory=dict)  # by a cell's index

    @property
    def numbers(self) -> list[int]:
        units = [self.units_row] if self.units_row else []
        return [self.header[0], *units, *(number for number, _ in self.rows)]


def split(grid: Grid, schema: Schema) -> tuple[list[Row], list[Block]]:
    """Splits a sheet into the rows above the first header, and a block for each possible header."""
    above: list[Row] = []
    blocks: list[Block] = []
    for row in grid.rows:
        last = blocks[-1] if blocks else None
        if last and not last.rows and not last.units_row and (units := _units(row, grid)):
            last.units_row, last.units = row[0], units
        elif (share := _header_share(row[1], schema, last)) is not None:
            blocks.append(Block(row, share))
        else:
            (last.rows if last else above).append(row)
    return above, blocks


def _units(row: Row, grid: Grid) -> dict[int, str]:
    """Reads a row that holds only units. Any other row gives nothing."""
    number, cells = row
    units = {}
    for index, text in enumerate(cells):
        if text in NO_VALUE or grid.look(number, index).continued or _UNITS_LABEL.fullmatch(text):
            continue
        if not (match := _UNIT.fullmatch(text)):
            return {}
        unit = match[1] or match[2]
        units[index] = "" if unit in NO_VALUE else unit
    return units


def _header_share(cells: list[str], schema: Schema, last: Block | None) -> float | None:
    """Returns the share of the required columns that a header has, or None if it is no header.

    One known word is not enough, since a screw may be named `Schraube`.
    """
    named = schema.named(cells)
    if (share := schema.share(named)) == 1:
        return share
    if len(named) < 2 or schema.resembles(cells):
        return None
    within_table = last is not None and last.share == 1
    return None if within_table and 2 * len(named) <= sum(map(bool, cells)) else share


class Sorter:
    """Takes the titles, notes and foreign tables out of one sheet, and enters them as skipped."""

    def __init__(self, grid: Grid, schema: Schema, account: Account) -> None:
        self.grid, self.schema, self.account = grid, schema, account

    def tables(self, above: list[Row], blocks: list[Block]) -> list[Block]:
        """Picks the blocks that are this table's, and keeps only their rows of data."""
        kept: list[Block] = []
        outside = list(above)
        for block in blocks:
            is_last = block is blocks[-1]
            if self._is_table(block, is_last, after_table=bool(kept)):
                self._drop_notes(block, is_last)
                kept.append(block)
            else:
                outside += [block.header, *block.rows]
                outside += [row for row in self.grid.rows if row[0] == block.units_row]
                if block.rows and not is_last:
                    self._warn_unread(block)
        if kept:
            for row in outside:
                self._skip_unless_data(row)
        else:
            self._skip_sheet(outside)
        return kept

    def _is_table(self, block: Block, is_last: bool, after_table: bool) -> bool:
        if not block.rows and not is_last:  # the upper row of a head of two rows
            return False
        if block.share > 0.5 or after_table:
            return True
        rows = (cells for _, cells in block.rows)
        return self.schema.is_distinctive and any(map(self.schema.resembles, rows))

    def _warn_unread(self, block: Block) -> None:
        cause = Message(
            "not read, for lack of this table's heads: {rows}.",
            "Nicht gelesen, weil die Spaltenköpfe dieser Tabelle fehlen: {rows}.",
            rows=row_numbers(block.numbers),
        )
        self.account.warn(cause)

    def _drop_notes(self, block: Block, is_last: bool) -> None:
        """Takes the notes out of a block.

        It works from the bottom up, because text directly above the next header is that block's
        title.
        """
        columns = {i: self.schema.recognise(head)[0] for i, head in enumerate(block.header[1])}
        data: list[Row] = []
        for row in reversed(block.rows):
            filled = {
                index: text
                for index, text in enumerate(row[1])
                if text and not self.grid.look(row[0], index).continued
            }
            leads_on = not data and not is_last
            is_rule = not "".join(row[1]).strip("-–—_=")
            if is_rule or self._is_note(row, filled, columns, leads_on, bool(data)):
                self._skip_unless_data(row)
            else:
                data.append(row)
        block.rows = data[::-1]

    def _is_note(
        self,
        row: Row,
        filled: dict[int, str],
        columns: dict[int, str | None],
        leads_on: bool,
        has_rows_below: bool,
    ) -> bool:
        """Tells whether a row is a subheading, a footnote, or a label with its entry."""
        if len(filled) > 2:
            return False
        schema = self.schema
        ours = {name: text for index, text in filled.items() if (name := columns.get(index))}
        index, text = next(iter(filled.items()))
        if schema.resembles(row[1]) or is_figure(text) or text == UNCALCULATED:
            return False
        if any(name in schema.units and is_figure(ours.get(name, "")) for name in schema.required):
            return False
        fits = any(schema.accepts(name, ours[name]) for name in schema.telling if name in ours)
        if len(filled) == 2:
            return not fits and (leads_on or text.endswith(":"))
        if leads_on or not ours or self.grid.look(row[0], index).width > 1:
            return True
        first = min(index for index, name in columns.items() if name)
        in_text_column = index == first and columns[first] not in schema.units
        return in_text_column and len(schema.columns) > 1 and (has_rows_below or not fits)

    def _is_data(self, cells: list[str]) -> bool:
        """Tells whether these cells look like a row of the table.

        This includes a row that has landed in one cell, through another delimiter or through
        pasting.
        """
        if self.schema.resembles(cells):
            return True
        if len(self.schema.columns) == 1:
            return False
        line = self.grid.delimiter.join(cells) if self.grid.delimiter else " ".join(cells)
        splits = ([part.strip(' "') for part in line.split(mark)] for mark in DELIMITERS)
        return any(map(self.schema.resembles, splits))

    def _refuse_headless(self, number: int) -> None:
        cause = Message(
            "this looks like a row of the table, but does not stand under its column heads.",
            "Das sieht wie eine Zeile der Tabelle aus, steht aber nicht unter deren Spaltenköpfen.",
        )
        self.account.refuse(cause, number)

    def _skip_unless_data(self, row: Row) -> None:
        number, cells = row
        if self._is_data(cells):
            self._refuse_headless(number)
            return
        self.account.skip_title(number, cells)
        words = " ".join(cells).split()
        row_in_words = self.schema.is_distinctive and self.schema.resembles(words)
        if row_in_words or any(map(decimal_mark, cells)):
            cause = Message(
                "skipped as a note, although it has figures. Is it a row of the table?",
                "Als Notiz übersprungen, obwohl Zahlen darin stehen. Gehört das in die Tabelle?",
            )
            self.account.warn(cause, number)
        if unit := next((m[1] for cell in cells if (m := _FOREIGN_UNIT.search(cell))), None):
            cause = Message(
                "this note speaks of {unit}, but forces are read as kN.",
                "Diese Notiz nennt {unit}; Kräfte werden aber als kN gelesen.",
                unit=quoted(unit),
            )
            self.account.warn(cause, number)

    def _skip_sheet(self, rows: list[Row]) -> None:
        """Skips a sheet that lacks our heads. Rows that seem to continue our table are refused."""
        first = next((cells for _, cells in rows if sum(map(bool, cells)) > 2), None)
        if self.schema.is_distinctive or (first and self.schema.resembles(first)):
            for number, cells in rows:
                if self.schema.resembles(cells):
                    self._refuse_headless(number)
        if rest := [number for number, _ in rows if number not in self.account.refused]:
            skip_foreign_sheet(self.grid, rest, self.account)


def skip_foreign_sheet(grid: Grid, numbers: list[int], account: Account) -> None:
    reason = Message(
        "not read, since it has no column heads of a table that belongs here.",
        "Nicht gelesen, weil es keine Spaltenköpfe einer Tabelle hat, die hierher gehört.",
    )
    if grid.partial:
        numbers = []
        reason = Message(
            "not read, since it is too large, and does not start with a table's column heads.",
            "Nicht gelesen, weil es zu groß ist und nicht mit Spaltenköpfen einer Tabelle beginnt.",
        )
    account.skip(numbers, reason)
    account.warn(reason)


def skip_hidden_sheet(grid: Grid, account: Account, holds_table: bool) -> None:
    reason = Message(
        "not read, since the sheet is hidden.", "Nicht gelesen, weil das Blatt ausgeblendet ist."
    )
    account.skip((number for number, _ in grid.rows), reason)
    if holds_table:
        account.warn(reason)
