"""Matches a block's heads to the table's columns, and takes each row's cells from under them."""

import re
from typing import NamedTuple

from generator.reading._account import Account
from generator.reading._blocks import Block
from generator.reading._errors import Message, joined, quoted, suggestion
from generator.reading._grids import Grid, Row
from generator.reading._quantities import same_unit
from generator.reading._schema import NO_VALUE, Schema, is_figure
from generator.reading._text import fold

_REMARK_HEAD = re.compile(
    r"bemerkung|anmerkung|kommentar|notiz|hinweis|preis|remark|comment|^note|price"
    r"|^(?:lfd|art|artikel|bestell)?(?:nr|nummer)$|^pos(?:ition)?$"
)


class Position(NamedTuple):
    cell: int  # its index in the row
    unit: str


class Heads:
    """The columns of one block. Its rows can be read only if `sound` is true."""

    def __init__(self, block: Block, grid: Grid, schema: Schema, account: Account) -> None:
        self.block, self.grid, self.schema, self.account = block, grid, schema, account
        self.number, self.header = block.header
        self.positions: dict[str, Position] = {}
        # What a fault calls each column: in German, the head that the operator sees.
        self.labels = {n: Message(n, f"„{schema.label(n).german}“") for n in schema.columns}
        before = len(account.faults)
        unknown = self._locate()
        self._check_others(unknown)
        if schema.resembles(self.header[index] for index in unknown):
            cause = Message(
                "heads and values share this row; put tables below each other, not side by side.",
                "In dieser Zeile stehen Spaltenköpfe und Werte. Bitte Tabellen untereinander "
                "anordnen, nicht nebeneinander.",
            )
            account.refuse(cause, self.number)
        self.sound = len(account.faults) == before

    def _refuse(self, cause: str, name: str, row: int | None = None) -> None:
        self.account.refuse(cause, row or self.number, self.labels[name])

    def _locate(self) -> list[int]:
        """Finds our columns in the header, and returns the indexes of the unknown heads."""
        unknown = []
        for index, head in enumerate(self.header):
            name, unit = self.schema.recognise(head)
            if name and name in self.positions:
                twice = Message("this column is there twice.", "Diese Spalte gibt es zweimal.")
                self._refuse(twice, name)
            elif name:
                self.labels[name] = Message(name, f"„{head}“")
                self.positions[name] = Position(index, self._unit(name, index, unit))
                self._check_visible(name, index)
            elif head:
                unknown.append(index)
        return unknown

    def _unit(self, name: str, index: int, in_head: str) -> str:
        """Reads a column's unit from its head or the row below, and refuses a wrong one."""
        below = self.block.units.get(index, "")
        wanted = self.schema.units.get(name, (in_head or below))
        for unit, row in ((in_head, self.number), (below, self.block.units_row)):
            if unit and not same_unit(unit, wanted):
                cause = Message(
                    "the unit must be {wanted}, not {unit}.",
                    "Die Einheit muss {wanted} sein, nicht {unit}.",
                    wanted=wanted or Message("none", "leer"),
                    unit=unit,
                )
                self._refuse(cause, name, row)
        return in_head or below

    def _values(self, index: int) -> list[str]:
        texts = (cells[index] for _, cells in self.block.rows if index < len(cells))
        return [text for text in texts if text not in NO_VALUE]

    def _check_visible(self, name: str, index: int) -> None:
        look = self.grid.look(self.number, index)
        if index in self.grid.hidden_columns and self._values(index):
            cause = Message(
                "this column is hidden but holds values. Show it if they apply, or delete it.",
                "Diese Spalte ist ausgeblendet, enthält aber Werte. Gelten sie, bitte einblenden; "
                "sonst die Spalte löschen.",
            )
            if name in self.schema.units or self.schema.columns[name].key:
                self._refuse(cause, name)
            else:  # no figure depends on a text such as the source
                read = Message(
                    "read although it is hidden.", "Gelesen, obwohl sie ausgeblendet ist."
                )
                self.account.warn(read, self.number, self.labels[name])
        elif look.struck and self._values(index):
            self._refuse(look.doubt, name)

    def _check_others(self, unknown: list[int]) -> None:
        """Refuses missing columns, and unknown ones that may be ours under a wrong name.

        Any other column is the operator's own, and is skipped.
        """
        columns = self.schema.columns
        absent = [
            n for n, column in columns.items() if n not in self.positions and not column.unasked
        ]
        for name in absent:
            if name in self.schema.required:
                self._refuse(Message("this column is missing.", "Diese Spalte fehlt."), name)
        labels = [self.schema.label(name) for name in absent]
        spellings = [*absent, *(label.german for label in labels)]
        for index in unknown:
            head = self.header[index]
            is_remark = _REMARK_HEAD.search(fold(head))
            values = [] if is_remark else self._values(index)
            has_figures = any(map(is_figure, values))
            hint = suggestion(head, spellings, cutoff=0.9 if is_remark else 0.6)
            if hint or (absent and has_figures):
                cause = Message(
                    "unknown column.{hint} To keep it as a column of your own, add those that "
                    "are absent: {absent}.",
                    "Diese Spalte ist unbekannt.{hint} Soll sie als eigene Spalte bleiben, bitte "
                    "die fehlenden ergänzen: {absent}.",
                    hint=hint,
                    absent=joined(labels),
                )
                self.account.refuse(cause, self.number, quoted(head))
                continue
            reason = Message(
                "column {head} is your own, and is not read.",
                "Die Spalte {head} ist Ihre eigene und wird nicht gelesen.",
                head=quoted(head),
            )
            self.account.skip([], reason)
            if has_figures or (absent and values):
                self.account.warn(reason, self.number)

    def texts(self, row: Row) -> dict[str, str] | None:
        """Returns a row's cells by column, or None if it is hidden, struck through or shifted."""
        number, cells = row
        before = len(self.account.faults)
        if number in self.grid.hidden_rows:
            cause = Message(
                "this row is hidden. Show it if it applies, or else delete it.",
                "Diese Zeile ist ausgeblendet. Gilt sie, bitte einblenden; sonst löschen.",
            )
            self.account.refuse(cause, number)
            return None
        self._check_shift(row)
        texts = {n: cells[i] if i < len(cells) else "" for n, (i, _) in self.positions.items()}
        if self.grid.looks:
            self._check_looks(number)
            self._spread(row, texts)
        return texts if len(self.account.faults) == before else None

    def _check_shift(self, row: Row) -> None:
        """Finds values without a head above them, which an unquoted decimal comma can cause."""
        number, cells = row
        heads = self.header + [""] * len(cells)
        strays = [cell for cell, head in zip(cells, heads, strict=False) if cell and not head]
        split = self.grid.delimiter == "," and len(cells) > len(self.header)
        if split and re.search(r"\d\n\d+(\n|$)", "\n".join(cells)):
            cause = Message(
                "more cells than heads; put quotes around a decimal comma.",
                "Die Zeile hat mehr Zellen als Spaltenköpfe. Bitte Zahlen mit Komma in "
                "Anführungszeichen setzen.",
            )
            self.account.refuse(cause, number)
        elif strays and self.grid.delimiter:
            cause = Message(
                "{text} has no column head; is a delimiter unquoted?",
                "{text} hat keinen Spaltenkopf. Steht ein Trennzeichen mitten in einem Text?",
                text=quoted(strays[0]),
            )
            self.account.refuse(cause, number)
        elif strays:
            figures = [text for text in strays if is_figure(text)]
            cause = Message(
                "{text} has no column head, and is not read. Give its column one, such as Remarks.",
                "{text} hat keinen Spaltenkopf und wird nicht gelesen. Bitte der Spalte einen "
                "geben, etwa „Notiz“.",
                text=quoted((figures or strays)[0]),
            )
            (self.account.refuse if figures else self.account.warn)(cause, number)

    def _check_looks(self, number: int) -> None:
        for name, (index, _) in self.positions.items():
            look = self.grid.look(number, index)
            if look.doubt:
                self._refuse(look.doubt, name, number)
                return
            if look.caution and name in self.schema.units:
                self.account.warn(look.caution, number, self.labels[name])
        if not self.grid.delimiter:
            return
        # Two lone quotation marks, as for "ditto", make one cell of all the rows between them.
        for index in range(len(self.header)):
            _, *lines = self.grid.look(number, index).lines.split("\n")
            if any(self.schema.resembles(line.split(self.grid.delimiter)) for line in lines):
                cause = Message(
                    "a quotation mark swallows the next row; remove it, or write it twice.",
                    "Ein Anführungszeichen verschluckt die nächste Zeile. Bitte entfernen.",
                )
                self.account.refuse(cause, number)

    def _spread(self, row: Row, texts: dict[str, str]) -> None:
        """Copies a merged figure into each column that it covers. They must share its unit."""
        number, cells = row
        names = {index: name for name, (index, _) in self.positions.items()}
        units = self.schema.units
        for first, text in enumerate(cells):
            covered = range(first + 1, first + self.grid.look(number, first).width)
            for index, name in names.items():
                if index not in covered or name not in units or not is_figure(text):
                    continue
                texts[name] = text
                if units.get(names.get(first, "")) != units[name]:
                    cause = Message(
                        "this cell is merged with one of another unit; unmerge them.",
                        "Diese Zelle ist über Spalten mit verschiedenen Einheiten verbunden. Bitte "
                        "trennen.",
                    )
                    self._refuse(cause, name, number)
