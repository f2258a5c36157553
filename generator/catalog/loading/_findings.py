"""Turns what a check finds in an operator's values into a warning or a mark."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from generator.catalog.records._confirmed import MARK
from generator.reading._account import Account, Entry
from generator.reading._errors import Fault, Message, joined

_UNTIL_CONFIRMED = Message(
    'Answers that rest on it say "{mark}". If the approval agrees, put yes in this row\'s column '
    "confirmed, which you may have to add.",
    "Ergebnisse mit diesem Wert tragen den Vermerk „{mark}“. Stimmt er mit der Zulassung überein, "
    "bitte in dieser Zeile „ja“ in die Spalte „bestätigt“ schreiben; fehlt sie, bitte anlegen.",
    mark=MARK,
)


class Cell(NamedTuple):
    entry: Entry[Any]
    column: str

    @property
    def value(self) -> Any:
        return getattr(self.entry.record, self.column)


class Finding(NamedTuple):
    """A doubt about a value.

    The doubtful cell comes first, then those that it was compared with.
    """

    cause: Message
    cells: tuple[Cell, ...]


class Findings:
    """Words each finding as a warning on the first of its cells that the operator wrote."""

    def __init__(self, accounts: Iterable[Account], warnings: list[Fault]) -> None:
        self._own = {entry for account in accounts for entry in account.taken.values()}
        self._warnings = warnings

    def warn(self, finding: Finding, *sentences: Message) -> None:
        here = self._blamed(finding)
        others = joined((self._name(c, here) for c in finding.cells if c is not here), "; ")
        compare = [Message("Compare {cells}.", "Vergleiche {cells}.", cells=others)] * bool(others)
        cause = joined([finding.cause, *compare, *sentences], " ")
        self._warnings.append(here.entry.fault(here.column, cause))

    def mark(self, findings: Iterable[Finding]) -> bool:
        """Warns of each finding whose row is not confirmed, and tells whether there was any."""
        unconfirmed = [each for each in findings if not self._blamed(each).entry.record.confirmed]
        for finding in unconfirmed:
            self.warn(finding, _UNTIL_CONFIRMED)
        return bool(unconfirmed)

    def _blamed(self, finding: Finding) -> Cell:
        return next((cell for cell in finding.cells if cell.entry in self._own), finding.cells[0])

    def _name(self, cell: Cell, here: Cell) -> Message:
        entry = cell.entry
        head = Message("column {name}", "Spalte {name}", name=entry.heads[cell.column])
        if entry is here.entry:
            return head
        if entry not in self._own:
            return joined([Message("the bundled row", "die mitgelieferte Zeile"), head])
        return joined([entry.seen_from(here.entry.file, here.entry.sheet), head])
